//! Finds the mistakes that a well-formed spec can still have.

mod references;
mod rules;

use std::collections::HashMap;

use super::place::Mistakes;
use super::syntax::{Check, Field, File, Object, Operation};
use super::{Definition, Entries, Name, Spec, TypeRef, ymd};

/// What `paging.rules` can have a rule for.
const PAGING_CHECKS: &[&str] = &[
    "page_size",
    "default_size",
    "order",
    "unique",
    "newest_first",
    "oldest_first",
    "start",
    "cursor",
    "prefix",
    "delimiter",
];

pub(super) fn as_written(spec: &Spec, mistakes: &mut Mistakes) {
    fn names<T>(entries: &Entries<T>) -> Vec<&Name> {
        entries.iter().map(|(name, _)| name).collect()
    }
    unique(spec, mistakes, "rule id", |file| names(&file.rules));
    unique(spec, mistakes, "error code", |file| names(&file.errors));
    unique(spec, mistakes, "source", |file| names(&file.sources));
    unique(spec, mistakes, "operation", |file| {
        file.operation.iter().map(|operation| &operation.name).collect()
    });
    unique(spec, mistakes, "type", |file| {
        [names(&file.types), names(&file.enums), names(&file.objects)].concat()
    });
    for file in &spec.files {
        Checker { spec, file, mistakes }.definitions();
    }
}

/// Fields can be named only once every object has all of its own.
pub(super) fn field_references(spec: &Spec, mistakes: &mut Mistakes) {
    for file in &spec.files {
        let mut checker = Checker { spec, file, mistakes };
        file.bodies().for_each(|object| checker.fields_of_object(object));
        file.operation.iter().for_each(|operation| checker.fields_of_operation(operation));
        file.examples.iter().for_each(|(name, example)| checker.example(name, example));
    }
}

fn unique(spec: &Spec, mistakes: &mut Mistakes, kind: &str, names: fn(&File) -> Vec<&Name>) {
    let mut seen = HashMap::new();
    for file in &spec.files {
        for name in names(file) {
            if let Some((path, line)) = seen.insert(&name.text, (&file.path, name.line)) {
                mistakes.add(
                    &file.path,
                    name.line,
                    format_args!("duplicate {kind} `{name}`, also at {path}:{line}"),
                );
            }
        }
    }
}

struct Checker<'a> {
    spec: &'a Spec,
    file: &'a File,
    mistakes: &'a mut Mistakes,
}

