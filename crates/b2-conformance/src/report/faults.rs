//! Gathers the results by their causes, so that a fault that shows in hundreds of them is told once.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use b2_protocol::{Level, Rule};

use crate::case::Source;
use crate::text::{counted, joined};
use crate::verdict::{Blocker, CaseResult, Cause, Finding, Harm, Outage, Outcome, Transcript};

/// One thing to mend in a server, however many rules and cases it shows in.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fault {
    /// What is wrong, on one line.
    pub summary: String,
    /// `Must` if it fails the run.
    pub level: Level,
    /// The rule that names it best. There is none for an operation that does not work at all, or
    /// for a failed set-up that no case of the run explains.
    pub rule: Option<&'static Rule>,
    /// The other rules that it breaks.
    pub also_breaks: Vec<&'static Rule>,
    /// How many cases it fails, blocks or warns of. Each version counts.
    pub cases: usize,
}

pub(super) struct Gathered<'a> {
    pub(super) level: Level,
    pub(super) rule: Option<&'static Rule>,
    pub(super) harm: Harm,
    pub(super) cases: Vec<&'a CaseResult>,
    /// The most telling first.
    pub(super) findings: Vec<(&'a CaseResult, &'a Finding)>,
    pub(super) blocked: Vec<(&'a CaseResult, &'a Blocker)>,
}

/// What one case saw of a fault.
pub(super) struct Example<'a> {
    pub(super) result: &'a CaseResult,
    pub(super) message: &'a str,
    pub(super) source: &'a Source,
    pub(super) diff: &'a [String],
    pub(super) exchange: Option<&'a Transcript>,
}

impl<'a> Example<'a> {
    pub(super) fn of_finding(result: &'a CaseResult, finding: &'a Finding) -> Self {
        let Finding { message, source, diff, exchange, .. } = finding;
        Self { result, message, source, diff, exchange: Some(exchange) }
    }

    pub(super) fn of_blocker(result: &'a CaseResult, blocker: &'a Blocker) -> Self {
        let own_step = blocker.source.as_ref().filter(|_| result.outage.is_none());
        let (source, exchange) =
            (own_step.unwrap_or(&result.case.source), blocker.exchange.as_deref());
        Self { result, message: &blocker.reason, source, diff: &[], exchange }
    }
}

impl<'a> Gathered<'a> {
    pub(super) fn public(&self) -> Fault {
        let also_breaks = self.others().into_iter().map(|(rule, _)| rule).collect();
        let (level, rule, cases) = (self.level, self.rule, self.cases.len());
        Fault { summary: self.summary(), level, rule, also_breaks, cases }
    }

    /// That of the first case, if the fault is that something does not work at all.
    pub(super) fn outage(&self) -> Option<&'a Outage> {
        let blocked = self.blocked.iter().map(|(result, _)| *result);
        let failed = self.findings.iter().filter(|(_, it)| it.symptom.is_none()).map(|(it, _)| *it);
        failed.chain(blocked).next()?.outage.as_deref().filter(|_| self.rule.is_none())
    }

    /// The finding that shows the fault's own rule, if one does.
    fn finding(&self) -> Option<(&'a CaseResult, &'a Finding)> {
        let is_named = self.blocked.iter().any(|(_, it)| it.rule.is_some() && it.rule == self.rule);
        self.findings.first().copied().filter(|(_, it)| Some(it.rule) == self.rule || !is_named)
    }

    pub(super) fn example(&self) -> Example<'a> {
        match self.finding() {
            Some((result, finding)) => Example::of_finding(result, finding),
            None => Example::of_blocker(self.blocked[0].0, self.blocked[0].1),
        }
    }

    pub(super) fn summary(&self) -> String {
        let symptom = self.finding().and_then(|(_, finding)| finding.symptom.as_ref());
        match (self.outage(), symptom) {
            (Some(outage), _) if outage.is_whole_version => {
                format!("nothing works on {}", versions(&self.cases))
            }
            (Some(outage), _) => {
                format!("{} does not work: {}", outage.endpoint.0, outage.in_words())
            }
            (None, Some(symptom)) => format!("{}: {}", symptom.operation, self.example().message),
            (None, None) => self.example().message.to_owned(),
        }
    }

    /// Its rule, which no run changes, or else its summary.
    pub(super) fn title(&self) -> String {
        self.rule.map_or_else(|| self.summary(), |rule| rule.id().to_owned())
    }

    /// The other rules, each with its most telling finding.
    pub(super) fn others(&self) -> Vec<(&'static Rule, Example<'a>)> {
        let mut others = BTreeMap::new();
        for (result, finding) in self.findings.iter().filter(|(_, it)| Some(it.rule) != self.rule) {
            let example = || (finding.rule, Example::of_finding(result, finding));
            others.entry(finding.rule.id()).or_insert_with(example);
        }
        others.into_values().collect()
    }

    /// `12 cases on v1, v2, 3 of them blocked`.
    pub(super) fn extent(&self) -> String {
        match self.blocked.len() {
            0 => extent(&self.cases),
            all if all == self.cases.len() => format!("{}, blocked", extent(&self.cases)),
            some => format!("{}, {some} of them blocked", extent(&self.cases)),
        }
    }
}

