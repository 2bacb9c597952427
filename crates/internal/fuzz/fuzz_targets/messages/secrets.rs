//! Puts a known secret in every place that the spec marks as secret.

use b2_fuzz::output::SECRET;
use b2_protocol::http::header::AUTHORIZATION;
use b2_protocol::http::{HeaderMap, HeaderValue};
use b2_protocol::model::{Object, Type};
use serde_json::Value;

/// Whether the body had such a place, or a header other than `Authorization`.
pub(crate) fn plant(shape: &'static Object, headers: &mut HeaderMap, body: &mut Vec<u8>) -> bool {
    let mut is_planted = false;
    if let Ok(mut json) = serde_json::from_slice(body)
        && in_json(&mut json, Type::Object(shape))
    {
        (*body, is_planted) = (json.to_string().into_bytes(), true);
    }
    for header in shape.headers.iter().filter(|it| shape.type_at(it.at).is_some_and(is_secret)) {
        if headers.contains_key(header.lower_case) {
            headers.insert(header.lower_case, HeaderValue::from_static(SECRET));
            is_planted = true;
        }
    }
    headers.insert(AUTHORIZATION, HeaderValue::from_static(SECRET));
    is_planted
}

fn in_json(json: &mut Value, ty: Type) -> bool {
    match json {
        Value::String(text) if is_secret(ty) => {
            text.insert_str(0, SECRET);
            true
        }
        Value::Array(items) => {
            items.iter_mut().map(|it| in_json(it, ty)).filter(|it| *it).count() > 0
        }
        Value::Object(members) => {
            let planted = members.iter_mut().filter_map(|(name, value)| {
                in_json(value, ty.object()?.field(name)?.ty).then_some(())
            });
            planted.count() > 0
        }
        _ => false,
    }
}

fn is_secret(ty: Type) -> bool {
    matches!(ty, Type::Named(named) if named.secret)
}
