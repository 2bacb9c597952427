//! Between Rust values and what goes over the wire.
//!
//! Every message is treated as one JSON object. [`lift`] makes that object from a path, a query and
//! headers, [`lower`] does the reverse, and [`reshape`] converts it between API versions.

mod fields;
pub(crate) mod json;
pub(crate) mod lift;
pub(crate) mod lower;
pub(crate) mod parse;
mod quick;
pub(crate) mod split;

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::model::{Object, reshape};
use crate::{ApiVersion, DecodeError, EncodeError, Operation};
pub(crate) use fields::{long_list, null_as_default};
use lift::Lifted;
use quick::Plan;

pub(crate) fn to_json(
    message: &impl Serialize,
    shape: &Object,
    version: ApiVersion,
) -> Result<Vec<u8>, EncodeError> {
    if let Some(json) = Plan::of(shape, version).and_then(|plan| quick::write(message, &plan)) {
        return Ok(json);
    }
    serde_json::to_vec(&reshape::to_value(message, shape, version)?).map_err(EncodeError::new)
}

pub(crate) fn from_json<T: DeserializeOwned>(
    body: &[u8],
    shape: &Object,
    version: ApiVersion,
) -> Result<T, DecodeError> {
    // One check of the whole body is much faster than one for each string.
    let text = str::from_utf8(body).map_err(|error| DecodeError::new("", error.to_string()))?;
    // serde would also take a list for a struct, and fill the fields in order.
    if !text.trim_start().starts_with('{') {
        return Err(DecodeError::new("", "expected a JSON object"));
    }
    let plan = Plan::of(shape, version);
    if let Some(message) = plan.and_then(|plan| quick::read(text, &plan, PhantomData)) {
        return Ok(message);
    }
    if reshape::changes_decoding(shape, version) {
        return from_value(from_text(text)?, shape, version);
    }
    from_text(text)
}

/// Keeping track of the path is slow, so only a second attempt does it.
fn from_text<T: DeserializeOwned>(text: &str) -> Result<T, DecodeError> {
    let mut json = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut json)
        .map_err(|error| DecodeError::from_serde(&error.path().to_string(), error.inner()))?;
    json.end().map(|()| value).map_err(|error| DecodeError::from_serde("", &error))
}

fn from_value<T: DeserializeOwned>(
    mut value: Value,
    shape: &Object,
    version: ApiVersion,
) -> Result<T, DecodeError> {
    reshape::from_version(&mut value, shape, version);
    serde_path_to_error::deserialize(value)
        .map_err(|error| DecodeError::from_serde(&error.path().to_string(), error.inner()))
}

pub(crate) fn from_request<T: DeserializeOwned, B>(
    operation: Operation,
    version: ApiVersion,
    request: &http::Request<B>,
    body: &[u8],
) -> Result<T, DecodeError> {
    from_lifted(lift::request(operation, request, body), operation.model().request, version)
}

pub(crate) fn parameters<B>(
    operation: Operation,
    request: &http::Request<B>,
    body: &[u8],
) -> Value {
    json::Json::Object(lift::request(operation, request, body).fields).into()
}

pub(crate) fn from_lifted<T: DeserializeOwned>(
    lifted: Lifted<'_>,
    shape: &Object,
    version: ApiVersion,
) -> Result<T, DecodeError> {
    if let Some(flaw) = lifted.flaws.into_iter().find(|flaw| flaw.is_fatal) {
        return Err(DecodeError::new(flaw.location.to_string(), flaw.message));
    }
    from_value(json::Json::Object(lifted.fields).into(), shape, version).map_err(|error| {
        match lift::header_at(shape, &format!("/{}", error.path().replace('.', "/"))) {
            Some(header) => error.at(&header),
            None => error,
        }
    })
}
