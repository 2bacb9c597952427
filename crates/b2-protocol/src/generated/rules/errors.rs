// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/errors.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Rule};

/// `error.body`, a must: An error's body is a JSON object with a numeric `status`, a `code`
/// and a `message`. Errors to HEAD have no body. A proxy may answer 408, 429 or 5xx with
/// anything, and other errors with an HTML page.
pub static ERROR_BODY: &Rule = &Rule {
    id: "error.body",
    level: Level::Must,
    statement: "An error's body is a JSON object with a numeric `status`, a `code` and a `message`. Errors to HEAD have no body. A proxy may answer 408, 429 or 5xx with anything, and other errors with an HTML page.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "fog/fog-backblaze#31",
            url: Some("https://github.com/fog/fog-backblaze/issues/31"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "kurin/blazer#34",
            url: Some("https://github.com/kurin/blazer/issues/34"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: introduction to the Native API",
            url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
        },
    ],
    ..Rule::PLAIN
};

/// `error.html`, a should: A 4xx other than 408 and 429 is not an HTML page. The proxy in
/// front of B2 can send one, but it gives a client no code.
pub static ERROR_HTML: &Rule = &Rule {
    id: "error.html",
    level: Level::Should,
    statement: "A 4xx other than 408 and 429 is not an HTML page. The proxy in front of B2 can send one, but it gives a client no code.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "fog/fog-backblaze#31",
            url: Some("https://github.com/fog/fog-backblaze/issues/31"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: introduction to the Native API",
            url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
        },
    ],
    ..Rule::PLAIN
};

/// `error.status`, a must: The `status` in an error's body is the status of the HTTP
/// response.
pub static ERROR_STATUS: &Rule = &Rule {
    id: "error.status",
    level: Level::Must,
    statement: "The `status` in an error's body is the status of the HTTP response.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: introduction to the Native API",
            url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
        },
    ],
    ..Rule::PLAIN
};

/// `error.code-status`, a should: A known error code comes with a status that B2 is known to
/// give it.
pub static ERROR_CODE_STATUS: &Rule = &Rule {
    id: "error.code-status",
    level: Level::Should,
    statement: "A known error code comes with a status that B2 is known to give it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    ..Rule::PLAIN
};

/// `error.retry-after`, a should: `Retry-After` is a whole number of seconds. A 429 or 503
/// may come without it.
pub static ERROR_RETRY_AFTER: &Rule = &Rule {
    id: "error.retry-after",
    level: Level::Should,
    statement: "`Retry-After` is a whole number of seconds. A 429 or 503 may come without it.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "rclone/rclone#3990",
            url: Some("https://github.com/rclone/rclone/issues/3990"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    untested: Some("A test cannot make a server busy without abusing it."),
    ..Rule::PLAIN
};

/// `error.next-action`, a should: A client logs in again after a bad or expired token, and
/// backs off after a 408, a 429, a 5xx or a lost connection. After any of these but a 429,
/// and after `auth_token_limit`, an upload gets a new URL instead. No other error is worth a
/// repeat.
pub static ERROR_NEXT_ACTION: &Rule = &Rule {
    id: "error.next-action",
    level: Level::Should,
    statement: "A client logs in again after a bad or expired token, and backs off after a 408, a 429, a 5xx or a lost connection. After any of these but a 429, and after `auth_token_limit`, an upload gets a new URL instead. No other error is worth a repeat.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: integration checklist",
            url: Some("https://www.backblaze.com/docs/cloud-storage-integration-checklist"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: introduction to the Native API",
            url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
    ],
    untested: Some("It is advice to clients."),
    ..Rule::PLAIN
};

/// `error.cap`, a must: A call beyond one of the account's caps is refused.
pub static ERROR_CAP: &Rule = &Rule {
    id: "error.cap",
    level: Level::Must,
    statement: "A call beyond one of the account's caps is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    refusal: Some(Refusal(&[
        Answer::Error(403, "cap_exceeded"),
        Answer::Error(403, "storage_cap_exceeded"),
        Answer::Error(403, "download_cap_exceeded"),
        Answer::Error(403, "transaction_cap_exceeded"),
    ])),
    untested: Some("Caps are set outside the API."),
    ..Rule::PLAIN
};
