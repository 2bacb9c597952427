// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/bucket.yaml`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::common::{AccountId, ApplicationKeyId, BucketId, Guarded};
use super::protection::{Encryption, FileLockConfiguration};
use crate::checks::name::name_type;
use crate::enums::{BucketType, CorsOperation};
use crate::limits;
use crate::setters::chained;

name_type! {
    /// The name of a bucket. No two buckets in all of B2 share one, whatever the case.
    pub struct BucketName checked by crate::model::BUCKET_NAME;
}

/// A bucket and its settings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Bucket {
    /// The account that owns it.
    pub account_id: AccountId,

    /// The bucket's id.
    pub bucket_id: BucketId,

    /// The bucket's name.
    pub bucket_name: BucketName,

    /// Who can download from it.
    pub bucket_type: BucketType,

    /// Its own names and values, with the names in lower case.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub bucket_info: BTreeMap<String, String>,

    /// Which web pages may call it.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub cors_rules: Vec<CorsRule>,

    /// The encryption of new files that ask for none. Responses from before 2021-03-05 can lack
    /// it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_server_side_encryption: Option<Guarded<Encryption>>,

    /// Its Object Lock settings. Responses from before 2021-05-11 can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_lock_configuration: Option<Guarded<FileLockConfiguration>>,

    /// When its files are hidden and deleted.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub lifecycle_rules: Vec<LifecycleRule>,

    /// Other APIs that it works with, such as `s3`.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub options: Vec<String>,

    /// Its replication settings. Responses from before 2023-01-01 can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replication_configuration: Option<Guarded<ReplicationConfiguration>>,

    /// A number that each change raises. Responses from before 2018-09-13 can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revision: Option<u64>,
}

impl Bucket {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        account_id: AccountId,
        bucket_id: BucketId,
        bucket_name: BucketName,
        bucket_type: BucketType,
    ) -> Self {
        Self {
            account_id,
            bucket_id,
            bucket_name,
            bucket_type,
            bucket_info: Default::default(),
            cors_rules: Default::default(),
            default_server_side_encryption: None,
            file_lock_configuration: None,
            lifecycle_rules: Default::default(),
            options: Default::default(),
            replication_configuration: None,
            revision: None,
        }
    }

    chained! {
        with_bucket_info: bucket_info from BTreeMap<String, String>;
        with_cors_rules: cors_rules from Vec<CorsRule>;
        with_default_server_side_encryption: default_server_side_encryption from Guarded<Encryption>;
        with_file_lock_configuration: file_lock_configuration from Guarded<FileLockConfiguration>;
        with_lifecycle_rules: lifecycle_rules from Vec<LifecycleRule>;
        with_options: options from Vec<String>;
        with_replication_configuration: replication_configuration from Guarded<ReplicationConfiguration>;
        with_revision: revision = u64;
    }
}

/// Lets web pages of some origins download or upload.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CorsRule {
    /// A name that no other rule of the bucket has.
    pub cors_rule_name: String,

    /// Origins such as `https://*.example.com`, `https` for every secure one, or `*` alone.
    pub allowed_origins: Vec<String>,

    /// The calls that it allows, in no fixed order.
    pub allowed_operations: Vec<CorsOperation>,

    /// How long a browser may keep the preflight's answer.
    pub max_age_seconds: u32,

    /// Request headers that a page may send: names, `prefix*`, or `*` alone.
    pub allowed_headers: Option<Vec<String>>,

    /// Response headers that a page may read.
    pub expose_headers: Option<Vec<String>>,
}

impl CorsRule {
    /// The most that `max_age_seconds` can be: [`limits::CORS_MAX_AGE_SECONDS`].
    pub const MAX_AGE_SECONDS: u32 = limits::CORS_MAX_AGE_SECONDS as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        cors_rule_name: impl Into<String>,
        allowed_origins: Vec<String>,
        allowed_operations: Vec<CorsOperation>,
        max_age_seconds: u32,
    ) -> Self {
        Self {
            cors_rule_name: cors_rule_name.into(),
            allowed_origins,
            allowed_operations,
            max_age_seconds,
            allowed_headers: None,
            expose_headers: None,
        }
    }

    chained! {
        with_allowed_headers: allowed_headers from Vec<String>;
        with_expose_headers: expose_headers from Vec<String>;
    }
}

