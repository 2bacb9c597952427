//! Takes a request through routing, faults, authorization and validation to its operation.

use std::sync::Arc;

use b2_protocol::prelude::*;
use b2_protocol::types::AuthToken;
use b2_protocol::validate::{self, Context};
use b2_protocol::{
    ApiError, ApiVersion, DecodeError, EncodeError, ErrorCode, Operation, Route, route,
};
use http::header::{CONTENT_LENGTH, HOST, ORIGIN};
use http::uri::Authority;
use http::{Method, Request, Response};

use crate::auth::AppKey;
use crate::operations::{
    Call, authorize, buckets, copy, download, keys, large_files, listing, locks, notifications,
    upload, versions,
};
use crate::receive::{self, BoxError};
use crate::store::Account;
use crate::{Body, Dropped, Emulator, Fault, LogEntry, Outcome, cors};

/// A request without its body.
pub(crate) type Head = Request<[u8; 0]>;

impl Emulator {
    /// Answers one request, with no socket. Its URL needs only a path and a query.
    ///
    /// # Errors
    ///
    /// Only if a queued [`Fault`] drops the connection. A refusal is a response like any other.
    pub async fn handle(
        &self,
        request: Request<impl http_body::Body<Error: Into<BoxError>>>,
    ) -> Result<Response<Body>, Dropped> {
        let (head, body) = request.into_parts();
        let head = Request::from_parts(head, []);
        let route = route(&head);
        let outcome = match &route {
            Ok(route) => Exchange { emulator: self, head: &head, route: *route }.run(body).await,
            Err(error) => Some(Err(error.clone())),
        };

        let code = outcome.as_ref().and_then(|outcome| outcome.as_ref().err()?.code().cloned());
        let response = outcome.map(|outcome| self.finish(&head, route.as_ref().ok(), outcome));
        if let Some(log) = &self.settings().log {
            let call = route.ok().map(|route| (route.operation, route.version));
            let status = response.as_ref().map(Response::status);
            log(&LogEntry { method: head.method().clone(), call, status, code });
        }
        response.ok_or(Dropped)
    }

    fn finish(
        &self,
        head: &Head,
        route: Option<&Route>,
        outcome: Outcome<Response<Body>>,
    ) -> Response<Body> {
        let mut response = outcome.unwrap_or_else(|error| error.to_http().map(Body::from));
        if let Some(route) = route
            && head.method() != Method::OPTIONS
            && head.headers().contains_key(ORIGIN)
            && let Some(headers) = cors::response_headers(&self.account(), route.operation, head)
        {
            response.headers_mut().extend(headers);
        }
        if head.method() == Method::HEAD {
            let length = std::mem::take(response.body_mut()).len();
            response.headers_mut().insert(CONTENT_LENGTH, length.into());
        }
        response
    }
}

/// A request that has been routed.
#[derive(Clone, Copy)]
pub(crate) struct Exchange<'a> {
    pub(crate) emulator: &'a Emulator,
    pub(crate) head: &'a Head,
    pub(crate) route: Route,
}

