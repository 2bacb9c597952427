//! Decodes and validates a request and its response, as the operation and version of its URL.

#![no_main]

mod secrets;
mod text;

use std::fmt::{Debug, Display};

use b2_fuzz::output::{assert_one_line, has_secret};
use b2_protocol::model::Object;
use b2_protocol::prelude::*;
use b2_protocol::types::AuthToken;
use b2_protocol::validate::{self, Context, Side, Violation};
use b2_protocol::{ApiError, ApiVersion, EncodeError, Level, Profile, Route, operations, route};
use serde_json::Value;
use text::{Request, Response};

const BASE: &str = "http://localhost";

b2_fuzz::mutate!(json);
libfuzzer_sys::fuzz_target!(
    init: {
        let seeds = b2_fuzz::samples::all().into_iter().map(|sample| text::write(&sample));
        b2_fuzz::corpus::prepare("messages", seeds, &["HEAD", "OPTIONS", "\nDate:", "\n503\n"]);
    },
    |input: &[u8]| {
        let Some((mut request, mut response)) = text::read(input) else { return };
        if let Err(error) = route(&request) {
            assert_one_line(&error.to_string());
        }
        let Some(route) = Route::of_path(request.uri().path()) else { return };
        check(route, &request, &response);

        let model = route.operation.model();
        let (mut sent, mut answered) = (request.body().clone(), response.body().clone());
        let is_planted = secrets::plant(model.request, request.headers_mut(), &mut sent)
            | secrets::plant(model.response, response.headers_mut(), &mut answered);
        if is_planted && !has_secret(&String::from_utf8_lossy(input)) {
            // An error's body is the server's own text, in which no place is marked.
            if response.status().is_success() {
                *response.body_mut() = answered;
            }
            let shown = check(route, &request.map(|_| sent), &response);
            assert!(!has_secret(&shown), "{shown}");
        }
    }
);

/// Gives all that a program might print.
fn check(route: Route, request: &Request, response: &Response) -> String {
    let Route { operation, version, .. } = route;
    let context = Context::new(operation, version);
    let violations = validate::exchange(&context, request, response);
    let of_request = violations.iter().filter(|it| it.side == Side::Request);
    assert!(of_request.eq(&validate::request(&context, request)));

    let mut shown = format!("{:?}", AuthToken::from_request(request));
    let legacy = context.profile(Profile::Legacy).date(version.released());
    for violation in violations.iter().chain(&validate::exchange(&legacy, request, response)) {
        shown += &format!("{violation} {}", violation.message);
    }
    for refusal in violations.iter().filter_map(Violation::refusal).take(1) {
        assert_eq!(validate::response(&context, &refusal.to_http()), [], "{refusal}");
    }
    if !response.status().is_success() {
        let error = ApiError::from_http(response);
        let again = ApiError::from_http(&error.to_http());
        assert_eq!((again.message(), again.retry_after()), (error.message(), error.retry_after()));
        assert_eq!(again.next_action(operation), error.next_action(operation));
        shown += &format!("{error} {error:?}");
    }

    let token = &AuthToken::from("token");
    let url = &format!("{BASE}/b2api/{version}/{operation}");
    let has_rules = operation.versions().contains(&version);
    let sent = Trip {
        message: request,
        judge: &|it| validate::request(&context, it),
        is_judged: has_rules && request.method() != "OPTIONS",
        // A download's headers name no encryption but SSE-C, and its body can name any.
        keeps_all: !(operation.is_download() && request.method() == "POST"),
    };
    let json = serde_json::from_slice(response.body()).unwrap_or_default();
    let got = Trip {
        message: response,
        judge: &|it| validate::response(&context, it),
        is_judged: has_rules
            && [200, 206].contains(&response.status().as_u16())
            && !has_field_of_other_version(&json, operation.model().response, version),
        keeps_all: false,
    };
    macro_rules! trips {
        ($($kind:ident $module:ident,)*) => {$({
            use operations::$module::{Request, Response};
            if operation == Request::OPERATION {
                shown += &trips!(@$kind).concat();
            }
        })*};
        (@Json) => {[
            sent.make(|it| Request::from_http(it, version), |it| it.to_http(BASE, token, version)),
            sent.make(|it| Request::from_http(it, version), |it| {
                it.to_http_get(BASE, token, version).or_else(|_| it.to_http(BASE, token, version))
            }),
            trips!(@answer),
        ]};
        (@LogIn) => {[
            Trip { is_judged: false, ..sent }.make(Request::from_http, |it| it.to_http(BASE, version)),
            trips!(@answer),
        ]};
        (@Upload) => {[
            sent.make(Request::from_http, |it| it.to_http(url, token, Vec::new())),
            trips!(@answer),
        ]};
        (@Download) => {[
            sent.make(Request::from_http, |it| it.to_http(BASE, None, version)),
            got.make(Response::from_http, |it| it.to_http(Vec::new())),
        ]};
        (@answer) => { got.make(|it| Response::from_http(it, version), |it| it.to_http(version)) };
    }
    b2_protocol::for_each_operation!(trips);
    assert_one_line(&shown);
    shown
}

/// To the validator that is an unknown field, but the decoder reads it.
fn has_field_of_other_version(json: &Value, shape: &Object, version: ApiVersion) -> bool {
    let in_items =
        |items: &Vec<_>| items.iter().any(|it| has_field_of_other_version(it, shape, version));
    json.as_array().is_some_and(in_items)
        || shape.fields.iter().any(|field| match (json.get(field.name), field.ty.object()) {
            (None, _) => false,
            _ if !field.exists_on(version) => !field.wire_only,
            (Some(value), inner) => {
                inner.is_some_and(|it| has_field_of_other_version(value, it, version))
            }
        })
}

/// A message on its way through decoding, encoding and decoding again.
#[derive(Clone, Copy)]
struct Trip<'a, Http> {
    message: &'a Http,
    judge: &'a dyn Fn(&Http) -> Vec<Violation>,
    /// Whether the validator looks at all that the decoder reads.
    is_judged: bool,
    /// Whether a valid message has to come back the same.
    keeps_all: bool,
}

impl<Http> Trip<'_, Http> {
    /// A valid message decodes, and is valid when it is sent on. What we send, we can read, and a
    /// second trip changes nothing. Gives the message or the error, as it would be printed.
    fn make<T: Debug + PartialEq, E: Debug + Display>(
        &self,
        decode: impl Fn(&Http) -> Result<T, E>,
        encode: impl Fn(&T) -> Result<Http, EncodeError>,
    ) -> String {
        let is_valid = self.is_judged && (self.judge)(self.message).is_empty();
        let first = match decode(self.message) {
            Ok(first) => first,
            Err(error) if is_valid => panic!("it is valid, but {error}"),
            Err(error) => return format!("{error} {error:?}"),
        };
        let sent = match encode(&first) {
            Ok(sent) => sent,
            Err(error) if is_valid => panic!("it is valid, but {error}"),
            Err(error) => return format!("{first:?} {error}"),
        };
        let second = decode(&sent).unwrap_or_else(|error| panic!("{error}: {first:?}"));
        assert_eq!(decode(&encode(&second).unwrap()).unwrap(), second);
        if is_valid {
            let broken = (self.judge)(&sent).into_iter().find(|it| it.rule.level() == Level::Must);
            assert_eq!(broken, None, "{first:?}");
            assert!(!self.keeps_all || second == first, "{first:?} becomes {second:?}");
        }
        format!("{first:?}")
    }
}
