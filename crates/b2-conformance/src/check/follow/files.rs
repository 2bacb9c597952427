//! The names, ids and parts that the traffic has shown, and the requests that do not fit them.

use std::borrow::Cow;

use b2_protocol::types::Sha1;
use b2_protocol::{ErrorCode, Operation, Rule, limits, percent, rules};
use serde::Deserialize;
use sha1::Digest;

use super::Origin;
use crate::check::calls::Url;
use crate::check::har::Entry;
use crate::check::judge::Fault;
use crate::check::memory::{Memory, digest};
use crate::check::seen::Seen;

const MOST_FILES: usize = 100_000;
const SHA1_DIGITS: usize = 40;
/// What programs write for a value that they do not have.
const NOTHINGS: [&str; 4] = ["", "undefined", "null", "None"];

#[derive(Default)]
pub(super) struct Files {
    names: Memory<(), MOST_FILES>,
    /// The digest of each id's name. `None` if a scrubber has given several files that id.
    ids: Memory<Option<u64>, MOST_FILES>,
    bucket_names: Memory<(), 1000>,
    /// By file id and number: the size, and the digest of the SHA-1.
    parts: Memory<(u64, u64), MOST_FILES>,
    /// The call that ended each large file.
    endings: Memory<Operation>,
}

/// What is of interest in any response.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Shown<'a> {
    #[serde(borrow)]
    file_id: Option<Text<'a>>,
    #[serde(borrow)]
    file_name: Option<Text<'a>>,
    #[serde(borrow)]
    bucket_name: Option<Text<'a>>,
    #[serde(borrow)]
    content_sha1: Option<Text<'a>>,
    part_number: Option<u32>,
    content_length: Option<u64>,
    #[serde(borrow, alias = "parts", alias = "buckets")]
    files: Vec<Shown<'a>>,
}

/// serde borrows only a `Cow` that stands by itself.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

