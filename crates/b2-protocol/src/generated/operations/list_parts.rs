// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Lists the stored parts of an unfinished large file, a page at a time.
//!
//! - Name: [`b2_list_parts`](https://www.backblaze.com/apidocs/b2-list-parts)
//! - Methods: GET, POST
//! - Capability: `writeFiles`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse, Paged};
use crate::setters::chained;
use crate::types::{FileId, Part};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_list_parts`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// An unfinished large file.
    pub file_id: FileId,

    /// The lowest number to return.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_part_number: Option<u32>,

    /// The most parts to return. The default is `100`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_part_count: Option<u32>,
}

impl Request {
    /// The most that `max_part_count` can be: [`limits::PART_PAGE_ENTRIES`].
    pub const MAX_PART_COUNT: u32 = limits::PART_PAGE_ENTRIES as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(file_id: FileId) -> Self {
        Self { file_id, start_part_number: None, max_part_count: None }
    }

    chained! {
        with_start_part_number: start_part_number = u32;
        with_max_part_count: max_part_count = u32;
    }
}

/// The answer to `b2_list_parts`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// This page's parts, in order of number.
    #[serde(deserialize_with = "crate::wire::long_list")]
    pub parts: Vec<Part>,

    /// Where the next page starts. Null at the end.
    pub next_part_number: Option<u32>,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(parts: Vec<Part>) -> Self {
        Self { parts, next_part_number: None }
    }

    chained! {
        with_next_part_number: next_part_number = u32;
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::ListParts;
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
    const OPERATION: Operation = Operation::ListParts;
}

impl Paged for Request {
    type Item = Part;

    fn items(response: &Response) -> &[Part] {
        &response.parts
    }

    fn next_page(&self, response: &Response) -> Option<Self> {
        let has_more = response.next_part_number.is_some();
        has_more.then(|| Self { start_part_number: response.next_part_number, ..self.clone() })
    }
}
