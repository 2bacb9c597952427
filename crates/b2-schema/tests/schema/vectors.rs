//! `b2-protocol` gives the verdicts of the test vectors, and blames the rules that they name.

use std::cmp::Ordering;

use b2_protocol::model::Example;
use b2_protocol::types::{FileInfo, SigningSecret};
use b2_protocol::validate::{self, Context, Side, Violation};
use b2_protocol::{ApiError, ApiVersion, NextAction, Operation, Rule, http, percent};
use serde_json::{Value, json};

use crate::exported::file;

const VERSION: ApiVersion = ApiVersion::LATEST;

/// Each vector with its input, but for those that allow either verdict.
fn vectors(name: &str) -> Vec<(&'static Value, &'static Value)> {
    let all = file(&format!("vectors/{name}.json"))["vectors"].as_array().unwrap();
    assert!(all.len() > if name == "notification-signature" { 10 } else { 20 });
    all.iter().for_each(|vector| assert!(Rule::find(text(&vector["rule"])).is_some()));
    all.iter().filter(|it| it["verdict"] != "either").map(|it| (it, &it["input"])).collect()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn assert_verdict(vector: &Value, violations: &[Violation]) {
    let blamed: Vec<_> = violations.iter().map(|violation| violation.rule.id()).collect();
    match text(&vector["verdict"]) {
        "valid" | "before" => assert!(blamed.is_empty(), "{vector}: {blamed:?}"),
        _ => assert!(blamed.contains(&text(&vector["rule"])), "{vector}: {blamed:?}"),
    }
}

fn check_requests(name: &str, operation: Operation, fields: &[(&str, &str)]) {
    for (vector, input) in vectors(name) {
        let profile = input["profile"].as_str().unwrap_or("current").parse().unwrap();
        let context = Context::new(operation, VERSION).profile(profile);
        assert!(context.applies(Rule::find(text(&vector["rule"])).unwrap()), "{vector}");
        let mut request = Example::of(operation).unwrap().message(Side::Request, VERSION).unwrap();
        fields.iter().for_each(|(field, source)| request[field] = input[source].clone());
        assert_verdict(vector, &validate::request_json(&context, request.to_string().as_bytes()));
    }
}

#[test]
fn file_names() {
    check_requests("file-names", Operation::HideFile, &[("fileName", "name")]);
    for (vector, input) in vectors("file-names") {
        if let Some((bytes, _)) = text(&vector["about"]).split_once(" bytes") {
            assert_eq!(text(&input["name"]).len().to_string(), bytes);
        }
    }
}

#[test]
fn bucket_names() {
    check_requests("bucket-names", Operation::CreateBucket, &[("bucketName", "name")]);
}

#[test]
fn file_info() {
    check_requests(
        "file-info",
        Operation::StartLargeFile,
        &[("fileName", "fileName"), ("fileInfo", "fileInfo")],
    );
    for (vector, input) in
        vectors("file-info").into_iter().filter(|(it, _)| it["verdict"] == "valid")
    {
        let mut info = FileInfo::default();
        input["fileInfo"]
            .as_object()
            .unwrap()
            .iter()
            .for_each(|(key, value)| info.insert(key, text(value)));
        assert_eq!(&json!(info), vector.get("output").unwrap_or(&input["fileInfo"]));
    }
}

#[test]
fn percent_encoding() {
    for (vector, input) in vectors("percent-encoding") {
        if let Some(plain) = input["encode"].as_str() {
            assert_eq!(percent::encode(plain), text(&vector["output"]));
            continue;
        }
        let encoded = text(&input["decode"]);
        let upload = http::Request::post("/")
            .header("X-Bz-File-Name", encoded.as_bytes())
            .header("X-Bz-Content-Sha1", "do_not_verify")
            .header("Content-Type", "text/plain")
            .header("Content-Length", 0);
        let context = Context::new(Operation::UploadFile, VERSION);
        assert_verdict(vector, &validate::request(&context, &upload.body("").unwrap()));
        if let Some(output) = vector.get("output") {
            assert_eq!(percent::decode(encoded).unwrap(), text(output));
        }
    }
}

#[test]
fn sort_order() {
    let operation = Operation::ListFileNames;
    let example = Example::of(operation).unwrap().message(Side::Response, VERSION).unwrap();
    for (vector, input) in vectors("sort-order") {
        let files = ["a", "b"].map(|key| {
            let mut file = example["files"][0].clone();
            file["fileName"] = input[key].clone();
            file
        });
        let page = json!({ "files": files, "nextFileName": null }).to_string();
        assert_verdict(
            vector,
            &validate::response_json(&Context::new(operation, VERSION), page.as_bytes()),
        );
        let order = if vector["verdict"] == "before" { Ordering::Less } else { Ordering::Greater };
        assert_eq!(text(&input["a"]).cmp(text(&input["b"])), order);
    }
}

#[test]
fn next_action() {
    for (vector, input) in vectors("next-action") {
        let operation = text(&input["operation"]).parse().unwrap();
        let action = match input["status"].as_u64() {
            None => NextAction::after_lost_connection(operation),
            Some(status) => {
                let body = json!({ "status": status, "code": input["code"], "message": "" });
                let body = if input["code"].is_null() { String::new() } else { body.to_string() };
                let response = http::Response::builder().status(u16::try_from(status).unwrap());
                ApiError::from_http(&response.body(body).unwrap()).next_action(operation)
            }
        };
        assert_eq!(
            format!("{action:?}").to_lowercase(),
            text(&vector["verdict"]).replace('-', ""),
            "{vector}"
        );
    }
}

#[test]
fn notification_signatures() {
    for (vector, input) in vectors("notification-signature") {
        let secret = SigningSecret::from(text(&input["secret"]));
        let is_signed = secret.has_signed(text(&input["body"]), text(&input["signature"]));
        assert_eq!(is_signed, vector["verdict"] == "valid", "{vector}");
    }
}

#[test]
fn each_operation_says_what_a_repeat_does() {
    let repeats = file("rules.json")["repeats"].as_array().unwrap();
    assert_eq!(repeats.len(), Operation::ALL.len());
    let finish = json!({
        "operation": "b2_finish_large_file", "doubles": false, "done": [],
        "unclear": ["bad_request"], "lookWith": "b2_get_file_info",
    });
    assert!(repeats.contains(&finish));
}
