//! The report for programs. The HTML page is filled from the same values.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use b2_protocol::{Level, Rule};
use serde_json::{Value as Json, json};

use super::faults::{Fault, faults};
use super::summary::{Summary, Tally};
use crate::verdict::{CaseResult, Finding, Outcome, Repeated, Searched, Transcript};

/// Changes only if a field goes away or changes its meaning.
const FORMAT: u32 = 1;

pub(super) fn write(run: &Summary<'_>) -> String {
    let mut report = overview(run);
    report[format!("{}s", run.noun())] =
        run.cases.iter().map(|result| case_json(run, result)).collect();
    format!("{report:#}\n")
}

/// Everything but the cases.
pub(super) fn overview(run: &Summary<'_>) -> Json {
    let tally = Tally::of(run.cases);
    let faults = faults(run.cases).into_iter().map(|fault| {
        let Fault { summary, level, rule, also_breaks, cases } = fault.public();
        json!({
            "summary": summary,
            "level": level.to_string(),
            "rule": rule.map(Rule::id),
            "alsoBreaks": Json::from_iter(also_breaks.into_iter().map(Rule::id)),
            "cases": cases,
        })
    });
    let answers = run.answers().into_iter().flat_map(|(rule, answers)| {
        answers.into_iter().map(move |(answer, cases)| {
            json!({"rule": rule, "answer": answer, "cases": Json::from_iter(cases.iter().map(|it| it.label()))})
        })
    });
    let Repeated { requests, cases, log_ins } = run.repeated;
    let mut report = json!({
        "format": FORMAT,
        "suiteVersion": env!("CARGO_PKG_VERSION"),
        "target": run.target,
        "profile": run.profile.to_string(),
        "defaultEncryption": run.profile.encrypts_by_default(),
        "apiVersions": Json::from_iter(run.versions.iter().map(|version| version.number())),
        "conforms": run.conforms(),
        "interrupted": run.interrupted,
        "stoppedBy": run.stopped_by,
        "repeated": {"requests": requests, "cases": cases, "logIns": log_ins},
        "answers": Json::from_iter(answers),
        "summary": Json::from_iter(Outcome::ALL.map(|outcome| (outcome.to_string(), tally.count(outcome)))),
        "faults": Json::from_iter(faults),
        "brokenRules": broken_rules(run.cases),
        "rootCauses": root_causes(run.cases),
        "untestedRules": Json::from_iter(run.rules().1.into_iter().map(Rule::id)),
        "suggestedFlags": run.notes.flags,
        "doubts": run.doubts(),
        "staleKnownFailures": run.notes.stale,
        "leftBehind": run.left_behind,
    });
    if let Some(Searched { seed, histories, calls, shrinking_calls, .. }) = run.notes.searched {
        report["search"] = json!({"seed": seed, "histories": histories, "calls": calls, "shrinkingCalls": shrinking_calls});
    }
    report
}

/// `must` rules first, and the most widespread of them first. Known failures are left out.
fn broken_rules(results: &[CaseResult]) -> Json {
    let rules = results.iter().flat_map(|result| {
        let counts = |it: &&Finding| result.outcome != Outcome::Known || it.level != Level::Must;
        let found = result.findings.iter().filter(counts);
        BTreeSet::from_iter(found.map(|finding| (finding.level.to_string(), finding.rule.id())))
    });
    let mut rules = commonest_first(rules);
    rules.sort_by_key(|((level, _), _)| *level != Level::Must.to_string());
    let entry = |((level, rule), cases)| json!({"rule": rule, "level": level, "cases": cases});
    rules.into_iter().map(entry).collect()
}

fn root_causes(results: &[CaseResult]) -> Json {
    let blocked = results.iter().filter(|result| result.outcome == Outcome::Blocked);
    let reasons = commonest_first(blocked.map(|result| &result.reason));
    reasons.into_iter().map(|(reason, cases)| json!({"reason": reason, "cases": cases})).collect()
}

fn commonest_first<T: Ord>(items: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|(_, count)| Reverse(*count));
    counts
}

fn curl(Transcript { script, .. }: &Transcript) -> String {
    let none = "# No script can repeat these calls. Use the command in `rerun`.";
    if script.is_empty() { none.to_owned() } else { script.join("\n") }
}

pub(super) fn case_json(run: &Summary<'_>, result: &CaseResult) -> Json {
    let mut case = json!({
        "id": result.id,
        "apiVersion": result.api_version.number(),
        "title": result.case.title,
        "operation": result.case.operation.name(),
        "source": result.case.source.to_string(),
        "outcome": result.outcome.to_string(),
        "findings": Json::from_iter(result.findings.iter().map(finding_json)),
    });
    if let Some(reason) = &result.reason {
        case["reason"] = reason.as_str().into();
    }
    if let Some(partial) = &result.partial {
        case["leftOut"] = partial.lacked.iter().map(|operation| operation.name()).collect();
    }
    if let Some(exchange) = result.blocker.as_ref().and_then(|blocker| blocker.exchange.as_ref()) {
        case["exchange"] = json!(exchange.lines);
        case["curl"] = curl(exchange).into();
    }
    if result.case.is_scenario {
        without_scripts(&mut case);
    }
    if !matches!(result.outcome, Outcome::Passed | Outcome::Skipped) {
        case["rerun"] = run.rerun(result).into();
    }
    case
}

/// The calls of a scenario are the client's, so only its command repeats them.
fn without_scripts(case: &mut Json) {
    let drop_script = |json: &mut Json| _ = json.as_object_mut().map(|it| it.remove("curl"));
    case["findings"].as_array_mut().into_iter().flatten().for_each(drop_script);
    drop_script(case);
}

fn finding_json(finding: &Finding) -> Json {
    json!({
        "rule": finding.rule.id(),
        "level": finding.level.to_string(),
        "message": finding.message,
        "count": finding.count,
        "source": finding.source.to_string(),
        "diff": finding.diff,
        "exchange": finding.exchange.lines,
        "curl": curl(&finding.exchange),
    })
}
