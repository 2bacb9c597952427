//! Folds the findings and blockers of a run into faults, by what they have in common.

mod clue;
mod grouping;
mod harm;
mod histories;
mod marks;
mod naming;

use std::collections::HashMap;

use b2_protocol::{Level, Rule};

use self::clue::{Clue, Spot, strands};
use self::marks::Exposure;
use crate::verdict::{Blocker, CaseResult, Cause, Harm};

/// Gives each finding and blocker its cause.
pub(crate) fn fold(results: &mut [CaseResult]) {
    if results.iter().all(|result| result.findings.is_empty() && result.blocker.is_none()) {
        return;
    }
    let (causes, bystanders) = diagnose(results);
    for (number, result) in results.iter_mut().enumerate() {
        let cause = |finding| causes.get(&Spot { result: number, finding }).copied();
        for (index, finding) in result.findings.iter_mut().enumerate() {
            finding.cause = cause(Some(index));
        }
        result.blocker.iter_mut().for_each(|blocker| blocker.cause = cause(None));
    }
    for Spot { result, finding } in bystanders.into_iter().rev() {
        finding.inspect(|finding| withdraw(&mut results[result], *finding));
    }
}

/// For results that are known to show one fault each, under these rules.
pub(crate) fn fold_apart(
    results: &mut [CaseResult],
    rules: impl Iterator<Item = Option<&'static Rule>>,
) {
    let mut faults = Vec::new();
    for (result, rule) in results.iter_mut().zip(rules) {
        let alone = std::slice::from_ref(&*result);
        let causes = diagnose(alone).0.into_values();
        faults.extend(
            causes.min_by_key(|cause| cause.rank).map(|it| (it.harm, rule.or(it.rule), result)),
        );
    }
    faults.sort_by_key(|(harm, ..)| *harm);
    for (rank, (harm, rule, result)) in faults.into_iter().enumerate() {
        result.causes_mut().for_each(|cause| *cause = Some(Cause { rank, rule, harm }));
    }
}

/// Also gives, in order, the findings that say nothing about their own rules.
fn diagnose(results: &[CaseResult]) -> (HashMap<Spot, Cause>, Vec<Spot>) {
    let is_history = |result: &CaseResult| result.case.is_history;
    let (exposure, others) = (
        Exposure::of(results, |it| !is_history(it)),
        strands(results, |it| !is_history(it.result)),
    );
    let groups = grouping::group(&others, &exposure).into_iter();
    let mut bystanders = Vec::new();
    let mut faults = Vec::from_iter(groups.map(|it| describe(it, &exposure, &mut bystanders)));

    let known = causes_of(&mut faults);
    let explanation = |clue: &Clue| histories::explanation(clue, &known);
    let unexplained = strands(results, |it| is_history(it.result) && explanation(it).is_none());
    let exposure = Exposure::of(results, is_history);
    let groups = grouping::group(&unexplained, &exposure).into_iter();
    let explained = strands(results, |it| is_history(it.result) && explanation(it).is_some());
    faults.extend(groups.map(|it| describe(it, &exposure, &mut Vec::new())));
    bystanders.sort();

    let mut causes: HashMap<_, _> = HashMap::from_iter(
        causes_of(&mut faults).into_iter().map(|(cause, clue)| (clue.spot, cause)),
    );
    for clue in explained.iter().flatten() {
        let cause = explanation(clue).and_then(|other| causes.get(&other).copied());
        causes.extend(cause.map(|cause| (clue.spot, cause)));
    }
    (causes, bystanders)
}

/// The clues of one fault.
struct Described<'a, 'b> {
    /// The most harmful is the least.
    order: (Harm, bool, Option<usize>, Option<&'static str>, Spot),
    rule: Option<&'static Rule>,
    clues: Vec<&'b Clue<'a>>,
}

fn describe<'a, 'b>(
    clues: Vec<&'b Clue<'a>>,
    exposure: &Exposure<'a>,
    bystanders: &mut Vec<Spot>,
) -> Described<'a, 'b> {
    let rule = naming::best_rule(&clues, exposure);
    let (idle, telling): (Vec<&Clue>, _) = naming::bystanders(&clues, rule);
    bystanders.extend(idle.iter().map(|clue| clue.spot));
    let harm = harm::of(&telling, rule);
    let is_mild = !telling.iter().any(|clue| harm::is_grave(clue));
    // Of faults that are alike in harm, more clients meet the one that takes a plainer call.
    let oddity = telling.iter().map(|clue| clue.oddity()).min();
    Described { order: (harm, is_mild, oddity, rule.map(Rule::id), clues[0].spot), rule, clues }
}

/// Sorts the faults, and gives each of their clues with its cause.
fn causes_of<'a, 'b>(faults: &mut [Described<'a, 'b>]) -> Vec<(Cause, &'b Clue<'a>)> {
    faults.sort_by_key(|fault| fault.order);
    let (mut causes, mut ranks) = (Vec::new(), HashMap::new());
    for (rank, &Described { order: (harm, ..), rule, ref clues }) in faults.iter().enumerate() {
        // Groups that come to the same rule and harm are one thing to mend.
        let rank = rule.map_or(rank, |rule| *ranks.entry((rule, harm)).or_insert(rank));
        causes.extend(clues.iter().map(|clue| (Cause { rank, rule, harm }, *clue)));
    }
    causes
}

/// The case could not see what it had done, so it is blocked and its rule is not blamed.
fn withdraw(result: &mut CaseResult, finding: usize) {
    let finding = result.findings.remove(finding);
    result.withdrawn.insert(finding.rule.id());
    if let (Level::Must, Some(symptom)) = (finding.level, &finding.symptom) {
        result.blocker = Some(Blocker {
            reason: format!("it looks with {}, which has a fault of its own", symptom.operation),
            source: Some(finding.source),
            exchange: Some(finding.exchange),
            symptom: finding.symptom,
            rule: None,
            cause: finding.cause,
        });
    }
    result.settle();
}
