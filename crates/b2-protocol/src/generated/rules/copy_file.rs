// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_copy_file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `copy-file.response`, a must: A valid call of `b2_copy_file` succeeds, and its response
/// has the fields of its API version, each of its own type. It repeats the request's
/// `fileName`.
pub static COPY_FILE_RESPONSE: &Rule = &Rule {
    id: "copy-file.response",
    level: Level::Must,
    statement: "A valid call of `b2_copy_file` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile],
    ..Rule::PLAIN
};

/// `copy-file.capability`, a must: `b2_copy_file` needs `writeFiles`, and that is enough.
pub static COPY_FILE_CAPABILITY: &Rule = &Rule {
    id: "copy-file.capability",
    level: Level::Must,
    statement: "`b2_copy_file` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `copy-file.copied`, a must: The copy is a new version with the source's bytes and SHA-1,
/// and the source stays as it was.
pub static COPY_FILE_COPIED: &Rule = &Rule {
    id: "copy-file.copied",
    level: Level::Must,
    statement: "The copy is a new version with the source's bytes and SHA-1, and the source stays as it was.",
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
            source: "Backblaze: b2_copy_file",
            url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
        },
    ],
    operations: &[Operation::CopyFile],
    ..Rule::PLAIN
};

/// `copy-file.action`, a must: The response has `copy` as its action.
pub static COPY_FILE_ACTION: &Rule = &Rule {
    id: "copy-file.action",
    level: Level::Must,
    statement: "The response has `copy` as its action.",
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
    ],
    operations: &[Operation::CopyFile],
    ..Rule::PLAIN
};

/// `copy-file.keeps-metadata`, a must: With `COPY`, or with no directive, the copy has the
/// source's content type and info.
pub static COPY_FILE_KEEPS_METADATA: &Rule = &Rule {
    id: "copy-file.keeps-metadata",
    level: Level::Must,
    statement: "With `COPY`, or with no directive, the copy has the source's content type and info.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_copy_file",
            url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
        },
    ],
    operations: &[Operation::CopyFile],
    ..Rule::PLAIN
};

/// `copy-file.replaces-metadata`, a must: With `REPLACE`, the copy has the request's content
/// type and info, and nothing of the source's.
pub static COPY_FILE_REPLACES_METADATA: &Rule = &Rule {
    id: "copy-file.replaces-metadata",
    level: Level::Must,
    statement: "With `REPLACE`, the copy has the request's content type and info, and nothing of the source's.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile],
    ..Rule::PLAIN
};

/// `copy-file.directive`, a must: `REPLACE` needs `contentType`. `COPY` takes neither
/// `contentType` nor `fileInfo`.
pub static COPY_FILE_DIRECTIVE: &Rule = &Rule {
    id: "copy-file.directive",
    level: Level::Must,
    statement: "`REPLACE` needs `contentType`. `COPY` takes neither `contentType` nor `fileInfo`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `copy-file.destination`, a must: The copy goes to `destinationBucketId`, or without it to
/// the source's bucket.
pub static COPY_FILE_DESTINATION: &Rule = &Rule {
    id: "copy-file.destination",
    level: Level::Must,
    statement: "The copy goes to `destinationBucketId`, or without it to the source's bucket.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile],
    ..Rule::PLAIN
};

/// `copy-file.no-locks`, a should: A copy does not inherit the source's retention or legal
/// hold.
pub static COPY_FILE_NO_LOCKS: &Rule = &Rule {
    id: "copy-file.no-locks",
    level: Level::Should,
    statement: "A copy does not inherit the source's retention or legal hold.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The request has fields of its own for them.",
        url: None,
    }],
    operations: &[Operation::CopyFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};
