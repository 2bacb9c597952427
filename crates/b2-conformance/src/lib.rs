//! Tests a server against the Backblaze B2 Native API, and names the rules that it breaks.
//!
//! A [`Suite`] of cases runs against a [`Target`] and gives a [`Report`]. The target is a URL or,
//! for a server written in Rust, a function, which needs no socket:
//!
//! ```
//! use b2_conformance::{ErrorKind, Options, Suite, Target};
//!
//! # tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
//! let nobody_gets_in = Target::service(|_request| async {
//!     http::Response::builder().status(401).body(String::new())
//! });
//! let target = nobody_gets_in.key("key-id", "secret");
//!
//! let error = Suite::built_in().run(&target, &Options::default()).await.unwrap_err();
//! assert_eq!(error.kind(), ErrorKind::Server);
//! # });
//! ```
//!
//! Runs need a Tokio runtime with its timers enabled.
//!
//! A [`Search`] makes up cases of its own, to find faults that show only after a history of calls.
//!
//! A [`TrafficCheck`] judges recorded traffic instead, and needs neither a server nor a runtime.
//!
//! A `ClientTrial`, which comes with the feature `cli`, tests a client in place of a server.

mod account;
mod case;
mod check;
#[cfg(feature = "cli")]
mod client;
mod clock;
mod diagnose;
mod error;
mod explore;
mod fixture;
mod glob;
mod input;
mod listing;
mod play;
mod report;
mod run;
mod suite;
mod text;
mod verdict;
mod wire;

pub use crate::account::Target;
pub use crate::case::{Case, Source};
pub use crate::check::{TrafficCheck, TrafficFinding};
#[cfg(feature = "cli")]
pub use crate::client::ClientTrial;
pub use crate::diagnose::KnownFailures;
pub use crate::error::{Error, ErrorKind};
pub use crate::explore::Fixture;
#[doc(hidden)]
pub use crate::explore::{choose_histories, history_file};
pub use crate::report::{Fault, Report};
pub use crate::run::{Cleaned, Cleaning, Estimate, Options, Progress};
pub use crate::suite::{Coverage, Exploration, Gap, Search, Suite};
#[doc(hidden)]
pub use crate::text::shell_word;
pub use crate::verdict::{CaseResult, Finding, Outcome, Repeated};
pub use crate::wire::{Interrupt, Recording, RequestBody};

/// The JSON Schema of a fixture file, for editors.
pub fn fixture_schema() -> String {
    format!("{:#}\n", fixture::schema())
}
