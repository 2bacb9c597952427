//! Judges raw messages, and gives every rule that they break.
//!
//! ```
//! use b2_protocol::validate::{self, Context};
//! use b2_protocol::{ApiVersion, Operation};
//!
//! let context = Context::new(Operation::ListFileVersions, ApiVersion::V4);
//! let request = http::Request::post("/").body(r#"{"bucketId": "b", "maxFileCount": 25000}"#)?;
//!
//! let violations = validate::request(&context, &request);
//! assert_eq!(violations[0].rule.id(), "list-file-versions.max-count");
//! assert_eq!(violations[0].location.to_string(), "/maxFileCount");
//! assert_eq!(violations[0].refusal().unwrap().status(), 400);
//! # Ok::<(), http::Error>(())
//! ```
//!
//! Only what a message shows by itself is judged. Tokens are not, nor is anything that depends on
//! the server's state or clock, nor the content of uploads and downloads.

mod context;
mod invariant;
mod judge;
mod message;
mod page;
mod violation;
mod walk;

use http::Method;

pub use crate::place::{Location, Side};
pub use context::Context;
pub use violation::Violation;

use crate::wire::json::Json;
use crate::wire::{self, lower, parse};
use crate::{ApiRequest, ApiVersion, EncodeError, Profile};
use judge::Judge;

/// Judges a request. The body of an upload is not looked at, and can be left empty.
pub fn request(context: &Context, request: &http::Request<impl AsRef<[u8]>>) -> Vec<Violation> {
    let mut judge = Judge::new(context, Side::Request);
    message::request(&mut judge, request, request.body().as_ref());
    judge.violations
}

/// Judges a response by itself, be it a success or an error. The body of a download is not looked at.
pub fn response(context: &Context, response: &http::Response<impl AsRef<[u8]>>) -> Vec<Violation> {
    let body = response.body().as_ref();
    let may_be_head = context.operation.is_download() && body.is_empty();
    let mut judge = Judge::new(context, Side::Response);
    message::response(&mut judge, response, (!may_be_head).then_some(body), None);
    judge.violations
}

/// Judges a request, its response, and whether the one fits the other: the page size, the prefix,
/// and what the response has to repeat. A CORS preflight is not judged.
pub fn exchange(
    context: &Context,
    request: &http::Request<impl AsRef<[u8]>>,
    response: &http::Response<impl AsRef<[u8]>>,
) -> Vec<Violation> {
    let mut judge = Judge::new(context, Side::Request);
    if request.method() != Method::OPTIONS {
        let parameters = message::request(&mut judge, request, request.body().as_ref());
        judge.side = Side::Response;
        let body = (request.method() != Method::HEAD).then(|| response.body().as_ref());
        message::response(&mut judge, response, body, parameters.as_ref());
    }
    judge.violations
}

/// Judges the JSON body of a request by itself.
pub fn request_json(context: &Context, json: &[u8]) -> Vec<Violation> {
    let mut judge = Judge::new(context, Side::Request);
    match parse::object(json) {
        Ok(members) => message::request_fields(&mut judge, &Json::Object(members)),
        Err(message) => judge.report(parse::broken_by(json), Location::Message, message),
    }
    judge.violations
}

/// Judges a request before it is sent. As with any other, the size of an upload's content is not judged:
/// [`UploadPlan`](crate::client::UploadPlan) keeps that within the limits.
///
/// ```
/// use b2_protocol::operations::list_file_names::Request;
/// use b2_protocol::{ApiVersion, Profile, validate};
///
/// let request = Request::new("my-bucket-id".into()).with_max_file_count(Request::MAX_FILE_COUNT + 1);
/// let violations = validate::typed(&request, ApiVersion::V4, Profile::Current)?;
/// assert_eq!(violations[0].rule.id(), "list-file-names.max-count");
/// # Ok::<(), b2_protocol::EncodeError>(())
/// ```
///
/// # Errors
///
/// If the request cannot even be written on this version.
pub fn typed<R: ApiRequest>(
    request: &R,
    version: ApiVersion,
    profile: Profile,
) -> Result<Vec<Violation>, EncodeError> {
    let shape = R::OPERATION.model().request;
    // Some mistakes show only when a field goes into its header.
    lower::move_to_headers(request, shape, &mut http::HeaderMap::new())?;
    let context = Context::new(R::OPERATION, version).profile(profile);
    Ok(request_json(&context, &wire::to_json(request, shape, version)?))
}

/// Judges the JSON body of a success by itself.
pub fn response_json(context: &Context, json: &[u8]) -> Vec<Violation> {
    let mut judge = Judge::new(context, Side::Response);
    message::success_body(&mut judge, json, None);
    judge.violations
}

/// Judges the JSON body of an error by itself.
pub fn error_json(context: &Context, json: &[u8]) -> Vec<Violation> {
    let mut judge = Judge::new(context, Side::Response);
    message::error_body(&mut judge, json, None);
    judge.violations
}

/// All that a request gives in its body, path, query and headers, as one JSON object. What cannot be
/// read is left out.
#[doc(hidden)]
pub fn parameters(
    operation: crate::Operation,
    request: &http::Request<impl AsRef<[u8]>>,
) -> serde_json::Value {
    crate::wire::parameters(operation, request, request.body().as_ref())
}
