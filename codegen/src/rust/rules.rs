//! Each rule, and each wording of a refusal, as a static.

use std::collections::BTreeMap;

use super::reach::response_rules;
use super::source::Modules;
use super::words::{
    self, Literal, assignment, calls, chain, constant, date, doc, operation, quoted, slice,
    some_of, versions,
};
use crate::spec::syntax::Rule;
use crate::spec::{Citation, Name, Sources, Spec};

const ABOUT: &str = "Every rule of the protocol, named after its id.

[`Rule::all`] lists them, and [`Rule::find`] looks one up.";

pub(super) fn generate(spec: &Spec, modules: &mut Modules) {
    let mut cited = BTreeMap::new();
    for file in &spec.files {
        let rules = file.rules.iter();
        let code: String = rules.map(|(id, rule)| definition(spec, id, rule, &mut cited)).collect();
        modules.add_member("rules", "rules", file, &code);
    }
    let evidence = |(name, value)| format!("pub(super) const {name}: Evidence = {value};\n\n");
    let code: String = cited.into_iter().map(evidence).collect();
    modules.add("rules/evidence", "Each source that rules cite, as its sort of evidence.", &code);
    let mut ids: Vec<&str> = spec.all(|file| &file.rules).map(|(id, _)| &**id).collect();
    ids.sort_unstable();
    let all = format!(
        "/// In order of id.\npub(crate) static ALL: &[&Rule] = {};

        /// Those that the tables apply to responses.
        pub(crate) static OF_RESPONSES: &[&Rule] = {};\n",
        slice(ids.into_iter().map(constant)),
        slice(response_rules(spec).iter().map(|id| constant(id))),
    );
    modules.add_gathering("rules", ABOUT, &all);
    modules.add("wordings", "Every [`Wording`], named after its id.", &wordings(spec));
}

fn definition(spec: &Spec, id: &str, rule: &Rule, cited: &mut BTreeMap<String, String>) -> String {
    let citations = Sources(spec).citations(rule).unwrap_or_default();
    let level = if rule.must.is_some() { "must" } else { "should" };
    let profiles = rule.profiles.iter().flatten().map(|profile| format!("Profile::{profile:?}"));
    let disputes =
        Sources(spec).disputes(rule).unwrap_or_default().into_iter().map(|(claim, report)| {
            Literal::of("Dispute")
                .set("claim", quoted(claim))
                .set("report", literal(&report))
                .finish_whole()
        });
    let settings = calls([
        ("says", Some(quoted(rule.statement()))),
        ("cites", some_of(citations.iter().map(|citation| evidence(citation, cited)))),
        ("disputed_by", some_of(disputes)),
        ("about", some_of(rule.operations.iter().map(|name| operation(name)))),
        ("only_on", rule.versions.as_deref().map(|only| versions(Some(only)))),
        ("only_in", some_of(profiles)),
        ("only_if_encrypting", rule.default_encryption.map(|is_on| is_on.to_string())),
        ("holds_since", rule.since.as_deref().map(date)),
        ("refused_with", some_of(rule.refusal.iter().map(answer))),
        ("for_clients", rule.for_clients.then(|| true.to_string())),
        ("untested_because", rule.untested.as_deref().map(quoted)),
    ]);
    let head = format!("pub static {}: &Rule =", constant(id));
    let value = chain(&format!("&Rule::{level}({id:?})"), &settings);
    let about = doc(&format!("`{id}`, a {level}: {}", rule.statement()));
    format!("{about}{};\n\n", assignment(&head, &value))
}

/// Many rules cite the same source, so it gets a constant in `cited`. An inference has no source.
fn evidence(citation: &Citation, cited: &mut BTreeMap<String, String>) -> String {
    let value = literal(citation);
    if citation.url.is_none() {
        return value;
    }
    let name = constant(&format!("{:?} {}", citation.kind, citation.id));
    let earlier = cited.insert(name.clone(), value.clone());
    assert!(earlier.is_none_or(|earlier| earlier == value), "two sources are named {name}");
    name
}

fn literal(citation: &Citation) -> String {
    Literal::of("Evidence")
        .set("kind", format!("EvidenceKind::{:?}", citation.kind))
        .set("source", quoted(&citation.source))
        .set("url", format!("{:?}", citation.url))
        .set("date", format!("{:?}", citation.date))
        .finish_whole()
}

fn wordings(spec: &Spec) -> String {
    let all = || spec.all(|file| &file.wordings);
    let statics = all().map(|(id, wording)| {
        let matched_by = Sources(spec).cite_all(&wording.matched_by, None).unwrap_or_default();
        let value = Literal::of("Wording")
            .set("id", quoted(id))
            .set("text", quoted(&wording.says))
            .set("pattern", quoted(&wording.pattern))
            .set("rules", slice(wording.rules.iter().map(|id| words::rule(id))))
            .set("matched_by", slice(matched_by.iter().map(literal)))
            .finish_whole();
        format!("{}pub static {}: &Wording = &{value};\n\n", doc(&wording.when), constant(id))
    });
    let list = slice(all().map(|(id, _)| constant(id)));
    format!("{}pub(super) static ALL: &[&Wording] = {list};", statics.collect::<String>())
}

fn answer(text: &Name) -> String {
    match text.split_once(' ') {
        None => "Answer::Success".to_owned(),
        Some(("4xx", _)) => "Answer::AnyClientError".to_owned(),
        Some((status, "*")) => format!("Answer::AnyCode({status})"),
        Some((status, code)) => format!("Answer::Error({status}, {code:?})"),
    }
}
