//! One exchange as an entry of a HAR file.

use std::time::{Duration, SystemTime};

use b2_protocol::har::{Call, FORMED, Redactor, same_form};
use b2_protocol::validate::Side;
use serde_json::Value as Json;

use super::{Exchange, Secrets};

pub(super) fn entry(exchange: &Exchange, took: Duration, secrets: &Secrets) -> Json {
    let Exchange { operation, request, response, .. } = exchange;
    let call = Call {
        operation: Some(*operation),
        started: SystemTime::now() - took,
        took,
        url: request.uri().to_string(),
        request,
        response: response.as_ref().map_err(|fault| secrets.line(&fault.to_string())),
        sizes: (request.body().len(), response.as_ref().map_or(0, |it| it.body().len())),
    };
    call.entry(secrets)
}

impl Redactor for Secrets {
    fn text(&self, bytes: &[u8]) -> String {
        // Room for each byte that is not UTF-8 to become a replacement character.
        self.redact_bytes(bytes, bytes.len() * char::REPLACEMENT_CHARACTER.len_utf8())
    }

    fn body(&self, _: Side, bytes: &[u8]) -> Option<String> {
        let text = Redactor::text(self, bytes);
        if FORMED.iter().any(|field| text.contains(field))
            && let (Ok(original), Ok(mut shown)) = (serde_json::from_slice(bytes), text.parse())
        {
            restore_forms(&original, &mut shown);
            return Some(shown.to_string());
        }
        Some(text)
    }
}

fn restore_forms(original: &Json, shown: &mut Json) {
    match shown {
        Json::Array(items) => {
            items.iter_mut().enumerate().for_each(|(at, item)| restore_forms(&original[at], item));
        }
        Json::Object(fields) => {
            for (name, value) in fields {
                match original[name].as_str() {
                    Some(secret) if FORMED.contains(&name.as_str()) => {
                        *value = same_form(secret).into();
                    }
                    _ => restore_forms(&original[name], value),
                }
            }
        }
        _ => {}
    }
}
