// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_get_upload_part_url.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `get-upload-part-url.response`, a must: A valid call of `b2_get_upload_part_url`
/// succeeds, and its response has the fields of its API version, each of its own type. It
/// repeats the request's `fileId`.
pub static GET_UPLOAD_PART_URL_RESPONSE: &Rule = &Rule {
    id: "get-upload-part-url.response",
    level: Level::Must,
    statement: "A valid call of `b2_get_upload_part_url` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_upload_part_url",
        url: Some("https://www.backblaze.com/apidocs/b2-get-upload-part-url"),
    }],
    operations: &[Operation::GetUploadPartUrl],
    ..Rule::PLAIN
};

/// `get-upload-part-url.capability`, a must: `b2_get_upload_part_url` needs `writeFiles`,
/// and that is enough.
pub static GET_UPLOAD_PART_URL_CAPABILITY: &Rule = &Rule {
    id: "get-upload-part-url.capability",
    level: Level::Must,
    statement: "`b2_get_upload_part_url` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_upload_part_url",
        url: Some("https://www.backblaze.com/apidocs/b2-get-upload-part-url"),
    }],
    operations: &[Operation::GetUploadPartUrl],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `get-upload-part-url.usable`, a must: The URL and token take any part of that file, one
/// after another.
pub static GET_UPLOAD_PART_URL_USABLE: &Rule = &Rule {
    id: "get-upload-part-url.usable",
    level: Level::Must,
    statement: "The URL and token take any part of that file, one after another.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_get_upload_part_url",
            url: Some("https://www.backblaze.com/apidocs/b2-get-upload-part-url"),
        },
    ],
    operations: &[Operation::GetUploadPartUrl],
    ..Rule::PLAIN
};
