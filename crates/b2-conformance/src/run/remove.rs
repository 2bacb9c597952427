//! Removes files, buckets and keys, and names what will not go.

use std::fmt;
use std::sync::atomic::Ordering;
use std::time::Duration;

use b2_protocol::{ApiVersion, Operation};
use serde_json::{Value as Json, json};

use super::account::{Account, Refused};
use super::ledger::Ledger;
use super::schedule::Job;
use crate::fixture::server_time;

/// Covers what the guess at the server's clock may be off by, in milliseconds.
const CLOCK_MARGINS: [i64; 2] = [50, 2500];
/// A server that lists new files for ever is not followed further than this.
const MOST_FAILURES: usize = 20;

#[derive(Clone, Debug)]
pub(super) struct Named {
    pub(super) id: String,
    pub(super) name: String,
}

pub(super) struct File {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) unfinished: bool,
}

pub(super) struct Key {
    pub(super) named: Named,
    /// An older version may not be able to delete it.
    pub(super) made_on: ApiVersion,
    pub(super) is_short_lived: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Bucket,
    Key,
    File,
}

/// Something that is still on the server.
#[derive(Clone, Debug)]
pub(super) struct Remnant {
    pub(super) kind: Kind,
    pub(super) thing: Named,
    pub(super) why: String,
}

