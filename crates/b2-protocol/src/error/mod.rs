//! What can go wrong, and what to do about it.

mod api;
mod codec;
mod next_action;
#[path = "../generated/remedy.rs"]
mod remedy;

pub use api::ApiError;
pub(crate) use api::{FIRST_WAIT, MOST_DOUBLINGS};
pub use codec::{DecodeError, EncodeError, ResponseError};
pub use next_action::NextAction;
