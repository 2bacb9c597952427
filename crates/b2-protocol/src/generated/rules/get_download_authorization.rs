// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_get_download_authorization.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `get-download-authorization.response`, a must: A valid call of
/// `b2_get_download_authorization` succeeds, and its response has the fields of its API
/// version, each of its own type. It repeats the request's `fileNamePrefix`.
pub static GET_DOWNLOAD_AUTHORIZATION_RESPONSE: &Rule = &Rule {
    id: "get-download-authorization.response",
    level: Level::Must,
    statement: "A valid call of `b2_get_download_authorization` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileNamePrefix`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    ..Rule::PLAIN
};

/// `get-download-authorization.capability`, a must: `b2_get_download_authorization` needs
/// `shareFiles`, and that is enough.
pub static GET_DOWNLOAD_AUTHORIZATION_CAPABILITY: &Rule = &Rule {
    id: "get-download-authorization.capability",
    level: Level::Must,
    statement: "`b2_get_download_authorization` needs `shareFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `get-download-authorization.usable`, a must: The token, in the header or the query,
/// downloads by name the files that start with its prefix. A public bucket gives one too.
pub static GET_DOWNLOAD_AUTHORIZATION_USABLE: &Rule = &Rule {
    id: "get-download-authorization.usable",
    level: Level::Must,
    statement: "The token, in the header or the query, downloads by name the files that start with its prefix. A public bucket gives one too.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_get_download_authorization",
            url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
        },
    ],
    operations: &[Operation::GetDownloadAuthorization],
    ..Rule::PLAIN
};

/// `get-download-authorization.scope`, a must: The token reaches no other name and no other
/// bucket.
pub static GET_DOWNLOAD_AUTHORIZATION_SCOPE: &Rule = &Rule {
    id: "get-download-authorization.scope",
    level: Level::Must,
    statement: "The token reaches no other name and no other bucket.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `get-download-authorization.by-name-only`, a must: The token is good for nothing but
/// downloads by name.
pub static GET_DOWNLOAD_AUTHORIZATION_BY_NAME_ONLY: &Rule = &Rule {
    id: "get-download-authorization.by-name-only",
    level: Level::Must,
    statement: "The token is good for nothing but downloads by name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `get-download-authorization.duration`, a must: A token lasts from 1 to 604800 seconds.
pub static GET_DOWNLOAD_AUTHORIZATION_DURATION: &Rule = &Rule {
    id: "get-download-authorization.duration",
    level: Level::Must,
    statement: "A token lasts from 1 to 604800 seconds.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `get-download-authorization.expiry`, a must: The token is refused once its time is up.
pub static GET_DOWNLOAD_AUTHORIZATION_EXPIRY: &Rule = &Rule {
    id: "get-download-authorization.expiry",
    level: Level::Must,
    statement: "The token is refused once its time is up.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(401, "expired_auth_token"), Answer::AnyCode(401)])),
    ..Rule::PLAIN
};

/// `get-download-authorization.fixed-override`, a must: A download has to repeat exactly
/// each `b2…` value with which its token was made.
pub static GET_DOWNLOAD_AUTHORIZATION_FIXED_OVERRIDE: &Rule = &Rule {
    id: "get-download-authorization.fixed-override",
    level: Level::Must,
    statement: "A download has to repeat exactly each `b2…` value with which its token was made.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_download_authorization",
        url: Some("https://www.backblaze.com/apidocs/b2-get-download-authorization"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `get-download-authorization.added-disposition`, a should: A download cannot set
/// `b2ContentDisposition` if its token was made without it.
pub static GET_DOWNLOAD_AUTHORIZATION_ADDED_DISPOSITION: &Rule = &Rule {
    id: "get-download-authorization.added-disposition",
    level: Level::Should,
    statement: "A download cannot set `b2ContentDisposition` if its token was made without it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "kurin/blazer#52",
        url: Some("https://github.com/kurin/blazer/issues/52"),
    }],
    operations: &[Operation::GetDownloadAuthorization],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