impl Account<'_> {
    /// Removes what a case has made. Gives what stays, buckets before keys, and whether all files went.
    pub(super) async fn remove_all(
        &mut self,
        ledger: Ledger,
        job: &mut Job,
    ) -> (Vec<Remnant>, bool) {
        let mut stuck = self.remove_files(ledger.files.into_values()).await;
        for margin in CLOCK_MARGINS {
            let left =
                u64::try_from(ledger.locked_until + margin - server_time(self.login.clock_skew));
            if let (Ok(left), false) = (left, stuck.is_empty()) {
                job.step_aside(tokio::time::sleep(Duration::from_millis(left))).await;
                self.line.renew();
            }
            if ledger.locked_until > 0 {
                stuck = self.remove_files(stuck.into_iter().map(|(file, _)| file)).await;
            }
        }

        let (mut remnants, all_files_went) = (Vec::new(), stuck.is_empty());
        // A bucket that goes takes its files along, and one that stays stands for them.
        if self.run.target.bucket_id.is_some() {
            let remnant = |(File { id, name, .. }, why)| Remnant {
                kind: Kind::File,
                thing: Named { id, name },
                why,
            };
            remnants.extend(stuck.into_iter().map(remnant));
        }
        for bucket in ledger.buckets {
            remnants.extend(self.remove_bucket(bucket).await.err());
        }
        let version = self.version;
        for Key { named, made_on, is_short_lived } in ledger.keys {
            self.version = made_on;
            let Err(remnant) = self.remove_key(named).await else { continue };
            let is_gone = |keys: Vec<Named>| keys.iter().all(|key| key.id != remnant.thing.id);
            // An expired key is gone already.
            if !(is_short_lived && self.keys().await.is_ok_and(is_gone)) {
                remnants.push(remnant);
            }
        }
        self.version = version;
        (remnants, all_files_went)
    }

    pub(super) async fn remove_key(&mut self, key: Named) -> Result<(), Remnant> {
        let result = self.call(Operation::DeleteKey, &json!({"applicationKeyId": key.id})).await;
        result.map(drop).map_err(|Refused { why, .. }| Remnant { kind: Kind::Key, thing: key, why })
    }

    pub(super) async fn keys(&mut self) -> Result<Vec<Named>, Refused> {
        let account = json!({"accountId": self.login.account_id});
        let keys =
            self.list(Operation::ListKeys, account, &["applicationKeyId", "keyName"]).await?;
        Ok(keys.iter().filter_map(|key| Named::read(key, "applicationKeyId", "keyName")).collect())
    }

    pub(super) async fn remove_bucket(&mut self, bucket: Named) -> Result<(), Remnant> {
        let parameters = json!({"accountId": self.login.account_id, "bucketId": bucket.id});
        let mut result = self.call(Operation::DeleteBucket, &parameters).await;
        if let Err(refused) = &result {
            self.run.keeps_buckets.fetch_or(refused.is_unknown_call, Ordering::Relaxed);
            let files = self.files_in(&bucket.id).await;
            let stuck = self.remove_files(files.into_iter()).await;
            result =
                self.call(Operation::DeleteBucket, &parameters).await.map_err(|refused| Refused {
                    why: stuck.into_iter().next().map_or(refused.why, |(_, why)| why),
                    ..refused
                });
        }
        result.map(drop).map_err(|refused| Remnant {
            kind: Kind::Bucket,
            thing: bucket,
            why: refused.why,
        })
    }

    async fn files_in(&mut self, bucket_id: &str) -> Vec<File> {
        let mut files = Vec::new();
        for operation in [Operation::ListUnfinishedLargeFiles, Operation::ListFileVersions] {
            let fields = ["fileId", "fileName", "bucketId"];
            let listed = self
                .list(operation, json!({"bucketId": bucket_id}), &fields)
                .await
                .unwrap_or_default();
            // A faulty listing must not lead us into another bucket.
            let inside = listed
                .iter()
                .filter(|entry| entry["bucketId"].is_null() || entry["bucketId"] == bucket_id);
            let unfinished = operation == Operation::ListUnfinishedLargeFiles;
            let named = inside.filter_map(|entry| Named::read(entry, "fileId", "fileName"));
            files.extend(named.map(|Named { id, name }| File { id, name, unfinished }));
        }
        files
    }

    /// Gives the files that are still there, each with the reason.
    async fn remove_files(&mut self, files: impl Iterator<Item = File>) -> Vec<(File, String)> {
        let mut stuck: Vec<(File, String)> = Vec::new();
        for file in files {
            let result = match stuck.last() {
                Some((_, why)) if stuck.len() >= MOST_FAILURES => Err(why.clone()),
                _ => self.remove_file(&file).await,
            };
            stuck.extend(result.err().map(|why| (file, why)));
        }
        stuck
    }

    async fn remove_file(&mut self, file: &File) -> Result<(), String> {
        let cancelled = match file.unfinished {
            true => Some(self.call(Operation::CancelLargeFile, &json!({"fileId": file.id})).await),
            false => None,
        };
        let mut version = json!({"fileId": file.id, "fileName": file.name});
        if matches!(cancelled, Some(Ok(_))) || self.delete_version(&version).await.is_ok() {
            return Ok(());
        }
        let release = json!({"fileId": file.id, "fileName": file.name, "legalHold": "off"});
        // If there was no hold to lift, the delete tells what is wrong.
        let _ = self.call(Operation::UpdateFileLegalHold, &release).await;
        let plain = self.delete_version(&version).await;
        version["bypassGovernance"] = true.into();
        match plain {
            Err(why) if self.delete_version(&version).await.is_err() => {
                Err(cancelled.and_then(Result::err).map_or(why, |refused| refused.why))
            }
            _ => Ok(()),
        }
    }

    async fn delete_version(&mut self, version: &Json) -> Result<(), String> {
        match self.call(Operation::DeleteFileVersion, version).await {
            Err(refused) if refused.code.as_deref() != Some("file_not_present") => Err(refused.why),
            _ => Ok(()),
        }
    }
}

impl Named {
    pub(super) fn read(entry: &Json, id: &str, name: &str) -> Option<Self> {
        Some(Self { id: entry[id].as_str()?.to_owned(), name: entry[name].as_str()?.to_owned() })
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bucket => "bucket",
            Self::Key => "key",
            Self::File => "file",
        })
    }
}

impl fmt::Display for Remnant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} ({}): {}", self.kind, self.thing.name, self.thing.id, self.why)
    }
}
