//! The traits by which requests and responses convert to and from `http` types.

use std::fmt::Debug;

use http::header::CONTENT_TYPE;
use http::{HeaderValue, Method};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::model::reshape;
use crate::types::{AuthToken, Download};
use crate::wire::{self, lower};
use crate::{ApiError, ApiVersion, DecodeError, EncodeError, Operation, ResponseError, json_body};

pub(crate) mod sealed {
    /// Keeps the traits free to gain methods.
    pub trait Sealed {}
}

/// The request of any operation. One function can send them all:
///
/// ```
/// use b2_protocol::operations::{authorize_account, list_buckets};
/// use b2_protocol::{ApiVersion::V4, prelude::*};
/// # fn transport(request: http::Request<Vec<u8>>) -> http::Response<&'static str> {
/// #     http::Response::new(match request.uri().to_string().as_str() {
/// #         "http://api.test/b2api/v4/b2_list_buckets" => r#"{"buckets": []}"#,
/// #         _ => r#"{"accountId": "a", "authorizationToken": "t", "apiInfo": {"storageApi": {
/// #             "apiUrl": "http://api.test", "downloadUrl": "http://download.test", "allowed": {"capabilities": []},
/// #             "recommendedPartSize": 9, "absoluteMinimumPartSize": 5}}}"#,
/// #     })
/// # }
///
/// fn send<R: ApiRequest>(
///     request: &R,
///     to: &R::Destination,
/// ) -> Result<R::Response, b2_protocol::client::Failure> {
///     let incoming = transport(request.to_request(to, V4)?);
///     Ok(R::Response::from_response(&incoming, V4)?)
/// }
///
/// let credentials = authorize_account::Request::new("key-id".into(), "key".into());
/// let session = send(&credentials, "http://127.0.0.1:8180")?;
/// let listing = send(&list_buckets::Request::new(session.account_id.clone()), &session)?;
/// assert!(listing.buckets.is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait ApiRequest:
    sealed::Sealed + Clone + Debug + Send + Sync + Serialize + DeserializeOwned + 'static
{
    /// The operation that it calls.
    const OPERATION: Operation;

    /// What a successful call answers.
    type Response: ApiResponse;

    /// What gives the call its URL and its token. For the log-in that is the server's address, for an
    /// upload the response with its upload URL, and for any other call the log-in's response.
    type Destination: ?Sized + Debug + Send + Sync;

    /// The call in its usual form. An upload's body is empty, for the caller to put the content in.
    ///
    /// # Errors
    ///
    /// If the URL, the token or a field cannot be sent, or `version` cannot say what the request asks.
    fn to_request(
        &self,
        to: &Self::Destination,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError>;
}

/// The response of any operation.
pub trait ApiResponse: sealed::Sealed + Clone + Debug + Send + Sync + 'static {
    /// Reads whatever a server answered. The content of a download stays in `response`.
    ///
    /// # Errors
    ///
    /// [`ResponseError::Api`] unless the status is a success, and [`ResponseError::Decode`] if a
    /// success cannot be read.
    fn from_response(
        response: &http::Response<impl AsRef<[u8]>>,
        version: ApiVersion,
    ) -> Result<Self, ResponseError>;
}

impl<R: JsonResponse> ApiResponse for R {
    fn from_response(
        response: &http::Response<impl AsRef<[u8]>>,
        version: ApiVersion,
    ) -> Result<Self, ResponseError> {
        Self::from_http(response, version)
    }
}

impl sealed::Sealed for Download {}

impl ApiResponse for Download {
    fn from_response(
        response: &http::Response<impl AsRef<[u8]>>,
        _: ApiVersion,
    ) -> Result<Self, ResponseError> {
        if !response.status().is_success() {
            return Err(ApiError::from_http(response).into());
        }
        Self::from_http(response)
    }
}

/// A request whose parameters are a JSON body, or a query.
pub trait JsonRequest: ApiRequest<Response: JsonResponse> {
    /// The call as a POST, which every operation takes. `api_url` is from the log-in.
    ///
    /// # Errors
    ///
    /// If the URL or the token cannot be sent, or `version` cannot say what the request asks.
    fn to_http(
        &self,
        api_url: &str,
        token: &AuthToken,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        let url = lower::url(api_url, Self::OPERATION, version);
        let mut request = lower::head(Method::POST, &url, Some(token.expose()))?;
        request.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static("application/json"));
        *request.body_mut() = self.to_json(version)?;
        Ok(request)
    }

    /// The call as a GET, with its parameters in the query.
    ///
    /// # Errors
    ///
    /// As for [`to_http`](Self::to_http), and if a list or an object is set: a query cannot hold one.
    fn to_http_get(
        &self,
        api_url: &str,
        token: &AuthToken,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        let fields = reshape::to_value(self, Self::OPERATION.model().request, version)?;
        let url = lower::url(api_url, Self::OPERATION, version) + &lower::query(&fields)?;
        lower::head(Method::GET, &url, Some(token.expose()))
    }

    /// Reads a POST or a GET. [`AuthToken::from_request`] reads its token.
    ///
    /// # Errors
    ///
    /// If a required field is missing, or a field has the wrong type.
    fn from_http(
        request: &http::Request<impl AsRef<[u8]>>,
        version: ApiVersion,
    ) -> Result<Self, DecodeError> {
        match *request.method() {
            Method::POST => Self::from_json(request.body().as_ref(), version),
            _ => wire::from_request(Self::OPERATION, version, request, &[]),
        }
    }

    /// The body of the POST.
    ///
    /// # Errors
    ///
    /// If `version` cannot say what the request asks.
    fn to_json(&self, version: ApiVersion) -> Result<Vec<u8>, EncodeError> {
        wire::to_json(self, Self::OPERATION.model().request, version)
    }

    /// Reads the body of a POST.
    ///
    /// # Errors
    ///
    /// If it is not JSON, a required field is missing, or a field has the wrong type.
    fn from_json(json: &[u8], version: ApiVersion) -> Result<Self, DecodeError> {
        wire::from_json(json, Self::OPERATION.model().request, version)
    }
}

