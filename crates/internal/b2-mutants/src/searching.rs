//! Has `explore` search one server, and says whether what it found was right.

use std::fmt;
use std::sync::Arc;

use b2_conformance::{Exploration, Fixture, Options, Outcome, Report, Search, Suite};
use b2_protocol::Rule;

use crate::broken::Broken;
use crate::running::{run, search};
use crate::wrapper::{Call, Design};

/// What a search made of a broken server that it failed on its rule.
pub(crate) struct Catch {
    /// Of the fixture for that rule.
    pub(crate) steps: usize,
    pub(crate) faults: usize,
    pub(crate) is_head: bool,
    pub(crate) calls: usize,
    pub(crate) shrinking_calls: usize,
}

/// Each fixture also has to fail on that server again, and to pass on the emulator.
pub(crate) async fn must_find(server: &Broken, plan: &Search) -> Result<Catch, String> {
    let folder = tempfile::tempdir().map_err(|error| error.to_string())?;
    let mut plan = plan.clone();
    plan.out = Some(folder.path().to_owned());
    let found = search(&server.design, &plan).await?;
    if let Some(left) = found.report.left_behind.first() {
        return Err(format!("left behind: {left}"));
    }
    let breaks = |rule: &Rule, report: &Report, id: &str| {
        let mut findings = report.cases.iter().filter(|it| it.id == id).flat_map(|it| &it.findings);
        findings.any(|finding| finding.rule == rule)
    };
    let all = || String::from_iter(found.fixtures.iter().map(|it| it.text.as_str()));
    let Some(own) = found.fixtures.iter().find(|it| breaks(server.rule, &found.report, &it.id))
    else {
        return Err(format!("the search did not fail it on its rule\n{}", all()));
    };

    let mut suite = Suite::empty();
    suite.add(folder.path()).map_err(|error| error.to_string())?;
    let again = run(&server.design, &suite, &Options::default()).await?;
    let fails_again = |it: &Fixture| {
        again.cases.iter().any(|case| case.id == it.id && case.outcome != Outcome::Passed)
    };
    if !breaks(server.rule, &again, &own.id) || !found.fixtures.iter().all(fails_again) {
        return Err(format!("a fixture does not fail again\n{}", all()));
    }
    let sound = Design::new(Vec::new(), Arc::new(Call::send));
    let on_emulator = run(&sound, &suite, &Options::default()).await?;
    if !on_emulator.conforms() {
        return Err(format!("a fixture fails on the emulator\n{}{on_emulator}", all()));
    }
    let Exploration { calls, shrinking_calls, .. } = found;
    let (steps, faults, is_head) =
        (own.steps, found.report.faults().len(), own.rule == Some(server.rule));
    Ok(Catch { steps, faults, is_head, calls, shrinking_calls })
}

/// The figures of several.
pub(crate) struct Catches(pub(crate) Vec<Catch>);

impl fmt::Display for Catches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |is: fn(&Catch) -> bool| self.0.iter().filter(|it| is(it)).count();
        let spread = |figure: fn(&Catch) -> usize| {
            let mut all = Vec::from_iter(self.0.iter().map(figure));
            all.sort_unstable();
            let [median, most] =
                [all.get(all.len() / 2), all.last()].map(|it| it.copied().unwrap_or(0));
            format!("{median} at the median and {most} at most")
        };
        writeln!(
            f,
            "  {} had that rule at the head, and {} just one fault",
            count(|it| it.is_head),
            count(|it| it.faults == 1)
        )?;
        writeln!(
            f,
            "  {} had under eight steps: {}",
            count(|it| it.steps < 8),
            spread(|it| it.steps)
        )?;
        writeln!(f, "  calls to search: {}", spread(|it| it.calls))?;
        writeln!(f, "  calls to shrink: {}", spread(|it| it.shrinking_calls))
    }
}
