// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Deletes one version or hide marker for good. Given an unfinished large file, it cancels
//! that.
//!
//! - Name:
//!   [`b2_delete_file_version`](https://www.backblaze.com/apidocs/b2-delete-file-version)
//! - Methods: POST, GET
//! - Capability: `deleteFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `file_not_present`, `bad_auth_token`,
//!   `expired_auth_token`, `missing_auth_token`, `unauthorized`, `access_denied`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `file_not_present`, its work is done.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{FileId, FileName};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_delete_file_version`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The version's name.
    pub file_name: FileName,

    /// The version's id.
    pub file_id: FileId,

    /// Deletes in spite of a governance retention. True needs `bypassGovernance`. The default is
    /// `false`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bypass_governance: Option<bool>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_name: FileName, file_id: FileId) -> Self {
        Self { file_name, file_id, bypass_governance: None }
    }

    chained! {
        with_bypass_governance: bypass_governance = bool;
    }
}

/// The answer to `b2_delete_file_version`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// The deleted version's id.
    pub file_id: FileId,

    /// Its name.
    pub file_name: FileName,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_id: FileId, file_name: FileName) -> Self {
        Self { file_id, file_name }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::DeleteFileVersion;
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
    const OPERATION: Operation = Operation::DeleteFileVersion;
}
