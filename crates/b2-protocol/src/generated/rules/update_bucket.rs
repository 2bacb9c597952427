// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_update_bucket.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `update-bucket.response`, a must: A valid call of `b2_update_bucket` succeeds, and its
/// response has the fields of its API version, each of its own type.
pub static UPDATE_BUCKET_RESPONSE: &Rule = &Rule {
    id: "update-bucket.response",
    level: Level::Must,
    statement: "A valid call of `b2_update_bucket` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_update_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-update-bucket"),
    }],
    operations: &[Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `update-bucket.capability`, a must: `b2_update_bucket` needs `writeBuckets`, and that is
/// enough.
pub static UPDATE_BUCKET_CAPABILITY: &Rule = &Rule {
    id: "update-bucket.capability",
    level: Level::Must,
    statement: "`b2_update_bucket` needs `writeBuckets`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_update_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-update-bucket"),
    }],
    operations: &[Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `update-bucket.account-id`, a should: A request has `accountId`. Older pages require it
/// and every SDK sends it, but newer pages do not say.
pub static UPDATE_BUCKET_ACCOUNT_ID: &Rule = &Rule {
    id: "update-bucket.account-id",
    level: Level::Should,
    statement: "A request has `accountId`. Older pages require it and every SDK sends it, but newer pages do not say.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    operations: &[Operation::UpdateBucket],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::AnyCode(400),
        Answer::Success,
    ])),
    untested: Some("Whether B2 still needs it is unknown, so any answer would pass."),
    ..Rule::PLAIN
};

/// `update-bucket.replaces`, a must: A setting that is given replaces the old one whole, so
/// an empty one clears it. Listings show the change.
pub static UPDATE_BUCKET_REPLACES: &Rule = &Rule {
    id: "update-bucket.replaces",
    level: Level::Must,
    statement: "A setting that is given replaces the old one whole, so an empty one clears it. Listings show the change.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_update_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-update-bucket"),
        },
    ],
    operations: &[Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `update-bucket.keeps`, a must: A setting that is not given stays as it was.
pub static UPDATE_BUCKET_KEEPS: &Rule = &Rule {
    id: "update-bucket.keeps",
    level: Level::Must,
    statement: "A setting that is not given stays as it was.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_update_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-update-bucket"),
        },
    ],
    operations: &[Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `update-bucket.revision`, a must: An update that changes something raises `revision`.
pub static UPDATE_BUCKET_REVISION: &Rule = &Rule {
    id: "update-bucket.revision",
    level: Level::Must,
    statement: "An update that changes something raises `revision`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/terraform-provider-b2",
            url: Some("https://github.com/Backblaze/terraform-provider-b2"),
        },
    ],
    operations: &[Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `update-bucket.if-revision`, a must: With `ifRevisionIs`, an update is made if the bucket
/// is at that revision, and refused if not.
pub static UPDATE_BUCKET_IF_REVISION: &Rule = &Rule {
    id: "update-bucket.if-revision",
    level: Level::Must,
    statement: "With `ifRevisionIs`, an update is made if the bucket is at that revision, and refused if not.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_update_bucket",
            url: Some("https://www.backblaze.com/apidocs/b2-update-bucket"),
        },
    ],
    operations: &[Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(409, "conflict")])),
    ..Rule::PLAIN
};

/// `update-bucket.unknown-bucket`, a must: A bucket that does not exist cannot be updated.
pub static UPDATE_BUCKET_UNKNOWN_BUCKET: &Rule = &Rule {
    id: "update-bucket.unknown-bucket",
    level: Level::Must,
    statement: "A bucket that does not exist cannot be updated.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::UpdateBucket],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_bucket_id"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};
