// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Lists every version, hide marker and unfinished file, by name and then newest first, a
//! page at a time.
//!
//! - Name:
//!   [`b2_list_file_versions`](https://www.backblaze.com/apidocs/b2-list-file-versions)
//! - Methods: GET, POST
//! - Capability: `listFiles`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_bucket_id`, `invalid_bucket_id`, `invalid_file_id`,
//!   `out_of_range`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `transaction_cap_exceeded`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.
//!
//! # Changes
//!
//! - 2018-08-09: A listing is narrowed to the name prefix of the caller's key.
//! - 2018-09-13: v2 refuses such a listing, drops `size`, and adds `accountId` and
//!   `bucketId` to each file.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse, Paged};
use crate::setters::chained;
use crate::types::{BucketId, File, FileId};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_list_file_versions`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket to list.
    pub bucket_id: BucketId,

    /// The page starts at this name, or at the next after it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_file_name: Option<String>,

    /// With `startFileName`, the version to start at. If it is gone, the page starts with the
    /// next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_file_id: Option<FileId>,

    /// The most entries to return. 0 counts as absent. The default is `100`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_file_count: Option<u32>,

    /// Lists only names that start with this. The default is `""`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub prefix: Option<String>,

    /// Folds the names that have this character after the prefix into folders.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub delimiter: Option<String>,
}

impl Request {
    /// The most that `max_file_count` can be: [`limits::FILE_PAGE_ENTRIES`].
    pub const MAX_FILE_COUNT: u32 = limits::FILE_PAGE_ENTRIES as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId) -> Self {
        Self {
            bucket_id,
            start_file_name: None,
            start_file_id: None,
            max_file_count: None,
            prefix: None,
            delimiter: None,
        }
    }

    chained! {
        with_start_file_name: start_file_name from String;
        with_start_file_id: start_file_id from FileId;
        with_max_file_count: max_file_count = u32;
        with_prefix: prefix from String;
        with_delimiter: delimiter from String;
    }
}

/// The answer to `b2_list_file_versions`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// This page's versions and folders.
    #[serde(deserialize_with = "crate::wire::long_list")]
    pub files: Vec<File>,

    /// The name at which the next page starts. Null at the end. No file need have it.
    pub next_file_name: Option<String>,

    /// The id at which the next page starts. Null at the end. No version need have it.
    pub next_file_id: Option<FileId>,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(files: Vec<File>) -> Self {
        Self { files, next_file_name: None, next_file_id: None }
    }

    chained! {
        with_next_file_name: next_file_name from String;
        with_next_file_id: next_file_id from FileId;
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::ListFileVersions;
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
    const OPERATION: Operation = Operation::ListFileVersions;
}

impl Paged for Request {
    type Item = File;

    fn items(response: &Response) -> &[File] {
        &response.files
    }

    fn next_page(&self, response: &Response) -> Option<Self> {
        let has_more = response.next_file_name.is_some() || response.next_file_id.is_some();
        has_more.then(|| Self {
            start_file_name: response.next_file_name.clone(),
            start_file_id: response.next_file_id.clone(),
            ..self.clone()
        })
    }
}
