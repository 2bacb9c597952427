//! The operations, each given a request that has passed the spec's stateless checks.
//!
//! An operation makes all its own checks before it changes anything.

pub(crate) mod authorize;
pub(crate) mod buckets;
pub(crate) mod copy;
pub(crate) mod download;
mod encryption;
pub(crate) mod keys;
pub(crate) mod large_files;
pub(crate) mod listing;
pub(crate) mod locks;
mod new_file;
pub(crate) mod notifications;
mod page;
pub(crate) mod upload;
pub(crate) mod versions;
mod view;

use std::sync::Arc;

use b2_protocol::types::{AccountId, BucketId, FileId};
use b2_protocol::{ApiVersion, Rule, rules};

pub(crate) use self::upload::upload_target;
use self::view::View;
use crate::Outcome;
use crate::auth::AppKey;
use crate::dispatch::Exchange;
use crate::ids::{self, Stamp};
use crate::store::{Account, Bucket, Version};

/// The locked account, as the caller's key reaches it.
pub(crate) struct Call<'a> {
    pub(crate) account: &'a mut Account,
    pub(crate) key: &'a Arc<AppKey>,
    pub(crate) exchange: Exchange<'a>,
}

impl Call<'_> {
    fn api_version(&self) -> ApiVersion {
        self.exchange.route.version
    }

    fn view(&self) -> View<'_> {
        View::new(self.key)
    }

    fn require_own_account(&self, id: &AccountId) -> Outcome<()> {
        if *id == self.account.id {
            return Ok(());
        }
        Err(rules::REQUEST_OTHER_ACCOUNT.refuse("accountId is not the caller's account"))
    }

    fn bucket(&self, id: &BucketId) -> Outcome<&Bucket> {
        self.key.reach_bucket(id)?;
        self.account.buckets.get(id)
    }

    fn bucket_mut(&mut self, id: &BucketId) -> Outcome<&mut Bucket> {
        self.key.reach_bucket(id)?;
        self.account.buckets.get_mut(id)
    }

    /// The bucket that a file id names, and the version if it exists.
    fn locate(&self, id: &FileId) -> Outcome<(BucketId, Option<Arc<Version>>)> {
        let (bucket_id, stamp) = parse_file_id(id, rules::REQUEST_MALFORMED_FILE_ID)?;
        self.key.reach_bucket(&bucket_id)?;
        let bucket = self.account.buckets.get(&bucket_id).ok();
        let version =
            bucket.and_then(|bucket| bucket.files.get(stamp)).filter(|version| version.id == *id);
        if let Some(version) = version {
            self.key.reach_name(&version.name)?;
        }
        Ok((bucket_id, version.cloned()))
    }
}

fn parse_file_id(id: &FileId, malformed: &Rule) -> Outcome<(BucketId, Stamp)> {
    ids::parse_file_id(id).ok_or_else(|| malformed.refuse("the file id is malformed"))
}
