//! The rules, as JSON.

use b2_protocol::{Dispute, Evidence, Operation, Rule, Wording};
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Serialize)]
struct Catalog {
    rules: Vec<Entry>,
    wordings: Vec<Value>,
    repeats: Vec<Value>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Entry {
    id: &'static str,
    level: &'static str,
    statement: &'static str,
    operations: Vec<&'static str>,
    api_versions: Vec<u8>,
    profiles: Vec<&'static str>,
    default_encryption: Option<bool>,
    since: Option<String>,
    refusal: Vec<String>,
    untested: Option<&'static str>,
    for_clients: bool,
    evidence: Vec<Value>,
    disputes: Vec<Value>,
}

pub(crate) fn rules() -> impl Serialize {
    Catalog {
        rules: Rule::all().iter().copied().map(entry).collect(),
        wordings: Wording::all().iter().copied().map(wording).collect(),
        repeats: Operation::ALL.iter().copied().map(repeat).collect(),
    }
}

fn entry(rule: &Rule) -> Entry {
    let answers = rule.refusal().into_iter().flat_map(|refusal| refusal.answers());
    let dispute = |it: &Dispute| json!({ "claim": it.claim(), "report": reason(it.report()) });
    Entry {
        id: rule.id(),
        level: rule.level().as_str(),
        statement: rule.statement(),
        operations: rule.operations().iter().map(|operation| operation.name()).collect(),
        api_versions: rule.versions().iter().map(|version| version.number()).collect(),
        profiles: rule.profiles().iter().map(|profile| profile.as_str()).collect(),
        default_encryption: rule.default_encryption(),
        since: rule.since().map(|day| day.to_string()),
        refusal: answers.map(ToString::to_string).collect(),
        untested: rule.untested(),
        for_clients: rule.is_for_clients(),
        evidence: rule.evidence().iter().map(reason).collect(),
        disputes: rule.disputes().iter().map(dispute).collect(),
    }
}

fn reason(it: &Evidence) -> Value {
    json!({ "kind": it.kind().to_string(), "source": it.source(), "url": it.url(), "date": it.date() })
}

fn wording(it: &Wording) -> Value {
    json!({
        "id": it.id(),
        "text": it.text(),
        "pattern": it.pattern(),
        "rules": Vec::from_iter(it.rules().iter().map(|rule| rule.id())),
        "matchedBy": Vec::from_iter(it.matched_by().iter().map(reason)),
    })
}

fn repeat(operation: Operation) -> Value {
    let repeat = operation.repeat();
    json!({
        "operation": operation.name(),
        "doubles": repeat.doubles,
        "done": repeat.done,
        "unclear": repeat.unclear,
        "lookWith": repeat.look,
    })
}
