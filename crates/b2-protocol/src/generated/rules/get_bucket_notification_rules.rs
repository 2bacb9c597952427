// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_get_bucket_notification_rules.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `get-bucket-notification-rules.response`, a must: A valid call of
/// `b2_get_bucket_notification_rules` succeeds, and its response has the fields of its API
/// version, each of its own type.
pub static GET_BUCKET_NOTIFICATION_RULES_RESPONSE: &Rule = &Rule {
    id: "get-bucket-notification-rules.response",
    level: Level::Must,
    statement: "A valid call of `b2_get_bucket_notification_rules` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules"),
    }],
    operations: &[Operation::GetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `get-bucket-notification-rules.capability`, a must: `b2_get_bucket_notification_rules`
/// needs `readBucketNotifications`, and that is enough.
pub static GET_BUCKET_NOTIFICATION_RULES_CAPABILITY: &Rule = &Rule {
    id: "get-bucket-notification-rules.capability",
    level: Level::Must,
    statement: "`b2_get_bucket_notification_rules` needs `readBucketNotifications`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules"),
    }],
    operations: &[Operation::GetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `get-bucket-notification-rules.empty`, a must: A new bucket has an empty list of rules.
pub static GET_BUCKET_NOTIFICATION_RULES_EMPTY: &Rule = &Rule {
    id: "get-bucket-notification-rules.empty",
    level: Level::Must,
    statement: "A new bucket has an empty list of rules.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::GetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `get-bucket-notification-rules.order`, a must: The rules come in order of name.
pub static GET_BUCKET_NOTIFICATION_RULES_ORDER: &Rule = &Rule {
    id: "get-bucket-notification-rules.order",
    level: Level::Must,
    statement: "The rules come in order of name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_bucket_notification_rules",
        url: Some("https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules"),
    }],
    operations: &[Operation::GetBucketNotificationRules],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};
