// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/operations/b2_list_unfinished_large_files.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Date, Level, Operation, Rule};

/// `list-unfinished-large-files.response`, a must: A valid call of
/// `b2_list_unfinished_large_files` succeeds, and its response has the fields of its API
/// version, each of its own type.
pub static LIST_UNFINISHED_LARGE_FILES_RESPONSE: &Rule = &Rule {
    id: "list-unfinished-large-files.response",
    level: Level::Must,
    statement: "A valid call of `b2_list_unfinished_large_files` succeeds, and its response has the fields of its API version, each of its own type.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.capability`, a must: `b2_list_unfinished_large_files` needs
/// `listFiles`, and that is enough.
pub static LIST_UNFINISHED_LARGE_FILES_CAPABILITY: &Rule = &Rule {
    id: "list-unfinished-large-files.capability",
    level: Level::Must,
    statement: "`b2_list_unfinished_large_files` needs `listFiles`, and that is enough.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.complete`, a must: Each unfinished file of the bucket is
/// listed once, with its type and info, even if several share a name. Finished, cancelled
/// and small files are not.
pub static LIST_UNFINISHED_LARGE_FILES_COMPLETE: &Rule = &Rule {
    id: "list-unfinished-large-files.complete",
    level: Level::Must,
    statement: "Each unfinished file of the bucket is listed once, with its type and info, even if several share a name. Finished, cancelled and small files are not.",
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
            source: "Backblaze: b2_list_unfinished_large_files",
            url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
        },
    ],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.order`, a must: Files that were started more than a second
/// apart are listed oldest first, whatever their names.
pub static LIST_UNFINISHED_LARGE_FILES_ORDER: &Rule = &Rule {
    id: "list-unfinished-large-files.order",
    level: Level::Must,
    statement: "Files that were started more than a second apart are listed oldest first, whatever their names.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_unfinished_large_files",
            url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
        },
    ],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.name-prefix`, a must: With `namePrefix`, just the files
/// whose names start with it are listed.
pub static LIST_UNFINISHED_LARGE_FILES_NAME_PREFIX: &Rule = &Rule {
    id: "list-unfinished-large-files.name-prefix",
    level: Level::Must,
    statement: "With `namePrefix`, just the files whose names start with it are listed.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    since: Some(Date::new(2018, 7, 26)),
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.start-inclusive`, a must: A page starts with the file that
/// `startFileId` names, or with the next if that one is gone.
pub static LIST_UNFINISHED_LARGE_FILES_START_INCLUSIVE: &Rule = &Rule {
    id: "list-unfinished-large-files.start-inclusive",
    level: Level::Must,
    statement: "A page starts with the file that `startFileId` names, or with the next if that one is gone.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_unfinished_large_files",
            url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
        },
    ],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.page-size`, a must: A page has no more files than
/// `maxFileCount`, which can be as high as 100.
pub static LIST_UNFINISHED_LARGE_FILES_PAGE_SIZE: &Rule = &Rule {
    id: "list-unfinished-large-files.page-size",
    level: Level::Must,
    statement: "A page has no more files than `maxFileCount`, which can be as high as 100.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.default-count`, a must: Without `maxFileCount`, a page has
/// at most 100 files.
pub static LIST_UNFINISHED_LARGE_FILES_DEFAULT_COUNT: &Rule = &Rule {
    id: "list-unfinished-large-files.default-count",
    level: Level::Must,
    statement: "Without `maxFileCount`, a page has at most 100 files.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.max-count`, a should: `maxFileCount` is at most 100. A
/// server may take more.
pub static LIST_UNFINISHED_LARGE_FILES_MAX_COUNT: &Rule = &Rule {
    id: "list-unfinished-large-files.max-count",
    level: Level::Should,
    statement: "`maxFileCount` is at most 100. A server may take more.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::AnyCode(400),
        Answer::Success,
    ])),
    ..Rule::PLAIN
};

/// `list-unfinished-large-files.paging`, a must: Following `nextFileId` until it is null
/// gives every file, with no gap and no repeat.
pub static LIST_UNFINISHED_LARGE_FILES_PAGING: &Rule = &Rule {
    id: "list-unfinished-large-files.paging",
    level: Level::Must,
    statement: "Following `nextFileId` until it is null gives every file, with no gap and no repeat.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_unfinished_large_files",
        url: Some("https://www.backblaze.com/apidocs/b2-list-unfinished-large-files"),
    }],
    operations: &[Operation::ListUnfinishedLargeFiles],
    ..Rule::PLAIN
};
