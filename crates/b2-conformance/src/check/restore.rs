//! Rebuilds an entry's messages as they went over the wire, and notes what the recorder left out.

use std::time::SystemTime;

use b2_protocol::types::ContentRange;
use b2_protocol::validate::Side;
use b2_protocol::{ApiVersion, Date, Operation, percent};
use http::header::{
    ACCEPT_RANGES, CONTENT_ENCODING, CONTENT_LENGTH, CONTENT_RANGE, LOCATION, TRANSFER_ENCODING,
};
use http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode, Uri};
use serde::de::IgnoredAny;

use super::calls::Call;
use super::har::{Entry, Pairs};
use crate::text::joined;

/// What an entry holds.
pub(super) struct Recorded {
    pub(super) date: Option<Date>,
    pub(super) messages: Messages,
    /// The sides that had a JSON body, which the entry does not hold in full.
    pub(super) without_body: Vec<Side>,
    /// Whether such a body is in the file, but over a limit.
    pub(super) is_too_large: bool,
    /// The sides of which it holds no header at all.
    pub(super) without_headers: Vec<Side>,
}

#[expect(clippy::large_enum_variant, reason = "only one exists at a time")]
pub(super) enum Messages {
    ResponseBody(Vec<u8>),
    /// There is no response if the connection failed, or the browser answered by itself.
    Exchange(http::Request<Vec<u8>>, Option<http::Response<Vec<u8>>>),
}

impl Recorded {
    pub(super) fn of(entry: &Entry<'_>, call: &Call) -> Result<Self, String> {
        let (mut without_body, mut is_too_large) = (Vec::new(), false);
        let mut note = |side, mut body: Option<Vec<u8>>| {
            is_too_large |= body.is_none() && entry.is_clipped;
            is_too_large |= body.take_if(|json| has_too_many_values(json)).is_some();
            without_body.extend(body.is_none().then_some(side));
            body.unwrap_or_default()
        };
        let messages = if entry.body_only {
            // A proxy's error page is the one body that says nothing without its status.
            let is_failure = entry.response.status.number() >= Some(400);
            let body = response_body(entry)?.filter(|body| !is_failure || parse(body).is_ok());
            Messages::ResponseBody(note(Side::Response, body))
        } else {
            let mut request = request(entry, call)?;
            let is_upload = call.operation.is_some_and(Operation::is_upload);
            let is_download = call.operation.is_some_and(Operation::is_download);
            let is_log_in = call.operation == Some(Operation::AuthorizeAccount);
            if is_upload {
                restore_upload_length(entry, request.headers_mut());
            } else if request.method() == Method::POST && !is_log_in {
                *request.body_mut() = note(Side::Request, request_body(entry)?);
            }
            let mut response = response(entry)?;
            match &mut response {
                Some(response) if is_download && response.status().is_success() => {
                    restore_download_headers(response.headers_mut());
                }
                Some(response) if has_json(request.method(), response.status()) => {
                    *response.body_mut() = note(Side::Response, response_body(entry)?);
                }
                _ => {}
            }
            Messages::Exchange(request, response)
        };
        let without_headers =
            [(Side::Request, &entry.request.headers), (Side::Response, &entry.response.headers)]
                .into_iter()
                .filter(|(_, headers)| headers.iter().all(|(name, _)| name.starts_with(':')))
                .map(|(side, _)| side)
                .collect();
        Ok(Self { date: date(entry, call), messages, without_body, is_too_large, without_headers })
    }

    pub(super) fn is_incomplete(&self) -> bool {
        !self.without_body.is_empty() || matches!(self.messages, Messages::Exchange(_, None))
    }
}

/// Short values take many times their size to judge. The fullest page has fewer than these.
fn has_too_many_values(json: &[u8]) -> bool {
    let has_over = |most: usize, mark: u8| {
        json.len() > most && json.iter().filter(|it| **it == mark).count() > most
    };
    has_over(600_000, b',') || has_over(100_000, b'{')
}

