// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Makes an application key, and gives its secret this once.
//!
//! - Name: [`b2_create_key`](https://www.backblaze.com/apidocs/b2-create-key)
//! - Methods: POST, GET
//! - Capability: `writeKeys`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_bucket_id`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! A repeat of a call that has worked makes a second one. To know whether it has, look for
//! this with `b2_list_keys`: A key of that name that was not there before. Its secret is
//! lost, so delete it and call again.
//!
//! # Changes
//!
//! - 2018-07-26: Added.
//! - 2025-04-24: v4 takes `bucketIds` in place of `bucketId`.

use serde::{Deserialize, Serialize};

use crate::enums::Capability;
use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{AccountId, BucketId, Key, KeyName};
use crate::{ApiVersion, EncodeError, Operation, limits};

/// The parameters of `b2_create_key`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The caller's account.
    pub account_id: AccountId,

    /// A name for the key.
    pub key_name: KeyName,

    /// What the key may do.
    pub capabilities: Vec<Capability>,

    /// How long the key lasts. Without it, for ever.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub valid_duration_in_seconds: Option<u32>,

    /// The only buckets that the key reaches. Before v4 there can be just one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_ids: Option<Vec<BucketId>>,

    /// The start of the only file names that the key reaches.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name_prefix: Option<String>,
}

impl Request {
    /// The most that `valid_duration_in_seconds` can be: [`limits::KEY_SECONDS`].
    pub const MAX_VALID_DURATION_IN_SECONDS: u32 = limits::KEY_SECONDS as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId, key_name: KeyName, capabilities: Vec<Capability>) -> Self {
        Self {
            account_id,
            key_name,
            capabilities,
            valid_duration_in_seconds: None,
            bucket_ids: None,
            name_prefix: None,
        }
    }

    chained! {
        with_valid_duration_in_seconds: valid_duration_in_seconds = u32;
        with_bucket_ids: bucket_ids from Vec<BucketId>;
        with_name_prefix: name_prefix from String;
    }
}

/// The answer to `b2_create_key`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A key just made, with its secret.
    pub key: Key,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(key: Key) -> Self {
        Self { key }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::CreateKey;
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
    const OPERATION: Operation = Operation::CreateKey;
}
