// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_upload_part.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `upload-part.response`, a must: A valid call of `b2_upload_part` succeeds, and its
/// response has the fields of its API version, each of its own type. It repeats the
/// request's `partNumber`.
pub static UPLOAD_PART_RESPONSE: &Rule = &Rule {
    id: "upload-part.response",
    level: Level::Must,
    statement: "A valid call of `b2_upload_part` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `partNumber`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_part",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
    }],
    operations: &[Operation::UploadPart],
    ..Rule::PLAIN
};

/// `upload-part.capability`, a must: A part needs the token of a key with `writeFiles`.
pub static UPLOAD_PART_CAPABILITY: &Rule = &Rule {
    id: "upload-part.capability",
    level: Level::Must,
    statement: "A part needs the token of a key with `writeFiles`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_part",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
    }],
    operations: &[Operation::UploadPart],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    untested: Some("Only a key with the capability can get a part token, and keys never change."),
    ..Rule::PLAIN
};

/// `upload-part.stored`, a must: The part is stored under its file and number, and the
/// response gives its size and digests.
pub static UPLOAD_PART_STORED: &Rule = &Rule {
    id: "upload-part.stored",
    level: Level::Must,
    statement: "The part is stored under its file and number, and the response gives its size and digests.",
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
            source: "Backblaze: b2_upload_part",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
        },
    ],
    operations: &[Operation::UploadPart],
    ..Rule::PLAIN
};

/// `upload-part.any-order`, a must: Parts can come in any order, and with gaps until the
/// finish.
pub static UPLOAD_PART_ANY_ORDER: &Rule = &Rule {
    id: "upload-part.any-order",
    level: Level::Must,
    statement: "Parts can come in any order, and with gaps until the finish.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: large files",
        url: Some("https://www.backblaze.com/docs/cloud-storage-large-files"),
    }],
    operations: &[Operation::UploadPart],
    ..Rule::PLAIN
};

/// `upload-part.replaces`, a must: A number that is sent again replaces the earlier part.
pub static UPLOAD_PART_REPLACES: &Rule = &Rule {
    id: "upload-part.replaces",
    level: Level::Must,
    statement: "A number that is sent again replaces the earlier part.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_part",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
    }],
    operations: &[Operation::UploadPart],
    ..Rule::PLAIN
};

/// `upload-part.small`, a must: A part below the minimum size is accepted. Only the finish
/// refuses it.
pub static UPLOAD_PART_SMALL: &Rule = &Rule {
    id: "upload-part.small",
    level: Level::Must,
    statement: "A part below the minimum size is accepted. Only the finish refuses it.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::UploadPart],
    ..Rule::PLAIN
};
