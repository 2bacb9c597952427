// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_update_file_legal_hold.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `update-file-legal-hold.response`, a must: A valid call of `b2_update_file_legal_hold`
/// succeeds, and its response has the fields of its API version, each of its own type. It
/// repeats the request's `fileId` and `fileName` and `legalHold`.
pub static UPDATE_FILE_LEGAL_HOLD_RESPONSE: &Rule = &Rule {
    id: "update-file-legal-hold.response",
    level: Level::Must,
    statement: "A valid call of `b2_update_file_legal_hold` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId` and `fileName` and `legalHold`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_update_file_legal_hold",
        url: Some("https://www.backblaze.com/apidocs/b2-update-file-legal-hold"),
    }],
    operations: &[Operation::UpdateFileLegalHold],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `update-file-legal-hold.capability`, a must: The call needs `writeFileLegalHolds`, and
/// that is checked before the bucket's Object Lock.
pub static UPDATE_FILE_LEGAL_HOLD_CAPABILITY: &Rule = &Rule {
    id: "update-file-legal-hold.capability",
    level: Level::Must,
    statement: "The call needs `writeFileLegalHolds`, and that is checked before the bucket's Object Lock.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_update_file_legal_hold",
            url: Some("https://www.backblaze.com/apidocs/b2-update-file-legal-hold"),
        },
    ],
    operations: &[Operation::UpdateFileLegalHold],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[
        Answer::Error(403, "access_denied"),
        Answer::Error(401, "access_denied"),
    ])),
    ..Rule::PLAIN
};

/// `update-file-legal-hold.stored`, a must: The hold is set on that version alone, and
/// leaves its retention as it was. A lifted hold reads `off`.
pub static UPDATE_FILE_LEGAL_HOLD_STORED: &Rule = &Rule {
    id: "update-file-legal-hold.stored",
    level: Level::Must,
    statement: "The hold is set on that version alone, and leaves its retention as it was. A lifted hold reads `off`.",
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
            source: "Backblaze: b2_update_file_legal_hold",
            url: Some("https://www.backblaze.com/apidocs/b2-update-file-legal-hold"),
        },
    ],
    operations: &[Operation::UpdateFileLegalHold],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};
