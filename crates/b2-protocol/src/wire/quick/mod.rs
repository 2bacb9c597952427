//! A quick first try at reading and writing JSON.
//!
//! It takes only what B2's messages ordinarily hold, tracks no position and makes no error message,
//! which is why it is faster than `serde_json`. On anything else it gives up, and `serde_json`
//! decides. The libraries that are faster still would outweigh this crate.

mod ordinary;
mod plan;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub(super) use plan::{Plan, SAME};
pub(super) use read::{read, read_entry};
pub(super) use write::write;
