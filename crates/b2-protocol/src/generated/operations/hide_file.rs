// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Puts a hide marker over a name, so that it is neither listed nor downloaded by name. Its
//! versions stay.
//!
//! - Name: [`b2_hide_file`](https://www.backblaze.com/apidocs/b2-hide-file)
//! - Methods: POST, GET
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `invalid_bucket_id`, `no_such_file`,
//!   `already_hidden`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `already_hidden`, its work is done.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{BucketId, File, FileName};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_hide_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket.
    pub bucket_id: BucketId,

    /// The name to hide.
    pub file_name: FileName,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId, file_name: FileName) -> Self {
        Self { bucket_id, file_name }
    }
}

/// The answer to `b2_hide_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A new hide marker.
    pub file: File,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file: File) -> Self {
        Self { file }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::HideFile;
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
    const OPERATION: Operation = Operation::HideFile;
}
