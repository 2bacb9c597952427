//! Credentials on the wire: the Basic pair of a log-in, and the token of every other call.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use http::Method;
use http::header::AUTHORIZATION;

use crate::operations::authorize_account::Request;
use crate::types::AuthToken;
use crate::wire::{lift, lower};
use crate::{ApiError, ApiRequest, ApiVersion, EncodeError, Operation, Route, percent, rules};

impl Request {
    /// The log-in as a GET. `base_url` is the server's address, such as `https://api.backblazeb2.com`.
    ///
    /// # Errors
    ///
    /// If `base_url` is not a URL.
    pub fn to_http(
        &self,
        base_url: &str,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        let pair = format!("{}:{}", self.application_key_id, self.application_key.expose());
        let credentials = AuthToken::from(format!("Basic {}", STANDARD.encode(pair)));
        let url = lower::url(base_url, Self::OPERATION, version);
        Ok(lower::head(Method::GET, &url, Some(&credentials))?.map(|()| Vec::new()))
    }

    /// Reads the credentials of a GET or a POST.
    ///
    /// # Errors
    ///
    /// The error to answer with, if there are no well-formed Basic credentials.
    pub fn from_http<B>(request: &http::Request<B>) -> Result<Self, ApiError> {
        let read = || {
            let (scheme, encoded) =
                request.headers().get(AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
            let pair = String::from_utf8(STANDARD.decode(encoded.trim()).ok()?).ok()?;
            let (id, key) = pair.split_once(':')?;
            scheme.eq_ignore_ascii_case("Basic").then(|| Self::new(id.into(), key.into()))
        };
        read().ok_or_else(|| {
            rules::AUTHORIZE_ACCOUNT_NO_CREDENTIALS
                .refuse("the Authorization header has no Basic credentials")
        })
    }
}

impl AuthToken {
    /// The token of a request, if it has one: its `Authorization` header or, in a download by name,
    /// the query parameter of that name.
    pub fn from_request<B>(request: &http::Request<B>) -> Option<Self> {
        if let Some(value) = request.headers().get(AUTHORIZATION).filter(|value| !value.is_empty())
        {
            return Some(String::from_utf8_lossy(value.as_bytes()).as_ref().into());
        }
        Route::of_path(request.uri().path())
            .filter(|route| route.operation == Operation::DownloadFileByName)?;
        let (_, value) =
            lift::query_pairs(request.uri()).find(|(name, _)| *name == lift::TOKEN_PARAMETER)?;
        Some(percent::decode(value).as_deref().unwrap_or(value).into())
    }
}
