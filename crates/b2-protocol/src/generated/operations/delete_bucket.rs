// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Deletes an empty bucket.
//!
//! - Name: [`b2_delete_bucket`](https://www.backblaze.com/apidocs/b2-delete-bucket)
//! - Methods: POST, GET
//! - Capability: `deleteBuckets`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_json`, `bad_bucket_id`, `cannot_delete_non_empty_bucket`,
//!   `bad_auth_token`, `expired_auth_token`, `missing_auth_token`, `unauthorized`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `bad_bucket_id`, its work is done.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{AccountId, Bucket, BucketId};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_delete_bucket`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The caller's account.
    pub account_id: AccountId,

    /// The bucket to delete.
    pub bucket_id: BucketId,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId, bucket_id: BucketId) -> Self {
        Self { account_id, bucket_id }
    }
}

/// The answer to `b2_delete_bucket`.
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
    const OPERATION: Operation = Operation::DeleteBucket;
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
    const OPERATION: Operation = Operation::DeleteBucket;
}
