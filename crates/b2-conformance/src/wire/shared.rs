//! What all the lines of a run share.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use tokio::sync::Semaphore;
use tokio::time::sleep;

use super::health::{Health, Purpose};
use super::{Interrupt, Recording, Secrets, Transport};
use crate::clock::Clock;

/// The fewest timeouts in a row, of any calls, that show a server to be frozen.
const FROZEN: usize = 16;

pub(crate) struct Wire {
    pub(super) transport: Transport,
    pub(super) timeout: Duration,
    pub(super) recording: Recording,
    pub(crate) clock: Arc<Clock>,
    /// How many tries met trouble that was then waited out.
    pub(crate) repeats: AtomicUsize,
    /// How many requests have gone out.
    pub(super) sent: AtomicUsize,
    /// A permit for each line that may talk at once.
    pub(super) turns: Arc<Semaphore>,
    /// More timeouts in a row than one kind of call can cause.
    pub(super) frozen_after: usize,
    interrupt: Interrupt,
    /// Ends this run alone, where the user's interrupt may be shared with others.
    halt: (Interrupt, OnceLock<String>),
    health: Mutex<Health>,
    secrets: Mutex<Secrets>,
}

impl Wire {
    pub(crate) fn new(
        transport: Transport,
        timeout: Duration,
        jobs: usize,
        interrupt: Interrupt,
        recording: Recording,
    ) -> Arc<Self> {
        Arc::new(Self {
            transport,
            timeout,
            recording,
            clock: Arc::default(),
            repeats: AtomicUsize::default(),
            sent: AtomicUsize::default(),
            turns: Arc::new(Semaphore::new(jobs.min(Semaphore::MAX_PERMITS))),
            frozen_after: jobs.saturating_mul(2).max(FROZEN),
            interrupt,
            halt: Default::default(),
            health: Mutex::default(),
            secrets: Mutex::default(),
        })
    }

    pub(crate) fn secrets(&self) -> MutexGuard<'_, Secrets> {
        self.secrets.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn health(&self) -> MutexGuard<'_, Health> {
        self.health.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn calls(&self) -> usize {
        self.sent.load(Ordering::Relaxed)
    }

    /// What a call has lately taken, with all its waits.
    pub(crate) fn pace(&self) -> Duration {
        self.health().pace
    }

    /// Whether the server has stayed down for longer than we wait, and has not answered since.
    pub(crate) fn is_down(&self) -> bool {
        self.health().is_down
    }

    /// Ends the run as an interrupt does, because the account can take no more calls.
    pub(crate) fn halt(&self, cause: &str) {
        self.halt.1.get_or_init(|| self.secrets().line(cause));
        self.halt.0.trigger();
    }

    pub(crate) fn halted_by(&self) -> Option<&String> {
        self.halt.1.get()
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.interrupt.is_triggered() || self.halt.0.is_triggered()
    }

    /// Only clean-up sleeps on when the run is stopped.
    pub(super) async fn rest(&self, duration: Duration, purpose: Purpose) {
        match purpose {
            Purpose::CleanUp => sleep(duration).await,
            _ => tokio::select! {
                () = self.interrupt.sleep(duration) => {}
                () = self.halt.0.sleep(duration) => {}
            },
        }
    }
}
