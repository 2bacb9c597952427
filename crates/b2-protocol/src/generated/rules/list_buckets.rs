// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_list_buckets.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `list-buckets.response`, a must: A valid call of `b2_list_buckets` succeeds, and its
/// response has the fields of its API version, each of its own type.
pub static LIST_BUCKETS_RESPONSE: &Rule = &Rule {
    id: "list-buckets.response",
    level: Level::Must,
    statement: "A valid call of `b2_list_buckets` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_buckets",
        url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
    }],
    operations: &[Operation::ListBuckets],
    ..Rule::PLAIN
};

/// `list-buckets.capability`, a must: `b2_list_buckets` needs `listBuckets`, and that is
/// enough.
pub static LIST_BUCKETS_CAPABILITY: &Rule = &Rule {
    id: "list-buckets.capability",
    level: Level::Must,
    statement: "`b2_list_buckets` needs `listBuckets`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_buckets",
        url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
    }],
    operations: &[Operation::ListBuckets],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-buckets.complete`, a must: Every bucket of the account is listed once.
pub static LIST_BUCKETS_COMPLETE: &Rule = &Rule {
    id: "list-buckets.complete",
    level: Level::Must,
    statement: "Every bucket of the account is listed once.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v1 responses of 2016 in apache/libcloud",
            url: Some(
                "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_buckets",
            url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
        },
    ],
    operations: &[Operation::ListBuckets],
    ..Rule::PLAIN
};

/// `list-buckets.order`, a must: Buckets are listed in order of name.
pub static LIST_BUCKETS_ORDER: &Rule = &Rule {
    id: "list-buckets.order",
    level: Level::Must,
    statement: "Buckets are listed in order of name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_buckets",
        url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
    }],
    operations: &[Operation::ListBuckets],
    ..Rule::PLAIN
};

/// `list-buckets.filter`, a must: With `bucketId` or `bucketName` only that bucket is
/// listed, and the list is empty if it does not exist.
pub static LIST_BUCKETS_FILTER: &Rule = &Rule {
    id: "list-buckets.filter",
    level: Level::Must,
    statement: "With `bucketId` or `bucketName` only that bucket is listed, and the list is empty if it does not exist.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_buckets",
            url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
        },
    ],
    operations: &[Operation::ListBuckets],
    ..Rule::PLAIN
};

/// `list-buckets.both-filters`, a should: With both `bucketId` and `bucketName`, a bucket is
/// listed only if it has both.
pub static LIST_BUCKETS_BOTH_FILTERS: &Rule = &Rule {
    id: "list-buckets.both-filters",
    level: Level::Should,
    statement: "With both `bucketId` and `bucketName`, a bucket is listed only if it has both.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The Python SDK's simulator does so.",
        url: None,
    }],
    operations: &[Operation::ListBuckets],
    ..Rule::PLAIN
};

/// `list-buckets.types`, a must: With `bucketTypes` only buckets of those types are listed,
/// and `all` means every type.
pub static LIST_BUCKETS_TYPES: &Rule = &Rule {
    id: "list-buckets.types",
    level: Level::Must,
    statement: "With `bucketTypes` only buckets of those types are listed, and `all` means every type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_buckets",
        url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
    }],
    operations: &[Operation::ListBuckets],
    ..Rule::PLAIN
};

/// `list-buckets.bad-types`, a must: `bucketTypes` is not empty, and has `all` only alone.
pub static LIST_BUCKETS_BAD_TYPES: &Rule = &Rule {
    id: "list-buckets.bad-types",
    level: Level::Must,
    statement: "`bucketTypes` is not empty, and has `all` only alone.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_buckets",
        url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
    }],
    operations: &[Operation::ListBuckets],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `list-buckets.restricted-key`, a must: A key for one bucket has to name it, by id or by
/// name. It is not given a filtered list.
pub static LIST_BUCKETS_RESTRICTED_KEY: &Rule = &Rule {
    id: "list-buckets.restricted-key",
    level: Level::Must,
    statement: "A key for one bucket has to name it, by id or by name. It is not given a filtered list.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/b2-sdk-java#151",
            url: Some("https://github.com/Backblaze/b2-sdk-java/issues/151"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "backblaze-labs/b2-mcp#211",
            url: Some("https://github.com/backblaze-labs/b2-mcp/issues/211"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_buckets",
            url: Some("https://www.backblaze.com/apidocs/b2-list-buckets"),
        },
    ],
    operations: &[Operation::ListBuckets],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-buckets.restricted-key-open`, a must: On v1, and for a key with several buckets, a
/// listing that names no bucket is either refused or shows only the key's buckets.
pub static LIST_BUCKETS_RESTRICTED_KEY_OPEN: &Rule = &Rule {
    id: "list-buckets.restricted-key-open",
    level: Level::Must,
    statement: "On v1, and for a key with several buckets, a listing that names no bucket is either refused or shows only the key's buckets.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/B2_Command_Line_Tool#585",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/585"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "backblaze-labs/b2-mcp#244",
            url: Some("https://github.com/backblaze-labs/b2-mcp/issues/244"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: API versions",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
        },
    ],
    operations: &[Operation::ListBuckets],
    versions: &[ApiVersion::V1, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::Success])),
    ..Rule::PLAIN
};
