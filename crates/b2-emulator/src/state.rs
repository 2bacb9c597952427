//! What every request to one emulator shares.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::account::Account;
use crate::clock::{Clock, Millis};
use crate::faults::Faults;
use crate::ids::Ids;
use crate::journal::Journal;
use crate::lifecycle;
use crate::settings::Settings;
use crate::store::{Cipher, Meter};

/// What outlasts a reset.
pub(crate) struct Shared {
    pub(crate) settings: Arc<Settings>,
    /// The seed and the time from which the first ids come, so that a reset gives the same.
    origin: (u64, Millis),
    state: Mutex<Arc<State>>,
}

impl Shared {
    pub(crate) fn new(settings: Settings) -> Self {
        let seed = settings.seed.unwrap_or_else(|| fastrand::u64(..));
        let origin = (seed, Clock::new(settings.frozen_at).now());
        let settings = Arc::new(settings);
        Self { state: Mutex::new(State::new(settings.clone(), origin)), settings, origin }
    }

    /// A request keeps the state that it began with, so none that is under way can spoil a reset.
    pub(crate) fn state(&self) -> Arc<State> {
        lock(&self.state).clone()
    }

    pub(crate) fn reset(&self) {
        let fresh = State::new(self.settings.clone(), self.origin);
        // Freeing it can take long, and is done after the lock is.
        let _old = std::mem::replace(&mut *lock(&self.state), fresh);
    }
}

pub(crate) struct State {
    pub(crate) settings: Arc<Settings>,
    pub(crate) clock: Clock,
    pub(crate) meter: Arc<Meter>,
    account: Mutex<Account>,
    faults: Mutex<Faults>,
    journal: Mutex<Journal>,
}

impl State {
    fn new(settings: Arc<Settings>, (seed, started): (u64, Millis)) -> Arc<Self> {
        let (clock, meter) = (Clock::new(settings.frozen_at), Meter::new(settings.storage_cap));
        let (mut ids, cipher) =
            (Ids::new(seed), Cipher::bucket_default(settings.encrypts_by_default()));
        let (id, buckets) =
            (ids.account(), settings.first_buckets.build(&mut ids, &meter, &cipher, started));
        if settings.seed.is_none() {
            ids.forget_seed();
        }
        let master = (settings.key_id.clone(), settings.key.clone());
        let account = Mutex::new(Account::new(id, master, buckets, ids, clock.now()));
        let journal = Mutex::new(Journal::new(settings.journal_calls));
        Arc::new(Self { settings, clock, meter, account, faults: Mutex::default(), journal })
    }

    /// Locks the account and brings it up to the present. Nothing slow may be done under the lock:
    /// bodies are read, hashed and written outside it.
    pub(crate) fn account(&self) -> MutexGuard<'_, Account> {
        let mut account = lock(&self.account);
        account.now = self.clock.now();
        lifecycle::run_daily(&mut account);
        account
    }

    pub(crate) fn advance_clock(&self, by: std::time::Duration) {
        self.clock.advance(by);
        let mut account = self.account();
        lifecycle::run(&mut account);
        account.sweep_tokens();
    }

    pub(crate) fn faults(&self) -> MutexGuard<'_, Faults> {
        lock(&self.faults)
    }

    pub(crate) fn journal(&self) -> MutexGuard<'_, Journal> {
        lock(&self.journal)
    }

    /// Gives the journal as it is now. Writing it out is slow, and holds no lock.
    pub(crate) fn journal_to_write(&self) -> impl FnOnce() -> String + Send + use<> {
        let (journal, key) = (self.journal().clone(), self.settings.key.clone());
        move || journal.to_har(&key)
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
