//! A request on its way to the emulator.

use std::sync::Arc;

use b2_conformance::RequestBody;
use b2_protocol::Operation::{self, *};
use b2_protocol::Route;
use base64::prelude::{BASE64_STANDARD, Engine};
use bytes::Bytes;
use http::{Method, Request};
use http_body_util::{BodyExt, Either, Full};
use serde_json::{Value, json};
use tokio::runtime::Handle;

use super::account::{Grant, basic_credentials, sha1};
use super::history::History;
use super::json::Edit;
use super::parameters::Wire;
use super::reply::Headers;
use super::{Account, Reply};

pub(crate) struct Call {
    pub(crate) account: Arc<Account>,
    pub(crate) operation: Operation,
    pub(crate) version: u8,
    /// Changes here are written into the request when it is sent.
    pub(crate) parameters: Value,
    pub(crate) wire: Wire,
    as_received: Value,
    /// An upload streams through unless it is read, so that overlapping uploads still overlap.
    stream: Option<RequestBody>,
    content: Bytes,
}

impl Call {
    pub(super) fn new(account: Arc<Account>, route: Route, request: Request<RequestBody>) -> Self {
        let Route { operation, version, .. } = route;
        let (head, body) = request.into_parts();
        let (stream, body) =
            if operation.is_upload() { (Some(body), Vec::new()) } else { (None, read(body)) };
        let wire = Wire {
            method: head.method,
            path: head.uri.path().to_owned(),
            query: head.uri.query().unwrap_or_default().to_owned(),
            headers: Headers(head.headers),
            body,
        };
        let parameters = wire.parameters(operation);
        let (version, as_received, content) = (version.number(), parameters.clone(), Bytes::new());
        Self { account, operation, version, parameters, wire, as_received, stream, content }
    }

    /// Gives the emulator's answer. To send an upload twice, read its [content](Self::content) first.
    pub(crate) fn send(&mut self) -> Reply {
        let mut wire = self.wire.clone();
        if self.parameters != self.as_received {
            wire.set_parameters(self.operation, self.parameters.clone());
        }
        let mut request = Request::new(match self.stream.take() {
            Some(stream) => Either::Left(stream),
            None if self.operation.is_upload() => Either::Right(Full::new(self.content.clone())),
            None => Either::Right(Full::from(wire.body)),
        });
        let mark = if wire.query.is_empty() { "" } else { "?" };
        let Ok(uri) = format!("{}{mark}{}", wire.path, wire.query).parse() else {
            return Reply::bad_request();
        };
        (*request.method_mut(), *request.uri_mut()) = (wire.method, uri);
        *request.headers_mut() = wire.headers.0;

        let response = Handle::current().block_on(self.account.handle(request));
        let reply = Reply::read(response, self.operation.is_download());
        self.note_grant(&reply.json);
        reply
    }

    /// Sends the call, and changes the reply if it is a success.
    pub(crate) fn send_then(&mut self, change: impl FnOnce(&mut Self, &mut Reply)) -> Reply {
        let mut reply = self.send();
        if reply.is_ok() && self.wire.method != Method::OPTIONS {
            change(self, &mut reply);
        }
        reply
    }

    /// Sends the call, and if it is refused, sends it again as `mend` leaves it.
    pub(crate) fn send_or_mend(&mut self, mend: impl FnOnce(&mut Self, &Reply)) -> Reply {
        self.content();
        let reply = self.send();
        if reply.is_ok() {
            return reply;
        }
        mend(self, &reply);
        self.send()
    }

    fn note_grant(&self, response: &Value) {
        let Some(token) = response["authorizationToken"].as_str() else { return };
        let key = match self.operation {
            AuthorizeAccount => scope_in(response),
            _ => self.key(),
        };
        let grant = Grant { issued_by: self.operation, key, parameters: self.parameters.clone() };
        self.account.grants().insert(token.to_owned(), grant);
    }

    pub(crate) fn is_get(&self) -> bool {
        self.wire.method == Method::GET
    }

    /// Sends the call on to another version's path.
    pub(crate) fn set_version(&mut self, version: u8) {
        self.wire.path.replace_range("/b2api/v".len().."/b2api/vN".len(), &version.to_string());
    }

    pub(crate) fn has(&self, parameter: &str) -> bool {
        !self.parameters[parameter].is_null()
    }

    pub(crate) fn text(&self, parameter: &str) -> &str {
        self.parameters[parameter].text()
    }

    pub(crate) fn number(&self, parameter: &str) -> Option<i64> {
        self.parameters[parameter].as_i64()
    }

    pub(crate) fn set(&mut self, parameter: &str, value: impl Into<Value>) {
        self.parameters[parameter] = value.into();
    }

    /// Removes these parameters, and the headers whose names start so.
    pub(crate) fn unset(&mut self, names: &[&str]) {
        for name in names {
            self.parameters.remove(name);
            self.wire.headers.remove(name);
        }
    }

