//! Holds one take against the baseline.

use super::baseline::Baseline;
use super::breach::Verdict;
use super::duty::Judge;
use super::scenario::Scenario;
use super::take::{Call, Ending, Take};
use crate::check::Found;

pub(super) const NEVER_STRUCK: &str = "no call had anything for the trouble to work on";
const MORE_TIME: &str = "If it needs longer, raise --timeout";

/// Of a take with no trouble. If it is not `blocked`, the command works.
pub(super) fn of_quiet(take: &Take, is_first: bool) -> Verdict {
    let mut verdict = Verdict::of_traffic(take, take.traffic.found.iter());
    let refused = take.calls().rfind(|call| call.was_refused());
    let refused = refused.and_then(|it| {
        Some(format!(". Its last refused call is {}: {}", it.operation, it.error.as_ref()?))
    });
    let (ending, when) = (
        take.ending,
        if is_first { "on the quiet emulator" } else { "when it was run a second time" },
    );
    verdict.blocked = match () {
        () if take.calls().len() == 0 && is_first => Some(format!(
            "the command made no call to the emulator, and {ending}. If it got as far as a log-in, \
             that has to go to $B2_TEST_ENVIRONMENT, or through $HTTPS_PROXY"
        )),
        () if take.hung() => Some(format!("the command {ending} {when}. {MORE_TIME}")),
        () if !take.succeeded() => {
            Some(format!("the command {ending} {when}{}", refused.unwrap_or_default()))
        }
        () if !take.is_whole => {
            Some("the command makes more calls than the journal holds. Give it less to do".into())
        }
        () => None,
    };
    verdict
}

pub(super) fn of(scenario: &Scenario, take: &Take, baseline: &Baseline) -> Verdict {
    if take.ending == Ending::Interrupted {
        return Verdict::skipped("the run was interrupted");
    }
    let is_hit = |it: &&Call| {
        it.fault.as_deref() == scenario.kind() && Some(it.operation) == scenario.operation()
    };
    let struck = take.calls().find(is_hit);
    if !take.is_whole {
        return Verdict::blocked("the command made more calls than the journal holds".to_owned());
    }
    if struck.is_none() && scenario.kind().is_some() {
        return match take.succeeded() {
            true => Verdict::skipped(NEVER_STRUCK),
            false => Verdict::blocked(format!("the command {} before any trouble", take.ending)),
        };
    }
    let case = scenario.case();
    // What is wrong with every run is told once, with the quiet one.
    let is_new = |found: &&Found| {
        let mut quiet = baseline.first().traffic.found.iter();
        case.covers.contains(&found.fault.rule)
            || !quiet.any(|it| it.fault.rule == found.fault.rule)
    };
    let found =
        take.traffic.found.iter().filter(is_new).filter(|it| !it.is_doubtful || take.succeeded());
    let verdict = Verdict::of_traffic(take, found);
    let mut judge = Judge { take, baseline, struck, rule: case.rule, verdict };
    judge.outcome();
    judge.duty(scenario.trouble.then);

    let Judge { mut verdict, .. } = judge;
    if verdict.failures().next().is_none() && take.hung() {
        verdict.blocked = Some(format!("the command {}. {MORE_TIME}", take.ending));
    } else if verdict.breaches.is_empty() && !has_at_once(take, scenario.trouble.at_once) {
        verdict.skipped = Some("the command does not make so many calls at once".to_owned());
    }
    verdict
}

fn has_at_once(take: &Take, count: usize) -> bool {
    // The times are whole milliseconds, so a call can seem to begin before the last has ended.
    const SLACK_MILLIS: i64 = 10;
    let mut ends = Vec::new();
    count == 0
        || take.calls().filter_map(|call| call.span).any(|span| {
            ends.retain(|end| *end > span.start + SLACK_MILLIS);
            ends.push(span.end);
            ends.len() >= count
        })
}
