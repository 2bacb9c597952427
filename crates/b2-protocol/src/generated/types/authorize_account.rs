// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/operations/b2_authorize_account.yaml`.

use serde::{Deserialize, Serialize};

use super::bucket::BucketName;
use super::common::BucketId;
use crate::enums::Capability;
use crate::setters::chained;

/// The APIs that an account can use. Those of partners and backups are not described here.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ApiInfo {
    /// The Native API.
    pub storage_api: StorageApi,
}

impl ApiInfo {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(storage_api: StorageApi) -> Self {
        Self { storage_api }
    }
}

/// Where the Native API is, and what the key may do there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StorageApi {
    /// Where JSON calls go.
    pub api_url: String,

    /// Where downloads go.
    pub download_url: String,

    /// The part size that uploads best.
    pub recommended_part_size: u64,

    /// The smallest part, but for the last. Before B2 sent this, it was the recommended size.
    pub absolute_minimum_part_size: u64,

    /// What the key may do.
    pub allowed: Allowed,

    /// Where the S3 API is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub s3_api_url: Option<String>,
}

impl StorageApi {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        api_url: impl Into<String>,
        download_url: impl Into<String>,
        recommended_part_size: u64,
        absolute_minimum_part_size: u64,
        allowed: Allowed,
    ) -> Self {
        Self {
            api_url: api_url.into(),
            download_url: download_url.into(),
            recommended_part_size,
            absolute_minimum_part_size,
            allowed,
            s3_api_url: None,
        }
    }

    chained! {
        with_s3_api_url: s3_api_url from String;
    }
}

/// The scope of a key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Allowed {
    /// What the key may do, in no fixed order. Empty in a response from before there were keys.
    pub capabilities: Vec<Capability>,

    /// The only buckets that the key reaches. Null for all.
    pub buckets: Option<Vec<AllowedBucket>>,

    /// The start of the only file names that the key reaches. Null for all.
    pub name_prefix: Option<String>,
}

impl Allowed {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(capabilities: Vec<Capability>) -> Self {
        Self { capabilities, buckets: None, name_prefix: None }
    }

    chained! {
        with_buckets: buckets from Vec<AllowedBucket>;
        with_name_prefix: name_prefix from String;
    }
}

/// A bucket to which a key is restricted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AllowedBucket {
    /// The bucket's id.
    pub id: BucketId,

    /// Its name. Null if it has been deleted.
    pub name: Option<BucketName>,
}

impl AllowedBucket {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(id: BucketId) -> Self {
        Self { id, name: None }
    }

    chained! {
        with_name: name from BucketName;
    }
}
