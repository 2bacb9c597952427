//! Writes out the spec's shorthands: implied rules, shared fields, views and generic objects.

use super::place::{Entries, Mistakes, Name};
use super::query::Spec;
use super::syntax::{EvidenceKind, Field, FieldChange, Object, OneOrMore, Operation, Rule};
use super::type_ref::TypeRef;

/// Gives each operation its two standing rules, and each rule its file's scope.
pub(super) fn rules(spec: &mut Spec) {
    for file in &mut spec.files {
        if let Some(operation) = &file.operation {
            file.defaults.operations = vec![operation.name.clone()];
            file.defaults.versions.clone_from(&operation.versions);
            let unwritten: Vec<_> =
                standing_rules(operation).filter(|(id, _)| file.rules.get(id).is_none()).collect();
            file.rules.0.splice(..0, unwritten);
        }
        for (_, rule) in &mut file.rules.0 {
            if rule.operations.is_empty() {
                rule.operations.clone_from(&file.defaults.operations);
            }
            rule.versions = rule.versions.take().or_else(|| file.defaults.versions.clone());
            rule.for_clients |= file.defaults.for_clients;
        }
    }
}

fn standing_rules(operation: &Operation) -> impl Iterator<Item = (Name, Rule)> {
    let rule = |name: &str, statement: String, refusal: &[&str]| {
        let rule = Rule {
            must: Some(statement),
            evidence: [(EvidenceKind::Documented, OneOrMore::One("page".to_owned()))].into(),
            refusal: refusal.iter().map(|answer| operation.name.beside(*answer)).collect(),
            ..Rule::default()
        };
        (operation.name.beside(operation.rule_id(name)), rule)
    };
    let echoed: Vec<_> = operation.echo.iter().map(|field| format!("`{field}`")).collect();
    let echo = match echoed.as_slice() {
        [] => String::new(),
        fields => format!(" It repeats the request's {}.", fields.join(" and ")),
    };
    let shape = format!(
        "A valid call of `{}` succeeds, and its response has the fields of its API version, each of its own type.{echo}",
        operation.name
    );
    let capability = operation.capability.as_ref().map(|capability| {
        rule(
            "capability",
            format!("`{}` needs `{capability}`, and that is enough.", operation.name),
            &["401 unauthorized"],
        )
    });
    std::iter::once(rule("response", shape, &[])).chain(capability)
}

pub(super) fn objects(spec: &mut Spec, mistakes: &mut Mistakes) {
    let field_sets: Vec<_> = spec.all(|file| &file.field_sets).cloned().collect();
    let header_sets: Vec<_> = spec.all(|file| &file.header_sets).cloned().collect();
    for file in &mut spec.files {
        let messages = file
            .operation
            .iter_mut()
            .flat_map(|operation| [&mut operation.request, &mut operation.response]);
        for object in file.objects.0.iter_mut().map(|(_, object)| object).chain(messages) {
            object.fields.0.extend(members(&object.field_sets, &field_sets));
            object.headers.0.splice(..0, members(&object.header_sets, &header_sets));
        }
        views(&file.path, &mut file.objects.0, mistakes);
    }
    instances(spec);
}

fn members<T: Clone>(names: &[Name], sets: &[(Name, Entries<T>)]) -> Vec<(Name, T)> {
    let named = names.iter().filter_map(|name| sets.iter().find(|(id, _)| id.text == name.text));
    named.flat_map(|(_, set)| set.iter().cloned()).collect()
}

/// Gives each view all of its base's fields and invariants. `view_of` ends up naming the root.
fn views(path: &str, objects: &mut [(Name, Object)], mistakes: &mut Mistakes) {
    for index in 0..objects.len() {
        let (earlier, [(_, view), ..]) = objects.split_at_mut(index) else { continue };
        let Some(name) = view.view_of.clone() else { continue };
        let Some((_, base)) = earlier.iter().find(|(base, _)| base.text == name.text) else {
            mistakes.add(
                path,
                name.line,
                format_args!("`{name}` is not an object further up in this file"),
            );
            continue;
        };
        view.fields.0.splice(..0, base.fields.iter().cloned());
        view.invariants.splice(..0, base.invariants.iter().cloned());
        view.rule = view.rule.take().or_else(|| base.rule.clone());
        view.view_of = base.view_of.clone().or(Some(name));
        for (name, change) in view.changes.iter() {
            match view.fields.0.iter_mut().find(|(field, _)| field.text == name.text) {
                Some((_, field)) => apply(change.clone(), field),
                None => mistakes.add(path, name.line, format_args!("unknown field `{name}`")),
            }
        }
    }
}

fn apply(change: FieldChange, field: &mut Field) {
    field.versions = change.versions.or(field.versions.take());
    field.optional_on = change.optional_on.or(field.optional_on.take());
    field.since = change.since.or(field.since.take());
    field.fallback = change.fallback.or(field.fallback.take());
    field.omitted |= change.omitted;
    if change.nullable && !field.is_nullable() {
        field.ty.text.push('?');
    }
}

/// Adds an object `GuardedRetention` for each `Guarded<Retention>`. Rust needs only the generic one.
fn instances(spec: &mut Spec) {
    let used: Vec<String> = spec.fields().map(|field| field.ty.text.clone()).collect();
    for ty in &used {
        let TypeRef::Instance { generic, argument } = TypeRef::parse(ty) else { continue };
        let instance_name = format!("{generic}{argument}");
        for file in spec.files.iter_mut().filter(|file| file.objects.get(&instance_name).is_none())
        {
            let Some((name, template)) = file.objects.iter().find(|(name, _)| name.text == generic)
            else {
                continue;
            };
            let mut instance = Object { generic: false, wire_only: true, ..template.clone() };
            instance.instance_for = Some(argument.to_owned());
            for (_, field) in &mut instance.fields.0 {
                if matches!(TypeRef::parse(&field.ty), TypeRef::Parameter) {
                    field.ty.text = field.ty.replacen('T', argument, 1);
                }
            }
            let name = name.beside(&instance_name);
            file.objects.0.push((name, instance));
        }
    }
}
