//! Stored things as a key sees them in responses.

use b2_protocol::Profile;
use b2_protocol::server::Owner;
use b2_protocol::types::{
    Bucket, BucketId, File, FileLockConfiguration, FileName, Guarded, Part, ReplicationStatus,
    Retention, Timestamp,
};

use crate::auth::AppKey;
use crate::store::{self, Kind, Lock, StoredPart, Version};

pub(super) struct View<'a>(pub(super) &'a AppKey);

impl View<'_> {
    pub(super) fn owner(&self, bucket: &BucketId) -> Owner {
        Owner::new(self.0.public.account_id.clone(), bucket.clone())
    }

    pub(super) fn file(&self, bucket: &BucketId, version: &Version) -> File {
        self.0.scope.show_file(file(&self.owner(bucket), version))
    }

    pub(super) fn bucket(&self, stored: &store::Bucket) -> Bucket {
        let lock = FileLockConfiguration::new(stored.has_lock)
            .with_default_retention(stored.default_retention.clone());
        let (account, id) = (self.0.public.account_id.clone(), stored.id.clone());
        let bucket = Bucket::created(
            account,
            id,
            stored.name.clone(),
            stored.kind.clone(),
            Profile::Current,
        )
        .with_bucket_info(stored.info.clone())
        .with_cors_rules(stored.cors_rules.clone())
        .with_lifecycle_rules(stored.lifecycle_rules.clone())
        .with_default_server_side_encryption(Guarded::readable(Some(
            stored.default_cipher.to_wire(),
        )))
        .with_file_lock_configuration(Guarded::readable(Some(lock)))
        .with_replication_configuration(Guarded::readable(stored.replication.clone()))
        .with_revision(stored.revision);
        self.0.scope.show_bucket(bucket)
    }
}

/// With nothing withheld.
pub(super) fn file(owner: &Owner, version: &Version) -> File {
    let (id, name) = (version.id.clone(), FileName::new_unchecked(&version.name));
    let time = Timestamp::from_millis(version.stamp.millis);
    let (content_type, payload) = (version.content_type.clone(), &version.payload);
    let mut file = match version.kind {
        Kind::HideMarker => return File::hide_marker(owner, id, name, time),
        Kind::Unfinished => File::started(owner, id, name, time, content_type),
        Kind::File => File::stored(
            owner,
            id,
            name,
            time,
            content_type,
            payload.content.len(),
            payload.sha1.clone(),
        ),
    };
    file.content_md5 = payload.md5.clone();
    file.file_info = version.info.clone();
    file.file_retention = Some(Guarded::readable(Some(retention(version.lock.as_ref()))));
    file.legal_hold = Some(Guarded::readable(version.hold.clone()));
    file.server_side_encryption = Some(version.cipher.to_wire());
    file.replication_status = replication_status(version);
    file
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
