//! Gathers a file's keys and tokens, in case a finding quotes a field that holds one by mistake.

use b2_protocol::model::Type;
use b2_protocol::{Operation, percent};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::Value as Json;

use super::calls::{KnownUrls, response_json};
use super::har::{Entry, Request};
use crate::wire::{Answer, CUSTOMER_KEY, Secrets, is_secret, issues_a_secret};

const SECRET_HEADERS: [&str; 2] = ["Authorization", CUSTOMER_KEY];
/// Anything shorter is a scrubber's placeholder.
const SHORTEST_BYTES: usize = 8;

pub(super) fn in_entries(entries: &[Entry<'_>], urls: &KnownUrls) -> Secrets {
    let mut secrets = Secrets::default();
    for entry in entries {
        let (request, response) = (&entry.request, &entry.response);
        let operation = urls.call(entry).and_then(|call| call.operation);
        let mut found = credentials(request);
        found.extend(operation.map(|operation| in_bodies(entry, operation)).unwrap_or_default());
        found.iter().filter(|it| it.len() >= SHORTEST_BYTES).for_each(|it| secrets.add(it));

        let Some(operation) = operation.filter(|it| issues_a_secret(*it)) else { continue };
        let [sent, body] = [&request.post_data, &response.content]
            .map(|content| content.bytes().ok().flatten().unwrap_or_default());
        let headers = response.headers.iter();
        secrets.learn_issued(&Answer {
            operation,
            asked: [&request.url, &String::from_utf8_lossy(&sent)],
            succeeded: response.status.number() < Some(300),
            headers: &Vec::from_iter(headers.map(|(name, it)| (name.to_lowercase(), it.into()))),
            body: &body,
            json: response_json(entry).as_ref(),
        });
    }
    secrets
}

/// What a request has in its headers and its query, and the key within Basic credentials.
fn credentials(request: &Request<'_>) -> Vec<String> {
    let is_secret = |name: &str| SECRET_HEADERS.iter().any(|it| it.eq_ignore_ascii_case(name));
    let pairs = request.headers.iter().chain(request.query_string.iter());
    let in_pairs = pairs.filter(|(name, _)| is_secret(name)).map(|(_, value)| value);
    let in_url = request.url.split(['?', '&']).filter_map(|it| it.strip_prefix("Authorization="));

    let mut found = Vec::new();
    for value in in_pairs.chain(in_url.filter_map(|token| percent::decode(token).ok())) {
        // Browsers join the values of a repeated header with line breaks.
        for secret in value.lines().filter_map(|line| line.split_whitespace().next_back()) {
            let pair =
                BASE64_STANDARD.decode(secret).ok().and_then(|it| String::from_utf8(it).ok());
            found.extend(pair.and_then(|pair| Some(pair.split_once(':')?.1.to_owned())));
            found.push(secret.to_owned());
        }
    }
    found
}

/// What stands in the fields that the spec calls secret. File contents and pages have none, and are large.
fn in_bodies(entry: &Entry<'_>, operation: Operation) -> Vec<String> {
    let model = operation.model();
    let sent = || serde_json::from_slice(&entry.request.post_data.bytes().ok()??).ok();
    let mut found = Vec::new();
    if !operation.is_upload() {
        in_fields(&sent().unwrap_or_default(), Type::Object(model.request), &mut found);
    }
    if !operation.is_download() && model.paging.is_none() {
        let answered = response_json(entry).unwrap_or_default();
        in_fields(&answered, Type::Object(model.response), &mut found);
    }
    found
}

fn in_fields(json: &Json, ty: Type, found: &mut Vec<String>) {
    match (json, ty.object()) {
        (Json::String(text), _) if is_secret(ty) => found.push(text.clone()),
        (Json::Array(items), _) => items.iter().for_each(|item| in_fields(item, ty, found)),
        (Json::Object(_), Some(shape)) => {
            shape.fields.iter().for_each(|field| in_fields(&json[field.name], field.ty, found));
        }
        _ => {}
    }
}
