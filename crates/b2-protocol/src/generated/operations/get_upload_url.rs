// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Gives a URL and a token for uploading files to a bucket, one at a time.
//!
//! - Name: [`b2_get_upload_url`](https://www.backblaze.com/apidocs/b2-get-upload-url)
//! - Methods: GET, POST
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `invalid_bucket_id`, `bad_auth_token`,
//!   `expired_auth_token`, `missing_auth_token`, `unauthorized`, `storage_cap_exceeded`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{AuthToken, BucketId};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_get_upload_url`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket to upload to.
    pub bucket_id: BucketId,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId) -> Self {
        Self { bucket_id }
    }
}

/// The answer to `b2_get_upload_url`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// That bucket.
    pub bucket_id: BucketId,

    /// Where to send `b2_upload_file`.
    pub upload_url: String,

    /// The token for that URL.
    pub authorization_token: AuthToken,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        bucket_id: BucketId,
        upload_url: impl Into<String>,
        authorization_token: AuthToken,
    ) -> Self {
        Self { bucket_id, upload_url: upload_url.into(), authorization_token }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::GetUploadUrl;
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
    const OPERATION: Operation = Operation::GetUploadUrl;
}
