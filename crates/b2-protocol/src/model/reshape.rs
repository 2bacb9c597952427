//! Converts JSON between the shape of the Rust types and that of one API version.

use serde::Serialize;
use serde_json::{Map, Value};

use super::shape::{Field, Object};
use crate::{ApiVersion, EncodeError};

pub(crate) fn changes_decoding(shape: &Object, version: ApiVersion) -> bool {
    any_field(shape, &|field| match field.fallback {
        Some(_) => version == ApiVersion::V1 || !field.exists_on(version),
        None => field.wire_only && field.constant.is_none() && field.exists_on(version),
    })
}

fn any_field(shape: &Object, wanted: &dyn Fn(&Field) -> bool) -> bool {
    let within = |field: &Field| {
        !field.wire_only && field.ty.object().is_some_and(|inner| any_field(inner, wanted))
    };
    shape.fields.iter().any(|field| wanted(field) || within(field))
}

pub(crate) fn to_value(
    message: &impl Serialize,
    shape: &Object,
    version: ApiVersion,
) -> Result<Value, EncodeError> {
    let mut value = serde_json::to_value(message).map_err(EncodeError::new)?;
    to_version(&mut value, shape, version)?;
    Ok(value)
}

fn to_version(value: &mut Value, shape: &Object, version: ApiVersion) -> Result<(), EncodeError> {
    if let Value::Array(items) = value {
        return items.iter_mut().try_for_each(|item| to_version(item, shape, version));
    }
    if !value.is_object() {
        return Ok(());
    }
    let added = wire_only_fields(value, shape, version)?;
    let Value::Object(members) = value else { return Ok(()) };
    for field in shape.fields.iter().filter(|field| !field.wire_only) {
        if !field.exists_on(version) {
            members.remove(field.name);
        } else if let (Some(inner), Some(value)) = (field.ty.object(), members.get_mut(field.name))
        {
            to_version(value, inner, version)?;
        }
    }
    members.extend(added);
    Ok(())
}

fn wire_only_fields(
    source: &Value,
    shape: &Object,
    version: ApiVersion,
) -> Result<Map<String, Value>, EncodeError> {
    let mut fields = Map::new();
    for field in shape.fields.iter().filter(|field| field.wire_only && field.exists_on(version)) {
        let value = match (field.mirrors, field.constant, field.ty.object()) {
            (Some(pointer), ..) => mirrored(source, pointer, version)?,
            (_, Some(constant), _) => literal(constant),
            (.., Some(inner)) => wire_only_fields(source, inner, version)?.into(),
            _ => Value::Null,
        };
        if field.nullable || !value.is_null() {
            fields.insert(field.name.to_owned(), value);
        }
    }
    Ok(fields)
}

/// Taking the first of several buckets, or none of an empty list, would change what a key may reach.
fn mirrored(source: &Value, pointer: &str, version: ApiVersion) -> Result<Value, EncodeError> {
    if let Some((list, _)) = pointer.split_once("/0")
        && source.pointer(list).and_then(Value::as_array).is_some_and(|items| items.len() != 1)
    {
        let name = list.rsplit('/').next().unwrap_or(list);
        return Err(EncodeError::new(format_args!(
            "on {version}, `{name}` can have only one entry"
        )));
    }
    Ok(source.pointer(pointer).cloned().unwrap_or_default())
}

pub(crate) fn from_version(value: &mut Value, shape: &Object, version: ApiVersion) {
    if let Value::Array(items) = value {
        return items.iter_mut().for_each(|item| from_version(item, shape, version));
    }
    let mut moves = Vec::new();
    collect_moves(value, shape, version, &mut moves);
    for (pointer, moved) in moves {
        fill(value, pointer, moved);
    }
    let Value::Object(members) = value else { return };
    for field in shape.fields.iter().filter(|field| !field.wire_only) {
        if let Some(fallback) =
            field.fallback.filter(|_| members.get(field.name).is_none_or(Value::is_null))
        {
            members.insert(field.name.to_owned(), literal(fallback));
        }
        if let (Some(inner), Some(value)) = (field.ty.object(), members.get_mut(field.name)) {
            from_version(value, inner, version);
        }
    }
}

fn collect_moves(
    source: &Value,
    shape: &Object,
    version: ApiVersion,
    moves: &mut Vec<(&'static str, Value)>,
) {
    for field in shape.fields.iter().filter(|field| field.wire_only && field.exists_on(version)) {
        match (field.mirrors, field.ty.object(), &source[field.name]) {
            (.., Value::Null) => {}
            (Some(pointer), _, value) => moves.push((pointer, value.clone())),
            (None, Some(inner), value) => collect_moves(value, inner, version, moves),
            (None, None, _) => {}
        }
    }
}

/// Sets the value at a pointer, making what leads there, unless something else is there already.
fn fill(mut target: &mut Value, pointer: &str, value: Value) {
    for step in pointer.split('/').skip(1) {
        if target.is_null() {
            *target = if step == "0" { vec![Value::Null].into() } else { Map::new().into() };
        }
        target = match target {
            Value::Object(members) => members.entry(step).or_insert(Value::Null),
            Value::Array(items) if step == "0" && !items.is_empty() => &mut items[0],
            _ => return,
        };
    }
    if target.is_null() {
        *target = value;
    }
}

fn literal(json: &str) -> Value {
    serde_json::from_str(json).unwrap_or_default()
}
