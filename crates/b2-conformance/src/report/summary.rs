//! Gathers the results, so that a fault that recurs in hundreds of them is shown once.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use b2_protocol::{ApiVersion, Level, Operation, Rule};

use super::{Blocker, CaseResult, Finding, Outage, Outcome, Report};
use crate::text::{counted, joined};

/// How many cases had each outcome.
#[derive(Clone, Default)]
pub(super) struct Tally([usize; Outcome::ALL.len()]);

pub(super) struct Faults<'a> {
    pub(super) missing: Vec<Missing<'a>>,
    pub(super) broken: Vec<Broken<'a>>,
    pub(super) blocked: Vec<Blocked<'a>>,
}

/// All the findings of one rule.
pub(super) struct Broken<'a> {
    pub(super) rule: &'static Rule,
    pub(super) cases: Vec<&'a CaseResult>,
    /// One example for each field that was at fault; the most telling is first.
    pub(super) examples: Vec<(&'a CaseResult, &'a Finding)>,
    findings: usize,
}

/// All the cases that one fault has blocked.
pub(super) struct Blocked<'a> {
    pub(super) blocker: &'a Blocker,
    pub(super) cases: Vec<&'a CaseResult>,
}

/// All the cases that ran into missing versions, or into operations that are missing alike.
pub(super) struct Missing<'a> {
    /// That of the first case.
    pub(super) example: &'a Outage,
    pub(super) cases: Vec<&'a CaseResult>,
}

impl Missing<'_> {
    pub(super) fn title(&self) -> String {
        let answer = &self.example.answer;
        if self.example.is_whole_version {
            let versions = BTreeSet::from_iter(self.outages().map(|outage| outage.endpoint.1));
            return format!("nothing works on {}", joined(versions, ", "));
        }
        match &self.operations()[..] {
            [(one, _)] => format!("{} does not work: it gets {answer}", one.name()),
            many => format!("{} operations do not work: they get {answer}", many.len()),
        }
    }

    /// In order of name, each with the versions on which it does not work.
    pub(super) fn operations(&self) -> Vec<(Operation, BTreeSet<ApiVersion>)> {
        let mut by_name = BTreeMap::new();
        for (operation, version) in self.outages().map(|outage| outage.endpoint) {
            by_name
                .entry(operation.name())
                .or_insert((operation, BTreeSet::new()))
                .1
                .insert(version);
        }
        by_name.into_values().collect()
    }

    fn outages(&self) -> impl Iterator<Item = &Outage> {
        self.cases.iter().filter_map(|result| result.outage.as_deref())
    }
}

impl Tally {
    pub(super) fn of<'a>(results: impl IntoIterator<Item = &'a CaseResult>) -> Self {
        let mut tally = Self::default();
        results.into_iter().for_each(|result| tally.0[result.outcome as usize] += 1);
        tally
    }

    pub(super) fn count(&self, outcome: Outcome) -> usize {
        self.0[outcome as usize]
    }

    pub(super) fn total(&self) -> usize {
        self.0.iter().sum()
    }

    /// The cases that ran, and broke no `must` rule.
    pub(super) fn good(&self) -> usize {
        self.count(Outcome::Passed) + self.count(Outcome::Warned)
    }

    /// The outcome that most needs attention.
    pub(super) fn worst(&self) -> Option<Outcome> {
        use Outcome::{Blocked, Failed, Known, Passed, Skipped, Warned};
        [Failed, Blocked, Known, Warned, Passed, Skipped]
            .into_iter()
            .find(|outcome| self.count(*outcome) > 0)
    }

    /// The outcomes that occur, with their counts.
    pub(super) fn parts(&self) -> impl Iterator<Item = (Outcome, usize)> {
        Outcome::ALL
            .into_iter()
            .map(|outcome| (outcome, self.count(outcome)))
            .filter(|(_, count)| *count > 0)
    }
}

impl Broken<'_> {
    /// `12 cases on v1, v2`, with the number of findings if that is higher.
    pub(super) fn extent(&self) -> String {
        match self.findings > self.cases.len() {
            true => format!("{} times in {}", self.findings, extent(&self.cases)),
            false => extent(&self.cases),
        }
    }
}

pub(super) fn extent(cases: &[&CaseResult]) -> String {
    let mut versions: Vec<_> = cases.iter().map(|case| case.api_version.number()).collect();
    versions.sort_unstable();
    versions.dedup();
    format!(
        "{} on {}",
        counted(cases.len(), "case"),
        joined(versions.iter().map(|n| format!("v{n}")), ", ")
    )
}

impl Report {
    /// Each operation that has cases, with them.
    pub(super) fn by_operation(&self) -> Vec<(Operation, Vec<&CaseResult>)> {
        let of = |operation| {
            self.cases.iter().filter(|result| result.case.operation == operation).collect()
        };
        let mut rows: Vec<(_, Vec<_>)> =
            Operation::ALL.iter().map(|&operation| (operation, of(operation))).collect();
        rows.retain(|(_, results)| !results.is_empty());
        rows.sort_by_key(|(operation, _)| operation.name());
        rows
    }

