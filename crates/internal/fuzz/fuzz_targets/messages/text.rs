//! An exchange as text: a request's head and body, then a response's, with a blank line after each.
//!
//! ```text
//! POST /b2api/v4/b2_list_buckets
//! Authorization:token
//!
//! {"accountId":"a"}
//!
//! 200
//! Content-Type:application/json
//!
//! {"buckets":[]}
//! ```

use b2_fuzz::samples::{Message, Sample};
use b2_protocol::http::{self, HeaderMap, HeaderName, HeaderValue, StatusCode};
use serde_json::Value;

pub(crate) type Request = http::Request<Vec<u8>>;
pub(crate) type Response = http::Response<Vec<u8>>;

pub(crate) fn write(sample: &Sample) -> String {
    let rest = |message: &Message| {
        let headers = message.headers.iter().map(|(name, value)| format!("{name}:{value}\n"));
        let body = message.body.as_ref().map_or("-".to_owned(), Value::to_string);
        format!("{}\n{body}\n", String::from_iter(headers))
    };
    let Sample { method, target, request, status, response, .. } = sample;
    format!("{method} {target}\n{}\n{status}\n{}", rest(request), rest(response))
}

/// A header that no HTTP library would hand over is dropped.
pub(crate) fn read(text: &[u8]) -> Option<(Request, Response)> {
    let lines = Vec::from_iter(text.split(|byte| *byte == b'\n'));
    let mut parts = lines.split(|line| line.is_empty());
    let mut message = || {
        let (first, headers) = parts.next()?.split_first()?;
        let body = parts.next().unwrap_or_default().join(&b'\n');
        Some((*first, HeaderMap::from_iter(headers.iter().filter_map(|it| header(it))), body))
    };
    let (first, headers, body) = message()?;
    let (method, target) = split_at(first, b' ')?;
    let mut request = http::Request::builder().method(method).uri(target).body(body).ok()?;
    *request.headers_mut() = headers;

    let (status, headers, body) = message()?;
    let mut response = Response::new(body);
    (*response.status_mut(), *response.headers_mut()) =
        (StatusCode::try_from(status).ok()?, headers);
    Some((request, response))
}

fn header(line: &[u8]) -> Option<(HeaderName, HeaderValue)> {
    let (name, value) = split_at(line, b':')?;
    Some((name.try_into().ok()?, value.try_into().ok()?))
}

fn split_at(line: &[u8], mark: u8) -> Option<(&[u8], &[u8])> {
    let at = line.iter().position(|byte| *byte == mark)?;
    Some((&line[..at], &line[at + 1..]))
}
