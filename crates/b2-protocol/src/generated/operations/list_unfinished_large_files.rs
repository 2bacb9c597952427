// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Lists the large files that are neither finished nor cancelled, oldest first, a page at a
//! time.
//!
//! - Name:
//!   [`b2_list_unfinished_large_files`](https://www.backblaze.com/apidocs/b2-list-unfinished-large-files)
//! - Methods: GET, POST
//! - Capability: `listFiles`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_bucket_id`, `invalid_bucket_id`, `bad_auth_token`,
//!   `expired_auth_token`, `missing_auth_token`, `unauthorized`, `transaction_cap_exceeded`,
//!   `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.
//!
//! # Changes
//!
//! - 2018-07-26: `namePrefix` is added.
//! - 2018-08-09: A listing is narrowed to the name prefix of the caller's key.
//! - 2018-09-13: v2 refuses such a listing, and adds `action`, `contentLength` and
//!   `contentSha1` to each file.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse, Paged};
use crate::setters::chained;
use crate::types::{BucketId, File, FileId};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_list_unfinished_large_files`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket to list.
    pub bucket_id: BucketId,

    /// Lists only names that start with this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name_prefix: Option<String>,

    /// The first file to return. If it is gone, the page starts with the next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_file_id: Option<FileId>,

    /// The most files to return. The default is `100`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_file_count: Option<u32>,
}

impl Request {
    /// The most that `max_file_count` can be: [`limits::UNFINISHED_PAGE_ENTRIES`].
    pub const MAX_FILE_COUNT: u32 = limits::UNFINISHED_PAGE_ENTRIES as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId) -> Self {
        Self { bucket_id, name_prefix: None, start_file_id: None, max_file_count: None }
    }

    chained! {
        with_name_prefix: name_prefix from String;
        with_start_file_id: start_file_id from FileId;
        with_max_file_count: max_file_count = u32;
    }
}

/// The answer to `b2_list_unfinished_large_files`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// This page's files, oldest first.
    #[serde(deserialize_with = "crate::wire::long_list")]
    pub files: Vec<File>,

    /// Where the next page starts. Null at the end. No file need have this id.
    pub next_file_id: Option<FileId>,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(files: Vec<File>) -> Self {
        Self { files, next_file_id: None }
    }

    chained! {
        with_next_file_id: next_file_id from FileId;
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::ListUnfinishedLargeFiles;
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
    const OPERATION: Operation = Operation::ListUnfinishedLargeFiles;
}

impl Paged for Request {
    type Item = File;

    fn items(response: &Response) -> &[File] {
        &response.files
    }

    fn next_page(&self, response: &Response) -> Option<Self> {
        let has_more = response.next_file_id.is_some();
        has_more.then(|| Self { start_file_id: response.next_file_id.clone(), ..self.clone() })
    }
}
