//! Cuts one page from versions in order of name, folding folders as it goes.

use std::sync::Arc;

use b2_protocol::limits;

use crate::ids::Stamp;
use crate::store::Version;

#[derive(Clone, Copy)]
pub(super) enum Entry<'a> {
    Version(&'a Version),
    Folder(&'a str),
}

impl<'a> Entry<'a> {
    pub(super) fn name(self) -> &'a str {
        match self {
            Self::Version(version) => &version.name,
            Self::Folder(name) => name,
        }
    }
}

pub(super) struct Page<T> {
    pub(super) entries: Vec<T>,
    /// The first entry of the following page.
    pub(super) next: Option<T>,
}

impl<T> Page<T> {
    /// A size of 0 means the default.
    pub(super) fn cut(mut all: impl Iterator<Item = T>, size: Option<u32>) -> Self {
        let size = size.filter(|&size| size != 0).map_or(limits::DEFAULT_PAGE_ENTRIES, u64::from);
        Self { entries: all.by_ref().take(size as usize).collect(), next: all.next() }
    }
}

pub(super) struct Walk<'q> {
    /// Only names that start with this are listed. It starts with `prefix`.
    pub(super) within: &'q str,
    /// A delimiter counts only after this.
    pub(super) prefix: &'q str,
    pub(super) delimiter: Option<char>,
    pub(super) start: (&'q str, Stamp),
}

impl Walk<'_> {
    /// `seek` gives the versions from a position on. A folder costs one seek, whatever it holds.
    pub(super) fn entries<'a, I>(
        &self,
        seek: impl Fn(&str, Stamp) -> I,
    ) -> impl Iterator<Item = Entry<'a>>
    where
        I: Iterator<Item = &'a Arc<Version>>,
    {
        let (name, stamp) =
            if self.start.0 < self.within { (self.within, Stamp::LAST) } else { self.start };
        let mut versions = Some(seek(name, stamp));
        std::iter::from_fn(move || {
            let version = versions.as_mut()?.next().filter(|v| v.name.starts_with(self.within))?;
            let Some(folder) = self.folder_of(&version.name) else {
                return Some(Entry::Version(version));
            };
            versions = first_name_after(folder).map(|name| seek(&name, Stamp::LAST));
            Some(Entry::Folder(folder))
        })
    }

    fn folder_of<'a>(&self, name: &'a str) -> Option<&'a str> {
        let delimiter = self.delimiter?;
        let found = name.strip_prefix(self.prefix)?.find(delimiter)?;
        Some(&name[..self.prefix.len() + found + delimiter.len_utf8()])
    }
}

/// The least name above all those that start with `folder`.
fn first_name_after(folder: &str) -> Option<String> {
    let mut name = folder.trim_end_matches(char::MAX).to_owned();
    let last = name.pop()?;
    name.extend((last..=char::MAX).nth(1));
    Some(name)
}
