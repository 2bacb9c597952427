//! Looking things up in the spec.

use heck::{ToKebabCase, ToSnakeCase, ToUpperCamelCase};
use serde_json::Value;

use super::parse::is_limit_name;
use super::syntax::{
    Check, EnumValue, EvidenceKind, File, Invariant, Object, OneOrMore, Operation, Rule,
};
use super::{Entries, Name, Spec};

/// One piece of a rule's evidence.
pub(crate) struct Citation {
    pub(crate) kind: EvidenceKind,
    pub(crate) source: String,
    pub(crate) url: Option<String>,
}

impl Spec {
    pub(crate) fn all<'a, T: 'a>(
        &'a self,
        section: fn(&File) -> &Entries<T>,
    ) -> impl Iterator<Item = &'a (Name, T)> {
        self.files.iter().flat_map(move |file| section(file).iter())
    }

    pub(crate) fn find<'a, T>(
        &'a self,
        section: fn(&File) -> &Entries<T>,
        name: &str,
    ) -> Option<&'a T> {
        self.files.iter().find_map(|file| section(file).get(name))
    }

    pub(crate) fn operations(&self) -> impl Iterator<Item = &Operation> {
        self.files.iter().filter_map(|file| file.operation.as_ref())
    }

    pub(crate) fn versions(&self) -> Vec<u8> {
        self.files.iter().flat_map(|file| file.releases.keys().copied()).collect()
    }

    /// The object that an operation answers with.
    pub(crate) fn response_of<'a>(&'a self, operation: &'a Operation) -> &'a Object {
        operation
            .response
            .is
            .as_ref()
            .and_then(|name| self.object(name))
            .unwrap_or(&operation.response)
    }

    /// The value, or the limit's if it names one. `None` for a limit that does not exist.
    pub(crate) fn resolve(&self, value: &Value) -> Option<Value> {
        match value.as_str().filter(|text| is_limit_name(text)) {
            Some(name) => self.find(|file| &file.limits, name).map(|limit| limit.value.into()),
            None => Some(value.clone()),
        }
    }

    /// The error is a source that is neither declared, nor `page`, nor a GitHub issue.
    pub(crate) fn citations<'a>(&self, rule: &'a Rule) -> Result<Vec<Citation>, &'a str> {
        let mut citations = Vec::new();
        for (&kind, sources) in &rule.evidence {
            let sources = match sources {
                OneOrMore::One(source) => std::slice::from_ref(source),
                OneOrMore::More(sources) => sources,
            };
            for source in sources {
                let (source, url) = self.source(kind, source, rule).ok_or(source.as_str())?;
                citations.push(Citation { kind, source, url });
            }
        }
        Ok(citations)
    }

    fn source(
        &self,
        kind: EvidenceKind,
        source: &str,
        rule: &Rule,
    ) -> Option<(String, Option<String>)> {
        if kind == EvidenceKind::Inferred {
            return Some((source.to_owned(), None));
        }
        if source == "page" {
            let operation = rule.operations.first()?;
            return Some((format!("Backblaze: {operation}"), Some(page_url(operation))));
        }
        if let Some((repository, number)) = source.split_once('#') {
            return Some((
                source.to_owned(),
                Some(format!("https://github.com/{repository}/issues/{number}")),
            ));
        }
        self.find(|file| &file.sources, source)
            .map(|source| (source.title.clone(), Some(source.url.clone())))
    }

    /// The operation's own error codes, those that its rules name, and the common ones, in the table's order.
    pub(crate) fn error_codes(&self, operation: &Operation) -> Vec<&Name> {
        let rules = self.all(|file| &file.rules).map(|(_, rule)| rule);
        let own_rules = rules
            .filter(|rule| rule.operations.iter().any(|name| name.text == operation.name.text));
        let mut codes: Vec<&str> = own_rules
            .flat_map(|rule| &rule.refusal)
            .filter_map(|answer| answer.split(' ').nth(1))
            .collect();
        codes.extend(
            self.files
                .iter()
                .flat_map(|file| &file.common_errors)
                .chain(&operation.errors)
                .map(|code| &**code),
        );
        self.all(|file| &file.errors)
            .map(|(code, _)| code)
            .filter(|code| codes.contains(&code.text.as_str()))
            .collect()
    }
}

fn page_url(operation: &str) -> String {
    format!("https://www.backblaze.com/apidocs/{}", operation.replace('_', "-"))
}

