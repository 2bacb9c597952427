// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_delete_file_version.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `delete-file-version.response`, a must: A valid call of `b2_delete_file_version`
/// succeeds, and its response has the fields of its API version, each of its own type. It
/// repeats the request's `fileId` and `fileName`.
pub static DELETE_FILE_VERSION_RESPONSE: &Rule = &Rule {
    id: "delete-file-version.response",
    level: Level::Must,
    statement: "A valid call of `b2_delete_file_version` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId` and `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_file_version",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
    }],
    operations: &[Operation::DeleteFileVersion],
    ..Rule::PLAIN
};

/// `delete-file-version.capability`, a must: `b2_delete_file_version` needs `deleteFiles`,
/// and that is enough.
pub static DELETE_FILE_VERSION_CAPABILITY: &Rule = &Rule {
    id: "delete-file-version.capability",
    level: Level::Must,
    statement: "`b2_delete_file_version` needs `deleteFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_file_version",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
    }],
    operations: &[Operation::DeleteFileVersion],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `delete-file-version.removed`, a must: That version is gone for good and no other is. If
/// it was the newest, the next takes its place.
pub static DELETE_FILE_VERSION_REMOVED: &Rule = &Rule {
    id: "delete-file-version.removed",
    level: Level::Must,
    statement: "That version is gone for good and no other is. If it was the newest, the next takes its place.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v1 responses of 2016 in apache/libcloud",
            url: Some(
                "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2",
            ),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_delete_file_version",
            url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file versions",
            url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
        },
    ],
    operations: &[Operation::DeleteFileVersion],
    ..Rule::PLAIN
};

/// `delete-file-version.unhides`, a must: Deleting a hide marker makes the name visible
/// again.
pub static DELETE_FILE_VERSION_UNHIDES: &Rule = &Rule {
    id: "delete-file-version.unhides",
    level: Level::Must,
    statement: "Deleting a hide marker makes the name visible again.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file versions",
            url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
        },
    ],
    operations: &[Operation::DeleteFileVersion],
    ..Rule::PLAIN
};

/// `delete-file-version.unfinished`, a must: Deleting an unfinished large file cancels it.
pub static DELETE_FILE_VERSION_UNFINISHED: &Rule = &Rule {
    id: "delete-file-version.unfinished",
    level: Level::Must,
    statement: "Deleting an unfinished large file cancels it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_file_version",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
    }],
    operations: &[Operation::DeleteFileVersion],
    ..Rule::PLAIN
};

/// `delete-file-version.not-present`, a must: Unless a version has both this name, taken
/// literally, and this id, nothing is deleted.
pub static DELETE_FILE_VERSION_NOT_PRESENT: &Rule = &Rule {
    id: "delete-file-version.not-present",
    level: Level::Must,
    statement: "Unless a version has both this name, taken literally, and this id, nothing is deleted.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "restic/restic#3544",
            url: Some("https://github.com/restic/restic/issues/3544"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "sibblegp/b2blaze#23",
            url: Some("https://github.com/sibblegp/b2blaze/issues/23"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_delete_file_version",
            url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
        },
    ],
    operations: &[Operation::DeleteFileVersion],
    refusal: Some(Refusal(&[Answer::Error(400, "file_not_present")])),
    ..Rule::PLAIN
};

/// `delete-file-version.governance`, a must: A version under governance retention cannot be
/// deleted without `bypassGovernance`.
pub static DELETE_FILE_VERSION_GOVERNANCE: &Rule = &Rule {
    id: "delete-file-version.governance",
    level: Level::Must,
    statement: "A version under governance retention cannot be deleted without `bypassGovernance`.",
    evidence: &[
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
    operations: &[Operation::DeleteFileVersion],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "access_denied")])),
    ..Rule::PLAIN
};

/// `delete-file-version.bypass`, a must: With `bypassGovernance` and that capability, a
/// version under governance retention is deleted.
pub static DELETE_FILE_VERSION_BYPASS: &Rule = &Rule {
    id: "delete-file-version.bypass",
    level: Level::Must,
    statement: "With `bypassGovernance` and that capability, a version under governance retention is deleted.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_delete_file_version",
            url: Some("https://www.backblaze.com/apidocs/b2-delete-file-version"),
        },
    ],
    operations: &[Operation::DeleteFileVersion],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `delete-file-version.bypass-capability`, a must: `bypassGovernance` needs the capability
/// of that name.
pub static DELETE_FILE_VERSION_BYPASS_CAPABILITY: &Rule = &Rule {
    id: "delete-file-version.bypass-capability",
    level: Level::Must,
    statement: "`bypassGovernance` needs the capability of that name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::DeleteFileVersion],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `delete-file-version.compliance`, a must: A version under compliance retention cannot be
/// deleted, with or without `bypassGovernance`.
pub static DELETE_FILE_VERSION_COMPLIANCE: &Rule = &Rule {
    id: "delete-file-version.compliance",
    level: Level::Must,
    statement: "A version under compliance retention cannot be deleted, with or without `bypassGovernance`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: Object Lock",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
        ),
    }],
    operations: &[Operation::DeleteFileVersion],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "access_denied"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `delete-file-version.legal-hold`, a must: A version under legal hold cannot be deleted,
/// with or without `bypassGovernance`, until the hold is lifted.
pub static DELETE_FILE_VERSION_LEGAL_HOLD: &Rule = &Rule {
    id: "delete-file-version.legal-hold",
    level: Level::Must,
    statement: "A version under legal hold cannot be deleted, with or without `bypassGovernance`, until the hold is lifted.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: Object Lock",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
        ),
    }],
    operations: &[Operation::DeleteFileVersion],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "access_denied")])),
    ..Rule::PLAIN
};

/// `delete-file-version.after-retention`, a must: A version can be deleted once its
/// retention has ended.
pub static DELETE_FILE_VERSION_AFTER_RETENTION: &Rule = &Rule {
    id: "delete-file-version.after-retention",
    level: Level::Must,
    statement: "A version can be deleted once its retention has ended.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: Object Lock",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
        ),
    }],
    operations: &[Operation::DeleteFileVersion],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};
