// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Sends the content of a name's newest version. A public bucket needs no token, and a
//! private one takes a download token too.
//!
//! - Name:
//!   [`b2_download_file_by_name`](https://www.backblaze.com/apidocs/b2-download-file-by-name)
//! - Methods: GET, HEAD
//! - Capability: `readFiles`
//! - Transaction class: B
//! - Errors: `bad_request`, `bad_bucket_id`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `access_denied`, `download_cap_exceeded`,
//!   `transaction_cap_exceeded`, `not_found`, `range_not_satisfiable`, `too_many_requests`,
//!   `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, DownloadRequest};
use crate::setters::chained;
use crate::types::{BucketName, ByteRange, Download, Encryption, FileName};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_download_file_by_name`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket.
    pub bucket_name: BucketName,

    /// The file's name.
    pub file_name: FileName,

    /// The bytes to send. B2 ignores a range that it cannot read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<ByteRange>,

    /// The key of an SSE-C file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server_side_encryption: Option<Encryption>,

    /// The download's `Cache-Control`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_cache_control: Option<String>,

    /// The download's `Content-Disposition`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_disposition: Option<String>,

    /// The download's `Content-Encoding`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_encoding: Option<String>,

    /// The download's `Content-Language`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_language: Option<String>,

    /// The download's `Content-Type`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_content_type: Option<String>,

    /// The download's `Expires`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b2_expires: Option<String>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_name: BucketName, file_name: FileName) -> Self {
        Self {
            bucket_name,
            file_name,
            range: None,
            server_side_encryption: None,
            b2_cache_control: None,
            b2_content_disposition: None,
            b2_content_encoding: None,
            b2_content_language: None,
            b2_content_type: None,
            b2_expires: None,
        }
    }

    chained! {
        with_range: range from ByteRange;
        with_server_side_encryption: server_side_encryption from Encryption;
        with_b2_cache_control: b2_cache_control from String;
        with_b2_content_disposition: b2_content_disposition from String;
        with_b2_content_encoding: b2_content_encoding from String;
        with_b2_content_language: b2_content_language from String;
        with_b2_content_type: b2_content_type from String;
        with_b2_expires: b2_expires from String;
    }
}

/// The answer to `b2_download_file_by_name`.
pub type Response = Download;

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::DownloadFileByName;
    type Response = Response;
    type Destination = super::authorize_account::Response;

    fn to_request(
        &self,
        to: &Self::Destination,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        self.to_http(to.download_url(), Some(&to.authorization_token), version)
    }
}

impl DownloadRequest for Request {}