impl Exchange<'_> {
    /// Gives nothing if the connection is to be dropped.
    async fn run(
        self,
        body: impl http_body::Body<Error: Into<BoxError>>,
    ) -> Option<Outcome<Response<Body>>> {
        if self.head.method() == Method::OPTIONS {
            return Some(cors::preflight(
                &self.emulator.account(),
                self.route.operation,
                self.head,
            ));
        }
        let fault = self.emulator.faults().strike(self.route.operation, self.head.headers());
        match fault {
            Some(Fault::Disconnect) => None,
            Some(Fault::Error(error)) => Some(Err(error)),
            Some(Fault::Status(status)) => {
                let mut response = Response::new(Body::default());
                *response.status_mut() = status;
                Some(Ok(response))
            }
            None | Some(Fault::LoseResponse) => {
                Some(self.serve(body).await).filter(|_| fault.is_none())
            }
        }
    }

    async fn serve(
        self,
        body: impl http_body::Body<Error: Into<BoxError>>,
    ) -> Outcome<Response<Body>> {
        match self.route.operation {
            Operation::UploadFile => self.reply(upload::file(self, body).await?),
            Operation::UploadPart => self.reply(upload::part(self, body).await?),
            Operation::CopyFile => {
                let (key, request) = self.admit(&self.with_json(body).await?)?;
                self.reply(copy::file(self, &key, request).await?)
            }
            Operation::CopyPart => {
                let (key, request) = self.admit(&self.with_json(body).await?)?;
                self.reply(copy::part(self, &key, request).await?)
            }
            _ => self.serve_at_once(&self.with_json(body).await?),
        }
    }

    async fn with_json(
        self,
        body: impl http_body::Body<Error: Into<BoxError>>,
    ) -> Outcome<Request<Vec<u8>>> {
        let json = receive::json(body).await?;
        Ok(self.head.clone().map(|[]| json))
    }

    /// Neither generic nor async, so that it is compiled here and not in each crate that calls it.
    fn serve_at_once(self, request: &Request<Vec<u8>>) -> Outcome<Response<Body>> {
        match self.route.operation {
            Operation::AuthorizeAccount => self.reply(authorize::log_in(self)?),
            Operation::DownloadFileById => download::by_id(self, request),
            Operation::DownloadFileByName => download::by_name(self, request),
            Operation::CreateKey => self.json(request, keys::create),
            Operation::ListKeys => self.json(request, keys::list),
            Operation::DeleteKey => self.json(request, keys::delete),
            Operation::CreateBucket => self.json(request, buckets::create),
            Operation::ListBuckets => self.json(request, buckets::list),
            Operation::UpdateBucket => self.json(request, buckets::update),
            Operation::DeleteBucket => self.json(request, buckets::delete),
            Operation::GetBucketNotificationRules => self.json(request, notifications::get),
            Operation::SetBucketNotificationRules => self.json(request, notifications::set),
            Operation::GetUploadUrl => self.json(request, upload::file_url),
            Operation::GetUploadPartUrl => self.json(request, upload::part_url),
            Operation::StartLargeFile => self.json(request, large_files::start),
            Operation::FinishLargeFile => self.json(request, large_files::finish),
            Operation::CancelLargeFile => self.json(request, large_files::cancel),
            Operation::ListParts => self.json(request, listing::parts),
            Operation::ListUnfinishedLargeFiles => self.json(request, listing::unfinished),
            Operation::ListFileNames => self.json(request, listing::names),
            Operation::ListFileVersions => self.json(request, listing::versions),
            Operation::GetFileInfo => self.json(request, versions::info),
            Operation::HideFile => self.json(request, versions::hide),
            Operation::DeleteFileVersion => self.json(request, versions::delete),
            Operation::GetDownloadAuthorization => self.json(request, authorize::share),
            Operation::UpdateFileRetention => self.json(request, locks::update_retention),
            Operation::UpdateFileLegalHold => self.json(request, locks::update_legal_hold),
            other => Err(b2_protocol::rules::WIRE_UNKNOWN_PATH
                .refuse(format!("the emulator does not serve {other}"))),
        }
    }

    /// Serves a JSON call that runs wholly under the account's lock.
    fn json<Q: JsonRequest, R: JsonResponse>(
        self,
        request: &Request<Vec<u8>>,
        operation: fn(Call<'_>, Q) -> Outcome<R>,
    ) -> Outcome<Response<Body>> {
        let (key, request) = self.admit(request)?;
        self.reply(self.call(&key, |call| operation(call, request))?)
    }

    fn admit<Q: JsonRequest>(self, request: &Request<Vec<u8>>) -> Outcome<(Arc<AppKey>, Q)> {
        let key = self.emulator.account().caller(self.token().as_ref())?;
        key.permit(self.route.operation)?;
        self.validate(request)?;
        Ok((key, Q::from_http(request, self.route.version).map_err(unreadable)?))
    }

    /// Makes every check of the spec that needs no state.
    pub(crate) fn validate(self, request: &Request<impl AsRef<[u8]>>) -> Outcome<()> {
        let Route { operation, version, .. } = self.route;
        // The spec is silent on locks, encryption and notifications in v1 requests. They are
        // honoured here, so they are held to the rules of v2, whose requests are otherwise the same.
        let context = Context::new(operation, version.max(ApiVersion::V2))
            .profile(self.emulator.settings().profile);
        let violations = validate::request(&context, request);
        violations.iter().find_map(|violation| violation.refusal()).map_or(Ok(()), Err)
    }

    /// Runs one step of an operation under the account's lock.
    pub(crate) fn call<R>(self, key: &Arc<AppKey>, step: impl FnOnce(Call<'_>) -> R) -> R {
        let account: &mut Account = &mut self.emulator.account();
        step(Call { account, key, exchange: self })
    }

    fn reply(self, response: impl JsonResponse) -> Outcome<Response<Body>> {
        Ok(response.to_http(self.route.version).map_err(unsendable)?.map(Body::from))
    }

    pub(crate) fn token(self) -> Option<AuthToken> {
        AuthToken::from_request(self.head)
    }

    /// The start of every URL that a response gives.
    pub(crate) fn base_url(self) -> String {
        if let Some(url) = &self.emulator.settings().public_url {
            return url.clone();
        }
        let uri = self.head.uri();
        let host = self
            .head
            .headers()
            .get(HOST)
            .and_then(|host| Authority::try_from(host.as_bytes()).ok());
        let host = uri.authority().or(host.as_ref()).map_or("localhost", Authority::as_str);
        format!("{}://{host}", uri.scheme_str().unwrap_or("http"))
    }
}

pub(crate) fn unsendable(error: EncodeError) -> ApiError {
    ApiError::new(ErrorCode::InternalError, error.to_string())
}

pub(crate) fn unreadable(error: DecodeError) -> ApiError {
    receive::bad_request(error.to_string())
}
