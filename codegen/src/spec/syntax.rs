//! What a spec file can hold. `docs/changing-the-spec.md` explains each key.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::place::{Entries, Name};

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct File {
    #[serde(skip)]
    pub(crate) path: String,
    pub(crate) sources: Entries<Source>,
    pub(crate) releases: BTreeMap<u8, Name>,
    pub(crate) limits: Entries<Limit>,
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
pub(crate) struct Limit {
    pub(crate) value: u64,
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
#[serde(deny_unknown_fields)]
pub(crate) struct Check {
    pub(crate) rule: Name,
    pub(crate) side: Option<Sides>,
    pub(crate) bytes: Option<[Bound; 2]>,
    pub(crate) chars: Option<[Bound; 2]>,
    pub(crate) range: Option<[Bound; 2]>,
    pub(crate) items: Option<[Bound; 2]>,
    pub(crate) charset: Option<String>,
    pub(crate) excludes: Option<String>,
    pub(crate) not_prefix: Option<String>,
    pub(crate) not_suffix: Option<String>,
    pub(crate) not_containing: Option<String>,
    pub(crate) one_of: Option<Vec<String>>,
    pub(crate) none_of: Option<Vec<String>>,
    pub(crate) alone: Option<String>,
    pub(crate) unique: Option<String>,
    pub(crate) value_bytes: Option<Bound>,
    pub(crate) text_bytes: Option<Bound>,
    pub(crate) grammar: Option<Name>,
    pub(crate) procedure: Option<Name>,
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
    pub(crate) done_before: Option<Name>,
    #[serde(default)]
    pub(crate) history: Entries<String>,
    pub(crate) request: Object,
    pub(crate) response: Object,
    pub(crate) paging: Option<Paging>,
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
    pub(crate) since: Option<Name>,
    pub(crate) evidence: BTreeMap<EvidenceKind, OneOrMore>,
    pub(crate) refusal: Vec<Name>,
    pub(crate) untested: Option<String>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Profile {
    Current,
    Legacy,
}

/// From the strongest to the weakest.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum EvidenceKind {
    Observed,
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
