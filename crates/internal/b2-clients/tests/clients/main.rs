//! `b2-conformance client`, on clients that are flawed or right.
#![cfg(unix)]

mod flawed;
mod right;
mod support;
