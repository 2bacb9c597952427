// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_start_large_file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `start-large-file.response`, a must: A valid call of `b2_start_large_file` succeeds, and
/// its response has the fields of its API version, each of its own type. It repeats the
/// request's `fileName`.
pub static START_LARGE_FILE_RESPONSE: &Rule = &Rule {
    id: "start-large-file.response",
    level: Level::Must,
    statement: "A valid call of `b2_start_large_file` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_start_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
    }],
    operations: &[Operation::StartLargeFile],
    ..Rule::PLAIN
};

/// `start-large-file.capability`, a must: `b2_start_large_file` needs `writeFiles`, and that
/// is enough.
pub static START_LARGE_FILE_CAPABILITY: &Rule = &Rule {
    id: "start-large-file.capability",
    level: Level::Must,
    statement: "`b2_start_large_file` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_start_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
    }],
    operations: &[Operation::StartLargeFile],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `start-large-file.started`, a must: The new file has the bucket, name, type and info that
/// were given, and is listed as unfinished.
pub static START_LARGE_FILE_STARTED: &Rule = &Rule {
    id: "start-large-file.started",
    level: Level::Must,
    statement: "The new file has the bucket, name, type and info that were given, and is listed as unfinished.",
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
            source: "Backblaze: b2_start_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
        },
    ],
    operations: &[Operation::StartLargeFile],
    ..Rule::PLAIN
};

/// `start-large-file.new-id`, a must: Each call starts another file with its own id, even
/// for a name that is being uploaded.
pub static START_LARGE_FILE_NEW_ID: &Rule = &Rule {
    id: "start-large-file.new-id",
    level: Level::Must,
    statement: "Each call starts another file with its own id, even for a name that is being uploaded.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
        url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
    }],
    operations: &[Operation::StartLargeFile],
    ..Rule::PLAIN
};

/// `start-large-file.v1-fields`, a should: On v1 an unfinished file has no `action`,
/// `contentLength` or `contentSha1`.
pub static START_LARGE_FILE_V1_FIELDS: &Rule = &Rule {
    id: "start-large-file.v1-fields",
    level: Level::Should,
    statement: "On v1 an unfinished file has no `action`, `contentLength` or `contentSha1`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_start_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
    }],
    operations: &[Operation::StartLargeFile, Operation::ListUnfinishedLargeFiles],
    versions: &[ApiVersion::V1],
    ..Rule::PLAIN
};