    /// One tally for each tested version.
    pub(super) fn by_version(&self, results: &[&CaseResult]) -> Vec<Tally> {
        let on = |version| {
            Tally::of(results.iter().copied().filter(|result| result.api_version == version))
        };
        self.versions.iter().copied().map(on).collect()
    }

    /// For people, to whom each fault is shown once.
    pub(super) fn faults(&self) -> Faults<'_> {
        let is_outage = |result: &CaseResult, finding: &Finding| {
            result.outage.as_ref().is_some_and(|outage| finding.endpoint == Some(outage.endpoint))
        };
        Faults {
            missing: self.missing(),
            broken: self.broken_rules(|result, finding| !is_outage(result, finding)),
            blocked: self.root_causes(|result| result.outage.is_none()),
        }
    }

    /// `must` rules first, and the most widespread of them first. Known failures are left out.
    pub(super) fn broken_rules(
        &self,
        counts: impl Fn(&CaseResult, &Finding) -> bool,
    ) -> Vec<Broken<'_>> {
        let mut by_rule: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for result in &self.cases {
            for finding in result.findings.iter().filter(|finding| counts(result, finding)) {
                if result.outcome != Outcome::Known || finding.level != Level::Must {
                    by_rule
                        .entry((finding.level != Level::Must, finding.rule.id()))
                        .or_default()
                        .push((result, finding));
                }
            }
        }
        let mut rules: Vec<_> = by_rule.into_values().map(Broken::new).collect();
        rules.sort_by_key(|broken| {
            (broken.rule.level() != Level::Must, Reverse(broken.cases.len()))
        });
        rules
    }

    /// Whole versions first.
    fn missing(&self) -> Vec<Missing<'_>> {
        let mut by_answer = BTreeMap::new();
        for result in self.cases.iter().filter(|result| result.fails_run()) {
            if let Some(example) = result.outage.as_deref() {
                by_answer
                    .entry((!example.is_whole_version).then_some(&example.answer))
                    .or_insert(Missing { example, cases: Vec::new() })
                    .cases
                    .push(result);
            }
        }
        by_answer.into_values().collect()
    }

    /// The cause that blocks most cases first.
    pub(super) fn root_causes(&self, counts: impl Fn(&CaseResult) -> bool) -> Vec<Blocked<'_>> {
        let mut by_cause = BTreeMap::new();
        for result in self.cases.iter().filter(|result| result.outcome == Outcome::Blocked) {
            if let Some(blocker) = result.blocker.as_ref().filter(|_| counts(result)) {
                by_cause
                    .entry(&blocker.cause)
                    .or_insert(Blocked { blocker, cases: Vec::new() })
                    .cases
                    .push(result);
            }
        }
        let mut causes: Vec<_> = by_cause.into_values().collect();
        causes.sort_by_key(|blocked| Reverse(blocked.cases.len()));
        causes
    }

    /// Each reason, with the number of cases that were skipped for it.
    pub(super) fn skips(&self) -> BTreeMap<&str, usize> {
        let mut reasons = BTreeMap::new();
        for result in self.cases.iter().filter(|result| result.outcome == Outcome::Skipped) {
            *reasons.entry(result.reason.as_deref().unwrap_or_default()).or_default() += 1;
        }
        reasons
    }

    pub(super) fn verdict(&self) -> &'static str {
        let tally = Tally::of(&self.cases);
        match (self.conforms(), tally.worst()) {
            _ if self.interrupted => "Interrupted",
            _ if self.skipped_all() => "Nothing was judged",
            (false, _) if !self.cases.iter().any(CaseResult::fails_run) => {
                "The known failures are out of date"
            }
            (false, _) => "Does not conform",
            (true, Some(Outcome::Known)) => "Conforms but for its known failures",
            (true, _) if tally.count(Outcome::Skipped) > 0 => "Conforms as far as it was tested",
            (true, _) => "Conforms",
        }
    }
}

impl<'a> Broken<'a> {
    fn new(mut found: Vec<(&'a CaseResult, &'a Finding)>) -> Self {
        let rule = found[0].1.rule;
        let findings = found.iter().map(|(_, finding)| finding.count).sum();
        let mut cases: Vec<_> = found.iter().map(|(result, _)| *result).collect();
        cases.dedup_by(|a, b| std::ptr::eq(*a, *b));

        // A case that is about the rule shows it best.
        found.sort_by_key(|(result, _)| {
            (result.case.rule != rule, !result.case.covers.contains(&rule))
        });
        let mut examples: Vec<(_, &Finding)> = Vec::new();
        for (result, finding) in found {
            let field = |finding: &'a Finding| {
                finding.place.as_deref().and_then(|place| place.rsplit(['/', '.']).next())
            };
            if examples.iter().all(|(_, shown)| field(shown) != field(finding)) {
                examples.push((result, finding));
            }
        }
        Self { rule, cases, examples, findings }
    }
}
