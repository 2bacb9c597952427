//! Hides a file's keys and tokens, in case a finding quotes a field that holds one by mistake.

use std::io::BufRead;

use b2_protocol::model::Type;
use b2_protocol::percent;
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::Value as Json;

use super::calls::{KnownUrls, small_json};
use super::findings::TrafficFinding;
use super::har::{Entry, Request, each_entry};
use crate::wire::{Answer, CUSTOMER_KEY, Secrets, is_secret, issues_a_secret};

const SECRET_HEADERS: [&str; 2] = ["Authorization", CUSTOMER_KEY];
/// Anything shorter is a scrubber's placeholder.
const SHORTEST_BYTES: usize = 8;

/// So many bytes of secrets are held at a time. A file can have more than fit in memory.
const MOST_HELD_BYTES: usize = 16_000_000;

/// Makes each message one printable line, without any secret of the file.
pub(super) fn hide(
    file: &mut dyn BufRead,
    urls: &KnownUrls,
    findings: &mut [TrafficFinding],
) -> Result<(), String> {
    let mut secrets = Secrets::default();
    each_entry(file, |_, entry| {
        entry.into_iter().for_each(|entry| learn(&mut secrets, entry, urls));
        if secrets.bytes() > MOST_HELD_BYTES {
            let held = std::mem::take(&mut secrets);
            findings
                .iter_mut()
                .for_each(|it| it.message = held.redact(&it.message, it.message.len()));
        }
        Ok(())
    })?;
    findings.iter_mut().for_each(|finding| finding.message = secrets.line(&finding.message));
    Ok(())
}

fn learn(secrets: &mut Secrets, entry: &Entry<'_>, urls: &KnownUrls) {
    let (request, response) = (&entry.request, &entry.response);
    let mut found = credentials(request);
    if let Some(operation) = urls.call(entry).and_then(|call| call.operation) {
        // File contents and pages have no secret, and are large.
        let (model, bytes) = (operation.model(), |it: Result<Option<_>, _>| it.ok().flatten());
        let sent =
            (!operation.is_upload()).then(|| bytes(request.body())).flatten().unwrap_or_default();
        let is_plain = operation.is_download() || model.paging.is_some();
        let body =
            (!is_plain).then(|| bytes(response.content.bytes())).flatten().unwrap_or_default();
        let json = small_json(&body);
        in_fields(&small_json(&sent).unwrap_or_default(), Type::Object(model.request), &mut found);
        json.iter().for_each(|json| in_fields(json, Type::Object(model.response), &mut found));
        if issues_a_secret(operation) {
            let headers = response.headers.iter();
            secrets.learn_issued(&Answer {
                operation,
                asked: [&request.url, &String::from_utf8_lossy(&sent)],
                succeeded: response.status.number() < Some(300),
                headers: &Vec::from_iter(
                    headers.map(|(name, it)| (name.to_lowercase(), it.into())),
                ),
                body: &body,
                json: json.as_ref(),
            });
        }
    }
    found.iter().filter(|it| it.len() >= SHORTEST_BYTES).for_each(|it| secrets.add(it));
}

/// What a request has in its headers and its query, and the key within Basic credentials.
fn credentials(request: &Request<'_>) -> Vec<String> {
    let is_credential = |name: &str| SECRET_HEADERS.iter().any(|it| it.eq_ignore_ascii_case(name));
    let pairs = request.headers.iter().chain(request.query_string.iter());
    let in_pairs = pairs.filter(|(name, _)| is_credential(name)).map(|(_, value)| value);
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

/// What stands in the fields that the spec calls secret.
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
