// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_list_keys.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Date, Level, Operation, Rule};

/// `list-keys.response`, a must: A valid call of `b2_list_keys` succeeds, and its response
/// has the fields of its API version, each of its own type.
pub static LIST_KEYS_RESPONSE: &Rule = &Rule {
    id: "list-keys.response",
    level: Level::Must,
    statement: "A valid call of `b2_list_keys` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_keys",
        url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
    }],
    operations: &[Operation::ListKeys],
    ..Rule::PLAIN
};

/// `list-keys.capability`, a must: `b2_list_keys` needs `listKeys`, and that is enough.
pub static LIST_KEYS_CAPABILITY: &Rule = &Rule {
    id: "list-keys.capability",
    level: Level::Must,
    statement: "`b2_list_keys` needs `listKeys`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_keys",
        url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
    }],
    operations: &[Operation::ListKeys],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-keys.complete`, a must: Every key is listed once, as it was made, whatever the page
/// size.
pub static LIST_KEYS_COMPLETE: &Rule = &Rule {
    id: "list-keys.complete",
    level: Level::Must,
    statement: "Every key is listed once, as it was made, whatever the page size.",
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
    operations: &[Operation::ListKeys],
    ..Rule::PLAIN
};

/// `list-keys.page-size`, a must: A page has no more keys than `maxKeyCount`.
pub static LIST_KEYS_PAGE_SIZE: &Rule = &Rule {
    id: "list-keys.page-size",
    level: Level::Must,
    statement: "A page has no more keys than `maxKeyCount`.",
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
    operations: &[Operation::ListKeys],
    ..Rule::PLAIN
};

/// `list-keys.default-count`, a must: Without `maxKeyCount`, or with 0, a page has at most
/// 100 keys.
pub static LIST_KEYS_DEFAULT_COUNT: &Rule = &Rule {
    id: "list-keys.default-count",
    level: Level::Must,
    statement: "Without `maxKeyCount`, or with 0, a page has at most 100 keys.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_keys",
        url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
    }],
    operations: &[Operation::ListKeys],
    ..Rule::PLAIN
};

/// `list-keys.max-count`, a should: `maxKeyCount` is at most 10000.
pub static LIST_KEYS_MAX_COUNT: &Rule = &Rule {
    id: "list-keys.max-count",
    level: Level::Should,
    statement: "`maxKeyCount` is at most 10000.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_keys",
        url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
    }],
    operations: &[Operation::ListKeys],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `list-keys.start-inclusive`, a must: The key that `startApplicationKeyId` names is the
/// first of the page.
pub static LIST_KEYS_START_INCLUSIVE: &Rule = &Rule {
    id: "list-keys.start-inclusive",
    level: Level::Must,
    statement: "The key that `startApplicationKeyId` names is the first of the page.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "backblaze-labs/b2-sdk-typescript",
        url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
    }],
    operations: &[Operation::ListKeys],
    ..Rule::PLAIN
};

/// `list-keys.multi-bucket`, a must: Before v4, a listing leaves out the keys that were made
/// with `bucketIds`.
pub static LIST_KEYS_MULTI_BUCKET: &Rule = &Rule {
    id: "list-keys.multi-bucket",
    level: Level::Must,
    statement: "Before v4, a listing leaves out the keys that were made with `bucketIds`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: API versions",
        url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
    }],
    operations: &[Operation::ListKeys],
    versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
    since: Some(Date::new(2025, 4, 24)),
    ..Rule::PLAIN
};

/// `list-keys.every-kind`, a must: On v4, keys made on earlier versions are listed and
/// deleted too, and their bucket is in `bucketIds`.
pub static LIST_KEYS_EVERY_KIND: &Rule = &Rule {
    id: "list-keys.every-kind",
    level: Level::Must,
    statement: "On v4, keys made on earlier versions are listed and deleted too, and their bucket is in `bucketIds`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/terraform-provider-b2",
        url: Some("https://github.com/Backblaze/terraform-provider-b2"),
    }],
    operations: &[Operation::ListKeys],
    versions: &[ApiVersion::V4],
    ..Rule::PLAIN
};
