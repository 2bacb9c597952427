//! Each rule as a static.

use super::source::Modules;
use super::words::{Literal, constant, date, doc, quoted, slice, variant, versions};
use crate::spec::syntax::{File, Rule};
use crate::spec::{Citation, Name, Spec};

const ABOUT: &str = "Every rule of the protocol, named after its id.

[`Rule::all`] lists them, and [`Rule::find`] looks one up.";

pub(super) fn generate(spec: &Spec, modules: &mut Modules) {
    let mut members = Vec::new();
    for file in spec.files.iter().filter(|file| !file.rules.is_empty()) {
        let code: String = file.rules.iter().map(|(id, rule)| definition(spec, id, rule)).collect();
        modules.add(
            &format!("rules/{}", file.module()),
            &format!("The rules of `{}`.", file.path),
            &code,
        );
        members.push(file.module());
    }
    let mut ids: Vec<&str> = spec.all(|file: &File| &file.rules).map(|(id, _)| &**id).collect();
    ids.sort_unstable();
    let all = format!(
        "/// In order of id.\npub(crate) static ALL: &[&Rule] = {};\n",
        slice(ids.into_iter().map(constant))
    );
    modules.add_gathering("rules", ABOUT, &members, &all);
}

fn definition(spec: &Spec, id: &str, rule: &Rule) -> String {
    let level = if rule.must.is_some() { "Must" } else { "Should" };
    let value = Literal::of("Rule")
        .set("id", quoted(id))
        .set("level", format!("Level::{level}"))
        .set("statement", quoted(rule.statement()))
        .list("evidence", spec.citations(rule).unwrap_or_default().iter().map(evidence))
        .list(
            "operations",
            rule.operations
                .iter()
                .map(|name| format!("Operation::{}", variant(name.trim_start_matches("b2_")))),
        )
        .maybe("versions", rule.versions.as_deref().map(versions))
        .list(
            "profiles",
            rule.profiles.iter().flatten().map(|profile| format!("Profile::{profile:?}")),
        )
        .some("since", rule.since.as_deref().map(date))
        .some("refusal", refusal(&rule.refusal))
        .some("untested", rule.untested.as_deref().map(quoted))
        .finish();
    format!(
        "{}pub static {}: &Rule = &{value};\n\n",
        doc(&format!("`{id}`, a {}: {}", level.to_lowercase(), rule.statement())),
        constant(id)
    )
}

fn evidence(citation: &Citation) -> String {
    Literal::of("Evidence")
        .set("kind", format!("EvidenceKind::{:?}", citation.kind))
        .set("source", quoted(&citation.source))
        .set("url", format!("{:?}", citation.url))
        .finish_whole()
}

fn refusal(answers: &[Name]) -> Option<String> {
    let answer = |text: &Name| match text.split_once(' ') {
        None => "Answer::Success".to_owned(),
        Some(("4xx", _)) => "Answer::AnyClientError".to_owned(),
        Some((status, "*")) => format!("Answer::AnyCode({status})"),
        Some((status, code)) => format!("Answer::Error({status}, {code:?})"),
    };
    (!answers.is_empty()).then(|| format!("Refusal({})", slice(answers.iter().map(answer))))
}
