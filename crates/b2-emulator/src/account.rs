//! Everything that the emulator remembers, and who may open it.

use std::sync::Arc;

use b2_protocol::types::{AccountId, Allowed, ApplicationKey, ApplicationKeyId, AuthToken, Key};
use b2_protocol::{ApiError, rules};

use crate::Outcome;
use crate::auth::{
    AppKey, Grant, Keys, Purpose, Reader, Slot, TokenKind, Tokens, only_for_downloads_by_name,
};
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
    pub(crate) tokens: Tokens,
}

impl Account {
    pub(crate) fn new(
        id: AccountId,
        (key_id, key): (ApplicationKeyId, ApplicationKey),
        buckets: Buckets,
        mut ids: Ids,
        now: Millis,
    ) -> Self {
        let (keys, tokens) = (Keys::new(&id, key_id, key), Tokens::new(ids.salt()));
        Self { id, now, lifecycle_ran_at: now, ids, keys, buckets, tokens }
    }

    /// What a key may do, with the names of those of its buckets that exist.
    pub(crate) fn scope_of(&self, key: &Key) -> Allowed {
        Allowed::of_key(key, |id| Some(self.buckets.get(id).ok()?.name.clone()))
    }

    /// A token never outlives its key.
    pub(crate) fn issue_token(
        &mut self,
        key: &AppKey,
        purpose: Purpose<'_>,
        seconds: u64,
    ) -> AuthToken {
        if self.tokens.needs_sweep(self.now) {
            self.sweep_tokens();
        }
        self.tokens.issue(key.number, purpose, key.expires_at().min(self.now + seconds * SECOND))
    }

    pub(crate) fn sweep_tokens(&mut self) {
        self.tokens.sweep(self.now, |bucket| self.buckets.get(bucket).is_ok());
    }

    pub(crate) fn is_account_token(&self, token: &AuthToken) -> bool {
        self.tokens.read(token.expose()).is_some_and(|grant| grant.kind == TokenKind::Account)
    }

    /// The key behind the account token of a JSON call.
    pub(crate) fn caller(&mut self, token: Option<&AuthToken>) -> Outcome<Arc<AppKey>> {
        let (key, grant) = self.redeem(token)?;
        match grant.kind {
            TokenKind::Account => Ok(key),
            TokenKind::Upload => Err(only_for_uploads()),
            TokenKind::Download => Err(only_for_downloads_by_name()),
        }
    }

    /// The key behind the token of an upload to `target`.
    pub(crate) fn uploader(
        &mut self,
        token: Option<&AuthToken>,
        target: &str,
    ) -> Outcome<(Arc<AppKey>, Slot)> {
        let (key, grant) = self.redeem(token)?;
        Ok((key, self.tokens.occupy(grant, target)?))
    }

    pub(crate) fn reader(&mut self, token: Option<&AuthToken>) -> Reader {
        if token.is_none() {
            return Reader::Anonymous;
        }
        self.redeem(token).map_or_else(Reader::Refused, |(key, grant)| match grant.kind {
            TokenKind::Account => Reader::Key(key),
            TokenKind::Download => Reader::Share(self.tokens.share(grant)),
            TokenKind::Upload => Reader::Refused(only_for_uploads()),
        })
    }

    fn redeem(&mut self, token: Option<&AuthToken>) -> Outcome<(Arc<AppKey>, Grant)> {
        let token =
            token.ok_or_else(|| rules::AUTH_TOKEN_REQUIRED.refuse("the request has no token"))?;
        let grant = self.tokens.read(token.expose());
        let (key, grant) = grant
            .and_then(|grant| Some((self.keys.numbered(grant.key)?.clone(), grant)))
            .ok_or_else(|| rules::AUTH_BAD_TOKEN.refuse("Invalid authorization token"))?;
        self.tokens.redeem(grant, self.now).map(|()| (key, grant))
    }
}

fn only_for_uploads() -> ApiError {
    rules::AUTH_TOKEN_KIND.refuse("an upload token is good only for uploading")
}
