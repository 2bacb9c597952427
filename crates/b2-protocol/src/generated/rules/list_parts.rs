// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_list_parts.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `list-parts.response`, a must: A valid call of `b2_list_parts` succeeds, and its response
/// has the fields of its API version, each of its own type.
pub static LIST_PARTS_RESPONSE: &Rule = &Rule {
    id: "list-parts.response",
    level: Level::Must,
    statement: "A valid call of `b2_list_parts` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.capability`, a must: `b2_list_parts` needs `writeFiles`, and that is enough.
pub static LIST_PARTS_CAPABILITY: &Rule = &Rule {
    id: "list-parts.capability",
    level: Level::Must,
    statement: "`b2_list_parts` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-parts.complete`, a must: Each stored part, uploaded or copied, is listed once with
/// its size and SHA-1. A new file has none.
pub static LIST_PARTS_COMPLETE: &Rule = &Rule {
    id: "list-parts.complete",
    level: Level::Must,
    statement: "Each stored part, uploaded or copied, is listed once with its size and SHA-1. A new file has none.",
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
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_parts",
            url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
        },
    ],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.order`, a must: Parts are listed in order of number.
pub static LIST_PARTS_ORDER: &Rule = &Rule {
    id: "list-parts.order",
    level: Level::Must,
    statement: "Parts are listed in order of number.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_parts",
            url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
        },
    ],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.start-inclusive`, a must: A page starts at `startPartNumber`, or at the next
/// part above it.
pub static LIST_PARTS_START_INCLUSIVE: &Rule = &Rule {
    id: "list-parts.start-inclusive",
    level: Level::Must,
    statement: "A page starts at `startPartNumber`, or at the next part above it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.page-size`, a must: A page has no more parts than `maxPartCount`, which can
/// be as high as 1000.
pub static LIST_PARTS_PAGE_SIZE: &Rule = &Rule {
    id: "list-parts.page-size",
    level: Level::Must,
    statement: "A page has no more parts than `maxPartCount`, which can be as high as 1000.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.default-count`, a must: Without `maxPartCount`, a page has at most 100 parts.
pub static LIST_PARTS_DEFAULT_COUNT: &Rule = &Rule {
    id: "list-parts.default-count",
    level: Level::Must,
    statement: "Without `maxPartCount`, a page has at most 100 parts.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.max-count`, a should: `maxPartCount` is at most 1000. A server may take more.
pub static LIST_PARTS_MAX_COUNT: &Rule = &Rule {
    id: "list-parts.max-count",
    level: Level::Should,
    statement: "`maxPartCount` is at most 1000. A server may take more.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::AnyCode(400),
        Answer::Success,
    ])),
    ..Rule::PLAIN
};

/// `list-parts.paging`, a must: Following `nextPartNumber` until it is null gives every
/// part, with no gap and no repeat.
pub static LIST_PARTS_PAGING: &Rule = &Rule {
    id: "list-parts.paging",
    level: Level::Must,
    statement: "Following `nextPartNumber` until it is null gives every part, with no gap and no repeat.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    ..Rule::PLAIN
};

/// `list-parts.malformed-id`, a must: A malformed file id is refused.
pub static LIST_PARTS_MALFORMED_ID: &Rule = &Rule {
    id: "list-parts.malformed-id",
    level: Level::Must,
    statement: "A malformed file id is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_parts",
        url: Some("https://www.backblaze.com/apidocs/b2-list-parts"),
    }],
    operations: &[Operation::ListParts],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};
