//! Creates, lists, updates and deletes buckets.

use std::collections::BTreeMap;

use b2_protocol::operations::{create_bucket, delete_bucket, list_buckets, update_bucket};
use b2_protocol::types::{BucketType, DefaultRetention, Encryption, ReplicationConfiguration};
use b2_protocol::{limits, rules};

use super::call::Call;
use crate::Outcome;
use crate::store::{Bucket, Cipher};

pub(crate) fn create(
    call: Call<'_>,
    request: create_bucket::Request,
) -> Outcome<create_bucket::Response> {
    call.require_own_account(&request.account_id)?;
    let has_lock = request.file_lock_enabled == Some(true);
    let cipher = check_encryption(&call, request.default_server_side_encryption.as_ref())?;
    check_replication(&call, request.replication_configuration.as_ref())?;
    if call.account.buckets.named(&request.bucket_name).is_some() {
        return Err(rules::CREATE_BUCKET_DUPLICATE_NAME.refuse("Bucket name is already in use."));
    }
    if call.account.buckets.iter().len() as u64 >= limits::BUCKETS_PER_ACCOUNT {
        let message =
            format!("an account can have at most {} buckets", limits::BUCKETS_PER_ACCOUNT);
        return Err(rules::CREATE_BUCKET_TOO_MANY.refuse(message));
    }

    let encrypts = call.exchange.state.settings.encrypts_by_default();
    let cipher = cipher.unwrap_or(Cipher::bucket_default(encrypts));
    let bucket = Bucket {
        kind: request.bucket_type,
        info: request.bucket_info.as_ref().map(lower_case).unwrap_or_default(),
        cors_rules: request.cors_rules.unwrap_or_default(),
        lifecycle_rules: request.lifecycle_rules.unwrap_or_default(),
        has_lock,
        replication: request.replication_configuration.and_then(roles_in_use),
        ..Bucket::new(call.account.ids.bucket(), request.bucket_name, cipher)
    };
    let response = create_bucket::Response::new(call.view().bucket(&bucket));
    call.account.buckets.insert(bucket);
    Ok(response)
}

pub(crate) fn update(
    mut call: Call<'_>,
    request: update_bucket::Request,
) -> Outcome<update_bucket::Response> {
    call.require_own_account(&request.account_id)?;
    let has_lock = check_lock(&call, &request)?;
    let cipher = check_encryption(&call, request.default_server_side_encryption.as_ref())?;
    check_replication(&call, request.replication_configuration.as_ref())?;
    let bucket = call.bucket_mut(&request.bucket_id)?;
    if request.if_revision_is.is_some_and(|expected| expected != bucket.revision) {
        return Err(rules::UPDATE_BUCKET_IF_REVISION
            .refuse(format!("the bucket is at revision {}", bucket.revision)));
    }

    let retention = request.default_retention;
    let retention =
        retention.map(|new| if new.mode.is_some() { new } else { DefaultRetention::default() });
    let changes = [
        replace(&mut bucket.has_lock, Some(has_lock)),
        replace(&mut bucket.kind, request.bucket_type),
        replace(&mut bucket.info, request.bucket_info.as_ref().map(lower_case)),
        replace(&mut bucket.cors_rules, request.cors_rules),
        replace(&mut bucket.lifecycle_rules, request.lifecycle_rules),
        replace(&mut bucket.default_cipher, cipher),
        replace(&mut bucket.default_retention, retention),
        replace(&mut bucket.replication, request.replication_configuration.map(roles_in_use)),
    ];
    bucket.revision += u64::from(changes.contains(&true));
    Ok(update_bucket::Response::new(call.view().bucket(call.bucket(&request.bucket_id)?)))
}

/// Gives whether that is a change.
fn replace<T: PartialEq>(setting: &mut T, new: Option<T>) -> bool {
    new.filter(|new| new != setting).map(|new| *setting = new).is_some()
}

/// Gives whether the bucket has Object Lock after the update.
fn check_lock(call: &Call<'_>, request: &update_bucket::Request) -> Outcome<bool> {
    let bucket = call.bucket(&request.bucket_id)?;
    let has_lock = request.file_lock_enabled.unwrap_or(bucket.has_lock);
    if bucket.has_lock && !has_lock {
        return Err(rules::LOCK_NEVER_OFF.refuse("Object Lock cannot be turned off"));
    }
    if has_lock && !bucket.has_lock && !bucket.replication_rules().is_empty() {
        return Err(rules::LOCK_REPLICATION_SOURCE
            .refuse("Object Lock cannot be turned on in a replication source"));
    }
    if !has_lock && request.default_retention.as_ref().is_some_and(|new| new.mode.is_some()) {
        bucket.require_lock()?;
    }
    Ok(has_lock)
}

fn check_encryption(call: &Call<'_>, setting: Option<&Encryption>) -> Outcome<Option<Cipher>> {
    let encrypts = call.exchange.state.settings.encrypts_by_default();
    setting.map(|setting| Cipher::for_bucket(setting, encrypts)).transpose()
}

fn check_replication(call: &Call<'_>, roles: Option<&ReplicationConfiguration>) -> Outcome<()> {
    let source = roles.and_then(|roles| roles.as_replication_source.as_ref());
    let mut asked = source.iter().flat_map(|source| &source.replication_rules);
    match asked.find(|rule| call.account.buckets.get(&rule.destination_bucket_id).is_err()) {
        Some(rule) => Err(rules::REPLICATION_DESTINATION
            .refuse(format!("the destination of {:?} does not exist", rule.replication_rule_name))),
        None => Ok(()),
    }
}

fn roles_in_use(roles: ReplicationConfiguration) -> Option<ReplicationConfiguration> {
    (roles.as_replication_source.is_some() || roles.as_replication_destination.is_some())
        .then_some(roles)
}

fn lower_case(info: &BTreeMap<String, String>) -> BTreeMap<String, String> {
    info.iter().map(|(key, value)| (key.to_ascii_lowercase(), value.to_owned())).collect()
}

pub(crate) fn list(
    call: Call<'_>,
    request: list_buckets::Request,
) -> Outcome<list_buckets::Response> {
    call.require_own_account(&request.account_id)?;
    let is_wanted = |bucket: &&Bucket| {
        request.bucket_id.as_ref().is_none_or(|id| *id == bucket.id)
            && request.bucket_name.as_ref().is_none_or(|name| bucket.is_named(name))
            && request.bucket_types.as_ref().is_none_or(|types| {
                types.contains(&BucketType::All) || types.contains(&bucket.kind)
            })
    };
    let mut buckets: Vec<_> = call.account.buckets.iter().filter(is_wanted).collect();
    // A name can have passed to another bucket since the key was made.
    buckets.iter().try_for_each(|bucket| call.key.scope.permit_bucket(&bucket.id))?;
    buckets.sort_by_key(|bucket| &bucket.name);
    let view = call.view();
    Ok(list_buckets::Response::new(
        buckets.into_iter().map(|bucket| view.bucket(bucket)).collect::<Vec<_>>(),
    ))
}

pub(crate) fn delete(
    call: Call<'_>,
    request: delete_bucket::Request,
) -> Outcome<delete_bucket::Response> {
    call.require_own_account(&request.account_id)?;
    if !call.bucket(&request.bucket_id)?.files.is_empty() {
        return Err(rules::DELETE_BUCKET_NOT_EMPTY.refuse("Cannot delete non-empty bucket"));
    }
    let mut bucket = call.account.buckets.remove(&request.bucket_id)?;
    call.account.sweep_tokens();
    bucket.revision += 1;
    Ok(delete_bucket::Response::new(call.view().bucket(&bucket)))
}
