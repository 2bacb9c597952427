// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/protection.yaml`.

use serde::{Deserialize, Serialize};

use crate::types::Timestamp;
use crate::types::macros::{secret_type, string_enum};

secret_type! {
    /// An SSE-C key of 32 bytes, in base64.
    pub struct CustomerKey;
}

string_enum! {
    /// Whose key encrypts a file.
    pub enum EncryptionMode {
        /// B2's key.
        SseB2 = "SSE-B2",
        /// A key that the client sends with each call.
        SseC = "SSE-C",
        /// No key. Only requests have it; a response has null.
        None = "none",
    }
}

string_enum! {
    /// The cipher of an encrypted file.
    pub enum EncryptionAlgorithm {
        /// AES with a key of 256 bits.
        Aes256 = "AES256",
    }
}

string_enum! {
    /// Who can end a retention early.
    pub enum RetentionMode {
        /// A key with `bypassGovernance`.
        Governance = "governance",
        /// Nobody.
        Compliance = "compliance",
    }
}

string_enum! {
    /// Whether a version is kept with no end date.
    pub enum LegalHold {
        /// It cannot be deleted.
        On = "on",
        /// The hold was lifted.
        Off = "off",
    }
}

string_enum! {
    /// The unit of a default retention.
    pub enum PeriodUnit {
        /// Days.
        Days = "days",
        /// Years.
        Years = "years",
    }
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
