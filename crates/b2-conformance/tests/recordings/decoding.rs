//! Every recorded message decodes into its type, and encoding it again gives back all its values.

use b2_protocol::prelude::*;
use b2_protocol::types::Download;
use b2_protocol::{ApiError, for_each_operation, operations};
use http::HeaderMap;
use serde_json::Value as Json;

use crate::recording::{self, Recording, pointers};

const URL: &str = "http://b2.invalid";

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_message_survives_a_round_trip() {
    macro_rules! by_operation {
        ($($kind:ident $module:ident,)*) => {
            |recording: &Recording| {$(
                if recording.route().operation == operations::$module::Request::OPERATION {
                    by_operation!(@$kind operations::$module::Request, recording);
                }
            )*}
        };
        (@LogIn $request:ty, $recording:ident) => { json_response::<$request>($recording) };
        (@Json $request:ty, $recording:ident) => { json_call::<$request>($recording) };
        (@Upload $request:ty, $recording:ident) => { upload::<$request>($recording) };
        (@Download $request:ty, $recording:ident) => { download::<$request>($recording) };
    }
    for recording in recording::all() {
        println!("{}", recording.name);
        for_each_operation!(by_operation)(&recording);
    }
}

fn json_call<R: JsonRequest<Response: JsonResponse>>(recording: &Recording) {
    if !recording.is_body_only() {
        let (request, version) = (recording.request(), recording.route().version);
        let again = R::from_http(&request, version).unwrap().to_json(version).unwrap();
        if request.method() == http::Method::POST {
            assert_keeps_values(request.body(), &again);
        }
    }
    json_response::<R>(recording);
}

fn upload<R: UploadRequest<Response: JsonResponse>>(recording: &Recording) {
    if !recording.is_body_only() {
        let request = recording.request();
        let again = R::from_http(&request).unwrap().to_http(URL, &"token".into(), ()).unwrap();
        assert_keeps_headers(request.headers(), again.headers());
    }
    json_response::<R>(recording);
}

fn download<R: DownloadRequest>(recording: &Recording) {
    let (request, response) = (recording.request(), recording.response());
    let again =
        R::from_http(&request).unwrap().to_http(URL, None, recording.route().version).unwrap();
    assert_eq!(again.uri().path(), request.uri().path());
    assert_keeps_headers(request.headers(), again.headers());
    if !response.status().is_success() {
        return error(&response);
    }
    let again = Download::from_http(&response).unwrap().to_http(()).unwrap();
    assert_eq!(again.status(), response.status());
    assert_keeps_headers(response.headers(), again.headers());
}

fn json_response<R: ApiRequest<Response: JsonResponse>>(recording: &Recording) {
    let (response, version) = (recording.response(), recording.route().version);
    if !response.status().is_success() {
        return error(&response);
    }
    let again = R::Response::from_http(&response, version).unwrap().to_json(version).unwrap();
    assert_keeps_values(response.body(), &again);
}

fn error(response: &http::Response<String>) {
    let again = ApiError::from_http(response).to_http();
    if !response.body().is_empty() {
        assert_keeps_values(response.body(), again.body());
    }
}

/// A null may come back as absent.
pub(crate) fn assert_keeps_values(recorded: &str, again: &[u8]) {
    let [recorded, again]: [Json; 2] =
        [recorded.as_bytes(), again].map(|json| serde_json::from_slice(json).unwrap());
    for pointer in pointers(&recorded) {
        let (value, kept) = (recorded.pointer(&pointer).unwrap(), again.pointer(&pointer));
        if pointers(value).is_empty() {
            assert_eq!(kept.unwrap_or(&Json::Null), value, "{pointer}");
        }
    }
}

fn assert_keeps_headers(recorded: &HeaderMap, again: &HeaderMap) {
    for (name, value) in recorded {
        if name.as_str().starts_with("x-bz-") || name.as_str().contains("range") {
            assert_eq!(again.get(name), Some(value), "{name}");
        }
    }
}
