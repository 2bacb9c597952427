//! What a successful response shows of files, parts and buckets.

use std::borrow::Cow;
use std::ops::Deref;

use b2_protocol::percent;
use serde::Deserialize;

use crate::check::har::Entry;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Shown<'a> {
    #[serde(borrow)]
    pub(super) file_id: Option<Text<'a>>,
    #[serde(borrow)]
    pub(super) file_name: Option<Text<'a>>,
    #[serde(borrow)]
    pub(super) bucket_id: Option<Text<'a>>,
    #[serde(borrow)]
    pub(super) bucket_name: Option<Text<'a>>,
    #[serde(borrow)]
    pub(super) content_sha1: Option<Text<'a>>,
    pub(super) part_number: Option<u32>,
    pub(super) content_length: Option<u64>,
    #[serde(borrow, alias = "parts", alias = "buckets")]
    files: Vec<Shown<'a>>,
}

impl<'a> Shown<'a> {
    /// For a success. A download has all in its headers, and any other response in its `body`.
    pub(super) fn of(entry: &'a Entry<'_>, body: &'a [u8]) -> Self {
        let header = |name| entry.response.headers.get(name);
        let Some((id, name)) = header("X-Bz-File-Id").zip(header("X-Bz-File-Name")) else {
            return serde_json::from_slice(body).unwrap_or_default();
        };
        let name = percent::decode(&name).ok().map(|name| Text(name.into_owned().into()));
        Self { file_id: Some(Text(id)), file_name: name, ..Self::default() }
    }

    /// The entries of a listing, and the response itself.
    pub(super) fn all(&self) -> impl Iterator<Item = &Self> {
        self.files.iter().chain([self])
    }
}

/// serde borrows only a `Cow` that stands by itself.
#[derive(Deserialize)]
pub(super) struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}
