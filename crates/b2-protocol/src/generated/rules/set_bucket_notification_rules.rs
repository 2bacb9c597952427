// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_set_bucket_notification_rules.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `set-bucket-notification-rules.response`, a must: A valid call of
/// `b2_set_bucket_notification_rules` succeeds, and its response has the fields of its API
/// version, each of its own type.
pub static SET_BUCKET_NOTIFICATION_RULES_RESPONSE: &Rule = &Rule {
    id: "set-bucket-notification-rules.response",
    level: Level::Must,
    statement: "A valid call of `b2_set_bucket_notification_rules` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_set_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules"),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `set-bucket-notification-rules.capability`, a must: `b2_set_bucket_notification_rules`
/// needs `writeBucketNotifications`, and that is enough.
pub static SET_BUCKET_NOTIFICATION_RULES_CAPABILITY: &Rule = &Rule {
    id: "set-bucket-notification-rules.capability",
    level: Level::Must,
    statement: "`b2_set_bucket_notification_rules` needs `writeBucketNotifications`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_set_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules"),
    }],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `set-bucket-notification-rules.stored`, a must: Rules read back as they were set, with
/// their headers and signing secret, or null for those that were left out. They are not
/// suspended, whatever the request said.
pub static SET_BUCKET_NOTIFICATION_RULES_STORED: &Rule = &Rule {
    id: "set-bucket-notification-rules.stored",
    level: Level::Must,
    statement: "Rules read back as they were set, with their headers and signing secret, or null for those that were left out. They are not suspended, whatever the request said.",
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
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `set-bucket-notification-rules.replaces`, a must: The new rules replace all the old ones,
/// and an empty list removes them.
pub static SET_BUCKET_NOTIFICATION_RULES_REPLACES: &Rule = &Rule {
    id: "set-bucket-notification-rules.replaces",
    level: Level::Must,
    statement: "The new rules replace all the old ones, and an empty list removes them.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_set_bucket_notification_rules",
            url: Some("https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules"),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `set-bucket-notification-rules.mixed-events`, a must: One rule can have event types of
/// several kinds.
pub static SET_BUCKET_NOTIFICATION_RULES_MIXED_EVENTS: &Rule = &Rule {
    id: "set-bucket-notification-rules.mixed-events",
    level: Level::Must,
    statement: "One rule can have event types of several kinds.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/terraform-provider-b2",
            url: Some("https://github.com/Backblaze/terraform-provider-b2"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: event notifications",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-event-notifications-reference-guide",
            ),
        },
    ],
    operations: &[Operation::SetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};
