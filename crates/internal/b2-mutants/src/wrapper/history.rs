//! The changes that clients have made to each bucket, for faults that depend on them.

use std::collections::{HashMap, HashSet};
use std::ops::Deref;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use b2_protocol::Operation::{self, *};
use serde_json::Value;

use self::Deed::*;
use super::json::Edit;

/// What a change did to a file.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Deed {
    Uploaded,
    Copied,
    Started,
    /// By upload or by copy.
    GotPart,
    Finished,
    /// By either call that removes an unfinished file.
    Cancelled,
    Hidden,
    /// A marker was deleted.
    Unhidden,
    Deleted,
    Held,
    Released,
    Retained,
    /// A retention was removed.
    Freed,
}

/// A call that succeeded, with the id and the name of the version, marker or large file it was about.
pub(crate) struct Change {
    pub(crate) deed: Deed,
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) request: Value,
    pub(crate) answer: Value,
}

impl Change {
    /// For a change that made a file, its place among the versions. A large file's is its start.
    pub(crate) fn stored_at(&self) -> Option<i64> {
        self.answer["uploadTimestamp"].as_i64()
    }
}

/// Some changes of one bucket, oldest first.
#[derive(Clone, Default)]
pub(crate) struct History(Vec<Arc<Change>>);

impl Deref for History {
    type Target = [Arc<Change>];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl History {
    pub(crate) fn only(&self, is_wanted: impl Fn(&Change) -> bool) -> Self {
        Self(self.iter().filter(|it| is_wanted(it)).cloned().collect())
    }

    pub(crate) fn of_name(&self, name: &str) -> Self {
        self.only(|it| it.name == name)
    }

    pub(crate) fn of_file(&self, id: &str) -> Self {
        self.only(|it| it.id == id)
    }

    pub(crate) fn of_part(&self, number: &Value) -> Self {
        self.only(|it| it.deed == GotPart && it.answer["partNumber"] == *number)
    }

    /// The changes of every file that has this file's name, itself included.
    pub(crate) fn around(&self, id: &str) -> Self {
        self.origin(id).map(|file| self.of_name(&file.name)).unwrap_or_default()
    }

    /// The changes that came after a file was made.
    pub(crate) fn since(&self, id: &str) -> Self {
        Self(self.iter().skip_while(|it| it.id != id).skip(1).cloned().collect())
    }

    /// The change that made a file.
    pub(crate) fn origin(&self, id: &str) -> Option<&Change> {
        self.iter().find(|it| it.id == id).map(Arc::as_ref)
    }

    /// The changes that stored the versions and markers which are still there.
    pub(crate) fn standing(&self) -> Self {
        let removals = self.iter().filter(|it| matches!(it.deed, Deleted | Unhidden));
        let gone: HashSet<_> = removals.map(|it| &it.id).collect();
        let mut standing = self.only(|it| {
            matches!(it.deed, Uploaded | Copied | Finished | Hidden) && !gone.contains(&it.id)
        });
        standing.0.sort_by_key(|it| it.stored_at());
        standing
    }

    /// Whether these were done in this order, with anything between them.
    pub(crate) fn has(&self, deeds: &[Deed]) -> bool {
        let mut changes = self.iter();
        deeds.iter().all(|deed| changes.any(|it| it.deed == *deed))
    }

    pub(crate) fn ends_with(&self, deeds: &[Deed]) -> bool {
        Vec::from_iter(self.iter().map(|it| it.deed)).ends_with(deeds)
    }

    /// For the history of one name.
    pub(crate) fn is_hidden(&self) -> bool {
        self.standing().ends_with(&[Hidden])
    }
}

/// By the id of the bucket.
#[derive(Default)]
pub(crate) struct Histories(Mutex<HashMap<String, History>>);

impl Histories {
    pub(super) const OPERATIONS: [Operation; 12] = [
        UploadFile,
        CopyFile,
        StartLargeFile,
        UploadPart,
        CopyPart,
        FinishLargeFile,
        CancelLargeFile,
        HideFile,
        DeleteFileVersion,
        UpdateFileLegalHold,
        UpdateFileRetention,
        DeleteBucket,
    ];

    /// Of the bucket that has this id, or has had a file with it.
    pub(crate) fn of(&self, id: &str) -> History {
        self.buckets().get(bucket_of(id).unwrap_or(id)).cloned().unwrap_or_default()
    }

    pub(super) fn record(&self, operation: Operation, request: Value, answer: &Value) {
        let (id, mut buckets) = (answer["fileId"].text(), self.buckets());
        if operation == DeleteBucket {
            buckets.remove(answer["bucketId"].text());
        }
        let Some(bucket) = bucket_of(id) else { return };
        let history = buckets.entry(bucket.to_owned()).or_default();
        let earlier = history.of_file(id);
        let deed = match operation {
            UploadFile => Uploaded,
            CopyFile => Copied,
            StartLargeFile => Started,
            UploadPart | CopyPart => GotPart,
            FinishLargeFile => Finished,
            CancelLargeFile => Cancelled,
            HideFile => Hidden,
            DeleteFileVersion if earlier.has(&[Hidden]) => Unhidden,
            DeleteFileVersion if earlier.has(&[Started]) && !earlier.has(&[Finished]) => Cancelled,
            DeleteFileVersion => Deleted,
            UpdateFileLegalHold if answer["legalHold"] == "on" => Held,
            UpdateFileLegalHold => Released,
            UpdateFileRetention if answer["fileRetention"]["mode"].is_string() => Retained,
            UpdateFileRetention => Freed,
            _ => return,
        };
        let name = earlier.first().map_or(answer["fileName"].text(), |it| &it.name).to_owned();
        let change = Change { deed, id: id.to_owned(), name, request, answer: answer.clone() };
        history.0.push(Arc::new(change));
    }

    fn buckets(&self) -> MutexGuard<'_, HashMap<String, History>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// As on B2, a file's id starts with `4_z` and its bucket's.
pub(super) fn bucket_of(file_id: &str) -> Option<&str> {
    file_id.get(3..27)
}
