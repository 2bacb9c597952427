// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_finish_large_file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `finish-large-file.response`, a must: A valid call of `b2_finish_large_file` succeeds,
/// and its response has the fields of its API version, each of its own type. It repeats the
/// request's `fileId`.
pub static FINISH_LARGE_FILE_RESPONSE: &Rule = &Rule {
    id: "finish-large-file.response",
    level: Level::Must,
    statement: "A valid call of `b2_finish_large_file` succeeds, and its response has the fields of its API version, each of its own type. It repeats the request's `fileId`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_finish_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
    }],
    operations: &[Operation::FinishLargeFile],
    ..Rule::PLAIN
};

/// `finish-large-file.capability`, a must: `b2_finish_large_file` needs `writeFiles`, and
/// that is enough.
pub static FINISH_LARGE_FILE_CAPABILITY: &Rule = &Rule {
    id: "finish-large-file.capability",
    level: Level::Must,
    statement: "`b2_finish_large_file` needs `writeFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_finish_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
    }],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `finish-large-file.joined`, a must: The file is its parts in order of number, and is
/// stored and listed with their total size and its own type and info.
pub static FINISH_LARGE_FILE_JOINED: &Rule = &Rule {
    id: "finish-large-file.joined",
    level: Level::Must,
    statement: "The file is its parts in order of number, and is stored and listed with their total size and its own type and info.",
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
            source: "Backblaze: b2_finish_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
        },
    ],
    operations: &[Operation::FinishLargeFile],
    ..Rule::PLAIN
};

/// `finish-large-file.no-digest`, a must: The response has `none` as `contentSha1`, and no
/// MD5.
pub static FINISH_LARGE_FILE_NO_DIGEST: &Rule = &Rule {
    id: "finish-large-file.no-digest",
    level: Level::Must,
    statement: "The response has `none` as `contentSha1`, and no MD5.",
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
            source: "Backblaze: b2_finish_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
        },
    ],
    operations: &[Operation::FinishLargeFile],
    ..Rule::PLAIN
};

/// `finish-large-file.keeps-start`, a must: The finished file keeps the id and the
/// `uploadTimestamp` of its start.
pub static FINISH_LARGE_FILE_KEEPS_START: &Rule = &Rule {
    id: "finish-large-file.keeps-start",
    level: Level::Must,
    statement: "The finished file keeps the id and the `uploadTimestamp` of its start.",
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
    ],
    operations: &[Operation::FinishLargeFile],
    ..Rule::PLAIN
};

/// `finish-large-file.part-count`, a must: A large file has at least 2 parts, and at most
/// 10000.
pub static FINISH_LARGE_FILE_PART_COUNT: &Rule = &Rule {
    id: "finish-large-file.part-count",
    level: Level::Must,
    statement: "A large file has at least 2 parts, and at most 10000.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "rclone/rclone#7412",
            url: Some("https://github.com/rclone/rclone/issues/7412"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `finish-large-file.small-part`, a must: Every part but the last has at least
/// `absoluteMinimumPartSize` bytes. Exactly that many will do.
pub static FINISH_LARGE_FILE_SMALL_PART: &Rule = &Rule {
    id: "finish-large-file.small-part",
    level: Level::Must,
    statement: "Every part but the last has at least `absoluteMinimumPartSize` bytes. Exactly that many will do.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "responses in the tests of synapticloop/backblaze-b2-java-api",
            url: Some("https://github.com/synapticloop/backblaze-b2-java-api"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: large files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-large-files"),
        },
    ],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `finish-large-file.missing-part`, a must: A finish that lists a part which was never
/// stored is refused.
pub static FINISH_LARGE_FILE_MISSING_PART: &Rule = &Rule {
    id: "finish-large-file.missing-part",
    level: Level::Must,
    statement: "A finish that lists a part which was never stored is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: large files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-large-files"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[
        Answer::Error(400, "missing_part"),
        Answer::Error(400, "bad_request"),
        Answer::Error(400, "part_sha1_mismatch"),
        Answer::Error(400, "bad_bucket_id"),
    ])),
    ..Rule::PLAIN
};

/// `finish-large-file.digest-mismatch`, a must: A finish with a digest that is not the
/// stored part's is refused.
pub static FINISH_LARGE_FILE_DIGEST_MISMATCH: &Rule = &Rule {
    id: "finish-large-file.digest-mismatch",
    level: Level::Must,
    statement: "A finish with a digest that is not the stored part's is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_finish_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[
        Answer::Error(400, "part_sha1_mismatch"),
        Answer::Error(400, "bad_request"),
        Answer::Error(400, "missing_part"),
        Answer::Error(400, "bad_bucket_id"),
    ])),
    ..Rule::PLAIN
};

/// `finish-large-file.extra-part`, a should: A finish that lists fewer parts than are stored
/// is refused.
pub static FINISH_LARGE_FILE_EXTRA_PART: &Rule = &Rule {
    id: "finish-large-file.extra-part",
    level: Level::Should,
    statement: "A finish that lists fewer parts than are stored is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The TypeScript SDK's simulator refuses it.",
        url: None,
    }],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::AnyCode(400),
        Answer::Success,
    ])),
    ..Rule::PLAIN
};

/// `finish-large-file.stays-open`, a must: After a refused finish the file is still
/// unfinished, and keeps its parts.
pub static FINISH_LARGE_FILE_STAYS_OPEN: &Rule = &Rule {
    id: "finish-large-file.stays-open",
    level: Level::Must,
    statement: "After a refused finish the file is still unfinished, and keeps its parts.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::FinishLargeFile],
    ..Rule::PLAIN
};

/// `finish-large-file.twice`, a must: A file that has been finished cannot be finished
/// again.
pub static FINISH_LARGE_FILE_TWICE: &Rule = &Rule {
    id: "finish-large-file.twice",
    level: Level::Must,
    statement: "A file that has been finished cannot be finished again.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_finish_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
    }],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `finish-large-file.cancelled`, a must: A file that has been cancelled cannot be finished.
pub static FINISH_LARGE_FILE_CANCELLED: &Rule = &Rule {
    id: "finish-large-file.cancelled",
    level: Level::Must,
    statement: "A file that has been cancelled cannot be finished.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_finish_large_file",
        url: Some("https://www.backblaze.com/apidocs/b2-finish-large-file"),
    }],
    operations: &[Operation::FinishLargeFile],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};
