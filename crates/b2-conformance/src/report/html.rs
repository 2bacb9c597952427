//! The report as one page, with nothing to fetch.

use std::collections::BTreeSet;
use std::sync::Arc;

use b2_protocol::{Evidence, Rule};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value as Json, json};
use sha2::{Digest, Sha256};

use super::faults::{Example, Gathered, faults};
use super::json::overview;
use super::page::render;
use super::summary::{Summary, Tally};
use crate::text::joined;
use crate::verdict::{CaseResult, Outcome};

const MOST_BYTES: usize = 3_000_000;
/// The only one that the page allows to run.
const SCRIPT: &str = include_str!("page.js");

/// How much the page says. It says less until it is small enough.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Detail {
    /// The exchange of each fault.
    Faults,
    /// Also one message of each case.
    Messages,
    /// Also the exchange of each rule that a fault breaks.
    Rules,
    /// Also all messages of each case, and the exchange of the first.
    Cases,
}

pub(super) fn write(run: &Summary<'_>) -> String {
    let faults = faults(run.cases);
    let operations = run.by_operation().into_iter().map(|(operation, results)| {
        let cells = run.by_version(&results);
        json!({"name": operation.name(), "cells": Json::from_iter(cells.iter().map(tally_json))})
    });
    let (selected, untested) = run.rules();
    let unselected = Rule::all().iter().copied().filter(|rule| {
        !selected.contains(rule)
            && rule.is_for_clients() == run.notes.staged.is_some()
            && run.versions.iter().any(|it| rule.holds_for(*it, run.profile))
    });
    let mut context = json!({
        "run": overview(run),
        "verdict": run.verdict(),
        "noun": run.noun(),
        "notes": run.remarks(),
        "tally": tally_json(&Tally::of(run.cases)),
        "operations": Json::from_iter(operations),
        "skips": Json::from_iter(run.skips().into_iter().map(|skip| json!(skip))),
        "untested": Json::from_iter(untested.into_iter().map(rule_json)),
        "unselected": Json::from_iter(unselected.map(rule_json)),
        "style": include_str!("page.css"),
        "script": SCRIPT,
        "scriptDigest": BASE64_STANDARD.encode(Sha256::digest(SCRIPT)),
    });
    let mut page = String::new();
    for detail in [Detail::Cases, Detail::Rules, Detail::Messages, Detail::Faults] {
        let rows = run.cases.chunk_by(|a, b| a.id == b.id);
        context["cases"] = rows.map(|runs| row(run, runs, &faults, detail)).collect();
        context["faults"] = faults.iter().map(|fault| fault_json(run, fault, detail)).collect();
        context["isCut"] = (detail < Detail::Cases).into();
        page = render(include_str!("page.html"), &context);
        if page.len() <= MOST_BYTES {
            break;
        }
    }
    page
}

/// One case on all its versions.
fn row(run: &Summary<'_>, runs: &[CaseResult], faults: &[Gathered<'_>], detail: Detail) -> Json {
    let case = &runs[0].case;
    let mut seen = BTreeSet::new();
    let examples = runs.iter().flat_map(|result| {
        let found =
            result.findings.iter().map(|it| (Some(it.rule), Example::of_finding(result, it)));
        found.chain(result.blocker.iter().map(|it| (None, Example::of_blocker(result, it))))
    });
    let most = match detail {
        Detail::Faults => 0,
        Detail::Messages | Detail::Rules => 1,
        Detail::Cases => usize::MAX,
    };
    let examples = examples.filter(|(rule, it)| seen.insert((rule.map(Rule::id), it.source.line)));
    let examples = examples.take(most).enumerate().map(|(index, (rule, example))| {
        example_json(run, rule, &example, index == 0 && detail == Detail::Cases)
    });
    let notes = runs.iter().filter_map(|result| match &result.partial {
        Some(partial) => Some(format!("left out {}", joined(&partial.lacked, ", "))),
        None => result.reason.clone().filter(|_| result.outcome == Outcome::Skipped),
    });
    let meets = |fault: &Gathered<'_>| fault.cases.iter().any(|it| Arc::ptr_eq(&it.case, case));
    json!({
        "id": case.id,
        "title": case.title,
        "operation": case.operation.name(),
        "runs": Json::from_iter(runs.iter().map(|it| json!([it.api_version.number(), it.outcome.to_string()]))),
        "faults": Json::from_iter((1..).zip(faults).filter(|(_, it)| meets(it)).map(|(number, _)| number)),
        "notes": Json::from_iter(BTreeSet::from_iter(notes)),
        "examples": Json::from_iter(examples),
    })
}

fn fault_json(run: &Summary<'_>, fault: &Gathered<'_>, detail: Detail) -> Json {
    let others = fault.others();
    let others =
        others.iter().map(|(rule, it)| example_json(run, Some(rule), it, detail >= Detail::Rules));
    let found = fault.findings.iter().filter_map(|(_, it)| Some(it.symptom.as_ref()?.operation));
    let operations = found.chain(fault.cases.iter().map(|result| result.case.operation));
    json!({
        "level": fault.level.to_string(),
        "rule": fault.rule.map(rule_json),
        "summary": fault.summary(),
        "harm": fault.harm.in_words(),
        "extent": fault.extent(),
        "operations": joined(BTreeSet::from_iter(operations.map(|it| it.name())), " "),
        "outcomes": joined(Tally::of(fault.cases.iter().copied()).parts().map(|(it, _)| it), " "),
        "example": example_json(run, None, &fault.example(), true),
        "others": Json::from_iter(others),
    })
}

fn example_json(
    run: &Summary<'_>,
    rule: Option<&Rule>,
    example: &Example<'_>,
    whole: bool,
) -> Json {
    let Example { result, message, source, diff, exchange } = *example;
    let mut json = json!({
        "rule": rule.map(Rule::id),
        "message": message,
        "label": result.label(),
        "source": source.to_string(),
    });
    if whole {
        json["diff"] = json!(diff);
        json["exchange"] = json!(exchange.map(|it| &it.lines));
        json["script"] = json!(exchange.map(|it| it.script.join("\n")));
        json["rerun"] = run.rerun(result).into();
    }
    json
}

fn rule_json(rule: &Rule) -> Json {
    let cite = |it: &Evidence, kind: String, claim: Option<&str>| json!({"kind": kind, "source": it.source(), "url": it.url(), "date": it.date(), "claim": claim});
    let evidence = rule.evidence().iter().map(|it| cite(it, it.kind().to_string(), None));
    let disputes = rule.disputes().iter();
    let disputes = disputes.map(|it| cite(it.report(), "disputed".to_owned(), Some(it.claim())));
    json!({
        "id": rule.id(),
        "level": rule.level().to_string(),
        "statement": rule.statement(),
        "evidence": Json::from_iter(evidence.chain(disputes)),
        "excuse": rule.untested(),
    })
}

fn tally_json(tally: &Tally) -> Json {
    json!({
        "passed": tally.count(Outcome::Passed),
        "ran": tally.total() - tally.count(Outcome::Skipped),
        "total": tally.total(),
        "worst": tally.worst().map(|outcome| outcome.to_string()),
        "parts": Json::from_iter(tally.parts().map(|(outcome, count)| json!([outcome.to_string(), count]))),
    })
}
