//! What a later B2 could add to a response, without a new API version.

use b2_protocol::limits;
use b2_protocol::model::{Object, OperationModel, Type};
use serde_json::{Map, Value, json};

const NEW: &str = "somethingNew";

pub(super) fn add_fields(json: &mut Value, shape: &Object) -> Option<()> {
    each_object(json, shape, &|members, _| {
        members.insert(NEW.to_owned(), json!({"list": [1, "two", null], "share": -0.5}));
    });
    Some(())
}

/// Nothing that was there changes, so a client that passes over the unknown does as before.
pub(super) fn add_values(
    json: &mut Value,
    model: &OperationModel,
    size: Option<u64>,
) -> Option<()> {
    each_object(json, model.response, &|members, shape| {
        for field in shape.fields {
            match (field.ty.base(), members.get_mut(field.name)) {
                (Type::List(Type::Enum(_)), Some(Value::Array(values))) => values.push(NEW.into()),
                (Type::Enum(_), None) if field.omitted => {
                    drop(members.insert(field.name.to_owned(), NEW.into()))
                }
                _ => {}
            }
        }
    });
    add_entry(json, model, size).or(Some(()))
}

/// No name is added, so a client that takes every entry for a file does as before.
pub(super) fn change_action(page: &mut Value, model: &OperationModel) -> Option<()> {
    let entries = page[model.paging.as_ref()?.items].as_array_mut()?;
    entries.iter_mut().rfind(|entry| entry["action"] == "upload")?["action"] = NEW.into();
    Some(())
}

/// Only at the end of a listing, and if the page has room.
pub(super) fn add_entry(page: &mut Value, model: &OperationModel, size: Option<u64>) -> Option<()> {
    let paging = model.paging.as_ref().filter(|paging| paging.delimiter.is_some())?;
    let is_last = paging.cursors.iter().all(|(_, next)| page[next].is_null());
    let size = size.filter(|size| *size > 0).unwrap_or(limits::DEFAULT_PAGE_ENTRIES);
    let entries =
        page[paging.items].as_array_mut().filter(|it| is_last && (it.len() as u64) < size)?;
    let mut entry = entries.iter().rfind(|entry| entry["action"] != "folder")?.clone();
    let (last, name) = entries.last().and_then(|last| Some((last, last["fileName"].as_str()?)))?;
    // It has to come after the last folder, and not to lie in it.
    let name = if last["action"] == "folder" { name.strip_suffix('/')? } else { name };
    entry["fileName"] = format!("{name}~{NEW}").into();
    entry["fileId"] = format!("{}~{NEW}", entry["fileId"].as_str()?).into();
    entry["action"] = NEW.into();
    entries.push(entry);
    Some(())
}

/// Maps such as `fileInfo` are the user's, and are no objects of the spec.
fn each_object(json: &mut Value, shape: &Object, visit: &dyn Fn(&mut Map<String, Value>, &Object)) {
    match json {
        Value::Array(items) => items.iter_mut().for_each(|item| each_object(item, shape, visit)),
        Value::Object(members) => {
            for field in shape.fields {
                if let Some((inner, value)) = field.ty.object().zip(members.get_mut(field.name)) {
                    each_object(value, inner, visit);
                }
            }
            visit(members, shape);
        }
        _ => {}
    }
}
