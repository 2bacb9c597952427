//! A server with one bucket of empty files, which can be listed on every API version. It takes the
//! key id `key-id` with the key `key`, and the bucket's id is `bucket`.
//!
//! ```sh
//! cargo run -p b2-protocol --example tiny_server -- 127.0.0.1:8180
//! ```

use std::error::Error;
use std::{env, io};

use b2_protocol::operations::{authorize_account, list_file_names};
use b2_protocol::prelude::*;
use b2_protocol::types::{
    Action, Allowed, ApiInfo, AuthToken, Capability, ContentSha1, Encryption, File, FileName,
    Guarded, StorageApi,
};
use b2_protocol::validate::{self, Context, Violation};
use b2_protocol::{ApiError, ErrorCode, Operation, Route, limits, route};
use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;

/// In the order of their bytes, as listings are.
const NAMES: [&str; 3] = ["hello.txt", "photos/cat.jpg", "photos/été.jpg"];
const ACCOUNT: &str = "account";
const BUCKET: &str = "bucket";
const TOKEN: &str = "token";
const MOST_BODY_BYTES: usize = 1 << 20;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let address = env::args().nth(1).ok_or("usage: tiny_server ADDRESS")?;
    let listener = TcpListener::bind(address).await?;
    println!("listening on http://{}", listener.local_addr()?);
    Ok(serve(listener).await?)
}

/// All that there is of I/O.
pub(crate) async fn serve(listener: TcpListener) -> io::Result<()> {
    let address = listener.local_addr()?;
    let service = service_fn(move |request: http::Request<Incoming>| async move {
        let (head, body) = request.into_parts();
        let body = Limited::new(body, MOST_BODY_BYTES).collect().await?.to_bytes();
        let response = answer(&http::Request::from_parts(head, body), &format!("http://{address}"));
        let response = response.unwrap_or_else(|error| error.to_http());
        Ok::<_, Box<dyn Error + Send + Sync>>(response.map(Full::<Bytes>::from))
    });
    loop {
        let (stream, _) = listener.accept().await?;
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}

fn answer(request: &http::Request<Bytes>, url: &str) -> Result<http::Response<Vec<u8>>, ApiError> {
    let Route { operation, version, .. } = route(request)?;
    if operation == Operation::AuthorizeAccount {
        let credentials = authorize_account::Request::from_http(request)?;
        return Ok(log_in(&credentials, url)?.to_http(version)?);
    }
    if AuthToken::from_request(request).is_none_or(|token| token.expose() != TOKEN) {
        return Err(ApiError::new(ErrorCode::BadAuthToken, "log in first"));
    }
    // Decoding is lenient, so validation comes first. It knows how B2 refuses each mistake.
    let violations = validate::request(&Context::new(operation, version), request);
    if let Some(refusal) = violations.iter().find_map(Violation::refusal) {
        return Err(refusal);
    }
    match operation {
        Operation::ListFileNames => {
            Ok(list(&JsonRequest::from_http(request, version)?)?.to_http(version)?)
        }
        _ => Err(ApiError::new(ErrorCode::Unauthorized, "this key can only list files")),
    }
}

fn log_in(
    request: &authorize_account::Request,
    url: &str,
) -> Result<authorize_account::Response, ApiError> {
    if (request.application_key_id.as_str(), request.application_key.expose()) != ("key-id", "key")
    {
        return Err(ApiError::new(ErrorCode::Unauthorized, "unknown key"));
    }
    let allowed = Allowed::new(vec![Capability::ListFiles]);
    let mut api = StorageApi::new(
        url,
        url,
        limits::RECOMMENDED_PART_BYTES,
        limits::MINIMUM_PART_BYTES,
        allowed,
    );
    api.s3_api_url = Some(url.to_owned());
    Ok(authorize_account::Response::new(ACCOUNT.into(), TOKEN.into(), ApiInfo::new(api)))
}

fn list(request: &list_file_names::Request) -> Result<list_file_names::Response, ApiError> {
    if request.bucket_id.as_str() != BUCKET {
        return Err(ApiError::new(ErrorCode::BadBucketId, "no such bucket"));
    }
    if request.delimiter.is_some() {
        return Err(ApiError::new(ErrorCode::BadRequest, "this server has no folders"));
    }
    let start = request.start_file_name.as_deref().unwrap_or_default();
    let prefix = request.prefix.as_deref().unwrap_or_default();
    let size = request.max_file_count.filter(|&count| count > 0);
    let size = size.map_or(limits::DEFAULT_PAGE_ENTRIES, u64::from);

    let mut names = NAMES.into_iter().filter(|name| *name >= start && name.starts_with(prefix));
    let mut page =
        list_file_names::Response::new(names.by_ref().take(size as usize).map(file).collect());
    page.next_file_name = names.next().map(str::to_owned);
    Ok(page)
}

/// The options are there for old responses. Today a stored file has all of these.
fn file(name: &str) -> File {
    let mut file = File::new(Action::Upload, FileName::new_unchecked(name));
    file.account_id = Some(ACCOUNT.into());
    file.bucket_id = Some(BUCKET.into());
    file.file_id = Some(format!("id-of-{name}").into());
    file.content_type = Some("application/octet-stream".into());
    file.content_sha1 = Some(ContentSha1::None);
    file.file_retention = Some(Guarded::new(false));
    file.legal_hold = Some(Guarded::new(false));
    file.server_side_encryption = Some(Encryption::default());
    file
}