/// A request whose parameters are headers, and whose body is content.
pub trait UploadRequest: ApiRequest<Response: JsonResponse> {
    /// The upload, to a URL and with a token that the server has issued. `body` is passed through.
    ///
    /// # Errors
    ///
    /// If the URL, the token or a field cannot be sent in a header.
    fn to_http<B>(
        &self,
        upload_url: &str,
        token: &AuthToken,
        body: B,
    ) -> Result<http::Request<B>, EncodeError> {
        let mut request = lower::head(Method::POST, upload_url, Some(token.expose()))?;
        lower::move_to_headers(self, Self::OPERATION.model().request, request.headers_mut())?;
        Ok(request.map(|_| body))
    }

    /// Reads the headers, and leaves the body alone.
    ///
    /// # Errors
    ///
    /// If a required header is missing, or a header is malformed.
    fn from_http<B>(request: &http::Request<B>) -> Result<Self, DecodeError> {
        wire::from_request(Self::OPERATION, ApiVersion::LATEST, request, &[])
    }
}

/// A request for content.
pub trait DownloadRequest: ApiRequest<Response = Download> {
    /// The download as a GET; change its method for a HEAD. `download_url` is from the log-in, and a
    /// public bucket needs no token.
    ///
    /// # Errors
    ///
    /// If the URL, the token or the SSE-C key cannot be sent.
    fn to_http(
        &self,
        download_url: &str,
        token: Option<&AuthToken>,
        version: ApiVersion,
    ) -> Result<http::Request<Vec<u8>>, EncodeError> {
        let mut headers = http::HeaderMap::new();
        let mut rest = lower::move_to_headers(self, Self::OPERATION.model().request, &mut headers)?;
        let url = lower::fill_path(&lower::url(download_url, Self::OPERATION, version), &mut rest)
            + &lower::query(&rest)?;
        let mut request = lower::head(Method::GET, &url, token.map(AuthToken::expose))?;
        request.headers_mut().extend(headers);
        Ok(request)
    }

    /// Reads a GET, a HEAD or a POST. [`AuthToken::from_request`] reads its token.
    ///
    /// # Errors
    ///
    /// If the request does not name a file, or is not well encoded.
    fn from_http(request: &http::Request<impl AsRef<[u8]>>) -> Result<Self, DecodeError> {
        wire::from_request(Self::OPERATION, ApiVersion::LATEST, request, request.body().as_ref())
    }
}

/// A response whose body is JSON. That is every response but a [`Download`].
pub trait JsonResponse:
    sealed::Sealed + Clone + Debug + Send + Sync + Serialize + DeserializeOwned + 'static
{
    /// The operation that it answers.
    const OPERATION: Operation;

    /// Reads whatever a server answered.
    ///
    /// # Errors
    ///
    /// [`ResponseError::Api`] unless the status is a success, and [`ResponseError::Decode`] if the
    /// body of a success cannot be read.
    fn from_http(
        response: &http::Response<impl AsRef<[u8]>>,
        version: ApiVersion,
    ) -> Result<Self, ResponseError> {
        if !response.status().is_success() {
            return Err(ApiError::from_http(response).into());
        }
        Ok(Self::from_json(response.body().as_ref(), version)?)
    }

    /// The whole response, with B2's headers.
    ///
    /// # Errors
    ///
    /// If `version` cannot say it, as with a key for several buckets before v4.
    fn to_http(&self, version: ApiVersion) -> Result<http::Response<Vec<u8>>, EncodeError> {
        Ok(json_body::response(self.to_json(version)?))
    }

    /// Reads the body of a success.
    ///
    /// # Errors
    ///
    /// If it is not JSON, a field that B2 has always sent is missing, or a field has the wrong type.
    fn from_json(json: &[u8], version: ApiVersion) -> Result<Self, DecodeError> {
        wire::from_json(json, Self::OPERATION.model().response, version)
    }

    /// The body.
    ///
    /// # Errors
    ///
    /// As for [`to_http`](Self::to_http).
    fn to_json(&self, version: ApiVersion) -> Result<Vec<u8>, EncodeError> {
        wire::to_json(self, Self::OPERATION.model().response, version)
    }
}

/// A listing that comes a page at a time.
pub trait Paged: JsonRequest {
    /// What it lists.
    type Item: Clone + Debug + Send + Sync + Serialize + DeserializeOwned + 'static;

    /// The entries of a page.
    fn items(response: &Self::Response) -> &[Self::Item];

    /// The request for the page after `response`, or `None` at the end. A short or empty page is
    /// not the end. [`Pages`](crate::client::Pages) also notices a listing that goes in a circle.
    fn next_page(&self, response: &Self::Response) -> Option<Self>;

    /// How many transactions a page is billed as. A page of 3123 file names costs 4.
    fn billed_transactions(response: &Self::Response) -> u64 {
        let paging = Self::OPERATION.model().paging.as_ref();
        let entries = Self::items(response).len() as u64;
        paging.and_then(|paging| paging.billed_per).map_or(1, |each| entries.div_ceil(each).max(1))
    }
}
