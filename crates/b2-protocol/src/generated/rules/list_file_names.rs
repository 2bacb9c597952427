// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_list_file_names.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `list-file-names.response`, a must: A valid call of `b2_list_file_names` succeeds, and
/// its response has the fields of its API version, each of its own type.
pub static LIST_FILE_NAMES_RESPONSE: &Rule = &Rule {
    id: "list-file-names.response",
    level: Level::Must,
    statement: "A valid call of `b2_list_file_names` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.capability`, a must: `b2_list_file_names` needs `listFiles`, and that is
/// enough.
pub static LIST_FILE_NAMES_CAPABILITY: &Rule = &Rule {
    id: "list-file-names.capability",
    level: Level::Must,
    statement: "`b2_list_file_names` needs `listFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-file-names.complete`, a must: Every visible file of the bucket is listed as it was
/// stored, and no other bucket's.
pub static LIST_FILE_NAMES_COMPLETE: &Rule = &Rule {
    id: "list-file-names.complete",
    level: Level::Must,
    statement: "Every visible file of the bucket is listed as it was stored, and no other bucket's.",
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
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.order`, a must: Entries are in order of their names' bytes, folders
/// among the files. Characters above U+FFFF may sort as in UTF-16.
pub static LIST_FILE_NAMES_ORDER: &Rule = &Rule {
    id: "list-file-names.order",
    level: Level::Must,
    statement: "Entries are in order of their names' bytes, folders among the files. Characters above U+FFFF may sort as in UTF-16.",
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
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.newest`, a must: Each name is listed once, as its newest version.
pub static LIST_FILE_NAMES_NEWEST: &Rule = &Rule {
    id: "list-file-names.newest",
    level: Level::Must,
    statement: "Each name is listed once, as its newest version.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.hidden`, a must: A name is not listed while a hide marker lies on top of
/// its versions.
pub static LIST_FILE_NAMES_HIDDEN: &Rule = &Rule {
    id: "list-file-names.hidden",
    level: Level::Must,
    statement: "A name is not listed while a hide marker lies on top of its versions.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.unfinished`, a must: Unfinished large files are left out.
pub static LIST_FILE_NAMES_UNFINISHED: &Rule = &Rule {
    id: "list-file-names.unfinished",
    level: Level::Must,
    statement: "Unfinished large files are left out.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.under-unfinished`, a should: A name stays listed while a large file of
/// that name is unfinished.
pub static LIST_FILE_NAMES_UNDER_UNFINISHED: &Rule = &Rule {
    id: "list-file-names.under-unfinished",
    level: Level::Should,
    statement: "A name stays listed while a large file of that name is unfinished.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "An unfinished file is not yet a version that can be read.",
        url: None,
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.start-inclusive`, a must: A page starts at `startFileName`, or at the
/// next name after it.
pub static LIST_FILE_NAMES_START_INCLUSIVE: &Rule = &Rule {
    id: "list-file-names.start-inclusive",
    level: Level::Must,
    statement: "A page starts at `startFileName`, or at the next name after it.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.page-size`, a must: A page has no more entries than `maxFileCount`. A
/// folder counts as one.
pub static LIST_FILE_NAMES_PAGE_SIZE: &Rule = &Rule {
    id: "list-file-names.page-size",
    level: Level::Must,
    statement: "A page has no more entries than `maxFileCount`. A folder counts as one.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.default-count`, a must: Without `maxFileCount`, or with 0, the page size
/// is 100.
pub static LIST_FILE_NAMES_DEFAULT_COUNT: &Rule = &Rule {
    id: "list-file-names.default-count",
    level: Level::Must,
    statement: "Without `maxFileCount`, or with 0, the page size is 100.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.max-count`, a must: `maxFileCount` can be as high as 10000, and no
/// higher.
pub static LIST_FILE_NAMES_MAX_COUNT: &Rule = &Rule {
    id: "list-file-names.max-count",
    level: Level::Must,
    statement: "`maxFileCount` can be as high as 10000, and no higher.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    refusal: Some(Refusal(&[Answer::Error(400, "out_of_range"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `list-file-names.paging`, a must: Following `nextFileName` until it is null gives every
/// entry, with no gap and no repeat. A page may be short, and the cursor need not be a
/// file's name.
pub static LIST_FILE_NAMES_PAGING: &Rule = &Rule {
    id: "list-file-names.paging",
    level: Level::Must,
    statement: "Following `nextFileName` until it is null gives every entry, with no gap and no repeat. A page may be short, and the cursor need not be a file's name.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 responses of 2019 in the Python SDK's quick start",
            url: Some(
                "https://github.com/Backblaze/b2-sdk-python/blob/HEAD/doc/source/quick_start.rst",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.prefix`, a must: With `prefix`, just the names that start with that
/// literal text are listed.
pub static LIST_FILE_NAMES_PREFIX: &Rule = &Rule {
    id: "list-file-names.prefix",
    level: Level::Must,
    statement: "With `prefix`, just the names that start with that literal text are listed.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.delimiter`, a must: With `delimiter`, all names that have it after the
/// prefix and agree up to there become one folder, named up to and with the delimiter.
/// Without it there are no folders.
pub static LIST_FILE_NAMES_DELIMITER: &Rule = &Rule {
    id: "list-file-names.delimiter",
    level: Level::Must,
    statement: "With `delimiter`, all names that have it after the prefix and agree up to there become one folder, named up to and with the delimiter. Without it there are no folders.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "iterate-ch/cyberduck#14768",
            url: Some("https://github.com/iterate-ch/cyberduck/issues/14768"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};

/// `list-file-names.hidden-folder`, a must: A folder is listed only if it holds a visible
/// file.
pub static LIST_FILE_NAMES_HIDDEN_FOLDER: &Rule = &Rule {
    id: "list-file-names.hidden-folder",
    level: Level::Must,
    statement: "A folder is listed only if it holds a visible file.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "iterate-ch/cyberduck#14768",
        url: Some("https://github.com/iterate-ch/cyberduck/issues/14768"),
    }],
    operations: &[Operation::ListFileNames],
    ..Rule::PLAIN
};