type Mistake = (&'static Rule, String);

impl Files {
    pub(super) fn learn(&mut self, call: &Seen, body: &[u8]) {
        if !call.succeeded() {
            return;
        }
        if call.operation == Operation::DownloadFileByName {
            call.text("fileName").and_then(|name| self.names.insert(name, ()));
        }
        if matches!(call.operation, Operation::FinishLargeFile | Operation::CancelLargeFile) {
            call.text("fileId").and_then(|id| self.endings.insert(id, call.operation));
        }
        let shown: Shown<'_> = serde_json::from_slice(body).unwrap_or_default();
        if let Some(Text(id)) =
            shown.file_id.as_ref().filter(|_| call.operation == Operation::StartLargeFile)
        {
            self.endings.remove(id);
        }
        shown.files.iter().chain([&shown]).for_each(|shown| self.note(shown));
    }

    fn note(&mut self, shown: &Shown<'_>) {
        shown.bucket_name.as_ref().and_then(|Text(name)| self.bucket_names.insert(name, ()));
        let name = shown.file_name.as_ref().map(|Text(name)| name);
        name.and_then(|name| self.names.insert(name, ()));
        let Some(Text(id)) = &shown.file_id else { return };
        if let Some(name) = name.map(digest)
            && self.ids.insert(id, Some(name)).is_some_and(|earlier| earlier != Some(name))
        {
            self.ids.insert(id, None);
        }
        if let (Some(number), Some(size), Some(Text(sha1))) =
            (shown.part_number, shown.content_length, &shown.content_sha1)
        {
            self.parts.insert((id, number), (size, plain_sha1(sha1)));
        }
    }

    /// For a call that was refused.
    pub(super) fn mistake(
        &self,
        call: &Seen,
        entry: &Entry<'_>,
        smallest_part: u64,
        origin: Origin<'_>,
    ) -> Option<Fault> {
        let found = match call.operation {
            _ if !call.has_status(400) && !call.has_status(404) => None,
            Operation::UploadFile | Operation::UploadPart => wrong_sha1(call, entry, origin),
            Operation::DownloadFileByName => self.wrong_path(call, &entry.request.url),
            Operation::FinishLargeFile => {
                self.wrong_id(call).or_else(|| self.wrong_finish(call, smallest_part))
            }
            _ => self.wrong_id(call).or_else(|| self.wrong_name(call)),
        };
        found.map(|(rule, message)| Fault::of_request(rule, message))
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
        let is_name = is_unknown && self.bucket_names.get(id).is_some();
        let what = if is_name { ", the name of a bucket" } else { "" };
        (is_name || NOTHINGS.contains(&id))
            .then(|| (rules::REQUEST_MALFORMED_BUCKET_ID, format!("/bucketId: is {id:?}{what}")))
    }

    fn wrong_name(&self, call: &Seen) -> Option<Mistake> {
        let name = call.text("fileName")?;
        let real = call.text("fileId").and_then(|id| *self.ids.get(id)?);
        let is_missed =
            matches!(call.code(), Some(ErrorCode::NoSuchFile | ErrorCode::FileNotPresent));
        let is_meant = |other: &str| match real {
            Some(real) => real == digest(other),
            None => is_missed && self.names.get(other).is_some(),
        };
        if is_meant(name) {
            return None;
        }
        if let Some(meant) = decodings(name).find(|it| is_meant(it)) {
            let message =
                format!("/fileName: {name:?} is percent-encoded, but the file is {meant:?}");
            return Some((rules::WIRE_JSON_ESCAPES, message));
        }
        let message = format!("/fileName: {name:?} is not the name that goes with its fileId");
        (real.is_some() && call.operation == Operation::DeleteFileVersion)
            .then_some((rules::DELETE_FILE_VERSION_NOT_PRESENT, message))
    }

    fn wrong_path(&self, call: &Seen, url: &str) -> Option<Mistake> {
        let is_shown = |name: &str| self.names.get(name).is_some();
        let name = call.text("fileName").filter(|it| call.has_status(404) && !is_shown(it))?;
        if let Some(meant) = decodings(name).find(|it| name.contains('%') && is_shown(it)) {
            return Some((rules::ENCODING_DECODED, format!("the name {meant:?} is encoded twice")));
        }
        let encoded = Url::new(url).path().split_once("/file/")?.1.split_once('/')?.1;
        let meant = with_plus_signs(encoded).filter(|it| is_shown(it))?;
        Some((
            rules::ENCODING_PLUS,
            format!("the `+` of {meant:?} is not encoded, so it asks for {name:?}"),
        ))
    }

    fn wrong_finish(&self, call: &Seen, smallest_part: u64) -> Option<Mistake> {
        let id = call.text("fileId").filter(|id| self.ids.get(id) != Some(&None))?;
        match self.endings.get(id) {
            Some(Operation::FinishLargeFile) => {
                return Some((
                    rules::FINISH_LARGE_FILE_TWICE,
                    "an earlier call has finished it".into(),
                ));
            }
            Some(_) => {
                return Some((
                    rules::FINISH_LARGE_FILE_CANCELLED,
                    "an earlier call has cancelled it".into(),
                ));
            }
            None => {}
        }
        let digests = call.parameters["partSha1Array"].as_array()?;
        let stored = |number: u32| self.parts.get((id, number));
        let has_parts = (1..=limits::PART_NUMBER as u32).any(|number| stored(number).is_some());
        (1..).zip(digests).find_map(|(number, given)| match stored(number) {
            // Another machine may have sent it, so it takes the server's word too.
            None => (has_parts && call.code() == Some(&ErrorCode::MissingPart)).then(|| {
                (rules::FINISH_LARGE_FILE_MISSING_PART, format!("part {number} was not uploaded"))
            }),
            Some((_, sha1)) if Some(*sha1) != given.as_str().map(plain_sha1) => {
                let message =
                    format!("/partSha1Array/{}: is not the SHA-1 of part {number}", number - 1);
                Some((rules::FINISH_LARGE_FILE_DIGEST_MISMATCH, message))
            }
            Some((size, _)) if *size < smallest_part && (number as usize) < digests.len() => {
                let message = format!("part {number} has {size} bytes, and needs {smallest_part}");
                Some((rules::FINISH_LARGE_FILE_SMALL_PART, message))
            }
            Some(_) => None,
        })
    }
}

fn wrong_sha1(call: &Seen, entry: &Entry<'_>, origin: Origin<'_>) -> Option<Mistake> {
    // A journal has no content, but its words are the emulator's.
    if origin.is_journal() {
        let is_said = call.error.as_ref()?.message().contains("did not match data");
        return is_said
            .then(|| (rules::CHECKSUM_MISMATCH, "its body does not have its SHA-1".into()));
    }
    let body = entry.request.body().ok()??;
    let length = entry.request.headers.content_length().or(entry.request.body_size.number());
    let is_lossy = || str::from_utf8(&body).is_ok_and(|text| text.contains('\u{fffd}'));
    if !call.has_status(400) || length != Some(body.len() as u64) || is_lossy() {
        return None;
    }
    let (content, stated) = match call.text("contentSha1")? {
        "hex_digits_at_end" => body.split_at_checked(body.len().checked_sub(SHA1_DIGITS)?)?,
        stated => (&body[..], stated.as_bytes()),
    };
    let stated: Sha1 = str::from_utf8(stated).ok()?.parse().ok()?;
    let actual = Sha1::from(sha1::Sha1::digest(content).0);
    let message = format!("its body has the SHA-1 {actual}, and not {stated}");
    (stated != actual).then_some((rules::CHECKSUM_MISMATCH, message))
}

fn plain_sha1(text: &str) -> u64 {
    digest(text.trim_start_matches("unverified:").to_ascii_lowercase())
}

/// What `name` would be had it been encoded by mistake, as in a query or as in a path.
fn decodings(name: &str) -> impl Iterator<Item = String> {
    percent::decode(name).ok().map(String::from).into_iter().chain(with_plus_signs(name))
}

fn with_plus_signs(encoded: &str) -> Option<String> {
    percent::decode(&encoded.replace('+', "%2B")).ok().map(String::from)
}
