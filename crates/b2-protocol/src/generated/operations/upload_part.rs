// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Stores the request's body as one part of a large file.
//!
//! - Name: [`b2_upload_part`](https://www.backblaze.com/apidocs/b2-upload-part)
//! - Methods: POST
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `part_sha1_mismatch`, `auth_token_limit`, `bad_auth_token`,
//!   `expired_auth_token`, `missing_auth_token`, `unauthorized`, `method_not_allowed`,
//!   `request_timeout`, `length_required`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.
//!
//! # Changes
//!
//! - 2018-08-30: The response has `uploadTimestamp`.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonResponse, UploadRequest};
use crate::setters::chained;
use crate::types::{Encryption, Part, UploadSha1};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_upload_part`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The part's place in the file.
    pub part_number: u32,

    /// The size of the body, with the 40 bytes of a digest at its end.
    pub content_length: u64,

    /// How the content is to be checked.
    pub content_sha1: UploadSha1,

    /// The key with which an SSE-C file was started.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server_side_encryption: Option<Encryption>,
}

impl Request {
    /// The most that `part_number` can be: [`limits::PART_NUMBER`].
    pub const MAX_PART_NUMBER: u32 = limits::PART_NUMBER as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(part_number: u32, content_length: u64, content_sha1: UploadSha1) -> Self {
        Self { part_number, content_length, content_sha1, server_side_encryption: None }
    }

    chained! {
        with_server_side_encryption: server_side_encryption from Encryption;
    }
}

/// The answer to `b2_upload_part`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// One stored part of a large file.
    pub part: Part,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(part: Part) -> Self {
        Self { part }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::UploadPart;
    type Response = Response;
    type Destination = super::get_upload_part_url::Response;

    fn to_request(
        &self,
        to: &Self::Destination,
        _: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        self.to_http(&to.upload_url, &to.authorization_token, Vec::new())
    }
}

impl UploadRequest for Request {}

impl Sealed for Response {}

impl JsonResponse for Response {
    const OPERATION: Operation = Operation::UploadPart;
}
