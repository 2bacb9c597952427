//! The Basic credentials of a log-in, and the URLs that it gives.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use http::Method;
use http::header::AUTHORIZATION;

use crate::operations::authorize_account::{Request, Response};
use crate::wire::lower;
use crate::{ApiError, ApiRequest, ApiVersion, EncodeError, rules};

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
        let credentials = format!("Basic {}", STANDARD.encode(pair));
        let url = lower::url(base_url, Self::OPERATION, version);
        lower::head(Method::GET, &url, Some(&credentials))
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

impl Response {
    /// Where JSON calls go.
    pub fn api_url(&self) -> &str {
        &self.api_info.storage_api.api_url
    }

    /// Where downloads go.
    pub fn download_url(&self) -> &str {
        &self.api_info.storage_api.download_url
    }
}
