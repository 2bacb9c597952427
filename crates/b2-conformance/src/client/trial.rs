//! Decides which runs of the command are made, and which of them side by side.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use b2_protocol::{Rule, rules};
use tokio::task::JoinSet;

use super::baseline::Baseline;
use super::breach::{Ground, Verdict};
use super::scenario::{Scenario, is_selected};
use super::stage::Stage;
use super::take::Take;
use super::verdict::{self, NEVER_STRUCK};
use crate::Error;

/// So many quiet runs at once show whether runs get in each other's way.
const PROBES: usize = 3;
/// What the emulators that run at once may hold together.
const MOST_STORED_BYTES: u64 = 1_000_000_000;
/// Each takes a whole timeout, so after so many a rule is not tried again.
const MOST_HANGS: usize = 2;

pub(super) struct Judged {
    pub(super) scenario: Scenario,
    pub(super) take: Option<Arc<Take>>,
    pub(super) verdict: Verdict,
}

pub(super) struct Trial {
    pub(super) stage: Arc<Stage>,
    pub(super) baseline: Baseline,
    /// Selected or not. Empty if the command does not work even with no trouble.
    pub(super) plan: Vec<Scenario>,
    pub(super) judged: Vec<Judged>,
    /// Whether runs were found to disturb each other.
    pub(super) needs_solitude: bool,
    jobs: usize,
}

pub(super) async fn run(stage: Arc<Stage>) -> Result<Trial, Error> {
    let first = Arc::new(stage.run(&Scenario::quiet(), None).await?);
    let baseline = Baseline(vec![first.clone()]);
    let mut trial = Trial {
        stage,
        baseline,
        plan: Vec::new(),
        judged: Vec::new(),
        needs_solitude: false,
        jobs: 1,
    };
    let (mut verdict, mut take) = (verdict::of_quiet(&first, true), first);
    if verdict.blocked.is_none() {
        let second = trial.add_quiet_run().await?;
        if !second.succeeded() {
            (verdict, take) = (verdict::of_quiet(&second, false), second);
        }
    }
    let works = verdict.blocked.is_none();
    if trial.is_interrupted() {
        verdict = Verdict::skipped("the run was interrupted");
    }
    if works {
        trial.plan = Scenario::plan(&trial.baseline);
        trial.try_scenarios().await?;
    }
    let scenario = Scenario::quiet();
    if !works || is_selected(&scenario.trouble.id, &trial.stage.options.filters) {
        trial.judged.insert(0, Judged { scenario, take: Some(take), verdict });
    }
    Ok(trial)
}

impl Trial {
    pub(super) fn is_interrupted(&self) -> bool {
        self.stage.options.interrupt.is_triggered()
    }

    async fn add_quiet_run(&mut self) -> Result<Arc<Take>, Error> {
        let take = Arc::new(self.stage.run(&Scenario::quiet(), Some(&self.baseline)).await?);
        self.baseline.0.extend(take.succeeded().then(|| take.clone()));
        Ok(take)
    }

    async fn try_scenarios(&mut self) -> Result<(), Error> {
        let options = &self.stage.options;
        let selected = self.plan.iter().filter(|it| is_selected(&it.case().id, &options.filters));
        let selected = Vec::from_iter(selected.cloned());
        let room = MOST_STORED_BYTES / self.baseline.first().stored_bytes.max(1);
        self.jobs = options.jobs.min(room.try_into().unwrap_or(usize::MAX)).max(1);
        if selected.iter().filter(|it| it.can_strike()).count() <= PROBES {
            self.jobs = 1;
        }
        if self.jobs > 1 {
            let probes = self.run_all(vec![Scenario::quiet(); PROBES], false).await?;
            self.needs_solitude =
                !probes.iter().flat_map(|it| &it.take).all(|it| self.baseline.is_like(it));
            self.jobs = if self.needs_solitude { 1 } else { self.jobs };
        }
        self.judged = self.run_all(selected, true).await?;

        // A name or a content can have the time in it, which two runs in a row may share.
        let mut takes = self.judged.iter().flat_map(|it| &it.take);
        if takes.any(|take| take.succeeded() && !self.baseline.is_like(take))
            && !self.is_interrupted()
        {
            self.add_quiet_run().await?;
            for Judged { scenario, take, verdict } in &mut self.judged {
                take.iter().for_each(|take| *verdict = verdict::of(scenario, take, &self.baseline));
            }
        }
        if self.jobs > 1 {
            self.confirm_alone().await?;
        }
        self.try_other_forms().await?;
        self.blame_plainer_troubles().await
    }

