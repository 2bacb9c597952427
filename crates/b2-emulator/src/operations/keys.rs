//! Creates, lists and deletes application keys.

use b2_protocol::operations::{create_key, delete_key, list_keys};
use b2_protocol::server::page_of_keys;
use b2_protocol::types::{BucketId, Capability, Key, Timestamp};
use b2_protocol::{ApiVersion, rules, texts};

use super::call::Call;
use crate::Outcome;
use crate::clock::{Millis, SECOND};
use crate::receive::bad_request;

const ACCOUNT_CAPABILITIES: [Capability; 4] = [
    Capability::ListKeys,
    Capability::WriteKeys,
    Capability::DeleteKeys,
    Capability::DeleteBuckets,
];

pub(crate) fn create(
    call: Call<'_>,
    request: create_key::Request,
) -> Outcome<create_key::Response> {
    call.require_own_account(&request.account_id)?;
    if let Some(buckets) = &request.bucket_ids {
        check_restriction(&call, buckets, &request.capabilities)?;
    }
    let is_multi_bucket = request.bucket_ids.is_some() && call.api_version() >= ApiVersion::V4;

    let account = call.account;
    let id = account.ids.key(&account.id);
    let mut key =
        Key::new(account.id.clone(), id, request.key_name, distinct(request.capabilities));
    key.bucket_ids = request.bucket_ids.map(distinct);
    key.name_prefix = request.name_prefix;
    key.expiration_timestamp = request
        .valid_duration_in_seconds
        .map(|seconds| Timestamp::from_millis(account.now + Millis::from(seconds) * SECOND));
    key.options = vec![texts::S3_OPTION.to_owned()];

    let secret = account.ids.secret();
    let scope = account.scope_of(&key);
    account.keys.insert(key.clone(), secret.clone(), scope, is_multi_bucket);
    key.application_key = Some(secret);
    Ok(create_key::Response::new(key))
}

fn check_restriction(
    call: &Call<'_>,
    buckets: &[BucketId],
    capabilities: &[Capability],
) -> Outcome<()> {
    if let Some(capability) = capabilities.iter().find(|asked| ACCOUNT_CAPABILITIES.contains(asked))
    {
        let message = format!("a key that is restricted to buckets cannot have {capability}");
        return Err(rules::CREATE_KEY_ACCOUNT_CAPABILITY.refuse(message));
    }
    if buckets.is_empty() {
        return Err(bad_request("bucketIds is empty; leave it out for all buckets"));
    }
    buckets.iter().try_for_each(|id| call.bucket(id).map(drop))
}

fn distinct<T: PartialEq>(items: Vec<T>) -> Vec<T> {
    items.into_iter().fold(Vec::new(), |mut kept, item| {
        if !kept.contains(&item) {
            kept.push(item);
        }
        kept
    })
}

pub(crate) fn list(call: Call<'_>, request: list_keys::Request) -> Outcome<list_keys::Response> {
    call.require_own_account(&request.account_id)?;
    Ok(page_of_keys(&request, |start| {
        let keys = call.account.keys.live_from(start, call.account.now);
        keys.filter(|key| key.exists_on(call.api_version())).map(|key| key.public.clone())
    }))
}

pub(crate) fn delete(
    call: Call<'_>,
    request: delete_key::Request,
) -> Outcome<delete_key::Response> {
    let key = call.account.keys.ever_made(&request.application_key_id).cloned();
    let key = key.ok_or_else(|| bad_request("no key that can be deleted ever had this id"))?;
    if !key.exists_on(call.api_version()) {
        return Err(rules::DELETE_KEY_MULTI_BUCKET
            .refuse("a key that was made with bucketIds can be deleted only on v4"));
    }
    call.account.keys.remove(&request.application_key_id);
    Ok(delete_key::Response::new(key.public.clone()))
}
