//! A plain client that calls an emulator with no socket.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use b2_emulator::{Dropped, Emulator};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use bytes::Bytes;
use http::request::Builder;
use http::{HeaderMap, Request};
use http_body_util::Full;
use serde_json::{Value, json};
use sha1::{Digest, Sha1};

#[derive(Debug)]
pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    pub(crate) body: Bytes,
}

impl Reply {
    #[track_caller]
    pub(crate) fn ok(&self) -> Value {
        assert_eq!(self.status, 200, "{:?}", self.body);
        serde_json::from_slice(&self.body).unwrap()
    }

    /// The status, and after it the error's code if there is one.
    pub(crate) fn outcome(&self) -> String {
        let body: Value = serde_json::from_slice(&self.body).unwrap_or_default();
        format!("{} {}", self.status, body["code"].as_str().unwrap_or_default()).trim().to_owned()
    }
}

pub(crate) fn try_send(
    emulator: &Emulator,
    request: Builder,
    body: &[u8],
) -> Result<Reply, Dropped> {
    let request = request.body(Full::new(Bytes::copy_from_slice(body))).unwrap();
    let mut response = pin!(emulator.handle(request));
    loop {
        if let Poll::Ready(response) =
            response.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            let (head, body) = response?.into_parts();
            return Ok(Reply {
                status: head.status.as_u16(),
                headers: head.headers,
                body: body.into_bytes(),
            });
        }
    }
}

pub(crate) fn send(emulator: &Emulator, request: Builder, body: &[u8]) -> Reply {
    try_send(emulator, request, body).unwrap()
}

pub(crate) fn log_in_request(id: &str, secret: &str) -> Builder {
    let credentials = BASE64_STANDARD.encode(format!("{id}:{secret}"));
    Request::get("/b2api/v4/b2_authorize_account")
        .header("authorization", format!("Basic {credentials}"))
}

pub(crate) fn sha1(bytes: &[u8]) -> String {
    hex::encode(Sha1::digest(bytes))
}

pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// A request to the URL that `b2_get_upload_url` or `b2_get_upload_part_url` gave.
pub(crate) fn upload_to(target: &Value, body: &[u8]) -> Builder {
    Request::post(text(&target["uploadUrl"]))
        .header("authorization", text(&target["authorizationToken"]))
        .header("content-length", body.len())
        .header("x-bz-content-sha1", sha1(body))
}

pub(crate) fn upload_request(target: &Value, name: &str, body: &[u8]) -> Builder {
    upload_to(target, body)
        .header("x-bz-file-name", encode(name))
        .header("content-type", "b2/x-auto")
}

/// The start of a request, as it goes on the wire.
pub(crate) fn head(request: Builder) -> String {
    let request = request.body(()).unwrap();
    let header =
        |(name, value): (_, &http::HeaderValue)| format!("{name}: {}\r\n", value.to_str().unwrap());
    let headers: String = request.headers().iter().map(header).collect();
    // A proxy gets the whole URL.
    let is_for_a_proxy = request.headers().contains_key("proxy-connection");
    let target = if is_for_a_proxy { &request.uri().to_string() } else { request.uri().path() };
    format!("{} {target} HTTP/1.1\r\nhost: b2.test\r\n{headers}\r\n", request.method())
}

fn encode(name: &str) -> String {
    name.bytes()
        .map(|byte| {
            if byte.is_ascii_alphanumeric() || b"/-.".contains(&byte) {
                char::from(byte).to_string()
            } else {
                format!("%{byte:02X}")
            }
        })
        .collect()
}

/// Logged in with the master key, and with one private bucket.
#[derive(Clone)]
pub(crate) struct Client {
    pub(crate) emulator: Emulator,
    pub(crate) token: String,
    pub(crate) account: Value,
    pub(crate) bucket: Value,
}

impl Client {
    pub(crate) fn new() -> Self {
        Self::of(&Emulator::new())
    }

    pub(crate) fn of(emulator: &Emulator) -> Self {
        let mut client = Self {
            emulator: emulator.clone(),
            token: String::new(),
            account: Value::Null,
            bucket: Value::Null,
        };
        client.log_in();
        let bucket = json!({"accountId": client.account, "bucketName": "bucket", "bucketType": "allPrivate"});
        client.bucket = client.call("b2_create_bucket", bucket).ok()["bucketId"].take();
        client
    }

    pub(crate) fn log_in(&mut self) {
        let login =
            self.send(log_in_request(self.emulator.key_id(), self.emulator.key()), b"").ok();
        self.token = text(&login["authorizationToken"]).to_owned();
        self.account = login["accountId"].clone();
    }

    pub(crate) fn send(&self, request: Builder, body: &[u8]) -> Reply {
        send(&self.emulator, request, body)
    }

    /// Calls a control route with the master key.
    pub(crate) fn steer(&self, method: &str, route: &str, body: &str) -> Reply {
        let request = log_in_request(self.emulator.key_id(), self.emulator.key());
        self.send(request.method(method).uri(format!("/_emulator/{route}")), body.as_bytes())
    }

    #[track_caller]
    pub(crate) fn queue(&self, fault: Value) {
        self.steer("POST", "faults", &fault.to_string()).ok();
    }

    pub(crate) fn post(&self, operation: &str) -> Builder {
        Request::post(format!("/b2api/v4/{operation}")).header("authorization", &self.token)
    }

    pub(crate) fn call(&self, operation: &str, body: Value) -> Reply {
        self.send(self.post(operation), body.to_string().as_bytes())
    }

    pub(crate) fn call_bucket(&self, operation: &str, mut body: Value) -> Reply {
        body["bucketId"] = self.bucket.clone();
        self.call(operation, body)
    }

    pub(crate) fn configure(&self, mut settings: Value) {
        settings["accountId"] = self.account.clone();
        self.call_bucket("b2_update_bucket", settings).ok();
    }

    pub(crate) fn upload_url(&self) -> Value {
        self.call_bucket("b2_get_upload_url", json!({})).ok()
    }

    pub(crate) fn upload(&self, name: &str, body: &[u8]) -> Reply {
        self.send(upload_request(&self.upload_url(), name, body), body)
    }

    pub(crate) fn start(&self, name: &str) -> Value {
        self.call_bucket(
            "b2_start_large_file",
            json!({"fileName": name, "contentType": "text/plain"}),
        )
        .ok()
    }

    pub(crate) fn part(&self, file: &Value, number: u32, body: &[u8]) -> Reply {
        let target = self.call("b2_get_upload_part_url", json!({"fileId": file["fileId"]})).ok();
        self.send(upload_to(&target, body).header("x-bz-part-number", number), body)
    }

    pub(crate) fn hide(&self, name: &str) -> Reply {
        self.call_bucket("b2_hide_file", json!({"fileName": name}))
    }

    pub(crate) fn delete(&self, file: &Value) -> Reply {
        self.call(
            "b2_delete_file_version",
            json!({"fileName": file["fileName"], "fileId": file["fileId"]}),
        )
    }

    pub(crate) fn get(&self, name: &str) -> Builder {
        Request::get(format!("/file/bucket/{}", encode(name))).header("authorization", &self.token)
    }

    pub(crate) fn download(&self, name: &str) -> Reply {
        self.send(self.get(name), b"")
    }

    /// The action and name of every version.
    pub(crate) fn versions(&self) -> Vec<String> {
        let page = self.call_bucket("b2_list_file_versions", json!({"maxFileCount": 10_000})).ok();
        let line = |file: &Value| format!("{} {}", text(&file["action"]), text(&file["fileName"]));
        page["files"].as_array().unwrap().iter().map(line).collect()
    }
}
