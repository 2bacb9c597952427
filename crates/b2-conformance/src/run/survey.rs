//! Looks at the account before any case runs, so that a user's mistake is not blamed on the server.

use std::collections::BTreeSet;

use b2_protocol::{ErrorCode, Operation};
use http::StatusCode;
use serde_json::json;

use super::Run;
use super::account::{Account, FILE_LISTINGS};
use super::login::explain;
use crate::Error;
use crate::listing::entries;
use crate::text::joined;
use crate::wire::{Exchange, Fault, Purpose};

#[derive(Default)]
pub(super) struct Survey {
    pub(super) buckets_in_use: usize,
    /// What may be the user's mistake or the server's fault, and so cannot stop the run.
    pub(super) doubts: Vec<String>,
}

impl Run {
    pub(super) async fn survey(&mut self) -> Result<Survey, Error> {
        let Some(mut account) = self.account(Purpose::SetUp) else { return Ok(Survey::default()) };
        let mut doubts = account.doubts_of_key();
        let doubt_of_bucket = account.try_bucket().await?;
        let listing = account.try_buckets().await?;
        doubts.extend(doubt_of_bucket.or_else(|| self.doubt_of_account(listing.as_ref()?)));
        let buckets = listing.as_ref().map_or(&[][..], |it| entries(it.result(), "buckets"));
        self.guard().see_buckets(buckets);

        let given = self.target.bucket_id.as_deref().map(|id| json!(id));
        let given = buckets.iter().find(|bucket| Some(&bucket["bucketId"]) == given.as_ref());
        match (&self.target.bucket_name, given.and_then(|bucket| bucket["bucketName"].as_str())) {
            (None, listed) => self.target.bucket_name = listed.map(str::to_owned),
            (Some(name), Some(listed)) if name != listed => {
                doubts.push(format!("the given bucket is listed as {listed:?}, not as {name:?}"));
            }
            _ => {}
        }
        let doubts = doubts.iter().map(|doubt| self.safe(doubt)).collect();
        Ok(Survey { buckets_in_use: buckets.len(), doubts })
    }

    fn doubt_of_account(&self, listing: &Exchange) -> Option<String> {
        let is_given = self.target.token.is_some() && self.target.account_id.is_some();
        let is_refused =
            matches!(listing.status(), Some(StatusCode::BAD_REQUEST | StatusCode::UNAUTHORIZED));
        (is_given && is_refused).then(|| format!("the given account id: {}", listing.failure()))
    }
}

impl Account<'_> {
    fn doubts_of_key(&self) -> Vec<String> {
        let mut doubts = Vec::new();
        if let Some(granted) = &self.login.capabilities {
            let operations = Operation::ALL.iter().filter(|operation| self.run.has(**operation));
            let needed = operations.filter_map(|operation| Some(operation.capability()?.as_str()));
            let lacked: BTreeSet<_> = needed.filter(|name| !granted.contains(*name)).collect();
            if !lacked.is_empty() {
                doubts.push(format!("the log-in says that the key lacks {}", joined(lacked, ", ")));
            }
        }
        if self.login.is_restricted {
            doubts.push("the log-in says that the key reaches only some buckets or names".into());
        }
        doubts
    }

    /// Fails if the server does not know the given bucket, and gives a doubt if it may not.
    async fn try_bucket(&mut self) -> Result<Option<String>, Error> {
        let run = self.run;
        let listing = FILE_LISTINGS.into_iter().find(|listing| run.has(*listing));
        let Some((bucket_id, listing)) = run.target.bucket_id.as_ref().zip(listing) else {
            return Ok(None);
        };
        let exchange = self.try_call(listing, json!({"bucketId": bucket_id})).await?;
        let unknown = [ErrorCode::BadBucketId, ErrorCode::InvalidBucketId];
        if unknown.iter().any(|code| Some(code.as_str()) == exchange.error_code()) {
            let why = format!("no bucket has the given id: {}", exchange.failure());
            return Err(Error::input(run.safe(&why)));
        }
        let is_refused = exchange.status() == Some(StatusCode::BAD_REQUEST);
        Ok(is_refused.then(|| format!("the given bucket id: {}", exchange.failure())))
    }

    /// Lists the buckets. That tests a given token, unless it may be good for one bucket alone.
    async fn try_buckets(&mut self) -> Result<Option<Exchange>, Error> {
        let (run, parameters) = (self.run, json!({"accountId": self.login.account_id}));
        let tests_token = run.target.token.is_some() && run.target.bucket_id.is_none();
        if tests_token && run.has(Operation::ListBuckets) {
            return self.try_call(Operation::ListBuckets, parameters).await.map(Some);
        }
        Ok(self.exchange(Operation::ListBuckets, &parameters).await.ok())
    }

    /// Fails if the server is dead, or refuses a given token.
    async fn try_call(
        &mut self,
        operation: Operation,
        parameters: serde_json::Value,
    ) -> Result<Exchange, Error> {
        let run = self.run;
        let exchange = self.exchange(operation, &parameters).await.map_err(Error::input)?;
        let is_dead = matches!(exchange.response, Err(Fault::Unreachable(_)));
        let is_refused = exchange.status() == Some(StatusCode::UNAUTHORIZED);
        if run.target.token.is_some() && (is_dead || is_refused) {
            return Err(Error::server(run.safe(&explain(&exchange, &run.target.url))));
        }
        Ok(exchange)
    }
}
