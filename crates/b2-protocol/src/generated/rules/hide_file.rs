// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_hide_file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `hide-file.response`, a must: A valid call of `b2_hide_file` succeeds, and its response
/// has the fields of its API version, each of its own type. It repeats the request's
/// `fileName`.
pub static HIDE_FILE_RESPONSE: &Rule = &Rule {
    id: "hide-file.response",
    level: Level::Must,
    statement: "A valid call of `b2_hide_file` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_hide_file",
        url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
    }],
    operations: &[Operation::HideFile],
    ..Rule::PLAIN
};

/// `hide-file.capability`, a must: `b2_hide_file` needs `writeFiles`, and that is enough.
pub static HIDE_FILE_CAPABILITY: &Rule = &Rule {
    id: "hide-file.capability",
    level: Level::Must,
    statement: "`b2_hide_file` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_hide_file",
        url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
    }],
    operations: &[Operation::HideFile],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `hide-file.marker`, a must: The marker becomes the name's newest version, with an id of
/// its own. The older versions stay.
pub static HIDE_FILE_MARKER: &Rule = &Rule {
    id: "hide-file.marker",
    level: Level::Must,
    statement: "The marker becomes the name's newest version, with an id of its own. The older versions stay.",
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
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file versions",
            url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
        },
    ],
    operations: &[Operation::HideFile],
    ..Rule::PLAIN
};

/// `hide-file.upload-again`, a must: A later upload brings a hidden name back, and the
/// marker stays among its versions.
pub static HIDE_FILE_UPLOAD_AGAIN: &Rule = &Rule {
    id: "hide-file.upload-again",
    level: Level::Must,
    statement: "A later upload brings a hidden name back, and the marker stays among its versions.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file versions",
            url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
        },
    ],
    operations: &[Operation::HideFile],
    ..Rule::PLAIN
};

/// `hide-file.locked`, a must: A name can be hidden while its version is under retention.
pub static HIDE_FILE_LOCKED: &Rule = &Rule {
    id: "hide-file.locked",
    level: Level::Must,
    statement: "A name can be hidden while its version is under retention.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::HideFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `hide-file.no-such-file`, a should: A name that has no versions cannot be hidden.
pub static HIDE_FILE_NO_SUCH_FILE: &Rule = &Rule {
    id: "hide-file.no-such-file",
    level: Level::Should,
    statement: "A name that has no versions cannot be hidden.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_hide_file",
            url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::HideFile],
    refusal: Some(Refusal(&[Answer::Error(400, "no_such_file")])),
    ..Rule::PLAIN
};

/// `hide-file.missing-name-code`, a must: A server that will not hide a missing name answers
/// with this call's own code, and not with that of a download or a delete.
pub static HIDE_FILE_MISSING_NAME_CODE: &Rule = &Rule {
    id: "hide-file.missing-name-code",
    level: Level::Must,
    statement: "A server that will not hide a missing name answers with this call's own code, and not with that of a download or a delete.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_hide_file",
            url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::HideFile],
    refusal: Some(Refusal(&[Answer::Error(400, "no_such_file"), Answer::Success])),
    ..Rule::PLAIN
};

/// `hide-file.already-hidden`, a should: A hidden name cannot be hidden again.
pub static HIDE_FILE_ALREADY_HIDDEN: &Rule = &Rule {
    id: "hide-file.already-hidden",
    level: Level::Should,
    statement: "A hidden name cannot be hidden again.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_hide_file",
            url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::HideFile],
    refusal: Some(Refusal(&[Answer::Error(400, "already_hidden")])),
    ..Rule::PLAIN
};
