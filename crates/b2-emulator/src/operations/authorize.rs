//! Issues account tokens and download tokens.

use std::sync::Arc;

use b2_protocol::operations::{authorize_account, get_download_authorization};
use b2_protocol::types::{ApiInfo, StorageApi};
use b2_protocol::{limits, rules};

use super::call::Call;
use super::download::overrides;
use crate::auth::{Purpose, Share};
use crate::exchange::Exchange;
use crate::hosts::Role;
use crate::{Outcome, faults};

pub(crate) fn log_in(exchange: Exchange<'_>) -> Outcome<authorize_account::Response> {
    let request = authorize_account::Request::from_http(exchange.head)?;
    let mut account = exchange.state.account();
    let key =
        account.keys.log_in(&request.application_key_id, &request.application_key, account.now)?;
    let version = exchange.route.version;
    if !key.exists_on(version) {
        return Err(rules::AUTHORIZE_ACCOUNT_MULTI_BUCKET_KEY.refuse(format!(
            "a key that was made with bucketIds is not supported on API version {version}"
        )));
    }

    let allowed = account.scope_of(&key.public);
    let (url, settings) = (exchange.base_url(Role::Api), &exchange.state.settings);
    let mut storage = StorageApi::at(&url, allowed);
    storage.download_url = exchange.base_url(Role::Download);
    storage.absolute_minimum_part_size = settings.minimum_part_size;
    storage.recommended_part_size = settings.recommended_part_size.max(settings.minimum_part_size);

    let purpose = Purpose::Account { calls: faults::token_calls(exchange.head.headers()) };
    let token = account.issue_token(&key, purpose, limits::TOKEN_SECONDS);
    let mut response =
        authorize_account::Response::new(account.id.clone(), token, ApiInfo::new(storage));
    response.application_key_expiration_timestamp = key.public.expiration_timestamp;
    Ok(response)
}

pub(crate) fn share(
    call: Call<'_>,
    request: get_download_authorization::Request,
) -> Outcome<get_download_authorization::Response> {
    let bucket = call.bucket(&request.bucket_id)?.id.clone();
    let prefix = request.file_name_prefix;
    let share =
        Share { bucket: bucket.clone(), prefix: prefix.clone(), fixed: overrides!(request) };
    let purpose = Purpose::Download(Arc::new(share));
    let token =
        call.account.issue_token(call.key, purpose, request.valid_duration_in_seconds.into());
    Ok(get_download_authorization::Response::new(bucket, prefix, token))
}
