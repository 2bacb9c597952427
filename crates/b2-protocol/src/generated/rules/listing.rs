// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/listing.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Date, Level, Operation, Profile, Rule};

/// `listing.empty-prefix`, a must: An empty `prefix` lists everything.
pub static LISTING_EMPTY_PREFIX: &Rule = &Rule {
    id: "listing.empty-prefix",
    level: Level::Must,
    statement: "An empty `prefix` lists everything.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "yakovkhalinsky/backblaze-b2#20",
            url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/20"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    profiles: &[Profile::Current],
    ..Rule::PLAIN
};

/// `listing.empty-delimiter`, a must: An empty `delimiter` is refused.
pub static LISTING_EMPTY_DELIMITER: &Rule = &Rule {
    id: "listing.empty-delimiter",
    level: Level::Must,
    statement: "An empty `delimiter` is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "yakovkhalinsky/backblaze-b2#20",
        url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/20"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `listing.long-delimiter`, a should: A delimiter is one character.
pub static LISTING_LONG_DELIMITER: &Rule = &Rule {
    id: "listing.long-delimiter",
    level: Level::Should,
    statement: "A delimiter is one character.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "yakovkhalinsky/backblaze-b2#20",
        url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/20"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `listing.prefix-and-start`, a should: With both a prefix and a start, a listing begins at
/// the later of the two.
pub static LISTING_PREFIX_AND_START: &Rule = &Rule {
    id: "listing.prefix-and-start",
    level: Level::Should,
    statement: "With both a prefix and a start, a listing begins at the later of the two.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Each is documented with no exception for the other.",
        url: None,
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `listing.name-is-prefix`, a should: A file whose whole name is the prefix is listed as a
/// file, even if that name ends in the delimiter.
pub static LISTING_NAME_IS_PREFIX: &Rule = &Rule {
    id: "listing.name-is-prefix",
    level: Level::Should,
    statement: "A file whose whole name is the prefix is listed as a file, even if that name ends in the delimiter.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "No delimiter follows the prefix in its name.",
        url: None,
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    profiles: &[Profile::Current],
    ..Rule::PLAIN
};

/// `listing.restricted-prefix`, a must: A key with a name prefix can list only with a prefix
/// that starts with its own.
pub static LISTING_RESTRICTED_PREFIX: &Rule = &Rule {
    id: "listing.restricted-prefix",
    level: Level::Must,
    statement: "A key with a name prefix can list only with a prefix that starts with its own.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::ListUnfinishedLargeFiles,
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `listing.narrowed-to-key`, a must: On v1, a wider listing by a key with a name prefix
/// shows only the names under that prefix, unless it is refused.
pub static LISTING_NARROWED_TO_KEY: &Rule = &Rule {
    id: "listing.narrowed-to-key",
    level: Level::Must,
    statement: "On v1, a wider listing by a key with a name prefix shows only the names under that prefix, unless it is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::ListUnfinishedLargeFiles,
    ],
    versions: &[ApiVersion::V1],
    ..Rule::PLAIN
};

/// `listing.narrowed-not-refused`, a should: On v1, such a listing is narrowed and not
/// refused.
pub static LISTING_NARROWED_NOT_REFUSED: &Rule = &Rule {
    id: "listing.narrowed-not-refused",
    level: Level::Should,
    statement: "On v1, such a listing is narrowed and not refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::ListUnfinishedLargeFiles,
    ],
    versions: &[ApiVersion::V1],
    since: Some(Date::new(2018, 8, 9)),
    ..Rule::PLAIN
};

/// `listing.timeout`, a should: A listing that spends too long skipping entries fails in a
/// way that can be retried.
pub static LISTING_TIMEOUT: &Rule = &Rule {
    id: "listing.timeout",
    level: Level::Should,
    statement: "A listing that spends too long skipping entries fails in a way that can be retried.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    refusal: Some(Refusal(&[Answer::Error(503, "bad_request")])),
    untested: Some("It takes more hidden files than a test can make."),
    ..Rule::PLAIN
};

/// `listing.legacy-prefix-delimiter`, a must: A prefix does not start with the delimiter.
pub static LISTING_LEGACY_PREFIX_DELIMITER: &Rule = &Rule {
    id: "listing.legacy-prefix-delimiter",
    level: Level::Must,
    statement: "A prefix does not start with the delimiter.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `listing.legacy-empty-prefix`, a should: A prefix that is given is not empty. The same
/// page calls that the default, so a server may accept it.
pub static LISTING_LEGACY_EMPTY_PREFIX: &Rule = &Rule {
    id: "listing.legacy-empty-prefix",
    level: Level::Should,
    statement: "A prefix that is given is not empty. The same page calls that the default, so a server may accept it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Success])),
    ..Rule::PLAIN
};

/// `listing.legacy-delimiter`, a should: A delimiter is on a list that was never published.
/// Only `/` is known to be on it.
pub static LISTING_LEGACY_DELIMITER: &Rule = &Rule {
    id: "listing.legacy-delimiter",
    level: Level::Should,
    statement: "A delimiter is on a list that was never published. Only `/` is known to be on it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Success])),
    ..Rule::PLAIN
};

/// `listing.legacy-start-name`, a should: `startFileName` does not start with `/`, and has
/// no `//`, `\` or DEL.
pub static LISTING_LEGACY_START_NAME: &Rule = &Rule {
    id: "listing.legacy-start-name",
    level: Level::Should,
    statement: "`startFileName` does not start with `/`, and has no `//`, `\\` or DEL.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Success])),
    ..Rule::PLAIN
};
