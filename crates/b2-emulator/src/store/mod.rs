//! Everything that the emulator remembers.

mod bucket;
mod content;
mod files;
mod meter;
mod version;

use b2_protocol::Profile;
use b2_protocol::types::AccountId;

pub(crate) use self::bucket::{Bucket, Buckets};
pub(crate) use self::content::{Content, Digests};
pub(crate) use self::files::{Files, StoredPart, Unfinished};
pub(crate) use self::meter::{Charge, Meter};
pub(crate) use self::version::{Cipher, Kind, Lock, Payload, Version};
use crate::Builder;
use crate::auth::{Keys, Tokens};
use crate::clock::Millis;
use crate::ids::Ids;

pub(crate) struct Account {
    pub(crate) id: AccountId,
    pub(crate) profile: Profile,
    /// The time at which the account was locked, so that one call sees one time.
    pub(crate) now: Millis,
    pub(crate) lifecycle_ran_at: Millis,
    pub(crate) ids: Ids,
    pub(crate) keys: Keys,
    pub(crate) tokens: Tokens,
    pub(crate) buckets: Buckets,
}

impl Account {
    pub(crate) fn new(settings: &Builder, now: Millis) -> Self {
        let mut ids = Ids::new(settings.seed);
        let id = ids.account();
        Self {
            keys: Keys::new(&id, settings.key_id.clone(), settings.key.clone()),
            id,
            profile: settings.profile,
            now,
            lifecycle_ran_at: now,
            ids,
            tokens: Tokens::default(),
            buckets: Buckets::default(),
        }
    }
}
