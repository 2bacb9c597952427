//! Finds the mistakes that a well-formed spec can still have.

use std::collections::HashMap;

use super::citation::Sources;
use super::place::{Entries, Mistakes, Name};
use super::query::{Spec, ymd};
use super::syntax::{
    Bound, Check, EvidenceKind, Example, Field, File, Kind, Object, Operation, PAGING_CHECKS,
    Repeat, Rule, Test, Wording,
};
use super::type_ref::TypeRef;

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

    fn exists(&mut self, exists: bool, kind: &str, name: &Name) {
        self.require(exists, name, format_args!("unknown {kind} `{name}`"));
    }

    fn known<'n, T>(
        &mut self,
        kind: &str,
        section: fn(&File) -> &Entries<T>,
        names: impl IntoIterator<Item = &'n Name>,
    ) {
        for name in names {
            self.exists(self.spec.find(section, name).is_some(), kind, name);
        }
    }

    fn definitions(&mut self) {
        let file = self.file;
        self.known("rule", |file| &file.rules, file.applied_rules());
        self.known("rule", |file| &file.rules, file.differences.iter().map(|it| &it.rule));
        self.known("error code", |file| &file.errors, &file.common_errors);
        file.releases.values().for_each(|date| self.date(date));
        file.types.iter().for_each(|(_, ty)| self.type_ref(&ty.base));
        file.checks().for_each(|check| self.check(check));
        file.fields().for_each(|field| self.field(field));
        file.bodies().for_each(|object| self.object(object));
        file.operation.iter().for_each(|operation| self.operation(operation));
        file.rules.iter().for_each(|(id, rule)| self.rule(id, rule));
        file.wordings.iter().for_each(|(id, wording)| self.wording(id, wording));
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
                self.exists(is_generic(generic), "generic type", &ty.beside(generic));
                self.type_ref(&ty.beside(argument));
            }
            TypeRef::Defined(name) => {
                let exists = self.spec.definition(name).is_some() && !is_generic(name);
                self.exists(exists, "type", &ty.beside(name));
            }
            _ => {}
        }
    }

    fn date(&mut self, date: &Name) {
        let message = format_args!("`{date}` is not a date such as 2018-09-13");
        self.require(ymd(date).is_some(), date, message);
    }

    fn versions(&mut self, versions: &Option<Vec<u8>>, at: &Name) {
        for version in versions.iter().flatten() {
            let message = format_args!("unknown API version {version}");
            self.require(self.spec.versions().contains(version), at, message);
        }
    }

    fn check(&mut self, check: &Check) {
        let at = &check.rule;
        match &check.test {
            Test::Bytes(pair) | Test::Chars(pair) | Test::Range(pair) | Test::Items(pair) => {
                pair.iter().for_each(|bound| self.bound(bound, at))
            }
            Test::ValueBytes(most) | Test::TextBytes(most) => self.bound(most, at),
            Test::Charset(class) | Test::Excludes(class) => {
                self.require(class.is_ascii(), at, "a set of characters is ASCII")
            }
            Test::Grammar(name) => self.known("grammar", |file| &file.grammars, [&at.beside(name)]),
            Test::Procedure(name) => {
                self.known("procedure", |file| &file.procedures, [&at.beside(name)])
            }
            _ => {}
        }
    }

    fn bound(&mut self, bound: &Bound, at: &Name) {
        let is_number = self.spec.resolve(bound).is_some_and(|it| it.is_u64() || it.is_null());
        self.require(is_number, at, format_args!("unknown limit {bound}"));
    }

    fn field(&mut self, field: &Field) {
        self.type_ref(&field.ty);
        field.needs.iter().for_each(|name| self.capability(name));
        if let Some(part) = &field.needs_with {
            let object = self.spec.object(field.ty.trim_end_matches('?'));
            self.exists(object.is_some_and(|it| it.fields.get(part).is_some()), "field", part);
        }
        self.versions(&field.versions, &field.ty);
        self.versions(&field.optional_on, &field.ty);
        field.since.iter().chain(&field.required_from).for_each(|date| self.date(date));
        for value in field.default.iter().chain(&field.fallback) {
            let resolved = self.spec.resolve(value);
            self.require(resolved.is_some(), &field.ty, format_args!("unknown limit {value}"));
            let message = format_args!("{value} is not a `{}`", field.ty.text);
            self.require(
                resolved.is_none_or(|value| self.spec.is_of_type(&value, &field.ty)),
                &field.ty,
                message,
            );
        }
    }

    fn object(&mut self, object: &Object) {
        self.known("field set", |file| &file.field_sets, &object.field_sets);
        self.known("header set", |file| &file.header_sets, &object.header_sets);
        self.known("object", |file| &file.objects, &object.is);
        object.invariants.iter().for_each(|it| self.versions(&it.versions, &it.rule));
        for (name, change) in object.changes.iter() {
            self.versions(&change.versions, name);
            self.versions(&change.optional_on, name);
            change.since.iter().for_each(|date| self.date(date));
        }
    }

    fn operation(&mut self, operation: &Operation) {
        self.versions(&operation.versions, &operation.name);
        operation.history.iter().for_each(|(date, _)| self.date(date));
        self.known("error code", |file| &file.errors, &operation.errors);
        operation.capability.iter().for_each(|name| self.capability(name));
        operation.url_from.iter().for_each(|name| self.operation_name(name));
        let is_given = operation.url_from.is_some() == (operation.kind == Kind::Upload);
        self.require(is_given, &operation.name, "an upload has `url_from`, and no other call has");
        self.repeat(operation);
        if let Some(paging) = &operation.paging {
            self.known("limit", |file| &file.limits, &paging.billed_per);
            let has_cursor_rule = paging.rules.get("cursor").is_some();
            self.require(has_cursor_rule, &paging.items, "paging needs a `cursor` rule");
            for (name, _) in paging.rules.iter() {
                self.exists(PAGING_CHECKS.contains(&&**name), "paging check", name);
            }
        }
    }

    fn repeat(&mut self, operation: &Operation) {
        let Repeat { doubles, done, unclear, look, sign } = &operation.repeat;
        let own = self.spec.error_codes(operation);
        for code in done.iter().chain(unclear) {
            let message = format_args!("`{code}` is not among the errors of `{}`", operation.name);
            self.require(own.iter().any(|it| it.text == code.text), code, message);
        }
        look.iter().for_each(|name| self.operation_name(name));
        let needs_look = *doubles || !unclear.is_empty();
        self.require(
            look.is_some() == needs_look && sign.is_some() == needs_look,
            &operation.name,
            "`repeat` has `look` and `for` just if it `doubles` or has `unclear`",
        );
    }

    fn operation_name(&mut self, name: &Name) {
        let exists = self.spec.operations().any(|operation| operation.name.text == name.text);
        self.exists(exists, "operation", name);
    }

    fn capability(&mut self, name: &Name) {
        let all = self.spec.find(|file| &file.enums, "Capability");
        self.exists(all.is_some_and(|all| all.values.get(name).is_some()), "capability", name);
    }

    fn rule(&mut self, id: &Name, rule: &Rule) {
        let is_readable = id.contains('.')
            && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'.'));
        let message = format_args!("`{id}` is not an id such as `topic.some-words`");
        self.require(is_readable, id, message);
        let message = format_args!("rule `{id}` needs either `must` or `should`");
        self.require(rule.must.is_some() != rule.should.is_some(), id, message);
        match Sources(self.spec).citations(rule) {
            Err(mistake) => self.require(false, id, mistake),
            Ok(citations) if citations.is_empty() => {
                self.require(false, id, format_args!("rule `{id}` has no evidence"))
            }
            Ok(citations) => {
                let is_guess =
                    citations.iter().all(|citation| citation.kind == EvidenceKind::Inferred);
                let message = format_args!("rule `{id}` is only inferred, so it cannot be a must");
                self.require(!is_guess || rule.must.is_none(), id, message);
            }
        }
        if let Err(mistake) = Sources(self.spec).disputes(rule) {
            self.require(false, id, mistake);
        }
        let message =
            format_args!("rule `{id}` cannot have both `profiles` and `default_encryption`");
        self.require(rule.profiles.is_none() || rule.default_encryption.is_none(), id, message);
        self.versions(&rule.versions, id);
        rule.since.iter().for_each(|date| self.date(date));
        rule.operations.iter().for_each(|name| self.operation_name(name));
        rule.refusal.iter().enumerate().for_each(|(index, answer)| self.answer(answer, index == 0));
    }

    fn wording(&mut self, id: &Name, wording: &Wording) {
        self.known("rule", |file| &file.rules, &wording.rules);
        match Sources(self.spec).cite_all(&wording.matched_by, None) {
            Ok(all) => self.require(!all.is_empty(), id, format_args!("nothing matches `{id}`")),
            Err(mistake) => self.require(false, id, mistake),
        }
    }

    fn answer(&mut self, answer: &Name, is_served: bool) {
        match answer.split_once(' ') {
            None if answer.text == "success" => {}
            Some((status, "*"))
                if !is_served && (status == "4xx" || status.parse::<u16>().is_ok()) => {}
            Some((status, code)) if code != "*" => {
                self.known("error code", |file| &file.errors, [&answer.beside(code)]);
                let statuses = self.spec.find(|file| &file.errors, code).map(|error| &error.status);
                let fits = statuses
                    .is_none_or(|all| status.parse().is_ok_and(|status| all.contains(&status)));
                let message = format_args!("`{code}` does not come with status {status}");
                self.require(fits, answer, message);
            }
            _ => self.require(
                false,
                answer,
                "an answer is `400 code` or `success`, or after the first also `400 *` or `4xx *`",
            ),
        }
    }

    fn has_field(&mut self, object: &Object, name: &Name) {
        self.exists(object.fields.get(name).is_some(), "field", name);
    }

    fn fields_of_object(&mut self, object: &Object) {
        let named = object.invariants.iter().flat_map(|invariant| invariant.fields());
        named.for_each(|name| self.has_field(object, name));
        for (name, header) in object.headers.iter() {
            self.has_field(object, &name.beside(header.at.split('/').nth(1).unwrap_or(&header.at)));
        }
        for (index, (name, _)) in object.fields.iter().enumerate() {
            let is_first = object.fields[..index].iter().all(|(other, _)| other.text != name.text);
            self.require(is_first, name, format_args!("duplicate field `{name}`"));
            let message = format_args!("an object has at most {MOST_FIELDS} fields");
            self.require(index < MOST_FIELDS, name, message);
        }
    }

    fn example(&mut self, name: &Name, example: &Example) {
        let spec = self.spec;
        let find = |name: &Name| spec.operations().find(|it| it.name.text == name.text);
        self.exists(find(name).is_some(), "operation", name);
        for (next, fields) in example.leads_to.iter() {
            self.exists(find(next).is_some(), "operation", next);
            for (field, pointer) in fields.iter() {
                find(next).into_iter().for_each(|next| self.has_field(&next.request, field));
                let message = format_args!("the response of `{name}` has nothing at `{pointer}`");
                self.require(example.response.pointer(pointer).is_some(), field, message);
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