    /// The bytes of an upload, as far as they arrived.
    pub(crate) fn content(&mut self) -> Bytes {
        if let Some(stream) = self.stream.take() {
            self.content = read(stream).into();
        }
        self.content.clone()
    }

    /// Uploads these bytes, with their own length and SHA-1.
    pub(crate) fn set_content(&mut self, content: impl Into<Bytes>) {
        (self.stream, self.content) = (None, content.into());
        self.wire.headers.remove("transfer-encoding");
        self.wire.headers.set("content-length", self.content.len());
        self.wire.headers.set("x-bz-content-sha1", sha1(&self.content));
    }

    /// The id of the bucket or large file in an upload's URL.
    pub(crate) fn upload_target(&self) -> Value {
        self.wire.path.split('/').nth(4).unwrap_or_default().into()
    }

    /// The earlier changes of the bucket that the call is about. For a copy, that of its source.
    pub(crate) fn history(&self) -> History {
        let id = match self.operation {
            UploadFile | UploadPart => self.upload_target(),
            DownloadFileByName => {
                self.account.bucket(&self.parameters["bucketName"])["bucketId"].take()
            }
            CopyFile | CopyPart => self.parameters["sourceFileId"].clone(),
            _ => self.parameters[if self.has("bucketId") { "bucketId" } else { "fileId" }].clone(),
        };
        self.account.histories.of(id.text())
    }

    /// The key id and the secret of a log-in.
    pub(crate) fn credentials(&self) -> Option<(String, String)> {
        let encoded = self.wire.headers.get("authorization").strip_prefix("Basic ")?;
        let pair = String::from_utf8(BASE64_STANDARD.decode(encoded).ok()?).ok()?;
        pair.split_once(':').map(|(id, secret)| (id.to_owned(), secret.to_owned()))
    }

    pub(crate) fn set_credentials(&mut self, id: &str, secret: &str) {
        self.wire.headers.set("authorization", basic_credentials(id, secret));
    }

    pub(crate) fn token(&self) -> &str {
        let in_query = self.parameters["Authorization"].as_str();
        in_query.unwrap_or(self.wire.headers.get("authorization"))
    }

    /// What the call's token is for, if the emulator issued it.
    pub(crate) fn grant(&self) -> Option<Grant> {
        self.account.grants().get(self.token()).cloned()
    }

    /// The scope of the caller's key, or null.
    pub(crate) fn key(&self) -> Value {
        self.grant().map(|grant| grant.key).unwrap_or_default()
    }

    pub(crate) fn can(&self, capability: &str) -> bool {
        self.key()["capabilities"].items().contains(&capability.into())
    }

    /// Makes the call with this account token, or an upload with a token that it fetches.
    pub(crate) fn act_as(&mut self, token: &str) {
        self.parameters.remove("Authorization");
        self.wire.headers.set("authorization", token);
        let (issuer, target) = match self.operation {
            UploadFile => (GetUploadUrl, json!({"bucketId": self.upload_target()})),
            UploadPart => (GetUploadPartUrl, json!({"fileId": self.upload_target()})),
            _ => return,
        };
        let issued = self.account.ask_as(token, issuer, target);
        if !issued.is_null() {
            self.wire.headers.set("authorization", issued["authorizationToken"].text());
        }
    }

    pub(crate) fn act_as_master(&mut self) {
        self.act_as(self.account.clone().master_token());
    }

    /// Makes the call with a key that differs from the caller's by `change` alone.
    pub(crate) fn change_key(&mut self, change: impl FnOnce(&mut Value)) {
        let Some(grant) = self.grant().filter(|it| it.issued_by != GetDownloadAuthorization) else {
            return;
        };
        let mut key = grant.key.clone();
        change(&mut key);
        if key != grant.key {
            self.act_as(&self.account.token_for(key));
        }
    }

    pub(crate) fn add_capability(&mut self, capability: &str) {
        if !self.can(capability) {
            self.change_key(|key| key.edit_list("/capabilities", |it| it.push(capability.into())));
        }
    }
}

/// The key's scope in any version's answer to a log-in.
fn scope_in(login: &Value) -> Value {
    let storage = &login["apiInfo"]["storageApi"];
    let allowed = login.get("allowed").or(storage.get("allowed")).unwrap_or(storage);
    let listed = allowed["buckets"].items().iter().map(|bucket| &bucket["id"]);
    let buckets: Vec<_> = listed.chain([&allowed["bucketId"]]).filter(|id| !id.is_null()).collect();
    json!({
        "capabilities": allowed["capabilities"],
        "bucketIds": (!buckets.is_empty()).then_some(buckets),
        "namePrefix": allowed["namePrefix"],
    })
}

fn read(mut body: RequestBody) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(Ok(frame)) = Handle::current().block_on(body.frame()) {
        bytes.extend_from_slice(&frame.into_data().unwrap_or_default());
    }
    bytes
}
