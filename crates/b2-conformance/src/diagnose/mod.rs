//! Reads the results of a whole run, and says what they mean together.

mod advice;
mod fold;
mod known;
pub(crate) mod missing;

pub(crate) use self::advice::{doubt_of_encryption, suggested_flags};
pub(crate) use self::fold::{fold, fold_apart};
pub use self::known::KnownFailures;
