// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/notification.yaml`.

use serde::{Deserialize, Serialize};

use super::bucket::BucketName;
use super::common::{AccountId, BucketId, FileId};
use super::file::FileName;
use crate::enums::{EventType, TargetType};
use crate::limits;
use crate::setters::chained;
use crate::text::secret_type;
use crate::types::Timestamp;

secret_type! {
    /// The key with which B2 signs webhook calls.
    pub struct SigningSecret;
}

secret_type! {
    /// The value of a webhook's custom header, which is often a credential.
    pub struct HeaderSecret;
}

/// All the notification rules of a bucket.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NotificationRules {
    /// The bucket.
    pub bucket_id: BucketId,

    /// Its rules.
    pub event_notification_rules: Vec<NotificationRule>,
}

impl NotificationRules {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(bucket_id: BucketId, event_notification_rules: Vec<NotificationRule>) -> Self {
        Self { bucket_id, event_notification_rules }
    }
}

/// Reports some of a bucket's events to a target.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NotificationRule {
    /// A name that no other rule of the bucket has.
    pub name: String,

    /// The events to report, in no fixed order.
    pub event_types: Vec<EventType>,

    /// Whether the rule is at work.
    pub is_enabled: bool,

    /// The start of the names that it covers. Empty for all.
    pub object_name_prefix: String,

    /// Where the events go.
    pub target_configuration: NotificationTarget,

    /// Whether Backblaze has stopped the rule. It is ignored in a request.
    pub is_suspended: Option<bool>,

    /// Why it was stopped, or empty. It is ignored in a request.
    pub suspension_reason: Option<String>,

    /// Where some clients put the batch size. B2 has been seen to put it in the target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_events_per_batch: Option<u32>,
}

impl NotificationRule {
    /// The most that `max_events_per_batch` can be: [`limits::EVENTS_PER_BATCH`].
    pub const MAX_EVENTS_PER_BATCH: u32 = limits::EVENTS_PER_BATCH as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        name: impl Into<String>,
        event_types: Vec<EventType>,
        is_enabled: bool,
        object_name_prefix: impl Into<String>,
        target_configuration: NotificationTarget,
    ) -> Self {
        Self {
            name: name.into(),
            event_types,
            is_enabled,
            object_name_prefix: object_name_prefix.into(),
            target_configuration,
            is_suspended: None,
            suspension_reason: None,
            max_events_per_batch: None,
        }
    }

    chained! {
        with_is_suspended: is_suspended = bool;
        with_suspension_reason: suspension_reason from String;
        with_max_events_per_batch: max_events_per_batch = u32;
    }
}

/// A webhook.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NotificationTarget {
    /// How events are delivered.
    pub target_type: TargetType,

    /// An HTTPS URL, not one of Backblaze's.
    pub url: String,

    /// Headers to add to each call.
    pub custom_headers: Option<Vec<CustomHeader>>,

    /// The key to sign each call with. B2 returns it as it was given.
    pub hmac_sha256_signing_secret: Option<SigningSecret>,

    /// The most events in one call. It is 1 unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_events_per_batch: Option<u32>,
}

impl NotificationTarget {
    /// The most that `max_events_per_batch` can be: [`limits::EVENTS_PER_BATCH`].
    pub const MAX_EVENTS_PER_BATCH: u32 = limits::EVENTS_PER_BATCH as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(target_type: TargetType, url: impl Into<String>) -> Self {
        Self {
            target_type,
            url: url.into(),
            custom_headers: None,
            hmac_sha256_signing_secret: None,
            max_events_per_batch: None,
        }
    }

    chained! {
        with_custom_headers: custom_headers from Vec<CustomHeader>;
        with_hmac_sha256_signing_secret: hmac_sha256_signing_secret from SigningSecret;
        with_max_events_per_batch: max_events_per_batch = u32;
    }
}

/// One header of a webhook call.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CustomHeader {
    /// The header's name. Its case is kept.
    pub name: String,

    /// The header's value.
    pub value: HeaderSecret,
}

impl CustomHeader {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(name: impl Into<String>, value: HeaderSecret) -> Self {
        Self { name: name.into(), value }
    }
}

/// The body that B2 posts to a webhook. It can come more than once, and a webhook has 3
/// seconds to answer 200.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EventNotification {
    /// At least one event. The rule's `maxEventsPerBatch` is the most.
    pub events: Vec<Event>,
}

impl EventNotification {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(events: Vec<Event>) -> Self {
        Self { events }
    }
}

/// One thing that has happened in a bucket.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Event {
    /// The bucket's account.
    pub account_id: AccountId,

    /// The bucket.
    pub bucket_id: BucketId,

    /// Its name.
    pub bucket_name: BucketName,

    /// An id by which to know an event that comes again.
    pub event_id: String,

    /// When it happened.
    pub event_timestamp: Timestamp,

    /// What happened. It is never a wildcard, and is `b2:TestEvent` in a test.
    pub event_type: EventType,

    /// The version of this format. It is 1.
    pub event_version: u32,

    /// The notification rule that asked for it.
    pub matched_rule_name: String,

    /// The file's name. A test has none. Whether B2 percent-encodes it is unknown.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub object_name: Option<FileName>,

    /// The file's size in bytes. A test has none, and a deletion or a hide marker may have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub object_size: Option<u64>,

    /// The version's id. A test has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub object_version_id: Option<FileId>,
}

impl Event {
    #[expect(clippy::too_many_arguments)]
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        account_id: AccountId,
        bucket_id: BucketId,
        bucket_name: BucketName,
        event_id: impl Into<String>,
        event_timestamp: Timestamp,
        event_type: EventType,
        event_version: u32,
        matched_rule_name: impl Into<String>,
    ) -> Self {
        Self {
            account_id,
            bucket_id,
            bucket_name,
            event_id: event_id.into(),
            event_timestamp,
            event_type,
            event_version,
            matched_rule_name: matched_rule_name.into(),
            object_name: None,
            object_size: None,
            object_version_id: None,
        }
    }

    chained! {
        with_object_name: object_name from FileName;
        with_object_size: object_size = u64;
        with_object_version_id: object_version_id from FileId;
    }
}
