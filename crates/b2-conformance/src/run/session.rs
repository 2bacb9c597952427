//! The time from the first log-in to the report, in which cases can be played.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

use b2_protocol::ApiVersion;

use super::controls;
use super::needs::{self, Means};
use super::options::Options;
use super::schedule::Schedule;
use crate::Error;
use crate::account::{Account, Target, inspect, is_ours, sweep};
use crate::case::Case;
use crate::diagnose::missing::Gaps;
use crate::diagnose::suggested_flags;
use crate::fixture::Library;
use crate::report::Report;
use crate::text::printable;
use crate::verdict::{CaseResult, Notes, Repeated};
use crate::wire::Purpose;

pub(crate) struct Session<'a> {
    pub(super) schedule: Schedule<'a>,
    /// What the user gave that may explain failures.
    pub(super) doubts: Vec<String>,
    started: Instant,
}

impl<'a> Session<'a> {
    pub(crate) async fn open(
        library: &Library,
        target: &Target,
        options: &'a Options,
    ) -> Result<Self, Error> {
        let started = Instant::now();
        let mut account = needs::open_account(library, target, options).await?;
        let inspection = inspect(&mut account).await?;
        options.progress.start(&account.prefix);
        let schedule = Schedule::new(Arc::new(account), options, inspection.buckets_in_use);
        Ok(Self { schedule, doubts: inspection.doubts, started })
    }

    pub(crate) fn account(&self) -> &Arc<Account> {
        &self.schedule.account
    }

    pub(crate) fn means(&self) -> Means {
        Means::of(&self.account().target, &self.account().lacking)
    }

    /// Gives the results in the order of `queue`. `on_case` hears how many cases have ended.
    pub(crate) async fn play(
        &mut self,
        queue: Vec<(Arc<Case>, ApiVersion)>,
        on_case: &(dyn Fn(usize) + Sync),
    ) -> Vec<CaseResult> {
        self.schedule.play_all(queue, Purpose::Judged, on_case).await
    }

    /// Finds the operations that do not work at all, and judges the cases without them.
    pub(crate) async fn explain_gaps(&mut self, results: &mut [CaseResult]) -> Gaps {
        let gaps = controls::find_gaps(&mut self.schedule, results).await;
        gaps.apply(results, self.schedule.options.profile);
        gaps
    }

    /// Removes whatever is left. The cases have to have their causes.
    pub(crate) async fn close(self, cases: Vec<CaseResult>, notes: Notes) -> Report {
        let Schedule { account, options, buckets, .. } = self.schedule;
        let stopped_by = account.wire.halted_by().cloned();

        // A request that was refused or never answered may have made something all the same.
        let mut remains = buckets.into_remnants();
        let is_own = |name: &str| is_ours(name, Some(&account.prefix));
        remains.extend(sweep(&account, &is_own, &remains, true).await.left);
        let mut left_behind: Vec<_> =
            remains.iter().map(|it| account.safe(&it.to_string())).collect();
        left_behind.sort();

        let versions = options.tested_versions();
        let (flags, command) = (suggested_flags(&cases, &versions), options.command.clone());
        Report {
            target: printable(&account.target.name).into_owned(),
            profile: options.profile,
            versions,
            cases,
            prefix: account.prefix.clone(),
            left_behind,
            interrupted: stopped_by.is_some() || options.interrupt.is_triggered(),
            stopped_by,
            repeated: Repeated {
                requests: account.wire.repeats.load(Relaxed),
                cases: account.replays.load(Relaxed),
                log_ins: account.logins.renewals.load(Relaxed),
            },
            duration: self.started.elapsed(),
            notes: Notes { doubts: self.doubts, flags, command, ..notes },
        }
    }
}
