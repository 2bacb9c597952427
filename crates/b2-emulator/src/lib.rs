//! An in-memory Backblaze B2 for tests. It serves the whole Native API, v1 to v4, and refuses what
//! B2 refuses. Nothing is written to disk.
//!
//! Start it on a free loopback port, and give a client its URL and key:
//!
//! ```
//! let server = b2_emulator::Emulator::new().start()?;
//! let (url, key_id, key) = (server.url(), server.emulator().key_id(), server.emulator().key());
//! # assert!(url.starts_with("http://127.0.0.1:"));
//! # std::io::Result::Ok(())
//! ```
//!
//! [`Emulator::handle`] answers requests with no socket, and an [`Emulator`] is a Tower service. A
//! test can also move the clock and make calls fail:
//!
//! ```
//! use std::time::Duration;
//!
//! use b2_emulator::{Emulator, Fault, Operation};
//!
//! let emulator = Emulator::builder().seed(7).storage_cap(1_000_000).build();
//! emulator.queue_fault(Operation::UploadFile, Fault::Disconnect);
//! emulator.advance_clock(Duration::from_hours(25)); // Every account token has now expired.
//! ```
//!
//! A test in another language does the same through the routes under `/_emulator/`. The feature `tls`
//! adds TLS, and a proxy for clients that have Backblaze's host built in.

mod account;
mod auth;
#[cfg(feature = "tls")]
mod authority;
mod body;
mod clock;
mod connections;
mod control;
mod cors;
mod dispatch;
mod emulator;
mod exchange;
mod faults;
mod first_buckets;
mod hosts;
mod ids;
mod journal;
mod lifecycle;
mod log;
mod memory;
mod operations;
mod receive;
mod serve;
mod settings;
mod state;
mod store;

#[doc(no_inline)]
pub use b2_protocol::{ApiError, ApiVersion, ErrorCode, Operation, Profile};

#[cfg(feature = "tls")]
pub use self::authority::Authority;
pub use self::body::Body;
pub use self::emulator::{Builder, Emulator, Server};
#[doc(hidden)]
pub use self::faults::json::fault_from_json;
pub use self::faults::{Dropped, Fault, QueuedFault};
pub use self::log::LogEntry;

/// A result, or the refusal to send in its place.
type Outcome<T> = Result<T, b2_protocol::ApiError>;
