// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_download_file_by_id.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `download-file-by-id.response`, a must: A valid call of `b2_download_file_by_id`
/// succeeds, and its response has the fields of its API version, each of its own type. It
/// repeats the request's `fileId`.
pub static DOWNLOAD_FILE_BY_ID_RESPONSE: &Rule = &Rule {
    id: "download-file-by-id.response",
    level: Level::Must,
    statement: "A valid call of `b2_download_file_by_id` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_id",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    }],
    operations: &[Operation::DownloadFileById],
    ..Rule::PLAIN
};

/// `download-file-by-id.capability`, a must: `b2_download_file_by_id` needs `readFiles`, and
/// that is enough.
pub static DOWNLOAD_FILE_BY_ID_CAPABILITY: &Rule = &Rule {
    id: "download-file-by-id.capability",
    level: Level::Must,
    statement: "`b2_download_file_by_id` needs `readFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_id",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    }],
    operations: &[Operation::DownloadFileById],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `download-file-by-id.content`, a must: The body is that version's bytes, even if it is
/// old or hidden.
pub static DOWNLOAD_FILE_BY_ID_CONTENT: &Rule = &Rule {
    id: "download-file-by-id.content",
    level: Level::Must,
    statement: "The body is that version's bytes, even if it is old or hidden.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file versions",
            url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
        },
    ],
    operations: &[Operation::DownloadFileById],
    ..Rule::PLAIN
};

/// `download-file-by-id.post`, a should: The id can also be sent by POST, as JSON.
pub static DOWNLOAD_FILE_BY_ID_POST: &Rule = &Rule {
    id: "download-file-by-id.post",
    level: Level::Should,
    statement: "The id can also be sent by POST, as JSON.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
        url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
    }],
    operations: &[Operation::DownloadFileById],
    ..Rule::PLAIN
};

/// `download-file-by-id.not-found`, a must: An id that no version has is refused.
pub static DOWNLOAD_FILE_BY_ID_NOT_FOUND: &Rule = &Rule {
    id: "download-file-by-id.not-found",
    level: Level::Must,
    statement: "An id that no version has is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2020 in keichan34/b2_client",
            url: Some(
                "https://github.com/keichan34/b2_client/tree/HEAD/test/fixtures/vcr_cassettes",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
    ],
    operations: &[Operation::DownloadFileById],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found")])),
    ..Rule::PLAIN
};

/// `download-file-by-id.no-content`, a should: Neither a hide marker nor an unfinished large
/// file can be downloaded.
pub static DOWNLOAD_FILE_BY_ID_NO_CONTENT: &Rule = &Rule {
    id: "download-file-by-id.no-content",
    level: Level::Should,
    statement: "Neither a hide marker nor an unfinished large file can be downloaded.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Neither has content.",
        url: None,
    }],
    operations: &[Operation::DownloadFileById],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
