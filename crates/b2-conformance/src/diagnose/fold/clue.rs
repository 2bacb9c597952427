//! Findings and blockers, in one form.

use std::collections::HashMap;

use b2_protocol::{Level, Operation, Rule};

use crate::verdict::{CallKind, CaseResult, Sign, Symptom};

/// Where a clue is among the results.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Spot {
    pub(super) result: usize,
    /// None for the blocker.
    pub(super) finding: Option<usize>,
}

pub(super) struct Clue<'a> {
    pub(super) spot: Spot,
    pub(super) result: &'a CaseResult,
    pub(super) rule: Option<&'static Rule>,
    pub(super) fails_case: bool,
    pub(super) nature: Nature<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Nature<'a> {
    /// A call went wrong.
    Call(&'a Symptom),
    /// This operation does not work, or else nothing on the case's version does.
    Missing(Option<Operation>),
    /// The case could not go on, for this reason.
    Stuck(&'a str),
}

/// Clues that are so much alike that they have one cause.
pub(super) type Strand<'a> = Vec<Clue<'a>>;

#[derive(PartialEq, Eq, Hash)]
enum Likeness<'a> {
    Call {
        rule: Option<&'static Rule>,
        subject: Option<Operation>,
        operation: Operation,
        sign: Sign,
        answer: &'a str,
        place: Option<&'a str>,
    },
    Missing(Option<Operation>),
    Stuck(&'a str),
}

/// Of the clues that count.
pub(super) fn strands(
    results: &[CaseResult],
    counts: impl Fn(&Clue<'_>) -> bool,
) -> Vec<Strand<'_>> {
    let (mut strands, mut numbers) = (Vec::<Strand>::new(), HashMap::new());
    let all = results.iter().enumerate().flat_map(|(number, result)| clues(number, result));
    for clue in all.filter(counts) {
        let number = *numbers.entry(clue.likeness()).or_insert(strands.len());
        strands.resize_with(strands.len().max(number + 1), Vec::new);
        strands[number].push(clue);
    }
    strands
}

fn clues(number: usize, result: &CaseResult) -> impl Iterator<Item = Clue<'_>> {
    let outage = result.outage.as_ref();
    let missing = outage.map(|it| Nature::Missing((!it.is_whole_version).then_some(it.endpoint.0)));
    let spot = move |finding| Spot { result: number, finding };
    let findings = result.findings.iter().enumerate().filter_map(move |(index, finding)| {
        let nature = finding.symptom.as_ref().map(Nature::Call).or(missing)?;
        let (rule, fails_case) =
            (finding.symptom.as_ref().map(|_| finding.rule), finding.level == Level::Must);
        Some(Clue { spot: spot(Some(index)), result, rule, fails_case, nature })
    });
    findings.chain(result.blocker.iter().map(move |blocker| {
        // A reason that names no call holds for any, as when the server is down.
        let symptom = blocker.symptom.as_ref().filter(|it| it.answer != blocker.reason);
        let nature = missing.or(symptom.map(Nature::Call));
        let nature = nature.unwrap_or(Nature::Stuck(&blocker.reason));
        let rule = blocker.rule.filter(|_| missing.is_none());
        Clue { spot: spot(None), result, rule, fails_case: true, nature }
    }))
}

impl<'a> Clue<'a> {
    pub(super) fn symptom(&self) -> Option<&'a Symptom> {
        match self.nature {
            Nature::Call(symptom) => Some(symptom),
            Nature::Missing(_) | Nature::Stuck(_) => None,
        }
    }

    pub(super) fn is_malformed(&self) -> bool {
        self.symptom().is_some_and(|symptom| symptom.sign == Sign::Malformed)
    }

    /// Whether the server seems not to have the operation at all, which no other fault explains.
    pub(super) fn is_absence(&self) -> bool {
        matches!(self.nature, Nature::Missing(_)) && self.suppliers().is_empty()
    }

    pub(super) fn suppliers(&self) -> &'a [Operation] {
        let outage = self.result.outage.as_ref().filter(|_| self.symptom().is_none());
        outage.map_or(&[], |outage| &outage.suppliers)
    }

    /// Whether it shows at this operation, or in a case that tests it.
    pub(super) fn is_about(&self, operation: Operation) -> bool {
        self.symptom().is_some_and(|symptom| symptom.operation == operation)
            || self.spot.finding.is_some() && self.result.case.operation == operation
    }

    /// Orders the clues of one case.
    pub(super) fn turn(&self) -> (usize, bool, Spot) {
        (self.symptom().map_or(usize::MAX, |it| it.after), !self.is_malformed(), self.spot)
    }

    /// Whether it is a mere consequence of another clue of its case.
    pub(super) fn follows(&self, other: &Self) -> bool {
        match (self.nature, other.nature) {
            (Nature::Missing(_), _) | (_, Nature::Missing(_)) => false,
            // A bad request that is let in may well get an odd response.
            (Nature::Call(own), Nature::Call(its)) if self.is_malformed() => {
                its.sign == Sign::Accepted && its.after <= own.after
            }
            _ if self.is_malformed() => false,
            // An error cannot be the right one if its code is unreadable, or at odds with its status.
            (Nature::Call(own), Nature::Call(its)) if other.is_malformed() => {
                let code = |it: &'a Symptom| it.answer.split_once(' ').map(|(_, code)| code);
                own.sign == Sign::OtherError
                    && !its.answer.starts_with('2')
                    && code(own) == code(its)
                    && its.place.as_deref().is_none_or(|place| place == "/code")
            }
            // A call that is refused in the wrong words has changed nothing.
            (_, Nature::Call(its)) if its.sign == Sign::OtherError => false,
            _ => !other.is_malformed() && other.turn() < self.turn(),
        }
    }

    /// The call that showed it.
    pub(super) fn call(&self) -> Option<&'a CallKind> {
        let symptom = self.symptom()?;
        self.result.calls.kinds.get(symptom.call).filter(|it| it.operation == symptom.operation)
    }

    /// How far that call is from the plainest of its operation.
    pub(super) fn oddity(&self) -> usize {
        self.call().map_or(0, |call| call.traits.len())
    }

    /// The calls that the case had made by then. A malformed response owes nothing to them.
    pub(super) fn past(&self) -> &'a [CallKind] {
        let kinds = &self.result.calls.kinds;
        match self.nature {
            Nature::Call(symptom) if !self.is_malformed() => {
                &kinds[..symptom.after.min(kinds.len())]
            }
            Nature::Stuck(_) => kinds,
            _ => &[],
        }
    }

    fn likeness(&self) -> Likeness<'a> {
        match self.nature {
            Nature::Call(Symptom { operation, sign, answer, place, .. }) => {
                let is_own = self.spot.finding.is_some()
                    && !self.is_malformed()
                    && !self.result.case.is_history;
                Likeness::Call {
                    rule: self.rule,
                    subject: is_own.then_some(self.result.case.operation),
                    operation: *operation,
                    sign: *sign,
                    answer: if self.is_malformed() { "" } else { answer },
                    place: place.as_deref(),
                }
            }
            Nature::Missing(operation) => Likeness::Missing(operation),
            Nature::Stuck(reason) => Likeness::Stuck(reason),
        }
    }
}
