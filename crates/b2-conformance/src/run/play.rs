//! Plays one case on one version, step by step.

use std::pin::Pin;
use std::sync::Arc;
use std::time::Instant;

use b2_protocol::{ApiVersion, Operation};
use minijinja::Value;

use super::Run;
use super::account::Account;
use super::ledger::Ledger;
use super::login::Login;
use super::record::Record;
use super::remove::{Kind, Remnant};
use super::schedule::Job;
use super::stock::{Claim, Leftovers};
use crate::fixture::{Action, BucketUse, EvalError, Scope, Step};
use crate::report::Blocker;
use crate::wire::{Exchange, Line, Purpose};
use crate::{Case, CaseResult, Source};

/// More repeats than this come from a server's runaway list, not from a case.
const MOST_REPEATS: usize = 20_000;
const INTERRUPTED: &str = "the run was interrupted";

pub(super) struct Play<'a> {
    pub(super) run: &'a Run,
    pub(super) case: &'a Case,
    pub(super) version: ApiVersion,
    pub(super) login: &'a Login,
    pub(super) line: Line,
    pub(super) job: Job,
    /// The runner's variables, which a set-up starts from.
    pub(super) given: Scope,
    pub(super) ledger: Ledger,
    pub(super) record: Record,
}

/// What the schedule gives a case.
pub(super) struct Turn<'a> {
    pub(super) number: usize,
    /// A control is all set-up.
    pub(super) purpose: Purpose,
    pub(super) claim: &'a Claim,
    pub(super) job: Job,
}

/// Why the remaining steps do not run.
pub(super) enum Stop {
    /// The verdict is in.
    Decided,
    Blocked(Blocker),
    Skipped(String),
}

pub(super) type Played<T> = Result<T, Stop>;

pub(super) async fn play(
    run: &Run,
    case: &Arc<Case>,
    version: ApiVersion,
    Turn { number, purpose, claim, job }: Turn<'_>,
) -> (CaseResult, Leftovers) {
    let started = Instant::now();
    let login = run.login(version);
    let given = given_variables(run, login, version, number);
    let (ledger, record) = Default::default();
    let mut play =
        Play { run, case, version, login, line: Line::to(&run.wire), job, given, ledger, record };

    let stop = play.whole_case(claim, purpose).await.err();
    let Play { line, mut job, ledger, record, .. } = play;
    let mut result = record.into_result(case, version, stop);

    let leftovers = if run.options.keep_failed && purpose == Purpose::Judged && result.fails_run() {
        Leftovers { remnants: ledger.keep(), spare: None }
    } else {
        let mut account = Account { run, login, version, purpose: Purpose::CleanUp, line };
        let (mut remnants, all_files_went) = account.remove_all(ledger, &mut job).await;
        let is_spare = match &remnants[..] {
            [Remnant { kind: Kind::Bucket, thing, .. }, ..] => {
                all_files_went
                    && run.keeps_bucket_plain(case, version)
                    && account.is_empty(&thing.id).await
            }
            _ => false,
        };
        Leftovers { spare: is_spare.then(|| remnants.remove(0)), remnants }
    };
    result.duration = started.elapsed();
    (result, leftovers)
}

fn given_variables(run: &Run, login: &Login, version: ApiVersion, number: usize) -> Scope {
    let mut scope = Scope::default();
    scope.clock_skew = login.clock_skew;
    scope.set("version", version.number());
    scope.set("profile", run.options.profile.to_string());
    scope.set("unique", format!("{}-{number:05}", run.prefix));
    scope.set("minimumPartSize", login.minimum_part_size);
    let texts = [
        ("apiUrl", Some(&login.api_url)),
        ("downloadUrl", Some(&login.download_url)),
        ("accountId", login.account_id.as_ref()),
        ("token", login.token.as_ref().ok()),
        ("keyId", run.target.key.as_ref().map(|(key_id, _)| key_id)),
        ("key", run.target.key.as_ref().map(|(_, key)| key)),
        ("bucketId", run.target.bucket_id.as_ref()),
        ("bucketName", run.target.bucket_name.as_ref()),
    ];
    for (name, text) in texts {
        text.inspect(|text| scope.set(name, text.as_str()));
    }
    scope
}

impl<'a> Play<'a> {
    async fn whole_case(&mut self, claim: &Claim, purpose: Purpose) -> Played<()> {
        if let Claim::Spare(spare) = claim {
            self.ledger.buckets.push(spare.thing.clone());
        }
        self.unless_interrupted()?;
        let calls = self.case.calls(self.version, self.run.options.profile);
        if let Err(blocker) = &self.login.token
            && calls.iter().any(|visit| visit.call.operation != Operation::AuthorizeAccount)
        {
            return Err(Stop::Blocked(blocker.clone()));
        }
        if let Claim::Denied(why) = claim {
            return Err(self.blocked(why, &self.case.source, None));
        }
        self.prepare_bucket().await?;
        let mut scope = self.given.clone();
        self.steps(&self.case.steps, &mut scope, purpose).await.map(drop)
    }

