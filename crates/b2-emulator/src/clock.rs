//! The emulator's time: the system's or a fixed one, plus what tests have added.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

/// Milliseconds since the start of 1970, or a span of them.
pub(crate) type Millis = u64;

pub(crate) const SECOND: Millis = 1000;
pub(crate) const DAY: Millis = 24 * 60 * 60 * SECOND;

/// The end of the year 9999, the last date that fits in a file id. The clock stops here.
const END_OF_TIME: Millis = 253_402_300_799_999;

pub(crate) struct Clock {
    frozen_at: Option<SystemTime>,
    advanced: AtomicU64,
    latest: AtomicU64,
}

impl Clock {
    pub(crate) fn new(frozen_at: Option<SystemTime>) -> Self {
        Self { frozen_at, advanced: AtomicU64::new(0), latest: AtomicU64::new(0) }
    }

    /// Never runs backwards, even if the system's clock does: versions are ordered by it.
    pub(crate) fn now(&self) -> Millis {
        let base = self.frozen_at.unwrap_or_else(SystemTime::now);
        let base = millis(base.duration_since(UNIX_EPOCH).unwrap_or_default());
        let now = (base + self.advanced.load(Relaxed)).min(END_OF_TIME);
        self.latest.fetch_max(now, Relaxed).max(now)
    }

    pub(crate) fn advance(&self, by: Duration) {
        self.advanced.update(Relaxed, Relaxed, |sum| (sum + millis(by)).min(END_OF_TIME));
    }
}

fn millis(span: Duration) -> Millis {
    span.as_millis().try_into().unwrap_or(END_OF_TIME).min(END_OF_TIME)
}

/// Waits in real time, on any runtime.
pub(crate) async fn pause(time: Duration) {
    if time.is_zero() {
        return;
    }
    if tokio::runtime::Handle::try_current().is_ok() {
        return tokio::time::sleep(time).await;
    }
    let (ring, rung) = tokio::sync::oneshot::channel::<()>();
    let timer = std::thread::Builder::new().spawn(move || (std::thread::sleep(time), drop(ring)));
    drop((timer, rung.await));
}
