// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/bucket.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `bucket.fields`, a must: A bucket object has all its fields, each of its own type.
pub static BUCKET_FIELDS: &Rule = &Rule {
    id: "bucket.fields",
    level: Level::Must,
    statement: "A bucket object has all its fields, each of its own type.",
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
            source: "v2 responses of 2019 in the Python SDK's quick start",
            url: Some(
                "https://github.com/Backblaze/b2-sdk-python/blob/HEAD/doc/source/quick_start.rst",
            ),
        },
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
    operations: &[
        Operation::CreateBucket,
        Operation::ListBuckets,
        Operation::UpdateBucket,
        Operation::DeleteBucket,
    ],
    ..Rule::PLAIN
};

/// `bucket.type`, a should: A client can make a bucket only `allPublic` or `allPrivate`.
pub static BUCKET_TYPE: &Rule = &Rule {
    id: "bucket.type",
    level: Level::Should,
    statement: "A client can make a bucket only `allPublic` or `allPrivate`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_bucket",
        url: Some("https://www.backblaze.com/apidocs/b2-create-bucket"),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `bucket-name.length`, a must: A bucket's name has from 6 to 63 characters.
pub static BUCKET_NAME_LENGTH: &Rule = &Rule {
    id: "bucket-name.length",
    level: Level::Must,
    statement: "A bucket's name has from 6 to 63 characters.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: buckets",
        url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
    }],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `bucket-name.characters`, a must: A bucket's name has only ASCII letters, digits, `-` and
/// perhaps periods.
pub static BUCKET_NAME_CHARACTERS: &Rule = &Rule {
    id: "bucket-name.characters",
    level: Level::Must,
    statement: "A bucket's name has only ASCII letters, digits, `-` and perhaps periods.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: buckets",
        url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
    }],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `bucket-name.reserved`, a must: A bucket's name does not start with `b2-`.
pub static BUCKET_NAME_RESERVED: &Rule = &Rule {
    id: "bucket-name.reserved",
    level: Level::Must,
    statement: "A bucket's name does not start with `b2-`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: buckets",
        url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
    }],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `bucket-name.periods`, a should: A bucket's name has no period first, last or doubled,
