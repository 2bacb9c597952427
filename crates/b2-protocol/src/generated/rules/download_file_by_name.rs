// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_download_file_by_name.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `download-file-by-name.response`, a must: A valid call of `b2_download_file_by_name`
/// succeeds, and its response has the fields of its API version, each of its own type. It
/// repeats the request's `fileName`.
pub static DOWNLOAD_FILE_BY_NAME_RESPONSE: &Rule = &Rule {
    id: "download-file-by-name.response",
    level: Level::Must,
    statement: "A valid call of `b2_download_file_by_name` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_name",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-name"),
    }],
    operations: &[Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download-file-by-name.capability`, a must: `b2_download_file_by_name` needs `readFiles`,
/// and that is enough.
pub static DOWNLOAD_FILE_BY_NAME_CAPABILITY: &Rule = &Rule {
    id: "download-file-by-name.capability",
    level: Level::Must,
    statement: "`b2_download_file_by_name` needs `readFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_name",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-name"),
    }],
    operations: &[Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `download-file-by-name.content`, a must: The body is the bytes of the name's newest
/// version.
pub static DOWNLOAD_FILE_BY_NAME_CONTENT: &Rule = &Rule {
    id: "download-file-by-name.content",
    level: Level::Must,
    statement: "The body is the bytes of the name's newest version.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_name",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-name"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file versions",
            url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
        },
    ],
    operations: &[Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download-file-by-name.not-found`, a must: A name that has no version, or is hidden, is
/// refused.
pub static DOWNLOAD_FILE_BY_NAME_NOT_FOUND: &Rule = &Rule {
    id: "download-file-by-name.not-found",
    level: Level::Must,
    statement: "A name that has no version, or is hidden, is refused.",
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
            source: "Backblaze: b2_download_file_by_name",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-name"),
        },
    ],
    operations: &[Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found")])),
    ..Rule::PLAIN
};

/// `download-file-by-name.unknown-bucket`, a should: A bucket name that no bucket has is
/// refused.
pub static DOWNLOAD_FILE_BY_NAME_UNKNOWN_BUCKET: &Rule = &Rule {
    id: "download-file-by-name.unknown-bucket",
    level: Level::Should,
    statement: "A bucket name that no bucket has is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "There is no such file.",
        url: None,
    }],
    operations: &[Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `download-file-by-name.query-token`, a must: The token can be in the query, as
/// `Authorization`.
pub static DOWNLOAD_FILE_BY_NAME_QUERY_TOKEN: &Rule = &Rule {
    id: "download-file-by-name.query-token",
    level: Level::Must,
    statement: "The token can be in the query, as `Authorization`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_name",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-name"),
        },
    ],
    operations: &[Operation::DownloadFileByName],
    ..Rule::PLAIN
};
