//! Every rule with its evidence.

use std::collections::BTreeMap;

use super::markdown::{Page, code, series, versions};
use crate::spec::syntax::Rule;
use crate::spec::{Citation, Sources, Spec};

const ABOUT: &str = "Breaking a **must** fails a server or, under [client](rules.md#client), a client. A **should** has weaker evidence, and breaking it warns. Where a rule
lists several answers, any of them passes, and the emulator gives the first. A rule that names no version, profile or
operation holds for all.

| Evidence, strongest first | Means |
| --- | --- |
| observed | Seen in traffic of the real service |
| measured | Measured on the service by Backblaze, on the date given |
| tested | Asserted by one of Backblaze's own live tests |
| documented | Stated in Backblaze's documentation |
| sdk | Relied on by one of Backblaze's SDKs |
| inferred | Reasoned from other facts; never enough for a must |

A rule is **disputed** if somebody reports otherwise, and that is not enough to change it.";

pub(super) fn page(spec: &Spec) -> Page {
    let mut topics: BTreeMap<&str, Vec<[String; 4]>> = BTreeMap::new();
    for (id, rule) in spec.all(|file| &file.rules) {
        let untested = rule.untested.iter().map(|reason| format!(" *No case: {reason}*"));
        let statement = statement(rule) + &untested.collect::<String>();
        let name = format!("<a id=\"{id}\"></a>`{id}`");
        let row = [name, level(rule), statement, evidence(spec, rule)];
        topics.entry(id.split('.').next().unwrap_or(id)).or_default().push(row);
    }
    let mut page = Page::new("Rules");
    page.block(ABOUT);
    for (topic, rows) in topics {
        page.block(format_args!("## {topic}"));
        page.table(["Rule", "Level", "Statement", "Evidence"], rows);
    }
    page
}

/// With what the rule is limited to.
pub(super) fn level(rule: &Rule) -> String {
    let mut words = vec![if rule.must.is_some() { "must" } else { "should" }.to_owned()];
    words.extend(rule.versions.as_deref().map(versions));
    words.extend(
        rule.profiles.iter().flatten().map(|name| format!("{name:?} profile").to_lowercase()),
    );
    let with = |is_on| format!("{} default encryption", if is_on { "with" } else { "without" });
    words.extend(rule.default_encryption.map(with));
    words.extend(rule.since.iter().map(|date| format!("since {date}")));
    words.join(", ")
}

pub(super) fn statement(rule: &Rule) -> String {
    match series(rule.refusal.iter().map(code), "or").as_str() {
        "" => rule.statement().to_owned(),
        answers => format!("{} Answer: {answers}.", rule.statement()),
    }
}

fn evidence(spec: &Spec, rule: &Rule) -> String {
    let citations = Sources(spec).citations(rule).unwrap_or_default().into_iter();
    let citations =
        citations.map(|it| format!("{}: {}", format!("{:?}", it.kind).to_lowercase(), link(&it)));
    let disputes = Sources(spec).disputes(rule).unwrap_or_default().into_iter();
    let disputes = disputes.map(|(claim, by)| format!("**disputed** by {}: {claim}", link(&by)));
    citations.chain(disputes).collect::<Vec<_>>().join("<br>")
}

pub(super) fn link(Citation { source, url, date, .. }: &Citation) -> String {
    let date = date.as_ref().map(|date| format!(" ({date})")).unwrap_or_default();
    url.as_ref().map_or_else(|| source.clone(), |url| format!("[{source}]({url}){date}"))
}