/// and is not an IPv4 address. A server may refuse every period.
pub static BUCKET_NAME_PERIODS: &Rule = &Rule {
    id: "bucket-name.periods",
    level: Level::Should,
    statement: "A bucket's name has no period first, last or doubled, and is not an IPv4 address. A server may refuse every period.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "backblaze-labs/b2-mcp",
            url: Some("https://github.com/backblaze-labs/b2-mcp"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/B2_Command_Line_Tool#1150",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/1150"),
        },
    ],
    operations: &[Operation::CreateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `bucket-info.kept`, a must: Bucket info reads back with its keys in lower case and its
/// values as they were given.
pub static BUCKET_INFO_KEPT: &Rule = &Rule {
    id: "bucket-info.kept",
    level: Level::Must,
    statement: "Bucket info reads back with its keys in lower case and its values as they were given.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "Backblaze/terraform-provider-b2#151",
        url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/151"),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `bucket-info.key-collision`, a must: No two keys of bucket info differ only in case.
pub static BUCKET_INFO_KEY_COLLISION: &Rule = &Rule {
    id: "bucket-info.key-collision",
    level: Level::Must,
    statement: "No two keys of bucket info differ only in case.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "Backblaze/terraform-provider-b2#151",
        url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/151"),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `bucket-info.limits`, a should: Bucket info has at most 10 entries, keys of 1 to 50
/// bytes, and at most 10000 bytes of values.
pub static BUCKET_INFO_LIMITS: &Rule = &Rule {
    id: "bucket-info.limits",
    level: Level::Should,
    statement: "Bucket info has at most 10 entries, keys of 1 to 50 bytes, and at most 10000 bytes of values.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: buckets",
            url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "backblaze-labs/b2-mcp",
            url: Some("https://github.com/backblaze-labs/b2-mcp"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `bucket-info.key-form`, a should: A key of bucket info has only the characters of an HTTP
/// header's name, and does not start with `b2-`.
pub static BUCKET_INFO_KEY_FORM: &Rule = &Rule {
    id: "bucket-info.key-form",
    level: Level::Should,
    statement: "A key of bucket info has only the characters of an HTTP header's name, and does not start with `b2-`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "backblaze-labs/b2-mcp",
        url: Some("https://github.com/backblaze-labs/b2-mcp"),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.kept`, a must: CORS rules read back in their order. A rule's operations can come in
/// any order.
pub static CORS_KEPT: &Rule = &Rule {
    id: "cors.kept",
    level: Level::Must,
    statement: "CORS rules read back in their order. A rule's operations can come in any order.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/terraform-provider-b2#74",
            url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/74"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: CORS rules",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
            ),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `cors.rule-count`, a must: A bucket has at most 100 CORS rules.
pub static CORS_RULE_COUNT: &Rule = &Rule {
    id: "cors.rule-count",
    level: Level::Must,
    statement: "A bucket has at most 100 CORS rules.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.rule-size`, a must: The name and the lists of a CORS rule hold at most 999 bytes of
/// text.
pub static CORS_RULE_SIZE: &Rule = &Rule {
    id: "cors.rule-size",
    level: Level::Must,
    statement: "The name and the lists of a CORS rule hold at most 999 bytes of text.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.rule-name`, a must: A CORS rule's name has 6 to 63 letters, digits and `-`, does
/// not start with `b2-`, and is no other rule's. A server may stop at 50.
pub static CORS_RULE_NAME: &Rule = &Rule {
    id: "cors.rule-name",
    level: Level::Must,
    statement: "A CORS rule's name has 6 to 63 letters, digits and `-`, does not start with `b2-`, and is no other rule's. A server may stop at 50.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: CORS rules",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "backblaze-labs/b2-mcp",
            url: Some("https://github.com/backblaze-labs/b2-mcp"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.origins`, a must: A CORS rule has at least one origin.
pub static CORS_ORIGINS: &Rule = &Rule {
    id: "cors.origins",
    level: Level::Must,
    statement: "A CORS rule has at least one origin.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: CORS rules",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.origin-form`, a should: An origin is a scheme and a host with at most one `*`, or
/// `https` once, or `*` alone.
pub static CORS_ORIGIN_FORM: &Rule = &Rule {
    id: "cors.origin-form",
    level: Level::Should,
    statement: "An origin is a scheme and a host with at most one `*`, or `https` once, or `*` alone.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.operations`, a must: A CORS rule has at least one operation.
pub static CORS_OPERATIONS: &Rule = &Rule {
    id: "cors.operations",
    level: Level::Must,
    statement: "A CORS rule has at least one operation.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: CORS rules",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.header-form`, a should: An allowed header is a name, a prefix with `*` after it, or
/// `*` alone. An exposed header is a name.
pub static CORS_HEADER_FORM: &Rule = &Rule {
    id: "cors.header-form",
    level: Level::Should,
    statement: "An allowed header is a name, a prefix with `*` after it, or `*` alone. An exposed header is a name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.max-age`, a should: `maxAgeSeconds` is at most 86400.
pub static CORS_MAX_AGE: &Rule = &Rule {
    id: "cors.max-age",
    level: Level::Should,
    statement: "`maxAgeSeconds` is at most 86400.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `cors.preflight-allowed`, a must: A preflight that a rule allows succeeds, with an
/// `Access-Control-Allow-Origin` that covers the origin.
pub static CORS_PREFLIGHT_ALLOWED: &Rule = &Rule {
    id: "cors.preflight-allowed",
    level: Level::Must,
    statement: "A preflight that a rule allows succeeds, with an `Access-Control-Allow-Origin` that covers the origin.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[
        Operation::DownloadFileByName,
        Operation::DownloadFileById,
        Operation::UploadFile,
        Operation::UploadPart,
    ],
    ..Rule::PLAIN
};

/// `cors.preflight-denied`, a must: A preflight is denied unless one rule allows its origin,
/// its operation and all its headers. JSON calls never pass one.
pub static CORS_PREFLIGHT_DENIED: &Rule = &Rule {
    id: "cors.preflight-denied",
    level: Level::Must,
    statement: "A preflight is denied unless one rule allows its origin, its operation and all its headers. JSON calls never pass one.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "mattwelke/upload-file-to-backblaze-b2-from-browser-example#170",
            url: Some(
                "https://github.com/mattwelke/upload-file-to-backblaze-b2-from-browser-example/issues/170",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: CORS rules",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
            ),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(403, "access_denied"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `cors.preflight-account-token`, a should: A preflight with an account token in its query
/// is denied, and one with a download token is not. Only an older page says so.
pub static CORS_PREFLIGHT_ACCOUNT_TOKEN: &Rule = &Rule {
    id: "cors.preflight-account-token",
    level: Level::Should,
    statement: "A preflight with an account token in its query is denied, and one with a download token is not. Only an older page says so.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: CORS rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-cross-origin-resource-sharing-rules",
        ),
    }],
    operations: &[Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(403, "access_denied"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `cors.response-headers`, a should: The first matching rule gives a preflight its methods,
/// headers and maximum age, and the real response its origin and exposed headers.
pub static CORS_RESPONSE_HEADERS: &Rule = &Rule {
    id: "cors.response-headers",
    level: Level::Should,
    statement: "The first matching rule gives a preflight its methods, headers and maximum age, and the real response its origin and exposed headers.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Browsers need them.",
        url: None,
    }],
    operations: &[
        Operation::DownloadFileByName,
        Operation::DownloadFileById,
        Operation::UploadFile,
        Operation::UploadPart,
    ],
    ..Rule::PLAIN
};

/// `lifecycle.kept`, a must: Lifecycle rules read back as they were set, with null for a
/// count that was left out.
pub static LIFECYCLE_KEPT: &Rule = &Rule {
    id: "lifecycle.kept",
    level: Level::Must,
    statement: "Lifecycle rules read back as they were set, with null for a count that was left out.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: lifecycle rules",
            url: Some("https://www.backblaze.com/docs/cloud-storage-lifecycle-rules"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    ..Rule::PLAIN
};

/// `lifecycle.rule-count`, a must: A bucket has at most 100 lifecycle rules.
pub static LIFECYCLE_RULE_COUNT: &Rule = &Rule {
    id: "lifecycle.rule-count",
    level: Level::Must,
    statement: "A bucket has at most 100 lifecycle rules.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: lifecycle rules",
        url: Some("https://www.backblaze.com/docs/cloud-storage-lifecycle-rules"),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `lifecycle.days`, a must: A lifecycle rule has at least one count of days, and none is 0.
pub static LIFECYCLE_DAYS: &Rule = &Rule {
    id: "lifecycle.days",
    level: Level::Must,
    statement: "A lifecycle rule has at least one count of days, and none is 0.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/terraform-provider-b2#101",
            url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/101"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: lifecycle rules",
            url: Some("https://www.backblaze.com/docs/cloud-storage-lifecycle-rules"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `lifecycle.applied`, a must: Once a day, files are hidden, deleted and cancelled as the
/// rules say.
pub static LIFECYCLE_APPLIED: &Rule = &Rule {
    id: "lifecycle.applied",
    level: Level::Must,
    statement: "Once a day, files are hidden, deleted and cancelled as the rules say.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: lifecycle rules",
        url: Some("https://www.backblaze.com/docs/cloud-storage-lifecycle-rules"),
    }],
    untested: Some("It takes days."),
    ..Rule::PLAIN
};

/// `replication.kept`, a must: Replication settings read back as they were set. A role that
/// is left out is dropped, and an update with neither clears them.
pub static REPLICATION_KEPT: &Rule = &Rule {
    id: "replication.kept",
    level: Level::Must,
    statement: "Replication settings read back as they were set. A role that is left out is dropped, and an update with neither clears them.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `replication.rule-count`, a must: A source bucket has at most 2 replication rules.
pub static REPLICATION_RULE_COUNT: &Rule = &Rule {
    id: "replication.rule-count",
    level: Level::Must,
    statement: "A source bucket has at most 2 replication rules.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: replication rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-create-a-cloud-replication-rule-with-the-native-api",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `replication.rule-form`, a should: A destination has at least one key. A rule has a
/// priority from 1 to 2147483647, and a name of its own of at most 64 letters, digits, `_`
/// and `-`.
pub static REPLICATION_RULE_FORM: &Rule = &Rule {
    id: "replication.rule-form",
    level: Level::Should,
    statement: "A destination has at least one key. A rule has a priority from 1 to 2147483647, and a name of its own of at most 64 letters, digits, `_` and `-`.",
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
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `replication.last-rule`, a should: An update can remove a source's last rule by giving no
/// rules, as `b2 replication delete` does. The Java SDK never sends an empty list.
pub static REPLICATION_LAST_RULE: &Rule = &Rule {
    id: "replication.last-rule",
    level: Level::Should,
    statement: "An update can remove a source's last rule by giving no rules, as `b2 replication delete` does. The Java SDK never sends an empty list.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `replication.destination`, a must: A rule's destination exists.
pub static REPLICATION_DESTINATION: &Rule = &Rule {
    id: "replication.destination",
    level: Level::Must,
    statement: "A rule's destination exists.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: replication rules",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-create-a-cloud-replication-rule-with-the-native-api",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `replication.destination-lock`, a should: A rule of a source with Object Lock is refused
/// if its destination has none.
pub static REPLICATION_DESTINATION_LOCK: &Rule = &Rule {
    id: "replication.destination-lock",
    level: Level::Should,
    statement: "A rule of a source with Object Lock is refused if its destination has none.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Such a source is documented as unable to replicate, but not when that is noticed.",
        url: None,
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
