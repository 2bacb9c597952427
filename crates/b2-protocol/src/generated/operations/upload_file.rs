// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Stores the request's body as a new version of a name.
//!
//! - Name: [`b2_upload_file`](https://www.backblaze.com/apidocs/b2-upload-file)
//! - Methods: POST
//! - Capability: `writeFiles`
//! - Transaction class: A
//! - Errors: `bad_request`, `bad_bucket_id`, `part_sha1_mismatch`, `auth_token_limit`,
//!   `custom_timestamp_invalid`, `custom_timestamp_not_allowed`, `bucket_missing_file_lock`,
//!   `retain_until_timestamp_must_be_in_future`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `cap_exceeded`, `storage_cap_exceeded`,
//!   `method_not_allowed`, `request_timeout`, `length_required`, `unsupported_media_type`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! A repeat of a call that has worked makes a second one. To know whether it has, look for
//! this with `b2_list_file_versions`: A version of that name whose info has a value that
//! only this call gave. An older version can have the same digest.

use serde::{Deserialize, Serialize};

use crate::enums::LegalHold;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonResponse, UploadRequest};
use crate::setters::chained;
use crate::types::{
    ContentType, Encryption, File, FileInfo, FileName, Retention, Timestamp, UploadSha1,
};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_upload_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The file's name.
    pub file_name: FileName,

    /// The file's media type, or `b2/x-auto`.
    pub content_type: ContentType,

    /// The size of the body, with the 40 bytes of a digest at its end.
    pub content_length: u64,

    /// How the content is to be checked.
    pub content_sha1: UploadSha1,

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
    pub fn new(
        file_name: FileName,
        content_type: ContentType,
        content_length: u64,
        content_sha1: UploadSha1,
    ) -> Self {
        Self {
            file_name,
            content_type,
            content_length,
            content_sha1,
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

/// The answer to `b2_upload_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A file just uploaded or finished.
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
    const OPERATION: Operation = Operation::UploadFile;
    type Response = Response;
    type Destination = super::get_upload_url::Response;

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
    const OPERATION: Operation = Operation::UploadFile;
}
