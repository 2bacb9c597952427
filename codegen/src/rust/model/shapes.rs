//! The tables of types and objects.

use serde_json::Value;

use super::checks::{check, invariant};
use crate::rust::words::{
    Literal, calls, chain, constant, date, enclosed, quoted, rule, slice, some_of, versions,
};
use crate::spec::syntax::{Enum, Field, Header, MapEntry, NamedType, Object, RustForm};
use crate::spec::{Definition, Spec, TypeRef};

pub(super) fn table_name(name: &str) -> String {
    format!("&{}", constant(name))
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
    let reserved = ty.reserved.as_ref().map(|it| format!("({:?}, {})", it.prefix, rule(&it.rule)));
    let value = described("Named", name, &ty.doc)
        .set("base", type_ref(spec, &ty.base))
        .maybe("secret", (ty.rust == Some(RustForm::Secret)).then(|| "true".to_owned()))
        .list("checks", ty.checks.iter().map(|it| check(spec, it)))
        .list("keys", ty.keys.iter().map(|it| check(spec, it)))
        .some("reserved", reserved)
        .list("entries", ty.entries.iter().map(|(key, it)| entry(key, it)))
        .finish();
    format!("pub static {}: Named = {value};\n\n", constant(name))
}

pub(super) fn enumeration(name: &str, values: &Enum) -> String {
    let pairs =
        values.values.iter().map(|(text, it)| format!("({}, {:?})", quoted(text), it.doc()));
    let value = described("Enum", name, &values.doc)
        .list("values", pairs)
        .set("unknown", rule(values.unknown.as_deref().unwrap_or("request.enum-value")))
        .finish_whole();
    format!("pub static {}: Enum = {value};\n\n", constant(name))
}

pub(super) fn object(spec: &Spec, name: &str, doc: &str, object: &Object) -> String {
    let forbidden = object.forbidden_headers.as_ref().map(|it| {
        format!("({}, {})", rule(&it.rule), slice(it.names.iter().map(|name| quoted(name))))
    });
    let has_views =
        spec.all(|file| &file.objects).any(|(_, it)| it.view_of.as_deref() == Some(name));
    let root_name = object.view_of.as_deref().or(has_views.then_some(name)).unwrap_or_default();
    let root = spec.object(root_name);
    let fields =
        object.fields.iter().map(|(name, it)| match root.and_then(|root| root.fields.get(name)) {
            Some(shared) => {
                let (mut own, shared) = (settings(spec, it), settings(spec, shared));
                own.retain(|setting| !shared.contains(setting));
                chain(&field_name(root_name, name), &own)
            }
            None => field(spec, name, it),
        });
    // A view's invariants start with those of its root.
    let shared = root.map_or(0, |root| root.invariants.len());
    let invariants = (0..shared).map(|index| invariant_name(root_name, index));
    let own_invariants = object.invariants[shared..].iter().map(|it| invariant(spec, object, it));
    let value = described("Object", name, doc)
        .some("rule", object.rule.as_deref().map(rule))
        .some("view_of", object.view_of.as_deref().map(table_name))
        .list("fields", fields)
        .list("checks", object.checks.iter().map(|it| check(spec, it)))
        .list("invariants", invariants.chain(own_invariants))
        .list("headers", object.headers.iter().map(|(name, it)| header(name, it)))
        .some("forbidden_headers", forbidden)
        .finish();
    let parts = if has_views { parts(spec, name, object) } else { String::new() };
    format!("{parts}pub static {}: Object = {value};\n\n", constant(name))
}

/// The fields and invariants that an object shares with its views.
fn parts(spec: &Spec, owner: &str, object: &Object) -> String {
    let fields = object
        .fields
        .iter()
        .map(|(name, it)| (field_name(owner, name), "Field", field(spec, name, it)));
    let invariants = object.invariants.iter().enumerate().map(|(index, it)| {
        (invariant_name(owner, index), "Invariant", invariant(spec, object, it))
    });
    let parts = fields.chain(invariants);
    parts.map(|(name, ty, value)| format!("static {name}: {ty} = {value};\n\n")).collect()
}

fn field_name(owner: &str, field: &str) -> String {
    constant(&format!("{field} of {owner}"))
}

fn invariant_name(owner: &str, index: usize) -> String {
    constant(&format!("invariant {} of {owner}", index + 1))
}

fn field(spec: &Spec, name: &str, field: &Field) -> String {
    chain(&format!("Field::new({name:?}, {})", type_ref(spec, &field.ty)), &settings(spec, field))
}

fn settings(spec: &Spec, field: &Field) -> Vec<String> {
    let json = |value: &Option<Value>| Some(quoted(&spec.resolve(value.as_ref()?)?.to_string()));
    let only = |numbers: &Option<Vec<u8>>| numbers.as_deref().map(|only| versions(Some(only)));
    calls([
        ("doc", Some(quoted(&field.described()))),
        ("nullable", field.is_nullable().then(String::new)),
        ("omitted", field.omitted.then(String::new)),
        ("unchecked", field.unchecked.then(String::new)),
        ("wire_only", spec.is_wire_only(field).then(String::new)),
        ("versions", only(&field.versions)),
        ("optional_on", only(&field.optional_on)),
        ("since", field.since.as_deref().map(date)),
        ("required_from", field.required_from.as_deref().or(field.since.as_deref()).map(date)),
        ("mirrors", field.mirrors.as_deref().map(quoted)),
        ("constant", json(&field.constant)),
        ("fallback", json(&field.fallback)),
        ("default", json(&field.default)),
        ("missing", field.missing.as_deref().map(rule)),
        ("needs", field.needs.as_deref().map(quoted)),
        ("needs_with", field.needs_with.as_deref().map(quoted)),
        ("checks", some_of(field.checks.iter().map(|it| check(spec, it)))),
    ])
}

fn header(name: &str, header: &Header) -> String {
    let settings = calls([
        ("percent_encoded", header.percent_encoded.then(String::new)),
        ("mode", header.mode.as_deref().map(quoted)),
    ]);
    let arguments = [name, &name.to_ascii_lowercase(), &header.at].map(quoted);
    chain(&enclosed("Header::new(", arguments, ")"), &settings)
}
