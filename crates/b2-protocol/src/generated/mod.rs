// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Everything that comes from the spec.

pub(crate) mod error_code;
pub mod limits;
#[allow(missing_docs)]
pub(crate) mod model;
pub(crate) mod operation;
pub mod operations;
pub mod rules;
pub(crate) mod types;
pub(crate) mod version;
