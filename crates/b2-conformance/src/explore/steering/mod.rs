//! Makes up histories, and steers them towards what has not been tried.
//!
//! A *trait* is something true of a name, an entry or a listing, such as "its last three events were
//! hide, upload, hide" or "it is a copy of a copy". A *goal* is a call made on something with a
//! trait, in some manner, such as "a range of it was downloaded by id". Of several actions that
//! proptest draws, the one is taken that reaches the most seldom-tried goals for its calls.

mod author;
mod candidate;
mod choices;
mod cost;
mod coverage;
mod errands;
mod goals;
mod theme;
mod traits;

pub(super) use self::author::{Author, Plan};
pub(super) use self::choices::stems;
pub(crate) use self::theme::Abilities;
