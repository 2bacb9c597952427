//! A server's refusal.

use std::fmt;
use std::time::Duration;

use http::header::{ALLOW, DATE, RETRY_AFTER};
use http::{HeaderMap, HeaderValue, Method, StatusCode};
use serde_json::{Value, json};

use super::next_action::NextAction;
use super::remedy::remedy;
use crate::{ErrorCode, Operation, json_body};

/// How much of a body that is not B2's error JSON is kept as the message.
const EXCERPT_BYTES: usize = 512;

pub(crate) const FIRST_WAIT: Duration = Duration::from_secs(1);
pub(crate) const MOST_DOUBLINGS: u32 = 6;

/// An error response. [`next_action`](Self::next_action) says what to do about it.
///
/// B2 puts tokens into some messages, so `Debug` and `Display` mask what looks like one.
#[derive(Clone, PartialEq, Eq)]
pub struct ApiError {
    status: StatusCode,
    code: Option<ErrorCode>,
    message: String,
    retry_after: Option<Duration>,
    /// For the `Allow` header of a 405.
    methods: &'static [Method],
}

impl ApiError {
    /// An error with the code's usual status, or 400 if the code is unknown.
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        let usual = code.statuses().first().and_then(|&status| StatusCode::from_u16(status).ok());
        let status = usual.unwrap_or(StatusCode::BAD_REQUEST);
        Self { status, code: Some(code), message: message.into(), retry_after: None, methods: &[] }
    }

    /// The same with another status.
    #[must_use]
    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// The same with a `Retry-After` header, which counts whole seconds.
    #[must_use]
    pub fn with_retry_after(self, wait: Duration) -> Self {
        Self { retry_after: Some(wait), ..self }
    }

    /// The same with an `Allow` header for these methods.
    #[must_use]
    pub fn with_allowed_methods(self, methods: &'static [Method]) -> Self {
        Self { methods, ..self }
    }

    /// Reads any failed response, even one whose body is empty or HTML.
    pub fn from_http(response: &http::Response<impl AsRef<[u8]>>) -> Self {
        Self::from_parts(response.status(), response.headers(), response.body().as_ref())
    }

    pub(crate) fn from_parts(status: StatusCode, headers: &HeaderMap, body: &[u8]) -> Self {
        let json: Value = serde_json::from_slice(body).unwrap_or_default();
        let code = json["code"].as_str().map(ErrorCode::from);
        let message = match (json["message"].as_str(), &code) {
            (Some(message), _) => message.to_owned(),
            (None, Some(_)) => String::new(),
            (None, None) => {
                String::from_utf8_lossy(&body[..body.len().min(EXCERPT_BYTES)]).into_owned()
            }
        };
        Self { status, code, message, retry_after: retry_after(headers), methods: &[] }
    }

    /// The whole response, with B2's headers. Drop the body to answer a HEAD.
    pub fn to_http(&self) -> http::Response<Vec<u8>> {
        let code = self.code.as_ref().map_or("", ErrorCode::as_str);
        let body = json!({"code": code, "message": self.message, "status": self.status.as_u16()});
        let mut response = json_body::response(body.to_string().into_bytes());
        *response.status_mut() = self.status;
        if let Some(wait) = self.retry_after {
            response.headers_mut().insert(RETRY_AFTER, wait.as_secs().into());
        }
        let methods = Vec::from_iter(self.methods.iter().map(Method::as_str)).join(", ");
        let methods = Some(methods).filter(|it| !it.is_empty()).and_then(|it| it.try_into().ok());
        response.headers_mut().extend(methods.map(|methods: HeaderValue| (ALLOW, methods)));
        response
    }

    /// The HTTP status.
    pub fn status(&self) -> StatusCode {
        self.status
    }

    /// B2's code. There is none after a HEAD, or from a proxy.
    pub fn code(&self) -> Option<&ErrorCode> {
        self.code.as_ref()
    }

    /// The server's own words, or the start of a body that was not B2's. Never match on them, and
    /// print the error rather than this: they can hold a token or control characters.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// How long the server has asked the client to wait.
    pub fn retry_after(&self) -> Option<Duration> {
        self.retry_after
    }

    /// Whether this, as the answer to a *repeated* call, shows that an earlier attempt worked.
    ///
    /// A delete that fails with a 500 may have taken effect, and its repeat then finds nothing.
    /// [`Retries`](crate::client::Retries) keeps track of whether an earlier attempt is in doubt.
    pub fn confirms_earlier_attempt(&self, operation: Operation) -> bool {
        self.code().is_some_and(|code| operation.repeat().done.contains(code))
    }

    /// What to do after this answer to `operation`, if a second key, large file or version does no
    /// harm. [`Retries`](crate::client::Retries) builds on this, and avoids those.
    ///
    /// A 401 with no code, as after a HEAD, may or may not be an expired token. It gives
    /// [`NextAction::Reauthorize`], so stop if a fresh token gets it too.
    pub fn next_action(&self, operation: Operation) -> NextAction {
        let status = self.status();
        if status == StatusCode::TOO_MANY_REQUESTS {
            return NextAction::BackOff;
        }
        // The status comes first: a listing that times out is a 503 with the code `bad_request`.
        if status == StatusCode::REQUEST_TIMEOUT || status.is_server_error() {
            return NextAction::after_lost_connection(operation);
        }
        let by_status = if status == StatusCode::UNAUTHORIZED {
            NextAction::Reauthorize
        } else {
            NextAction::Stop
        };
        match self.code().and_then(remedy).unwrap_or(by_status) {
            NextAction::Reauthorize if operation == Operation::AuthorizeAccount => NextAction::Stop,
            NextAction::Reauthorize if operation.is_upload() => NextAction::NewUploadUrl,
            NextAction::NewUploadUrl if !operation.is_upload() => NextAction::Stop,
            action => action,
        }
    }

    /// How long to wait before a repeat: `Retry-After`, or else a second, doubled for each repeat
    /// already made, up to 64 seconds.
    pub fn back_off(&self, earlier_repeats: u32) -> Duration {
        self.retry_after().unwrap_or(FIRST_WAIT * (1 << earlier_repeats.min(MOST_DOUBLINGS)))
    }

    fn masked_message(&self) -> String {
        let mut previous = "";
        let mut masked = String::new();
        for piece in self.message.split_inclusive(char::is_whitespace) {
            let word = piece.trim_end();
            if word.is_empty() || !looks_secret(word, announces_token(previous)) {
                masked += piece;
            } else {
                masked.extend(["[redacted]", &piece[word.len()..]]);
            }
            if !word.is_empty() {
                previous = word;
            }
        }
        masked
    }
}

