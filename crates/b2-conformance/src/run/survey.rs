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
        doubts.extend(account.try_given().await?);
        let listing = account.buckets().await.unwrap_or_default();
        let buckets = entries(&listing, "buckets");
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

    /// A given token or id has been through no log-in that would show it to be wrong.
    async fn try_given(&mut self) -> Result<Option<String>, Error> {
        let (run, target) = (self.run, &self.run.target);
        if let Some(bucket_id) = &target.bucket_id
            && let Some(listing) = FILE_LISTINGS.into_iter().find(|listing| run.has(*listing))
        {
            let exchange = self.try_call(listing, json!({"bucketId": bucket_id})).await?;
            let unknown = [ErrorCode::BadBucketId, ErrorCode::InvalidBucketId];
            if unknown.iter().any(|code| Some(code.as_str()) == exchange.error_code()) {
                let why = format!("no bucket has the given id: {}", exchange.failure());
                return Err(Error::input(run.safe(&why)));
            }
            if exchange.status() == Some(StatusCode::BAD_REQUEST) {
                return Ok(Some(format!("the given bucket id: {}", exchange.failure())));
            }
        }
        let is_untried = target.bucket_id.is_none() || target.account_id.is_some();
        if target.token.is_some() && is_untried && run.has(Operation::ListBuckets) {
            let parameters = json!({"accountId": target.account_id});
            let exchange = match target.bucket_id {
                // The token has passed above, and may be good for that bucket alone.
                Some(_) => self.exchange(Operation::ListBuckets, &parameters).await.ok(),
                None => Some(self.try_call(Operation::ListBuckets, parameters).await?),
            };
            let is_refused = |exchange: &Exchange| {
                matches!(
                    exchange.status(),
                    Some(StatusCode::BAD_REQUEST | StatusCode::UNAUTHORIZED)
                )
            };
            let refused = exchange.filter(is_refused).filter(|_| target.account_id.is_some());
            return Ok(refused.map(|it| format!("the given account id: {}", it.failure())));
        }
        Ok(None)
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
