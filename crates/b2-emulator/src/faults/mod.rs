//! Failures on demand: those that a test queues, and those of `X-Bz-Test-Mode`.

mod fault;
pub(crate) mod json;
mod news;
mod queue;
mod spoil;
mod test_modes;

pub use self::fault::{Dropped, Fault, QueuedFault};
pub(crate) use self::queue::Faults;
pub(crate) use self::spoil::{bare_response, spoil};
pub(crate) use self::test_modes::token_calls;
