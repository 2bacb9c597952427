//! One call as an entry of a HAR file, without its secrets or a file's content. The kit's recordings
//! and the emulator's journal share it. It is not part of the public interface.
//!
//! Where a rule is about the form of a secret, a stand-in of the same form takes its place, so that
//! the entry is judged as the call would be.

#![allow(missing_docs)]

use std::time::{Duration, SystemTime};

use base64::prelude::{BASE64_STANDARD, Engine};
use http::header::{
    AUTHORIZATION, CONTENT_TYPE, COOKIE, LOCATION, PROXY_AUTHORIZATION, SET_COOKIE,
};
use http::{HeaderMap, HeaderName, Request, Response};
use serde_json::{Value as Json, json};

use crate::place::Side;
use crate::{Operation, percent};

pub const REDACTED: &str = "[redacted]";
pub const CUSTOMER_KEY: &str = "x-bz-server-side-encryption-customer-key";
/// The JSON fields that hold a secret of a set form.
pub const FORMED: [&str; 2] = ["customerKey", "hmacSha256SigningSecret"];
const LEFT_OUT: &str = "The file's content is left out.";

/// Knows what is secret.
pub trait Redactor {
    /// A URL, or a header's name or value.
    fn text(&self, bytes: &[u8]) -> String;

    /// A body that is no file's content. Nothing if it has to be left out.
    fn body(&self, side: Side, bytes: &[u8]) -> Option<String>;

    /// The value of `Authorization`, unless it has Basic credentials.
    fn token(&self, _: &str) -> String {
        REDACTED.to_owned()
    }
}

pub struct Call<'a, B> {
    pub operation: Option<Operation>,
    pub started: SystemTime,
    pub took: Duration,
    pub url: String,
    pub request: &'a Request<B>,
    /// Or why there is none.
    pub response: Result<&'a Response<B>, String>,
    /// The sizes of the two bodies, of which those that are content need not be at hand.
    pub sizes: (usize, usize),
}

/// All of a file up to its first entry, and all after its last.
pub fn frame(creator: &str) -> (String, &'static str) {
    let creator = json!({"name": creator, "version": env!("CARGO_PKG_VERSION")});
    (format!("{{\"log\":{{\"version\":\"1.2\",\"creator\":{creator},\"entries\":[\n"), "\n]}}\n")
}

impl<B: AsRef<[u8]>> Call<'_, B> {
    pub fn entry(&self, redactor: &dyn Redactor) -> Json {
        let millis = self.took.as_micros() as f64 / 1000.0;
        let mut entry = json!({
            "startedDateTime": timestamp(self.started),
            "time": millis,
            "cache": {},
            "timings": {"send": 0, "wait": millis, "receive": 0},
        });
        entry["request"] = self.request(redactor);
        entry["response"] = match &self.response {
            Ok(answer) => self.response(answer, redactor),
            // Status 0 is how browsers write that there was no response.
            Err(cause) => {
                let mut none = message(&HeaderMap::new(), 0, redactor);
                (none["status"], none["statusText"]) = (0.into(), "".into());
                none["content"] = json!({"size": 0, "mimeType": ""});
                none["redirectURL"] = "".into();
                none["comment"] = cause.as_str().into();
                none
            }
        };
        entry
    }

    fn request(&self, redactor: &dyn Redactor) -> Json {
        let (headers, body) = (self.request.headers(), self.request.body().as_ref());
        let url = redactor.text(self.url.as_bytes());
        let decode =
            |text: &str| percent::decode(text).map_or_else(|_| text.to_owned(), String::from);
        let pairs = url.split_once('?').into_iter().flat_map(|(_, query)| query.split('&'));
        let pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));

        let mut json = message(headers, self.sizes.0, redactor);
        json["method"] = self.request.method().as_str().into();
        json["queryString"] =
            pairs.map(|(name, value)| pair(decode(name), decode(value))).collect();
        json["url"] = url.into();
        if self.operation.is_some_and(Operation::is_upload) {
            json["comment"] = LEFT_OUT.into();
        } else if !body.is_empty()
            && let Some(text) = redactor.body(Side::Request, body)
        {
            json["bodySize"] = text.len().into();
            json["postData"] =
                json!({"mimeType": header(headers, &CONTENT_TYPE, redactor), "text": text});
        }
        json
    }

    fn response(&self, response: &Response<B>, redactor: &dyn Redactor) -> Json {
        let (status, headers, size) = (response.status(), response.headers(), self.sizes.1);
        let mime_type = header(headers, &CONTENT_TYPE, redactor);
        let mut json = message(headers, size, redactor);
        json["status"] = status.as_u16().into();
        json["statusText"] = status.canonical_reason().unwrap_or_default().into();
        json["redirectURL"] = header(headers, &LOCATION, redactor).into();
        json["content"] =
            if self.operation.is_some_and(Operation::is_download) && status.as_u16() < 400 {
                json!({"size": size, "mimeType": mime_type, "comment": LEFT_OUT})
            } else if let Some(text) = redactor.body(Side::Response, response.body().as_ref()) {
                // A size beyond the text's would say that the recorder cut it off, and not the server.
                json!({"size": text.len(), "mimeType": mime_type, "text": text})
            } else {
                json!({"size": size, "mimeType": mime_type})
            };
        json
    }
}

