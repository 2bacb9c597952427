// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Makes a bucket.
//!
//! - Name: [`b2_create_bucket`](https://www.backblaze.com/apidocs/b2-create-bucket)
//! - Methods: POST, GET
//! - Capability: `writeBuckets`
//! - Transaction class: C
//! - Errors: `bad_request`, `duplicate_bucket_name`, `invalid_bucket_name`,
//!   `too_many_buckets`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `email_not_verified`, `no_payment_history`, `too_many_requests`,
//!   `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `duplicate_bucket_name`, the first try may have
//! worked. To know whether it has, look for this with `b2_list_buckets`: A bucket of that
//! name. If there is none, another account has the name.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::enums::BucketType;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{
    AccountId, Bucket, BucketName, CorsRule, Encryption, LifecycleRule, ReplicationConfiguration,
};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_create_bucket`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The caller's account.
    pub account_id: AccountId,

    /// A name that no bucket has.
    pub bucket_name: BucketName,

    /// Who can download from it.
    pub bucket_type: BucketType,

    /// Names and values to store with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_info: Option<BTreeMap<String, String>>,

    /// Which web pages may call it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cors_rules: Option<Vec<CorsRule>>,

    /// When its files are hidden and deleted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lifecycle_rules: Option<Vec<LifecycleRule>>,

    /// Whether its versions can be locked. True needs `writeBucketRetentions`. The default is
    /// `false`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_lock_enabled: Option<bool>,

    /// The encryption of new files. It needs `writeBucketEncryption`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_server_side_encryption: Option<Encryption>,

    /// Its roles in replication. It needs `writeBucketReplications`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replication_configuration: Option<ReplicationConfiguration>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId, bucket_name: BucketName, bucket_type: BucketType) -> Self {
        Self {
            account_id,
            bucket_name,
            bucket_type,
            bucket_info: None,
            cors_rules: None,
            lifecycle_rules: None,
            file_lock_enabled: None,
            default_server_side_encryption: None,
            replication_configuration: None,
        }
    }

    chained! {
        with_bucket_info: bucket_info from BTreeMap<String, String>;
        with_cors_rules: cors_rules from Vec<CorsRule>;
        with_lifecycle_rules: lifecycle_rules from Vec<LifecycleRule>;
        with_file_lock_enabled: file_lock_enabled = bool;
        with_default_server_side_encryption: default_server_side_encryption from Encryption;
        with_replication_configuration: replication_configuration from ReplicationConfiguration;
    }
}

/// The answer to `b2_create_bucket`.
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
    const OPERATION: Operation = Operation::CreateBucket;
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
    const OPERATION: Operation = Operation::CreateBucket;
}
