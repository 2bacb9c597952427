// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Gives the details of one stored version or hide marker.
//!
//! - Name: [`b2_get_file_info`](https://www.backblaze.com/apidocs/b2-get-file-info)
//! - Methods: GET, POST
//! - Capability: `readFiles`
//! - Transaction class: B
//! - Errors: `bad_request`, `bad_bucket_id`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `access_denied`, `download_cap_exceeded`,
//!   `transaction_cap_exceeded`, `not_found`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{File, FileId};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_get_file_info`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The version.
    pub file_id: FileId,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_id: FileId) -> Self {
        Self { file_id }
    }
}

/// The answer to `b2_get_file_info`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A stored file or a hide marker.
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
    const OPERATION: Operation = Operation::GetFileInfo;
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
    const OPERATION: Operation = Operation::GetFileInfo;
}
