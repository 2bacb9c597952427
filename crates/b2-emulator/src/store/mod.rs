//! Buckets, and the files in them.

mod bucket;
mod cipher;
mod content;
mod files;
mod meter;
mod version;

pub(crate) use self::bucket::{Bucket, Buckets};
pub(crate) use self::cipher::Cipher;
pub(crate) use self::content::{Content, Digests};
pub(crate) use self::files::{Files, StoredPart, Unfinished};
pub(crate) use self::meter::{Charge, Meter};
pub(crate) use self::version::{Kind, Lock, Payload, Version, resolve_type};
