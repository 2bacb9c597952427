// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/common.yaml`.

use serde::{Deserialize, Serialize};

use crate::setters::chained;
use crate::text::{id_type, secret_type};

id_type! {
    /// The id of an account. It is opaque.
    pub struct AccountId;
}

id_type! {
    /// The id of a bucket. It is opaque.
    pub struct BucketId;
}

id_type! {
    /// The id of an application key. It is opaque.
    pub struct ApplicationKeyId;
}

id_type! {
    /// The id of one version of a file. It is opaque.
    pub struct FileId;
}

secret_type! {
    /// An account, upload or download token.
    pub struct AuthToken;
}

secret_type! {
    /// The secret half of an application key.
    pub struct ApplicationKey;
}

/// A setting that only a key with the right capability can read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Guarded<T> {
    /// Whether the caller's key may read the setting.
    pub is_client_authorized_to_read: bool,

    /// The setting. Null if it is withheld, and for some settings if it was never made.
    pub value: Option<T>,
}

impl<T> Guarded<T> {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(is_client_authorized_to_read: bool) -> Self {
        Self { is_client_authorized_to_read, value: None }
    }

    chained! {
        with_value: value = T;
    }
}
