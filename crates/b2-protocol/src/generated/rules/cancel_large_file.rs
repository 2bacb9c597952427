// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_cancel_large_file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `cancel-large-file.response`, a must: A valid call of `b2_cancel_large_file` succeeds,
/// and its response has the fields of its API version, each of its own type. It repeats the
/// request's `fileId`.
pub static CANCEL_LARGE_FILE_RESPONSE: &Rule = &Rule {
    id: "cancel-large-file.response",
    level: Level::Must,
    statement: "A valid call of `b2_cancel_large_file` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_cancel_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-cancel-large-file"),
    }],
    operations: &[Operation::CancelLargeFile],
    ..Rule::PLAIN
};

/// `cancel-large-file.capability`, a must: `b2_cancel_large_file` needs `writeFiles`, and
/// that is enough.
pub static CANCEL_LARGE_FILE_CAPABILITY: &Rule = &Rule {
    id: "cancel-large-file.capability",
    level: Level::Must,
    statement: "`b2_cancel_large_file` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_cancel_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-cancel-large-file"),
    }],
    operations: &[Operation::CancelLargeFile],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `cancel-large-file.removed`, a must: The response names the file. No listing has it any
/// more, and other files of its name stay.
pub static CANCEL_LARGE_FILE_REMOVED: &Rule = &Rule {
    id: "cancel-large-file.removed",
    level: Level::Must,
    statement: "The response names the file. No listing has it any more, and other files of its name stay.",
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
            source: "Backblaze: b2_cancel_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-cancel-large-file"),
        },
    ],
    operations: &[Operation::CancelLargeFile],
    ..Rule::PLAIN
};

/// `cancel-large-file.drops-parts`, a must: The file's parts are gone, and can be neither
/// listed nor finished.
pub static CANCEL_LARGE_FILE_DROPS_PARTS: &Rule = &Rule {
    id: "cancel-large-file.drops-parts",
    level: Level::Must,
    statement: "The file's parts are gone, and can be neither listed nor finished.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_cancel_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-cancel-large-file"),
    }],
    operations: &[Operation::CancelLargeFile],
    ..Rule::PLAIN
};

/// `cancel-large-file.not-active`, a must: Only an unfinished large file can be cancelled. A
/// finished or small file stays as it is.
pub static CANCEL_LARGE_FILE_NOT_ACTIVE: &Rule = &Rule {
    id: "cancel-large-file.not-active",
    level: Level::Must,
    statement: "Only an unfinished large file can be cancelled. A finished or small file stays as it is.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_cancel_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-cancel-large-file"),
    }],
    operations: &[Operation::CancelLargeFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cancel-large-file.malformed-id`, a must: A malformed file id is refused.
pub static CANCEL_LARGE_FILE_MALFORMED_ID: &Rule = &Rule {
    id: "cancel-large-file.malformed-id",
    level: Level::Must,
    statement: "A malformed file id is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
        url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
    }],
    operations: &[Operation::CancelLargeFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};
