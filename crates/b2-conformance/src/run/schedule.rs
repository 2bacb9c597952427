//! Runs cases side by side, within the limits on jobs and buckets.

use std::panic::resume_unwind;
use std::sync::Arc;

use b2_protocol::ApiVersion;
use tokio::task::{JoinError, JoinSet};

use super::bucket_limit::{BucketLimit, Claim};
use super::needs::Means;
use super::options::Options;
use crate::account::{Account, Caller, Leftovers};
use crate::case::Case;
use crate::play::{Setting, play};
use crate::verdict::CaseResult;
use crate::wire::{Line, Purpose};

/// Cases that wait start early, but only as every so many, or they would take all the buckets.
const WAITING_STRIDE: usize = 3;
/// A name has room for five digits, and the highest are for cases that are played again.
const NUMBERS: usize = 90_000;

pub(super) struct Schedule<'a> {
    pub(super) account: Arc<Account>,
    pub(super) options: &'a Options,
    pub(super) buckets: BucketLimit,
    /// How many cases have had a turn. Each has its own number.
    turns: usize,
}

type Ended = (usize, Claim, CaseResult, Leftovers);

impl<'a> Schedule<'a> {
    pub(super) fn new(account: Arc<Account>, options: &'a Options, buckets_in_use: usize) -> Self {
        Self { account, options, buckets: BucketLimit::new(buckets_in_use), turns: 0 }
    }

    /// Gives the results in the order of `queue`. `on_case` hears how many cases have ended.
    pub(super) async fn play_all(
        &mut self,
        queue: Vec<(Arc<Case>, ApiVersion)>,
        purpose: Purpose,
        on_case: &(dyn Fn(usize) + Sync),
    ) -> Vec<CaseResult> {
        let (account, options, total) = (self.account.clone(), self.options, queue.len());
        let Options { profile, pause, keep_failed, .. } = *options;
        let mut queue: Vec<_> = (self.turns..).zip(queue).collect();
        self.turns += total;
        let (mut waiting, mut busy) = (0, 0);
        queue.sort_by_cached_key(|(_, (case, _))| {
            let (turn, stride) =
                if case.waits() { (&mut waiting, WAITING_STRIDE) } else { (&mut busy, 1) };
            *turn += stride;
            *turn
        });

        let means = Means::of(&account.target, &account.lacking);
        let mut tasks = JoinSet::new();
        let mut results = Vec::with_capacity(total);
        let mut end = |buckets: &mut BucketLimit, ended: Result<Ended, JoinError>| {
            let (number, claim, result, leftovers) =
                ended.unwrap_or_else(|error| resume_unwind(error.into_panic()));
            buckets.release(&claim, leftovers);
            results.push((number, result));
            on_case(results.len());
        };

        for (number, (case, version)) in queue {
            if let Some(reason) = means.reason_to_skip(&case, version, profile) {
                let result = CaseResult::skipped(&case, version, reason);
                end(&mut self.buckets, Ok((number, Claim::New(0), result, Leftovers::default())));
                continue;
            }
            let wanted = means.buckets_for(&case, version, profile);
            let takes_spare = case.keeps_bucket_plain(version, profile);
            let claim = loop {
                while let Some(ended) = tasks.try_join_next() {
                    end(&mut self.buckets, ended);
                }
                if let Some(claim) = self.buckets.claim(wanted, takes_spare, account.may_be_b2()) {
                    break claim;
                }
                if let Some(ended) = tasks.join_next().await {
                    end(&mut self.buckets, ended);
                }
            };
            let mut line = Line::to(&account.wire, purpose);
            line.take_turn().await;
            let bucket = match &claim {
                Claim::New(_) => Ok(None),
                Claim::Spare(spare) => Ok(Some(spare.thing.clone())),
                Claim::Denied(why) => Err(why.clone()),
            };
            let setting = Setting { profile, pause, keep_failed, number: number % NUMBERS };
            let account = account.clone();
            tasks.spawn(async move {
                let caller =
                    Caller { account: &account, login: account.logins.on(version), version, line };
                let (result, leftovers) = play(caller, &case, setting, bucket).await;
                (number, claim, result, leftovers)
            });
        }
        while let Some(ended) = tasks.join_next().await {
            end(&mut self.buckets, ended);
        }
        results.sort_by_key(|(number, _)| *number);
        results.into_iter().map(|(_, result)| result).collect()
    }
}
