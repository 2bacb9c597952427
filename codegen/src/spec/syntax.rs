//! What a spec file can hold. `docs/changing-the-spec.md` explains each key.

use std::collections::BTreeMap;

use heck::{ToKebabCase, ToSnakeCase, ToUpperCamelCase};
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value};

use super::place::{Entries, Name};

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct File {
    #[serde(skip)]
    pub(crate) path: String,
    pub(crate) sources: Entries<Source>,
    pub(crate) releases: BTreeMap<u8, Name>,
    pub(crate) limits: Entries<Constant<u64>>,
    pub(crate) texts: Entries<Constant<String>>,
    pub(crate) grammars: Entries<CodedCheck>,
    pub(crate) procedures: Entries<CodedCheck>,
    pub(crate) errors: Entries<ErrorCode>,
    pub(crate) common_errors: Vec<Name>,
    pub(crate) types: Entries<NamedType>,
    pub(crate) enums: Entries<Enum>,
    pub(crate) header_sets: Entries<Entries<Header>>,
    pub(crate) field_sets: Entries<Entries<Field>>,
    pub(crate) objects: Entries<Object>,
    pub(crate) operation: Option<Operation>,
    pub(crate) defaults: RuleDefaults,
    pub(crate) rules: Entries<Rule>,
    pub(crate) wordings: Entries<Wording>,
    pub(crate) differences: Vec<Difference>,
    pub(crate) examples: Entries<Example>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Source {
    pub(crate) title: String,
    pub(crate) url: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Constant<T> {
    pub(crate) value: T,
    pub(crate) doc: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CodedCheck {
    pub(crate) doc: String,
    pub(crate) pattern: Option<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ErrorCode {
    pub(crate) status: Vec<u16>,
    #[serde(default)]
    pub(crate) next: Next,
    pub(crate) doc: String,
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Next {
    #[default]
    Stop,
    Reauthorize,
    BackOff,
    NewUploadUrl,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedType {
    pub(crate) base: Name,
    pub(crate) doc: String,
    pub(crate) rust: Option<RustForm>,
    #[serde(default)]
    pub(crate) checks: Vec<Check>,
    #[serde(default)]
    pub(crate) keys: Vec<Check>,
    pub(crate) reserved: Option<Reserved>,
    #[serde(default)]
    pub(crate) entries: Entries<MapEntry>,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum RustForm {
    Id,
    Name,
    Secret,
    Own,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Reserved {
    pub(crate) prefix: String,
    pub(crate) rule: Name,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MapEntry {
    pub(crate) header: Option<String>,
    pub(crate) checks: Vec<Check>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Enum {
    pub(crate) doc: String,
    #[serde(default)]
    pub(crate) ignore_case: bool,
    pub(crate) unknown: Option<Name>,
    pub(crate) values: Entries<EnumValue>,
}

#[derive(Debug, Deserialize)]
#[serde(untagged)]
pub(crate) enum EnumValue {
    Doc(String),
    Renamed { name: String, doc: String },
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Object {
    pub(crate) doc: String,
    pub(crate) rule: Option<Name>,
    pub(crate) generic: bool,
    /// The `T` of the generic object that this was made from.
    #[serde(skip)]
    pub(crate) instance_for: Option<String>,
    pub(crate) wire_only: bool,
    pub(crate) view_of: Option<Name>,
    pub(crate) changes: Entries<FieldChange>,
    pub(crate) fields: Entries<Field>,
    pub(crate) field_sets: Vec<Name>,
    pub(crate) headers: Entries<Header>,
    pub(crate) header_sets: Vec<Name>,
    pub(crate) forbidden_headers: Option<ForbiddenHeaders>,
    pub(crate) checks: Vec<Check>,
    pub(crate) invariants: Vec<Invariant>,
    /// For a response that is just a shared object: that object, and the Rust field that holds it.
    pub(crate) is: Option<Name>,
    #[serde(rename = "as")]
    pub(crate) held_as: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Field {
    #[serde(rename = "type")]
    pub(crate) ty: Name,
    pub(crate) doc: String,
    #[serde(default)]
    pub(crate) omitted: bool,
    #[serde(default)]
    pub(crate) emit_null: bool,
    #[serde(default)]
    pub(crate) unchecked: bool,
    pub(crate) decode: Option<Decode>,
    pub(crate) versions: Option<Vec<u8>>,
    pub(crate) optional_on: Option<Vec<u8>>,
    pub(crate) since: Option<Name>,
    pub(crate) required_from: Option<Name>,
    pub(crate) mirrors: Option<String>,
    #[serde(default, deserialize_with = "even_if_null")]
    pub(crate) constant: Option<Value>,
    pub(crate) fallback: Option<Value>,
    pub(crate) default: Option<Value>,
    pub(crate) missing: Option<Name>,
    pub(crate) needs: Option<Name>,
    pub(crate) needs_with: Option<Name>,
    #[serde(default)]
    pub(crate) checks: Vec<Check>,
}

fn even_if_null<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Value>, D::Error> {
    Value::deserialize(deserializer).map(Some)
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Decode {
    Default,
    Optional,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FieldChange {
    pub(crate) versions: Option<Vec<u8>>,
    pub(crate) optional_on: Option<Vec<u8>>,
    pub(crate) since: Option<Name>,
    pub(crate) fallback: Option<Value>,
    pub(crate) omitted: bool,
    pub(crate) nullable: bool,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Header {
    pub(crate) at: String,
    #[serde(default)]
    pub(crate) percent_encoded: bool,
    pub(crate) mode: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ForbiddenHeaders {
    pub(crate) rule: Name,
    pub(crate) names: Vec<String>,
}

/// A number, the name of a limit, or null for no bound.
pub(crate) type Bound = Value;

/// One rule and one test.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Check {
    pub(crate) rule: Name,
    pub(crate) side: Option<Sides>,
    #[serde(flatten, deserialize_with = "only_test")]
    pub(crate) test: Test,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Test {
    Bytes([Bound; 2]),
    Chars([Bound; 2]),
    Range([Bound; 2]),
    Items([Bound; 2]),
    Charset(String),
    Excludes(String),
    NotPrefix(String),
    NotSuffix(String),
    NotContaining(String),
    OneOf(Vec<String>),
    NoneOf(Vec<String>),
    Alone(String),
    Unique(String),
    ValueBytes(Bound),
    TextBytes(Bound),
    Grammar(String),
    Procedure(String),
}

/// A plain `flatten` would take the first test, and pass over any other key.
fn only_test<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Test, D::Error> {
    let keys = Map::deserialize(deserializer)?;
    if keys.len() != 1 {
        return Err(Error::custom("a check has exactly one test"));
    }
    serde_json::from_value(keys.into()).map_err(Error::custom)
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Sides {
    Request,
    Response,
    Both,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Invariant {
    pub(crate) rule: Name,
    pub(crate) versions: Option<Vec<u8>>,
    pub(crate) when: Entries<Vec<Value>>,
    pub(crate) when_set: Option<Name>,
    pub(crate) required: Vec<Name>,
    pub(crate) present: Vec<Name>,
    pub(crate) unset: Vec<Name>,
    pub(crate) any_set: Vec<Name>,
    pub(crate) same: Option<[Name; 2]>,
    pub(crate) one_of: Entries<Vec<Value>>,
    pub(crate) none_of: Entries<Vec<Value>>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Operation {
    pub(crate) name: Name,
    pub(crate) doc: String,
    #[serde(default)]
    pub(crate) kind: Kind,
    pub(crate) path: Option<String>,
    pub(crate) methods: Vec<Method>,
    pub(crate) class: Class,
    pub(crate) capability: Option<Name>,
    pub(crate) versions: Option<Vec<u8>>,
    #[serde(default)]
    pub(crate) errors: Vec<Name>,
    #[serde(default)]
    pub(crate) echo: Vec<Name>,
    pub(crate) url_from: Option<Name>,
    pub(crate) repeat: Repeat,
    #[serde(default)]
    pub(crate) history: Entries<String>,
    pub(crate) request: Object,
    pub(crate) response: Object,
    pub(crate) paging: Option<Paging>,
}

/// What comes of repeating a call that has worked.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Repeat {
    pub(crate) doubles: bool,
    #[serde(default)]
    pub(crate) done: Vec<Name>,
    #[serde(default)]
    pub(crate) unclear: Vec<Name>,
    pub(crate) look: Option<Name>,
    #[serde(rename = "for")]
    pub(crate) sign: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    #[default]
    Json,
    LogIn,
    Upload,
    Download,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub(crate) enum Method {
    Get,
    Head,
    Post,
}

#[derive(Clone, Copy, Debug, Deserialize)]
pub(crate) enum Class {
    A,
    B,
    C,
}

/// What `paging.rules` can have a rule for.
pub(crate) const PAGING_CHECKS: &[&str] = &[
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

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Paging {
    pub(crate) items: Name,
    pub(crate) size: Name,
    #[serde(default)]
    pub(crate) zero_is_default: bool,
    pub(crate) cursors: Entries<Name>,
    pub(crate) billed_per: Option<Name>,
    pub(crate) sorted_by: Option<String>,
    pub(crate) prefix: Option<Name>,
    pub(crate) delimiter: Option<Name>,
    pub(crate) rules: Entries<Name>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct RuleDefaults {
    pub(crate) for_clients: bool,
    pub(crate) operations: Vec<Name>,
    pub(crate) versions: Option<Vec<u8>>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Rule {
    pub(crate) must: Option<String>,
    pub(crate) should: Option<String>,
    pub(crate) operations: Vec<Name>,
    pub(crate) versions: Option<Vec<u8>>,
    pub(crate) profiles: Option<Vec<Profile>>,
    pub(crate) default_encryption: Option<bool>,
    pub(crate) since: Option<Name>,
    pub(crate) evidence: Evidence,
    /// What each source claims.
    pub(crate) disputed: BTreeMap<String, String>,
    pub(crate) refusal: Vec<Name>,
    pub(crate) untested: Option<String>,
    pub(crate) for_clients: bool,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Profile {
    Current,
    Legacy,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Wording {
    pub(crate) when: String,
    pub(crate) says: String,
    pub(crate) pattern: String,
    #[serde(default)]
    pub(crate) rules: Vec<Name>,
    pub(crate) matched_by: Evidence,
}

pub(crate) type Evidence = BTreeMap<EvidenceKind, OneOrMore>;

/// From the strongest to the weakest.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum EvidenceKind {
    Observed,
    Measured,
    Tested,
    Documented,
    Sdk,
    Inferred,
}

#[derive(Debug, Deserialize)]
#[serde(untagged)]
pub(crate) enum OneOrMore {
    One(String),
    More(Vec<String>),
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Difference {
    pub(crate) documented: String,
    pub(crate) actual: String,
    pub(crate) rule: Name,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Example {
    pub(crate) request: Value,
    pub(crate) response: Value,
    #[serde(default)]
    pub(crate) leads_to: Entries<Entries<String>>,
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
    pub(crate) fn fields(&self) -> impl Iterator<Item = &Field> {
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
            rules.extend(&object.rule);
            rules.extend(object.forbidden_headers.iter().map(|headers| &headers.rule));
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

    /// The name of the request's table.
    pub(crate) fn request_name(&self) -> String {
        self.variant() + "Request"
    }

    /// The name of the response's table, which can be a shared one.
    pub(crate) fn response_name(&self) -> String {
        self.response.is.as_ref().map_or(self.variant() + "Response", |name| name.text.clone())
    }

    /// `list-file-names.response`
    pub(crate) fn rule_id(&self, name: &str) -> String {
        format!("{}.{name}", self.module().to_kebab_case())
    }

    /// `GET`, `POST`
    pub(crate) fn method_names(&self) -> impl Iterator<Item = String> {
        self.methods.iter().map(|method| format!("{method:?}").to_uppercase())
    }
}

impl Repeat {
    /// In sentences, for the docs.
    pub(crate) fn described(&self) -> String {
        let codes = |codes: &[Name]| {
            codes.iter().map(|code| format!("`{code}`")).collect::<Vec<_>>().join(" or ")
        };
        let mut text = match self.doubles {
            true => "A repeat of a call that has worked makes a second one.".to_owned(),
            false => "It is safe to repeat.".to_owned(),
        };
        if !self.done.is_empty() {
            text += &format!(" If a repeat gets {}, its work is done.", codes(&self.done));
        }
        if !self.unclear.is_empty() {
            let codes = codes(&self.unclear);
            text += &format!(" If a repeat gets {codes}, the first try may have worked.");
        }
        if let (Some(look), Some(sign)) = (&self.look, &self.sign) {
            text += &format!(" To know whether it has, look for this with `{look}`: {sign}");
        }
        text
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

impl Field {
    pub(crate) fn is_nullable(&self) -> bool {
        self.ty.ends_with('?')
    }

    /// Its `doc`, and the capability that it needs.
    pub(crate) fn described(&self) -> String {
        let Some(capability) = &self.needs else { return self.doc.clone() };
        let subject = match (&self.needs_with, &self.default) {
            (Some(part), _) => format!("With a `{part}`, it"),
            (None, Some(Value::Bool(false))) => "True".to_owned(),
            (None, _) => "It".to_owned(),
        };
        format!("{} {subject} needs `{capability}`.", self.doc)
    }
}

pub(crate) fn page_url(operation: &str) -> String {
    format!("https://www.backblaze.com/apidocs/{}", operation.replace('_', "-"))
}

/// The underscore tells a limit from an enum value such as `COPY`.
pub(super) fn is_limit_name(text: &str) -> bool {
    text.contains('_') && text.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
}
