//! The tables of types and objects.

use serde_json::Value;

use super::checks::{check, invariant};
use crate::rust::words::{Literal, constant, date, quoted, rule, slice, versions};
use crate::spec::syntax::{Enum, Field, Header, MapEntry, NamedType, Object, RustForm};
use crate::spec::{Definition, Spec, TypeRef};

pub(super) fn table_name(name: &str) -> String {
    format!("&crate::model::{}", constant(name))
}

fn type_ref(spec: &Spec, ty: &str) -> String {
    match TypeRef::parse(ty) {
        TypeRef::Text | TypeRef::Parameter => "Type::Text".to_owned(),
        TypeRef::Bool => "Type::Bool".to_owned(),
        TypeRef::U32 => "Type::INT32".to_owned(),
        TypeRef::U64 => "Type::INT64".to_owned(),
        TypeRef::Map => "Type::Map".to_owned(),
        TypeRef::List(item) => format!("Type::List(&{})", type_ref(spec, item)),
        TypeRef::Instance { generic, argument } => type_ref(spec, &format!("{generic}{argument}")),
        TypeRef::Defined(name) => match spec.definition(name) {
            Some(Definition::Named(_)) => format!("Type::Named({})", table_name(name)),
            Some(Definition::Enum(_)) => format!("Type::Enum({})", table_name(name)),
            _ => format!("Type::Object({})", table_name(name)),
        },
    }
}

fn described(ty: &'static str, name: &str, doc: &str) -> Literal {
    Literal::of(ty).set("name", quoted(name)).set("doc", quoted(doc))
}

pub(super) fn named(spec: &Spec, name: &str, ty: &NamedType) -> String {
    let entry = |key: &str, entry: &MapEntry| {
        Literal::of("MapEntry")
            .set("key", quoted(key))
            .set("header", format!("{:?}", entry.header))
            .set("checks", slice(entry.checks.iter().map(|it| check(spec, it))))
            .finish_whole()
    };
    let value = described("Named", name, &ty.doc)
        .set("base", type_ref(spec, &ty.base))
        .flag("secret", ty.rust == Some(RustForm::Secret))
        .list("checks", ty.checks.iter().map(|it| check(spec, it)))
        .list("keys", ty.keys.iter().map(|it| check(spec, it)))
        .some(
            "reserved",
            ty.reserved.as_ref().map(|it| format!("({:?}, {})", it.prefix, rule(&it.rule))),
        )
        .list("entries", ty.entries.iter().map(|(key, it)| entry(key, it)))
        .finish();
    format!("pub static {}: Named = {value};\n\n", constant(name))
}

pub(super) fn enumeration(name: &str, values: &Enum) -> String {
    let value = described("Enum", name, &values.doc)
        .list(
            "values",
            values
                .values
                .iter()
                .map(|(text, value)| format!("({}, {:?})", quoted(text), value.doc())),
        )
        .set("unknown", rule(values.unknown.as_deref().unwrap_or("request.enum-value")))
        .finish_whole();
    format!("pub static {}: Enum = {value};\n\n", constant(name))
}

pub(super) fn object(spec: &Spec, name: &str, doc: &str, object: &Object) -> String {
    let forbidden = object.forbidden_headers.as_ref();
    let value = described("Object", name, doc)
        .some("rule", object.rule.as_deref().map(rule))
        .some("view_of", object.view_of.as_deref().map(table_name))
        .list("fields", object.fields.iter().map(|(name, it)| field(spec, name, it)))
        .list("checks", object.checks.iter().map(|it| check(spec, it)))
        .list("invariants", object.invariants.iter().map(|it| invariant(spec, object, it)))
        .list("headers", object.headers.iter().map(|(name, it)| header(name, it)))
        .some(
            "forbidden_headers",
            forbidden.map(|it| {
                format!("({}, {})", rule(&it.rule), slice(it.names.iter().map(|name| quoted(name))))
            }),
        )
        .finish();
    format!("pub static {}: Object = {value};\n\n", constant(name))
}

fn field(spec: &Spec, name: &str, field: &Field) -> String {
    let json = |value: &Option<Value>| Some(quoted(&spec.resolve(value.as_ref()?)?.to_string()));
    described("Field", name, &field.doc)
        .set("ty", type_ref(spec, &field.ty))
        .flag("nullable", field.is_nullable())
        .flag("omitted", field.omitted)
        .flag("unchecked", field.unchecked)
        .flag("wire_only", spec.is_wire_only(field))
        .maybe("versions", field.versions.as_deref().map(versions))
        .maybe("optional_on", field.optional_on.as_deref().map(versions))
        .some("since", field.since.as_deref().map(date))
        .some("required_from", field.required_from.as_deref().or(field.since.as_deref()).map(date))
        .some("mirrors", field.mirrors.as_deref().map(quoted))
        .some("constant", json(&field.constant))
        .some("fallback", json(&field.fallback))
        .some("default", json(&field.default))
        .some("missing", field.missing.as_deref().map(rule))
        .list("checks", field.checks.iter().map(|it| check(spec, it)))
        .finish()
}

fn header(name: &str, header: &Header) -> String {
    Literal::of("Header")
        .set("name", quoted(name))
        .set("lower_case", quoted(&name.to_ascii_lowercase()))
        .set("at", quoted(&header.at))
        .flag("percent_encoded", header.percent_encoded)
        .some("mode", header.mode.as_deref().map(quoted))
        .finish()
}
