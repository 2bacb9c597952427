//! Finds the mistakes that a well-formed spec can still have.

use std::collections::HashMap;

use super::place::Mistakes;
use super::syntax::{Check, EvidenceKind, Example, Field, File, Object, Operation, Rule};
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

/// The validator notes an object's fields in a fixed array.
const MOST_FIELDS: usize = 32;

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
            self.require(
                self.spec.resolve(value).is_some(),
                &field.ty,
                format_args!("unknown limit {value}"),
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
            for (name, _) in paging.rules.iter() {
                self.require(
                    PAGING_CHECKS.contains(&&**name),
                    name,
                    format_args!("unknown paging check `{name}`"),
                );
            }
        }
    }

    fn rule(&mut self, id: &Name, rule: &Rule) {
        let is_readable = id.contains('.')
            && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'.'));
        self.require(
            is_readable,
            id,
            format_args!("`{id}` is not an id such as `topic.some-words`"),
        );
        self.require(
            rule.must.is_some() != rule.should.is_some(),
            id,
            format_args!("rule `{id}` needs either `must` or `should`"),
        );
        match self.spec.citations(rule) {
            Err("page") => self.require(
                false,
                id,
                format_args!("rule `{id}` cites `page`, but has no operation"),
            ),
            Err(source) => self.require(false, id, format_args!("unknown source `{source}`")),
            Ok(citations) if citations.is_empty() => {
                self.require(false, id, format_args!("rule `{id}` has no evidence"))
            }
            Ok(citations) => {
                let is_guess =
                    citations.iter().all(|citation| citation.kind == EvidenceKind::Inferred);
                self.require(
                    !is_guess || rule.must.is_none(),
                    id,
                    format_args!("rule `{id}` is only inferred, so it cannot be a must"),
                );
            }
        }
        self.versions(&rule.versions, id);
        rule.since.iter().for_each(|date| self.date(date));
        for name in &rule.operations {
            let exists = self.spec.operations().any(|operation| operation.name.text == name.text);
            self.require(exists, name, format_args!("unknown operation `{name}`"));
        }
        rule.refusal.iter().enumerate().for_each(|(index, answer)| self.answer(answer, index == 0));
    }

    fn answer(&mut self, answer: &Name, is_served: bool) {
        match answer.split_once(' ') {
            None if answer.text == "success" && !is_served => {}
            Some((status, "*"))
                if !is_served && (status == "4xx" || status.parse::<u16>().is_ok()) => {}
            Some((status, code)) if code != "*" => {
                self.known("error code", |file| &file.errors, &answer.beside(code));
                let statuses = self.spec.find(|file| &file.errors, code).map(|error| &error.status);
                let fits = statuses
                    .is_none_or(|all| status.parse().is_ok_and(|status| all.contains(&status)));
                self.require(
                    fits,
                    answer,
                    format_args!("`{code}` does not come with status {status}"),
                );
            }
            _ => self.require(
                false,
                answer,
                "an answer is `400 code`, or after the first also `400 *`, `4xx *` or `success`",
            ),
        }
    }

    fn has_field(&mut self, object: &Object, name: &Name) {
        self.require(
            object.fields.get(name).is_some(),
            name,
            format_args!("unknown field `{name}`"),
        );
    }

    fn fields_of_object(&mut self, object: &Object) {
        object
            .invariants
            .iter()
            .flat_map(|invariant| invariant.fields())
            .for_each(|name| self.has_field(object, name));
        for (name, header) in object.headers.iter() {
            self.has_field(object, &name.beside(header.at.split('/').nth(1).unwrap_or(&header.at)));
        }
        for (index, (name, _)) in object.fields.iter().enumerate() {
            let is_first = object.fields[..index].iter().all(|(other, _)| other.text != name.text);
            self.require(is_first, name, format_args!("duplicate field `{name}`"));
            self.require(
                index < MOST_FIELDS,
                name,
                format_args!("an object has at most {MOST_FIELDS} fields"),
            );
        }
    }

    fn example(&mut self, name: &Name, example: &Example) {
        let spec = self.spec;
        let find = |name: &Name| spec.operations().find(|it| it.name.text == name.text);
        self.require(find(name).is_some(), name, format_args!("unknown operation `{name}`"));
        for (next, fields) in example.leads_to.iter() {
            self.require(find(next).is_some(), next, format_args!("unknown operation `{next}`"));
            for (field, pointer) in fields.iter() {
                find(next).into_iter().for_each(|next| self.has_field(&next.request, field));
                self.require(
                    example.response.pointer(pointer).is_some(),
                    field,
                    format_args!("the response of `{name}` has nothing at `{pointer}`"),
                );
            }
        }
    }

    fn fields_of_operation(&mut self, operation: &Operation) {
        let (request, response) = (&operation.request, self.spec.response_of(operation));
        for name in &operation.echo {
            self.has_field(request, name);
            self.has_field(response, name);
        }
        let Some(paging) = &operation.paging else { return };
        self.has_field(response, &paging.items);
        // The validator never holds a whole page.
        let has_checks = response.fields.get(&paging.items).is_some_and(|it| !it.checks.is_empty());
        self.require(!has_checks, &paging.items, "the list of a page can have no checks");
        std::iter::once(&paging.size)
            .chain(&paging.prefix)
            .chain(&paging.delimiter)
            .for_each(|name| self.has_field(request, name));
        for (start, next) in paging.cursors.iter() {
            self.has_field(request, start);
            self.has_field(response, next);
        }
    }
}
