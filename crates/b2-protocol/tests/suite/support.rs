//! Made-up messages, and short ways to judge them.

use b2_protocol::validate::{self, Context, Violation};
use b2_protocol::{ApiVersion, Operation};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};

pub(crate) const SHA1: &str = "aaf4c61ddcc5e8a2dabede0f3b482cd9aea9434d";
pub(crate) const NOTHING: [&str; 0] = [];

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() }
}

pub(crate) fn runner(cases: u32) -> TestRunner {
    TestRunner::new(seeded(cases))
}

pub(crate) fn latest(operation: Operation) -> Context {
    Context::new(operation, ApiVersion::LATEST)
}

/// The object with these members added or replaced.
pub(crate) fn with(mut object: Value, changes: Value) -> Value {
    object.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    object
}

pub(crate) fn without(mut object: Value, names: &[&str]) -> Value {
    object.as_object_mut().unwrap().retain(|name, _| !names.contains(&name.as_str()));
    object
}

pub(crate) fn file(name: &str) -> Value {
    json!({
        "accountId": "a1", "action": "upload", "bucketId": "b1", "contentLength": 5,
        "contentMd5": null, "contentSha1": SHA1, "contentType": "text/plain", "fileId": "f1",
        "fileInfo": {}, "fileName": name, "uploadTimestamp": 1_700_000_000_000_u64,
        "fileRetention": {"isClientAuthorizedToRead": true, "value": {"mode": null, "retainUntilTimestamp": null}},
        "legalHold": {"isClientAuthorizedToRead": true, "value": null},
        "serverSideEncryption": {"algorithm": null, "mode": null},
    })
}

pub(crate) fn folder(name: &str) -> Value {
    let changes = json!({"action": "folder", "contentLength": 0, "contentSha1": null, "contentType": null, "fileId": null, "uploadTimestamp": 0});
    without(with(file(name), changes), &["fileRetention", "legalHold", "serverSideEncryption"])
}

pub(crate) fn page(files: &[Value]) -> Value {
    json!({"files": files, "nextFileName": null, "nextFileId": null})
}

pub(crate) fn bytes(json: &Value) -> Vec<u8> {
    json.to_string().into_bytes()
}

pub(crate) fn ok(json: &Value) -> http::Response<Vec<u8>> {
    http::Response::builder().header("content-type", "application/json").body(bytes(json)).unwrap()
}

/// Each violation as `rule at place`.
pub(crate) fn found(violations: Vec<Violation>) -> Vec<String> {
    violations.iter().map(|it| format!("{} at {}", it.rule, it.location)).collect()
}

pub(crate) fn in_request(context: &Context, json: &Value) -> Vec<String> {
    found(validate::request_json(context, &bytes(json)))
}

pub(crate) fn in_response(context: &Context, json: &Value) -> Vec<String> {
    found(validate::response_json(context, &bytes(json)))
}
