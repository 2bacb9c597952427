// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Changes a bucket's settings. Each one that is given is replaced whole, and the others
//! stay.
//!
//! - Name: [`b2_update_bucket`](https://www.backblaze.com/apidocs/b2-update-bucket)
//! - Methods: POST, GET
//! - Capability: `writeBuckets`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_bucket_id`, `bucket_missing_file_lock`,
//!   `file_lock_conflict`, `source_replication_conflict`, `restricted_bucket_conflict`,
//!   `bad_auth_token`, `expired_auth_token`, `missing_auth_token`, `unauthorized`,
//!   `email_not_verified`, `no_payment_history`, `conflict`, `too_many_requests`,
//!   `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `conflict`, the first try may have worked. To know
//! whether it has, look for this with `b2_list_buckets`: The settings that were asked for.
//! If the bucket has others, someone else has changed it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::enums::BucketType;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{
    AccountId, Bucket, BucketId, CorsRule, DefaultRetention, Encryption, LifecycleRule,
    ReplicationConfiguration,
};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_update_bucket`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The caller's account.
    pub account_id: AccountId,

    /// The bucket to change.
    pub bucket_id: BucketId,

    /// Who can download from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_type: Option<BucketType>,

    /// Names and values to store with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_info: Option<BTreeMap<String, String>>,

    /// Which web pages may call it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cors_rules: Option<Vec<CorsRule>>,

    /// When its files are hidden and deleted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lifecycle_rules: Option<Vec<LifecycleRule>>,

    /// Turns Object Lock on for good. It needs `writeBucketRetentions`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_lock_enabled: Option<bool>,

    /// The retention of new files. It needs `writeBucketRetentions`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_retention: Option<DefaultRetention>,

    /// The encryption of new files. It needs `writeBucketEncryption`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_server_side_encryption: Option<Encryption>,

    /// Its roles in replication. It needs `writeBucketReplications`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replication_configuration: Option<ReplicationConfiguration>,

    /// Makes the change only if the bucket is at this revision.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub if_revision_is: Option<u64>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId, bucket_id: BucketId) -> Self {
        Self {
            account_id,
            bucket_id,
            bucket_type: None,
            bucket_info: None,
            cors_rules: None,
            lifecycle_rules: None,
            file_lock_enabled: None,
            default_retention: None,
            default_server_side_encryption: None,
            replication_configuration: None,
            if_revision_is: None,
        }
    }

    chained! {
        with_bucket_type: bucket_type from BucketType;
        with_bucket_info: bucket_info from BTreeMap<String, String>;
        with_cors_rules: cors_rules from Vec<CorsRule>;
        with_lifecycle_rules: lifecycle_rules from Vec<LifecycleRule>;
        with_file_lock_enabled: file_lock_enabled = bool;
        with_default_retention: default_retention from DefaultRetention;
        with_default_server_side_encryption: default_server_side_encryption from Encryption;
        with_replication_configuration: replication_configuration from ReplicationConfiguration;
        with_if_revision_is: if_revision_is = u64;
    }
}

/// The answer to `b2_update_bucket`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A bucket and its settings.
    pub bucket: Bucket,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket: Bucket) -> Self {
        Self { bucket }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::UpdateBucket;
    type Response = Response;
    type Destination = super::authorize_account::Response;

    fn to_request(
        &self,
        to: &Self::Destination,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        self.to_http(to.api_url(), &to.authorization_token, version)
    }
}

impl JsonRequest for Request {}

impl Sealed for Response {}

impl JsonResponse for Response {
    const OPERATION: Operation = Operation::UpdateBucket;
}
