//! Buckets and their settings.

use std::collections::BTreeMap;

use b2_protocol::types::{
    BucketId, BucketName, BucketType, CorsRule, DefaultRetention, LifecycleRule, NotificationRule,
    ReplicationConfiguration, ReplicationRule,
};
use b2_protocol::{ApiError, limits, rules, wordings};

use super::{Cipher, Files};
use crate::Outcome;

pub(crate) struct Bucket {
    pub(crate) id: BucketId,
    pub(crate) name: BucketName,
    pub(crate) kind: BucketType,
    pub(crate) revision: u64,
    pub(crate) info: BTreeMap<String, String>,
    pub(crate) cors_rules: Vec<CorsRule>,
    pub(crate) lifecycle_rules: Vec<LifecycleRule>,
    pub(crate) notification_rules: Vec<NotificationRule>,
    pub(crate) has_lock: bool,
    pub(crate) default_retention: DefaultRetention,
    pub(crate) default_cipher: Cipher,
    pub(crate) replication: Option<ReplicationConfiguration>,
    pub(crate) files: Files,
}

impl Bucket {
    /// A private one with no other settings.
    pub(crate) fn new(id: BucketId, name: BucketName, default_cipher: Cipher) -> Self {
        Self {
            id,
            name,
            kind: BucketType::AllPrivate,
            revision: limits::FIRST_BUCKET_REVISION,
            info: BTreeMap::new(),
            cors_rules: Vec::new(),
            lifecycle_rules: Vec::new(),
            notification_rules: Vec::new(),
            has_lock: false,
            default_retention: DefaultRetention::default(),
            default_cipher,
            replication: None,
            files: Files::default(),
        }
    }

    pub(crate) fn is_public(&self) -> bool {
        self.kind == BucketType::AllPublic
    }

    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub(crate) fn replication_rules(&self) -> &[ReplicationRule] {
        let source =
            self.replication.as_ref().and_then(|roles| roles.as_replication_source.as_ref());
        source.map_or(&[], |source| &source.replication_rules)
    }

    pub(crate) fn require_lock(&self) -> Outcome<()> {
        if self.has_lock {
            return Ok(());
        }
        Err(rules::LOCK_BUCKET_WITHOUT_LOCK.refuse(wordings::BUCKET_WITHOUT_LOCK.text()))
    }
}

#[derive(Default)]
pub(crate) struct Buckets(BTreeMap<BucketId, Bucket>);

impl Buckets {
    pub(crate) fn get(&self, id: &BucketId) -> Outcome<&Bucket> {
        self.0.get(id).ok_or_else(|| unknown_bucket(id))
    }

    pub(crate) fn get_mut(&mut self, id: &BucketId) -> Outcome<&mut Bucket> {
        self.0.get_mut(id).ok_or_else(|| unknown_bucket(id))
    }

    pub(crate) fn remove(&mut self, id: &BucketId) -> Outcome<Bucket> {
        self.0.remove(id).ok_or_else(|| unknown_bucket(id))
    }

    pub(crate) fn insert(&mut self, bucket: Bucket) {
        self.0.insert(bucket.id.clone(), bucket);
    }

    pub(crate) fn named(&self, name: &str) -> Option<&Bucket> {
        self.iter().find(|bucket| bucket.is_named(name))
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &Bucket> {
        self.0.values()
    }

    pub(crate) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Bucket> {
        self.0.values_mut()
    }
}

fn unknown_bucket(id: &BucketId) -> ApiError {
    rules::REQUEST_UNKNOWN_BUCKET.refuse(wordings::BUCKET_GONE.about(id))
}
