//! The versions of one bucket, indexed for each way of finding them.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Kind, Payload, Version};
use crate::clock::Millis;
use crate::ids::Stamp;

#[derive(Default)]
pub(crate) struct Files {
    /// In the order of `b2_list_file_versions`.
    by_name: BTreeMap<(Name, Reverse<Stamp>), Arc<Version>>,
    by_stamp: BTreeMap<Stamp, Arc<Version>>,
    /// What each name shows, so that listing names never walks over hidden or old versions.
    visible: BTreeMap<Name, Arc<Version>>,
    unfinished: BTreeMap<Stamp, Unfinished>,
}

/// Sorts as its text does. Most comparisons are settled by `start`, which lies in the tree's node,
/// and so do not wait for the text to be fetched from elsewhere in memory.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Name {
    start: u128,
    text: Arc<str>,
}

impl Name {
    fn new(text: impl Into<Arc<str>>) -> Self {
        let (text, mut start) = (text.into(), [0; size_of::<u128>()]);
        start.iter_mut().zip(text.bytes()).for_each(|(slot, byte)| *slot = byte);
        Self { start: u128::from_be_bytes(start), text }
    }
}

pub(crate) struct Unfinished {
    pub(crate) version: Arc<Version>,
    pub(crate) parts: BTreeMap<u32, StoredPart>,
}

pub(crate) struct StoredPart {
    pub(crate) payload: Payload,
    pub(crate) stored_at: Millis,
}

impl Files {
    pub(crate) fn is_empty(&self) -> bool {
        self.by_stamp.is_empty()
    }

    /// Adds a version, or replaces the one with its stamp, whose parts then go.
    pub(crate) fn insert(&mut self, version: Version) -> Arc<Version> {
        let (name, stamp) = (version.name.clone(), version.stamp);
        let version = Arc::new(version);
        self.by_name.insert((Name::new(name.clone()), Reverse(stamp)), version.clone());
        self.by_stamp.insert(stamp, version.clone());
        if version.kind == Kind::Unfinished {
            let entry = Unfinished { version: version.clone(), parts: BTreeMap::new() };
            self.unfinished.insert(stamp, entry);
        } else {
            self.unfinished.remove(&stamp);
            self.refresh(name);
        }
        version
    }

    pub(crate) fn remove(&mut self, version: &Version) {
        self.by_name.remove(&(Name::new(version.name.clone()), Reverse(version.stamp)));
        self.by_stamp.remove(&version.stamp);
        self.unfinished.remove(&version.stamp);
        self.refresh(version.name.clone());
    }

    fn refresh(&mut self, name: Arc<str>) {
        match self.newest(&name).filter(|version| version.kind == Kind::File).cloned() {
            Some(version) => self.visible.insert(Name::new(name), version),
            None => self.visible.remove(&Name::new(name)),
        };
    }

    pub(crate) fn get(&self, stamp: Stamp) -> Option<&Arc<Version>> {
        self.by_stamp.get(&stamp)
    }

    /// The newest file or hide marker of a name.
    pub(crate) fn newest(&self, name: &Arc<str>) -> Option<&Arc<Version>> {
        self.versions_from(name.clone(), Stamp::LAST)
            .take_while(|version| version.name == *name)
            .find(|version| version.kind != Kind::Unfinished)
    }

    pub(crate) fn visible(&self, name: &str) -> Option<&Arc<Version>> {
        self.visible.get(&Name::new(name))
    }

    pub(crate) fn visible_from(&self, name: &str) -> impl Iterator<Item = &Arc<Version>> + use<'_> {
        self.visible.range(Name::new(name)..).map(|(_, version)| version)
    }

    /// By name and then newest first, from the version of `name` that is no newer than `stamp`.
    pub(crate) fn versions_from(
        &self,
        name: Arc<str>,
        stamp: Stamp,
    ) -> impl Iterator<Item = &Arc<Version>> {
        self.by_name.range((Name::new(name), Reverse(stamp))..).map(|(_, version)| version)
    }

    /// Oldest first.
    pub(crate) fn unfinished_from(&self, stamp: Stamp) -> impl Iterator<Item = &Arc<Version>> {
        self.unfinished.range(stamp..).map(|(_, file)| &file.version)
    }

    pub(crate) fn unfinished(&self, stamp: Stamp) -> Option<&Unfinished> {
        self.unfinished.get(&stamp)
    }

    pub(crate) fn put_part(&mut self, file: Stamp, number: u32, part: StoredPart) {
        if let Some(file) = self.unfinished.get_mut(&file) {
            file.parts.insert(number, part);
        }
    }
}
