// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Joins the parts of a large file into a stored file.
//!
//! - Name: [`b2_finish_large_file`](https://www.backblaze.com/apidocs/b2-finish-large-file)
//! - Methods: POST, GET
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `missing_part`, `part_sha1_mismatch`,
//!   `bad_auth_token`, `expired_auth_token`, `missing_auth_token`, `unauthorized`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `bad_request`, the first try may have worked. To
//! know whether it has, look for this with `b2_get_file_info`: The file with the action
//! `upload`.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{File, FileId, Sha1};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_finish_large_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// An unfinished large file.
    pub file_id: FileId,

    /// The SHA-1 of each part, from part 1 on.
    pub part_sha1_array: Vec<Sha1>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_id: FileId, part_sha1_array: Vec<Sha1>) -> Self {
        Self { file_id, part_sha1_array }
    }
}

/// The answer to `b2_finish_large_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A large file just finished.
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
    const OPERATION: Operation = Operation::FinishLargeFile;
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
    const OPERATION: Operation = Operation::FinishLargeFile;
}
