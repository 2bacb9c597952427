//! Has histories played, and reads from each result where and how it failed.

use std::sync::Arc;

use b2_protocol::{ApiVersion, Level, Operation, Rule};

use super::model::{Action, History, Start};
use super::script::{Draft, Script};
use crate::case::{Case, Source};
use crate::fixture::Library;
use crate::verdict::{CaseResult, Sign, Symptom};

/// Stands for a file in reports, as a history that is only tried is not written to one.
const UNWRITTEN: &str = "(a generated history)";

/// What plays cases against a server.
pub(crate) trait Stage: Send {
    /// Gives the results in order. `on_case` hears of the calls so far whenever a case ends.
    fn play(
        &mut self,
        cases: Vec<(Arc<Case>, ApiVersion)>,
        on_case: &(dyn Fn(usize) + Sync),
    ) -> impl Future<Output = Vec<CaseResult>> + Send;

    /// If the case has met an operation that does not work at all, makes its result say so.
    fn explain_gaps(&mut self, result: &mut CaseResult) -> impl Future<Output = ()> + Send;

    /// How many requests have been sent.
    fn calls(&self) -> usize;

    fn is_stopped(&self) -> bool;
}

pub(super) struct Lab<'a, S> {
    pub(super) stage: &'a mut S,
    /// The built-in set-ups.
    pub(super) library: Library,
}

/// A history as a case.
pub(super) struct Trial {
    pub(super) case: Arc<Case>,
    script: Script,
}

#[derive(Clone)]
pub(super) struct Failure {
    /// The place of the action. `None` if the history did not get to its first.
    pub(super) at: Option<usize>,
    pub(super) operation: Option<Operation>,
    /// `None` if the history was blocked.
    pub(super) rule: Option<&'static Rule>,
    pub(super) place: Option<String>,
    /// Whether the validator found it. That ends no history.
    pub(super) is_malformed: bool,
}

/// A history whose last action fails.
#[derive(Clone)]
pub(super) struct Failing {
    pub(super) history: History,
    pub(super) version: ApiVersion,
    pub(super) failure: Failure,
}

impl Failing {
    pub(super) fn new(history: &History, version: ApiVersion, failure: Failure) -> Self {
        let actions = history.actions[..=failure.at.unwrap_or(0)].to_vec();
        Self { history: History { actions, ..*history }, version, failure }
    }

    pub(super) fn last(&self) -> (usize, Action) {
        let at = self.history.actions.len() - 1;
        (at, self.history.actions[at])
    }
}

impl<S: Stage> Lab<'_, S> {
    pub(super) fn read(&self, path: &str, text: String) -> Arc<Case> {
        self.library.one_case(path, text).expect("a generated case has no mistakes")
    }

    /// `None` if the history makes no call.
    pub(super) fn prepare(
        &self,
        draft: Draft,
        id: &str,
        about: &str,
        version: ApiVersion,
    ) -> Option<Trial> {
        let script = Script::in_full(draft, id, &format!("A history of {about}"), version)?;
        let case = self.read(UNWRITTEN, Script::file("", std::slice::from_ref(&script)));
        Some(Trial { case, script })
    }

    pub(super) async fn play_one(&mut self, case: Arc<Case>, version: ApiVersion) -> CaseResult {
        self.stage.play(vec![(case, version)], &|_| {}).await.remove(0)
    }

    /// Plays them side by side, with every check.
    pub(super) async fn failures_of(
        &mut self,
        histories: &[History],
        version: ApiVersion,
    ) -> Vec<Vec<Failure>> {
        let prepare = |history| {
            self.prepare(Draft::of(history, version), "explore.trial", "a fault", version)
        };
        let trials = Vec::from_iter(histories.iter().map(prepare));
        let cases = trials.iter().flatten().map(|trial| (trial.case.clone(), version)).collect();
        let mut results = self.stage.play(cases, &|_| {}).await.into_iter();
        let read =
            |(trial, history): (Option<Trial>, _)| Some(trial?.failures(history, &results.next()?));
        trials.into_iter().zip(histories).map(read).map(Option::unwrap_or_default).collect()
    }
}

impl Trial {
    /// That which ended the history comes first.
    pub(super) fn failures(&self, history: &History, result: &CaseResult) -> Vec<Failure> {
        let failure =
            |source: Option<&Source>, symptom: Option<&Symptom>, rule: Option<_>| Failure {
                at: source.and_then(|source| self.action_at(history, source, symptom)),
                operation: symptom.map(|it| it.operation),
                rule,
                place: symptom.and_then(|it| it.place.clone()),
                is_malformed: rule.is_some()
                    && symptom.is_some_and(|it| it.sign == Sign::Malformed),
            };
        let blocked =
            result.blocker.iter().map(|it| failure(it.source.as_ref(), it.symptom.as_ref(), None));
        let found = result.findings.iter().filter(|finding| finding.level == Level::Must);
        let found = found.map(|it| failure(Some(&it.source), it.symptom.as_ref(), Some(it.rule)));
        let mut failures = Vec::from_iter(blocked.chain(found));
        failures.sort_by_key(|failure| failure.is_malformed);
        failures
    }

    fn action_at(
        &self,
        history: &History,
        source: &Source,
        symptom: Option<&Symptom>,
    ) -> Option<usize> {
        if &*source.file == UNWRITTEN {
            return self.script.action_at(source.line);
        }
        // The line is that of a shared set-up, which makes a key or asks for an order.
        let operation = symptom?.operation;
        let needs_it = |action: &Action| match action.kind.query().map(|query| query.start) {
            _ if is_about_keys(operation) => action.by.is_some(),
            Some(Some(Start::Entry(_))) => action.operation() == Some(operation),
            _ => false,
        };
        history.actions.iter().position(needs_it)
    }
}

pub(super) fn is_about_keys(operation: Operation) -> bool {
    matches!(operation, Operation::CreateKey | Operation::AuthorizeAccount)
}

/// The first of the operations that servers tend to serve with the same code.
pub(super) fn family(operation: Operation) -> Operation {
    match operation {
        Operation::DownloadFileByName => Operation::DownloadFileById,
        Operation::ListFileVersions => Operation::ListFileNames,
        other => other,
    }
}
