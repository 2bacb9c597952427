//! `run`.

use std::process::ExitCode;

use b2_conformance::{Estimate, Options, Suite, Target};
use clap::Args;

use crate::reports::Reports;
use crate::selection::Selection;
use crate::server::is_remote;
use crate::venue::{Venue, progress_bar};
use crate::{Failure, note, print};

#[derive(Args)]
pub(crate) struct Run {
    #[command(flatten)]
    venue: Venue,
    /// Leave the buckets and keys of failed cases in place, so that their curl commands work
    #[arg(long, requires = "url")]
    keep_failed: bool,
    /// Send nothing, and show the calls, buckets, bytes and time that the run would take
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    reports: Reports,
}

impl Run {
    pub(crate) async fn execute(self) -> Result<ExitCode, Failure> {
        let suite = self.selection.fixtures.suite()?;
        let mut options = self.options()?;
        if self.dry_run {
            return self.show_cost(&suite, &options).map(|()| ExitCode::SUCCESS);
        }
        self.reports.prepare(&mut options, |path| self.selection.fixtures.reads(path))?;

        let (target, _emulator) = self.venue.open(&options).await?;
        if self.venue.server.url.as_deref().is_some_and(is_remote) {
            let estimate = suite.estimate(&target, &options)?;
            note(format_args!("This run takes {estimate}.{}", advice(&estimate)));
        }
        let bar = progress_bar(&mut options, "cases", 400);
        self.venue.prepare_to_stop(&mut options, &bar);
        let report = suite.run(&target, &options).await;
        bar.finish_and_clear();
        let recorded = self.reports.finish_recording(&options);
        self.reports.deliver(report?, recorded)
    }

    fn show_cost(&self, suite: &Suite, options: &Options) -> Result<(), Failure> {
        let target = match &self.venue.server.url {
            Some(url) => self.venue.target(url, false)?,
            // Like the emulator, it has a key and no token, whatever the environment holds.
            None => Target::url("http://localhost")?,
        };
        let estimate = suite.estimate(&target, options)?;
        print(format_args!("{estimate:#}\nNothing was sent.{}\n", advice(&estimate)))
    }

    fn options(&self) -> Result<Options, Failure> {
        let mut options = self.selection.options();
        self.venue.configure(&mut options, "conformance", "run");
        self.selection.repeat(&mut options.command);
        options.keep_failed = self.keep_failed;
        options.known_failures = self.reports.known_failures()?;
        Ok(options)
    }
}

fn advice(estimate: &Estimate) -> &'static str {
    if estimate.fits_free_allowance() { "" } else { " --quick stays within the free calls." }
}
