//! What the conformance cases cannot reach: the emulator's own controls, time, sockets and races.
//!
//! Requests are written out by hand, so that a fault in `b2-protocol` cannot hide on both sides.

mod as_published;
mod bad_input;
mod client;
mod controls;
mod cors;
mod faults;
mod files;
mod first_buckets;
mod hosts;
mod journal;
mod listing;
#[cfg(feature = "cli")]
mod program;
mod routes;
mod socket;
mod time;
#[cfg(feature = "tls")]
mod tls;
mod wordings;
