// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/auth.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `auth.token-required`, a must: A call without a token is refused, even on a public
/// bucket. Only downloads are open to all there.
pub static AUTH_TOKEN_REQUIRED: &Rule = &Rule {
    id: "auth.token-required",
    level: Level::Must,
    statement: "A call without a token is refused, even on a public bucket. Only downloads are open to all there.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: calling the API",
        url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    }],
    refusal: Some(Refusal(&[
        Answer::Error(401, "missing_auth_token"),
        Answer::AnyCode(401),
        Answer::AnyCode(400),
    ])),
    ..Rule::PLAIN
};

/// `auth.bad-token`, a must: A token that the server did not issue is refused.
pub static AUTH_BAD_TOKEN: &Rule = &Rule {
    id: "auth.bad-token",
    level: Level::Must,
    statement: "A token that the server did not issue is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    refusal: Some(Refusal(&[Answer::Error(401, "bad_auth_token")])),
    ..Rule::PLAIN
};

/// `auth.expired-token`, a must: An account or upload token is refused after at most 86400
/// seconds.
pub static AUTH_EXPIRED_TOKEN: &Rule = &Rule {
    id: "auth.expired-token",
    level: Level::Must,
    statement: "An account or upload token is refused after at most 86400 seconds.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    refusal: Some(Refusal(&[Answer::Error(401, "expired_auth_token")])),
    untested: Some("It takes a day."),
    ..Rule::PLAIN
};

/// `auth.token-kind`, a must: An upload token is good only for uploading, and an account
/// token does not upload.
pub static AUTH_TOKEN_KIND: &Rule = &Rule {
    id: "auth.token-kind",
    level: Level::Must,
    statement: "An upload token is good only for uploading, and an account token does not upload.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: calling the API",
        url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    }],
    refusal: Some(Refusal(&[Answer::Error(401, "bad_auth_token"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `auth.token-across-versions`, a must: A token from a log-in on one API version works on
/// the others.
pub static AUTH_TOKEN_ACROSS_VERSIONS: &Rule = &Rule {
    id: "auth.token-across-versions",
    level: Level::Must,
    statement: "A token from a log-in on one API version works on the others.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "rclone/rclone#8978",
            url: Some("https://github.com/rclone/rclone/issues/8978"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "backblaze-labs/b2-mcp#25",
            url: Some("https://github.com/backblaze-labs/b2-mcp/issues/25"),
        },
    ],
    ..Rule::PLAIN
};

/// `key.fields`, a must: A key object has the fields of its API version, with null for a
/// restriction that it lacks.
pub static KEY_FIELDS: &Rule = &Rule {
    id: "key.fields",
    level: Level::Must,
    statement: "A key object has the fields of its API version, with null for a restriction that it lacks.",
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
            source: "Backblaze: b2_create_key",
            url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
        },
    ],
    operations: &[Operation::CreateKey, Operation::ListKeys, Operation::DeleteKey],
    ..Rule::PLAIN
};

/// `key.secret-once`, a must: Only `b2_create_key` returns a key's secret.
pub static KEY_SECRET_ONCE: &Rule = &Rule {
    id: "key.secret-once",
    level: Level::Must,
    statement: "Only `b2_create_key` returns a key's secret.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_keys",
            url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
        },
    ],
    operations: &[Operation::ListKeys, Operation::DeleteKey],
    ..Rule::PLAIN
};

/// `key.bucket-restriction`, a must: A key that is restricted to buckets works in those, and
/// reaches nothing in any other.
pub static KEY_BUCKET_RESTRICTION: &Rule = &Rule {
    id: "key.bucket-restriction",
    level: Level::Must,
    statement: "A key that is restricted to buckets works in those, and reaches nothing in any other.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: key capabilities",
            url: Some("https://www.backblaze.com/docs/cloud-storage-application-key-capabilities"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `key.prefix-restriction`, a must: A key with a name prefix works on those names, and
/// reads, writes and shares no other.
pub static KEY_PREFIX_RESTRICTION: &Rule = &Rule {
    id: "key.prefix-restriction",
    level: Level::Must,
    statement: "A key with a name prefix works on those names, and reads, writes and shares no other.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: key capabilities",
        url: Some("https://www.backblaze.com/docs/cloud-storage-application-key-capabilities"),
    }],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `key.withheld-value`, a must: A setting that the key may not read has
/// `isClientAuthorizedToRead` false and a null value. The call still succeeds.
pub static KEY_WITHHELD_VALUE: &Rule = &Rule {
    id: "key.withheld-value",
    level: Level::Must,
    statement: "A setting that the key may not read has `isClientAuthorizedToRead` false and a null value. The call still succeeds.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: Object Lock",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: server-side encryption",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
            ),
        },
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `key.bucket-setting-capability`, a must: Setting a bucket's Object Lock, encryption or
/// replication needs `writeBucketRetentions`, `writeBucketEncryption` or
/// `writeBucketReplications` as well.
pub static KEY_BUCKET_SETTING_CAPABILITY: &Rule = &Rule {
    id: "key.bucket-setting-capability",
    level: Level::Must,
    statement: "Setting a bucket's Object Lock, encryption or replication needs `writeBucketRetentions`, `writeBucketEncryption` or `writeBucketReplications` as well.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: Object Lock",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: server-side encryption",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};
