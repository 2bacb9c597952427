//! A file's own names and values.

use std::fmt;

use compact_str::CompactString;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde::{Serialize, Serializer};

use super::digest::Sha1;
use super::timestamp::Timestamp;
use crate::{model, percent};

const LAST_MODIFIED: &str = "src_last_modified_millis";
const LARGE_FILE_SHA1: &str = "large_file_sha1";

/// A version's own names and values. They never change.
///
/// Keys are held in lower case, as B2 stores them, and in order. [`validate`](crate::validate)
/// judges them as part of a request.
///
/// ```
/// use b2_protocol::types::FileInfo;
///
/// let info = FileInfo::from_iter([("Author", "Ann"), ("b2-content-language", "en")]);
/// assert_eq!(info.get("author"), Some("Ann"));
/// assert!(info.standard_headers().eq([("Content-Language", "en")]));
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct FileInfo(Vec<(CompactString, CompactString)>);

impl FileInfo {
    /// The value of a key, in whatever case the key is given.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.iter().find(|(held, _)| held.eq_ignore_ascii_case(key)).map(|(_, value)| value)
    }

    /// Sets a key, in place of any value that it had.
    pub fn insert(&mut self, key: &str, value: &str) {
        let key = lower_case(key.into());
        match self.0.binary_search_by(|(held, _)| held.cmp(&key)) {
            Ok(index) => self.0[index].1 = value.into(),
            Err(index) => self.0.insert(index, (key, value.into())),
        }
    }

    /// Removes a key, and gives the value that it had.
    pub fn remove(&mut self, key: &str) -> Option<String> {
        let index = self.0.iter().position(|(held, _)| held.eq_ignore_ascii_case(key))?;
        Some(self.0.remove(index).1.into())
    }

    /// Each key with its value, in order of key.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// The number of keys.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// When the uploader's own file was last changed, if it said so in `src_last_modified_millis`.
    pub fn src_last_modified(&self) -> Option<Timestamp> {
        self.get(LAST_MODIFIED)?.parse().ok().map(Timestamp::from_millis)
    }

    /// Sets `src_last_modified_millis`.
    pub fn set_src_last_modified(&mut self, time: Timestamp) {
        self.insert(LAST_MODIFIED, &time.to_string());
    }

    /// The digest of a whole large file, if its uploader gave one in `large_file_sha1`. B2 does not check it.
    pub fn large_file_sha1(&self) -> Option<Sha1> {
        self.get(LARGE_FILE_SHA1)?.parse().ok()
    }

    /// Sets `large_file_sha1`.
    pub fn set_large_file_sha1(&mut self, digest: Sha1) {
        self.insert(LARGE_FILE_SHA1, &digest.to_string());
    }

    /// The headers, such as `Content-Disposition`, that the `b2-` keys give a download.
    pub fn standard_headers(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.iter().filter_map(|(key, value)| Some((standard_header(key)?, value)))
    }

    /// The entries that a download sends as `X-Bz-Info-` headers: all but the `b2-` ones.
    #[must_use]
    pub fn without_standard_headers(&self) -> Self {
        Self(self.0.iter().filter(|(key, _)| standard_header(key).is_none()).cloned().collect())
    }

    /// The size of the header lines for this info and a file's name, to hold against
    /// [`METADATA_BYTES`](crate::limits::METADATA_BYTES). B2's own count is known only roughly.
    pub fn header_bytes(&self, file_name: &str) -> u64 {
        Self::header_bytes_of(file_name, self.iter())
    }

    pub(crate) fn header_bytes_of<'a>(
        file_name: &str,
        entries: impl Iterator<Item = (&'a str, &'a str)>,
    ) -> u64 {
        let name = "x-bz-file-name: \r\n".len() + percent::encoded_len(file_name);
        let info = entries
            .map(|(key, value)| "x-bz-info-: \r\n".len() + key.len() + percent::encoded_len(value));
        (name + info.sum::<usize>()) as u64
    }

    /// Of two entries with one key, the later stays.
    #[inline]
    fn from_entries(mut entries: Vec<(CompactString, CompactString)>) -> Self {
        if !entries.is_sorted_by(|one, next| one.0 < next.0) {
            entries.reverse();
            entries.sort_by(|one, other| one.0.cmp(&other.0));
            entries.dedup_by(|one, other| one.0 == other.0);
        }
        Self(entries)
    }
}

fn standard_header(key: &str) -> Option<&'static str> {
    model::FILE_INFO.entries.iter().find(|entry| entry.key == key)?.header
}

#[inline]
fn lower_case(mut key: CompactString) -> CompactString {
    key.make_ascii_lowercase();
    key
}

impl<K: AsRef<str>, V: AsRef<str>> FromIterator<(K, V)> for FileInfo {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let entries = entries
            .into_iter()
            .map(|(key, value)| (lower_case(key.as_ref().into()), value.as_ref().into()));
        Self::from_entries(entries.collect())
    }
}

impl fmt::Debug for FileInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl Serialize for FileInfo {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de> Deserialize<'de> for FileInfo {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries;

        impl<'de> Visitor<'de> for Entries {
            type Value = FileInfo;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an object of strings")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<FileInfo, A::Error> {
                let mut entries = Vec::new();
                while let Some((key, value)) = map.next_entry()? {
                    // Most files have one entry, and a first push would make room for four.
                    if entries.is_empty() {
                        entries.reserve_exact(1);
                    }
                    entries.push((lower_case(key), value));
                }
                Ok(FileInfo::from_entries(entries))
            }
        }

        deserializer.deserialize_map(Entries)
    }
}
