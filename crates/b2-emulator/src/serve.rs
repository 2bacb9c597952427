//! Takes a request through authorization and validation to its operation.

use b2_protocol::Operation;
use b2_protocol::prelude::*;
use http::{Request, Response};

use crate::exchange::Exchange;
use crate::operations::call::{Call, locked};
use crate::operations::{
    authorize, buckets, copy, download, keys, large_files, listing, locks, notifications, upload,
    versions,
};
use crate::receive::BoxError;
use crate::{Body, Outcome};

pub(crate) async fn upload(
    exchange: Exchange<'_>,
    body: impl http_body::Body<Error: Into<BoxError>>,
) -> Outcome<Response<Body>> {
    match exchange.route.operation {
        Operation::UploadPart => exchange.reply(upload::part(exchange, body).await?),
        _ => exchange.reply(upload::file(exchange, body).await?),
    }
}

/// Any call but an upload.
pub(crate) async fn call(
    exchange: Exchange<'_>,
    request: &Request<Vec<u8>>,
) -> Outcome<Response<Body>> {
    match exchange.route.operation {
        Operation::CopyFile => {
            let (key, request) = exchange.admit(request)?;
            exchange.reply(copy::file(exchange, &key, request).await?)
        }
        Operation::CopyPart => {
            let (key, request) = exchange.admit(request)?;
            exchange.reply(copy::part(exchange, &key, request).await?)
        }
        _ => serve_at_once(exchange, request),
    }
}

/// Neither generic nor async, so that it is compiled here and not in each crate that calls it.
fn serve_at_once(exchange: Exchange<'_>, request: &Request<Vec<u8>>) -> Outcome<Response<Body>> {
    match exchange.route.operation {
        Operation::AuthorizeAccount => exchange.reply(authorize::log_in(exchange)?),
        Operation::DownloadFileById => download::by_id(exchange, request),
        Operation::DownloadFileByName => download::by_name(exchange, request),
        Operation::CreateKey => json(exchange, request, keys::create),
        Operation::ListKeys => json(exchange, request, keys::list),
        Operation::DeleteKey => json(exchange, request, keys::delete),
        Operation::CreateBucket => json(exchange, request, buckets::create),
        Operation::ListBuckets => json(exchange, request, buckets::list),
        Operation::UpdateBucket => json(exchange, request, buckets::update),
        Operation::DeleteBucket => json(exchange, request, buckets::delete),
        Operation::GetBucketNotificationRules => json(exchange, request, notifications::get),
        Operation::SetBucketNotificationRules => json(exchange, request, notifications::set),
        Operation::GetUploadUrl => json(exchange, request, upload::file_url),
        Operation::GetUploadPartUrl => json(exchange, request, upload::part_url),
        Operation::StartLargeFile => json(exchange, request, large_files::start),
        Operation::FinishLargeFile => json(exchange, request, large_files::finish),
        Operation::CancelLargeFile => json(exchange, request, large_files::cancel),
        Operation::ListParts => json(exchange, request, listing::parts),
        Operation::ListUnfinishedLargeFiles => json(exchange, request, listing::unfinished),
        Operation::ListFileNames => json(exchange, request, listing::names),
        Operation::ListFileVersions => json(exchange, request, listing::versions),
        Operation::GetFileInfo => json(exchange, request, versions::info),
        Operation::HideFile => json(exchange, request, versions::hide),
        Operation::DeleteFileVersion => json(exchange, request, versions::delete),
        Operation::GetDownloadAuthorization => json(exchange, request, authorize::share),
        Operation::UpdateFileRetention => json(exchange, request, locks::update_retention),
        Operation::UpdateFileLegalHold => json(exchange, request, locks::update_legal_hold),
        other => Err(b2_protocol::rules::WIRE_UNKNOWN_PATH
            .refuse(format!("the emulator does not serve {other}"))),
    }
}

/// Serves a JSON call that runs wholly under the account's lock.
fn json<Q: JsonRequest, R: JsonResponse>(
    exchange: Exchange<'_>,
    request: &Request<Vec<u8>>,
    operation: fn(Call<'_>, Q) -> Outcome<R>,
) -> Outcome<Response<Body>> {
    let (key, request) = exchange.admit(request)?;
    exchange.reply(locked(exchange, &key, |call| operation(call, request))?)
}
