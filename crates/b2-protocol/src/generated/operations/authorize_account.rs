// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Logs in with an application key, and gives a token and the URLs for every other call.
//!
//! - Name: [`b2_authorize_account`](https://www.backblaze.com/apidocs/b2-authorize-account)
//! - Methods: GET, POST
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_auth_token`, `expired_auth_token`, `missing_auth_token`,
//!   `unauthorized`, `unsupported`, `transaction_cap_exceeded`, `too_many_requests`,
//!   `internal_error`, `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.
//!
//! # Changes
//!
//! - 2018-07-26: Application keys can log in, and the response has `allowed`.
//! - 2018-09-13: v2 drops `minimumPartSize`.
//! - 2021-09-23: v3 moves the URLs and the key's scope into `apiInfo.storageApi`.
//! - 2025-04-24: v4 moves the scope into `allowed` there, with a list of buckets.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonResponse};
use crate::setters::chained;
use crate::types::{AccountId, ApiInfo, ApplicationKey, ApplicationKeyId, AuthToken, Timestamp};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_authorize_account`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The key's id, which is the user name of the Basic credentials. The account's id stands
    /// for its master key.
    pub application_key_id: ApplicationKeyId,

    /// The key's secret, which is their password.
    pub application_key: ApplicationKey,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(application_key_id: ApplicationKeyId, application_key: ApplicationKey) -> Self {
        Self { application_key_id, application_key }
    }
}

/// The answer to `b2_authorize_account`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// The key's account.
    pub account_id: AccountId,

    /// The account token. It lasts at most 86400 seconds.
    pub authorization_token: AuthToken,

    /// The APIs that the account can use.
    pub api_info: ApiInfo,

    /// When the key expires. Null for never.
    pub application_key_expiration_timestamp: Option<Timestamp>,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(account_id: AccountId, authorization_token: AuthToken, api_info: ApiInfo) -> Self {
        Self {
            account_id,
            authorization_token,
            api_info,
            application_key_expiration_timestamp: None,
        }
    }

    chained! {
        with_application_key_expiration_timestamp: application_key_expiration_timestamp from Timestamp;
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::AuthorizeAccount;
    type Response = Response;
    type Destination = str;

    fn to_request(
        &self,
        to: &Self::Destination,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        self.to_http(to, version)
    }
}

impl Sealed for Response {}

impl JsonResponse for Response {
    const OPERATION: Operation = Operation::AuthorizeAccount;
}
