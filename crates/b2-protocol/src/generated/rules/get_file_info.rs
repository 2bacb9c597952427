// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_get_file_info.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `get-file-info.response`, a must: A valid call of `b2_get_file_info` succeeds, and its
/// response has the fields of its API version, each of its own type. It repeats the
/// request's `fileId`.
pub static GET_FILE_INFO_RESPONSE: &Rule = &Rule {
    id: "get-file-info.response",
    level: Level::Must,
    statement: "A valid call of `b2_get_file_info` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_file_info",
        url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
    }],
    operations: &[Operation::GetFileInfo],
    ..Rule::PLAIN
};

/// `get-file-info.capability`, a must: `b2_get_file_info` needs `readFiles`, and that is
/// enough.
pub static GET_FILE_INFO_CAPABILITY: &Rule = &Rule {
    id: "get-file-info.capability",
    level: Level::Must,
    statement: "`b2_get_file_info` needs `readFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_file_info",
        url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
    }],
    operations: &[Operation::GetFileInfo],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `get-file-info.matches`, a must: The response is the version as it was stored, even if it
/// is old or hidden.
pub static GET_FILE_INFO_MATCHES: &Rule = &Rule {
    id: "get-file-info.matches",
    level: Level::Must,
    statement: "The response is the version as it was stored, even if it is old or hidden.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_get_file_info",
            url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
        },
    ],
    operations: &[Operation::GetFileInfo],
    ..Rule::PLAIN
};

/// `get-file-info.hide-marker`, a must: The id of a hide marker gives that marker.
pub static GET_FILE_INFO_HIDE_MARKER: &Rule = &Rule {
    id: "get-file-info.hide-marker",
    level: Level::Must,
    statement: "The id of a hide marker gives that marker.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_file_info",
        url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
    }],
    operations: &[Operation::GetFileInfo],
    ..Rule::PLAIN
};

/// `get-file-info.not-found`, a must: An id that no version has is refused.
pub static GET_FILE_INFO_NOT_FOUND: &Rule = &Rule {
    id: "get-file-info.not-found",
    level: Level::Must,
    statement: "An id that no version has is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_get_file_info",
            url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::GetFileInfo],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found")])),
    ..Rule::PLAIN
};

/// `get-file-info.unfinished`, a must: The id of an unfinished large file is refused.
pub static GET_FILE_INFO_UNFINISHED: &Rule = &Rule {
    id: "get-file-info.unfinished",
    level: Level::Must,
    statement: "The id of an unfinished large file is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_get_file_info",
            url: Some("https://www.backblaze.com/apidocs/b2-get-file-info"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::GetFileInfo],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
