// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Places or lifts the legal hold of one version, in a bucket with Object Lock.
//!
//! - Name:
//!   [`b2_update_file_legal_hold`](https://www.backblaze.com/apidocs/b2-update-file-legal-hold)
//! - Methods: POST, GET
//! - Capability: `writeFileLegalHolds`
//! - Transaction class: A
//! - Errors: `bad_request`, `file_not_present`, `bucket_missing_file_lock`,
//!   `metadata_exceeded`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `access_denied`, `cap_exceeded`, `method_not_allowed`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::enums::LegalHold;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{FileId, FileName};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_update_file_legal_hold`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The version's name.
    pub file_name: FileName,

    /// The version's id.
    pub file_id: FileId,

    /// Whether to hold it.
    pub legal_hold: LegalHold,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_name: FileName, file_id: FileId, legal_hold: LegalHold) -> Self {
        Self { file_name, file_id, legal_hold }
    }
}

/// The answer to `b2_update_file_legal_hold`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// The version's id.
    pub file_id: FileId,

    /// Its name.
    pub file_name: FileName,

    /// Its hold now.
    pub legal_hold: LegalHold,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_id: FileId, file_name: FileName, legal_hold: LegalHold) -> Self {
        Self { file_id, file_name, legal_hold }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::UpdateFileLegalHold;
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
    const OPERATION: Operation = Operation::UpdateFileLegalHold;
}
