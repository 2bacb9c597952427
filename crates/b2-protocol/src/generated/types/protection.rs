// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/protection.yaml`.

use serde::{Deserialize, Serialize};

use crate::enums::{EncryptionAlgorithm, EncryptionMode, PeriodUnit, RetentionMode};
use crate::setters::chained;
use crate::text::secret_type;
use crate::types::Timestamp;

secret_type! {
    /// An SSE-C key of 32 bytes, in base64.
    pub struct CustomerKey;
}

/// How content is encrypted at rest. Every field is null if it is not.
#[derive(Clone, Debug, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Encryption {
    /// The cipher.
    pub algorithm: Option<EncryptionAlgorithm>,

    /// Whose key is used.
    pub mode: Option<EncryptionMode>,

    /// The SSE-C key. Only requests have it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub customer_key: Option<CustomerKey>,

    /// The MD5 of the SSE-C key's bytes, in base64.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub customer_key_md5: Option<String>,
}

impl Encryption {
    chained! {
        with_algorithm: algorithm from EncryptionAlgorithm;
        with_mode: mode from EncryptionMode;
        with_customer_key: customer_key from CustomerKey;
        with_customer_key_md5: customer_key_md5 from String;
    }
}

/// How long a version cannot be deleted. Both fields are null if it has no retention.
#[derive(Clone, Debug, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Retention {
    /// Who can end it early.
    pub mode: Option<RetentionMode>,

    /// When it ends.
    pub retain_until_timestamp: Option<Timestamp>,
}

impl Retention {
    chained! {
        with_mode: mode from RetentionMode;
        with_retain_until_timestamp: retain_until_timestamp from Timestamp;
    }
}

/// A bucket's Object Lock settings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FileLockConfiguration {
    /// Whether versions in the bucket can be locked.
    pub is_file_lock_enabled: bool,

    /// The retention of new files that ask for none.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub default_retention: DefaultRetention,
}

impl FileLockConfiguration {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(is_file_lock_enabled: bool) -> Self {
        Self { is_file_lock_enabled, default_retention: Default::default() }
    }

    chained! {
        with_default_retention: default_retention from DefaultRetention;
    }
}

/// The retention of a bucket's new files. Both fields are null if there is none.
#[derive(Clone, Debug, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DefaultRetention {
    /// Who can end it early.
    pub mode: Option<RetentionMode>,

    /// How long it lasts from the upload.
    pub period: Option<Period>,
}

impl DefaultRetention {
    chained! {
        with_mode: mode from RetentionMode;
        with_period: period from Period;
    }
}

/// A length of time.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Period {
    /// How many units.
    pub duration: u32,

    /// The unit.
    pub unit: PeriodUnit,
}

impl Period {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(duration: u32, unit: PeriodUnit) -> Self {
        Self { duration, unit }
    }
}
