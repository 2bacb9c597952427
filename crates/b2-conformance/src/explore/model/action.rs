//! What a history is made of: changes to a bucket, and looks at it.

use b2_protocol::Operation;

use super::content::{Body, Span};
use super::query::{Label, Name, Query, Start};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct History {
    /// Whether its bucket has Object Lock.
    pub(crate) has_locks: bool,
    /// Whether one upload URL serves all its files, and one all the parts of each large file.
    pub(crate) keeps_urls: bool,
    pub(crate) actions: Vec<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Action {
    pub(crate) label: Label,
    /// The name prefix of the key that makes the call, if that is not the run's key.
    pub(crate) by: Option<Name>,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Change(Change),
    Look(Look),
    /// Lets over a second pass, after which the order by time is defined.
    Wait,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Change {
    Upload {
        name: Name,
        body: Body,
        meta: Meta,
        lock: Lock,
        checksum: Checksum,
    },
    /// With `meta`, that replaces the source's.
    Copy {
        source: Label,
        name: Name,
        span: Option<Span>,
        meta: Option<Meta>,
        lock: Lock,
    },
    Hide {
        name: Name,
    },
    Delete {
        entry: Label,
        bypass: bool,
    },
    Start {
        name: Name,
        meta: Meta,
        lock: Lock,
    },
    Part {
        file: Label,
        number: u16,
        body: Body,
        checksum: Checksum,
    },
    CopyPart {
        file: Label,
        number: u16,
        source: Label,
        span: Option<Span>,
    },
    /// With `is_stale`, it lists the digest that a part had before it was replaced.
    Finish {
        file: Label,
        is_stale: bool,
    },
    Cancel {
        file: Label,
    },
    Hold {
        entry: Label,
        is_on: bool,
    },
    Retain {
        entry: Label,
        term: Option<Term>,
        bypass: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Look {
    Names(Query),
    Versions(Query),
    Unfinished(Query),
    Parts { file: Label, start: Option<u16>, page: Option<u8> },
    PartUrl { file: Label },
    Info { entry: Label },
    ById { entry: Label, fetch: Fetch },
    ByName { name: Name, fetch: Fetch },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fetch {
    Whole,
    Head,
    Range(Span),
}

/// A content type and file info.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Meta {
    pub(crate) content_type: &'static str,
    pub(crate) info: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Lock {
    pub(crate) hold: Option<bool>,
    pub(crate) term: Option<Term>,
}

/// The end of a governance retention, in minutes after the earliest that a history uses.
pub(crate) type Term = u8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Checksum {
    Right,
    Unverified,
    Wrong,
}

impl Meta {
    pub(crate) const PLAIN: Self = Self { content_type: "text/plain", info: &[] };
    pub(crate) const LABELLED: Self = Self { content_type: "text/csv", info: &[("draft", "1")] };
    /// An ordinary value is one digit, which a header can spell in only two ways.
    pub(crate) const ALL: [Self; 5] = [
        Self::PLAIN,
        Self::LABELLED,
        Self { content_type: "image/png", info: &[("draft", "2"), ("owner", "7")] },
        Self { content_type: "text/html", info: &[] },
        Self { content_type: "text/plain", info: &[("b2-content-language", "en"), ("owner", "8")] },
    ];
}

impl Lock {
    pub(crate) const NONE: Self = Self { hold: None, term: None };
}

impl Action {
    pub(crate) fn operation(&self) -> Option<Operation> {
        Some(match self.kind {
            Kind::Change(Change::Upload { .. }) => Operation::UploadFile,
            Kind::Change(Change::Copy { .. }) => Operation::CopyFile,
            Kind::Change(Change::Hide { .. }) => Operation::HideFile,
            Kind::Change(Change::Delete { .. }) => Operation::DeleteFileVersion,
            Kind::Change(Change::Start { .. }) => Operation::StartLargeFile,
            Kind::Change(Change::Part { .. }) => Operation::UploadPart,
            Kind::Change(Change::CopyPart { .. }) => Operation::CopyPart,
            Kind::Change(Change::Finish { .. }) => Operation::FinishLargeFile,
            Kind::Change(Change::Cancel { .. }) => Operation::CancelLargeFile,
            Kind::Change(Change::Hold { .. }) => Operation::UpdateFileLegalHold,
            Kind::Change(Change::Retain { .. }) => Operation::UpdateFileRetention,
            Kind::Look(Look::Names(_)) => Operation::ListFileNames,
            Kind::Look(Look::Versions(_)) => Operation::ListFileVersions,
            Kind::Look(Look::Unfinished(_)) => Operation::ListUnfinishedLargeFiles,
            Kind::Look(Look::Parts { .. }) => Operation::ListParts,
            Kind::Look(Look::PartUrl { .. }) => Operation::GetUploadPartUrl,
            Kind::Look(Look::Info { .. }) => Operation::GetFileInfo,
            Kind::Look(Look::ById { .. }) => Operation::DownloadFileById,
            Kind::Look(Look::ByName { .. }) => Operation::DownloadFileByName,
            Kind::Wait => return None,
        })
    }

    pub(crate) fn is_change(&self) -> bool {
        matches!(self.kind, Kind::Change(_))
    }
}

impl Kind {
    /// The name that it gives, and the entries that it refers to: first its target, then a source.
    pub(crate) fn subjects_mut(&mut self) -> (Option<&mut Name>, Vec<&mut Label>) {
        match self {
            Self::Change(Change::Upload { name, .. } | Change::Start { name, .. })
            | Self::Change(Change::Hide { name })
            | Self::Look(Look::ByName { name, .. }) => (Some(name), Vec::new()),
            Self::Change(Change::Copy { source, name, .. }) => (Some(name), vec![source]),
            Self::Change(Change::CopyPart { file, source, .. }) => (None, vec![file, source]),
            Self::Change(Change::Delete { entry, .. } | Change::Hold { entry, .. })
            | Self::Change(Change::Retain { entry, .. } | Change::Part { file: entry, .. })
            | Self::Change(Change::Finish { file: entry, .. } | Change::Cancel { file: entry })
            | Self::Look(Look::Parts { file: entry, .. } | Look::PartUrl { file: entry })
            | Self::Look(Look::Info { entry } | Look::ById { entry, .. }) => (None, vec![entry]),
            Self::Look(Look::Names(query) | Look::Versions(query) | Look::Unfinished(query)) => {
                match &mut query.start {
                    Some(Start::Entry(entry)) => (None, vec![entry]),
                    _ => (None, Vec::new()),
                }
            }
            Self::Wait => (None, Vec::new()),
        }
    }

    pub(crate) fn subjects(mut self) -> (Option<Name>, Vec<Label>) {
        let (name, entries) = self.subjects_mut();
        (name.copied(), entries.into_iter().map(|label| *label).collect())
    }

    pub(crate) fn query(&self) -> Option<&Query> {
        match self {
            Self::Look(Look::Names(query) | Look::Versions(query) | Look::Unfinished(query)) => {
                Some(query)
            }
            _ => None,
        }
    }
}
