//! Counts stored bytes against the account's cap.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use b2_protocol::rules;

use crate::Outcome;

pub(crate) struct Meter {
    cap: u64,
    used: AtomicU64,
}

impl Meter {
    pub(crate) fn new(cap: u64) -> Arc<Self> {
        Arc::new(Self { cap, used: AtomicU64::new(0) })
    }

    pub(crate) fn used(&self) -> u64 {
        self.used.load(Relaxed)
    }

    /// Opens a charge for content that is to have `expected` bytes. Nothing is set aside for it,
    /// so an upload that stalls takes no room from others.
    pub(crate) fn open(self: &Arc<Self>, expected: u64) -> Outcome<Charge> {
        self.with(self.used(), expected).ok_or_else(|| self.refusal())?;
        Ok(Charge { meter: self.clone(), bytes: 0 })
    }

    /// For what is there from the start, even beyond the cap.
    pub(crate) fn impose(self: &Arc<Self>, bytes: u64) -> Charge {
        self.used.fetch_add(bytes, Relaxed);
        Charge { meter: self.clone(), bytes }
    }

    fn with(&self, used: u64, more: u64) -> Option<u64> {
        used.checked_add(more).filter(|&total| total <= self.cap)
    }

    fn refusal(&self) -> b2_protocol::ApiError {
        rules::ERROR_CAP.refuse(format!("the storage cap of {} bytes would be exceeded", self.cap))
    }
}

/// Bytes that count as used until this is dropped.
pub(crate) struct Charge {
    meter: Arc<Meter>,
    bytes: u64,
}

impl Charge {
    pub(crate) fn add(&mut self, bytes: u64) -> Outcome<()> {
        let meter = &self.meter;
        let added = meter.used.try_update(Relaxed, Relaxed, |used| meter.with(used, bytes));
        added.map_err(|_| meter.refusal())?;
        self.bytes += bytes;
        Ok(())
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.meter.used.fetch_sub(self.bytes, Relaxed);
    }
}
