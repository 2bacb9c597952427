//! Runs cases against a server.

mod account;
mod call;
mod clean;
mod guard;
mod judge;
mod ledger;
mod login;
mod outage;
mod plan;
mod play;
mod record;
mod remove;
mod request;
mod schedule;
mod send;
mod stock;
mod survey;
mod validation;

use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Instant, SystemTime};

use b2_protocol::{ApiVersion, Operation};

use self::account::Account;
pub use self::clean::{Cleaned, Cleaning};
use self::guard::Guard;
use self::login::{Login, Logins};
use self::plan::Abilities;
pub(crate) use self::record::Calls;
use self::schedule::Schedule;
use crate::report::Report;
use crate::wire::{Line, Purpose, Wire};
use crate::{Case, Error, Options, Suite, Target};

/// What the cases of one run share.
struct Run {
    target: Target,
    options: Options,
    abilities: Abilities,
    wire: Arc<Wire>,
    logins: Logins,
    /// Starts the name of every bucket and key that the run makes.
    prefix: String,
    guard: Mutex<Guard>,
    /// Whether the server has shown that it does not know `b2_delete_bucket`.
    keeps_buckets: AtomicBool,
}

pub(crate) async fn run(
    suite: &Suite,
    target: &Target,
    options: &Options,
) -> Result<Report, Error> {
    let started = Instant::now();
    let selected = suite.select(options)?;
    let mut run = Run::open(suite, target, options).await?;
    let survey = run.survey().await?;
    let run = Arc::new(run);

    let each_version = |(case, versions): (Arc<Case>, Vec<_>)| {
        versions.into_iter().map(move |version| (case.clone(), version))
    };
    let queue = selected.into_iter().flat_map(each_version).collect();
    let mut schedule = Schedule::new(&run, survey.buckets_in_use);
    let mut cases = schedule.play_all(queue, Purpose::Judged).await;
    outage::find_outages(&run, &mut schedule, &mut cases).await;

    // A request that was refused or never answered may have made something all the same.
    let mut remains = schedule.stock.into_remnants();
    let swept = run.sweep(&|name| clean::is_ours(name, Some(&run.prefix)), &remains, true).await;
    remains.extend(swept.left);

    let mut report = Report::new(&run.target, options, &run.prefix, cases);
    report.left_behind =
        remains.into_iter().map(|remnant| run.safe(&remnant.to_string())).collect();
    report.left_behind.sort();
    report.doubts = survey.doubts;
    report.duration = started.elapsed();
    options.known_failures.apply(suite, &mut report);
    Ok(report)
}

impl Run {
    async fn open(suite: &Suite, target: &Target, options: &Options) -> Result<Self, Error> {
        if options.jobs == 0 || options.timeout.is_zero() {
            return Err(Error::input("the number of jobs and the timeout must be above 0"));
        }
        let abilities = Abilities::new(suite, target, options)?;
        let wire = Wire::new(target.transport.clone(), options);
        let secrets = target.key.iter().map(|(_, key)| key).chain(&target.token);
        secrets.for_each(|secret| wire.secrets().add(secret));

        let logins = Logins::open(&wire, target, options).await?;
        let prefix = clean::run_prefix(RandomState::new().hash_one(SystemTime::now()));
        let guard = Mutex::new(Guard::new(target));
        Ok(Self {
            target: target.clone(),
            options: options.clone(),
            abilities,
            wire,
            logins,
            prefix,
            guard,
            keeps_buckets: AtomicBool::default(),
        })
    }

    /// The account on the newest version that let us in, for work outside the cases.
    fn account(&self, purpose: Purpose) -> Option<Account<'_>> {
        let (version, login) = self.logins.newest()?;
        Some(Account { run: self, login, version, purpose, line: Line::to(&self.wire) })
    }

    fn login(&self, version: ApiVersion) -> &Login {
        self.logins.on(version)
    }

    fn has(&self, operation: Operation) -> bool {
        self.abilities.has(operation)
    }

    fn guard(&self) -> MutexGuard<'_, Guard> {
        self.guard.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// One line that may hold a server's text, made fit to show.
    fn safe(&self, text: &str) -> String {
        self.wire.secrets().line(text)
    }
}
