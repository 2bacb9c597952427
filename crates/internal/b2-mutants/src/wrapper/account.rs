//! The emulator behind a wrapper, reached through its API alone and with the master key.

use std::collections::HashMap;
use std::error::Error;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use b2_emulator::Emulator;
use b2_protocol::Operation::{self, *};
use b2_protocol::percent;
use base64::prelude::{BASE64_STANDARD, Engine};
use bytes::Bytes;
use http::Request;
use http_body_util::Full;
use serde_json::{Value, json};
use sha1::{Digest, Sha1};
use tokio::runtime::Handle;

use super::Reply;
use super::history::{Histories, bucket_of};
use super::json::Edit;

/// What a token was issued for.
#[derive(Clone)]
pub(crate) struct Grant {
    pub(crate) issued_by: Operation,
    /// `capabilities`, `bucketIds` and `namePrefix`, as `b2_create_key` takes them.
    pub(crate) key: Value,
    /// The parameters of the call that issued it.
    pub(crate) parameters: Value,
}

pub(crate) struct Account {
    /// Empty unless the server's design is [remembering](super::Design::remembering).
    pub(crate) histories: Histories,
    emulator: Emulator,
    master: OnceLock<Value>,
    grants: Mutex<HashMap<String, Grant>>,
    notes: Mutex<HashMap<String, Value>>,
}

impl Account {
    pub(super) fn new(emulator: Emulator) -> Self {
        Self {
            histories: Histories::default(),
            emulator,
            master: OnceLock::new(),
            grants: Mutex::default(),
            notes: Mutex::default(),
        }
    }

    /// Whether the operation issues tokens, of which the account keeps track.
    pub(super) fn watches(operation: Operation) -> bool {
        [AuthorizeAccount, GetUploadUrl, GetUploadPartUrl, GetDownloadAuthorization]
            .contains(&operation)
    }

    pub(super) async fn handle<B>(&self, request: Request<B>) -> http::Response<Bytes>
    where
        B: http_body::Body<Error: Into<Box<dyn Error + Send + Sync>>>,
    {
        let response = self.emulator.handle(request).await.expect("no fault is queued");
        response.map(b2_emulator::Body::into_bytes)
    }

    pub(super) fn grants(&self) -> MutexGuard<'_, HashMap<String, Grant>> {
        self.grants.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Keeps a value for a later call, and gives the one that it replaces.
    pub(crate) fn note(&self, topic: impl ToString, value: impl Into<Value>) -> Option<Value> {
        self.notes().insert(topic.to_string(), value.into())
    }

    pub(crate) fn recall(&self, topic: impl ToString) -> Option<Value> {
        self.notes().get(&topic.to_string()).cloned()
    }

    pub(crate) fn notes(&self) -> MutexGuard<'_, HashMap<String, Value>> {
        self.notes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn id(&self) -> &str {
        self.master()["accountId"].text()
    }

    pub(crate) fn master_token(&self) -> &str {
        self.master()["authorizationToken"].text()
    }

    fn master(&self) -> &Value {
        self.master.get_or_init(|| self.log_in(self.emulator.key_id(), self.emulator.key()))
    }

    fn log_in(&self, id: &str, secret: &str) -> Value {
        self.ask_as(&basic_credentials(id, secret), AuthorizeAccount, json!({}))
    }

    /// Makes a key with this scope, and gives a token of it.
    pub(crate) fn token_for(&self, mut key: Value) -> String {
        (key["accountId"], key["keyName"]) = (self.id().into(), "stand-in".into());
        let key = self.ask(CreateKey, key);
        let login = self.log_in(key["applicationKeyId"].text(), key["applicationKey"].text());
        login["authorizationToken"].text().to_owned()
    }

    /// The body of the answer to a JSON call on v4, or null if it is refused.
    pub(crate) fn ask(&self, operation: Operation, parameters: Value) -> Value {
        self.ask_as(self.master_token(), operation, parameters)
    }

    pub(super) fn ask_as(&self, token: &str, operation: Operation, parameters: Value) -> Value {
        let request = Request::post(format!("/b2api/v4/{operation}"));
        self.post(request.header("authorization", token), parameters.to_string().into())
    }

    fn post(&self, request: http::request::Builder, body: Bytes) -> Value {
        let Ok(request) = request.header("content-length", body.len()).body(Full::new(body)) else {
            return Value::Null;
        };
        let reply = Reply::read(Handle::current().block_on(self.handle(request)), false);
        if reply.is_ok() { reply.json } else { Value::Null }
    }

    pub(crate) fn upload(&self, bucket: &Value, name: &str, content: Bytes) -> Value {
        let to = self.ask(GetUploadUrl, json!({"bucketId": bucket}));
        let request = Request::post(to["uploadUrl"].text())
            .header("authorization", to["authorizationToken"].text())
            .header("content-type", "text/plain")
            .header("x-bz-file-name", &*percent::encode(name))
            .header("x-bz-content-sha1", sha1(&content));
        self.post(request, content)
    }

    pub(crate) fn buckets(&self) -> Vec<Value> {
        self.ask(ListBuckets, json!({"accountId": self.id()}))["buckets"].items().to_vec()
    }

    /// The bucket with this id or name, or null.
    pub(crate) fn bucket(&self, id_or_name: &Value) -> Value {
        let is_it = |it: &Value| it["bucketId"] == *id_or_name || it["bucketName"] == *id_or_name;
        self.buckets().into_iter().find(is_it).unwrap_or_default()
    }

    pub(crate) fn keys(&self) -> Vec<Value> {
        let all = json!({"accountId": self.id(), "maxKeyCount": 10_000});
        self.ask(ListKeys, all)["keys"].items().to_vec()
    }

    /// Every version, marker and unfinished file of a bucket.
    pub(crate) fn versions(&self, bucket: &Value) -> Vec<Value> {
        let all = json!({"bucketId": bucket, "maxFileCount": 10_000});
        self.ask(ListFileVersions, all)["files"].items().to_vec()
    }

    /// Newest first.
    pub(crate) fn versions_of(&self, bucket: &Value, name: &Value) -> Vec<Value> {
        self.versions(bucket).into_iter().filter(|it| it["fileName"] == *name).collect()
    }

    /// The version, marker or unfinished file with this id, or null.
    pub(crate) fn file(&self, id: &Value) -> Value {
        let bucket = bucket_of(id.text()).unwrap_or_default().into();
        self.versions(&bucket).into_iter().find(|it| it["fileId"] == *id).unwrap_or_default()
    }

    /// The other versions of a file's name, newest first.
    pub(crate) fn siblings(&self, file: &Value) -> Vec<Value> {
        let versions = self.versions_of(&file["bucketId"], &file["fileName"]).into_iter();
        versions.filter(|it| it["fileId"] != file["fileId"]).collect()
    }

    pub(crate) fn parts(&self, id: &Value) -> Vec<Value> {
        self.ask(ListParts, json!({"fileId": id, "maxPartCount": 1000}))["parts"].items().to_vec()
    }

    pub(crate) fn delete(&self, file: &Value) {
        let version = json!({"fileId": file["fileId"], "fileName": file["fileName"]});
        self.ask(DeleteFileVersion, version);
    }
}

pub(crate) fn basic_credentials(id: &str, secret: &str) -> String {
    format!("Basic {}", BASE64_STANDARD.encode(format!("{id}:{secret}")))
}

pub(crate) fn sha1(bytes: &[u8]) -> String {
    hex::encode(Sha1::digest(bytes))
}
