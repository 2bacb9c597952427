//! One export, shared by all tests.

use std::collections::BTreeMap;
use std::fs;
use std::sync::LazyLock;

use b2_protocol::ApiVersion;
use jsonschema::Validator;
use serde_json::Value;

pub(crate) static FILES: LazyLock<BTreeMap<String, Value>> = LazyLock::new(|| {
    let folder = tempfile::tempdir().unwrap();
    let paths = b2_schema::export(&folder).unwrap();
    let read = |path: &std::path::PathBuf| {
        let name = path.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/");
        (name, serde_json::from_slice(&fs::read(path).unwrap()).unwrap())
    };
    paths.iter().map(read).collect()
});

pub(crate) fn file(name: &str) -> &'static Value {
    FILES.get(name).unwrap_or_else(|| panic!("{name} was not exported"))
}

pub(crate) fn document(version: ApiVersion) -> &'static Value {
    file(&format!("{version}/openapi.json"))
}

pub(crate) fn compile(schema: &Value) -> Validator {
    jsonschema::draft202012::new(schema).unwrap()
}

/// A schema of an OpenAPI document, with the components that it can refer to.
pub(crate) fn with_components(schema: &Value, version: ApiVersion) -> Value {
    serde_json::json!({ "allOf": [schema], "components": document(version)["components"] })
}

/// The values of a list or a map; none for anything else.
pub(crate) fn children(value: &Value) -> impl Iterator<Item = &Value> {
    value
        .as_array()
        .into_iter()
        .flatten()
        .chain(value.as_object().into_iter().flat_map(|it| it.values()))
}

/// Each form of each operation, with its method.
pub(crate) fn forms(version: ApiVersion) -> impl Iterator<Item = (&'static str, &'static Value)> {
    let items = children(&document(version)["paths"]).flat_map(|item| item.as_object().unwrap());
    items.filter(|(key, _)| *key != "servers").map(|(method, form)| (method.as_str(), form))
}
