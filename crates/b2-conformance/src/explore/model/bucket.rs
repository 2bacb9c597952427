//! What a bucket holds, and what it has been through.

use std::collections::{BTreeMap, BTreeSet};

use super::action::{Lock, Meta};
use super::content::Content;
use super::query::{Label, Name};

#[derive(Clone, Debug, Default)]
pub(crate) struct Bucket {
    pub(crate) has_locks: bool,
    /// All that it has ever held, oldest first.
    pub(crate) entries: Vec<Entry>,
    pub(crate) stories: BTreeMap<Name, Vec<Event>>,
    /// How many changes there have been.
    pub(crate) time: usize,
    /// How many waits there have been.
    pub(crate) second: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) label: Label,
    pub(crate) name: Name,
    pub(crate) sort: Sort,
    pub(crate) content: Content,
    pub(crate) digest: Digest,
    pub(crate) meta: Meta,
    /// `None` if the rules do not say.
    pub(crate) lock: Option<Lock>,
    pub(crate) parts: BTreeMap<u16, Part>,
    /// No must rule says what becomes of the parts then.
    pub(crate) has_failed_to_finish: bool,
    /// The entry that it is a copy of.
    pub(crate) source: Option<Label>,
    /// How it came to be, after how its source did.
    pub(crate) lineage: Vec<Event>,
    /// What has been done to it since.
    pub(crate) story: Vec<Event>,
    /// When it was stored whole. For a large file that is later than its place among the entries says.
    pub(crate) stored_at: usize,
    pub(crate) second: usize,
    pub(crate) removed_at: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sort {
    File,
    Marker,
    Unfinished,
}

/// What its `contentSha1` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Digest {
    Known,
    Unverified,
    /// That of a large file.
    None,
    /// That of a copy whose source had no ordinary digest.
    Open,
}

#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub(crate) content: Content,
    /// What the number held before, oldest first.
    pub(crate) earlier: Vec<Content>,
    pub(crate) is_copied: bool,
}

/// Something that has happened to a name or to an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Event {
    Upload,
    Copy,
    RangeCopy,
    /// A copy with another type and info.
    Relabel,
    Hide,
    DeleteNewest,
    DeleteOlder,
    Unhide,
    DeleteOlderMarker,
    Start,
    Part,
    /// With a lower number than one that is there.
    EarlierPart,
    SamePart,
    CopiedPart,
    Finish,
    Cancel,
    Hold,
    Release,
    Retain,
    Extend,
    Shorten,
    Unretain,
    Refusal,
}

impl Bucket {
    pub(crate) fn new(has_locks: bool) -> Self {
        Self { has_locks, ..Self::default() }
    }

    /// Even if it has been removed.
    pub(crate) fn entry(&self, label: Label) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.label == label)
    }

    pub(crate) fn live(&self) -> impl DoubleEndedIterator<Item = &Entry> + Clone {
        self.entries.iter().filter(|entry| entry.removed_at.is_none())
    }

    /// Those that have an entry, in order.
    pub(crate) fn names(&self) -> BTreeSet<Name> {
        self.live().map(|entry| entry.name).collect()
    }

    /// Newest first, unfinished files included.
    pub(crate) fn versions(&self, name: Name) -> impl Iterator<Item = &Entry> + Clone {
        self.live().rev().filter(move |entry| entry.name == name)
    }

    /// The versions that may be the name's newest. Nothing says whether a large file counts from its
    /// start or from its finish, so there can be two.
    pub(crate) fn newest(&self, name: Name) -> Vec<&Entry> {
        let stored = self.versions(name).filter(|entry| entry.sort != Sort::Unfinished);
        let by_finish = stored.clone().max_by_key(|entry| entry.stored_at);
        let mut newest = Vec::from_iter(stored.take(1).chain(by_finish));
        newest.dedup_by_key(|entry| entry.label);
        newest
    }

    /// Each file that the name may stand for, with `None` if it may stand for no file. That it stays
    /// visible beside an unfinished file is only a should.
    pub(crate) fn faces(&self, name: Name) -> Vec<Option<&Entry>> {
        let newest = self.newest(name);
        let may_be_absent = newest.is_empty()
            || newest.iter().any(|entry| entry.sort == Sort::Marker)
            || self.versions(name).any(|entry| entry.sort == Sort::Unfinished);
        let files = newest.into_iter().filter(|entry| entry.sort == Sort::File);
        files.map(Some).chain(may_be_absent.then_some(None)).collect()
    }

    pub(crate) fn is_hidden(&self, name: Name) -> bool {
        let newest = self.newest(name);
        !newest.is_empty() && newest.iter().all(|entry| entry.sort == Sort::Marker)
    }

    pub(crate) fn is_newest(&self, entry: &Entry) -> bool {
        self.newest(entry.name).iter().any(|newest| newest.label == entry.label)
    }
}

impl Entry {
    pub(crate) fn is(&self, sort: Sort) -> bool {
        self.sort == sort && self.removed_at.is_none()
    }

    /// Whether it is unfinished, with parts that the rules vouch for.
    pub(crate) fn takes_parts(&self) -> bool {
        self.is(Sort::Unfinished) && !self.has_failed_to_finish
    }

    /// Whether anything may keep it from being deleted.
    pub(crate) fn may_be_locked(&self) -> bool {
        self.lock.is_none_or(|lock| lock.hold == Some(true) || lock.term.is_some())
    }

    /// The first part that had another length before it was replaced, with what it held then.
    pub(crate) fn stale_part(&self) -> Option<(u16, &Content)> {
        self.parts.iter().find_map(|(number, part)| {
            let earlier = part.earlier.last().filter(|it| it.len() != part.content.len())?;
            Some((*number, earlier))
        })
    }
}
