//! From a request to its operation: routing, tokens, validation and decoding.

use b2_protocol::operations::{authorize_account, get_upload_url, upload_file};
use b2_protocol::prelude::*;
use b2_protocol::types::{Allowed, ApiInfo, AuthToken, StorageApi, Timestamp};
use b2_protocol::validate::{self, Context, Violation};
use b2_protocol::{ApiError, ApiVersion, Operation, Route, route, rules};
use hyper::body::Bytes;

use super::store::{ACCOUNT, Store};

type Request = http::Request<Bytes>;
type Answer = Result<http::Response<Vec<u8>>, ApiError>;

const CREDENTIALS: (&str, &str) = ("test-key-id", "test-key");
/// A server that guards anything draws its tokens at random.
const TOKEN: &str = "tiny-account-token";
const UPLOAD_TOKEN: &str = "tiny-upload-token-for-";

pub(crate) struct Service {
    url: String,
    store: Store,
}

impl Service {
    pub(crate) fn new(url: String) -> Self {
        Self { url, store: Store::new(Allowed::everything()) }
    }

    pub(crate) fn answer(&mut self, request: &Request, now: Timestamp) -> Answer {
        let Route { operation, version, .. } = route(request)?;
        if operation == Operation::AuthorizeAccount {
            return Ok(self.log_in(request)?.to_http(version)?);
        }
        // An upload URL ends with its bucket's id.
        let target = request.uri().path().rsplit('/').next().unwrap_or_default();
        let wanted = if operation.is_upload() { &format!("{UPLOAD_TOKEN}{target}") } else { TOKEN };
        if AuthToken::from_request(request).is_none_or(|token| token.expose() != wanted) {
            return Err(rules::AUTH_BAD_TOKEN.refuse("this is not the token for this call"));
        }
        // Decoding is lenient, so validation comes first. It knows how B2 refuses each mistake.
        let violations = validate::request(&Context::new(operation, version), request);
        violations.iter().find_map(Violation::refusal).map_or(Ok(()), Err)?;

        let (url, store) = (&self.url, &mut self.store);
        store.now = now;
        match operation {
            Operation::CreateBucket => json(store, request, version, Store::create_bucket),
            Operation::ListBuckets => json(store, request, version, Store::list_buckets),
            Operation::DeleteBucket => json(store, request, version, Store::delete_bucket),
            Operation::ListFileNames => json(store, request, version, Store::list_names),
            Operation::ListFileVersions => json(store, request, version, Store::list_versions),
            Operation::HideFile => json(store, request, version, Store::hide),
            Operation::DeleteFileVersion => json(store, request, version, Store::delete),
            Operation::GetUploadUrl => json(
                store,
                request,
                version,
                |store, get_upload_url::Request { bucket_id: id, .. }| {
                    store.bucket(&id)?;
                    let url = format!("{url}/b2api/{version}/{}/{id}", Operation::UploadFile);
                    let token = format!("{UPLOAD_TOKEN}{id}").into();
                    Ok(get_upload_url::Response::new(id, url, token))
                },
            ),
            Operation::UploadFile => {
                let upload = upload_file::Request::from_http(request)?;
                store.key.permit(&upload, version)?;
                Ok(store.upload(&target.into(), upload, request.body())?.to_http(version)?)
            }
            _ => Err(rules::WIRE_UNKNOWN_PATH.refuse(format!("this server has no {operation}"))),
        }
    }

    fn log_in(&self, request: &Request) -> Result<authorize_account::Response, ApiError> {
        let given = authorize_account::Request::from_http(request)?;
        if (given.application_key_id.as_str(), given.application_key.expose()) != CREDENTIALS {
            return Err(rules::AUTHORIZE_ACCOUNT_BAD_CREDENTIALS.refuse("unknown key"));
        }
        let api = ApiInfo::new(StorageApi::at(&self.url, self.store.key.clone()));
        Ok(authorize_account::Response::new(ACCOUNT.into(), TOKEN.into(), api))
    }
}

fn json<R: JsonRequest>(
    store: &mut Store,
    request: &Request,
    version: ApiVersion,
    operation: impl FnOnce(&mut Store, R) -> Result<R::Response, ApiError>,
) -> Answer {
    let request = R::from_http(request, version)?;
    store.key.permit(&request, version)?;
    Ok(operation(store, request)?.to_http(version)?)
}
