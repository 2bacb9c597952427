//! One run of the command, as plain data.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;
use std::ops::Deref;
use std::process::ExitStatus;
use std::time::Duration;

use b2_protocol::Operation;
use b2_protocol::types::Sha1;
use b2_protocol::validate::Side;
use http::Method;
use serde_json::Value as Json;

use super::process::Output;
use crate::check::{Found, Listener, Seen};

pub(super) struct Take {
    pub(super) traffic: Traffic,
    /// Whether the journal had room for every call.
    pub(super) is_whole: bool,
    pub(super) ending: Ending,
    pub(super) output: Output,
    /// Its last lines, fit to show.
    pub(super) last_lines: Vec<String>,
    /// The visible files of all buckets, by `BUCKET/NAME`.
    pub(super) files: BTreeMap<String, Sha1>,
    pub(super) stored_bytes: u64,
    pub(super) duration: Duration,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ending {
    Exit(ExitStatus),
    /// It was ended, as it made no call for so long.
    Silent(Duration),
    /// It was ended, as it kept making calls for so long.
    Endless(Duration),
    /// It was ended, as its trouble had lasted long enough.
    Watched,
    Interrupted,
}

#[derive(Default)]
pub(super) struct Traffic {
    /// In the order in which they began.
    pub(super) calls: Vec<Call>,
    /// What `check` finds wrong with the requests.
    pub(super) found: Vec<Found>,
}

pub(super) struct Call {
    seen: Seen,
    /// Whether it is the download of a whole file, with a SHA-1 to hold it against.
    has_checksum: bool,
    /// The file that it has got content of, by its encoded name.
    pub(super) fetched: Option<String>,
    /// For a page, how many entries it has, and its cursor.
    pub(super) page: Option<(usize, Json)>,
}

impl Deref for Call {
    type Target = Seen;

    fn deref(&self) -> &Seen {
        &self.seen
    }
}

impl Call {
    pub(super) fn is_head(&self) -> bool {
        self.method == Method::HEAD
    }

    /// Whether a client has to notice what a fault of this kind does to it. With a range of the
    /// first byte, clients ask for the headers alone.
    pub(super) fn would_show(&self, kind: Option<&str>) -> bool {
        match kind {
            Some("flip-byte") => self.has_checksum,
            Some("cut-off") => self.succeeded() && self.parameters["range"] != "bytes=0-0",
            _ => true,
        }
    }

    /// The name or the id of the file that it is about.
    pub(super) fn file(&self) -> Option<&str> {
        self.text("fileName").or(self.text("fileId"))
    }

    /// Where a listing starts, if not at its beginning.
    pub(super) fn start(&self) -> Option<Vec<&Json>> {
        let cursors = self.operation.model().paging.as_ref()?.cursors.iter();
        let values = Vec::from_iter(cursors.map(|(start, _)| &self.parameters[start]));
        values.iter().any(|it| !it.is_null() && **it != "").then_some(values)
    }
}

impl Listener for Traffic {
    fn found(&mut self, found: Found) {
        self.found.extend(Some(found).filter(|it| it.fault.side == Side::Request));
    }

    fn call(&mut self, seen: Seen, response: Option<&http::Response<Vec<u8>>>) {
        let has_checksum = response.filter(|it| it.status() == 200).is_some_and(|response| {
            let header = |name| response.headers().get(name);
            header("x-bz-content-sha1").is_some_and(|it| it != "none")
                || header("x-bz-info-large_file_sha1").is_some()
        });
        let response = response.filter(|_| seen.succeeded());
        let name = response.and_then(|it| it.headers().get("x-bz-file-name")?.to_str().ok());
        let fetched = name.filter(|_| seen.method != Method::HEAD).map(str::to_owned);
        let page = response.zip(seen.operation.model().paging.as_ref()).and_then(|(it, paging)| {
            let mut page: Json = serde_json::from_slice(it.body()).ok()?;
            Some((page[paging.items].as_array()?.len(), page[paging.cursors.first()?.1].take()))
        });
        self.calls.push(Call { seen, has_checksum, fetched, page });
    }
}

impl Take {
    pub(super) fn calls(&self) -> std::slice::Iter<'_, Call> {
        self.traffic.calls.iter()
    }

    /// By its place in the journal.
    pub(super) fn call(&self, entry: usize) -> Option<&Call> {
        let calls = &self.traffic.calls;
        calls.get(calls.binary_search_by_key(&entry, |call| call.entry).ok()?)
    }

    pub(super) fn succeeded(&self) -> bool {
        matches!(self.ending, Ending::Exit(status) if status.success())
    }

    pub(super) fn hung(&self) -> bool {
        matches!(self.ending, Ending::Silent(_) | Ending::Endless(_))
    }

    /// How many files it has downloaded, in whole or in part.
    pub(super) fn files_fetched(&self) -> usize {
        HashSet::<&str>::from_iter(self.calls().filter_map(|call| call.fetched.as_deref())).len()
    }

    /// How many calls it has of each operation, but for those whose number depends on timing.
    pub(super) fn work(&self) -> HashMap<Operation, usize> {
        let mut counts = HashMap::new();
        let is_work =
            |it: &&Call| !it.asks_for_a_url() && it.operation != Operation::AuthorizeAccount;
        self.calls()
            .filter(is_work)
            .for_each(|call| *counts.entry(call.operation).or_default() += 1);
        counts
    }
}

/// Completes "the command …".
impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exit(status) if status.success() => f.write_str("reported success"),
            Self::Exit(status) => match status.code() {
                Some(code) => write!(f, "failed with status {code}"),
                None => write!(f, "died of {status}"),
            },
            Self::Silent(time) => {
                write!(f, "was ended after {} s of silence", time.as_secs_f64())
            }
            Self::Endless(time) => write!(f, "was ended, still calling after {} s", time.as_secs()),
            Self::Watched => f.write_str("was ended while it was still trying"),
            Self::Interrupted => f.write_str("was interrupted"),
        }
    }
}