    async fn prepare_bucket(&mut self) -> Played<()> {
        match (&self.case.make_bucket, &self.run.target.bucket_id) {
            (Some(step), None) => {
                if self.ledger.buckets.is_empty() {
                    self.step(step, &mut self.given.clone(), Purpose::SetUp).await?;
                }
                let Some(bucket) = self.ledger.buckets.first() else {
                    return Err(self.blocked(
                        "b2_create_bucket gave no id of a new bucket",
                        &step.source,
                        None,
                    ));
                };
                self.given.set("bucketId", bucket.id.as_str());
                self.given.set("bucketName", bucket.name.as_str());
            }
            (_, Some(bucket_id)) if self.case.bucket == BucketUse::Empty => {
                let Self { run, login, version, .. } = *self;
                let mut account = Account {
                    run,
                    login,
                    version,
                    purpose: Purpose::SetUp,
                    line: Line::to(&run.wire),
                };
                if !account.is_empty(bucket_id).await {
                    return Err(Stop::Skipped(
                        "it needs an empty bucket, and the given one is not".to_owned(),
                    ));
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Gives the result of the last step that ran.
    pub(super) fn steps<'s>(
        &'s mut self,
        steps: &'a [Step],
        scope: &'s mut Scope,
        purpose: Purpose,
    ) -> Pin<Box<dyn Future<Output = Played<Value>> + Send + 's>> {
        Box::pin(async move {
            let mut last = Value::from(());
            for step in steps {
                if step.applies_to(self.version, self.run.options.profile) {
                    last = self.step(step, scope, purpose).await?.unwrap_or(last);
                }
            }
            Ok(last)
        })
    }

    async fn step(
        &mut self,
        step: &'a Step,
        scope: &mut Scope,
        purpose: Purpose,
    ) -> Played<Option<Value>> {
        let result = match &step.repeat {
            None => self.once(step, scope, purpose).await?,
            Some((name, items)) => {
                let list = self.known(items.eval(scope), &step.source)?;
                let items =
                    list.try_iter().map_err(|error| format!("`for` needs a list: {error}").into());
                let items: Vec<_> =
                    self.known(items, &step.source)?.take(MOST_REPEATS + 1).collect();
                if items.len() > MOST_REPEATS {
                    return Err(self.blocked(
                        &format!("`for` has over {MOST_REPEATS} items"),
                        &step.source,
                        None,
                    ));
                }
                let mut results = Vec::new();
                for item in items {
                    scope.set(name, item);
                    results.extend(self.once(step, scope, purpose).await?);
                }
                Some(results.into())
            }
        };
        if let (Some(name), Some(result)) = (&step.keep_as, &result) {
            scope.set(name, result.clone());
        }
        Ok(result)
    }

    async fn once(
        &mut self,
        step: &'a Step,
        scope: &mut Scope,
        purpose: Purpose,
    ) -> Played<Option<Value>> {
        self.unless_interrupted()?;
        let at = &step.source;
        if let Some(condition) = &step.condition
            && !self.known(condition.eval(scope), at)?.is_true()
        {
            return Ok(None);
        }
        Ok(match &step.action {
            Action::Call(call) => Some(self.call(call, scope, purpose).await?),
            Action::Group { steps, judged } => Some(
                self.steps(steps, scope, if *judged { purpose } else { Purpose::SetUp }).await?,
            ),
            Action::Setup { setup, arguments } => {
                let mut inner = self.given.clone();
                for (name, argument) in arguments {
                    inner.set(name, self.known(argument.eval(scope), at)?);
                }
                let last = self.steps(&setup.steps, &mut inner, Purpose::SetUp).await?;
                Some(
                    setup
                        .gives
                        .as_ref()
                        .map_or(Ok(last), |gives| self.known(gives.eval(&inner), at))?,
                )
            }
            Action::Let(bindings) => {
                for (name, value) in bindings {
                    scope.set(name, self.known(value.eval(scope), at)?);
                }
                None
            }
            Action::Wait(duration) => {
                self.job.step_aside(self.run.options.interrupt.sleep(*duration)).await;
                self.line.renew();
                None
            }
        })
    }

    pub(super) fn unless_interrupted(&self) -> Played<()> {
        match self.run.options.interrupt.is_triggered() {
            true => Err(Stop::Skipped(INTERRUPTED.to_owned())),
            false => Ok(()),
        }
    }

    /// A value that cannot be worked out blocks the case: an earlier response lacked part of it.
    pub(super) fn known<T>(&self, value: Result<T, EvalError>, at: &Source) -> Played<T> {
        value.map_err(|error| self.blocked(&error.message, at, None))
    }

    pub(super) fn blocked(&self, cause: &str, at: &Source, exchange: Option<&Exchange>) -> Stop {
        Stop::Blocked(Blocker::new(&self.run.wire.secrets(), cause, Some(at.clone()), exchange))
    }
}