fn has_json(method: &Method, status: StatusCode) -> bool {
    method != Method::HEAD && !status.is_redirection() && !status.is_informational()
}

/// A day before there was a B2, such as 1970-01-01, stands for no date.
fn date(entry: &Entry<'_>, call: &Call) -> Option<Date> {
    let served = entry.response.headers.get("Date");
    let served = served.and_then(|text| day(httpdate::parse_http_date(&text).ok()?));
    let started = entry.started_date_time.text();
    let started = started.and_then(|text| text.split(['T', 't', ' ']).next()?.parse().ok());
    let date =
        [started, served].into_iter().flatten().find(|it| *it >= ApiVersion::V1.released())?;
    Some(date.max(call.first_day()))
}

fn day(time: SystemTime) -> Option<Date> {
    let time = time::UtcDateTime::from(time);
    Some(Date::new(time.year().try_into().ok()?, time.month().into(), time.day()))
}

fn request(entry: &Entry<'_>, call: &Call) -> Result<http::Request<Vec<u8>>, String> {
    let method = entry.request.method.text().unwrap_or_default().to_ascii_uppercase();
    let mut request = http::Request::new(Vec::new());
    *request.method_mut() = method.parse().map_err(|_| "`request.method` is no HTTP method")?;
    *request.uri_mut() = uri(call.target.as_deref().unwrap_or("/"), &entry.request.query_string)?;
    *request.headers_mut() = headers(&entry.request.headers)?;
    Ok(request)
}

/// What no request line can hold was decoded by the recorder, and is encoded again.
fn uri(target: &str, parameters: &Pairs<'_>) -> Result<Uri, String> {
    let mut text = if target.starts_with('/') { String::new() } else { "/".to_owned() };
    for c in target.chars() {
        if c.is_ascii_graphic() && !"\"<>`".contains(c) {
            text.push(c);
        } else {
            text.push_str(&percent::encode(c.encode_utf8(&mut [0; 4])));
        }
    }
    if !text.contains('?') {
        let pairs = parameters
            .iter()
            .map(|(name, value)| format!("{}={}", percent::encode(name), percent::encode(&value)));
        text = format!("{text}?{}", joined(pairs, "&"));
    }
    text.parse().map_err(|error| format!("`request.url` is unusable: {error}"))
}

fn headers(pairs: &Pairs<'_>) -> Result<HeaderMap, String> {
    let mut headers = HeaderMap::new();
    for (name, values) in pairs.iter() {
        // This drops HTTP/2's pseudo-headers, such as `:path`.
        let Ok(name) = HeaderName::try_from(name) else { continue };
        // Browsers join the values of a repeated header with line breaks.
        for value in values.trim().split('\n') {
            let text =
                value.trim().replace(|c: char| c.is_ascii_control() && c != '\t', "\u{fffd}");
            let value =
                HeaderValue::from_bytes(text.as_bytes()).map_err(|error| error.to_string())?;
            headers.try_append(&name, value).map_err(|_| "it has too many headers")?;
        }
    }
    Ok(headers)
}

fn response(entry: &Entry<'_>) -> Result<Option<http::Response<Vec<u8>>>, String> {
    let status = entry.response.status.number().and_then(|number| number.to_string().parse().ok());
    let Some(status) = status else { return Ok(None) };
    let mut response = http::Response::new(Vec::new());
    *response.status_mut() = status;
    *response.headers_mut() = headers(&entry.response.headers)?;
    Ok(Some(response).filter(|response| !is_local_redirect(entry, response)))
}

/// A browser's own redirect, or the one from HTTP to HTTPS that comes before B2 is reached.
fn is_local_redirect(entry: &Entry<'_>, response: &http::Response<Vec<u8>>) -> bool {
    let location = response.headers().get(LOCATION).and_then(|value| value.to_str().ok());
    let secure = location.and_then(|url| url.strip_prefix("https://"));
    response.status().is_redirection()
        && (response.headers().contains_key("Non-Authoritative-Reason")
            || secure.is_some() && secure == entry.request.url.strip_prefix("http://"))
}

