//! Chooses the settings of an emulator.

use std::io;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use b2_protocol::types::{BucketName, FileInfo, FileName};
use b2_protocol::{Profile, limits};
use bytes::Bytes;

use super::Emulator;
use crate::settings::Settings;
use crate::state::Shared;
use crate::{LogEntry, memory};

/// Settings for an [`Emulator`]. Each has a default.
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder(Settings);

impl Builder {
    /// The id of the master key, unless [`key`](Self::key) sets another.
    pub const DEFAULT_KEY_ID: &str = "test-key-id";
    /// The secret of the master key, unless [`key`](Self::key) sets another.
    pub const DEFAULT_KEY: &str = "test-key";
    /// The storage cap in bytes, unless [`storage_cap`](Self::storage_cap) sets another. On Linux it
    /// is lower if that is more than half of the memory that the process can have.
    pub const DEFAULT_STORAGE_CAP: u64 = 10_000_000_000;
    /// How long a connection may be idle, unless [`idle_timeout`](Self::idle_timeout) says otherwise.
    pub const DEFAULT_IDLE_TIMEOUT: Duration = Duration::from_secs(120);
    /// How many calls the journal keeps, unless [`journal_calls`](Self::journal_calls) says otherwise.
    pub const DEFAULT_JOURNAL_CALLS: usize = 1000;

    /// Which B2 to imitate. The default is today's.
    pub fn profile(self, profile: Profile) -> Self {
        Self(Settings { profile, ..self.0 })
    }

    /// Whether a bucket has SSE-B2 unless it is told otherwise. The default is the profile's.
    pub fn default_encryption(self, is_on: bool) -> Self {
        Self(Settings { default_encryption: Some(is_on), ..self.0 })
    }

    /// The account's master key, which may do everything.
    pub fn key(self, id: impl Into<String>, secret: impl Into<String>) -> Self {
        Self(Settings { key_id: id.into().into(), key: secret.into().into(), ..self.0 })
    }

    /// Makes ids, keys and tokens the same on every run that makes the same calls. A file id also
    /// holds its time, so it repeats only with a [frozen clock](Self::frozen_clock).
    pub fn seed(self, seed: u64) -> Self {
        Self(Settings { seed: Some(seed), ..self.0 })
    }

    /// Stops the clock at `time`. Only [`Emulator::advance_clock`] moves it then.
    pub fn frozen_clock(self, time: SystemTime) -> Self {
        Self(Settings { frozen_at: Some(time), ..self.0 })
    }

    /// The most bytes of files and parts to hold. Going beyond gets 403 `cap_exceeded`.
    pub fn storage_cap(self, bytes: u64) -> Self {
        Self(Settings { storage_cap: bytes, ..self.0 })
    }

    /// The smallest part of a large file, but for the last. The default is B2's, 5 MB.
    pub fn minimum_part_size(self, bytes: u64) -> Self {
        Self(Settings { minimum_part_size: bytes, ..self.0 })
    }

    /// The part size that a log-in recommends, which is never below the minimum. The default is
    /// B2's, 100 MB.
    pub fn recommended_part_size(self, bytes: u64) -> Self {
        Self(Settings { recommended_part_size: bytes, ..self.0 })
    }

    /// The start of the URLs in responses, for use behind a proxy. By default they follow the
    /// request's `Host` header.
    pub fn public_url(self, url: impl AsRef<str>) -> Self {
        Self(Settings { public_url: Some(url.as_ref().trim_end_matches('/').to_owned()), ..self.0 })
    }

    /// Gives the API, downloads and uploads an address each, as B2 does, and refuses a call that goes to
    /// the wrong one. They are free ports beside the server's own or, through its proxy, host names of
    /// Backblaze. It does nothing with a [`public_url`](Self::public_url), or with no socket.
    pub fn separate_hosts(self, are_separate: bool) -> Self {
        Self(Settings { has_separate_hosts: are_separate, ..self.0 })
    }

    /// Also takes TLS under this authority, and answers `CONNECT` for Backblaze's host names itself.
    #[cfg(feature = "tls")]
    pub fn tls(self, authority: crate::Authority) -> Self {
        Self(Settings { authority: Some(authority), ..self.0 })
    }

    /// Closes a connection that sends no request, or reads nothing of a response, for so long. More
    /// than a year counts as a year.
    pub fn idle_timeout(self, time: Duration) -> Self {
        Self(Settings { idle_timeout: time.min(Duration::from_hours(365 * 24)), ..self.0 })
    }

    /// How many of the latest calls the journal keeps, within 32 MB of URLs, headers and JSON, or
    /// less where memory is short.
    pub fn journal_calls(self, count: usize) -> Self {
        Self(Settings { journal_calls: count, ..self.0 })
    }

    /// Starts with a private bucket of this name.
    pub fn bucket(mut self, name: BucketName) -> Self {
        self.0.first_buckets.add(name);
        self
    }

    /// Starts with this file in a [`bucket`](Self::bucket), even if that goes beyond the storage cap.
    pub fn file(mut self, bucket: BucketName, name: FileName, content: impl Into<Bytes>) -> Self {
        let bucket = self.0.first_buckets.add(bucket);
        self.0.first_buckets.add_file(bucket, name, content.into(), FileInfo::default());
        self
    }

    /// Starts with the files under `folder` in a [`bucket`](Self::bucket), named by their paths from
    /// there. It reads them now, and follows links. Set the profile and the storage cap first.
    ///
    /// # Errors
    ///
    /// If something there cannot be read, has a name that B2 refuses, or does not fit under the cap.
    pub fn folder(mut self, bucket: BucketName, folder: impl AsRef<Path>) -> io::Result<Self> {
        let Settings { first_buckets, profile, storage_cap, .. } = &mut self.0;
        let bucket = first_buckets.add(bucket);
        first_buckets.add_folder(bucket, folder.as_ref(), *profile, *storage_cap)?;
        Ok(self)
    }

    /// Calls `log` with the outcome of each request.
    pub fn log(self, log: impl Fn(&LogEntry) + Send + Sync + 'static) -> Self {
        Self(Settings { log: Some(Arc::new(log)), ..self.0 })
    }

    /// Makes an emulator with one account.
    pub fn build(self) -> Emulator {
        Emulator(Arc::new(Shared::new(self.0)))
    }
}

impl Default for Builder {
    fn default() -> Self {
        // The other half is for what the cap does not count: names, buffers and the journal.
        let room = memory::available().map_or(u64::MAX, |bytes| bytes / 2);
        Self(Settings {
            profile: Profile::default(),
            default_encryption: None,
            key_id: Self::DEFAULT_KEY_ID.into(),
            key: Self::DEFAULT_KEY.into(),
            seed: None,
            frozen_at: None,
            storage_cap: Self::DEFAULT_STORAGE_CAP.min(room),
            minimum_part_size: limits::MINIMUM_PART_BYTES,
            recommended_part_size: limits::RECOMMENDED_PART_BYTES,
            public_url: None,
            has_separate_hosts: false,
            idle_timeout: Self::DEFAULT_IDLE_TIMEOUT,
            journal_calls: Self::DEFAULT_JOURNAL_CALLS,
            first_buckets: Default::default(),
            #[cfg(feature = "tls")]
            authority: None,
            log: None,
        })
    }
}
