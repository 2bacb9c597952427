//! Writes one history after another.

use std::fmt::Debug;

use b2_protocol::Operation::{self, *};

use proptest::sample::subsequence;
use proptest::strategy::{BoxedStrategy, Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::candidate::Candidate;
use super::choices::{self, NAMES};
use super::cost::{self, CALLS_FOR_A_BUCKET, CALLS_FOR_A_KEY};
use super::coverage::Coverage;
use super::errands::errands;
use super::goals::goals;
use super::theme::{Abilities, THEMES, Theme};
use super::traits::Mark;
use crate::explore::model::{Action, Bucket, History, Kind, Name, answer, apply};

const LOOKS: [(Operation, usize); 8] = [
    (ListFileNames, 4),
    (ListFileVersions, 4),
    (ListUnfinishedLargeFiles, 2),
    (ListParts, 3),
    (GetUploadPartUrl, 1),
    (GetFileInfo, 2),
    (DownloadFileById, 3),
    (DownloadFileByName, 3),
];
/// Of the usual gain, for a look to be made. It gives about two looks for each change.
const LEAST_GAIN: f32 = 0.85;
const MOST_LOOKS_IN_A_ROW: usize = 5;
/// In a history that waits at all.
const MOST_WAITS: usize = 3;
/// The uploads and downloads of large parts that one call earns, in bytes.
const BYTES_FOR_A_CALL: f64 = 15_000.0;

pub(crate) struct Author {
    runner: TestRunner,
    coverage: Coverage,
    /// How many draws there are for each that is taken.
    effort: usize,
    /// What the best look after a change has lately gained for a call.
    usual_gain: f32,
    /// How many bytes of large parts it may still move.
    credit: f64,
    turn: usize,
}

pub(crate) struct Plan {
    pub(crate) history: History,
    pub(crate) about: &'static str,
    /// With its bucket and its clean-up, on a server that fills its pages.
    pub(crate) calls: usize,
    gain: f32,
    bytes: f64,
    /// For each action.
    goals: Vec<Vec<Mark>>,
}

/// A history that is being written.
struct Work<'a> {
    plan: Plan,
    bucket: Bucket,
    abilities: &'a Abilities,
    names: Vec<Name>,
    /// The keys to draw from, among which the run's own comes up most.
    keys: Vec<Option<Name>>,
    most_calls: usize,
}

impl Author {
    pub(crate) fn new(seed: u64, effort: usize) -> Self {
        let mut bytes = [0; 32];
        bytes[..8].copy_from_slice(&seed.to_le_bytes());
        let runner = TestRunner::new_with_rng(
            Config::default(),
            TestRng::from_seed(RngAlgorithm::ChaCha, &bytes),
        );
        let credit = 2.0 * b2_protocol::limits::MINIMUM_PART_BYTES as f64;
        Self { runner, coverage: Coverage::new(), effort, usual_gain: 0.0, credit, turn: 0 }
    }

    /// The best of so many drafts on the next theme. It is empty if the server can do nothing new.
    pub(crate) fn write(
        &mut self,
        abilities: &Abilities,
        most_calls: usize,
        drafts: usize,
    ) -> Plan {
        let can_pay = self.credit >= 2.0 * abilities.part_size as f64;
        let fits = |theme: &&Theme| abilities.allow(theme) && (can_pay || !theme.has_large_parts);
        let mut themes =
            THEMES.iter().cycle().skip(self.turn % THEMES.len()).inspect(|_| self.turn += 1);
        let theme = themes.find(fits).unwrap_or(&THEMES[0]);

        let mut best = self.draft(theme, abilities, most_calls);
        for _ in 1..drafts {
            best.goals.iter().for_each(|goals| self.coverage.forget(goals));
            let other = self.draft(theme, abilities, most_calls);
            other.goals.iter().for_each(|goals| self.coverage.forget(goals));
            best = if other.gain > best.gain { other } else { best };
            best.goals.iter().for_each(|goals| self.coverage.plan(goals));
        }
        self.credit += best.calls as f64 * BYTES_FOR_A_CALL - best.bytes;
        best
    }

    /// Learns that a history has passed so many actions, and whether it has failed at the next.
    pub(crate) fn learn(&mut self, plan: &Plan, passed: usize, has_failed: bool) {
        for (at, goals) in plan.goals.iter().enumerate() {
            match at < passed + usize::from(has_failed) {
                true => self.coverage.note(goals, at == passed),
                false => self.coverage.forget(goals),
            }
        }
    }

    pub(crate) fn forgive(&mut self) {
        self.coverage.forgive();
    }

    /// Starts a set of histories that has to stand by itself, and still prefers what others lack.
    pub(crate) fn start_afresh(&mut self) {
        self.coverage.fade();
        self.turn = 0;
    }

    fn draw<T: Debug>(&mut self, strategy: impl Strategy<Value = T>) -> T {
        strategy.new_tree(&mut self.runner).expect("no strategy here rejects a value").current()
    }