/// The year, month and day of `2018-09-13`.
pub(crate) fn ymd(date: &str) -> Option<(u16, u8, u8)> {
    let [year, month, day] = *date.split('-').collect::<Vec<_>>() else { return None };
    let (year, month, day) = (year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then_some((year, month, day))
}

impl File {
    /// The name of the Rust modules that come from this file.
    pub(crate) fn module(&self) -> String {
        let name = self.path.rsplit('/').next().unwrap_or_default();
        name.trim_start_matches("b2_").trim_end_matches(".yaml").to_snake_case()
    }

    /// Every object that the file writes out, its operation's two among them.
    pub(crate) fn bodies(&self) -> impl Iterator<Item = &Object> {
        let messages =
            self.operation.iter().flat_map(|operation| [&operation.request, &operation.response]);
        self.objects.iter().map(|(_, object)| object).chain(messages)
    }

    /// Every check that the file writes out.
    pub(crate) fn checks(&self) -> impl Iterator<Item = &Check> {
        let of_types = self.types.iter().flat_map(|(_, ty)| {
            ty.checks
                .iter()
                .chain(&ty.keys)
                .chain(ty.entries.iter().flat_map(|(_, entry)| &entry.checks))
        });
        of_types
            .chain(self.bodies().flat_map(|object| &object.checks))
            .chain(self.fields().flat_map(|field| &field.checks))
    }

    /// Every field that the file writes out.
    pub(crate) fn fields(&self) -> impl Iterator<Item = &super::syntax::Field> {
        let sets = self.field_sets.iter().map(|(_, fields)| fields);
        sets.chain(self.bodies().map(|object| &object.fields))
            .flat_map(|fields| fields.iter().map(|(_, field)| field))
    }

    /// Every rule that the file has the validator apply.
    pub(crate) fn applied_rules(&self) -> Vec<&Name> {
        let mut rules: Vec<&Name> = self.checks().map(|check| &check.rule).collect();
        rules.extend(self.fields().filter_map(|field| field.missing.as_ref()));
        rules.extend(self.types.iter().filter_map(|(_, ty)| Some(&ty.reserved.as_ref()?.rule)));
        rules.extend(self.enums.iter().filter_map(|(_, values)| values.unknown.as_ref()));
        for object in self.bodies() {
            rules.extend(
                object
                    .rule
                    .iter()
                    .chain(object.forbidden_headers.iter().map(|headers| &headers.rule)),
            );
            rules.extend(object.invariants.iter().map(|invariant| &invariant.rule));
        }
        let paging = self.operation.iter().filter_map(|operation| operation.paging.as_ref());
        rules.extend(paging.flat_map(|paging| paging.rules.iter().map(|(_, rule)| rule)));
        rules
    }
}

impl Operation {
    /// `list_file_names`
    pub(crate) fn module(&self) -> &str {
        self.name.trim_start_matches("b2_")
    }

    /// `ListFileNames`
    pub(crate) fn variant(&self) -> String {
        self.module().to_upper_camel_case()
    }

    /// `list-file-names.response`
    pub(crate) fn rule_id(&self, name: &str) -> String {
        format!("{}.{name}", self.module().to_kebab_case())
    }

    pub(crate) fn page_url(&self) -> String {
        page_url(&self.name)
    }
}

impl Rule {
    pub(crate) fn statement(&self) -> &str {
        self.must.as_deref().or(self.should.as_deref()).unwrap_or_default()
    }
}

impl EnumValue {
    pub(crate) fn doc(&self) -> &str {
        let (Self::Doc(doc) | Self::Renamed { doc, .. }) = self;
        doc
    }
}

impl Invariant {
    pub(crate) fn fields(&self) -> impl Iterator<Item = &Name> {
        let compared = [&self.when, &self.one_of, &self.none_of]
            .into_iter()
            .flat_map(|map| map.iter().map(|(name, _)| name));
        let listed =
            [&self.required, &self.present, &self.unset, &self.any_set].into_iter().flatten();
        compared.chain(listed).chain(&self.when_set).chain(self.same.iter().flatten())
    }
}

impl Check {
    pub(crate) fn bounds(&self) -> impl Iterator<Item = &Value> {
        let pairs =
            [&self.bytes, &self.chars, &self.range, &self.items].into_iter().flatten().flatten();
        pairs.chain(&self.value_bytes).chain(&self.text_bytes)
    }

    pub(crate) fn test_count(&self) -> usize {
        let pairs = [&self.bytes, &self.chars, &self.range, &self.items].map(Option::is_some);
        let texts = [
            &self.charset,
            &self.excludes,
            &self.not_prefix,
            &self.not_suffix,
            &self.not_containing,
            &self.alone,
            &self.unique,
        ];
        let others = [
            self.one_of.is_some(),
            self.none_of.is_some(),
            self.value_bytes.is_some(),
            self.text_bytes.is_some(),
            self.grammar.is_some(),
            self.procedure.is_some(),
        ];
        pairs
            .into_iter()
            .chain(texts.map(Option::is_some))
            .chain(others)
            .filter(|&given| given)
            .count()
    }
}
