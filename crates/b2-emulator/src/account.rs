//! Everything that the emulator remembers, and the tokens that open it.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use b2_protocol::types::{AccountId, Allowed, ApplicationKey, ApplicationKeyId, AuthToken, Key};
use b2_protocol::{ApiError, rules, wordings};

use crate::Outcome;
use crate::auth::{AppKey, Keys, Reader, Share, only_for_downloads_by_name};
use crate::clock::{Millis, SECOND};
use crate::ids::Ids;
use crate::store::Buckets;

pub(crate) struct Account {
    pub(crate) id: AccountId,
    /// The time at which the account was locked, so that one call sees one time.
    pub(crate) now: Millis,
    pub(crate) lifecycle_ran_at: Millis,
    pub(crate) ids: Ids,
    pub(crate) keys: Keys,
    pub(crate) buckets: Buckets,
    /// Expired tokens stay, so that they can be told from those that were never issued.
    tokens: HashMap<String, Grant>,
}

struct Grant {
    key: Arc<AppKey>,
    purpose: Purpose,
    expires_at: Millis,
}

pub(crate) enum Purpose {
    /// `calls_left` is set if the token is to expire early.
    Account {
        calls_left: Option<u32>,
    },
    /// `target` is the id of a bucket or of a large file.
    Upload {
        target: String,
        is_busy: Arc<AtomicBool>,
    },
    Download(Arc<Share>),
}

/// The sole use of an upload token, until this is dropped.
pub(crate) struct Slot(Arc<AtomicBool>);

impl Drop for Slot {
    fn drop(&mut self) {
        self.0.store(false, Ordering::Release);
    }
}

impl Account {
    pub(crate) fn new(
        mut ids: Ids,
        key_id: ApplicationKeyId,
        key: ApplicationKey,
        now: Millis,
    ) -> Self {
        let id = ids.account();
        let keys = Keys::new(&id, key_id, key);
        let (buckets, tokens) = Default::default();
        Self { id, now, lifecycle_ran_at: now, ids, keys, buckets, tokens }
    }

    /// What a key may do, with the names of those of its buckets that exist.
    pub(crate) fn scope_of(&self, key: &Key) -> Allowed {
        Allowed::of_key(key, |id| Some(self.buckets.get(id).ok()?.name.clone()))
    }

    /// A token never outlives its key.
    pub(crate) fn issue_token(
        &mut self,
        key: &Arc<AppKey>,
        purpose: Purpose,
        seconds: u64,
    ) -> AuthToken {
        let token = self.ids.token(match purpose {
            Purpose::Account { .. } => "acct",
            Purpose::Upload { .. } => "upld",
            Purpose::Download(_) => "dnld",
        });
        let expires_at = key.expires_at().min(self.now + seconds * SECOND);
        self.tokens.insert(token.clone(), Grant { key: key.clone(), purpose, expires_at });
        token.into()
    }

    pub(crate) fn revoke_tokens(&mut self, key: &Arc<AppKey>) {
        self.tokens.retain(|_, grant| !Arc::ptr_eq(&grant.key, key));
    }

    pub(crate) fn is_account_token(&self, token: &AuthToken) -> bool {
        let grant = self.tokens.get(token.expose());
        grant.is_some_and(|grant| matches!(grant.purpose, Purpose::Account { .. }))
    }

    /// The key behind the account token of a JSON call.
    pub(crate) fn caller(&mut self, token: Option<&AuthToken>) -> Outcome<Arc<AppKey>> {
        let grant = self.redeem(token)?;
        match grant.purpose {
            Purpose::Account { .. } => Ok(grant.key.clone()),
            Purpose::Upload { .. } => Err(only_for_uploads()),
            Purpose::Download(_) => Err(only_for_downloads_by_name()),
        }
    }

    /// The key behind the token of an upload to `target`.
    pub(crate) fn uploader(
        &mut self,
        token: Option<&AuthToken>,
        target: &str,
    ) -> Outcome<(Arc<AppKey>, Slot)> {
        let grant = self.redeem(token)?;
        let Purpose::Upload { target: issued_for, is_busy } = &grant.purpose else {
            return Err(
                rules::AUTH_TOKEN_KIND.refuse("an upload needs the token that came with its URL")
            );
        };
        if issued_for != target {
            return Err(rules::UPLOAD_TOKEN_SCOPE.refuse("the token came with another upload URL"));
        }
        if is_busy.swap(true, Ordering::Acquire) {
            let message = wordings::UPLOAD_TOKEN_IN_USE.about("[redacted]");
            return Err(rules::UPLOAD_ONE_AT_A_TIME.refuse(message));
        }
        Ok((grant.key.clone(), Slot(is_busy.clone())))
    }

    pub(crate) fn reader(&mut self, token: Option<&AuthToken>) -> Reader {
        if token.is_none() {
            return Reader::Anonymous;
        }
        match self.redeem(token).map(|grant| (&grant.key, &grant.purpose)) {
            Ok((key, Purpose::Account { .. })) => Reader::Key(key.clone()),
            Ok((_, Purpose::Download(share))) => Reader::Share(share.clone()),
            Ok((_, Purpose::Upload { .. })) => Reader::Refused(only_for_uploads()),
            Err(error) => Reader::Refused(error),
        }
    }

    fn redeem(&mut self, token: Option<&AuthToken>) -> Outcome<&Grant> {
        let token =
            token.ok_or_else(|| rules::AUTH_TOKEN_REQUIRED.refuse("the request has no token"))?;
        let grant = self.tokens.get_mut(token.expose());
        let grant =
            grant.ok_or_else(|| rules::AUTH_BAD_TOKEN.refuse("Invalid authorization token"))?;
        let expired = || rules::AUTH_EXPIRED_TOKEN.refuse("Authorization token has expired");
        if self.now >= grant.expires_at {
            return Err(expired());
        }
        if let Purpose::Account { calls_left: Some(calls) } = &mut grant.purpose {
            *calls = calls.checked_sub(1).ok_or_else(expired)?;
        }
        Ok(grant)
    }
}

fn only_for_uploads() -> ApiError {
    rules::AUTH_TOKEN_KIND.refuse("an upload token is good only for uploading")
}
