//! A run as every form of the report reads it.

use std::collections::{BTreeMap, HashSet};
use std::time::Duration;

use b2_protocol::{ApiVersion, Operation, Profile, Rule};

use crate::text::{counted, joined, shell_word};
use crate::verdict::{CaseResult, Notes, Outcome, Repeated, Searched};

pub(super) struct Summary<'a> {
    pub(super) target: &'a str,
    pub(super) profile: Profile,
    pub(super) versions: &'a [ApiVersion],
    pub(super) cases: &'a [CaseResult],
    pub(super) prefix: &'a str,
    pub(super) left_behind: &'a [String],
    pub(super) interrupted: bool,
    pub(super) stopped_by: Option<&'a str>,
    pub(super) repeated: Repeated,
    pub(super) duration: Duration,
    pub(super) notes: &'a Notes,
}

/// How many cases had each outcome.
#[derive(Clone, Default)]
pub(super) struct Tally([usize; Outcome::ALL.len()]);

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

impl Summary<'_> {
    pub(super) fn conforms(&self) -> bool {
        !self.interrupted
            && !self.skipped_all()
            && self.notes.stale.is_empty()
            && !self.cases.iter().any(CaseResult::fails_run)
    }

    fn skipped_all(&self) -> bool {
        self.cases.iter().all(|case| case.outcome == Outcome::Skipped)
    }

    /// The command that runs one case again.
    pub(super) fn rerun(&self, result: &CaseResult) -> String {
        let command = joined(self.notes.command.iter().map(|word| shell_word(word)), " ");
        if self.notes.staged.is_some() {
            return format!("{command} --filter {} -- {}", shell_word(&result.id), self.target);
        }
        if self.notes.searched.is_some_and(|searched| !searched.has_files) {
            return command;
        }
        format!(
            "{command} --filter {} --api-version {}",
            shell_word(&result.id),
            result.api_version.number()
        )
    }

    /// What its cases are called.
    pub(super) fn noun(&self) -> &'static str {
        if self.notes.staged.is_some() { "scenario" } else { "case" }
    }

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

    /// Each reason, with the number of cases that were skipped for it.
    pub(super) fn skips(&self) -> BTreeMap<&str, usize> {
        let mut reasons = BTreeMap::new();
        for result in self.cases.iter().filter(|result| result.outcome == Outcome::Skipped) {
            *reasons.entry(result.reason.as_deref().unwrap_or_default()).or_default() += 1;
        }
        reasons
    }

    /// What was repeated, in a sentence, if anything was.
    pub(super) fn repeats(&self) -> Option<String> {
        let Repeated { requests, cases, log_ins } = self.repeated;
        let counts = [(requests, "request"), (cases, "whole case"), (log_ins, "log-in")];
        let counts = counts.into_iter().filter(|(count, _)| *count > 0);
        let counts = joined(counts.map(|(count, noun)| counted(count, noun)), ", ");
        (!counts.is_empty()).then(|| format!("Repeated after trouble: {counts}"))
    }

    /// How far the search went, in a sentence, if there was one.
    pub(super) fn search(&self) -> Option<String> {
        let Searched { seed, histories, calls, shrinking_calls, .. } = self.notes.searched?;
        let noun = if histories == 1 { "history" } else { "histories" };
        let more = Some(shrinking_calls).filter(|calls| *calls > 0);
        let more = more.map(|calls| format!(", and {calls} more to shrink those that failed"));
        let more = more.unwrap_or_default();
        Some(format!("Seed {seed} gave {histories} {noun}, which took {calls} calls{more}"))
    }

    /// By the id of each rule that allows several answers, those that the server gave.
    pub(super) fn answers(&self) -> BTreeMap<&str, BTreeMap<&str, Vec<&CaseResult>>> {
        let mut rules = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
        for result in self.cases {
            for choice in &result.choices {
                let answers = rules.entry(choice.rule.id()).or_default();
                answers.entry(&*choice.answer).or_default().push(result);
            }
        }
        rules
    }

    /// The rules that the selected cases test, and of those the ones on which none gave a verdict.
    pub(super) fn rules(&self) -> (HashSet<&'static Rule>, Vec<&'static Rule>) {
        let (mut tested, mut meant) = (HashSet::new(), HashSet::new());
        for result in self.cases {
            tested.extend(result.tested(self.profile));
            if result.reason.is_some() || result.outage.is_some() || result.partial.is_some() {
                meant.extend(result.case.tests(result.api_version, self.profile));
            }
        }
        let is_had = |rule: &Rule| {
            let operations = rule.operations();
            operations.is_empty() || operations.iter().any(|it| !self.notes.lacked.contains(it))
        };
        let is_untested =
            |rule: &&Rule| meant.contains(rule) && !tested.contains(rule) && is_had(rule);
        let untested = Rule::all().iter().copied().filter(is_untested).collect();
        (&tested | &meant, untested)
    }

    /// How much was not judged, in sentences.
    pub(super) fn gaps(&self) -> Vec<String> {
        let partial = self.cases.iter().filter(|result| result.partial.is_some()).count();
        let counts = [
            (partial, "case", "left out calls that the server lacks"),
            (self.rules().1.len(), "rule", "of the operations that the server has went untested"),
        ];
        let is_of_a_server = self.notes.staged.is_none();
        let counts = counts.into_iter().filter(|(count, ..)| *count > 0 && is_of_a_server);
        counts.map(|(count, noun, rest)| format!("{} {rest}", counted(count, noun))).collect()
    }

    /// What was searched, what was not judged and what was repeated, in sentences.
    pub(super) fn remarks(&self) -> Vec<String> {
        self.search()
            .into_iter()
            .chain(self.gaps())
            .chain(self.repeats())
            .chain(self.limits())
            .collect()
    }

    /// What limits the verdict on a client, in sentences.
    pub(super) fn limits(&self) -> impl Iterator<Item = String> {
        self.notes.staged.iter().flat_map(|staged| staged.remarks.clone())
    }

    /// What the user gave that may explain the failures, if there are any.
    pub(super) fn doubts(&self) -> &[String] {
        if self.cases.iter().any(CaseResult::fails_run) { &self.notes.doubts } else { &[] }
    }

    pub(super) fn verdict(&self) -> &'static str {
        let tally = Tally::of(self.cases);
        let is_partial = self.cases.iter().any(|result| result.partial.is_some());
        match (self.conforms(), tally.worst()) {
            _ if self.stopped_by.is_some() => "Stopped",
            _ if self.interrupted => "Interrupted",
            _ if self.skipped_all() => "Nothing was judged",
            (false, _) if !self.cases.iter().any(CaseResult::fails_run) => {
                "The known failures are out of date"
            }
            (false, _) => "Does not conform",
            (true, Some(Outcome::Known)) => "Conforms but for its known failures",
            (true, _) if tally.count(Outcome::Skipped) > 0 || is_partial => {
                "Conforms as far as it was tested"
            }
            (true, _) => "Conforms",
        }
    }
}