pub(super) fn extent(cases: &[&CaseResult]) -> String {
    match cases.first().map(|result| &result.case) {
        Some(case) if case.is_scenario => counted(cases.len(), case.noun()),
        _ => format!("{} on {}", counted(cases.len(), "case"), versions(cases)),
    }
}

fn versions(cases: &[&CaseResult]) -> String {
    joined(BTreeSet::from_iter(cases.iter().map(|case| case.api_version)), ", ")
}

/// Those that the known failures do not excuse, the most harmful first.
pub(super) fn faults(results: &[CaseResult]) -> Vec<Gathered<'_>> {
    gather(results, |result| result.outcome != Outcome::Known)
}

/// A warning always counts, and a failure if its case does.
pub(super) fn gather<'a>(
    results: &'a [CaseResult],
    counts: fn(&CaseResult) -> bool,
) -> Vec<Gathered<'a>> {
    let mut by_rank = BTreeMap::new();
    for result in results {
        for finding in result.findings.iter().filter(|it| it.level != Level::Must || counts(result))
        {
            if let Some(fault) = finding.cause.map(|cause| entry(&mut by_rank, cause, result)) {
                fault.level = if finding.level == Level::Must { Level::Must } else { fault.level };
                fault.findings.push((result, finding));
            }
        }
        for blocker in result.blocker.iter().filter(|_| counts(result)) {
            if let Some(fault) = blocker.cause.map(|cause| entry(&mut by_rank, cause, result)) {
                fault.level = Level::Must;
                fault.blocked.push((result, blocker));
            }
        }
    }
    let mut faults: Vec<_> = by_rank.into_values().collect();
    for Gathered { rule, level, findings, blocked, .. } in &mut faults {
        let answer = |finding: &'a Finding| finding.symptom.as_ref().map(|it| it.answer.as_str());
        let mut answers = BTreeMap::<_, usize>::new();
        findings.iter().for_each(|(_, it)| *answers.entry(answer(it)).or_default() += 1);
        // A history is long. The usual answer shows it best, then a case that is about the rule, and then a short one.
        findings.sort_by_key(|(result, finding)| {
            let (case, script) = (&result.case, &finding.exchange.script);
            let is_about_it = (case.rule != finding.rule, !case.covers.contains(&finding.rule));
            (
                Some(finding.rule) != *rule,
                case.is_history,
                Reverse(answers[&answer(finding)]),
                is_about_it,
                script.is_empty(),
                script.len(),
            )
        });
        blocked.sort_by_key(|(result, blocker)| (blocker.rule != *rule, result.case.is_history));
        if *level != Level::Must {
            *rule = findings.first().map(|(_, finding)| finding.rule);
        }
    }
    faults.sort_by_key(|fault| fault.level != Level::Must);
    faults
}

fn entry<'a, 'b>(
    by_rank: &'b mut BTreeMap<usize, Gathered<'a>>,
    Cause { rank, rule, harm }: Cause,
    result: &'a CaseResult,
) -> &'b mut Gathered<'a> {
    let (level, cases, findings, blocked) = (Level::Should, Vec::new(), Vec::new(), Vec::new());
    let fault =
        by_rank.entry(rank).or_insert(Gathered { level, rule, harm, cases, findings, blocked });
    if fault.cases.last().is_none_or(|last| !std::ptr::eq(*last, result)) {
        fault.cases.push(result);
    }
    fault
}
