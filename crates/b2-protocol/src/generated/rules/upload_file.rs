// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_upload_file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `upload-file.response`, a must: A valid call of `b2_upload_file` succeeds, and its
/// response has the fields of its API version, each of its own type. It repeats the
/// request's `fileName`.
pub static UPLOAD_FILE_RESPONSE: &Rule = &Rule {
    id: "upload-file.response",
    level: Level::Must,
    statement: "A valid call of `b2_upload_file` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile],
    ..Rule::PLAIN
};

/// `upload-file.capability`, a must: An upload needs the token of a key with `writeFiles`.
pub static UPLOAD_FILE_CAPABILITY: &Rule = &Rule {
    id: "upload-file.capability",
    level: Level::Must,
    statement: "An upload needs the token of a key with `writeFiles`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    untested: Some(
        "Only a key with the capability can get an upload token, and keys never change.",
    ),
    ..Rule::PLAIN
};

/// `upload-file.stored`, a must: The bytes are stored as they came, even if there are none,
/// and the response gives their size and SHA-1.
pub static UPLOAD_FILE_STORED: &Rule = &Rule {
    id: "upload-file.stored",
    level: Level::Must,
    statement: "The bytes are stored as they came, even if there are none, and the response gives their size and SHA-1.",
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
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile],
    ..Rule::PLAIN
};

/// `upload-file.md5`, a must: `contentMd5`, where a server gives one, is the MD5 of the
/// content.
pub static UPLOAD_FILE_MD5: &Rule = &Rule {
    id: "upload-file.md5",
    level: Level::Must,
    statement: "`contentMd5`, where a server gives one, is the MD5 of the content.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile],
    ..Rule::PLAIN
};

/// `upload-file.new-version`, a must: Each upload adds a version with a new id, and the
/// older versions stay.
pub static UPLOAD_FILE_NEW_VERSION: &Rule = &Rule {
    id: "upload-file.new-version",
    level: Level::Must,
    statement: "Each upload adds a version with a new id, and the older versions stay.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file versions",
        url: Some("https://www.backblaze.com/b2/docs/file_versions.html"),
    }],
    operations: &[Operation::UploadFile],
    ..Rule::PLAIN
};

/// `upload-file.timestamp`, a must: `uploadTimestamp` is the time of the upload, in
/// milliseconds.
pub static UPLOAD_FILE_TIMESTAMP: &Rule = &Rule {
    id: "upload-file.timestamp",
    level: Level::Must,
    statement: "`uploadTimestamp` is the time of the upload, in milliseconds.",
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
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile],
    ..Rule::PLAIN
};

/// `upload-file.unverified`, a must: With `do_not_verify`, `contentSha1` is `unverified:`
/// and the digest of what arrived.
pub static UPLOAD_FILE_UNVERIFIED: &Rule = &Rule {
    id: "upload-file.unverified",
    level: Level::Must,
    statement: "With `do_not_verify`, `contentSha1` is `unverified:` and the digest of what arrived.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "rclone/rclone#3654",
            url: Some("https://github.com/rclone/rclone/issues/3654"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::UploadFile],
    ..Rule::PLAIN
};

/// `upload-file.forbidden-header`, a should: An upload has no `Content-Disposition`,
/// `Content-Encoding`, `Content-Language`, `Content-Location`, `Content-Range` or `Expires`
/// header.
pub static UPLOAD_FILE_FORBIDDEN_HEADER: &Rule = &Rule {
    id: "upload-file.forbidden-header",
    level: Level::Should,
    statement: "An upload has no `Content-Disposition`, `Content-Encoding`, `Content-Language`, `Content-Location`, `Content-Range` or `Expires` header.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `upload-file.deleted-bucket`, a should: An upload to a bucket that has been deleted is
/// refused.
pub static UPLOAD_FILE_DELETED_BUCKET: &Rule = &Rule {
    id: "upload-file.deleted-bucket",
    level: Level::Should,
    statement: "An upload to a bucket that has been deleted is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_bucket_id"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
