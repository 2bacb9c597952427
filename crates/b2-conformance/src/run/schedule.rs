//! Runs cases side by side, within the limits on jobs and buckets.

use std::panic::resume_unwind;
use std::sync::Arc;

use b2_protocol::ApiVersion;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::task::{JoinError, JoinSet};

use super::Run;
use super::play::{Turn, play};
use super::stock::{Claim, Leftovers, Stock};
use crate::wire::Purpose;
use crate::{Case, CaseResult};

/// Cases that wait start early, but only as every so many, or they would take all the buckets.
const WAITING_STRIDE: usize = 3;

/// The right to talk to the server.
pub(super) struct Job {
    jobs: Arc<Semaphore>,
    permit: Option<OwnedSemaphorePermit>,
}

impl Job {
    /// Lets another case run until `waiting` is over.
    pub(super) async fn step_aside(&mut self, waiting: impl Future<Output = ()>) {
        self.permit = None;
        waiting.await;
        self.permit = self.jobs.clone().acquire_owned().await.ok();
    }
}

pub(super) struct Schedule {
    run: Arc<Run>,
    pub(super) stock: Stock,
    /// How many cases have had a turn. Each has its own number.
    turns: usize,
}

type Ended = (usize, Claim, CaseResult, Leftovers);

impl Schedule {
    pub(super) fn new(run: &Arc<Run>, buckets_in_use: usize) -> Self {
        Self { run: run.clone(), stock: Stock::new(buckets_in_use), turns: 0 }
    }

    /// Gives the results in the order of `queue`.
    pub(super) async fn play_all(
        &mut self,
        queue: Vec<(Arc<Case>, ApiVersion)>,
        purpose: Purpose,
    ) -> Vec<CaseResult> {
        let (run, total) = (self.run.clone(), queue.len());
        let mut queue: Vec<_> = (self.turns..).zip(queue).collect();
        self.turns += total;
        let (mut waiting, mut busy) = (0, 0);
        queue.sort_by_cached_key(|(_, (case, _))| {
            let (turn, stride) =
                if case.waits() { (&mut waiting, WAITING_STRIDE) } else { (&mut busy, 1) };
            *turn += stride;
            *turn
        });

        let jobs = Arc::new(Semaphore::new(run.options.jobs.min(total)));
        let mut tasks = JoinSet::new();
        let mut results = Vec::with_capacity(total);
        let mut end = |stock: &mut Stock, ended: Result<Ended, JoinError>| {
            let (number, claim, result, leftovers) =
                ended.unwrap_or_else(|error| resume_unwind(error.into_panic()));
            stock.release(&claim, leftovers);
            results.push((number, result));
            if purpose == Purpose::Judged {
                run.options.progress.tell(results.len(), total);
            }
        };

        for (number, (case, version)) in queue {
            if let Some(reason) = run.reason_to_skip(&case, version) {
                let result = CaseResult::skipped(&case, version, reason);
                end(&mut self.stock, Ok((number, Claim::New(0), result, Leftovers::default())));
                continue;
            }
            let (wanted, takes_spare) =
                (run.buckets_for(&case, version), run.keeps_bucket_plain(&case, version));
            let claim = loop {
                while let Some(ended) = tasks.try_join_next() {
                    end(&mut self.stock, ended);
                }
                if let Some(claim) = self.stock.claim(wanted, takes_spare, run.may_be_b2()) {
                    break claim;
                }
                if let Some(ended) = tasks.join_next().await {
                    end(&mut self.stock, ended);
                }
            };
            let job = Job { jobs: jobs.clone(), permit: jobs.clone().acquire_owned().await.ok() };
            let run = run.clone();
            tasks.spawn(async move {
                let turn = Turn { number, purpose, claim: &claim, job };
                let (result, leftovers) = play(&run, &case, version, turn).await;
                (number, claim, result, leftovers)
            });
        }
        while let Some(ended) = tasks.join_next().await {
            end(&mut self.stock, ended);
        }
        results.sort_by_key(|(number, _)| *number);
        results.into_iter().map(|(_, result)| result).collect()
    }
}
