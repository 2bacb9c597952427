// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Everything that comes from the spec.

pub(crate) mod error_code;
pub mod limits;
#[allow(missing_docs)]
pub(crate) mod model;
pub(crate) mod operation;
pub mod operations;
pub mod rules;
#[cfg(any(feature = "proptest", feature = "schemars"))]
pub(crate) mod type_list;
pub(crate) mod types;
pub(crate) mod version;