    /// In the order of the scenarios.
    async fn run_all(
        &self,
        scenarios: Vec<Scenario>,
        shows_progress: bool,
    ) -> Result<Vec<Judged>, Error> {
        let mut judged = Vec::from_iter(scenarios.into_iter().map(|scenario| {
            let verdict = Verdict::skipped(match scenario.can_strike() {
                true => "the run was interrupted",
                false => "the command makes no call that can meet the trouble",
            });
            Judged { scenario, take: None, verdict }
        }));
        let waiting =
            Vec::from_iter((0..judged.len()).filter(|at| judged[*at].scenario.can_strike()));
        let (total, mut waiting, mut done) = (waiting.len(), waiting.into_iter(), 0);
        let (mut running, mut hangs) = (JoinSet::new(), HashMap::<&Rule, usize>::new());
        loop {
            while running.len() < self.jobs
                && !self.is_interrupted()
                && let Some(index) = waiting.next()
            {
                let scenario = judged[index].scenario.clone();
                if hangs.get(scenario.case().rule) >= Some(&MOST_HANGS) {
                    judged[index].verdict =
                        Verdict::skipped("the command has hung on troubles like it");
                    done += 1;
                    continue;
                }
                let (stage, baseline) = (self.stage.clone(), self.baseline.clone());
                running.spawn(async move { (index, stage.run(&scenario, Some(&baseline)).await) });
            }
            let Some(ended) = running.join_next().await else { return Ok(judged) };
            let (index, take) =
                ended.unwrap_or_else(|error| std::panic::resume_unwind(error.into_panic()));
            let (judged, take) = (&mut judged[index], take?);
            *hangs.entry(judged.scenario.case().rule).or_default() += usize::from(take.hung());
            judged.verdict = verdict::of(&judged.scenario, &take, &self.baseline);
            judged.take = Some(take.into());
            done += 1;
            if shows_progress {
                self.stage.options.progress.tell(done, total);
            }
        }
    }

    async fn run_one(&self, scenario: Scenario) -> Result<Option<Judged>, Error> {
        Ok(self.run_all(vec![scenario], false).await?.pop().filter(|_| !self.is_interrupted()))
    }

    /// What another run, and not the trouble, may have brought about.
    fn doubt(&self, Judged { take, verdict, .. }: &Judged) -> BTreeSet<&'static str> {
        let Some(take) = take.as_ref().filter(|it| !it.hung() || !verdict.gave_up()) else {
            return BTreeSet::new();
        };
        let outcomes = verdict.breaches.iter().filter(|it| it.ground != Ground::Traffic);
        let is_unlike =
            verdict.skipped.as_deref() == Some(NEVER_STRUCK) && !self.baseline.is_like(take);
        let others = (verdict.blocked.is_some() || is_unlike).then_some("");
        outcomes.map(|it| it.rule.id()).chain(others).collect()
    }

    /// One of each kind of doubtful verdict is run again alone. If one is then another, all are.
    async fn confirm_alone(&mut self) -> Result<(), Error> {
        let (mut confirmed, mut again) = (BTreeSet::new(), BTreeSet::new());
        for _ in 0..2 {
            for index in 0..self.judged.len() {
                let doubt = self.doubt(&self.judged[index]);
                if doubt.is_empty()
                    || !self.needs_solitude && confirmed.contains(&doubt)
                    || !again.insert(index)
                {
                    continue;
                }
                let Some(alone) = self.run_one(self.judged[index].scenario.clone()).await? else {
                    return Ok(());
                };
                self.needs_solitude |= self.doubt(&alone) != doubt;
                self.judged[index] = alone;
                confirmed.insert(doubt);
            }
        }
        Ok(())
    }

    async fn try_other_forms(&mut self) -> Result<(), Error> {
        for index in 0..self.judged.len() {
            let Judged { scenario, verdict, .. } = &self.judged[index];
            if let Some(other) = scenario.other_form().filter(|_| !verdict.breaches.is_empty())
                && let Some(other) = self.run_one(other).await?
                && other.verdict.breaches.is_empty()
                && other.verdict.skipped.is_none()
            {
                self.judged[index] = other;
            }
        }
        Ok(())
    }

    /// A command that gives up on any 503 has no quarrel with the body of one.
    async fn blame_plainer_troubles(&mut self) -> Result<(), Error> {
        for index in 0..self.judged.len() {
            let Judged { scenario, verdict, .. } = &self.judged[index];
            let plainer = self
                .plan
                .iter()
                .filter(|it| it.can_strike() && scenario.trouble.like.contains(&it.trouble.id));
            let nearest = plainer.min_by_key(|it| it.operation() != scenario.operation());
            let Some(plainer) = nearest.filter(|_| verdict.gave_up()) else { continue };
            let id = plainer.case().id;
            let blamed = |judged: &Judged| {
                let has_failed = judged.take.as_ref().is_some_and(|it| !it.succeeded());
                let mut breaches = judged
                    .verdict
                    .breaches
                    .iter()
                    .filter(|it| it.rule != rules::CLIENT_TRUE_SUCCESS);
                breaches.find(|it| has_failed || it.ground == Ground::GaveUp).map(|it| it.rule)
            };
            let rule = match self.judged.iter().find(|it| it.scenario.case().id == id) {
                Some(judged) => blamed(judged),
                None => self.run_one(plainer.clone()).await?.as_ref().and_then(blamed),
            };
            let breaches = self.judged[index].verdict.breaches.iter_mut();
            for (breach, rule) in breaches.filter(|it| it.ground == Ground::GaveUp).zip(rule) {
                (breach.rule, breach.level) = (rule, rule.level());
            }
        }
        Ok(())
    }
}
