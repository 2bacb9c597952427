//! Object Lock on stored versions: what it forbids, and how it can change.

use b2_protocol::operations::{update_file_legal_hold, update_file_retention};
use b2_protocol::types::{BucketId, FileId, RetentionMode};
use b2_protocol::{rules, wordings};

use super::call::Call;
use super::new_file::fits_protected;
use super::view;
use crate::Outcome;
use crate::clock::Millis;
use crate::store::{Kind, Lock, Version};

pub(super) fn check_deletion(version: &Version, bypass: bool, now: Millis) -> Outcome<()> {
    let rule = match version.lock_in_force(now).map(|lock| &lock.mode) {
        _ if version.is_held() => rules::DELETE_FILE_VERSION_LEGAL_HOLD,
        Some(RetentionMode::Compliance) => rules::DELETE_FILE_VERSION_COMPLIANCE,
        Some(_) if !bypass => rules::DELETE_FILE_VERSION_GOVERNANCE,
        _ => return Ok(()),
    };
    Err(rule.refuse(wordings::LOCKED_VERSION.text()))
}

pub(crate) fn update_retention(
    mut call: Call<'_>,
    request: update_file_retention::Request,
) -> Outcome<update_file_retention::Response> {
    let bypass = request.bypass_governance == Some(true);
    let (bucket, version) = lockable(&call, &request.file_id, &request.file_name)?;
    let (lock, now) = (Lock::asked_for(&request.file_retention), call.account.now);
    if lock.as_ref().is_some_and(|lock| lock.until <= now) {
        return Err(rules::UPDATE_FILE_RETENTION_PAST.refuse(wordings::PAST_RETENTION.text()));
    }
    if let Some(old) = version.lock_in_force(now) {
        check_change(old, lock.as_ref(), bypass)?;
    }
    let retention = view::retention(lock.as_ref());
    call.bucket_mut(&bucket)?.files.insert(Version { lock, ..version });
    Ok(update_file_retention::Response::new(request.file_id, request.file_name, retention))
}

fn check_change(old: &Lock, new: Option<&Lock>, bypass: bool) -> Outcome<()> {
    let no_shorter = new.filter(|new| new.until >= old.until);
    if old.mode == RetentionMode::Compliance && no_shorter.is_none_or(|new| new.mode != old.mode) {
        return Err(rules::UPDATE_FILE_RETENTION_COMPLIANCE
            .refuse("a compliance retention can only be extended"));
    }
    if no_shorter.is_none() && !bypass {
        return Err(rules::UPDATE_FILE_RETENTION_GOVERNANCE
            .refuse("shortening a governance retention needs bypassGovernance"));
    }
    Ok(())
}

pub(crate) fn update_legal_hold(
    mut call: Call<'_>,
    request: update_file_legal_hold::Request,
) -> Outcome<update_file_legal_hold::Response> {
    let (bucket, version) = lockable(&call, &request.file_id, &request.file_name)?;
    call.bucket_mut(&bucket)?
        .files
        .insert(Version { hold: Some(request.legal_hold.clone()), ..version });
    Ok(update_file_legal_hold::Response::new(
        request.file_id,
        request.file_name,
        request.legal_hold,
    ))
}

/// A copy of the version whose lock is to change. B2 looks at the bucket before the version.
fn lockable(call: &Call<'_>, id: &FileId, name: &str) -> Outcome<(BucketId, Version)> {
    let (bucket, version) = call.locate(id)?;
    call.bucket(&bucket)?.require_lock()?;
    let version =
        version.filter(|version| *version.name == *name && version.kind == Kind::File).ok_or_else(
            || rules::LOCK_UNKNOWN_VERSION.refuse(format!("File not present: {name} {id}")),
        )?;
    if !fits_protected(name, &version.info) {
        return Err(rules::LOCK_METADATA_EXCEEDED
            .refuse("the version's name and info leave no room for a lock"));
    }
    Ok((bucket, Version::clone(&version)))
}
