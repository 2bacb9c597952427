// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Lists the account's application keys, a page at a time.
//!
//! - Name: [`b2_list_keys`](https://www.backblaze.com/apidocs/b2-list-keys)
//! - Methods: GET, POST
//! - Capability: `listKeys`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `too_many_requests`, `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.
//!
//! # Changes
//!
//! - 2018-07-26: Added.
//! - 2025-04-24: v4 gives `bucketIds` in place of `bucketId`.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse, Paged};
use crate::setters::chained;
use crate::types::{AccountId, ApplicationKeyId, Key};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_list_keys`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The caller's account.
    pub account_id: AccountId,

    /// The most keys to return. 0 counts as absent. The default is `100`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_key_count: Option<u32>,

    /// The first key to return.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_application_key_id: Option<ApplicationKeyId>,
}

impl Request {
    /// The most that `max_key_count` can be: [`limits::KEY_PAGE_ENTRIES`].
    pub const MAX_KEY_COUNT: u32 = limits::KEY_PAGE_ENTRIES as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId) -> Self {
        Self { account_id, max_key_count: None, start_application_key_id: None }
    }

    chained! {
        with_max_key_count: max_key_count = u32;
        with_start_application_key_id: start_application_key_id from ApplicationKeyId;
    }
}

/// The answer to `b2_list_keys`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// This page's keys.
    #[serde(deserialize_with = "crate::wire::long_list")]
    pub keys: Vec<Key>,

    /// Where the next page starts. Null at the end.
    pub next_application_key_id: Option<ApplicationKeyId>,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(keys: Vec<Key>) -> Self {
        Self { keys, next_application_key_id: None }
    }

    chained! {
        with_next_application_key_id: next_application_key_id from ApplicationKeyId;
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::ListKeys;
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
    const OPERATION: Operation = Operation::ListKeys;
}

impl Paged for Request {
    type Item = Key;

    fn items(response: &Response) -> &[Key] {
        &response.keys
    }

    fn next_page(&self, response: &Response) -> Option<Self> {
        let has_more = response.next_application_key_id.is_some();
        has_more.then(|| Self {
            start_application_key_id: response.next_application_key_id.clone(),
            ..self.clone()
        })
    }
}
