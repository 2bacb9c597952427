// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_get_upload_url.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `get-upload-url.response`, a must: A valid call of `b2_get_upload_url` succeeds, and its
/// response has the fields of its API version, each of its own type.
pub static GET_UPLOAD_URL_RESPONSE: &Rule = &Rule {
    id: "get-upload-url.response",
    level: Level::Must,
    statement: "A valid call of `b2_get_upload_url` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_upload_url",
        url: Some("https://www.backblaze.com/apidocs/b2-get-upload-url"),
    }],
    operations: &[Operation::GetUploadUrl],
    ..Rule::PLAIN
};

/// `get-upload-url.capability`, a must: `b2_get_upload_url` needs `writeFiles`, and that is
/// enough.
pub static GET_UPLOAD_URL_CAPABILITY: &Rule = &Rule {
    id: "get-upload-url.capability",
    level: Level::Must,
    statement: "`b2_get_upload_url` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_upload_url",
        url: Some("https://www.backblaze.com/apidocs/b2-get-upload-url"),
    }],
    operations: &[Operation::GetUploadUrl],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `get-upload-url.usable`, a must: The URL and token store files in the bucket that was
/// named, and serve one upload after another.
pub static GET_UPLOAD_URL_USABLE: &Rule = &Rule {
    id: "get-upload-url.usable",
    level: Level::Must,
    statement: "The URL and token store files in the bucket that was named, and serve one upload after another.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_get_upload_url",
            url: Some("https://www.backblaze.com/apidocs/b2-get-upload-url"),
        },
    ],
    operations: &[Operation::GetUploadUrl],
    ..Rule::PLAIN
};

/// `get-upload-url.parallel`, a must: Uploads with different URLs and tokens can overlap.
pub static GET_UPLOAD_URL_PARALLEL: &Rule = &Rule {
    id: "get-upload-url.parallel",
    level: Level::Must,
    statement: "Uploads with different URLs and tokens can overlap.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_upload_url",
        url: Some("https://www.backblaze.com/apidocs/b2-get-upload-url"),
    }],
    operations: &[Operation::GetUploadUrl],
    ..Rule::PLAIN
};
