//! The report for CI systems.

use serde_json::{Value as Json, json};

use super::json::{case_json, overview};
use super::page::render;
use super::summary::{Summary, Tally};
use crate::verdict::{CaseResult, Outcome};

pub(super) fn write(run: &Summary<'_>) -> String {
    let suites = run.by_operation().into_iter().map(|(operation, results)| {
        let cases = results.iter().map(|result| {
            let mut case = case_json(run, result);
            case["seconds"] = format!("{:.3}", result.duration.as_secs_f64()).into();
            case["label"] = result.label().into();
            case
        });
        let cases: Json = cases.collect();
        json!({"name": operation.name(), "counts": counts(results, 0), "cases": cases})
    });
    // Whatever else fails the run has to fail in the CI system too.
    let mut problems = run.notes.stale.clone();
    let cause = run.stopped_by.unwrap_or("the run was interrupted");
    problems.extend(run.interrupted.then(|| cause.to_owned()));
    let context = json!({
        "counts": counts(run.cases, problems.len()),
        "seconds": format!("{:.3}", run.duration.as_secs_f64()),
        "suites": Json::from_iter(suites),
        "problems": problems,
        "run": overview(run),
        "notes": run.remarks(),
    });
    render(include_str!("junit.xml"), &context)
}

fn counts<'a>(results: impl IntoIterator<Item = &'a CaseResult>, more_failures: usize) -> Json {
    let tally = Tally::of(results);
    json!({
        "tests": tally.total() + more_failures,
        "failures": tally.count(Outcome::Failed) + more_failures,
        "errors": tally.count(Outcome::Blocked),
        "skipped": tally.count(Outcome::Skipped) + tally.count(Outcome::Known),
    })
}
