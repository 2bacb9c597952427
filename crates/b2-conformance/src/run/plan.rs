//! Which cases a server can take, and how many buckets each needs.

use std::sync::atomic::Ordering;

use b2_protocol::{ApiVersion, Operation};

use super::Run;
use crate::fixture::BucketUse;
use crate::report::LACKS;
use crate::suite::matching;
use crate::{Case, Error, Options, Suite, Target};

/// What a server has declared that it lacks.
pub(super) struct Abilities {
    /// Names of operations and features.
    lacking: Vec<String>,
}

impl Abilities {
    pub(super) fn new(suite: &Suite, target: &Target, options: &Options) -> Result<Self, Error> {
        let operations = Operation::ALL.iter().map(|operation| operation.name());
        let features = suite.library.features.keys().map(String::as_str);
        let (mut had, mut lacking) = (Vec::new(), Vec::new());
        for glob in &options.has {
            had.extend(matching("operation", glob, operations.clone())?);
        }
        if target.token.is_none() {
            had.push(Operation::AuthorizeAccount.name());
        }
        if !options.has.is_empty() {
            lacking.extend(operations.clone().filter(|name| !had.contains(name)));
        }
        for glob in &options.lacks {
            let names = operations.clone().map(|name| name as &str).chain(features.clone());
            lacking.extend(matching("operation or feature", glob, names)?);
        }
        Ok(Self { lacking: lacking.into_iter().map(str::to_owned).collect() })
    }

    pub(super) fn has(&self, operation: Operation) -> bool {
        !self.lacks(operation.name())
    }

    fn lacks(&self, name: &str) -> bool {
        self.lacking.iter().any(|lacking| lacking == name)
    }
}

impl Run {
    pub(super) fn reason_to_skip(&self, case: &Case, version: ApiVersion) -> Option<String> {
        let mut operations = Vec::new();
        for visit in case.calls(version, self.options.profile) {
            operations.extend(visit.call.fetches_url_with());
            operations.push(visit.call.operation);
        }
        let given_bucket = self.target.bucket_id.is_some();
        if case.bucket != BucketUse::None && !given_bucket {
            operations.push(Operation::CreateBucket);
        }

        let names = operations.iter().map(|operation| operation.name());
        let mut needs =
            names.map(|name| name as &str).chain(case.features.iter().map(String::as_str));
        if let Some(name) = needs.find(|name| self.abilities.lacks(name)) {
            return Some(format!("{LACKS} {name}"));
        }

        let reads = |name| case.reads.contains(name);
        let logs_in =
            operations.contains(&Operation::AuthorizeAccount) || reads("key") || reads("keyId");
        let reason = if given_bucket
            && (case.bucket == BucketUse::Special
                || operations.iter().copied().any(changes_buckets))
        {
            "it needs a bucket of its own, and one was given"
        } else if given_bucket && reads("bucketName") && self.target.bucket_name.is_none() {
            "it needs the name of the given bucket"
        } else if self.target.token.is_some()
            && self.target.account_id.is_none()
            && reads("accountId")
        {
            "it needs the account's id, and only a token was given"
        } else if logs_in && self.target.key.is_none() {
            "it needs a key, and only a token was given"
        } else {
            return None;
        };
        Some(reason.to_owned())
    }

    /// How many buckets the case takes while it lasts.
    pub(super) fn buckets_for(&self, case: &Case, version: ApiVersion) -> usize {
        match (case.bucket, &self.target.bucket_id) {
            // A case that needs the given bucket empty has it to itself.
            (BucketUse::Empty, Some(_)) => usize::MAX,
            (bucket, _) => {
                let calls = case.calls(version, self.options.profile);
                let creates =
                    calls.iter().filter(|visit| visit.call.operation == Operation::CreateBucket);
                let more = creates.map(|visit| visit.times as usize).fold(0, usize::saturating_add);
                more.saturating_add((bucket != BucketUse::None).into())
            }
        }
    }

    /// Whether the case needs just one ordinary bucket, and leaves its settings alone.
    pub(super) fn keeps_bucket_plain(&self, case: &Case, version: ApiVersion) -> bool {
        let calls = case.calls(version, self.options.profile);
        matches!(case.bucket, BucketUse::Any | BucketUse::Empty)
            && !calls.iter().any(|visit| changes_buckets(visit.call.operation))
    }

    /// A server that has no call to delete a bucket is not B2, and need not have its limit.
    pub(super) fn may_be_b2(&self) -> bool {
        self.has(Operation::DeleteBucket) && !self.keeps_buckets.load(Ordering::Relaxed)
    }
}

fn changes_buckets(operation: Operation) -> bool {
    use Operation::{CreateBucket, DeleteBucket, SetBucketNotificationRules, UpdateBucket};
    matches!(operation, CreateBucket | UpdateBucket | DeleteBucket | SetBucketNotificationRules)
}
