//! What b2-protocol offers clients and servers, tried where it meets the emulator and the kit.

mod lost_responses;
mod server;
mod support;
mod upload;
