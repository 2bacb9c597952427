//! Types, and the tables of fields that operations have too.

use super::constraints;
use super::markdown::{Page, code, value, versions};
use crate::spec::syntax::{Check, Field, NamedType, Object};
use crate::spec::{Spec, TypeRef};

pub(super) fn page(spec: &Spec) -> Page {
    let mut page = Page::new("Types");
    page.block("What requests and responses are made of. A response can have more fields and more enum values than these.");
    for (name, object) in spec.all(|file| &file.objects).filter(|(_, object)| !object.generic) {
        page.block(format_args!("## {name}\n\n{}", object.doc));
        fields(&mut page, spec, object);
    }
    for (name, known) in spec.all(|file| &file.enums) {
        page.block(format_args!("## {name}\n\n{}", known.doc));
        let rows = known.values.iter().map(|(text, value)| [code(text), value.doc().to_owned()]);
        page.table(["Value", "Meaning"], rows);
    }
    for (name, ty) in spec.all(|file| &file.types) {
        page.block(format_args!("## {name}\n\n{} On the wire: {}.", ty.doc, link(&ty.base)));
        named(&mut page, spec, ty);
    }
    page
}

fn named(page: &mut Page, spec: &Spec, ty: &NamedType) {
    let mut subjects = vec![("It".to_owned(), &ty.checks), ("Each key".to_owned(), &ty.keys)];
    subjects.extend(ty.entries.iter().map(|(key, entry)| (code(key), &entry.checks)));
    let rows = subjects.iter().flat_map(|(subject, checks)| {
        checks.iter().map(|check| [subject.clone(), constraints::check(spec, check)])
    });
    page.table(["What", "Has to be"], rows);
}

pub(super) fn fields(page: &mut Page, spec: &Spec, object: &Object) {
    let rows = object.fields.iter().map(|(name, field)| {
        let or_null = if field.is_nullable() { " or null" } else { "" };
        let meaning = format!("{} {}", field.described(), notes(spec, field).join(" "));
        [code(name), link(&field.ty) + or_null, meaning]
    });
    page.table(["Field", "Type", "Meaning"], rows);

    let rows = object.headers.iter().map(|(name, header)| {
        let encoding = if header.percent_encoded { ", percent-encoded" } else { "" };
        [code(name), code(header.at.trim_start_matches('/').replace('/', ".")) + encoding]
    });
    page.table(["Header", "Carries"], rows);
    page.table(["When", "Then", "Rule"], object.invariants.iter().map(constraints::invariant));
    limits(spec, &object.checks).into_iter().for_each(|limits| page.block(limits));
}

fn notes(spec: &Spec, field: &Field) -> Vec<String> {
    let default = field.default.as_ref().and_then(|default| spec.resolve(default));
    let notes = [
        default.map(|default| format!("Default: {}.", value(&default))),
        field.omitted.then(|| "Can be absent.".to_owned()),
        field.versions.as_ref().map(|only| format!("Only on {}.", versions(only))),
        field
            .optional_on
            .as_ref()
            .filter(|lax| !lax.is_empty())
            .map(|lax| format!("Optional on {}.", versions(lax))),
        field.since.as_ref().map(|date| format!("Since {date}.")),
        limits(spec, &field.checks),
    ];
    notes.into_iter().flatten().collect()
}

fn limits(spec: &Spec, checks: &[Check]) -> Option<String> {
    let words: Vec<_> = checks.iter().map(|check| constraints::check(spec, check)).collect();
    (!words.is_empty()).then(|| format!("Limits: {}.", words.join("; ")))
}

pub(super) fn link(ty: &str) -> String {
    match TypeRef::parse(ty) {
        TypeRef::Text => "string".to_owned(),
        TypeRef::Bool => "boolean".to_owned(),
        TypeRef::U32 | TypeRef::U64 => "integer".to_owned(),
        TypeRef::Map => "object of strings".to_owned(),
        TypeRef::Parameter => "any".to_owned(),
        TypeRef::List(item) => format!("list of {}", link(item)),
        TypeRef::Instance { generic, argument } => link(&format!("{generic}{argument}")),
        TypeRef::Defined(name) => format!("[{name}](types.md#{})", name.to_lowercase()),
    }
}
