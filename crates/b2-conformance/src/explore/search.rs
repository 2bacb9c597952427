//! Plays new histories in rounds until the calls are spent, and follows up each failure.

use std::sync::Arc;

use b2_protocol::Operation;

use super::findings::{Findings, Found};
use super::folder::Folder;
use super::script::Draft;

use super::steering::{Abilities, Author, Plan};
use super::trial::{Failing, Failure, Lab, Stage, Trial, is_about_keys};
use crate::fixture::Library;
use crate::verdict::{CaseResult, Outcome, Searched};

/// The log-ins, a look at the account before and after, and one short history.
pub(crate) const FEWEST_CALLS: usize = 40;
/// For the look at the account at the end.
const LAST_CALLS: usize = 4;
const SHORTEST_HISTORY: usize = 12;
/// In calls, taken in turn. Short histories shrink fast, and long ones get further.
const LENGTHS: [usize; 5] = [50, 80, 60, 140, 80];
/// In histories. A round learns nothing from its own failures, so they grow only while few fail.
const ROUNDS: (usize, usize) = (8, 128);
/// How many draws there are for each action that is taken.
const EFFORT: usize = 4;
/// Before any history has been played, a call is taken to cost so many, as with short pages.
const FIRST_GUESS: f64 = 2.0;

pub(crate) struct Budget<'a> {
    pub(crate) seed: u64,
    pub(crate) calls: usize,
    pub(crate) most_faults: usize,
    /// Hears how many of the calls are spent.
    pub(crate) on_progress: &'a (dyn Fn(usize) + Sync),
}

pub(crate) struct Outcomes {
    pub(crate) found: Vec<Found>,
    /// The histories that passed or were skipped.
    pub(crate) others: Vec<CaseResult>,
    pub(crate) searched: Searched,
}

struct Search<'a, S> {
    lab: Lab<'a, S>,
    budget: Budget<'a>,
    /// For each version that is still worth a history.
    abilities: Vec<Abilities>,
    author: Author,
    findings: Findings,
    others: Vec<CaseResult>,
    searched: Searched,
    /// What a planned call has lately come to.
    overhead: f64,
}

/// A history with the index of its version's abilities.
type Planned = (Plan, usize, Trial);

pub(crate) async fn search<'a, S: Stage>(
    stage: &'a mut S,
    abilities: Vec<Abilities>,
    folder: Folder,
    budget: Budget<'a>,
) -> Outcomes {
    let library = Library::built_in(None).expect("the built-in set-ups have no mistakes");
    let mut search = Search {
        lab: Lab { stage, library },
        author: Author::new(budget.seed, EFFORT),
        searched: Searched { seed: budget.seed, ..Searched::default() },
        budget,
        abilities,
        findings: Findings::new(folder),
        others: Vec::new(),
        overhead: FIRST_GUESS,
    };
    let mut size = ROUNDS.0;
    while let round @ [_, ..] = &search.plan(size)[..] {
        if 4 * search.play(round).await <= round.len() {
            size = (2 * size).min(ROUNDS.1);
        }
    }
    Outcomes { found: search.findings.found, others: search.others, searched: search.searched }
}

