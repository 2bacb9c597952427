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
//! A [`TrafficCheck`] judges recorded traffic instead, and needs neither a server nor a runtime.

mod check;
mod coverage;
mod error;
mod explain;
mod fixture;
mod input;
mod known;
mod listing;
mod options;
mod redact;
mod report;
mod run;
mod suite;
mod target;
mod text;
mod wire;

pub use crate::check::{TrafficCheck, TrafficFinding};
pub use crate::coverage::{Coverage, Gap};
pub use crate::error::{Error, ErrorKind};
pub use crate::fixture::{Case, Source};
pub use crate::known::KnownFailures;
pub use crate::options::{Interrupt, Options, Progress};
pub use crate::report::{CaseResult, Finding, Outcome, Report};
pub use crate::run::{Cleaned, Cleaning};
pub use crate::suite::Suite;
pub use crate::target::Target;
pub use crate::wire::RequestBody;

/// The JSON Schema of a fixture file, for editors.
pub fn fixture_schema() -> String {
    format!("{:#}\n", fixture::schema())
}
