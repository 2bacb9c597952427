//! The names and ids that the traffic has shown, and the requests that do not fit them.

use b2_protocol::{ErrorCode, Operation, percent, rules};
use http::Method;

use super::Mistake;
use super::shown::Shown;
use crate::check::calls::Url;
use crate::check::memory::{Memory, digest};
use crate::check::seen::Seen;

const MOST_FILES: usize = 100_000;
/// What programs write for a value that they do not have.
const NOTHINGS: [&str; 4] = ["", "undefined", "null", "None"];

/// All values are digests.
#[derive(Default)]
pub(super) struct Files {
    /// The id of the bucket in which each was last seen, if that is known.
    names: Memory<Option<u64>, MOST_FILES>,
    /// Those that have been deleted or hidden, of which a repeat is refused.
    gone: Memory<()>,
    /// Each id's name. `None` if a scrubber has given several files that id.
    ids: Memory<Option<u64>, MOST_FILES>,
    /// Each name's id.
    buckets: Memory<u64, 1000>,
}

impl Files {
    pub(super) fn learn(&mut self, call: &Seen, shown: &Shown<'_>) {
        let bucket = self.bucket_of(call);
        for shown in shown.all() {
            let own_bucket = shown.bucket_id.as_deref().map(digest);
            shown
                .bucket_name
                .as_deref()
                .zip(own_bucket)
                .and_then(|(name, id)| self.buckets.insert(name, id));
            let Some(name) = shown.file_name.as_deref() else { continue };
            self.names.insert(name, own_bucket.or(bucket));
            if let Some(id) = shown.file_id.as_deref()
                && self
                    .ids
                    .insert(id, Some(digest(name)))
                    .is_some_and(|it| it != Some(digest(name)))
            {
                self.ids.insert(id, None);
            }
        }
        let removes = matches!(call.operation, Operation::DeleteFileVersion | Operation::HideFile);
        if let Some(name) = call.text("fileName").filter(|_| removes && call.succeeded()) {
            self.names.remove(name);
            self.gone.insert(name, ());
        }
    }

    fn bucket_of(&self, call: &Seen) -> Option<u64> {
        call.text("bucketId")
            .map(digest)
            .or_else(|| self.buckets.get(call.text("bucketName")?).copied())
    }

    /// Whether the bucket of this call has, as far as is known, a file of that name.
    fn has(&self, call: &Seen, name: &str) -> bool {
        let is_here =
            |seen_in: &Option<u64>| seen_in.zip(self.bucket_of(call)).is_none_or(|(a, b)| a == b);
        self.names.get(name).is_some_and(is_here)
    }

    pub(super) fn is_scrubbed(&self, id: &str) -> bool {
        self.ids.get(id) == Some(&None)
    }

    /// For a call that was refused.
    pub(super) fn mistake(&self, call: &Seen, url: &str) -> Option<Mistake> {
        match call.operation {
            _ if !call.has_status(400) && !call.has_status(404) => None,
            Operation::DownloadFileByName => self.wrong_path(call, url),
            _ => self.wrong_id(call).or_else(|| self.wrong_name(call)),
        }
    }

    fn wrong_id(&self, call: &Seen) -> Option<Mistake> {
        for field in ["fileId", "sourceFileId", "largeFileId"] {
            let Some(id) = call.text(field) else { continue };
            let is_name = self.names.get(id).is_some() && self.ids.get(id).is_none();
            if NOTHINGS.contains(&id) || is_name && call.has_status(400) {
                let what = if is_name { ", the name of a file" } else { "" };
                return Some((
                    rules::REQUEST_MALFORMED_FILE_ID,
                    format!("/{field}: is {id:?}{what}"),
                ));
            }
        }
        let id = call.text("bucketId").filter(|_| call.has_status(400))?;
        let is_unknown =
            matches!(call.code(), Some(ErrorCode::BadBucketId | ErrorCode::InvalidBucketId));
        let is_name = is_unknown && self.buckets.get(id).is_some();
        let what = if is_name { ", the name of a bucket" } else { "" };
        (is_name || NOTHINGS.contains(&id))
            .then(|| (rules::REQUEST_MALFORMED_BUCKET_ID, format!("/bucketId: is {id:?}{what}")))
    }

    fn wrong_name(&self, call: &Seen) -> Option<Mistake> {
        let name = call.text("fileName")?;
        let real = match call.text("fileId") {
            Some(id) => *self.ids.get(id)?,
            None => None,
        };
        let is_missed =
            matches!(call.code(), Some(ErrorCode::NoSuchFile | ErrorCode::FileNotPresent));
        let is_meant = |other: &str| match real {
            Some(real) => real == digest(other),
            None => is_missed && self.has(call, other),
        };
        if is_meant(name) || real.is_none() && self.gone.get(name).is_some() {
            return None;
        }
        if let Some(meant) = decodings(name).find(|it| is_meant(it)) {
            let message =
                format!("/fileName: {name:?} is encoded as for a URL, but the file is {meant:?}");
            return Some((rules::WIRE_JSON_ESCAPES, message));
        }
        let message = format!("/fileName: {name:?} is not the name that goes with its fileId");
        (real.is_some() && call.operation == Operation::DeleteFileVersion)
            .then_some((rules::DELETE_FILE_VERSION_NOT_PRESENT, message))
    }

    fn wrong_path(&self, call: &Seen, url: &str) -> Option<Mistake> {
        // A HEAD may only ask whether there is such a file.
        let is_missed = call.has_status(404) && call.method != Method::HEAD;
        let name = call.text("fileName").filter(|name| is_missed && !self.has(call, name))?;
        if self.gone.get(name).is_some() {
            return None;
        }
        if let Some(meant) = decodings(name).find(|it| name.contains('%') && self.has(call, it)) {
            return Some((rules::ENCODING_DECODED, format!("the name {meant:?} is encoded twice")));
        }
        let encoded = Url::new(url).path().split_once("/file/")?.1.split_once('/')?.1;
        let meant = with_plus_signs(encoded).filter(|it| self.has(call, it))?;
        let message = format!("the `+` of {meant:?} is not encoded, so it asks for {name:?}");
        Some((rules::ENCODING_PLUS, message))
    }
}

/// What `name` would be had it been encoded by mistake, as in a query or as in a path.
fn decodings(name: &str) -> impl Iterator<Item = String> {
    percent::decode(name).ok().map(String::from).into_iter().chain(with_plus_signs(name))
}

fn with_plus_signs(encoded: &str) -> Option<String> {
    percent::decode(&encoded.replace('+', "%2B")).ok().map(String::from)
}
