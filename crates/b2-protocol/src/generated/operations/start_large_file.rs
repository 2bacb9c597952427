// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Begins a file that is uploaded in parts.
//!
//! - Name: [`b2_start_large_file`](https://www.backblaze.com/apidocs/b2-start-large-file)
//! - Methods: POST, GET
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `invalid_bucket_id`,
//!   `custom_timestamp_invalid`, `custom_timestamp_not_allowed`, `bucket_missing_file_lock`,
//!   `retain_until_timestamp_must_be_in_future`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `unsupported_media_type`, `too_many_requests`,
//!   `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! A repeat of a call that has worked makes a second one. To know whether it has, look for
//! this with `b2_list_unfinished_large_files`: A file of that name whose info has a value
//! that only this call gave.
//!
//! # Changes
//!
//! - 2018-07-26: A key without the capability is refused.
//! - 2018-09-13: v2 adds `action`, `contentLength` and `contentSha1` to the response.

use serde::{Deserialize, Serialize};

use crate::enums::LegalHold;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{
    BucketId, ContentType, Encryption, File, FileInfo, FileName, Retention, Timestamp,
};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_start_large_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket for the file.
    pub bucket_id: BucketId,

    /// The file's name.
    pub file_name: FileName,

    /// The file's media type, or `b2/x-auto`.
    pub content_type: ContentType,

    /// Names and values to store with the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_info: Option<FileInfo>,

    /// How to encrypt it. Without this, the bucket's default applies.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server_side_encryption: Option<Encryption>,

    /// A past time to record as the upload's. Backblaze has to allow this for the account.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub custom_upload_timestamp: Option<Timestamp>,

    /// The new version's retention. The bucket has to have Object Lock. With a `mode`, it needs
    /// `writeFileRetentions`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_retention: Option<Retention>,

    /// The new version's legal hold. The bucket has to have Object Lock. It needs
    /// `writeFileLegalHolds`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legal_hold: Option<LegalHold>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId, file_name: FileName, content_type: ContentType) -> Self {
        Self {
            bucket_id,
            file_name,
            content_type,
            file_info: None,
            server_side_encryption: None,
            custom_upload_timestamp: None,
            file_retention: None,
            legal_hold: None,
        }
    }

    chained! {
        with_file_info: file_info from FileInfo;
        with_server_side_encryption: server_side_encryption from Encryption;
        with_custom_upload_timestamp: custom_upload_timestamp from Timestamp;
        with_file_retention: file_retention from Retention;
        with_legal_hold: legal_hold from LegalHold;
    }
}

/// The answer to `b2_start_large_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// An unfinished large file.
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
    const OPERATION: Operation = Operation::StartLargeFile;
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
    const OPERATION: Operation = Operation::StartLargeFile;
}