impl<S: Stage> Search<'_, S> {
    fn spent(&self) -> usize {
        self.lab.stage.calls() - self.searched.shrinking_calls
    }

    fn is_over(&self) -> bool {
        self.lab.stage.is_stopped() || self.findings.found.len() >= self.budget.most_faults
    }

    /// Plans for only a part of what is left, as retries and short pages cannot be foreseen.
    fn plan(&mut self, size: usize) -> Vec<Planned> {
        let left = self.budget.calls.saturating_sub(self.spent() + LAST_CALLS);
        let mut room = (left as f64 * 0.75 / self.overhead) as usize;
        let (mut round, mut empty) = (Vec::new(), 0);
        while round.len() < size && empty < ROUNDS.1 && !self.is_over() {
            let number = self.searched.histories;
            let length = LENGTHS[number % LENGTHS.len()];
            if room < SHORTEST_HISTORY || room < length && !round.is_empty() {
                break;
            }
            let index = (number + empty) % self.abilities.len();
            let (abilities, version) = (&self.abilities[index], self.abilities[index].version);
            let plan = self.author.write(abilities, length.min(room), 1);
            let mut draft = Draft::of(&plan.history, version);
            draft.mute(|rule, operation| self.findings.is_muted(rule, operation));
            let id = format!("explore.seed-{}.{}", self.budget.seed, number + 1);
            let Some(trial) = self.lab.prepare(draft, &id, plan.about, version) else {
                empty += 1;
                continue;
            };
            room = room.saturating_sub(plan.calls);
            self.searched.histories += 1;
            round.push((plan, index, trial));
        }
        round
    }

    /// Gives the number of histories that did not get to their end.
    async fn play(&mut self, round: &[Planned]) -> usize {
        let case =
            |(_, index, trial): &Planned| (trial.case.clone(), self.abilities[*index].version);
        let (before, aside) = (self.spent(), self.searched.shrinking_calls);
        let on_progress = self.budget.on_progress;
        let on_case = |calls: usize| on_progress(calls - aside);
        let results = self.lab.stage.play(round.iter().map(case).collect(), &on_case).await;
        let planned: usize = round.iter().map(|(plan, ..)| plan.calls).sum();
        self.overhead = ((self.spent() - before) as f64 / planned as f64).max(1.0);

        let (calls, mut cut_short) = (self.lab.stage.calls(), 0);
        if !self.findings.found.is_empty() {
            self.author.forgive();
        }
        for ((plan, index, trial), result) in round.iter().zip(results) {
            let failures = trial.failures(&plan.history, &result);
            let end = failures.first().filter(|failure| !failure.is_malformed);
            let passed = end.map_or(plan.history.actions.len(), |failure| failure.at.unwrap_or(0));
            cut_short += usize::from(end.is_some());
            if failures.is_empty() {
                self.keep(result, *index);
            } else {
                self.follow_up(plan, *index, &failures, result).await;
            }
            let is_to_avoid = |it: &Failure| it.at.is_some() && !self.findings.would_pass_over(it);
            self.author.learn(plan, passed, end.is_some_and(is_to_avoid));
        }
        self.searched.shrinking_calls += self.lab.stage.calls() - calls;
        cut_short
    }

    /// Only in outline, as there may be many thousands.
    fn keep(&mut self, result: CaseResult, index: usize) {
        let mut outline = CaseResult::new(&Arc::new(result.case.outline()), result.api_version);
        outline.duration = result.duration;
        if result.outcome == Outcome::Skipped {
            (outline.outcome, outline.reason) = (result.outcome, result.reason);
            // Such as a given bucket that is not empty. The next history would fare no better.
            if result.calls.kinds.is_empty() {
                self.abilities[index].operations.clear();
            }
        }
        self.others.push(outline);
    }

    async fn follow_up(
        &mut self,
        plan: &Plan,
        index: usize,
        failures: &[Failure],
        result: CaseResult,
    ) {
        let mut original = Some(result);
        for failure in failures {
            let is_full = self.findings.found.len() >= self.budget.most_faults;
            let abilities = &mut self.abilities[index];
            if !is_full
                && failure.operation.is_none_or(|it| abilities.has(it))
                && !abilities.operations.is_empty()
            {
                let failing = Failing::new(&plan.history, abilities.version, failure.clone());
                self.findings.follow_up(&mut self.lab, failing, abilities, &mut original).await;
            }
            match (failure.at, failure.operation) {
                (None, Some(Operation::CreateBucket)) if plan.history.has_locks => {
                    abilities.has_locks = false
                }
                (None, _) => abilities.operations.clear(),
                (_, Some(operation)) if is_about_keys(operation) => abilities.has_keys = false,
                _ => {}
            }
        }
    }
}
