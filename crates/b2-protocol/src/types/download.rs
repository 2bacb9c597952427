//! A download's headers, to and from `http`.

use http::StatusCode;

use super::generated::Download;
use crate::wire::{self, lift, lower};
use crate::{ApiError, ApiVersion, EncodeError, ResponseError, model};

impl Download {
    /// Reads the headers of a response to GET or HEAD, and leaves the body alone.
    ///
    /// # Errors
    ///
    /// If a header is missing or malformed, or the status is not a success. The error then has no
    /// code, which is in the body: with that at hand, use
    /// [`from_response`](crate::ApiResponse::from_response).
    pub fn from_http<B>(response: &http::Response<B>) -> Result<Self, ResponseError> {
        if !response.status().is_success() {
            return Err(ApiError::from_parts(response.status(), response.headers(), &[]).into());
        }
        let lifted = lift::response(&model::DOWNLOAD, response.headers());
        Ok(wire::from_lifted(lifted, &model::DOWNLOAD, ApiVersion::LATEST)?)
    }

    /// The whole response: a 206 if there is a `content_range`, or else a 200. `body` is passed through.
    ///
    /// # Errors
    ///
    /// If a field cannot be sent in a header.
    pub fn to_http<B>(&self, body: B) -> Result<http::Response<B>, EncodeError> {
        let mut response = http::Response::new(body);
        lower::move_to_headers(self, &model::DOWNLOAD, response.headers_mut())?;
        if self.content_range.is_some() {
            *response.status_mut() = StatusCode::PARTIAL_CONTENT;
        }
        Ok(response)
    }
}
