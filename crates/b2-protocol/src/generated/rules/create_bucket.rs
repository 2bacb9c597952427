// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_create_bucket.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `create-bucket.response`, a must: A valid call of `b2_create_bucket` succeeds, and its
/// response has the fields of its API version, each of its own type.
pub static CREATE_BUCKET_RESPONSE: &Rule = &Rule {
    id: "create-bucket.response",
    level: Level::Must,
    statement: "A valid call of `b2_create_bucket` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-create-bucket"),
    }],
    operations: &[Operation::CreateBucket],
    ..Rule::PLAIN
};

/// `create-bucket.capability`, a must: `b2_create_bucket` needs `writeBuckets`, and that is
/// enough.
pub static CREATE_BUCKET_CAPABILITY: &Rule = &Rule {
    id: "create-bucket.capability",
    level: Level::Must,
    statement: "`b2_create_bucket` needs `writeBuckets`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-create-bucket"),
    }],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `create-bucket.stored`, a must: The new bucket has the name, type and settings that were
/// asked for, and is listed with them.
pub static CREATE_BUCKET_STORED: &Rule = &Rule {
    id: "create-bucket.stored",
    level: Level::Must,
    statement: "The new bucket has the name, type and settings that were asked for, and is listed with them.",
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
            source: "Backblaze: b2_create_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-create-bucket"),
        },
    ],
    operations: &[Operation::CreateBucket],
    ..Rule::PLAIN
};

/// `create-bucket.defaults`, a must: A bucket made with no settings has empty info, no CORS
/// or lifecycle rules, no Object Lock and no replication.
pub static CREATE_BUCKET_DEFAULTS: &Rule = &Rule {
    id: "create-bucket.defaults",
    level: Level::Must,
    statement: "A bucket made with no settings has empty info, no CORS or lifecycle rules, no Object Lock and no replication.",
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
            source: "Backblaze: b2_create_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-create-bucket"),
        },
    ],
    operations: &[Operation::CreateBucket],
    ..Rule::PLAIN
};

/// `create-bucket.first-revision`, a should: A new bucket has revision 2.
pub static CREATE_BUCKET_FIRST_REVISION: &Rule = &Rule {
    id: "create-bucket.first-revision",
    level: Level::Should,
    statement: "A new bucket has revision 2.",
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
            source: "Backblaze/terraform-provider-b2",
            url: Some("https://github.com/Backblaze/terraform-provider-b2"),
        },
    ],
    operations: &[Operation::CreateBucket],
    ..Rule::PLAIN
};

/// `create-bucket.duplicate-name`, a must: A name that a bucket has, in any mix of cases, is
/// refused.
pub static CREATE_BUCKET_DUPLICATE_NAME: &Rule = &Rule {
    id: "create-bucket.duplicate-name",
    level: Level::Must,
    statement: "A name that a bucket has, in any mix of cases, is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: buckets",
            url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
        },
    ],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "duplicate_bucket_name")])),
    ..Rule::PLAIN
};

/// `create-bucket.too-many`, a must: An account cannot have more buckets than its limit,
/// which is usually 100.
pub static CREATE_BUCKET_TOO_MANY: &Rule = &Rule {
    id: "create-bucket.too-many",
    level: Level::Must,
    statement: "An account cannot have more buckets than its limit, which is usually 100.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: buckets",
        url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
    }],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "too_many_buckets")])),
    untested: Some(
        "It would use up the account's buckets, and the limit differs between accounts.",
    ),
    ..Rule::PLAIN
};

/// `create-bucket.restricted-key`, a should: A key that is restricted to buckets cannot make
/// one.
pub static CREATE_BUCKET_RESTRICTED_KEY: &Rule = &Rule {
    id: "create-bucket.restricted-key",
    level: Level::Should,
    statement: "A key that is restricted to buckets cannot make one.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The new bucket would be outside its restriction.",
        url: None,
    }],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};
