// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/notification.yaml`.

use super::evidence::{
    DOCUMENTED_B2_GET_BUCKET_NOTIFICATION_RULES, DOCUMENTED_B2_SET_BUCKET_NOTIFICATION_RULES,
    DOCUMENTED_NOTIFICATIONS, OBSERVED_TRAFFIC_2026, SDK_JAVA_SDK, SDK_PYTHON_SDK,
    TESTED_PYTHON_SDK,
};
use crate::rule::Answer;
use crate::{ApiVersion, Evidence, EvidenceKind, Operation, Rule};

/// `notification.fields`, a must: The response is one object with the bucket's id and its
/// rules, each with all its fields.
pub static NOTIFICATION_FIELDS: &Rule = &Rule::must("notification.fields")
    .says(
        "The response is one object with the bucket's id and its rules, each with all its fields.",
    )
    .cites(&[OBSERVED_TRAFFIC_2026, TESTED_PYTHON_SDK])
    .about(&[Operation::GetBucketNotificationRules, Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4]);

/// `notification.unknown-bucket`, a must: The id of a bucket that does not exist is refused.
pub static NOTIFICATION_UNKNOWN_BUCKET: &Rule = &Rule::must("notification.unknown-bucket")
    .says("The id of a bucket that does not exist is refused.")
    .cites(&[DOCUMENTED_B2_GET_BUCKET_NOTIFICATION_RULES])
    .about(&[Operation::GetBucketNotificationRules, Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_bucket_id"), Answer::AnyClientError]);

/// `notification.rule-count`, a must: A bucket has at most 25 notification rules.
pub static NOTIFICATION_RULE_COUNT: &Rule = &Rule::must("notification.rule-count")
    .says("A bucket has at most 25 notification rules.")
    .cites(&[DOCUMENTED_B2_SET_BUCKET_NOTIFICATION_RULES])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.rule-name`, a must: A rule's name has 6 to 63 letters, digits and `-`, does
/// not start with `b2-`, and is no other rule's.
pub static NOTIFICATION_RULE_NAME: &Rule = &Rule::must("notification.rule-name")
    .says("A rule's name has 6 to 63 letters, digits and `-`, does not start with `b2-`, and is no other rule's.")
    .cites(&[DOCUMENTED_NOTIFICATIONS])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.no-event-type`, a must: A rule has at least one event type.
pub static NOTIFICATION_NO_EVENT_TYPE: &Rule = &Rule::must("notification.no-event-type")
    .says("A rule has at least one event type.")
    .cites(&[DOCUMENTED_NOTIFICATIONS, SDK_PYTHON_SDK])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "event_types_empty"), Answer::AnyCode(400)]);

/// `notification.unknown-event-type`, a must: A rule has only event types that exist, and
/// `*` only as the last part of one.
pub static NOTIFICATION_UNKNOWN_EVENT_TYPE: &Rule = &Rule::must("notification.unknown-event-type")
    .says("A rule has only event types that exist, and `*` only as the last part of one.")
    .cites(&[DOCUMENTED_NOTIFICATIONS, SDK_PYTHON_SDK])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "event_type_invalid"), Answer::AnyCode(400)]);

/// `notification.event-type-overlap`, a must: No event type of a rule covers another.
pub static NOTIFICATION_EVENT_TYPE_OVERLAP: &Rule = &Rule::must("notification.event-type-overlap")
    .says("No event type of a rule covers another.")
    .cites(&[DOCUMENTED_NOTIFICATIONS, SDK_PYTHON_SDK])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "event_type_overlap"), Answer::AnyCode(400)]);

