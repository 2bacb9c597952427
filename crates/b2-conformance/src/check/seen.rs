//! One call, in the terms in which it is compared with others.

use b2_protocol::{ApiError, ApiVersion, ErrorCode, Operation, percent, validate};
use http::header::AUTHORIZATION;
use http::{Method, StatusCode};
use serde_json::Value as Json;
use time::OffsetDateTime;
use time::format_description::well_known::Rfc3339;

use super::calls::{Call, MOST_TREE_BYTES};
use super::har::Entry;
use super::memory::digest;
use super::restore::{Messages, Recorded};
use crate::wire::is_cap;

pub(crate) struct Seen {
    /// Its index in the file.
    pub(crate) entry: usize,
    pub(crate) operation: Operation,
    pub(crate) version: Option<ApiVersion>,
    pub(crate) method: Method,
    pub(crate) token: Option<String>,
    /// All that the request gives, wherever it stands.
    pub(crate) parameters: Json,
    /// The same for a call and its repeats, whatever their tokens and upload URLs.
    pub(crate) identity: u64,
    pub(crate) span: Option<Span>,
    /// `None` if no response came, or none was recorded.
    pub(crate) status: Option<StatusCode>,
    /// Whether the recorder says that its connection failed.
    pub(super) is_broken: bool,
    pub(crate) error: Option<ApiError>,
    /// The kind of fault with which the emulator struck it.
    pub(crate) fault: Option<String>,
}

/// In milliseconds since 1970.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub(crate) start: i64,
    pub(crate) end: i64,
}

impl Seen {
    /// `None` if the entry does not hold a request of a known operation.
    pub(super) fn of(index: usize, entry: &Entry<'_>, call: &Call, of: &Recorded) -> Option<Self> {
        let Messages::Exchange(request, response) = &of.messages else { return None };
        let operation = call.operation.filter(|_| call.target.is_some())?;
        let is_readable = request.body().len() <= MOST_TREE_BYTES
            && !of.without_body.contains(&validate::Side::Request);
        let parameters =
            if is_readable { validate::parameters(operation, request) } else { Json::Null };
        let subject = match operation {
            // Nothing shows it to be like another.
            _ if !is_readable => index.to_string(),
            Operation::UploadFile => parameters["fileName"].to_string(),
            _ => parameters.to_string(),
        };
        let in_header = request.headers().get(AUTHORIZATION).and_then(|it| it.to_str().ok());
        let mut pairs = request.uri().query().unwrap_or_default().split('&');
        let in_query =
            pairs.find_map(|pair| percent::decode(pair.strip_prefix("Authorization=")?).ok());
        let status = response.as_ref().map(http::Response::status);
        let is_error = |it: &&http::Response<Vec<u8>>| it.status().as_u16() >= 400;
        Some(Self {
            entry: index,
            operation,
            version: call.version,
            method: request.method().clone(),
            token: in_header.map(str::to_owned).or(in_query.map(String::from)),
            identity: digest((operation, request.method() == Method::HEAD, subject)),
            parameters,
            span: span(entry),
            status,
            is_broken: entry.fault.text().is_some()
                || entry
                    .response
                    .error
                    .text()
                    .is_some_and(|it| !it.contains("ABORT") && !it.contains("BLOCK")),
            error: response.as_ref().filter(is_error).map(ApiError::from_http),
            fault: entry.fault.text().map(String::from),
        })
    }

    pub(crate) fn text(&self, parameter: &str) -> Option<&str> {
        self.parameters[parameter].as_str()
    }

    pub(crate) fn succeeded(&self) -> bool {
        self.status.is_some_and(|status| status.is_success())
    }

    pub(crate) fn has_status(&self, status: u16) -> bool {
        self.status.is_some_and(|own| own == status)
    }

    pub(crate) fn code(&self) -> Option<&ErrorCode> {
        self.error.as_ref()?.code()
    }

    /// Whether the server has found fault with the request, and was not told to by a test.
    pub(crate) fn was_refused(&self) -> bool {
        self.status.is_some_and(|status| status.is_client_error())
            && !(self.has_status(408) || self.has_status(429) || self.met_a_cap())
            && self.fault.as_deref().is_none_or(|kind| kind == "delay")
    }

    pub(super) fn met_a_cap(&self) -> bool {
        self.status.is_some_and(|status| is_cap(status, self.code().map(ErrorCode::as_str)))
    }

    pub(super) fn has_dead_token(&self) -> bool {
        matches!(self.code(), Some(ErrorCode::BadAuthToken | ErrorCode::ExpiredAuthToken))
    }

    /// Workers that run side by side all make such a call, and one's answer can serve another.
    pub(crate) fn asks_for_a_url(&self) -> bool {
        matches!(self.operation, Operation::GetUploadUrl | Operation::GetUploadPartUrl)
    }

    /// `503 service_unavailable`, `200` or `no response`.
    pub(crate) fn answer(&self) -> String {
        match (self.status, self.code()) {
            (Some(status), Some(code)) => format!("{} {}", status.as_u16(), code.as_str()),
            (Some(status), None) => status.as_u16().to_string(),
            (None, _) => "no response".to_owned(),
        }
    }
}

fn span(entry: &Entry<'_>) -> Option<Span> {
    let started = OffsetDateTime::parse(&entry.started_date_time.text()?, &Rfc3339).ok()?;
    let start = i64::try_from(started.unix_timestamp_nanos() / 1_000_000).ok()?;
    let took = entry.time.text().and_then(|text| text.parse::<f64>().ok()).unwrap_or_default();
    Some(Span { start, end: start + i64::from(took as u32) })
}
