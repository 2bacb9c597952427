//! Errors: what they say, what they keep to themselves, and what to do after them.

use std::time::Duration;

use b2_protocol::NextAction::{BackOff, NewUploadUrl, Reauthorize, Stop};
use b2_protocol::operations::{authorize_account, list_file_names, upload_file, upload_part};
use b2_protocol::prelude::*;
use b2_protocol::types::{Encryption, EncryptionAlgorithm, EncryptionMode, UploadSha1};
use b2_protocol::{ApiError, ApiVersion, ErrorCode, Operation, Rule, rules, validate};
use serde_json::json;

use crate::support::{NOTHING, bytes, file, found, latest, page, with, without};

fn failure(status: u16, body: &str) -> http::Response<Vec<u8>> {
    http::Response::builder().status(status).body(body.into()).unwrap()
}

fn error(status: u16, code: &str) -> ApiError {
    ApiError::from_http(&failure(
        status,
        &json!({"status": status, "code": code, "message": ""}).to_string(),
    ))
}

#[test]
fn the_next_action_differs_for_uploads_and_log_ins() {
    let operations = [Operation::ListFileNames, Operation::UploadPart, Operation::AuthorizeAccount];
    for (error, actions) in [
        (error(400, "bad_request"), [Stop, Stop, Stop]),
        (error(400, "auth_token_limit"), [Stop, NewUploadUrl, Stop]),
        (error(401, "expired_auth_token"), [Reauthorize, NewUploadUrl, Stop]),
        (error(401, "unauthorized"), [Stop, Stop, Stop]),
        (error(401, "access_denied"), [Stop, Stop, Stop]),
        (error(403, "cap_exceeded"), [Stop, Stop, Stop]),
        (error(408, "request_timeout"), [BackOff, NewUploadUrl, BackOff]),
        (error(429, "too_many_requests"), [BackOff, BackOff, BackOff]),
        (error(503, "bad_request"), [BackOff, NewUploadUrl, BackOff]),
        (error(418, "new_code"), [Stop, Stop, Stop]),
        (ApiError::from_http(&failure(401, "")), [Reauthorize, NewUploadUrl, Stop]),
        (ApiError::from_http(&failure(502, "<html>")), [BackOff, NewUploadUrl, BackOff]),
    ] {
        assert_eq!(operations.map(|operation| error.next_action(operation)), actions, "{error}");
    }
}

#[test]
fn waiting_follows_retry_after_or_doubles() {
    let busy = error(503, "service_unavailable");
    assert_eq!([0, 1, 2, 99].map(|repeats| busy.back_off(repeats).as_secs()), [1, 2, 4, 64]);
    let told = ApiError::from_http(&busy.with_retry_after(Duration::from_secs(7)).to_http());
    assert_eq!(told.back_off(3), Duration::from_secs(7));

    let dated = http::Response::builder()
        .status(503)
        .header("date", "Sun, 06 Nov 1994 08:49:00 GMT")
        .header("retry-after", "Sun, 06 Nov 1994 08:49:30 GMT");
    assert_eq!(
        ApiError::from_http(&dated.body("").unwrap()).retry_after(),
        Some(Duration::from_secs(30))
    );
}

#[test]
fn an_unknown_code_survives() {
    let original = error(409, "brand_new");
    assert_eq!(original.code().map(ErrorCode::as_str), Some("brand_new"));
    assert_eq!(ApiError::from_http(&original.to_http()), original);
}

#[test]
fn every_refusal_is_a_valid_error_that_its_rule_accepts() {
    for rule in Rule::all().iter().filter(|rule| rule.refusal().is_some()) {
        let error = rule.refuse("why");
        assert!(
            rule.refusal().unwrap().accepts(error.status(), error.code().map(ErrorCode::as_str)),
            "{rule}"
        );
        assert_eq!(
            found(validate::response(&latest(Operation::HideFile), &error.to_http())),
            NOTHING,
            "{rule}"
        );
        assert_eq!(Rule::find(rule.id()), Some(*rule));
    }
    assert_eq!(rules::DELETE_FILE_VERSION_GOVERNANCE.refuse("").to_string(), "401 access_denied");
}

