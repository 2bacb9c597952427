//! What one history is about. Each leaves much out, so that what is left piles up.

use std::ops::RangeInclusive;

use b2_protocol::{ApiVersion, Operation};

/// What a server has on one version.
#[derive(Clone)]
pub(crate) struct Abilities {
    pub(crate) version: ApiVersion,
    pub(crate) operations: Vec<Operation>,
    pub(crate) has_locks: bool,
    pub(crate) has_keys: bool,
    /// Its minimum, in bytes.
    pub(crate) part_size: u64,
}

impl Abilities {
    pub(crate) fn has(&self, operation: Operation) -> bool {
        let url = match operation {
            Operation::UploadFile => Operation::GetUploadUrl,
            Operation::UploadPart => Operation::GetUploadPartUrl,
            other => other,
        };
        self.operations.contains(&operation) && self.operations.contains(&url)
    }

    pub(super) fn allow(&self, theme: &Theme) -> bool {
        use Operation::{
            AuthorizeAccount, CreateKey, DeleteFileVersion, DeleteKey, UpdateFileLegalHold,
        };
        // Without these, what it makes could not be removed.
        let has_all = |needed: &[Operation]| needed.iter().all(|it| self.has(*it));
        let locks = self.has_locks
            && self.version != ApiVersion::V1
            && has_all(&[UpdateFileLegalHold, DeleteFileVersion]);
        let keys = self.has_keys && has_all(&[CreateKey, AuthorizeAccount, DeleteKey]);
        (locks || !theme.has_locks) && (keys || !theme.has_keys)
    }
}

#[derive(Clone)]
pub(super) struct Theme {
    pub(super) about: &'static str,
    pub(super) names: RangeInclusive<usize>,
    /// How often each change is drawn.
    pub(super) changes: &'static [(Operation, usize)],
    pub(super) has_locks: bool,
    pub(super) has_keys: bool,
    /// Whether it sees to it that large files get finished.
    pub(super) has_large_parts: bool,
}

use Operation::{
    CancelLargeFile as Cancel, CopyFile as Copy, CopyPart, DeleteFileVersion as Delete,
    FinishLargeFile as Finish, HideFile as Hide, StartLargeFile as Start,
    UpdateFileLegalHold as Hold, UpdateFileRetention as Retain, UploadFile as Upload,
    UploadPart as Part,
};

const VERSIONS: Theme = Theme {
    about: "the versions and markers of a name or two",
    names: 1..=2,
    changes: &[(Upload, 5), (Hide, 5), (Delete, 3), (Copy, 1)],
    has_locks: false,
    has_keys: false,
    has_large_parts: false,
};
const FOLDERS: Theme = Theme {
    about: "names that nest",
    names: 4..=8,
    changes: &[(Upload, 8), (Hide, 4), (Delete, 1), (Copy, 2), (Start, 1)],
    ..VERSIONS
};
const COPIES: Theme = Theme {
    about: "copies",
    names: 2..=4,
    changes: &[(Upload, 2), (Copy, 7), (Hide, 2), (Delete, 2)],
    ..VERSIONS
};
const PARTS: Theme = Theme {
    about: "unfinished files and their parts",
    names: 1..=3,
    changes: &[
        (Start, 1),
        (Part, 12),
        (CopyPart, 4),
        (Upload, 1),
        (Cancel, 1),
        (Delete, 1),
        (Finish, 1),
    ],
    ..VERSIONS
};
const UNFINISHED: Theme = Theme {
    about: "unfinished files among others",
    names: 2..=4,
    changes: &[(Start, 6), (Cancel, 3), (Upload, 3), (Hide, 2), (Delete, 2), (Part, 1)],
    ..VERSIONS
};
const LARGE: Theme = Theme {
    about: "large files",
    names: 1..=3,
    changes: &[
        (Part, 4),
        (CopyPart, 2),
        (Copy, 3),
        (Upload, 2),
        (Hide, 2),
        (Delete, 1),
        (Finish, 1),
        (Start, 1),
        (Cancel, 1),
    ],
    has_large_parts: true,
    ..VERSIONS
};
const LOCKS: Theme = Theme {
    about: "holds and retentions",
    names: 1..=2,
    changes: &[(Upload, 2), (Hold, 8), (Retain, 8), (Delete, 5), (Copy, 1), (Hide, 1)],
    has_locks: true,
    ..VERSIONS
};
const KEYS: Theme = Theme {
    about: "a key with a name prefix",
    names: 3..=5,
    changes: &[(Upload, 5), (Hide, 3), (Delete, 2), (Copy, 4), (Start, 2), (Cancel, 1)],
    has_keys: true,
    ..VERSIONS
};
const LOCKS_AND_KEYS: Theme = Theme {
    about: "locks, and a key that may not read them",
    names: 1..=1,
    has_keys: true,
    ..LOCKS
};
const ALL: Theme = Theme {
    about: "everything at once",
    names: 2..=4,
    changes: &[
        (Upload, 4),
        (Hide, 3),
        (Delete, 3),
        (Copy, 3),
        (Start, 1),
        (Part, 2),
        (CopyPart, 1),
        (Cancel, 1),
        (Finish, 1),
        (Hold, 1),
        (Retain, 1),
    ],
    has_locks: true,
    has_keys: true,
    has_large_parts: true,
};

/// Taken in turn. Their number is prime, so that each meets every API version.
pub(super) static THEMES: [Theme; 17] = [
    VERSIONS,
    FOLDERS,
    COPIES,
    LARGE,
    PARTS,
    LOCKS,
    KEYS,
    UNFINISHED,
    VERSIONS,
    LOCKS_AND_KEYS,
    FOLDERS,
    LARGE,
    PARTS,
    COPIES,
    LOCKS,
    VERSIONS,
    ALL,
];
