//! The report for CI systems.

use serde_json::{Value as Json, json};

use super::summary::Tally;
use super::{CaseResult, Outcome, Report, render};

impl Report {
    /// The report as JUnit XML, with a test suite for each operation.
    ///
    /// A blocked case is an error, and a known failure counts as skipped.
    pub fn junit(&self) -> String {
        let suites = self.by_operation().into_iter().map(|(operation, results)| {
            let cases = results.iter().map(|result| {
                let mut case = self.case_json(result);
                case["seconds"] = format!("{:.3}", result.duration.as_secs_f64()).into();
                case
            });
            let cases: Json = cases.collect();
            json!({"name": operation.name(), "counts": counts(results, 0), "cases": cases})
        });
        // Whatever else fails the run has to fail in the CI system too.
        let mut problems = self.review.stale.clone();
        problems.extend(self.interrupted.then(|| "the run was interrupted".to_owned()));
        let context = json!({
            "counts": counts(&self.cases, problems.len()),
            "seconds": format!("{:.3}", self.duration.as_secs_f64()),
            "suites": Json::from_iter(suites),
            "problems": problems,
        });
        render(include_str!("junit.xml"), &context)
    }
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