#[test]
fn error_bodies_are_judged() {
    let judged = |status, body: &str| {
        found(validate::response(&latest(Operation::HideFile), &failure(status, body)))
    };
    assert_eq!(judged(503, "<html>"), NOTHING);
    assert_eq!(judged(400, "<html>"), ["error.html at "]);
    assert_eq!(judged(413, "\r\n<!DOCTYPE html>"), ["error.html at "]);
    assert_eq!(judged(404, "<?xml version=\"1.0\"?><Error/>"), ["error.body at "]);
    assert_eq!(
        judged(400, r#"{"status": "400", "code": "x"}"#),
        ["error.body at /status", "error.body at /message"]
    );
    assert_eq!(
        judged(400, r#"{"status": 401, "code": "x", "message": ""}"#),
        ["error.status at /status"]
    );
    assert_eq!(
        judged(403, r#"{"status": 403, "code": "unauthorized", "message": ""}"#),
        ["error.code-status at /code"]
    );
    assert_eq!(judged(302, ""), ["wire.success-status at "]);
}

#[test]
fn a_decode_error_names_the_path_on_every_version() {
    for &version in ApiVersion::ALL {
        let path = |entry| {
            list_file_names::Response::from_json(&bytes(&page(&[file("a"), entry])), version)
                .unwrap_err()
                .path()
                .to_owned()
        };
        assert_eq!(path(with(file("b"), json!({"contentLength": "5"}))), "files[1].contentLength");
        assert_eq!(path(without(file("b"), &["fileName"])), "files[1].fileName");
        assert_eq!(path(with(file("b"), json!({"fileInfo": {"k": 1}}))), "files[1].fileInfo.k");
    }
}

#[test]
fn secrets_stay_out_of_debug_and_errors() {
    const SECRET: &str = "4_0022623512fc8f80000000001_SECRET_upld_abcdefghijklmno=";
    let log_in = authorize_account::Request::new("id".into(), SECRET.into());
    let mut encryption = Encryption::default();
    (encryption.mode, encryption.algorithm) =
        (Some(EncryptionMode::SseC), Some(EncryptionAlgorithm::Aes256));
    encryption.customer_key = Some(SECRET.into());
    let mut part = upload_part::Request::new(1, 0, UploadSha1::AtEnd);
    part.server_side_encryption = Some(encryption);
    let upload = part.to_http("http://127.0.0.1/u", &SECRET.into(), "").unwrap();
    let misplaced = bytes(&json!({"accountId": "a", "authorizationToken": "t", "apiInfo": SECRET}));
    let busy = ApiError::new(
        ErrorCode::AuthTokenLimit,
        format!("more than one upload using auth token {SECRET}"),
    );

    let shown = [
        format!("{log_in:?} {part:?} {upload:?} {busy} {busy:?}"),
        format!(
            "{:?}",
            authorize_account::Response::from_json(&misplaced, ApiVersion::V4).unwrap_err()
        ),
        format!("{:?}", validate::response_json(&latest(Operation::AuthorizeAccount), &misplaced)),
        format!("{:?}", validate::request(&latest(Operation::UploadPart), &upload)),
        format!(
            "{:?}",
            part.to_http("http://127.0.0.1/u", &format!("{SECRET}\n").into(), ()).unwrap_err()
        ),
    ];
    assert!(!shown.concat().contains("SECRET"), "{shown:#?}");
    assert!(shown[3].contains("encryption.customer-key-form"));
    assert!(
        format!("{:?}", log_in.to_http("http://127.0.0.1", ApiVersion::V4).unwrap())
            .contains("Sensitive")
    );
}

#[test]
fn an_error_in_json_is_not_labelled_as_anything_else() {
    let judged = |status, body: &str| {
        let mut response = failure(status, body);
        response.headers_mut().insert("content-type", "text/html".parse().unwrap());
        found(validate::response(&latest(Operation::HideFile), &response))
    };
    assert_eq!(
        judged(400, r#"{"status": 400, "code": "bad_request", "message": ""}"#),
        ["wire.json-content-type at Content-Type"]
    );
    assert_eq!(judged(503, "<html>"), NOTHING);
}

#[test]
fn a_token_is_masked_after_any_white_space() {
    for gap in [" ", "  ", "\n", "\t", ":\r\n"] {
        let error = ApiError::new(ErrorCode::BadAuthToken, format!("bad token{gap}4_00ab\nretry"));
        let masked = format!("bad token{gap}[redacted]\nretry");
        assert_eq!(error.to_string(), format!("401 bad_auth_token: {masked:?}"));
    }
}

#[test]
fn a_short_secret_is_masked_by_its_label() {
    let shown = |message: &str| ApiError::new(ErrorCode::BadRequest, message).to_string();
    for word in ["token=ab1", "?a=b&Authorization=ab1", "Token:ab1", r#"{"applicationKey":"ab1"}"#]
    {
        assert_eq!(shown(&format!("bad {word} here")), r#"400 bad_request: "bad [redacted] here""#);
    }
    assert_eq!(shown("bad key: size=1"), r#"400 bad_request: "bad key: size=1""#);
}

#[test]
fn a_customer_key_without_its_mode_is_refused_and_not_dropped() {
    for mode in [None, Some(EncryptionMode::None), Some(EncryptionMode::SseB2)] {
        let mut encryption = Encryption::default();
        encryption.mode = mode;
        encryption.algorithm = Some(EncryptionAlgorithm::Aes256);
        encryption.customer_key = Some("secret".into());
        let name = "a".parse().unwrap();
        let mut upload =
            upload_file::Request::new(name, "text/plain".into(), 0, UploadSha1::DoNotVerify);
        upload.server_side_encryption = Some(encryption);
        assert_eq!(
            upload.to_http("http://127.0.0.1/upload", &"token".into(), ()).unwrap_err().to_string(),
            "cannot write the message: `serverSideEncryption.customerKey` needs the mode SSE-C"
        );
    }
}
