//! Sound exchanges of every operation on every version, to make seeds from.

use b2_protocol::http::Method;
use b2_protocol::model::{Example, Kind, Object};
use b2_protocol::validate::Side;
use b2_protocol::{ApiVersion, Operation, percent, strategies};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};

/// A request and its response.
pub struct Sample {
    pub operation: Operation,
    pub method: &'static str,
    /// The path and the query.
    pub target: String,
    pub request: Message,
    pub status: u16,
    pub response: Message,
}

/// One side of a [`Sample`].
pub struct Message {
    pub headers: Vec<(String, String)>,
    pub body: Option<Value>,
}

/// Successes by POST and by GET, and a refusal of each operation.
pub fn all() -> Vec<Sample> {
    let mut runner = TestRunner::deterministic();
    let mut samples = Vec::new();
    for &operation in Operation::ALL {
        for &version in operation.versions() {
            let example = |side| Example::of(operation)?.message(side, version);
            if let Some(fields) = example(Side::Request).zip(example(Side::Response)) {
                samples.push(Sample::new(operation, version, fields.clone(), false));
                let other = Sample::new(operation, version, fields, true);
                samples.push(if version == ApiVersion::LATEST { other.refused() } else { other });
            }
            // The spec's example sets few of the optional fields.
            let made_up = (
                strategies::request_json(operation, version),
                strategies::response_json(operation, version),
            );
            for by_other_method in [false, operation.is_download()] {
                let fields = made_up.new_tree(&mut runner).unwrap().current();
                samples.push(Sample::new(operation, version, fields, by_other_method));
            }
        }
    }
    samples
}

impl Sample {
    fn new(
        operation: Operation,
        version: ApiVersion,
        (asked, answered): (Value, Value),
        by_other_method: bool,
    ) -> Self {
        let model = operation.model();
        let mut request = Message::of_headers(model.request, &asked);
        let mut response = Message::of_headers(model.response, &answered);
        let status = if response.has("Content-Range") { 206 } else { 200 };
        if !operation.is_download() {
            response.set_body(answered);
        }
        let is_log_in = operation.kind() == Kind::LogIn;
        let credentials = if is_log_in { "Basic aWQ6a2V5" } else { "example-token" };
        request.headers.push(("Authorization".into(), credentials.into()));

        let mut target = model.path.map_or(format!("/b2api/{version}/{operation}"), str::to_owned);
        let takes = |method| operation.methods().contains(&method);
        let is_get =
            !takes(Method::POST) || takes(Method::GET) && operation.takes_json() == by_other_method;
        if is_get && !is_log_in {
            for (name, value) in asked.as_object().into_iter().flatten() {
                let Some(text) = text(value) else { continue };
                let (place, text) = (format!("{{{name}}}"), percent::encode(&text));
                target = match (target.contains(&place), target.contains('?')) {
                    (true, _) => target.replace(&place, &text),
                    (_, true) => format!("{target}&{name}={text}"),
                    (_, false) => format!("{target}?{name}={text}"),
                };
            }
        } else if !is_log_in && !operation.is_upload() {
            // The body has the fields of the headers too.
            request.headers.retain(|(name, _)| name == "Authorization");
            request.set_body(asked);
        }
        let method = if is_get { "GET" } else { "POST" };
        Self { operation, method, target, request, status, response }
    }

    fn refused(mut self) -> Self {
        self.response.headers = vec![("Retry-After".into(), "3".into())];
        self.response.set_body(json!({"status": 400, "code": "bad_request", "message": "no"}));
        Self { status: 400, ..self }
    }
}

impl Message {
    fn of_headers(shape: &Object, fields: &Value) -> Self {
        let mut headers = Vec::new();
        for header in shape.headers {
            let mode = &fields[header.place().0]["mode"];
            let value =
                fields.pointer(header.at).filter(|_| header.mode.is_none_or(|it| mode == it));
            let values = match (value, header.name.strip_suffix('*')) {
                (Some(Value::Object(entries)), Some(start)) => {
                    entries.iter().map(|(key, value)| (format!("{start}{key}"), value)).collect()
                }
                _ => Vec::from_iter(value.map(|value| (header.name.to_owned(), value))),
            };
            for (name, text) in values.into_iter().filter_map(|(name, it)| Some((name, text(it)?)))
            {
                let encoded = header.percent_encoded.then(|| percent::encode(&text).into_owned());
                headers.push((name, encoded.unwrap_or(text)));
            }
        }
        Self { headers, body: None }
    }

    fn has(&self, header: &str) -> bool {
        self.headers.iter().any(|(name, _)| name == header)
    }

    fn set_body(&mut self, body: Value) {
        self.headers.push(("Content-Type".into(), "application/json".into()));
        self.body = Some(body);
    }
}

fn text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Bool(_) | Value::Number(_) => Some(value.to_string()),
        Value::Null | Value::Array(_) | Value::Object(_) => None,
    }
}
