//! Runs cases side by side, within the limits on jobs and buckets.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use b2_protocol::{ApiVersion, limits};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::task::JoinSet;

use super::Run;
use super::play::play;
use super::remove::Remnant;
use crate::{Case, CaseResult};

/// Buckets that the account's owner can still make during a run.
const SPARE_BUCKETS: usize = 10;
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

/// Gives the results in the order of `selected`, and what could not be removed.
pub(super) async fn play_all(
    run: &Arc<Run>,
    selected: Vec<(Arc<Case>, Vec<ApiVersion>)>,
    buckets_in_use: usize,
) -> (Vec<CaseResult>, Vec<Remnant>) {
    let each_version = |(case, versions): (Arc<Case>, Vec<_>)| {
        versions.into_iter().map(move |v| (case.clone(), v))
    };
    let mut queue: Vec<_> = selected.into_iter().flat_map(each_version).enumerate().collect();
    let (mut waiting, mut busy) = (0, 0);
    queue.sort_by_cached_key(|(_, (case, _))| {
        let (turn, stride) =
            if case.waits() { (&mut waiting, WAITING_STRIDE) } else { (&mut busy, 1) };
        *turn += stride;
        *turn
    });

    let capacity = (limits::BUCKETS_PER_ACCOUNT as usize)
        .saturating_sub(buckets_in_use + SPARE_BUCKETS)
        .max(1);
    let buckets = Arc::new(Semaphore::new(capacity));
    let jobs = Arc::new(Semaphore::new(run.options.jobs.min(queue.len())));
    let (done, total) = (Arc::new(AtomicUsize::new(0)), queue.len());

    let mut tasks = JoinSet::new();
    for (index, (case, version)) in queue {
        let skip = run.reason_to_skip(&case, version);
        let needed =
            if skip.is_some() { 0 } else { run.buckets_for(&case, version, capacity as u32) };
        let buckets = buckets.clone().acquire_many_owned(needed).await;
        let job = Job { jobs: jobs.clone(), permit: jobs.clone().acquire_owned().await.ok() };
        let (run, done) = (run.clone(), done.clone());
        tasks.spawn(async move {
            let played = match skip {
                Some(reason) => (CaseResult::skipped(&case, version, reason), Vec::new()),
                None => play(&run, &case, version, index, job).await,
            };
            drop(buckets);
            run.options.progress.tell(done.fetch_add(1, Ordering::Relaxed) + 1, total);
            (index, played)
        });
    }

    let mut played = Vec::with_capacity(total);
    while let Some(joined) = tasks.join_next().await {
        played.push(joined.unwrap_or_else(|error| resume_unwind(error.into_panic())));
    }
    played.sort_by_key(|(index, _)| *index);
    let (results, remnants): (_, Vec<_>) = played.into_iter().map(|(_, played)| played).unzip();
    (results, remnants.concat())
}
