//! Spreads the fields of a message over a path, a query and headers.

use std::borrow::Cow;

use http::header::AUTHORIZATION;
use http::{HeaderMap, HeaderName, HeaderValue, Method};
use serde::Serialize;
use serde_json::Value;

use crate::enums::EncryptionMode;
use crate::model::{Header, Object, Type, reshape};
use crate::{ApiVersion, EncodeError, Operation, percent};

pub(crate) fn url(base: &str, operation: Operation, version: ApiVersion) -> String {
    let base = base.trim_end_matches('/');
    match operation.model().path {
        Some(template) => format!("{base}{template}"),
        None => format!("{base}/b2api/{version}/{operation}"),
    }
}

/// Moves each field that the URL has a `{place}` for into it.
pub(crate) fn fill_path(url: &str, fields: &mut Value) -> String {
    let mut url = url.to_owned();
    if let Some(fields) = fields.as_object_mut() {
        fields.retain(|name, value| {
            let place = format!("{{{name}}}");
            let has_place = url.contains(&place);
            let text = percent::encode(value.as_str().unwrap_or_default());
            // Only the last place takes more than one segment.
            let slash = if url.ends_with(&place) { "/" } else { "%2F" };
            url = url.replace(&place, &text.replace('/', slash));
            !has_place
        });
    }
    url
}

/// `?` and the fields, or nothing if none is set.
pub(crate) fn query(fields: &Value) -> Result<String, EncodeError> {
    let mut query = String::new();
    for (name, value) in
        fields.as_object().into_iter().flatten().filter(|(_, value)| !value.is_null())
    {
        let text = as_text(value).ok_or_else(|| {
            EncodeError::new(format_args!("a query cannot hold `{name}`; use POST"))
        })?;
        // Some servers take `;` for a separator too.
        query += &format!(
            "{}{name}={}",
            if query.is_empty() { '?' } else { '&' },
            percent::encode(&text).replace(';', "%3B")
        );
    }
    Ok(query)
}

pub(crate) fn head(
    method: Method,
    url: &str,
    token: Option<&str>,
) -> Result<http::Request<Vec<u8>>, EncodeError> {
    let mut request = http::Request::new(Vec::new());
    *request.method_mut() = method;
    *request.uri_mut() =
        url.parse().map_err(|error| EncodeError::new(format_args!("bad URL: {error}")))?;
    if let Some(token) = token {
        request.headers_mut().insert(AUTHORIZATION, header_value("Authorization", token, true)?);
    }
    Ok(request)
}

/// Adds a header for each field that has one, and gives the other fields.
pub(crate) fn move_to_headers(
    message: &impl Serialize,
    shape: &Object,
    headers: &mut HeaderMap,
) -> Result<Value, EncodeError> {
    let mut fields = reshape::to_value(message, shape, ApiVersion::LATEST)?;
    for header in shape.headers {
        add_header(header, shape, &fields, headers)?;
    }
    for (name, value) in fields.as_object().into_iter().flatten() {
        let modes: Vec<_> = shape
            .headers
            .iter()
            .filter(|header| header.place().0 == name)
            .filter_map(|header| header.mode)
            .collect();
        if value["mode"]
            .as_str()
            .is_some_and(|mode| !modes.is_empty() && !modes.contains(&mode) && needs_headers(mode))
        {
            return Err(EncodeError::new(format_args!("no header can hold this mode of `{name}`")));
        }
    }
    if let Some(fields) = fields.as_object_mut() {
        fields.retain(|name, _| shape.headers.iter().all(|header| header.place().0 != name));
    }
    Ok(fields)
}

/// Dropping a mode that this release does not know would silently drop the encryption.
fn needs_headers(mode: &str) -> bool {
    !EncryptionMode::KNOWN.contains(&mode.into())
}

fn add_header(
    header: &Header,
    shape: &Object,
    fields: &Value,
    headers: &mut HeaderMap,
) -> Result<(), EncodeError> {
    let outer = &fields[header.place().0];
    let is_secret = matches!(shape.type_at(header.at), Some(Type::Named(named)) if named.secret);
    if let Some(mode) = header.mode.filter(|mode| outer["mode"] != *mode) {
        return match header.place() {
            // Dropping a key would store the content without the encryption that was asked for.
            (name, Some(key)) if is_secret && !outer[key].is_null() => {
                Err(EncodeError::new(format_args!("`{name}.{key}` needs the mode {mode}")))
            }
            _ => Ok(()),
        };
    }
    let mut add = |name: &str, value: &Value| {
        let Some(text) = as_text(value) else { return Ok(()) };
        let text = if header.percent_encoded { percent::encode(&text) } else { Cow::from(&*text) };
        let parsed = HeaderName::try_from(name)
            .map_err(|_| EncodeError::new(format_args!("{name:?} cannot be a header's name")))?;
        headers.insert(parsed, header_value(name, &text, is_secret)?);
        Ok(())
    };
    match (header.name.strip_suffix('*'), header.place().1) {
        (Some(start), _) => outer
            .as_object()
            .into_iter()
            .flatten()
            .try_for_each(|(key, value)| add(&format!("{start}{key}"), value)),
        (None, Some(inner))
            if outer[inner].is_null() && header.mode.is_some() && inner == "algorithm" =>
        {
            Err(EncodeError::new(format_args!(
                "`{}` has a mode but no algorithm",
                header.place().0
            )))
        }
        (None, Some(inner)) => add(header.name, &outer[inner]),
        (None, None) => add(header.name, outer),
    }
}

fn header_value(name: &str, text: &str, is_secret: bool) -> Result<HeaderValue, EncodeError> {
    let mut value = HeaderValue::from_bytes(text.as_bytes()).map_err(|_| {
        EncodeError::new(format_args!("the value of {name} has a control character"))
    })?;
    value.set_sensitive(is_secret);
    Ok(value)
}

fn as_text(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(text.into()),
        Value::Bool(_) | Value::Number(_) => Some(value.to_string().into()),
        Value::Null | Value::Array(_) | Value::Object(_) => None,
    }
}
