// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Replaces all of a bucket's event notification rules.
//!
//! - Name:
//!   [`b2_set_bucket_notification_rules`](https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules)
//! - Methods: POST, GET
//! - Capability: `writeBucketNotifications`
//! - Transaction class: C
//! - Errors: `bad_request`, `bad_bucket_id`, `event_types_empty`, `event_type_invalid`,
//!   `event_type_overlap`, `event_type_categories`, `bad_auth_token`, `expired_auth_token`,
//!   `missing_auth_token`, `unauthorized`, `too_many_requests`, `internal_error`,
//!   `service_unavailable`
//!
//! # After a lost response
//!
//! It is safe to repeat.

use serde::{Deserialize, Serialize};

use crate::message::sealed::Sealed;
use crate::message::{ApiRequest, JsonRequest, JsonResponse};
use crate::types::{BucketId, NotificationRule, NotificationRules};
use crate::{ApiVersion, EncodeError, Operation};

/// The parameters of `b2_set_bucket_notification_rules`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// The bucket.
    pub bucket_id: BucketId,

    /// The new rules. An empty list removes all.
    pub event_notification_rules: Vec<NotificationRule>,
}

impl Request {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId, event_notification_rules: Vec<NotificationRule>) -> Self {
        Self { bucket_id, event_notification_rules }
    }
}

/// The answer to `b2_set_bucket_notification_rules`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct Response {
    /// All the notification rules of a bucket.
    pub rules: NotificationRules,
}

impl Response {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(rules: NotificationRules) -> Self {
        Self { rules }
    }
}

impl Sealed for Request {}

impl ApiRequest for Request {
    const OPERATION: Operation = Operation::SetBucketNotificationRules;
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
    const OPERATION: Operation = Operation::SetBucketNotificationRules;
}
