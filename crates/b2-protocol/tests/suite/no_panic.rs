//! No input makes a decoder or the validator panic, and the two agree on what cannot be read.

use b2_protocol::prelude::*;
use b2_protocol::types::{AuthToken, Download};
use b2_protocol::validate::{self, Context};
use b2_protocol::{ApiError, ApiVersion, Operation, operations, route, strategies};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;

use crate::support::{bytes, seeded};

const HOSTILE: &[&str] = &[
    "null",
    "true",
    "-1",
    "-0",
    "0.5",
    "1e400",
    "18446744073709551615",
    "18446744073709551616",
    "-9223372036854775809",
    "\"\"",
    "\"\\u0000\\u001b[2J\"",
    "\"\\ud800\"",
    "\"é%\"",
    "\"bytes=9-1\"",
    "[]",
    "[null]",
    "[[]]",
    "{}",
    "{\"0\": {}}",
    "{\"mode\": 1}",
];

/// Whether the request and the response decode.
fn decodes(
    operation: Operation,
    version: ApiVersion,
    request: &http::Request<Vec<u8>>,
    response: &http::Response<Vec<u8>>,
) -> (bool, bool) {
    macro_rules! decode {
        ($($kind:ident $module:ident,)*) => {$({
            use operations::$module::{Request, Response};
            if operation == Request::OPERATION {
                return decode!(@$kind);
            }
        })*};
        (@Json) => { (Request::from_http(request, version).is_ok(), Response::from_http(response, version).is_ok()) };
        (@LogIn) => { (true | Request::from_http(request).is_ok(), Response::from_http(response, version).is_ok()) };
        (@Upload) => { (Request::from_http(request).is_ok(), Response::from_http(response, version).is_ok()) };
        (@Download) => { (Request::from_http(request).is_ok(), Response::from_http(response).is_ok()) };
    }
    b2_protocol::for_each_operation!(decode);
    unreachable!("{operation} has no module")
}

/// Gives an exchange to everything that reads one.
fn read(
    operation: Operation,
    version: ApiVersion,
    request: &http::Request<Vec<u8>>,
    response: &http::Response<Vec<u8>>,
) {
    let context = Context::new(operation, version);
    let violations = validate::exchange(&context, request, response);
    for violation in &violations {
        assert!(!violation.to_string().contains(char::is_control), "{violation:?}");
    }
    assert!(!ApiError::from_http(response).to_string().contains(char::is_control));
    let _ = (route(request), AuthToken::from_request(request), Download::from_http(response));

    let (request_decodes, response_decodes) = decodes(operation, version, request, response);
    if operation.versions().contains(&version) && violations.is_empty() {
        assert!(request_decodes, "the request is valid, but does not decode");
        assert!(
            response_decodes || response.status() != 200,
            "the response is valid, but does not decode"
        );
    }
}

fn read_bodies(operation: Operation, version: ApiVersion, request: Vec<u8>, response: Vec<u8>) {
    let request = http::Request::post("/").body(request).unwrap();
    let response = http::Response::builder()
        .header("content-type", "application/json")
        .body(response)
        .unwrap();
    read(operation, version, &request, &response);
}

/// The JSON with one of its values, at any depth, replaced by this text.
fn damaged(mut json: Value, place: Index, text: &str) -> Vec<u8> {
    fn pointers(json: &Value, at: String, all: &mut Vec<String>) {
        json.as_object().into_iter().flatten().for_each(|(name, value)| {
            pointers(value, format!("{at}/{}", name.replace('~', "~0").replace('/', "~1")), all)
        });
        json.as_array()
            .into_iter()
            .flatten()
            .enumerate()
            .for_each(|(index, item)| pointers(item, format!("{at}/{index}"), all));
        all.push(at);
    }
    let mut all = Vec::new();
    pointers(&json, String::new(), &mut all);
    *json.pointer_mut(place.get(&all).as_str()).unwrap() = "HERE".into();
    json.to_string().replace("\"HERE\"", text).into_bytes()
}

fn exchanges() -> impl Strategy<Value = (Operation, ApiVersion, Value, Value)> {
    any::<(Operation, ApiVersion)>().prop_flat_map(|(operation, version)| {
        (
            Just(operation),
            Just(version),
            strategies::request_json(operation, version),
            strategies::response_json(operation, version),
        )
    })
}

fn headers() -> impl Strategy<Value = http::HeaderMap> {
    let models = [Operation::UploadFile, Operation::UploadPart, Operation::DownloadFileById]
        .map(Operation::model);
    let bound =
        models.iter().flat_map(|model| model.request.headers.iter().chain(model.response.headers));
    let names: Vec<_> =
        bound.map(|header| header.name).chain(["Authorization", "Retry-After"]).collect();
    let value = prop_oneof![
        any::<Vec<u8>>(),
        "[-0-9%+/ab=]{0,8}".prop_map(String::into_bytes),
        select(HOSTILE).prop_map(Vec::from)
    ];
    proptest::collection::vec((select(names), value), 0..12).prop_map(|pairs| {
        pairs
            .into_iter()
            .filter_map(|(name, value)| {
                Some((http::HeaderName::try_from(name).ok()?, value.try_into().ok()?))
            })
            .collect()
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn arbitrary_bytes(operation: Operation, version: ApiVersion, request: Vec<u8>, response: Vec<u8>) {
        read_bodies(operation, version, request, response);
    }

    #[test]
    fn a_hostile_value_anywhere((operation, version, request, response) in exchanges(), place: Index, text in select(HOSTILE)) {
        read_bodies(operation, version, damaged(request.clone(), place, text), bytes(&response));
        read_bodies(operation, version, bytes(&request), damaged(response, place, text));
    }

    #[test]
    fn arbitrary_headers_and_queries(
        operation: Operation,
        version: ApiVersion,
        query in "((fileId|bucketId|range|maxFileCount|Authorization|%)=?[-0-9%a+]{0,4}&?){0,3}",
        name in "[a%+/,C3]{0,6}",
        status in select(&[200_u16, 206, 302, 401, 503][..]),
        sent in headers(),
        answered in headers(),
    ) {
        let method = operation.methods()[0].clone();
        let mut request = http::Request::builder().method(method).uri(format!("/file/b/{name}?{query}")).body(Vec::new()).unwrap();
        let mut response = http::Response::builder().status(status).body(Vec::new()).unwrap();
        (*request.headers_mut(), *response.headers_mut()) = (sent, answered);
        read(operation, version, &request, &response);
    }
}

#[test]
fn deep_nesting_and_huge_numbers_are_reported() {
    for text in ["[".repeat(200_000), "{\"a\":".repeat(200_000), "9".repeat(200_000)] {
        let body = format!("{{\"files\": {text}").into_bytes();
        for &operation in Operation::ALL {
            read_bodies(operation, ApiVersion::V1, body.clone(), body.clone());
            assert!(
                !validate::response_json(&Context::new(operation, ApiVersion::V4), &body)
                    .is_empty()
            );
        }
    }
}
