// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_delete_key.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Date, Level, Operation, Rule};

/// `delete-key.response`, a must: A valid call of `b2_delete_key` succeeds, and its response
/// has the fields of its API version, each of its own type.
pub static DELETE_KEY_RESPONSE: &Rule = &Rule {
    id: "delete-key.response",
    level: Level::Must,
    statement: "A valid call of `b2_delete_key` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_key",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-key"),
    }],
    operations: &[Operation::DeleteKey],
    ..Rule::PLAIN
};

/// `delete-key.capability`, a must: `b2_delete_key` needs `deleteKeys`, and that is enough.
pub static DELETE_KEY_CAPABILITY: &Rule = &Rule {
    id: "delete-key.capability",
    level: Level::Must,
    statement: "`b2_delete_key` needs `deleteKeys`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_delete_key",
        url: Some("https://www.backblaze.com/apidocs/b2-delete-key"),
    }],
    operations: &[Operation::DeleteKey],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `delete-key.removed`, a must: The response is the deleted key. Listings no longer have
/// it, and still have the others.
pub static DELETE_KEY_REMOVED: &Rule = &Rule {
    id: "delete-key.removed",
    level: Level::Must,
    statement: "The response is the deleted key. Listings no longer have it, and still have the others.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
    ],
    operations: &[Operation::DeleteKey],
    ..Rule::PLAIN
};

/// `delete-key.unknown`, a should: Deleting a key that does not exist is refused.
pub static DELETE_KEY_UNKNOWN: &Rule = &Rule {
    id: "delete-key.unknown",
    level: Level::Should,
    statement: "Deleting a key that does not exist is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "There is no key to return.",
        url: None,
    }],
    operations: &[Operation::DeleteKey],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `delete-key.multi-bucket`, a must: Before v4, a key that was made with `bucketIds` cannot
/// be deleted.
pub static DELETE_KEY_MULTI_BUCKET: &Rule = &Rule {
    id: "delete-key.multi-bucket",
    level: Level::Must,
    statement: "Before v4, a key that was made with `bucketIds` cannot be deleted.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: API versions",
        url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
    }],
    operations: &[Operation::DeleteKey],
    versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
    since: Some(Date::new(2025, 4, 24)),
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
