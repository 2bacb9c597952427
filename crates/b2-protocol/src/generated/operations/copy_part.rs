// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Makes a part of a large file from all or some of a stored file. A private source needs
//! `readFiles` too.
//!
//! - Name: [`b2_copy_part`](https://www.backblaze.com/apidocs/b2-copy-part)
//! - Methods: POST, GET
//! - Capability: `writeFiles`
//! - Transaction class: C
//! - Errors: `bad_request`, `source_too_large`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `access_denied`, `cap_exceeded`, `not_found`,
//!   `request_timeout`, `range_not_satisfiable`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{ByteRange, Encryption, FileId, Part};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_copy_part`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The version to copy, in any bucket of the account.
    pub source_file_id: FileId,

    /// An unfinished large file.
    pub large_file_id: FileId,

    /// The part's place in that file.
    pub part_number: u32,

    /// The bytes to copy. Without it, all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<ByteRange>,

    /// The key of an SSE-C source.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source_server_side_encryption: Option<Encryption>,

    /// How the copy is encrypted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub destination_server_side_encryption: Option<Encryption>,
}

impl Request {
    /// The most that `part_number` can be: [`limits::PART_NUMBER`].
    pub const MAX_PART_NUMBER: u32 = limits::PART_NUMBER as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(source_file_id: FileId, large_file_id: FileId, part_number: u32) -> Self {
        Self {
            source_file_id,
            large_file_id,
            part_number,
            range: None,
            source_server_side_encryption: None,
            destination_server_side_encryption: None,
        }
    }

    chained! {
        with_range: range from ByteRange;
        with_source_server_side_encryption: source_server_side_encryption from Encryption;
        with_destination_server_side_encryption: destination_server_side_encryption from Encryption;
    }
}

/// The answer to `b2_copy_part`.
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
    const OPERATION: Operation = Operation::CopyPart;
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
    const OPERATION: Operation = Operation::CopyPart;
}
