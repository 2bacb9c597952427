// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Lists the account's buckets, all in one response.
//!
//! - Name: [`b2_list_buckets`](https://www.backblaze.com/apidocs/b2-list-buckets)
//! - Methods: GET, POST
//! - Capability: `listBuckets`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::enums::BucketType;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{AccountId, Bucket, BucketId};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_list_buckets`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The caller's account.
    pub account_id: AccountId,

    /// Lists only this bucket.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_id: Option<BucketId>,

    /// Lists only the bucket of this name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_name: Option<String>,

    /// Lists only buckets of these types. `all`, alone, means every type. The default is
    /// `["allPublic","allPrivate","snapshot"]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_types: Option<Vec<BucketType>>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId) -> Self {
        Self { account_id, bucket_id: None, bucket_name: None, bucket_types: None }
    }

    chained! {
        with_bucket_id: bucket_id from BucketId;
        with_bucket_name: bucket_name from String;
        with_bucket_types: bucket_types from Vec<BucketType>;
    }
}

/// The answer to `b2_list_buckets`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// The buckets, in order of name.
    pub buckets: Vec<Bucket>,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(buckets: Vec<Bucket>) -> Self {
        Self { buckets }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::ListBuckets;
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
    const OPERATION: Operation = Operation::ListBuckets;
}
