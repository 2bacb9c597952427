//! Application keys and their scope.

use std::collections::BTreeMap;
use std::sync::Arc;

use b2_protocol::types::{AccountId, Allowed, ApplicationKey, ApplicationKeyId, Key, KeyName};
use b2_protocol::{ApiError, ApiVersion, ErrorCode, rules};

use crate::Outcome;
use crate::clock::Millis;

pub(crate) struct AppKey {
    /// How many keys were made before it. Its tokens name it so.
    pub(crate) number: usize,
    /// As a listing shows it.
    pub(crate) public: Key,
    pub(crate) secret: ApplicationKey,
    /// Its buckets have the names that they had when it was made.
    pub(crate) scope: Allowed,
    /// Made on v4 with `bucketIds`, and so unknown to earlier versions.
    pub(crate) is_multi_bucket: bool,
}

impl AppKey {
    pub(crate) fn exists_on(&self, version: ApiVersion) -> bool {
        !self.is_multi_bucket || version >= ApiVersion::V4
    }

    pub(crate) fn expires_at(&self) -> Millis {
        self.public.expiration_timestamp.map_or(Millis::MAX, |time| time.as_millis())
    }
}

pub(crate) struct Keys {
    /// By number. The first is the master key, which is neither listed nor deleted.
    all: Vec<Arc<AppKey>>,
    made: BTreeMap<ApplicationKeyId, Arc<AppKey>>,
    /// They can be deleted again.
    deleted: BTreeMap<ApplicationKeyId, Arc<AppKey>>,
}

impl Keys {
    pub(crate) fn new(account: &AccountId, id: ApplicationKeyId, secret: ApplicationKey) -> Self {
        let scope = Allowed::everything();
        let name = KeyName::new_unchecked("master");
        let public = Key::new(account.clone(), id, name, scope.capabilities.clone());
        let master = AppKey { number: 0, public, secret, scope, is_multi_bucket: false };
        Self { all: vec![Arc::new(master)], made: BTreeMap::new(), deleted: BTreeMap::new() }
    }

    pub(crate) fn insert(
        &mut self,
        public: Key,
        secret: ApplicationKey,
        scope: Allowed,
        is_multi_bucket: bool,
    ) {
        let key =
            Arc::new(AppKey { number: self.all.len(), public, secret, scope, is_multi_bucket });
        self.made.insert(key.public.application_key_id.clone(), key.clone());
        self.all.push(key);
    }

    pub(crate) fn remove(&mut self, id: &ApplicationKeyId) {
        self.deleted.extend(self.made.remove_entry(id));
    }

    /// Unless it has been deleted.
    pub(crate) fn numbered(&self, number: usize) -> Option<&Arc<AppKey>> {
        let is_kept = |key: &&Arc<AppKey>| self.made.contains_key(&key.public.application_key_id);
        self.all.get(number).filter(|key| number == 0 || is_kept(key))
    }

    /// Even if it has expired, or has been deleted.
    pub(crate) fn ever_made(&self, id: &ApplicationKeyId) -> Option<&Arc<AppKey>> {
        self.made.get(id).or_else(|| self.deleted.get(id))
    }

    fn get(&self, id: &ApplicationKeyId, now: Millis) -> Option<&Arc<AppKey>> {
        self.live_from(id, now).next().filter(|key| key.public.application_key_id == *id)
    }

    /// The keys that have not expired, in order of id.
    pub(crate) fn live_from(
        &self,
        id: &ApplicationKeyId,
        now: Millis,
    ) -> impl Iterator<Item = &Arc<AppKey>> + use<'_> {
        self.made
            .range::<ApplicationKeyId, _>(id..)
            .map(|(_, key)| key)
            .filter(move |key| now < key.expires_at())
    }

    pub(crate) fn log_in(
        &self,
        id: &ApplicationKeyId,
        secret: &ApplicationKey,
        now: Millis,
    ) -> Outcome<Arc<AppKey>> {
        let master = &self.all[0].public;
        let is_master =
            *id == master.application_key_id || id.as_str() == master.account_id.as_str();
        let key = if is_master { self.all.first() } else { self.get(id, now) };
        let key = key.ok_or_else(|| {
            rules::AUTHORIZE_ACCOUNT_BAD_CREDENTIALS.refuse("no application key has this id")
        })?;
        if key.secret.expose() != secret.expose() {
            return Err(ApiError::new(ErrorCode::Unauthorized, "the application key is wrong"));
        }
        Ok(key.clone())
    }
}