impl Checker<'_> {
    fn require(&mut self, holds: bool, at: &Name, message: impl std::fmt::Display) {
        if !holds {
            self.mistakes.add(&self.file.path, at.line, message);
        }
    }

    fn known<T>(&mut self, kind: &str, section: fn(&File) -> &Entries<T>, name: &Name) {
        self.require(
            self.spec.find(section, name).is_some(),
            name,
            format_args!("unknown {kind} `{name}`"),
        );
    }

    fn definitions(&mut self) {
        let file = self.file;
        for rule in file
            .applied_rules()
            .into_iter()
            .chain(file.differences.iter().map(|difference| &difference.rule))
        {
            self.known("rule", |file| &file.rules, rule);
        }
        file.common_errors
            .iter()
            .for_each(|code| self.known("error code", |file| &file.errors, code));
        file.releases.values().for_each(|date| self.date(date));
        file.types.iter().for_each(|(_, ty)| self.type_ref(&ty.base));
        file.checks().for_each(|check| self.check(check));
        file.fields().for_each(|field| self.field(field));
        file.bodies().for_each(|object| self.object(object));
        file.operation.iter().for_each(|operation| self.operation(operation));
        file.rules.iter().for_each(|(id, rule)| self.rule(id, rule));
        for (name, object) in file.objects.iter() {
            self.require(!object.doc.is_empty(), name, format_args!("`{name}` has no `doc`"));
        }
        for (code, error) in file.errors.iter() {
            let are_errors = !error.status.is_empty()
                && error.status.iter().all(|status| (400..600).contains(status));
            self.require(are_errors, code, format_args!("`{code}` needs statuses from 400 to 599"));
        }
    }

    fn type_ref(&mut self, ty: &Name) {
        let is_generic = |name| self.spec.object(name).is_some_and(|object| object.generic);
        match TypeRef::parse(ty) {
            TypeRef::List(item) => self.type_ref(&ty.beside(item)),
            TypeRef::Instance { generic, argument } => {
                self.require(
                    is_generic(generic),
                    ty,
                    format_args!("unknown generic type `{generic}`"),
                );
                self.type_ref(&ty.beside(argument));
            }
            TypeRef::Defined(name) => {
                self.require(
                    self.spec.definition(name).is_some() && !is_generic(name),
                    ty,
                    format_args!("unknown type `{name}`"),
                );
            }
            _ => {}
        }
    }

    fn date(&mut self, date: &Name) {
        self.require(
            ymd(date).is_some(),
            date,
            format_args!("`{date}` is not a date such as 2018-09-13"),
        );
    }

    fn versions(&mut self, versions: &Option<Vec<u8>>, at: &Name) {
        for version in versions.iter().flatten() {
            self.require(
                self.spec.versions().contains(version),
                at,
                format_args!("unknown API version {version}"),
            );
        }
    }

    fn check(&mut self, check: &Check) {
        self.require(check.test_count() == 1, &check.rule, "a check has exactly one test");
        for bound in check.bounds() {
            let is_number =
                self.spec.resolve(bound).is_some_and(|value| value.is_u64() || value.is_null());
            self.require(is_number, &check.rule, format_args!("unknown limit {bound}"));
        }
        for class in check.charset.iter().chain(&check.excludes) {
            self.require(class.is_ascii(), &check.rule, "a set of characters is ASCII");
        }
        check.grammar.iter().for_each(|name| self.known("grammar", |file| &file.grammars, name));
        check
            .procedure
            .iter()
            .for_each(|name| self.known("procedure", |file| &file.procedures, name));
    }

    fn field(&mut self, field: &Field) {
        self.type_ref(&field.ty);
        self.versions(&field.versions, &field.ty);
        self.versions(&field.optional_on, &field.ty);
        field.since.iter().chain(&field.required_from).for_each(|date| self.date(date));
        for value in field.default.iter().chain(&field.fallback) {
            let resolved = self.spec.resolve(value);
            self.require(resolved.is_some(), &field.ty, format_args!("unknown limit {value}"));
            self.require(
                resolved.is_none_or(|value| self.spec.is_of_type(&value, &field.ty)),
                &field.ty,
                format_args!("{value} is not a `{}`", field.ty.text),
            );
        }
    }

    fn object(&mut self, object: &Object) {
        object
            .field_sets
            .iter()
            .for_each(|name| self.known("field set", |file| &file.field_sets, name));
        object
            .header_sets
            .iter()
            .for_each(|name| self.known("header set", |file| &file.header_sets, name));
        object.is.iter().for_each(|name| self.known("object", |file| &file.objects, name));
        object
            .invariants
            .iter()
            .for_each(|invariant| self.versions(&invariant.versions, &invariant.rule));
        for (name, change) in object.changes.iter() {
            self.versions(&change.versions, name);
            self.versions(&change.optional_on, name);
            change.since.iter().for_each(|date| self.date(date));
        }
    }

    fn operation(&mut self, operation: &Operation) {
        self.versions(&operation.versions, &operation.name);
        operation.history.iter().for_each(|(date, _)| self.date(date));
        for code in operation.errors.iter().chain(&operation.done_before) {
            self.known("error code", |file| &file.errors, code);
        }
        if let Some(name) = &operation.capability {
            let exists = matches!(self.spec.definition("Capability"), Some(Definition::Enum(all)) if all.values.get(name).is_some());
            self.require(exists, name, format_args!("unknown capability `{name}`"));
        }
        if let Some(paging) = &operation.paging {
            paging
                .billed_per
                .iter()
                .for_each(|name| self.known("limit", |file| &file.limits, name));
            let has_cursor_rule = paging.rules.get("cursor").is_some();
            self.require(has_cursor_rule, &paging.items, "paging needs a `cursor` rule");
            for (name, _) in paging.rules.iter() {
                self.require(
                    PAGING_CHECKS.contains(&&**name),
                    name,
                    format_args!("unknown paging check `{name}`"),
                );
            }
        }
    }
}
