//! Makes cases from a model of a bucket, to find faults that show only after a history of calls.
//!
//! It plays nothing itself: a [`Stage`] does that.

mod blame;
mod findings;
mod fixed;
mod folder;
mod model;
mod script;
mod search;
mod shrink;
mod steering;
mod trial;
mod witnesses;

pub(crate) use self::fixed::{FIXED, Fixed};
pub use self::fixed::{choose_histories, history_file};
pub use self::folder::Fixture;
pub(crate) use self::folder::Folder;
pub(crate) use self::search::{Budget, FEWEST_CALLS, search};
pub(crate) use self::steering::Abilities;
pub(crate) use self::trial::Stage;
