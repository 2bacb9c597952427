//! Plays failed cases again by themselves. Where a call reaches into other buckets, the cases that
//! ran beside it fail in ways that have nothing else in common, under rules that the server keeps.

use std::collections::BTreeMap;

use b2_protocol::Rule;

use super::options::Options;
use super::schedule::Schedule;
use crate::diagnose::fold;
use crate::verdict::{CaseResult, Cause, Outcome};
use crate::wire::Purpose;

// These bound the extra calls.
const CASES_FOR_A_FAULT: usize = 20;
const MOST_CASES: usize = 200;

/// Makes one fault of those whose example passes alone, and says so. No case's outcome changes.
pub(super) async fn join_disturbed(
    schedule: &mut Schedule<'_>,
    results: &mut [CaseResult],
) -> Option<String> {
    let examples = examples(results);
    let Options { jobs, keep_failed, .. } = *schedule.options;
    if examples.len() * CASES_FOR_A_FAULT > results.len() || jobs == 1 || keep_failed {
        return None;
    }
    let mut disturbed = Vec::new();
    for (cause, example) in examples {
        let alone = play_alone(schedule, example).await;
        if alone.is_some_and(|it| matches!(it.outcome, Outcome::Passed | Outcome::Warned)) {
            disturbed.push(cause);
        }
    }
    let is_disturbed = |cause: &Cause| disturbed.iter().any(|it| it.rank == cause.rank);
    let first = *disturbed.first()?;

    // What still fails alone names the fault.
    let struck = |result| CaseResult::causes(result).filter(|(cause, _)| is_disturbed(cause));
    let mut again = Vec::new();
    for result in results.iter().filter(|it| struck(it).next().is_some()).take(MOST_CASES) {
        again.extend(play_alone(schedule, result).await);
    }
    fold(&mut again);
    let was_broken = |rule: &&Rule| results.iter().flat_map(struck).any(|it| it.1 == Some(*rule));
    let head = self::examples(&again).into_iter().find_map(|it| it.0.rule.filter(was_broken));
    let joined = Cause { rule: head.or(first.rule), ..first };

    for result in results {
        let causes = result.causes_mut().flatten();
        causes.filter(|cause| is_disturbed(cause)).for_each(|cause| *cause = joined);
    }
    let doubt = "some cases failed beside others and passed alone, and are listed as one fault: a \
                 call may reach beyond its bucket, or calls may race. --jobs 1 shows what is left";
    Some(doubt.to_owned())
}

/// A case of each fault, the most harmful first: if there is one, a case that breaks its own rule.
fn examples(results: &[CaseResult]) -> Vec<(Cause, &CaseResult)> {
    let mut by_rank = BTreeMap::new();
    for result in results {
        for (cause, rule) in result.causes() {
            let (.., is_own) = *by_rank.entry(cause.rank).or_insert((cause, result, false));
            if !is_own && rule == cause.rule {
                by_rank.insert(cause.rank, (cause, result, true));
            }
        }
    }
    by_rank.into_values().map(|(cause, result, _)| (cause, result)).collect()
}

/// Not if the case met a missing call or one that hangs, which company does not explain.
async fn play_alone(schedule: &mut Schedule<'_>, result: &CaseResult) -> Option<CaseResult> {
    if result.outage.is_some() || result.duration >= schedule.options.timeout {
        return None;
    }
    let queue = vec![(result.case.clone(), result.api_version)];
    schedule.play_all(queue, Purpose::Judged, &|_| {}).await.pop()
}
