//! A search for faults that show only after a history of calls: `explore` makes cases, `run` plays them.

use std::path::PathBuf;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Operation};

use crate::case::Case;
use crate::diagnose::fold_apart;
use crate::explore::{Abilities, Budget, FEWEST_CALLS, Fixture, Folder, Stage, search};
use crate::fixture::Library;
use crate::run::Session;
use crate::verdict::{CaseResult, Outcome, Searched};
use crate::{Error, Options, Report, Target};

const IS_DOWN: &str = "the server has stopped answering";

/// A search for faults that show only after a history of calls. Start from [`Search::default`].
///
/// It makes up histories from a model of a bucket, and plays each as an ordinary case. One that
/// fails is shrunk, blamed on a rule, and becomes a [`Fixture`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// With the same seed, options and release, a server that answers alike meets the same histories.
    pub seed: u64,
    /// How many requests to send, set-up and clean-up included. Shrinking comes on top.
    pub calls: usize,
    /// Ends the search when it has found so many faults.
    pub most_faults: Option<usize>,
    /// The folder to which each fixture is written as soon as it is found. No file there is changed.
    pub out: Option<PathBuf>,
}

/// What a [`Search`] found.
#[derive(Debug)]
#[non_exhaustive]
pub struct Exploration {
    /// Has a failed case for each fault, and then the histories that passed, without their steps.
    pub report: Report,
    /// One for each fault, in the order in which they were found.
    pub fixtures: Vec<Fixture>,
    /// How many histories were played.
    pub histories: usize,
    /// The requests that count towards [`Search::calls`].
    pub calls: usize,
    /// The requests that it took to shrink and to blame the failures.
    pub shrinking_calls: usize,
}

impl Default for Search {
    fn default() -> Self {
        Self { seed: 0, calls: 10_000, most_faults: None, out: None }
    }
}

impl Search {
    /// Searches `target`, and removes what it made.
    ///
    /// The options that choose cases, and `keep_failed`, have no effect. [`Options::progress`] counts
    /// calls in place of cases. Known failures excuse faults, and are never out of date.
    ///
    /// # Errors
    ///
    /// If the options are wrong, the folder cannot be written to, or the server cannot be reached or
    /// rejects the key. Whatever else the server does is in the report.
    pub async fn run(&self, target: &Target, options: &Options) -> Result<Exploration, Error> {
        if self.calls < FEWEST_CALLS {
            return Err(Error::input(format!("a search needs at least {FEWEST_CALLS} calls")));
        }
        let options = &Options { keep_failed: false, ..options.clone() };
        let folder = Folder::open(self.out.as_deref())?;
        let mut session = Session::open(&Library::built_in(None)?, target, options).await?;

        let abilities = abilities(&session, options)?;
        let on_progress = &|calls: usize| options.progress.tell(calls.min(self.calls), self.calls);
        let most_faults = self.most_faults.unwrap_or(usize::MAX);
        let budget = Budget { seed: self.seed, calls: self.calls, most_faults, on_progress };
        let outcomes = search(&mut session, abilities, folder, budget).await;

        let (fixtures, mut cases): (Vec<_>, Vec<_>) =
            outcomes.found.into_iter().map(|found| (found.fixture, found.result)).unzip();
        fold_apart(&mut cases, fixtures.iter().map(|fixture| fixture.rule));
        cases.extend(outcomes.others);
        let notes = options.known_failures.apply_to_search(options.profile, &mut cases);
        let wire = session.account().wire.clone();
        let mut report = session.close(cases, notes).await;

        let Searched { histories, shrinking_calls, .. } = outcomes.searched;
        let (calls, has_files) = (wire.calls() - shrinking_calls, self.out.is_some());
        report.notes.searched = Some(Searched { calls, has_files, ..outcomes.searched });
        Ok(Exploration { report, fixtures, histories, calls, shrinking_calls })
    }
}

fn abilities(session: &Session<'_>, options: &Options) -> Result<Vec<Abilities>, Error> {
    let (account, means) = (session.account(), session.means());
    let operations =
        Vec::from_iter(Operation::ALL.iter().copied().filter(|it| means.can_call(*it)));
    let on = |version| Abilities {
        version,
        operations: operations.clone(),
        has_locks: means.can_lock(),
        has_keys: means.can_restrict(),
        part_size: account.logins.on(version).minimum_part_size,
    };
    let all = Vec::from_iter(options.tested_versions().into_iter().rev().map(on));
    let can_write =
        |it: &Abilities| it.has(Operation::UploadFile) || it.has(Operation::StartLargeFile);
    match all.iter().any(can_write) {
        true => Ok(all),
        false => Err(Error::input("a search needs a server that can upload or start a file")),
    }
}

impl Stage for Session<'_> {
    async fn play(
        &mut self,
        cases: Vec<(Arc<Case>, ApiVersion)>,
        on_case: &(dyn Fn(usize) + Sync),
    ) -> Vec<CaseResult> {
        let wire = self.account().wire.clone();
        let mut results = Session::play(self, cases, &|_| on_case(wire.calls())).await;
        // Every history is blocked then, so shrinking one would blame steps that did no harm.
        if wire.is_down() {
            wire.halt(IS_DOWN);
            for result in results.iter_mut().filter(|it| it.outcome == Outcome::Blocked) {
                *result = CaseResult::skipped(&result.case, result.api_version, IS_DOWN.to_owned());
            }
        }
        results
    }

    async fn explain_gaps(&mut self, result: &mut CaseResult) {
        Session::explain_gaps(self, std::slice::from_mut(result)).await;
    }

    fn calls(&self) -> usize {
        self.account().wire.calls()
    }

    fn is_stopped(&self) -> bool {
        self.account().wire.is_stopped()
    }
}
