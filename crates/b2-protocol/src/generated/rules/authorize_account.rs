// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_authorize_account.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Date, Level, Operation, Rule};

/// `authorize-account.response`, a must: A valid call of `b2_authorize_account` succeeds,
/// and its response has the fields of its API version, each of its own type.
pub static AUTHORIZE_ACCOUNT_RESPONSE: &Rule = &Rule {
    id: "authorize-account.response",
    level: Level::Must,
    statement: "A valid call of `b2_authorize_account` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_authorize_account",
        url: Some("https://www.backblaze.com/apidocs/b2-authorize-account"),
    }],
    operations: &[Operation::AuthorizeAccount],
    ..Rule::PLAIN
};

/// `authorize-account.post`, a must: Logging in works by POST, with an empty object as the
/// body, as well as by GET.
pub static AUTHORIZE_ACCOUNT_POST: &Rule = &Rule {
    id: "authorize-account.post",
    level: Level::Must,
    statement: "Logging in works by POST, with an empty object as the body, as well as by GET.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::AuthorizeAccount],
    ..Rule::PLAIN
};

/// `authorize-account.bad-credentials`, a must: An unknown key id or a wrong secret is
/// refused.
pub static AUTHORIZE_ACCOUNT_BAD_CREDENTIALS: &Rule = &Rule {
    id: "authorize-account.bad-credentials",
    level: Level::Must,
    statement: "An unknown key id or a wrong secret is refused.",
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
    operations: &[Operation::AuthorizeAccount],
    refusal: Some(Refusal(&[
        Answer::Error(401, "bad_auth_token"),
        Answer::Error(401, "unauthorized"),
    ])),
    ..Rule::PLAIN
};

/// `authorize-account.no-credentials`, a must: A log-in without well-formed Basic
/// credentials is refused.
pub static AUTHORIZE_ACCOUNT_NO_CREDENTIALS: &Rule = &Rule {
    id: "authorize-account.no-credentials",
    level: Level::Must,
    statement: "A log-in without well-formed Basic credentials is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_authorize_account",
        url: Some("https://www.backblaze.com/apidocs/b2-authorize-account"),
    }],
    operations: &[Operation::AuthorizeAccount],
    refusal: Some(Refusal(&[
        Answer::Error(401, "bad_auth_token"),
        Answer::AnyCode(401),
        Answer::AnyCode(400),
    ])),
    ..Rule::PLAIN
};

/// `authorize-account.account-id`, a must: The account's id can stand for the id of its
/// master key.
pub static AUTHORIZE_ACCOUNT_ACCOUNT_ID: &Rule = &Rule {
    id: "authorize-account.account-id",
    level: Level::Must,
    statement: "The account's id can stand for the id of its master key.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_authorize_account",
        url: Some("https://www.backblaze.com/apidocs/b2-authorize-account"),
    }],
    operations: &[Operation::AuthorizeAccount],
    untested: Some("The kit is not given the master key of a real account."),
    ..Rule::PLAIN
};

/// `authorize-account.scope`, a must: The response gives the key's own capabilities, buckets
/// and name prefix, with null for no restriction.
pub static AUTHORIZE_ACCOUNT_SCOPE: &Rule = &Rule {
    id: "authorize-account.scope",
    level: Level::Must,
    statement: "The response gives the key's own capabilities, buckets and name prefix, with null for no restriction.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "a v3 log-in of 2024 in rayoz12/rsvp-system",
            url: Some("https://github.com/rayoz12/rsvp-system"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_authorize_account",
            url: Some("https://www.backblaze.com/apidocs/b2-authorize-account"),
        },
    ],
    operations: &[Operation::AuthorizeAccount],
    ..Rule::PLAIN
};

/// `authorize-account.expiry`, a must: `applicationKeyExpirationTimestamp` is when the key
/// expires.
pub static AUTHORIZE_ACCOUNT_EXPIRY: &Rule = &Rule {
    id: "authorize-account.expiry",
    level: Level::Must,
    statement: "`applicationKeyExpirationTimestamp` is when the key expires.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_authorize_account",
        url: Some("https://www.backblaze.com/apidocs/b2-authorize-account"),
    }],
    operations: &[Operation::AuthorizeAccount],
    versions: &[ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `authorize-account.deleted-bucket`, a should: A key outlives its bucket. The bucket's id
/// stays in its scope, and the name becomes null.
pub static AUTHORIZE_ACCOUNT_DELETED_BUCKET: &Rule = &Rule {
    id: "authorize-account.deleted-bucket",
    level: Level::Should,
    statement: "A key outlives its bucket. The bucket's id stays in its scope, and the name becomes null.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::AuthorizeAccount],
    ..Rule::PLAIN
};

/// `authorize-account.multi-bucket-key`, a must: A key made on v4 with `bucketIds`, even
/// with just one, cannot log in on an earlier version.
pub static AUTHORIZE_ACCOUNT_MULTI_BUCKET_KEY: &Rule = &Rule {
    id: "authorize-account.multi-bucket-key",
    level: Level::Must,
    statement: "A key made on v4 with `bucketIds`, even with just one, cannot log in on an earlier version.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "restic/restic#5741",
            url: Some("https://github.com/restic/restic/issues/5741"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/terraform-provider-b2#129",
            url: Some("https://github.com/Backblaze/terraform-provider-b2/issues/129"),
        },
    ],
    operations: &[Operation::AuthorizeAccount],
    versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
    since: Some(Date::new(2025, 4, 24)),
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `authorize-account.key-across-versions`, a must: A key made before v4 logs in on v4, and
/// a key made on v4 without buckets logs in on v3.
pub static AUTHORIZE_ACCOUNT_KEY_ACROSS_VERSIONS: &Rule = &Rule {
    id: "authorize-account.key-across-versions",
    level: Level::Must,
    statement: "A key made before v4 logs in on v4, and a key made on v4 without buckets logs in on v3.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "s3ql/s3ql#443",
            url: Some("https://github.com/s3ql/s3ql/issues/443"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: API versions",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
        },
    ],
    operations: &[Operation::AuthorizeAccount],
    versions: &[ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `authorize-account.expired-key`, a must: A key that has expired cannot log in.
pub static AUTHORIZE_ACCOUNT_EXPIRED_KEY: &Rule = &Rule {
    id: "authorize-account.expired-key",
    level: Level::Must,
    statement: "A key that has expired cannot log in.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: application keys",
        url: Some("https://www.backblaze.com/docs/cloud-storage-create-and-manage-app-keys"),
    }],
    operations: &[Operation::AuthorizeAccount],
    refusal: Some(Refusal(&[Answer::Error(401, "bad_auth_token"), Answer::AnyCode(401)])),
    ..Rule::PLAIN
};

/// `authorize-account.deleted-key`, a should: A key that has been deleted cannot log in. B2
/// may take minutes to notice.
pub static AUTHORIZE_ACCOUNT_DELETED_KEY: &Rule = &Rule {
    id: "authorize-account.deleted-key",
    level: Level::Should,
    statement: "A key that has been deleted cannot log in. B2 may take minutes to notice.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: application keys",
        url: Some("https://www.backblaze.com/docs/cloud-storage-create-and-manage-app-keys"),
    }],
    operations: &[Operation::AuthorizeAccount],
    refusal: Some(Refusal(&[
        Answer::Error(401, "bad_auth_token"),
        Answer::AnyCode(401),
        Answer::Success,
    ])),
    ..Rule::PLAIN
};
