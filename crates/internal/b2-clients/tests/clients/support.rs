//! Runs the sample client.

use std::collections::BTreeSet;
use std::fs;
use std::time::Duration;

use b2_conformance::{ClientTrial, Options, Outcome, Report};

pub(crate) const PART_BYTES: u64 = 1000;

/// `line` has the job and the habits. With no `filters`, it gets every scenario.
pub(crate) async fn sample(line: &str, filters: &str) -> Report {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("folder")).unwrap();
    for name in ["a.txt", "b.txt", "c.txt", "folder/d.txt"] {
        fs::write(folder.path().join(name), name.repeat(100)).unwrap();
    }
    let trial = ClientTrial::new(env!("CARGO_BIN_EXE_sample-client")).args(line.split(' '));
    let trial = if line.starts_with("restore") { trial.fill(folder.path()) } else { trial };
    let timeout = if line.contains("hangs") { 4 } else { 30 };
    run(trial, filters, Duration::from_secs(timeout)).await
}

pub(crate) async fn run(trial: ClientTrial, filters: &str, timeout: Duration) -> Report {
    let mut options = Options::default();
    options.filters = filters.split_whitespace().map(str::to_owned).collect();
    (options.jobs, options.timeout) = (24, timeout);
    trial.part_size(PART_BYTES).run(&options).await.unwrap()
}

/// The rules that are broken, without `client.`, and whether a scenario is blocked.
pub(crate) fn found(report: &Report) -> BTreeSet<&'static str> {
    let findings = report.cases.iter().flat_map(|case| &case.findings);
    let blocked = report.cases.iter().filter(|case| case.outcome == Outcome::Blocked);
    let rules = findings.map(|finding| finding.rule.id().trim_start_matches("client."));
    rules.chain(blocked.map(|_| "blocked")).collect()
}