/// What a request and a response both have.
fn message(headers: &HeaderMap, body_size: usize, redactor: &dyn Redactor) -> Json {
    let shown = |(name, value): (&HeaderName, &http::HeaderValue)| {
        let text = String::from_utf8_lossy(value.as_bytes());
        let value = match name {
            _ if text.is_empty() => String::new(),
            _ if name == CUSTOMER_KEY => same_form(&text),
            _ if name == AUTHORIZATION && is_basic(&text) => {
                format!("Basic {}", BASE64_STANDARD.encode(format!("{REDACTED}:{REDACTED}")))
            }
            _ if name == AUTHORIZATION => redactor.token(&text),
            _ if [PROXY_AUTHORIZATION, COOKIE, SET_COOKIE].contains(name) => REDACTED.to_owned(),
            _ => redactor.text(value.as_bytes()),
        };
        pair(redactor.text(name.as_ref()), value)
    };
    let mut json =
        json!({"httpVersion": "HTTP/1.1", "cookies": [], "headersSize": -1, "bodySize": body_size});
    json["headers"] = headers.iter().map(shown).collect();
    json
}

fn is_basic(authorization: &str) -> bool {
    let credentials = authorization.strip_prefix("Basic ").map(|it| BASE64_STANDARD.decode(it));
    matches!(credentials, Some(Ok(credentials)) if credentials.contains(&b':'))
}

fn header(headers: &HeaderMap, name: &HeaderName, redactor: &dyn Redactor) -> String {
    headers.get(name).map(|value| redactor.text(value.as_bytes())).unwrap_or_default()
}

fn pair(name: String, value: String) -> Json {
    Json::from_iter([("name", name), ("value", value)])
}

/// As long as the secret, and base64 or alphanumeric exactly if that is.
pub fn same_form(secret: &str) -> String {
    let is_alphanumeric = secret.chars().all(|c| c.is_ascii_alphanumeric());
    let digits = secret.trim_end_matches('=');
    let mut stand_in = "A".repeat(digits.chars().count()) + &secret[digits.len()..];
    if !is_alphanumeric && !digits.is_empty() {
        let is_base64 = BASE64_STANDARD.decode(secret).is_ok();
        stand_in.replace_range(..1, if is_base64 { "/" } else { "*" });
    }
    stand_in
}

fn timestamp(time: SystemTime) -> String {
    let time = time::UtcDateTime::from(time);
    let (year, month, day) = (time.year(), u8::from(time.month()), time.day());
    let (hour, minute, second, milli) = time.as_hms_milli();
    format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}.{milli:03}Z")
}
