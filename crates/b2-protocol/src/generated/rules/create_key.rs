// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_create_key.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `create-key.response`, a must: A valid call of `b2_create_key` succeeds, and its response
/// has the fields of its API version, each of its own type.
pub static CREATE_KEY_RESPONSE: &Rule = &Rule {
    id: "create-key.response",
    level: Level::Must,
    statement: "A valid call of `b2_create_key` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_key",
        url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
    }],
    operations: &[Operation::CreateKey],
    ..Rule::PLAIN
};

/// `create-key.capability`, a must: `b2_create_key` needs `writeKeys`, and that is enough.
pub static CREATE_KEY_CAPABILITY: &Rule = &Rule {
    id: "create-key.capability",
    level: Level::Must,
    statement: "`b2_create_key` needs `writeKeys`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_key",
        url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
    }],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `create-key.stored`, a must: The new key has the name, capabilities, restrictions and
/// lifetime that were asked for, and can log in.
pub static CREATE_KEY_STORED: &Rule = &Rule {
    id: "create-key.stored",
    level: Level::Must,
    statement: "The new key has the name, capabilities, restrictions and lifetime that were asked for, and can log in.",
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
    operations: &[Operation::CreateKey],
    ..Rule::PLAIN
};

/// `create-key.multi-bucket`, a must: A key made with several `bucketIds` reaches each of
/// those buckets, and no other.
pub static CREATE_KEY_MULTI_BUCKET: &Rule = &Rule {
    id: "create-key.multi-bucket",
    level: Level::Must,
    statement: "A key made with several `bucketIds` reaches each of those buckets, and no other.",
    evidence: &[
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
    operations: &[Operation::CreateKey],
    versions: &[ApiVersion::V4],
    ..Rule::PLAIN
};

/// `create-key.name`, a must: A key's name has at most 100 characters, which are letters,
/// digits and `-`.
pub static CREATE_KEY_NAME: &Rule = &Rule {
    id: "create-key.name",
    level: Level::Must,
    statement: "A key's name has at most 100 characters, which are letters, digits and `-`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_key",
        url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
    }],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `create-key.empty-name`, a should: A key's name is not empty.
pub static CREATE_KEY_EMPTY_NAME: &Rule = &Rule {
    id: "create-key.empty-name",
    level: Level::Should,
    statement: "A key's name is not empty.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The Python SDK's simulator refuses it.",
        url: None,
    }],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `create-key.shared-name`, a must: Several keys can have the same name.
pub static CREATE_KEY_SHARED_NAME: &Rule = &Rule {
    id: "create-key.shared-name",
    level: Level::Must,
    statement: "Several keys can have the same name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_key",
        url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
    }],
    operations: &[Operation::CreateKey],
    ..Rule::PLAIN
};

/// `create-key.no-capabilities`, a should: A key has at least one capability.
pub static CREATE_KEY_NO_CAPABILITIES: &Rule = &Rule {
    id: "create-key.no-capabilities",
    level: Level::Should,
    statement: "A key has at least one capability.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The TypeScript SDK's simulator refuses an empty list.",
        url: None,
    }],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `create-key.unknown-capability`, a should: A key has only capabilities that exist. B2
/// adds new ones without a new API version.
pub static CREATE_KEY_UNKNOWN_CAPABILITY: &Rule = &Rule {
    id: "create-key.unknown-capability",
    level: Level::Should,
    statement: "A key has only capabilities that exist. B2 adds new ones without a new API version.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "microcompiler/backblaze#19",
            url: Some("https://github.com/microcompiler/backblaze/issues/19"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: key capabilities",
            url: Some("https://www.backblaze.com/docs/cloud-storage-application-key-capabilities"),
        },
    ],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `create-key.duration`, a must: A key's lifetime is at least 1 second, and not more than
/// 86400000.
pub static CREATE_KEY_DURATION: &Rule = &Rule {
    id: "create-key.duration",
    level: Level::Must,
    statement: "A key's lifetime is at least 1 second, and not more than 86400000.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_create_key",
        url: Some("https://www.backblaze.com/apidocs/b2-create-key"),
    }],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `create-key.account-capability`, a must: A key that is restricted to buckets cannot have
/// `listKeys`, `writeKeys`, `deleteKeys` or `deleteBuckets`.
pub static CREATE_KEY_ACCOUNT_CAPABILITY: &Rule = &Rule {
    id: "create-key.account-capability",
    level: Level::Must,
    statement: "A key that is restricted to buckets cannot have `listKeys`, `writeKeys`, `deleteKeys` or `deleteBuckets`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "notes on key rotation in wenenhoe/homelab",
            url: Some("https://github.com/wenenhoe/homelab"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: key capabilities",
            url: Some("https://www.backblaze.com/docs/cloud-storage-application-key-capabilities"),
        },
    ],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `create-key.unknown-bucket`, a should: A key cannot be restricted to a bucket that does
/// not exist.
pub static CREATE_KEY_UNKNOWN_BUCKET: &Rule = &Rule {
    id: "create-key.unknown-bucket",
    level: Level::Should,
    statement: "A key cannot be restricted to a bucket that does not exist.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Other calls refuse an unknown bucket so.",
        url: None,
    }],
    operations: &[Operation::CreateKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_bucket_id"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};
