// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Makes a token that downloads, by name, the files under one prefix. Each `b2…` value
//! that is given here has to be repeated exactly by the download.
//!
//! - Name:
//!   [`b2_get_download_authorization`](https://www.backblaze.com/apidocs/b2-get-download-authorization)
//! - Methods: POST, GET
//! - Capability: `shareFiles`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_bucket_id`, `invalid_bucket_id`, `bad_auth_token`,
//!   `expired_auth_token`, `missing_auth_token`, `unauthorized`, `transaction_cap_exceeded`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{AuthToken, BucketId};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_get_download_authorization`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket.
    pub bucket_id: BucketId,

    /// The start of the names that the token reaches. Empty for all.
    pub file_name_prefix: String,

    /// How long the token lasts.
    pub valid_duration_in_seconds: u32,

    /// The download's `Cache-Control`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_cache_control: Option<String>,

    /// The download's `Content-Disposition`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_disposition: Option<String>,

    /// The download's `Content-Encoding`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_encoding: Option<String>,

    /// The download's `Content-Language`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_language: Option<String>,

    /// The download's `Content-Type`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_type: Option<String>,

    /// The download's `Expires`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_expires: Option<String>,
}

impl Request {
    /// The most that `valid_duration_in_seconds` can be: [`limits::DOWNLOAD_TOKEN_SECONDS`].
    pub const MAX_VALID_DURATION_IN_SECONDS: u32 = limits::DOWNLOAD_TOKEN_SECONDS as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        bucket_id: BucketId,
        file_name_prefix: impl Into<String>,
        valid_duration_in_seconds: u32,
    ) -> Self {
        Self {
            bucket_id,
            file_name_prefix: file_name_prefix.into(),
            valid_duration_in_seconds,
            b2_cache_control: None,
            b2_content_disposition: None,
            b2_content_encoding: None,
            b2_content_language: None,
            b2_content_type: None,
            b2_expires: None,
        }
    }

    chained! {
        with_b2_cache_control: b2_cache_control from String;
        with_b2_content_disposition: b2_content_disposition from String;
        with_b2_content_encoding: b2_content_encoding from String;
        with_b2_content_language: b2_content_language from String;
        with_b2_content_type: b2_content_type from String;
        with_b2_expires: b2_expires from String;
    }
}

/// The answer to `b2_get_download_authorization`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// That bucket.
    pub bucket_id: BucketId,

    /// That prefix.
    pub file_name_prefix: String,

    /// The download token.
    pub authorization_token: AuthToken,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        bucket_id: BucketId,
        file_name_prefix: impl Into<String>,
        authorization_token: AuthToken,
    ) -> Self {
        Self { bucket_id, file_name_prefix: file_name_prefix.into(), authorization_token }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::GetDownloadAuthorization;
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
    const OPERATION: Operation = Operation::GetDownloadAuthorization;
}
