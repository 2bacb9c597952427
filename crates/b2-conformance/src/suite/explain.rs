//! A rule in full, for someone who has just broken it.

use std::sync::Arc;

use b2_protocol::{ApiVersion, Rule, Wording};

use crate::Error;
use crate::case::{Case, every_setting};
use crate::fixture::scenarios;
use crate::glob::matching;
use crate::text::joined;

pub(super) fn explain(cases: &[Arc<Case>], glob: &str) -> Result<String, Error> {
    let ids = matching("rule", glob, Rule::all().iter().map(|rule| rule.id()))?;
    Ok(joined(ids.into_iter().filter_map(Rule::find).map(|rule| describe(cases, rule)), "\n"))
}

fn describe(cases: &[Arc<Case>], rule: &Rule) -> String {
    let holds: Vec<_> =
        every_setting().filter(|(version, profile)| rule.holds_for(*version, *profile)).collect();
    let scenarios = scenarios();
    let cases = cases.iter().map(|it| &**it).chain(&scenarios).filter(|case| case.cites(rule.id()));
    let validated =
        rule.judged_by_validator().then(|| "on every response that a case judges".to_owned());
    let encryption = rule.default_encryption().map(|is_on| {
        format!("and any profile with --default-encryption {}", if is_on { "on" } else { "off" })
    });
    let wordings = Wording::all().iter().filter(|it| it.rules().contains(&rule)).flat_map(|it| {
        let said = format!("{:?} is not judged, but is matched by", it.text());
        [said].into_iter().chain(it.matched_by().iter().map(ToString::to_string))
    });
    let fields: [(&str, Vec<String>); 10] = [
        (&rule.level().to_string(), vec![rule.statement().to_owned()]),
        ("answer", rule.refusal().iter().map(ToString::to_string).collect()),
        ("message", wordings.collect()),
        ("holds for", [settings(&holds)].into_iter().chain(encryption).collect()),
        ("calls", rule.operations().iter().map(|operation| operation.name().to_owned()).collect()),
        ("evidence", rule.evidence().iter().map(ToString::to_string).collect()),
        ("disputed", rule.disputes().iter().map(ToString::to_string).collect()),
        ("checked", validated.into_iter().collect()),
        (
            if rule.is_for_clients() { "scenarios" } else { "cases" },
            cases.map(|case| format!("{} ({})", case.id(), case.source())).collect(),
        ),
        ("untested", rule.untested().map(str::to_owned).into_iter().collect()),
    ];
    let mut text = format!("{}\n", rule.id());
    for (label, lines) in fields {
        for (index, line) in lines.iter().enumerate() {
            text += &format!("  {:<10} {line}\n", if index == 0 { label } else { "" });
        }
    }
    text
}

/// `current v1 v2, legacy v1`.
pub(super) fn settings(settings: &[(ApiVersion, b2_protocol::Profile)]) -> String {
    let of_profile = settings.chunk_by(|a, b| a.1 == b.1).map(|same| {
        let versions = same.iter().map(|(version, _)| format!("v{}", version.number()));
        format!("{} {}", same[0].1, joined(versions, " "))
    });
    joined(of_profile, ", ")
}
