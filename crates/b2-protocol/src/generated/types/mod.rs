// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types that operations share.

mod authorize_account;
mod bucket;
mod common;
mod file;
mod key;
mod notification;
mod protection;
mod transfer;

pub use authorize_account::*;
pub use bucket::*;
pub use common::*;
pub use file::*;
pub use key::*;
pub use notification::*;
pub use protection::*;
pub use transfer::*;
