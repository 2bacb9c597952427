//! The operations, each given a request that has passed the spec's stateless checks.
//!
//! An operation makes all its own checks before it changes anything.

pub(crate) mod authorize;
pub(crate) mod buckets;
pub(crate) mod call;
pub(crate) mod copy;
pub(crate) mod download;
pub(crate) mod keys;
pub(crate) mod large_files;
pub(crate) mod listing;
pub(crate) mod locks;
mod new_file;
pub(crate) mod notifications;
pub(crate) mod upload;
pub(crate) mod versions;
mod view;
