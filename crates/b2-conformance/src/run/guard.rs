//! Keeps a case, however it is written, from harming a real account.

use std::collections::HashSet;

use b2_protocol::{Operation, percent};
use serde_json::Value as Json;

use super::request::{Parameters, plain};
use crate::Target;
use crate::listing::entries;
use crate::wire::{Exchange, Request};

/// How far ahead a retention that nobody can lift may end, in milliseconds.
const LONGEST_COMPLIANCE: i64 = 30_000;

/// What a request would do, read from the request itself, so that raw bodies and queries count.
pub(super) struct Intent {
    pub(super) operation: Operation,
    parameters: Json,
}

impl Intent {
    pub(super) fn of(operation: Operation, request: &Request) -> Self {
        let decode =
            |text: &str| percent::decode(text).map_or_else(|_| text.to_owned(), String::from);
        let mut parameters = Parameters::new();
        if operation.is_upload() {
            let header =
                |name: &str| request.headers().get(name).and_then(|value| value.to_str().ok());
            parameters.insert("fileName".to_owned(), header("x-bz-file-name").map(decode).into());
            let retention = serde_json::json!({
                "mode": header("x-bz-file-retention-mode"),
                "retainUntilTimestamp": header("x-bz-file-retention-retain-until-timestamp"),
            });
            parameters.insert("fileRetention".to_owned(), retention);
        } else {
            let pairs = request
                .uri()
                .query()
                .unwrap_or_default()
                .split('&')
                .filter_map(|pair| pair.split_once('='));
            parameters.extend(pairs.map(|(name, value)| (decode(name), decode(value).into())));
            parameters
                .extend(serde_json::from_slice::<Parameters>(request.body()).unwrap_or_default());
        }
        if let Some((_, rest)) = request.uri().path().split_once("/file/") {
            parameters.insert("bucketName".to_owned(), rest.split('/').next().map(decode).into());
        }
        Self { operation, parameters: parameters.into() }
    }

    pub(super) fn text(&self, name: &str) -> Option<&str> {
        self.parameters[name].as_str()
    }

    pub(super) fn number(&self, name: &str) -> Option<u64> {
        plain(&self.parameters[name]).parse().ok()
    }

    /// Adds the bucket that the request implies, if it names none.
    pub(super) fn imply_bucket(&mut self, bucket_id: &str) {
        if self.buckets().next().is_none() {
            self.parameters["bucketId"] = bucket_id.into();
        }
    }

    /// When the compliance retention that the request sets would end.
    pub(super) fn locks_until(&self) -> Option<i64> {
        let retention = &self.parameters["fileRetention"];
        let until = plain(&retention["retainUntilTimestamp"]).trim().parse::<f64>().ok();
        until.filter(|_| is_compliance(retention)).map(|until| until as i64)
    }

    /// Whether the request would add a version of its `fileName`.
    pub(super) fn adds_version(&self) -> bool {
        use Operation::{CopyFile, HideFile, StartLargeFile, UploadFile};
        matches!(self.operation, UploadFile | StartLargeFile | CopyFile | HideFile)
    }

    fn buckets(&self) -> impl Iterator<Item = &str> {
        let single =
            ["bucketId", "bucketName", "destinationBucketId"].map(|name| &self.parameters[name]);
        let rules = entries(
            &self.parameters["replicationConfiguration"]["asReplicationSource"],
            "replicationRules",
        );
        let many = entries(&self.parameters, "bucketIds")
            .iter()
            .chain(rules.iter().map(|rule| &rule["destinationBucketId"]));
        single.into_iter().chain(many).filter_map(Json::as_str)
    }
}

/// What the run has learnt about whose things are whose.
pub(super) struct Guard {
    /// Ids, and names in lower case, of the buckets that the run has asked for or was given.
    own_buckets: HashSet<String>,
    own_key_names: HashSet<String>,
    /// Ids of others' buckets and keys, and those buckets' names in lower case.
    foreign: HashSet<String>,
    /// Ids of the buckets whose default retention is compliance.
    locking: HashSet<String>,
}

