// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Deletes an application key. Its tokens may work for some minutes more.
//!
//! - Name: [`b2_delete_key`](https://www.backblaze.com/apidocs/b2-delete-key)
//! - Methods: POST, GET
//! - Capability: `deleteKeys`
//! - Transaction class: A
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
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{ApplicationKeyId, Key};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_delete_key`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The key to delete.
    pub application_key_id: ApplicationKeyId,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(application_key_id: ApplicationKeyId) -> Self {
        Self { application_key_id }
    }
}

/// The answer to `b2_delete_key`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// A key made earlier.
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
    const OPERATION: Operation = Operation::DeleteKey;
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
    const OPERATION: Operation = Operation::DeleteKey;
}
