// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_list_file_versions.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `list-file-versions.response`, a must: A valid call of `b2_list_file_versions` succeeds,
/// and its response has the fields of its API version, each of its own type.
pub static LIST_FILE_VERSIONS_RESPONSE: &Rule = &Rule {
    id: "list-file-versions.response",
    level: Level::Must,
    statement: "A valid call of `b2_list_file_versions` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.capability`, a must: `b2_list_file_versions` needs `listFiles`, and
/// that is enough.
pub static LIST_FILE_VERSIONS_CAPABILITY: &Rule = &Rule {
    id: "list-file-versions.capability",
    level: Level::Must,
    statement: "`b2_list_file_versions` needs `listFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-file-versions.complete`, a must: Every version and hide marker of the bucket is
/// listed once, as it was stored.
pub static LIST_FILE_VERSIONS_COMPLETE: &Rule = &Rule {
    id: "list-file-versions.complete",
    level: Level::Must,
    statement: "Every version and hide marker of the bucket is listed once, as it was stored.",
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
            source: "Backblaze: b2_list_file_versions",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
        },
    ],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.unfinished`, a must: An unfinished large file is listed with the
/// action `start` and a length of 0, whatever parts it has.
pub static LIST_FILE_VERSIONS_UNFINISHED: &Rule = &Rule {
    id: "list-file-versions.unfinished",
    level: Level::Must,
    statement: "An unfinished large file is listed with the action `start` and a length of 0, whatever parts it has.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_versions",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
        },
    ],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.order`, a must: Entries are in order of their names' bytes.
/// Characters above U+FFFF may sort as in UTF-16.
pub static LIST_FILE_VERSIONS_ORDER: &Rule = &Rule {
    id: "list-file-versions.order",
    level: Level::Must,
    statement: "Entries are in order of their names' bytes. Characters above U+FFFF may sort as in UTF-16.",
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_versions",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
        },
    ],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.newest-first`, a must: Versions of one name that are more than a
/// second apart are listed newest first.
pub static LIST_FILE_VERSIONS_NEWEST_FIRST: &Rule = &Rule {
    id: "list-file-versions.newest-first",
    level: Level::Must,
    statement: "Versions of one name that are more than a second apart are listed newest first.",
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
            source: "Backblaze: b2_list_file_versions",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
        },
    ],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.start-inclusive`, a must: With `startFileName` alone, a page starts
/// at the newest version of that name, or of the next.
pub static LIST_FILE_VERSIONS_START_INCLUSIVE: &Rule = &Rule {
    id: "list-file-versions.start-inclusive",
    level: Level::Must,
    statement: "With `startFileName` alone, a page starts at the newest version of that name, or of the next.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.start-pair`, a must: With `startFileId` too, a page starts at that
/// version, or where it was if it has been deleted.
pub static LIST_FILE_VERSIONS_START_PAIR: &Rule = &Rule {
    id: "list-file-versions.start-pair",
    level: Level::Must,
    statement: "With `startFileId` too, a page starts at that version, or where it was if it has been deleted.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.start-id-needs-name`, a must: `startFileId` needs `startFileName`.
pub static LIST_FILE_VERSIONS_START_ID_NEEDS_NAME: &Rule = &Rule {
    id: "list-file-versions.start-id-needs-name",
    level: Level::Must,
    statement: "`startFileId` needs `startFileName`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    refusal: Some(Refusal(&[
        Answer::Error(400, "invalid_file_id"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `list-file-versions.malformed-start-id`, a must: A malformed `startFileId` is refused.
pub static LIST_FILE_VERSIONS_MALFORMED_START_ID: &Rule = &Rule {
    id: "list-file-versions.malformed-start-id",
    level: Level::Must,
    statement: "A malformed `startFileId` is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    refusal: Some(Refusal(&[
        Answer::Error(400, "invalid_file_id"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `list-file-versions.page-size`, a must: A page has no more entries than `maxFileCount`. A
/// folder counts as one.
pub static LIST_FILE_VERSIONS_PAGE_SIZE: &Rule = &Rule {
    id: "list-file-versions.page-size",
    level: Level::Must,
    statement: "A page has no more entries than `maxFileCount`. A folder counts as one.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.default-count`, a must: Without `maxFileCount`, or with 0, the page
/// size is 100.
pub static LIST_FILE_VERSIONS_DEFAULT_COUNT: &Rule = &Rule {
    id: "list-file-versions.default-count",
    level: Level::Must,
    statement: "Without `maxFileCount`, or with 0, the page size is 100.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.max-count`, a must: `maxFileCount` can be as high as 10000, and no
/// higher.
pub static LIST_FILE_VERSIONS_MAX_COUNT: &Rule = &Rule {
    id: "list-file-versions.max-count",
    level: Level::Must,
    statement: "`maxFileCount` can be as high as 10000, and no higher.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    refusal: Some(Refusal(&[Answer::Error(400, "out_of_range"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `list-file-versions.paging`, a must: Following `nextFileName` and `nextFileId` until both
/// are null gives every entry, with no gap and no repeat, even where a page ends among the
/// versions of one name.
pub static LIST_FILE_VERSIONS_PAGING: &Rule = &Rule {
    id: "list-file-versions.paging",
    level: Level::Must,
    statement: "Following `nextFileName` and `nextFileId` until both are null gives every entry, with no gap and no repeat, even where a page ends among the versions of one name.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.prefix`, a must: With `prefix`, just the versions whose names start
/// with that literal text are listed.
pub static LIST_FILE_VERSIONS_PREFIX: &Rule = &Rule {
    id: "list-file-versions.prefix",
    level: Level::Must,
    statement: "With `prefix`, just the versions whose names start with that literal text are listed.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.delimiter`, a must: With `delimiter`, names become folders as in
/// `b2_list_file_names`. Without it there are no folders.
pub static LIST_FILE_VERSIONS_DELIMITER: &Rule = &Rule {
    id: "list-file-versions.delimiter",
    level: Level::Must,
    statement: "With `delimiter`, names become folders as in `b2_list_file_names`. Without it there are no folders.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_versions",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-versions"),
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `list-file-versions.hidden-folder`, a should: A folder that holds only hidden or
/// unfinished files is listed.
pub static LIST_FILE_VERSIONS_HIDDEN_FOLDER: &Rule = &Rule {
    id: "list-file-versions.hidden-folder",
    level: Level::Should,
    statement: "A folder that holds only hidden or unfinished files is listed.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "This listing shows such files.",
        url: None,
    }],
    operations: &[Operation::ListFileVersions],
    ..Rule::PLAIN
};
