//! Which operation a request is for.

use http::Method;

use crate::wire::lift;
use crate::{ApiError, ApiVersion, Operation, Rule, rules};

/// The operation and the API version that a URL names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Route {
    /// What is asked for.
    pub operation: Operation,
    /// The version in the path. A download by name has none, and counts as the newest.
    pub version: ApiVersion,
}

impl Route {
    /// The route of a URL's path, on whatever host and with whatever method.
    pub fn of_path(path: &str) -> Option<Self> {
        let Some(rest) = path.strip_prefix("/b2api/v") else {
            let mut unversioned = Operation::ALL.iter().copied();
            let operation = unversioned.find(|it| {
                it.model().path.is_some_and(|template| lift::path_values(template, path).is_some())
            })?;
            return Some(Self { operation, version: ApiVersion::LATEST });
        };
        let (number, rest) = rest.split_once('/')?;
        let &[digit @ b'0'..=b'9'] = number.as_bytes() else { return None };
        let version = ApiVersion::from_number(digit - b'0')?;

        // Only the URLs that a server issues for uploads go on after the name.
        let (name, goes_on) = rest.split_once('/').map_or((rest, false), |(name, _)| (name, true));
        let operation = Operation::from_name(name).filter(|it| it.model().path.is_none())?;
        (!goes_on || operation.is_upload()).then_some(Self { operation, version })
    }
}

/// Finds what a request is for. `OPTIONS` passes for every operation, as it is a CORS preflight.
///
/// ```
/// use b2_protocol::{ApiVersion, Operation, route};
///
/// let request = http::Request::post("/b2api/v2/b2_hide_file").body(())?;
/// let found = route(&request)?;
/// assert_eq!((found.operation, found.version), (Operation::HideFile, ApiVersion::V2));
///
/// let request = http::Request::post("/b2api/v2/b2_unhide_file").body(())?;
/// assert_eq!(route(&request).unwrap_err().to_http().status(), 404);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The error to answer with, if the path is unknown or the operation does not take the method.
pub fn route<B>(request: &http::Request<B>) -> Result<Route, ApiError> {
    let path = request.uri().path();
    let route = Route::of_path(path)
        .ok_or_else(|| rules::WIRE_UNKNOWN_PATH.refuse("no operation has this path"))?;
    match wrong_method(route.operation, request.method()) {
        Some((rule, message)) => {
            Err(rule.refuse(message).with_allowed_methods(route.operation.methods()))
        }
        None => Ok(route),
    }
}

pub(crate) fn wrong_method(
    operation: Operation,
    method: &Method,
) -> Option<(&'static Rule, String)> {
    if method == Method::OPTIONS || operation.methods().contains(method) {
        return None;
    }
    let rule = if operation.is_upload() { rules::UPLOAD_POST_ONLY } else { rules::WIRE_METHOD };
    Some((rule, format!("{operation} does not take {method}")))
}
