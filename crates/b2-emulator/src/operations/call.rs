//! One step of an operation, under the account's lock.

use std::sync::Arc;

use b2_protocol::types::{AccountId, BucketId, FileId};
use b2_protocol::{ApiVersion, Rule, rules, wordings};

use super::view::View;
use crate::Outcome;
use crate::account::Account;
use crate::auth::AppKey;
use crate::exchange::{Exchange, wording_of};
use crate::ids::{self, Stamp};
use crate::store::{Bucket, Unfinished, Version};

/// The locked account, and the key of a call that is permitted as far as its request shows.
pub(crate) struct Call<'a> {
    pub(crate) account: &'a mut Account,
    pub(crate) key: &'a Arc<AppKey>,
    pub(crate) exchange: Exchange<'a>,
}

pub(crate) fn locked<R>(
    exchange: Exchange<'_>,
    key: &Arc<AppKey>,
    step: impl FnOnce(Call<'_>) -> R,
) -> R {
    step(Call { account: &mut exchange.state.account(), key, exchange })
}

impl Call<'_> {
    pub(super) fn api_version(&self) -> ApiVersion {
        self.exchange.route.version
    }

    pub(super) fn view(&self) -> View<'_> {
        View(self.key)
    }

    pub(super) fn require_own_account(&self, id: &AccountId) -> Outcome<()> {
        if *id == self.account.id {
            return Ok(());
        }
        Err(rules::REQUEST_OTHER_ACCOUNT.refuse("accountId is not the caller's account"))
    }

    pub(super) fn bucket(&self, id: &BucketId) -> Outcome<&Bucket> {
        self.account.buckets.get(id)
    }

    pub(super) fn bucket_mut(&mut self, id: &BucketId) -> Outcome<&mut Bucket> {
        self.account.buckets.get_mut(id)
    }

    /// The bucket that a file id names, and the version if it exists. The key has to reach both.
    pub(super) fn locate(&self, id: &FileId) -> Outcome<(BucketId, Option<Arc<Version>>)> {
        let (bucket_id, stamp) = parse_file_id(id, rules::REQUEST_MALFORMED_FILE_ID)?;
        self.key.scope.permit_bucket(&bucket_id)?;
        let bucket = self.account.buckets.get(&bucket_id).ok();
        let version =
            bucket.and_then(|bucket| bucket.files.get(stamp)).filter(|version| version.id == *id);
        if let Some(version) = version {
            self.key.scope.permit_name(&version.name)?;
        }
        Ok((bucket_id, version.cloned()))
    }

    pub(super) fn unfinished(
        &self,
        id: &FileId,
        not_active: &Rule,
    ) -> Outcome<(BucketId, &Unfinished)> {
        let (bucket, version) = self.locate(id)?;
        let files = &self.bucket(&bucket)?.files;
        let file = version.and_then(|version| files.unfinished(version.stamp));
        let message = || match wording_of(not_active) {
            Some(wording) => wording.about(id),
            None => format!("No active upload for: {id}"),
        };
        Ok((bucket, file.ok_or_else(|| not_active.refuse(message()))?))
    }
}

pub(super) fn parse_file_id(id: &FileId, malformed: &Rule) -> Outcome<(BucketId, Stamp)> {
    ids::parse_file_id(id).ok_or_else(|| malformed.refuse(wordings::BAD_FILE_ID.about(id)))
}
