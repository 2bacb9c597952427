//! What every client needs besides the messages: when to try again, paging, and planning an upload.
//!
//! Nothing here sends, sleeps or draws a random number. [`ApiRequest`](crate::ApiRequest) shows one
//! function that sends any call, and the example `upload` is a whole client.

mod failure;
mod page_reader;
mod pages;
mod parts;
mod retry;

pub use failure::Failure;
pub use page_reader::{Entries, PageReader};
pub use pages::{Pages, RepeatedCursor};
pub use parts::{PlannedPart, PlannedParts, TooLarge, UploadPlan};
pub use retry::{Advice, Retries, RetryPolicy};
