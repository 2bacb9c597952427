//! The report as a list of known failures.

use std::collections::{BTreeMap, BTreeSet};

use b2_protocol::{ApiVersion, Level};

use super::faults::{Gathered, gather};
use super::summary::Summary;
use crate::glob::CaseGlob;
use crate::text::joined;
use crate::verdict::{BLOCKED, CaseResult, Outcome};

const HEADER: &str = "\
# Known failures, for b2-conformance --known-failures. Each line has the id of a case or a glob,
# then optionally the versions that fail, and the rules that they break or `blocked`.
";

pub(super) fn write(run: &Summary<'_>) -> String {
    let mut keeping = BTreeMap::<_, Vec<_>>::new();
    for result in run.cases {
        let (rules, faults) = (result.tested(run.profile), result.faults());
        let kept = rules.iter().map(|rule| rule.id()).chain([BLOCKED]);
        for rule in kept.filter(|it| !faults.contains(it) && result.outcome != Outcome::Skipped) {
            keeping.entry((rule, result.api_version)).or_default().push(result.id.as_str());
        }
    }
    let (mut text, mut written) = (HEADER.to_owned(), BTreeSet::new());
    for fault in gather(run.cases, |_| true).iter().filter(|fault| fault.level == Level::Must) {
        let mut lines = lines(fault, &keeping, run.notes.is_whole && !run.interrupted);
        lines.retain(|line| written.insert(line.clone()));
        if !lines.is_empty() {
            text += &format!("\n# {}\n{}\n", fault.title(), lines.join("\n"));
        }
    }
    let untried =
        Vec::from_iter(run.notes.untried.iter().filter(|it| written.insert(it.to_string())));
    if !untried.is_empty() {
        text += &format!("\n# Not put to the test by the latest run\n{}\n", joined(untried, "\n"));
    }
    text
}

/// `keeping` has the cases that keep each rule. A glob stands in for cases if it matches none of those.
fn lines(
    fault: &Gathered<'_>,
    keeping: &BTreeMap<(&str, ApiVersion), Vec<&str>>,
    may_glob: bool,
) -> Vec<String> {
    let broken = fault.findings.iter().filter(|(_, finding)| finding.level == Level::Must);
    let broken = broken.map(|(result, finding)| (*result, finding.rule.id()));
    let blocked =
        |result: &&'_ CaseResult| result.blocking_rule().map_or(BLOCKED, |rule| rule.id());
    let mut failing = BTreeMap::<_, BTreeSet<_>>::new();
    for (result, rule) in broken.chain(fault.blocked.iter().map(|(it, _)| (*it, blocked(it)))) {
        failing.entry((rule, result.api_version)).or_default().insert(result.id.as_str());
    }

    let mut versions = BTreeMap::<_, BTreeSet<_>>::new();
    for (key @ (rule, version), ids) in &failing {
        let (keepers, mut fits) =
            (keeping.get(key).map_or(&[][..], Vec::as_slice), BTreeMap::new());
        for id in ids {
            let glob = wider_globs(id).into_iter().filter(|_| may_glob).find(|glob| {
                *fits.entry(glob.clone()).or_insert_with(|| {
                    let glob = CaseGlob::new(glob);
                    ids.iter().filter(|id| glob.matches(id)).count() > 1
                        && !keepers.iter().any(|id| glob.matches(id))
                })
            });
            versions.entry((glob.unwrap_or(id.to_string()), *rule)).or_default().insert(*version);
        }
    }
    let mut rules = BTreeMap::<_, Vec<_>>::new();
    for ((glob, rule), versions) in versions {
        rules.entry((glob, joined(versions, " "))).or_default().push(rule);
    }
    // A client's next release may be on another version, and have the same faults.
    let is_of_a_client = fault.cases.iter().all(|result| result.case.is_scenario);
    let line = |((glob, versions), rules)| match is_of_a_client {
        true => format!("{glob} {}", joined(rules, " ")),
        false => format!("{glob} {versions} {}", joined(rules, " ")),
    };
    rules.into_iter().map(line).collect()
}

/// Widest first.
fn wider_globs(id: &str) -> Vec<String> {
    let topic = id.split_once('.').map(|(topic, _)| format!("{topic}.*"));
    let template = id.split_once('/').map(|(template, _)| template.to_owned());
    [Some("*".to_owned()), topic, template].into_iter().flatten().collect()
}