fn announces_token(word: &str) -> bool {
    word.trim_end_matches(':').eq_ignore_ascii_case("token")
}

/// Tokens are long, and end in base64 or name their kind. Keys are `K` and 30 more characters.
fn looks_secret(word: &str, is_announced: bool) -> bool {
    let is_plain_word =
        word.trim_end_matches(['.', ',']).bytes().all(|byte| byte.is_ascii_lowercase());
    let has_mark = ["=", "_acct", "_upld", "_dnld", "K00"].iter().any(|mark| word.contains(mark));
    (is_announced && !is_plain_word) || (word.len() >= 30 && has_mark) || is_labelled_secret(word)
}

/// As in a query, or in compact JSON.
fn is_labelled_secret(word: &str) -> bool {
    let word = word.to_ascii_lowercase().replace('"', "").replace(':', "=");
    ["token=", "authorization=", "key="]
        .iter()
        .any(|label| word.split_once(label).is_some_and(|(_, value)| !value.is_empty()))
}

/// B2 sends seconds. A proxy in front of it may send a date.
fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let text = |name| Some(headers.get(name)?.to_str().ok()?.trim());
    let date = |name| httpdate::parse_http_date(text(name)?).ok();
    let seconds = text(RETRY_AFTER)?.parse().ok().map(Duration::from_secs);
    seconds.or_else(|| Some(date(RETRY_AFTER)?.duration_since(date(DATE)?).unwrap_or_default()))
}

impl fmt::Debug for ApiError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ApiError")
            .field("status", &self.status)
            .field("code", &self.code)
            .field("message", &self.masked_message())
            .field("retry_after", &self.retry_after)
            .finish()
    }
}

impl fmt::Display for ApiError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.status.as_u16())?;
        if let Some(code) = &self.code {
            write!(f, " {}", code.as_str().escape_debug())?;
        }
        match self.message.as_str() {
            "" => Ok(()),
            _ => write!(f, ": {:?}", self.masked_message()),
        }
    }
}

impl std::error::Error for ApiError {}
