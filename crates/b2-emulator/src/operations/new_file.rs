//! What uploading, starting and copying a file have in common.

use b2_protocol::types::{
    BucketId, ContentType, DefaultRetention, Encryption, FileInfo, FileName, LegalHold, PeriodUnit,
    Retention, Timestamp,
};
use b2_protocol::{limits, rules, wordings};

use super::call::Call;
use crate::Outcome;
use crate::clock::{DAY, Millis};
use crate::ids::{self, FileKind};
use crate::store::{Cipher, Content, Kind, Lock, Payload, Version, resolve_type};

const DAYS_PER_YEAR: Millis = 365;

pub(super) struct NewFile {
    pub(super) kind: FileKind,
    pub(super) name: FileName,
    pub(super) content_type: ContentType,
    pub(super) info: Option<FileInfo>,
    pub(super) encryption: Option<Encryption>,
    pub(super) retention: Option<Retention>,
    pub(super) hold: Option<LegalHold>,
    pub(super) time: Option<Timestamp>,
}

impl NewFile {
    /// Checks a new file, and gives it an id and the bucket's defaults. It is not stored yet.
    pub(super) fn draft(self, call: &mut Call<'_>, bucket_id: &BucketId) -> Outcome<Version> {
        let now = call.account.now;
        let bucket = call.bucket(bucket_id)?;

        let lock = self.retention.as_ref().and_then(Lock::asked_for);
        if lock.is_some() || self.hold.is_some() {
            bucket.require_lock()?;
        }
        if lock.as_ref().is_some_and(|lock| lock.until <= now) {
            return Err(rules::LOCK_PAST_RETENTION.refuse(wordings::PAST_RETENTION.text()));
        }
        let time = self.time.map_or(now, |time| time.as_millis());
        if time > now {
            return Err(
                rules::UPLOAD_TIME_INVALID.refuse("a custom upload time cannot be in the future")
            );
        }

        let cipher = Cipher::asked_for(self.encryption.as_ref())?
            .unwrap_or_else(|| bucket.default_cipher.clone());
        let info = self.info.unwrap_or_default();
        let has_little_metadata = fits_protected(&self.name, &info);
        if (cipher != Cipher::None || bucket.has_lock) && !has_little_metadata {
            return Err(rules::FILE_INFO_PROTECTED_SIZE.refuse(format!(
                "with encryption or Object Lock, a file's name and info must fit in {} bytes",
                limits::PROTECTED_METADATA_BYTES
            )));
        }

        let lock = lock.or_else(|| default_lock(&bucket.default_retention, now));
        let mut replications = bucket.replication_rules().iter().filter(|rule| rule.is_enabled);
        let awaits_replication = has_little_metadata
            && !cipher.is_customers()
            && replications.any(|rule| self.name.starts_with(&*rule.file_name_prefix));
        let stamp = call.account.ids.stamp(time);
        Ok(Version {
            id: ids::file_id(bucket_id, stamp, self.kind),
            name: self.name.as_str().into(),
            stamp,
            kind: Kind::Unfinished,
            content_type: resolve_type(self.content_type, &self.name),
            info,
            payload: Payload::without_digests(Content::default()),
            cipher,
            lock,
            hold: self.hold,
            awaits_replication,
        })
    }
}

/// Stores a draft with its content. The bucket may have gone while the content was on its way.
pub(super) fn store(
    call: &mut Call<'_>,
    bucket: &BucketId,
    draft: Version,
    payload: Payload,
) -> Outcome<b2_protocol::types::File> {
    let version =
        call.bucket_mut(bucket)?.files.insert(Version { kind: Kind::File, payload, ..draft });
    Ok(call.view().file(bucket, &version))
}

/// The name counts as its own bytes. Percent-encoded, a legal name alone can be over this limit,
/// and with encryption on by default no bucket could then hold it.
pub(super) fn fits_protected(name: &str, info: &FileInfo) -> bool {
    info.header_bytes("") + name.len() as u64 <= limits::PROTECTED_METADATA_BYTES
}

fn default_lock(default: &DefaultRetention, now: Millis) -> Option<Lock> {
    let period = default.period.as_ref()?;
    let unit = if period.unit == PeriodUnit::Years { DAYS_PER_YEAR * DAY } else { DAY };
    let until = now.saturating_add(unit.saturating_mul(period.duration.into()));
    Some(Lock { mode: default.mode.clone()?, until })
}