/// Many recorders sit above the layer that adds `Content-Length`. It is taken to be really missing
/// only if the upload is chunked, or the server says so.
fn restore_upload_length(entry: &Entry<'_>, headers: &mut HeaderMap) {
    let is_missed =
        entry.response.status.number() == Some(StatusCode::LENGTH_REQUIRED.as_u16().into());
    if !is_missed
        && !headers.contains_key(TRANSFER_ENCODING)
        && !headers.contains_key(CONTENT_LENGTH)
    {
        let size = entry.request.body_size.number().unwrap_or_default();
        let _ = headers.try_insert(CONTENT_LENGTH, size.into());
    }
}

/// Whatever compresses or decompresses a body on its way drops the headers about its bytes.
fn restore_download_headers(headers: &mut HeaderMap) {
    let is_recoded = headers.keys().any(|name| name.as_str().ends_with(CONTENT_ENCODING.as_str()));
    if is_recoded && !headers.contains_key(CONTENT_LENGTH) {
        let range = headers.get(CONTENT_RANGE).and_then(|value| value.to_str().ok());
        let range = range.and_then(|text| text.parse::<ContentRange>().ok());
        let _ = headers.try_insert(CONTENT_LENGTH, range.map_or(0, |range| range.length()).into());
        let _ = headers.try_insert(ACCEPT_RANGES, HeaderValue::from_static("bytes"));
    }
}

fn request_body(entry: &Entry<'_>) -> Result<Option<Vec<u8>>, String> {
    let request = &entry.request;
    let text = request.body()?;
    if text.as_ref().is_none_or(Vec::is_empty) && request.post_data.params.iter().next().is_some() {
        return Ok(unsplit_form(&request.post_data.params));
    }
    Ok(whole(text, request.body_size.number(), &request.headers))
}

/// JSON that is labelled as a form, as curl labels it, is cut at each `&` and `=` by some recorders.
fn unsplit_form(params: &Pairs<'_>) -> Option<Vec<u8>> {
    let pairs = params.iter().map(|(name, value)| match &*value {
        "" => name.to_owned(),
        _ => format!("{name}={value}"),
    });
    let text = joined(pairs, "&");
    let text =
        if text.starts_with("%7") { percent::decode(&text).ok()?.into_owned() } else { text };
    let is_mangled = text.starts_with('{') && parse(text.as_bytes()).is_err();
    (!is_mangled).then(|| text.into_bytes())
}

fn response_body(entry: &Entry<'_>) -> Result<Option<Vec<u8>>, String> {
    let response = &entry.response;
    Ok(whole(response.content.bytes()?, response.content.size.number(), &response.headers))
}

/// The body, unless the recorder has left it out, cut it short, or not decompressed it.
fn whole(text: Option<Vec<u8>>, size: Option<u64>, headers: &Pairs<'_>) -> Option<Vec<u8>> {
    let length = headers.content_length();
    let Some(text) = text else { return (length == Some(0)).then(Vec::new) };
    if text.is_empty() {
        return (size.max(length).unwrap_or_default() == 0).then_some(text);
    }
    // Sizes are often stale, so only JSON that stops in the middle counts as cut short.
    let is_cut = size > Some(text.len() as u64) && parse(&text).is_err_and(|error| error.is_eof());
    let is_compressed = headers.get("Content-Encoding").is_some_and(|coding| coding != "identity")
        && str::from_utf8(&text).ok().is_none_or(|text| text.contains(['\u{fffd}', '\u{1f}']))
        && parse(&text).is_err();
    (!is_cut && !is_compressed).then_some(text)
}

fn parse(json: &[u8]) -> serde_json::Result<IgnoredAny> {
    serde_json::from_slice(json)
}
