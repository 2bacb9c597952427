// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/notification.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `notification.fields`, a must: The response is one object with the bucket's id and its
/// rules, each with all its fields.
pub static NOTIFICATION_FIELDS: &Rule = &Rule {
    id: "notification.fields",
    level: Level::Must,
    statement: "The response is one object with the bucket's id and its rules, each with all its fields.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::GetBucketNotificationRules, Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `notification.unknown-bucket`, a must: The id of a bucket that does not exist is refused.
pub static NOTIFICATION_UNKNOWN_BUCKET: &Rule = &Rule {
    id: "notification.unknown-bucket",
    level: Level::Must,
    statement: "The id of a bucket that does not exist is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules"),
    }],
    operations: &[Operation::GetBucketNotificationRules, Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_bucket_id"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `notification.rule-count`, a must: A bucket has at most 25 notification rules.
pub static NOTIFICATION_RULE_COUNT: &Rule = &Rule {
    id: "notification.rule-count",
    level: Level::Must,
    statement: "A bucket has at most 25 notification rules.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_set_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules"),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.rule-name`, a must: A rule's name has 6 to 63 letters, digits and `-`, does
/// not start with `b2-`, and is no other rule's.
pub static NOTIFICATION_RULE_NAME: &Rule = &Rule {
    id: "notification.rule-name",
    level: Level::Must,
    statement: "A rule's name has 6 to 63 letters, digits and `-`, does not start with `b2-`, and is no other rule's.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: event notifications",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
        ),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.no-event-type`, a must: A rule has at least one event type.
pub static NOTIFICATION_NO_EVENT_TYPE: &Rule = &Rule {
    id: "notification.no-event-type",
    level: Level::Must,
    statement: "A rule has at least one event type.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: event notifications",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "event_types_empty"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.unknown-event-type`, a must: A rule has only event types that exist, and
/// `*` only as the last part of one.
pub static NOTIFICATION_UNKNOWN_EVENT_TYPE: &Rule = &Rule {
    id: "notification.unknown-event-type",
    level: Level::Must,
    statement: "A rule has only event types that exist, and `*` only as the last part of one.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: event notifications",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "event_type_invalid"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.event-type-overlap`, a must: No event type of a rule covers another.
pub static NOTIFICATION_EVENT_TYPE_OVERLAP: &Rule = &Rule {
    id: "notification.event-type-overlap",
    level: Level::Must,
    statement: "No event type of a rule covers another.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: event notifications",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "event_type_overlap"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.prefix-overlap`, a must: Of two enabled rules that name the same event
/// type, neither's prefix extends the other's.
pub static NOTIFICATION_PREFIX_OVERLAP: &Rule = &Rule {
    id: "notification.prefix-overlap",
    level: Level::Must,
    statement: "Of two enabled rules that name the same event type, neither's prefix extends the other's.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: event notifications",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
        ),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.implied-overlap`, a should: No two enabled rules overlap by having the same
/// prefix, or because a wildcard of one covers a type of the other.
pub static NOTIFICATION_IMPLIED_OVERLAP: &Rule = &Rule {
    id: "notification.implied-overlap",
    level: Level::Should,
    statement: "No two enabled rules overlap by having the same prefix, or because a wildcard of one covers a type of the other.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "One event would match both.",
        url: None,
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.url`, a must: A webhook's URL is HTTPS, and is not one of Backblaze's.
pub static NOTIFICATION_URL: &Rule = &Rule {
    id: "notification.url",
    level: Level::Must,
    statement: "A webhook's URL is HTTPS, and is not one of Backblaze's.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: event notifications",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
        ),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.custom-headers`, a must: A webhook has at most 10 custom headers, which
/// take at most 2048 bytes. No name is empty or starts with `X-Bz-`.
pub static NOTIFICATION_CUSTOM_HEADERS: &Rule = &Rule {
    id: "notification.custom-headers",
    level: Level::Must,
    statement: "A webhook has at most 10 custom headers, which take at most 2048 bytes. No name is empty or starts with `X-Bz-`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: event notifications",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.signing-secret`, a must: A signing secret is exactly 32 letters and digits.
pub static NOTIFICATION_SIGNING_SECRET: &Rule = &Rule {
    id: "notification.signing-secret",
    level: Level::Must,
    statement: "A signing secret is exactly 32 letters and digits.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: event notifications",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
        ),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.batch-size`, a should: `maxEventsPerBatch` is from 1 to 50.
pub static NOTIFICATION_BATCH_SIZE: &Rule = &Rule {
    id: "notification.batch-size",
    level: Level::Should,
    statement: "`maxEventsPerBatch` is from 1 to 50.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: event notifications",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
        ),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `notification.delivery`, a must: Each matching event is posted to the webhook at least
/// once, signed with HMAC-SHA256 if the rule has a secret.
pub static NOTIFICATION_DELIVERY: &Rule = &Rule {
    id: "notification.delivery",
    level: Level::Must,
    statement: "Each matching event is posted to the webhook at least once, signed with HMAC-SHA256 if the rule has a secret.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: event notifications",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
        ),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    untested: Some("It needs a public HTTPS endpoint."),
    ..Rule::PLAIN
};