    fn draft(&mut self, theme: &Theme, abilities: &Abilities, most_calls: usize) -> Plan {
        let names = self.draw(subsequence(&NAMES[..], theme.names.clone()));
        let own = theme.has_keys.then(|| self.draw(choices::key_prefixes(&names)));
        // A token may expire during a wait, so a history that waits keeps none.
        let style = self.draw(0..6);
        let (keeps_urls, waits) = (style < 2, style == 2 && own.is_none());
        let history = History { has_locks: theme.has_locks, keeps_urls, actions: Vec::new() };
        let calls = CALLS_FOR_A_BUCKET + own.map_or(0, |_| CALLS_FOR_A_KEY);
        let plan =
            Plan { history, about: theme.about, calls, gain: 0.0, bytes: 0.0, goals: Vec::new() };
        let (bucket, keys) = (Bucket::new(theme.has_locks), vec![None, own]);
        let mut work = Work { plan, bucket, abilities, names, keys, most_calls };

        loop {
            let runs_errand = theme.has_large_parts && self.draw(0..2) == 0;
            let errands = runs_errand.then(|| errands(&work.bucket, &work.names)).flatten();
            let change = self
                .best(&work, &Vec::from_iter(errands.map(|it| (it, 1))), self.effort)
                .or_else(|| self.best(&work, &work.strategies(theme.changes), self.effort))
                .or_else(|| {
                    self.best(&work, &work.strategies(&[(UploadFile, 1), (StartLargeFile, 1)]), 1)
                });
            let Some(change) = change else { break };
            if waits && work.bucket.second < MOST_WAITS && work.is_too_soon(&change.action) {
                self.take(&mut work, Candidate::wait(&change.action));
            }
            self.take(&mut work, change);
            self.look_around(&mut work);
        }
        work.plan.calls += cost::calls_to_empty(&work.bucket);
        work.plan
    }

    /// Looks for as long as that gains about as much as it usually does.
    fn look_around(&mut self, work: &mut Work<'_>) {
        let strategies = work.strategies(&LOOKS);
        for count in 0..MOST_LOOKS_IN_A_ROW {
            let Some(look) = self.best(work, &strategies, 2 * self.effort) else { return };
            let is_worth_it = look.worth() >= LEAST_GAIN * self.usual_gain;
            if count == 0 {
                self.usual_gain += (look.worth() - self.usual_gain) / 16.0;
            }
            if !is_worth_it {
                return;
            }
            self.take(work, look);
        }
    }

    fn best(
        &mut self,
        work: &Work<'_>,
        strategies: &[(BoxedStrategy<Kind>, usize)],
        wanted: usize,
    ) -> Option<Candidate> {
        let urn = Vec::from_iter(strategies.iter().flat_map(|(it, weight)| vec![it; *weight]));
        let (mut best, mut found) = (None::<Candidate>, 0);
        for _ in (0..4 * wanted + 8).take_while(|_| !urn.is_empty()) {
            let strategy = urn[self.draw(0..urn.len())];
            let (kind, by) = (self.draw(strategy), work.keys[self.draw(0..work.keys.len())]);
            let action = Action { label: 2 * work.plan.history.actions.len(), by, kind };
            let Some(candidate) = self.assess(work, action) else { continue };
            found += 1;
            if best.as_ref().is_none_or(|best| candidate.worth() > best.worth()) {
                best = Some(candidate);
            }
            if found == wanted {
                break;
            }
        }
        best
    }

    /// `None` if the rules leave it open, it costs too much, or it seems to lead to a known fault.
    fn assess(&self, work: &Work<'_>, action: Action) -> Option<Candidate> {
        let Work { plan, bucket, abilities, .. } = work;
        action.operation().filter(|operation| abilities.has(*operation))?;
        let answer = answer(bucket, &action, abilities.version)?;
        let calls = cost::calls(bucket, &action, plan.history.keeps_urls);
        let bytes = cost::bulk(bucket, &action, answer) * abilities.part_size as f64;
        // A change is of no use unless there are calls left to look at it.
        let reserve = if action.is_change() { 3 } else { 0 };
        if plan.calls + calls + reserve + cost::calls_to_empty(bucket) > work.most_calls
            || bytes > 0.0 && plan.bytes + bytes > self.credit
        {
            return None;
        }
        let goals = goals(bucket, &action, answer);
        Some(Candidate { gain: self.coverage.gain(&goals)?, action, answer, goals, calls, bytes })
    }

    fn take(
        &mut self,
        work: &mut Work<'_>,
        Candidate { action, answer, goals, calls, bytes, gain }: Candidate,
    ) {
        self.coverage.plan(&goals);
        apply(&mut work.bucket, &action, answer);
        let plan = &mut work.plan;
        plan.calls += calls + cost::calls_for_a_url(&plan.history, &action, answer);
        (plan.bytes, plan.gain) = (plan.bytes + bytes, plan.gain + gain);
        plan.history.actions.push(action);
        plan.goals.push(goals);
    }
}

impl Work<'_> {
    fn strategies(&self, weights: &[(Operation, usize)]) -> Vec<(BoxedStrategy<Kind>, usize)> {
        let had = weights.iter().filter(|(operation, _)| self.abilities.has(*operation));
        had.filter_map(|(it, weight)| {
            Some((choices::calls(*it, &self.bucket, &self.names)?, *weight))
        })
        .collect()
    }

    /// Whether it makes an entry that is listed by time beside one of this very second.
    fn is_too_soon(&self, action: &Action) -> bool {
        let Some(name) = action.kind.subjects().0 else { return false };
        let is_start = action.operation() == Some(StartLargeFile);
        let mut recent = self.bucket.live().filter(|entry| entry.second == self.bucket.second);
        recent.any(|entry| entry.name == name || is_start && entry.takes_parts())
    }
}