/// Hides, deletes or cancels files some days after an event. B2 applies it once a day.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LifecycleRule {
    /// The start of the names that it covers. Empty for all.
    pub file_name_prefix: String,

    /// Deletes a version this long after it was hidden or replaced.
    pub days_from_hiding_to_deleting: Option<u32>,

    /// Hides a file this long after its upload.
    pub days_from_uploading_to_hiding: Option<u32>,

    /// Cancels a large file this long after its start.
    pub days_from_starting_to_canceling_unfinished_large_files: Option<u32>,
}

impl LifecycleRule {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_name_prefix: impl Into<String>) -> Self {
        Self {
            file_name_prefix: file_name_prefix.into(),
            days_from_hiding_to_deleting: None,
            days_from_uploading_to_hiding: None,
            days_from_starting_to_canceling_unfinished_large_files: None,
        }
    }

    chained! {
        with_days_from_hiding_to_deleting: days_from_hiding_to_deleting = u32;
        with_days_from_uploading_to_hiding: days_from_uploading_to_hiding = u32;
        with_days_from_starting_to_canceling_unfinished_large_files: days_from_starting_to_canceling_unfinished_large_files = u32;
    }
}

/// A bucket's roles in replication.
#[derive(Clone, Debug, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReplicationConfiguration {
    /// Where its files are sent.
    pub as_replication_source: Option<ReplicationSource>,

    /// Whose files it receives.
    pub as_replication_destination: Option<ReplicationDestination>,
}

impl ReplicationConfiguration {
    chained! {
        with_as_replication_source: as_replication_source from ReplicationSource;
        with_as_replication_destination: as_replication_destination from ReplicationDestination;
    }
}

/// The settings of a bucket whose files are replicated.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReplicationSource {
    /// The key that reads the files.
    pub source_application_key_id: ApplicationKeyId,

    /// Which files go where.
    pub replication_rules: Vec<ReplicationRule>,
}

impl ReplicationSource {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        source_application_key_id: ApplicationKeyId,
        replication_rules: Vec<ReplicationRule>,
    ) -> Self {
        Self { source_application_key_id, replication_rules }
    }
}

/// The settings of a bucket that receives replicas.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReplicationDestination {
    /// The key to write with for each source's key.
    pub source_to_destination_key_mapping: BTreeMap<String, String>,
}

impl ReplicationDestination {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(source_to_destination_key_mapping: BTreeMap<String, String>) -> Self {
        Self { source_to_destination_key_mapping }
    }
}

/// Sends some of a bucket's files to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReplicationRule {
    /// A name that no other rule of the bucket has.
    pub replication_rule_name: String,

    /// The bucket that receives the files.
    pub destination_bucket_id: BucketId,

    /// The start of the names that it covers. Empty for all.
    pub file_name_prefix: String,

    /// Decides between rules that cover the same file.
    pub priority: u32,

    /// Whether the rule is at work.
    pub is_enabled: bool,

    /// Whether files older than the rule are sent too.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub include_existing_files: bool,
}

impl ReplicationRule {
    /// The most that `priority` can be: [`limits::REPLICATION_PRIORITY`].
    pub const MAX_PRIORITY: u32 = limits::REPLICATION_PRIORITY as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        replication_rule_name: impl Into<String>,
        destination_bucket_id: BucketId,
        file_name_prefix: impl Into<String>,
        priority: u32,
        is_enabled: bool,
    ) -> Self {
        Self {
            replication_rule_name: replication_rule_name.into(),
            destination_bucket_id,
            file_name_prefix: file_name_prefix.into(),
            priority,
            is_enabled,
            include_existing_files: Default::default(),
        }
    }

    chained! {
        with_include_existing_files: include_existing_files = bool;
    }
}
