//! Which cases a server can take, and how many buckets each needs.

use b2_protocol::{ApiVersion, Operation, Profile};

use super::options::Options;
use crate::Error;
use crate::account::{Account, Target};
use crate::case::{BucketUse, Case, Reach};
use crate::fixture::Library;
use crate::glob::matching;
use crate::verdict::LACKS;
use crate::wire::Wire;

/// Logs in to a server that has what `options` say.
pub(super) async fn open_account(
    library: &Library,
    target: &Target,
    options: &Options,
) -> Result<Account, Error> {
    let Means { lacking, .. } = Means::expected(library, Some(target), options)?;
    let wire = Wire::new(
        target.transport.clone(),
        options.timeout,
        options.jobs,
        options.interrupt.clone(),
        options.recording.clone(),
    );
    Account::open(target.clone(), wire, &options.tested_versions(), lacking).await
}

/// What a run has to work with.
#[derive(Default)]
pub(crate) struct Means {
    /// The operations and features that the server is declared to lack.
    lacking: Vec<String>,
    pub(super) given_token: bool,
    pub(super) given_bucket: bool,
    lacks_key: bool,
    lacks_account_id: bool,
    lacks_bucket_name: bool,
}

impl Means {
    /// As far as they can be told with nothing sent. No target stands for one with just a key.
    pub(super) fn expected(
        library: &Library,
        target: Option<&Target>,
        options: &Options,
    ) -> Result<Self, Error> {
        if options.jobs == 0 || options.timeout.is_zero() {
            return Err(Error::input("the number of jobs and the timeout must be above 0"));
        }
        let mut means = target.map(|target| Self::of(target, &[])).unwrap_or_default();
        let operations = Operation::ALL.iter().map(|operation| operation.name());
        let features = library.features.keys().map(String::as_str);
        let (mut had, mut lacking) = (Vec::new(), Vec::new());
        for glob in &options.has {
            had.extend(matching("operation", glob, operations.clone())?);
        }
        if !means.given_token {
            had.push(Operation::AuthorizeAccount.name());
        }
        if !options.has.is_empty() {
            lacking.extend(operations.clone().filter(|name| !had.contains(name)));
        }
        for glob in &options.lacks {
            let names = operations.clone().map(|name| name as &str).chain(features.clone());
            lacking.extend(matching("operation or feature", glob, names)?);
        }
        means.lacking = lacking.into_iter().map(str::to_owned).collect();
        // The run will look the name up.
        means.lacks_bucket_name &= means.lacks_account_id || !means.has(Operation::ListBuckets);
        Ok(means)
    }

    pub(super) fn of(target: &Target, lacking: &[String]) -> Self {
        let (given_token, given_bucket) = (target.token.is_some(), target.bucket_id.is_some());
        Self {
            lacking: lacking.to_vec(),
            given_token,
            given_bucket,
            lacks_key: given_token && target.key.is_none(),
            lacks_account_id: given_token && target.account_id.is_none(),
            lacks_bucket_name: given_bucket && target.bucket_name.is_none(),
        }
    }

    pub(super) fn has(&self, operation: Operation) -> bool {
        !self.lacks(operation.name())
    }

    fn lacks(&self, name: &str) -> bool {
        self.lacking.iter().any(|lacked| lacked == name)
    }

    /// Whether a case can make that call in its own bucket.
    pub(crate) fn can_call(&self, operation: Operation) -> bool {
        self.has(operation)
            && !(self.lacks_bucket_name && operation == Operation::DownloadFileByName)
    }

    /// Whether a case can have a bucket with Object Lock.
    pub(crate) fn can_lock(&self) -> bool {
        !self.given_bucket && !self.lacks("object-lock")
    }

    /// Whether a case can make a key with a name prefix, and log in with it.
    pub(crate) fn can_restrict(&self) -> bool {
        !self.lacks_key && !self.lacks_account_id && !self.lacks("restricted-keys")
    }

    pub(super) fn reason_to_skip(
        &self,
        case: &Case,
        version: ApiVersion,
        profile: Profile,
    ) -> Option<String> {
        let reach = Reach::of(case, version, profile, |operation| !self.has(operation));
        let makes_bucket = case.bucket != BucketUse::None && !self.given_bucket;
        let operations = reach.lacked.first().filter(|_| reach.rules.is_empty()).into_iter();
        let operations = operations.chain(makes_bucket.then_some(&Operation::CreateBucket));
        let names = operations.map(|operation| operation.name() as &str);
        let mut needs = names.chain(case.features.iter().map(String::as_str));
        if let Some(name) = needs.find(|name| self.lacks(name)) {
            return Some(format!("{LACKS} {name}"));
        }

        let operations = case.operations(version, profile);
        let reads = |name| case.reads.contains(name);
        let logs_in =
            operations.contains(&Operation::AuthorizeAccount) || reads("key") || reads("keyId");
        let reason = if self.given_bucket && case.changes_buckets(version, profile) {
            "it needs a bucket of its own, and one was given"
        } else if self.lacks_bucket_name && reads("bucketName") {
            "it needs the name of the given bucket"
        } else if self.lacks_account_id && reads("accountId") {
            "it needs the account's id, and only a token was given"
        } else if self.lacks_key && logs_in {
            "it needs a key, and only a token was given"
        } else {
            return None;
        };
        Some(reason.to_owned())
    }

    /// Whether the case needs the given bucket empty, and so has it to itself.
    pub(super) fn plays_alone(&self, case: &Case) -> bool {
        self.given_bucket && case.bucket == BucketUse::Empty
    }

    /// How many buckets the case takes while it lasts.
    pub(super) fn buckets_for(&self, case: &Case, version: ApiVersion, profile: Profile) -> usize {
        if self.plays_alone(case) {
            return usize::MAX;
        }
        let calls = case.calls(version, profile);
        let creates = calls.iter().filter(|visit| visit.call.operation == Operation::CreateBucket);
        let more = creates.map(|visit| visit.times as usize).fold(0, usize::saturating_add);
        more.saturating_add((case.bucket != BucketUse::None).into())
    }
}