impl Guard {
    pub(super) fn new(target: &Target) -> Self {
        Self {
            own_buckets: target.bucket_id.iter().cloned().collect(),
            own_key_names: HashSet::new(),
            foreign: target.key.iter().map(|(key_id, _)| key_id.clone()).collect(),
            locking: HashSet::new(),
        }
    }

    /// The error completes "the runner will not".
    pub(super) fn allow(&mut self, intent: &Intent, now: i64) -> Result<(), &'static str> {
        use Operation::{
            CopyFile, CreateBucket, CreateKey, DeleteKey, GetUploadUrl, StartLargeFile, UploadFile,
        };
        if intent
            .buckets()
            .any(|bucket| self.is_foreign(bucket) || self.is_foreign(&bucket.to_lowercase()))
        {
            return Err("name a bucket that it did not make");
        }
        if intent.operation == DeleteKey
            && intent.text("applicationKeyId").is_some_and(|id| self.is_foreign(id))
        {
            return Err("delete a key that it did not make");
        }
        if intent.locks_until().is_some_and(|until| until > now + LONGEST_COMPLIANCE) {
            return Err("set a compliance retention that ends more than 30 seconds ahead");
        }
        if matches!(intent.operation, GetUploadUrl | UploadFile | StartLargeFile | CopyFile)
            && intent.buckets().any(|bucket| self.locking.contains(bucket))
        {
            return Err("write to a bucket whose default retention is compliance");
        }

        // Another case's listing may show the new thing before its own response has come.
        match intent.operation {
            CreateBucket => {
                self.own_buckets.extend(intent.text("bucketName").map(str::to_lowercase))
            }
            CreateKey => self.own_key_names.extend(intent.text("keyName").map(str::to_owned)),
            _ => {}
        }
        Ok(())
    }

    pub(super) fn is_foreign(&self, id: &str) -> bool {
        self.foreign.contains(id)
    }

    /// Learns from a successful call.
    pub(super) fn observe(&mut self, intent: &Intent, exchange: &Exchange) {
        let result = exchange.result();
        match exchange.operation {
            Operation::ListBuckets => self.see_buckets(entries(result, "buckets")),
            Operation::ListKeys => {
                let is_own = |key: &&Json| {
                    key["keyName"].as_str().is_some_and(|name| self.own_key_names.contains(name))
                };
                let others = entries(result, "keys").iter().filter(|key| !is_own(key));
                self.foreign.extend(
                    others.filter_map(|key| key["applicationKeyId"].as_str().map(str::to_owned)),
                );
            }
            Operation::CreateBucket | Operation::UpdateBucket => {
                let retention = &intent.parameters["defaultRetention"];
                let id =
                    intent.text("bucketId").or(result["bucketId"].as_str()).unwrap_or_default();
                if is_compliance(retention) {
                    self.locking.insert(id.to_owned());
                } else if retention.is_object() {
                    self.locking.remove(id);
                }
            }
            _ => {}
        }
    }

    pub(super) fn see_buckets(&mut self, buckets: &[Json]) {
        for bucket in buckets {
            let (Some(id), Some(name)) =
                (bucket["bucketId"].as_str(), bucket["bucketName"].as_str())
            else {
                continue;
            };
            let name = name.to_lowercase();
            if self.own_buckets.contains(id) {
                if is_compliance(&bucket["fileLockConfiguration"]["value"]["defaultRetention"]) {
                    self.locking.insert(id.to_owned());
                }
            } else if !self.own_buckets.contains(&name) {
                self.foreign.extend([id.to_owned(), name]);
            }
        }
    }
}

fn is_compliance(retention: &Json) -> bool {
    retention["mode"].as_str().is_some_and(|mode| mode.trim().eq_ignore_ascii_case("compliance"))
}
