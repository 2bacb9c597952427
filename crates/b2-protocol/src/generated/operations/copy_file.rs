// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Makes a new file from all or part of a stored one. A private source needs `readFiles`
//! too.
//!
//! - Name: [`b2_copy_file`](https://www.backblaze.com/apidocs/b2-copy-file)
//! - Methods: POST, GET
//! - Capability: `writeFiles`
//! - Transaction class: C
//! - Errors: `bad_request`, `source_too_large`, `bucket_missing_file_lock`,
//!   `retain_until_timestamp_must_be_in_future`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `access_denied`, `cap_exceeded`, `not_found`,
//!   `request_timeout`, `range_not_satisfiable`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! A repeat of a call that has worked makes a second one. To know whether it has, look for
//! this with `b2_list_file_versions`: A version of that name that was not there before.

use serde::{Deserialize, Serialize};

use crate::enums::{LegalHold, MetadataDirective};
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{
    BucketId, ByteRange, ContentType, Encryption, File, FileId, FileInfo, FileName, Retention,
};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_copy_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The version to copy.
    pub source_file_id: FileId,

    /// The copy's name.
    pub file_name: FileName,

    /// The copy's bucket, in the same account. Without it, the source's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub destination_bucket_id: Option<BucketId>,

    /// Where the copy gets its type and info. The default is `"COPY"`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub metadata_directive: Option<MetadataDirective>,

    /// The copy's media type. `REPLACE` needs it, and `COPY` forbids it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub content_type: Option<ContentType>,

    /// The copy's info. Only `REPLACE` takes it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_info: Option<FileInfo>,

    /// The bytes to copy. Without it, all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<ByteRange>,

    /// The key of an SSE-C source.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source_server_side_encryption: Option<Encryption>,

    /// How the copy is encrypted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub destination_server_side_encryption: Option<Encryption>,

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
    pub fn new(source_file_id: FileId, file_name: FileName) -> Self {
        Self {
            source_file_id,
            file_name,
            destination_bucket_id: None,
            metadata_directive: None,
            content_type: None,
            file_info: None,
            range: None,
            source_server_side_encryption: None,
            destination_server_side_encryption: None,
            file_retention: None,
            legal_hold: None,
        }
    }

    chained! {
        with_destination_bucket_id: destination_bucket_id from BucketId;
        with_metadata_directive: metadata_directive from MetadataDirective;
        with_content_type: content_type from ContentType;
        with_file_info: file_info from FileInfo;
        with_range: range from ByteRange;
        with_source_server_side_encryption: source_server_side_encryption from Encryption;
        with_destination_server_side_encryption: destination_server_side_encryption from Encryption;
        with_file_retention: file_retention from Retention;
        with_legal_hold: legal_hold from LegalHold;
    }
}

/// The answer to `b2_copy_file`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A file just copied.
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
    const OPERATION: Operation = Operation::CopyFile;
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
    const OPERATION: Operation = Operation::CopyFile;
}
