//! Finds the fault behind a failed history among those that the other cases have shown.
//!
//! A history makes nearly every kind of call, so it would seem to have something in common with
//! any fault, and a simple fault fails it at whichever step comes first. It is therefore no evidence
//! for grouping the others.

use b2_protocol::{Operation, Rule};

use super::clue::{Clue, Nature, Spot};
use crate::listing::changes_something;
use crate::verdict::Cause;

/// The known clue that explains it best, if any does.
pub(super) fn explanation(clue: &Clue<'_>, known: &[(Cause, &Clue<'_>)]) -> Option<Spot> {
    let fitting = known.iter().filter(|(_, other)| other.fails_case || !clue.fails_case);
    let scored = fitting
        .filter_map(|(cause, other)| Some((closeness(clue, other)?, cause.rank, other.spot)));
    scored.min().map(|(.., spot)| spot)
}

/// The least is the closest.
fn closeness(clue: &Clue<'_>, other: &Clue<'_>) -> Option<usize> {
    let (own, its) = match (clue.nature, other.nature) {
        (Nature::Missing(own), Nature::Missing(its)) => return (own == its).then_some(0),
        (Nature::Stuck(own), Nature::Stuck(its)) => return (own == its).then_some(0),
        (Nature::Call(own), Nature::Call(its)) => (own, its),
        _ => return None,
    };
    let is_same_rule = |one: Option<&Rule>| one.is_some() && one == other.rule;
    let is_same_call = own.operation == its.operation;
    if is_same_rule(clue.rule) {
        return Some(usize::from(!is_same_call));
    }
    // A fault in the form of one call's answers changes nothing else, and warnings change nothing.
    if !clue.fails_case || other.is_malformed() && !is_same_call {
        return None;
    }
    if is_same_call {
        return Some(if (own.sign, &own.answer) == (its.sign, &its.answer) { 2 } else { 3 });
    }
    // What a change has spoilt shows in whatever call comes next.
    let is_spoilt_by = |operation: Operation| {
        changes_something(operation) && clue.past().iter().any(|call| call.operation == operation)
    };
    let culprits = [its.operation, other.result.case.operation];
    culprits.into_iter().any(is_spoilt_by).then_some(4)
}
