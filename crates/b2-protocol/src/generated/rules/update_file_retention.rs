// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_update_file_retention.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `update-file-retention.response`, a must: A valid call of `b2_update_file_retention`
/// succeeds, and its response has the fields of its API version, each of its own type. It
/// repeats the request's `fileId` and `fileName`.
pub static UPDATE_FILE_RETENTION_RESPONSE: &Rule = &Rule {
    id: "update-file-retention.response",
    level: Level::Must,
    statement: "A valid call of `b2_update_file_retention` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId` and `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_update_file_retention",
        url: Some("https://www.backblaze.com/apidocs/b2-update-file-retention"),
    }],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `update-file-retention.capability`, a must: The call needs `writeFileRetentions`, and
/// that is checked before the bucket's Object Lock.
pub static UPDATE_FILE_RETENTION_CAPABILITY: &Rule = &Rule {
    id: "update-file-retention.capability",
    level: Level::Must,
    statement: "The call needs `writeFileRetentions`, and that is checked before the bucket's Object Lock.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_update_file_retention",
            url: Some("https://www.backblaze.com/apidocs/b2-update-file-retention"),
        },
    ],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[
        Answer::Error(403, "access_denied"),
        Answer::Error(401, "access_denied"),
    ])),
    ..Rule::PLAIN
};

/// `update-file-retention.stored`, a must: The retention is set on that version alone, and
/// the response gives it bare.
pub static UPDATE_FILE_RETENTION_STORED: &Rule = &Rule {
    id: "update-file-retention.stored",
    level: Level::Must,
    statement: "The retention is set on that version alone, and the response gives it bare.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_update_file_retention",
            url: Some("https://www.backblaze.com/apidocs/b2-update-file-retention"),
        },
    ],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `update-file-retention.extend`, a must: A retention of either mode can be extended, and
/// governance can become compliance.
pub static UPDATE_FILE_RETENTION_EXTEND: &Rule = &Rule {
    id: "update-file-retention.extend",
    level: Level::Must,
    statement: "A retention of either mode can be extended, and governance can become compliance.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: Object Lock",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
            ),
        },
    ],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `update-file-retention.governance`, a must: A governance retention cannot be shortened or
/// removed without `bypassGovernance`.
pub static UPDATE_FILE_RETENTION_GOVERNANCE: &Rule = &Rule {
    id: "update-file-retention.governance",
    level: Level::Must,
    statement: "A governance retention cannot be shortened or removed without `bypassGovernance`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(403, "access_denied")])),
    ..Rule::PLAIN
};

/// `update-file-retention.bypass`, a must: With `bypassGovernance` and that capability, a
/// governance retention can be shortened or removed.
pub static UPDATE_FILE_RETENTION_BYPASS: &Rule = &Rule {
    id: "update-file-retention.bypass",
    level: Level::Must,
    statement: "With `bypassGovernance` and that capability, a governance retention can be shortened or removed.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `update-file-retention.bypass-capability`, a must: Without the capability,
/// `bypassGovernance` shortens nothing.
pub static UPDATE_FILE_RETENTION_BYPASS_CAPABILITY: &Rule = &Rule {
    id: "update-file-retention.bypass-capability",
    level: Level::Must,
    statement: "Without the capability, `bypassGovernance` shortens nothing.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_update_file_retention",
        url: Some("https://www.backblaze.com/apidocs/b2-update-file-retention"),
    }],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(403, "access_denied"), Answer::AnyCode(401)])),
    ..Rule::PLAIN
};

/// `update-file-retention.compliance`, a must: A compliance retention is never shortened,
/// removed or turned into governance.
pub static UPDATE_FILE_RETENTION_COMPLIANCE: &Rule = &Rule {
    id: "update-file-retention.compliance",
    level: Level::Must,
    statement: "A compliance retention is never shortened, removed or turned into governance.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: Object Lock",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
            ),
        },
    ],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(403, "access_denied")])),
    ..Rule::PLAIN
};

/// `update-file-retention.past`, a should: A retention that has already ended cannot be set.
pub static UPDATE_FILE_RETENTION_PAST: &Rule = &Rule {
    id: "update-file-retention.past",
    level: Level::Should,
    statement: "A retention that has already ended cannot be set.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "An upload with such a retention is refused.",
        url: None,
    }],
    operations: &[Operation::UpdateFileRetention],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[
        Answer::Error(400, "retain_until_timestamp_must_be_in_future"),
        Answer::AnyCode(400),
    ])),
    ..Rule::PLAIN
};
