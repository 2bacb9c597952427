//! The handle that users hold.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};

use b2_protocol::Operation;

use crate::clock::Clock;
use crate::faults::Faults;
use crate::store::{Account, Meter};
use crate::{Builder, Fault, lifecycle};

/// One B2 account in memory. Clones are cheap, and share it.
#[derive(Clone)]
pub struct Emulator(Arc<Shared>);

struct Shared {
    settings: Builder,
    clock: Clock,
    meter: Arc<Meter>,
    account: Mutex<Account>,
    faults: Mutex<Faults>,
}

impl Emulator {
    /// An emulator with the default settings.
    pub fn new() -> Self {
        Self::builder().build()
    }

    /// Settings from which to build an emulator.
    pub fn builder() -> Builder {
        Builder::default()
    }

    pub(crate) fn from_settings(settings: Builder) -> Self {
        let clock = Clock::new(settings.frozen_at);
        let account = Mutex::new(Account::new(&settings, clock.now()));
        let meter = Meter::new(settings.storage_cap);
        Self(Arc::new(Shared { settings, clock, meter, account, faults: Mutex::default() }))
    }

    /// The id of the master key.
    pub fn key_id(&self) -> &str {
        self.settings().key_id.as_str()
    }

    /// The secret of the master key.
    pub fn key(&self) -> &str {
        self.settings().key.expose()
    }

    /// The time by the emulator's clock.
    pub fn now(&self) -> SystemTime {
        SystemTime::UNIX_EPOCH + Duration::from_millis(self.0.clock.now())
    }

    /// Moves the clock ahead. Tokens, keys and retentions expire, and the lifecycle rules do at once
    /// all that has become due.
    pub fn advance_clock(&self, by: Duration) {
        self.0.clock.advance(by);
        lifecycle::run(&mut self.account());
    }

    /// Makes one later call of `operation` fail. Its faults strike in the order of queueing.
    pub fn queue_fault(&self, operation: Operation, fault: Fault) {
        self.faults().queue(operation, fault);
    }

    /// How many queued faults have not struck yet.
    pub fn pending_faults(&self) -> usize {
        self.faults().pending()
    }

    /// The bytes of files and parts that count against the storage cap.
    pub fn stored_bytes(&self) -> u64 {
        self.meter().used()
    }

    pub(crate) fn meter(&self) -> &Arc<Meter> {
        &self.0.meter
    }

    pub(crate) fn settings(&self) -> &Builder {
        &self.0.settings
    }

    /// Locks the account and brings it up to the present. Nothing slow may be done under the lock:
    /// bodies are read, hashed and written outside it.
    pub(crate) fn account(&self) -> MutexGuard<'_, Account> {
        let mut account = self.0.account.lock().unwrap_or_else(PoisonError::into_inner);
        account.now = self.0.clock.now();
        lifecycle::run_daily(&mut account);
        account
    }

    pub(crate) fn faults(&self) -> MutexGuard<'_, Faults> {
        self.0.faults.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Default for Emulator {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Emulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Emulator").field(self.settings()).finish()
    }
}