/// `notification.prefix-overlap`, a must: Of two enabled rules that name the same event
/// type, neither's prefix extends the other's.
pub static NOTIFICATION_PREFIX_OVERLAP: &Rule = &Rule::must("notification.prefix-overlap")
    .says(
        "Of two enabled rules that name the same event type, neither's prefix extends the other's.",
    )
    .cites(&[DOCUMENTED_NOTIFICATIONS])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.implied-overlap`, a should: No two enabled rules overlap by having the same
/// prefix, or because a wildcard of one covers a type of the other.
pub static NOTIFICATION_IMPLIED_OVERLAP: &Rule = &Rule::should("notification.implied-overlap")
    .says("No two enabled rules overlap by having the same prefix, or because a wildcard of one covers a type of the other.")
    .cites(&[
        Evidence {
            kind: EvidenceKind::Inferred,
            source: "One event would match both.",
            url: None,
            date: None,
        },
    ])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.url`, a must: A webhook's URL is HTTPS, and is not one of Backblaze's.
pub static NOTIFICATION_URL: &Rule = &Rule::must("notification.url")
    .says("A webhook's URL is HTTPS, and is not one of Backblaze's.")
    .cites(&[DOCUMENTED_NOTIFICATIONS])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.custom-headers`, a must: A webhook has at most 10 custom headers, which
/// take at most 2048 bytes. No name is empty or starts with `X-Bz-`.
pub static NOTIFICATION_CUSTOM_HEADERS: &Rule = &Rule::must("notification.custom-headers")
    .says("A webhook has at most 10 custom headers, which take at most 2048 bytes. No name is empty or starts with `X-Bz-`.")
    .cites(&[DOCUMENTED_NOTIFICATIONS, SDK_JAVA_SDK])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.signing-secret`, a must: A signing secret is exactly 32 letters and digits.
pub static NOTIFICATION_SIGNING_SECRET: &Rule = &Rule::must("notification.signing-secret")
    .says("A signing secret is exactly 32 letters and digits.")
    .cites(&[DOCUMENTED_NOTIFICATIONS])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.batch-size`, a should: `maxEventsPerBatch` is from 1 to 50.
pub static NOTIFICATION_BATCH_SIZE: &Rule = &Rule::should("notification.batch-size")
    .says("`maxEventsPerBatch` is from 1 to 50.")
    .cites(&[DOCUMENTED_NOTIFICATIONS])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `notification.delivery`, a must: Each matching event is posted to the webhook at least
/// once, signed with HMAC-SHA256 if the rule has a secret.
pub static NOTIFICATION_DELIVERY: &Rule = &Rule::must("notification.delivery")
    .says("Each matching event is posted to the webhook at least once, signed with HMAC-SHA256 if the rule has a secret.")
    .cites(&[DOCUMENTED_NOTIFICATIONS])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .untested_because("It needs a public HTTPS endpoint.");

/// `notification.payload`, a must: The body of a delivery is an object whose `events` each
/// have the fields of an event.
pub static NOTIFICATION_PAYLOAD: &Rule = &Rule::must("notification.payload")
    .says("The body of a delivery is an object whose `events` each have the fields of an event.")
    .cites(&[DOCUMENTED_NOTIFICATIONS, SDK_JAVA_SDK])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .untested_because("It needs a public HTTPS endpoint.");

/// `notification.signature`, a must: If the rule has a secret,
/// `X-Bz-Event-Notification-Signature` has `v1=` and the HMAC-SHA256 of the body's bytes, in
/// lower-case hex. The key is the secret's own bytes. A receiver takes a list, joined by
/// commas, if any entry matches.
pub static NOTIFICATION_SIGNATURE: &Rule = &Rule::must("notification.signature")
    .says("If the rule has a secret, `X-Bz-Event-Notification-Signature` has `v1=` and the HMAC-SHA256 of the body's bytes, in lower-case hex. The key is the secret's own bytes. A receiver takes a list, joined by commas, if any entry matches.")
    .cites(&[DOCUMENTED_NOTIFICATIONS, SDK_JAVA_SDK])
    .about(&[Operation::SetBucketNotificationRules])
    .only_on(&[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4])
    .untested_because("It needs a public HTTPS endpoint.");
