//! What an emulator is built from.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use b2_protocol::Profile;
use b2_protocol::types::{ApplicationKey, ApplicationKeyId};

use crate::LogEntry;
use crate::first_buckets::FirstBuckets;

type Log = Arc<dyn Fn(&LogEntry) + Send + Sync>;

#[derive(Clone)]
pub(crate) struct Settings {
    pub(crate) profile: Profile,
    /// Set if it is not left to the profile.
    pub(crate) default_encryption: Option<bool>,
    pub(crate) key_id: ApplicationKeyId,
    pub(crate) key: ApplicationKey,
    pub(crate) seed: Option<u64>,
    pub(crate) frozen_at: Option<SystemTime>,
    pub(crate) storage_cap: u64,
    pub(crate) minimum_part_size: u64,
    pub(crate) recommended_part_size: u64,
    pub(crate) public_url: Option<String>,
    pub(crate) has_separate_hosts: bool,
    pub(crate) idle_timeout: Duration,
    pub(crate) journal_calls: usize,
    pub(crate) first_buckets: FirstBuckets,
    #[cfg(feature = "tls")]
    pub(crate) authority: Option<crate::Authority>,
    pub(crate) log: Option<Log>,
}

impl Settings {
    pub(crate) fn encrypts_by_default(&self) -> bool {
        self.default_encryption.unwrap_or(self.profile.encrypts_by_default())
    }
}

impl fmt::Debug for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings")
            .field("profile", &self.profile)
            .field("key_id", &self.key_id)
            .finish_non_exhaustive()
    }
}
