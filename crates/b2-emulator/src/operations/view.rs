//! Stored things as a key sees them in responses.

use b2_protocol::types::{
    AccountId, Action, Bucket, BucketId, Capability, File, FileLockConfiguration, FileName,
    Guarded, Part, ReplicationStatus, Retention, Timestamp,
};

use crate::auth::AppKey;
use crate::store::{self, Kind, Lock, StoredPart, Version};

pub(super) struct View<'a> {
    key: &'a AppKey,
    reads_retentions: bool,
    reads_holds: bool,
}

impl<'a> View<'a> {
    pub(super) fn new(key: &'a AppKey) -> Self {
        Self {
            key,
            reads_retentions: key.can(&Capability::ReadFileRetentions),
            reads_holds: key.can(&Capability::ReadFileLegalHolds),
        }
    }

    fn account_id(&self) -> AccountId {
        self.key.public.account_id.clone()
    }

    pub(super) fn folder(&self, bucket: &BucketId, name: &str) -> File {
        self.entry(bucket, Action::Folder, name)
    }

    pub(super) fn file(&self, bucket: &BucketId, version: &Version) -> File {
        let action = match version.kind {
            Kind::File => Action::Upload,
            Kind::Unfinished => Action::Start,
            Kind::HideMarker => Action::Hide,
        };
        let mut file = self.entry(bucket, action, &version.name);
        file.file_id = Some(version.id.clone());
        file.content_length = version.payload.content.len();
        file.content_md5 = version.payload.md5.clone();
        file.content_sha1 = Some(version.payload.sha1.clone());
        file.content_type = Some(version.content_type.clone());
        file.file_info = version.info.clone();
        file.upload_timestamp = Timestamp::from_millis(version.stamp.millis);
        if version.kind != Kind::HideMarker {
            file.file_retention =
                Some(guard(self.reads_retentions, Some(retention(version.lock.as_ref()))));
            file.legal_hold = Some(guard(self.reads_holds, version.hold.clone()));
            file.server_side_encryption = Some(version.cipher.to_wire());
            file.replication_status = replication_status(version);
        }
        file
    }

    fn entry(&self, bucket: &BucketId, action: Action, name: &str) -> File {
        let mut file = File::new(action, FileName::new_unchecked(name));
        file.account_id = Some(self.account_id());
        file.bucket_id = Some(bucket.clone());
        file
    }

    pub(super) fn bucket(&self, stored: &store::Bucket) -> Bucket {
        let mut lock = FileLockConfiguration::new(stored.has_lock);
        lock.default_retention = stored.default_retention.clone();
        let can = |capability| self.key.can(&capability);

        let mut bucket = Bucket::new(
            self.account_id(),
            stored.id.clone(),
            stored.name.clone(),
            stored.kind.clone(),
        );
        bucket.bucket_info = stored.info.clone();
        bucket.cors_rules = stored.cors_rules.clone();
        bucket.lifecycle_rules = stored.lifecycle_rules.clone();
        bucket.default_server_side_encryption = Some(guard(
            can(Capability::ReadBucketEncryption),
            Some(stored.default_cipher.to_wire()),
        ));
        bucket.file_lock_configuration =
            Some(guard(can(Capability::ReadBucketRetentions), Some(lock)));
        bucket.replication_configuration =
            Some(guard(can(Capability::ReadBucketReplications), stored.replication.clone()));
        bucket.options = options();
        bucket.revision = Some(stored.revision);
        bucket
    }
}

pub(super) fn part(file: &Version, number: u32, stored: &StoredPart) -> Part {
    let payload = &stored.payload;
    let mut part = Part::new(file.id.clone(), number, payload.content.len(), payload.sha1.clone());
    part.content_md5 = payload.md5.clone();
    part.server_side_encryption = Some(file.cipher.to_wire());
    part.upload_timestamp = Some(Timestamp::from_millis(stored.stored_at));
    part
}

pub(super) fn retention(lock: Option<&Lock>) -> Retention {
    let mut retention = Retention::default();
    retention.mode = lock.map(|lock| lock.mode.clone());
    retention.retain_until_timestamp = lock.map(|lock| Timestamp::from_millis(lock.until));
    retention
}

/// Nothing is ever sent, so a file that waits to be replicated waits for good.
pub(super) fn replication_status(version: &Version) -> Option<ReplicationStatus> {
    version.awaits_replication.then_some(ReplicationStatus::Pending)
}

/// What B2 says of every bucket and key.
pub(super) fn options() -> Vec<String> {
    vec!["s3".to_owned()]
}

fn guard<T>(may_read: bool, value: Option<T>) -> Guarded<T> {
    let mut guarded = Guarded::new(may_read);
    guarded.value = value.filter(|_| may_read);
    guarded
}
