// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/key.yaml`.

use serde::{Deserialize, Serialize};

use crate::types::macros::{name_type, string_enum};
use crate::types::{AccountId, ApplicationKey, ApplicationKeyId, BucketId, Timestamp};

name_type! {
    /// The name of an application key. Several keys can have the same.
    pub struct KeyName checked by crate::model::KEY_NAME;
}

string_enum! {
    /// One thing that a key may do.
    pub enum Capability {
        /// List keys.
        ListKeys = "listKeys",
        /// Create keys.
        WriteKeys = "writeKeys",
        /// Delete keys.
        DeleteKeys = "deleteKeys",
        /// List buckets.
        ListBuckets = "listBuckets",
        /// List every bucket's name through the S3 API.
        ListAllBucketNames = "listAllBucketNames",
        /// Read bucket settings through the S3 API.
        ReadBuckets = "readBuckets",
        /// Create and update buckets.
        WriteBuckets = "writeBuckets",
        /// Delete buckets.
        DeleteBuckets = "deleteBuckets",
        /// Read a bucket's default encryption.
        ReadBucketEncryption = "readBucketEncryption",
        /// Set a bucket's default encryption.
        WriteBucketEncryption = "writeBucketEncryption",
        /// Read a bucket's Object Lock settings.
        ReadBucketRetentions = "readBucketRetentions",
        /// Change a bucket's Object Lock settings.
        WriteBucketRetentions = "writeBucketRetentions",
        /// Read a bucket's replication settings.
        ReadBucketReplications = "readBucketReplications",
        /// Change a bucket's replication settings.
        WriteBucketReplications = "writeBucketReplications",
        /// Read a bucket's notification rules.
        ReadBucketNotifications = "readBucketNotifications",
        /// Set a bucket's notification rules.
        WriteBucketNotifications = "writeBucketNotifications",
        /// Read a bucket's logging settings. No native call needs it.
        ReadBucketLogging = "readBucketLogging",
        /// Change a bucket's logging settings. No native call needs it.
        WriteBucketLogging = "writeBucketLogging",
        /// Read lifecycle rules. No native call needs it.
        ReadBucketLifecycleRules = "readBucketLifecycleRules",
        /// Change lifecycle rules. No native call needs it.
        WriteBucketLifecycleRules = "writeBucketLifecycleRules",
        /// List names, versions and unfinished files.
        ListFiles = "listFiles",
        /// Download files and read their details.
        ReadFiles = "readFiles",
        /// Make download tokens.
        ShareFiles = "shareFiles",
        /// Upload, copy and hide files.
        WriteFiles = "writeFiles",
        /// Delete versions.
        DeleteFiles = "deleteFiles",
        /// Read a version's retention.
        ReadFileRetentions = "readFileRetentions",
        /// Set a version's retention.
        WriteFileRetentions = "writeFileRetentions",
        /// Read a version's legal hold.
        ReadFileLegalHolds = "readFileLegalHolds",
        /// Set a version's legal hold.
        WriteFileLegalHolds = "writeFileLegalHolds",
        /// End a governance retention early.
        BypassGovernance = "bypassGovernance",
    }
}

/// An application key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Key {
    /// The account that it belongs to.
    pub account_id: AccountId,

    /// The key's id.
    pub application_key_id: ApplicationKeyId,

    /// The name that its maker gave it.
    pub key_name: KeyName,

    /// What it may do, in no fixed order.
    pub capabilities: Vec<Capability>,

    /// The secret. Only `b2_create_key` returns it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub application_key: Option<ApplicationKey>,

    /// The only buckets that it reaches. Null for all.
    pub bucket_ids: Option<Vec<BucketId>>,

    /// When it expires. Null for never.
    pub expiration_timestamp: Option<Timestamp>,

    /// The start of the only file names that it reaches. Null for all.
    pub name_prefix: Option<String>,

    /// Other APIs that it works with, such as `s3`.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub options: Vec<String>,
}

impl Key {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        account_id: AccountId,
        application_key_id: ApplicationKeyId,
        key_name: KeyName,
        capabilities: Vec<Capability>,
    ) -> Self {
        Self {
            account_id,
            application_key_id,
            key_name,
            capabilities,
            application_key: None,
            bucket_ids: None,
            expiration_timestamp: None,
            name_prefix: None,
            options: Default::default(),
        }
    }
}
