//! Every message, on every version, is valid, decodes, and survives being sent.

use std::fmt::Debug;

use b2_protocol::prelude::*;
use b2_protocol::types::{AuthToken, Download, Encryption, EncryptionMode, Retention};
use b2_protocol::validate::{self, Context};
use b2_protocol::{ApiVersion, EncodeError, Operation, operations, route, strategies};
use proptest::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::support::{NOTHING, bytes, found, runner};

const BASE: &str = "http://127.0.0.1:1";
const CASES: u32 = 24;

/// Whether everything that is set in `sent` is the same in `back`.
fn is_kept(sent: &Value, back: &Value) -> bool {
    match sent {
        Value::Null => true,
        // A v1 log-in has this as well as `recommendedPartSize`, and only that one is held.
        Value::Object(members) => members.iter().all(|(name, value)| {
            name == "minimumPartSize"
                || is_kept(value, &back[name])
                || is_kept(value, &back[name.to_lowercase()])
        }),
        Value::Array(items) => back.as_array().is_some_and(|back| {
            back.len() == items.len()
                && items.iter().zip(back).all(|(sent, back)| is_kept(sent, back))
        }),
        _ => sent == back,
    }
}

fn on_every_version<S: Strategy>(
    operation: Operation,
    strategy: fn(Operation, ApiVersion) -> S,
    test: impl Fn(ApiVersion, S::Value),
) {
    for &version in ApiVersion::ALL {
        let result = runner(CASES).run(&strategy(operation, version), |value| {
            test(version, value);
            Ok(())
        });
        result.unwrap_or_else(|error| panic!("{operation} on {version}: {error}"));
    }
}

fn json_request<R: JsonRequest + Debug + PartialEq>() {
    on_every_version(R::OPERATION, strategies::request_json, |version, json| {
        let (context, token) = (Context::new(R::OPERATION, version), AuthToken::from("t_1="));
        assert_eq!(found(validate::request_json(&context, &bytes(&json))), NOTHING);
        let request = R::from_json(&bytes(&json), version).unwrap();
        assert!(is_kept(
            &json,
            &serde_json::from_slice(&request.to_json(version).unwrap()).unwrap()
        ));

        let get = request.to_http_get(BASE, &token, version);
        let is_nested =
            json.as_object().unwrap().values().any(|value| value.is_array() || value.is_object());
        assert_eq!(get.is_err(), is_nested);
        for sent in get.into_iter().chain([request.to_http(BASE, &token, version).unwrap()]) {
            let found_route = route(&sent).unwrap();
            assert_eq!((found_route.operation, found_route.version), (R::OPERATION, version));
            assert_eq!(found(validate::request(&context, &sent)), NOTHING);
            assert_eq!(AuthToken::from_request(&sent).as_ref(), Some(&token));
            assert_eq!(R::from_http(&sent, version).unwrap(), request);
        }
    });
}

fn json_response<R: JsonResponse + Debug + PartialEq>() {
    on_every_version(R::OPERATION, strategies::response_json, |version, json| {
        let context = Context::new(R::OPERATION, version);
        assert_eq!(found(validate::response_json(&context, &bytes(&json))), NOTHING);
        let response = R::from_json(&bytes(&json), version).unwrap();
        let sent = response.to_http(version).unwrap();
        assert!(is_kept(&json, &serde_json::from_slice(sent.body()).unwrap()), "{response:?}");
        assert_eq!(found(validate::response(&context, &sent)), NOTHING);
        assert_eq!(R::from_http(&sent, version).unwrap(), response);
    });
}

/// Headers have no way to write an empty setting, so those come back as absent.
fn as_headers_hold<T: DeserializeOwned>(mut json: Value) -> T {
    let encryption: Option<Encryption> =
        serde_json::from_value(json["serverSideEncryption"].clone()).unwrap();
    let retention: Option<Retention> =
        serde_json::from_value(json["fileRetention"].clone()).unwrap();
    let modes =
        [Some(EncryptionMode::SseC), json.get("contentType").map(|_| EncryptionMode::SseB2)];
    let members = json.as_object_mut().unwrap();
    match encryption.and_then(|it| it.mode).filter(|mode| modes.contains(&Some(mode.clone()))) {
        Some(EncryptionMode::SseB2) => {
            drop(members["serverSideEncryption"].as_object_mut().unwrap().remove("customerKeyMd5"))
        }
        Some(_) => members["serverSideEncryption"]["algorithm"] = "AES256".into(),
        None => drop(members.remove("serverSideEncryption")),
    }
    if let Some(encryption) = members.get_mut("serverSideEncryption") {
        encryption["algorithm"] = "AES256".into();
    }
    members.retain(|name, value| {
        let is_unset_retention = name == "fileRetention"
            && retention.as_ref().is_none_or(|it| *it == Retention::default());
        !is_unset_retention && !value.as_object().is_some_and(|map| map.is_empty())
    });
    serde_json::from_value(json).unwrap()
}

fn header_request<R: ApiRequest + Serialize + Debug + PartialEq>(
    send: impl Fn(&R, ApiVersion) -> Result<http::Request<Vec<u8>>, EncodeError>,
    receive: impl Fn(&http::Request<Vec<u8>>) -> R,
) {
    on_every_version(R::OPERATION, strategies::request_json, |version, json| {
        let request: R = as_headers_hold(json);
        let sent = send(&request, version).unwrap();
        assert_eq!(route(&sent).unwrap().operation, R::OPERATION);
        assert_eq!(found(validate::request(&Context::new(R::OPERATION, version), &sent)), NOTHING);
        assert_eq!(receive(&sent), request);
    });
}

macro_rules! round_trips {
    ($($kind:ident $module:ident,)*) => {$(
        #[test]
        fn $module() {
            use operations::$module::{Request, Response};
            round_trips!(@$kind);
        }
    )*};
    (@Json) => {{
        json_request::<Request>();
        json_response::<Response>();
    }};
    (@LogIn) => {{
        header_request::<Request>(|request, version| request.to_http(BASE, version), |sent| Request::from_http(sent).unwrap());
        json_response::<Response>();
    }};
    (@Upload) => {{
        let url = |version| format!("{BASE}/b2api/{version}/{}/target/7", Request::OPERATION);
        header_request::<Request>(|request, version| request.to_http(&url(version), &"t".into(), Vec::new()), |sent| Request::from_http(sent).unwrap());
        json_response::<Response>();
    }};
    (@Download) => {{
        header_request::<Request>(|request, version| request.to_http(BASE, None, version), |sent| Request::from_http(sent).unwrap());
        on_every_version(Request::OPERATION, strategies::response_json, |_, json| {
            let download: Download = as_headers_hold(json);
            assert_eq!(Response::from_http(&download.to_http(()).unwrap()).unwrap(), download);
        });
    }};
}

b2_protocol::for_each_operation!(round_trips);
