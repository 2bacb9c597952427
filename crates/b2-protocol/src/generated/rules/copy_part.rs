// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_copy_part.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `copy-part.response`, a must: A valid call of `b2_copy_part` succeeds, and its response
/// has the fields of its API version, each of its own type. It repeats the request's
/// `partNumber`.
pub static COPY_PART_RESPONSE: &Rule = &Rule {
    id: "copy-part.response",
    level: Level::Must,
    statement: "A valid call of `b2_copy_part` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `partNumber`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_part",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-part"),
    }],
    operations: &[Operation::CopyPart],
    ..Rule::PLAIN
};

/// `copy-part.capability`, a must: `b2_copy_part` needs `writeFiles`, and that is enough.
pub static COPY_PART_CAPABILITY: &Rule = &Rule {
    id: "copy-part.capability",
    level: Level::Must,
    statement: "`b2_copy_part` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_part",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-part"),
    }],
    operations: &[Operation::CopyPart],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `copy-part.copied`, a must: The part holds the source's bytes, however few and from
/// whichever bucket, and the response gives their size and SHA-1.
pub static COPY_PART_COPIED: &Rule = &Rule {
    id: "copy-part.copied",
    level: Level::Must,
    statement: "The part holds the source's bytes, however few and from whichever bucket, and the response gives their size and SHA-1.",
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
            source: "Backblaze: b2_copy_part",
            url: Some("https://www.backblaze.com/apidocs/b2-copy-part"),
        },
    ],
    operations: &[Operation::CopyPart],
    ..Rule::PLAIN
};

/// `copy-part.mixed`, a must: A large file can be finished from copied and uploaded parts
/// together.
pub static COPY_PART_MIXED: &Rule = &Rule {
    id: "copy-part.mixed",
    level: Level::Must,
    statement: "A large file can be finished from copied and uploaded parts together.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_copy_part",
            url: Some("https://www.backblaze.com/apidocs/b2-copy-part"),
        },
    ],
    operations: &[Operation::CopyPart],
    ..Rule::PLAIN
};
