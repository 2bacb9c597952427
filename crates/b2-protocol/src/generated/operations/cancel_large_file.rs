// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Gives up an unfinished large file, and deletes its parts.
//!
//! - Name: [`b2_cancel_large_file`](https://www.backblaze.com/apidocs/b2-cancel-large-file)
//! - Methods: POST, GET
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat. If a repeat gets `bad_request`, its work is done.
//!
//! # Changes
//!
//! - 2018-07-26: A key without the capability is refused.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{AccountId, BucketId, FileId, FileName};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_cancel_large_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// An unfinished large file.
    pub file_id: FileId,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_id: FileId) -> Self {
        Self { file_id }
    }
}

/// The answer to `b2_cancel_large_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// The account that owned it.
    pub account_id: AccountId,

    /// The bucket that held it.
    pub bucket_id: BucketId,

    /// Its id.
    pub file_id: FileId,

    /// Its name.
    pub file_name: FileName,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        account_id: AccountId,
        bucket_id: BucketId,
        file_id: FileId,
        file_name: FileName,
    ) -> Self {
        Self { account_id, bucket_id, file_id, file_name }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::CancelLargeFile;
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
    const OPERATION: Operation = Operation::CancelLargeFile;
}
