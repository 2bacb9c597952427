//! Upload URLs, and the uploads that they take.

use std::sync::Arc;

use b2_protocol::operations::{get_upload_part_url, get_upload_url, upload_file, upload_part};
use b2_protocol::prelude::*;
use b2_protocol::types::{AuthToken, FileId};
use b2_protocol::{Operation, limits, rules};
use http_body::Body;

use super::call::{Call, locked};
use super::large_files::{admit_part, store_part};
use super::new_file::{NewFile, store};
use crate::Outcome;
use crate::auth::{AppKey, Purpose, Slot};
use crate::exchange::{Exchange, upload_target};
use crate::hosts::Role;
use crate::ids::FileKind;
use crate::receive::{BoxError, Promise};

pub(crate) fn file_url(
    mut call: Call<'_>,
    request: get_upload_url::Request,
) -> Outcome<get_upload_url::Response> {
    call.bucket(&request.bucket_id)?;
    let (url, token) =
        issue_url(&mut call, Operation::UploadFile, &request.bucket_id, "c000_v0001000_t0000");
    Ok(get_upload_url::Response::new(request.bucket_id, url, token))
}

pub(crate) fn part_url(
    mut call: Call<'_>,
    request: get_upload_part_url::Request,
) -> Outcome<get_upload_part_url::Response> {
    call.unfinished(&request.file_id, rules::PART_NOT_ACTIVE)?;
    let (url, token) = issue_url(&mut call, Operation::UploadPart, &request.file_id, "0000");
    Ok(get_upload_part_url::Response::new(request.file_id, url, token))
}

/// `pod` stands where B2 names the machine that takes the upload.
fn issue_url(
    call: &mut Call<'_>,
    upload: Operation,
    target: &str,
    pod: &str,
) -> (String, AuthToken) {
    let (base, version) = (call.exchange.base_url(Role::Upload), call.api_version());
    let url = format!("{base}/b2api/{version}/{upload}/{target}/{pod}");
    (url, call.account.issue_token(call.key, Purpose::Upload(target), limits::TOKEN_SECONDS))
}

pub(crate) async fn file(
    exchange: Exchange<'_>,
    body: impl Body<Error: Into<BoxError>>,
) -> Outcome<upload_file::Response> {
    let (key, _slot, request) = admit::<upload_file::Request>(exchange)?;
    let promise = Promise::new(request.content_length, request.content_sha1)?;
    let bucket = upload_target(exchange.head.uri()).into();
    let new = NewFile {
        kind: FileKind::Small,
        name: request.file_name,
        content_type: request.content_type,
        info: request.file_info,
        encryption: request.server_side_encryption,
        retention: request.file_retention,
        hold: request.legal_hold,
        time: request.custom_upload_timestamp,
    };
    let draft = locked(exchange, &key, |mut call| new.draft(&mut call, &bucket))?;
    let payload = promise.receive(body, &exchange.state.meter).await?;
    locked(exchange, &key, |mut call| store(&mut call, &bucket, draft, payload))
        .map(upload_file::Response::new)
}

pub(crate) async fn part(
    exchange: Exchange<'_>,
    body: impl Body<Error: Into<BoxError>>,
) -> Outcome<upload_part::Response> {
    let (key, _slot, request) = admit::<upload_part::Request>(exchange)?;
    let promise = Promise::new(request.content_length, request.content_sha1)?;
    let file = FileId::from(upload_target(exchange.head.uri()));
    locked(exchange, &key, |call| {
        admit_part(&call, &file, request.server_side_encryption.as_ref())
    })?;
    let payload = promise.receive(body, &exchange.state.meter).await?;
    locked(exchange, &key, |mut call| store_part(&mut call, &file, request.part_number, payload))
        .map(upload_part::Response::new)
}

/// Everything that can be checked from the headers is, before the body is asked for.
fn admit<Q: UploadRequest>(exchange: Exchange<'_>) -> Outcome<(Arc<AppKey>, Slot, Q)> {
    let head = exchange.head;
    let (key, slot) =
        exchange.state.account().uploader(exchange.token().as_ref(), upload_target(head.uri()))?;
    exchange.validate(head)?;
    let request = Q::from_http(head)?;
    key.scope.permit(&request, exchange.route.version)?;
    Ok((key, slot, request))
}
