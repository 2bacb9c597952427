// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_delete_bucket.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `delete-bucket.response`, a must: A valid call of `b2_delete_bucket` succeeds, and its
/// response has the fields of its API version, each of its own type.
pub static DELETE_BUCKET_RESPONSE: &Rule = &Rule {
    id: "delete-bucket.response",
    level: Level::Must,
    statement: "A valid call of `b2_delete_bucket` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-bucket"),
    }],
    operations: &[Operation::DeleteBucket],
    ..Rule::PLAIN
};

/// `delete-bucket.capability`, a must: `b2_delete_bucket` needs `deleteBuckets`, and that is
/// enough.
pub static DELETE_BUCKET_CAPABILITY: &Rule = &Rule {
    id: "delete-bucket.capability",
    level: Level::Must,
    statement: "`b2_delete_bucket` needs `deleteBuckets`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-bucket"),
    }],
    operations: &[Operation::DeleteBucket],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `delete-bucket.removed`, a must: The response is the deleted bucket. Listings no longer
/// have it, and still have the others.
pub static DELETE_BUCKET_REMOVED: &Rule = &Rule {
    id: "delete-bucket.removed",
    level: Level::Must,
    statement: "The response is the deleted bucket. Listings no longer have it, and still have the others.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v1 responses of 2016 in apache/libcloud",
            url: Some(
                "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2",
            ),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_delete_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-delete-bucket"),
        },
    ],
    operations: &[Operation::DeleteBucket],
    ..Rule::PLAIN
};

/// `delete-bucket.revision`, a should: The deleted bucket's `revision` is one higher than it
/// was.
pub static DELETE_BUCKET_REVISION: &Rule = &Rule {
    id: "delete-bucket.revision",
    level: Level::Should,
    statement: "The deleted bucket's `revision` is one higher than it was.",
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
    ],
    operations: &[Operation::DeleteBucket],
    ..Rule::PLAIN
};

/// `delete-bucket.not-empty`, a must: A bucket that holds any version, even only a hide
/// marker, cannot be deleted.
pub static DELETE_BUCKET_NOT_EMPTY: &Rule = &Rule {
    id: "delete-bucket.not-empty",
    level: Level::Must,
    statement: "A bucket that holds any version, even only a hide marker, cannot be deleted.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_delete_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-delete-bucket"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::DeleteBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "cannot_delete_non_empty_bucket")])),
    ..Rule::PLAIN
};

/// `delete-bucket.unfinished`, a should: A bucket that holds an unfinished large file cannot
/// be deleted.
pub static DELETE_BUCKET_UNFINISHED: &Rule = &Rule {
    id: "delete-bucket.unfinished",
    level: Level::Should,
    statement: "A bucket that holds an unfinished large file cannot be deleted.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The TypeScript and Go simulators refuse it.",
        url: None,
    }],
    operations: &[Operation::DeleteBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "cannot_delete_non_empty_bucket")])),
    ..Rule::PLAIN
};

/// `delete-bucket.unknown-bucket`, a must: A bucket that does not exist cannot be deleted.
pub static DELETE_BUCKET_UNKNOWN_BUCKET: &Rule = &Rule {
    id: "delete-bucket.unknown-bucket",
    level: Level::Must,
    statement: "A bucket that does not exist cannot be deleted.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
    ],
    operations: &[Operation::DeleteBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_bucket_id")])),
    ..Rule::PLAIN
};
