//! `explore`.

use std::path::PathBuf;
use std::process::ExitCode;

use b2_conformance::{Fixture, Options, Search};
use clap::Args;

use crate::reports::Reports;
use crate::selection::{Edition, is_among};
use crate::server::{is_remote, repeat};
use crate::venue::{Venue, progress_bar};
use crate::{Failure, note};

#[derive(Args)]
pub(crate) struct Explore {
    #[command(flatten)]
    venue: Venue,
    #[command(flatten)]
    flags: SearchFlags,
    #[command(flatten)]
    reports: Reports,
}

#[derive(Args)]
#[command(next_help_heading = "Search")]
struct SearchFlags {
    /// The same seed gives the same histories
    #[arg(long, value_name = "N", default_value_t = Search::default().seed)]
    seed: u64,
    /// How many calls to make, 40 or more. Shrinking a failure comes on top
    #[arg(long, value_name = "N", default_value_t = Search::default().calls)]
    calls: usize,
    /// Write a fixture file for each fault to this folder, and change no file that is there
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    edition: Edition,
}

impl Explore {
    pub(crate) async fn execute(self) -> Result<ExitCode, Failure> {
        let mut search = Search::default();
        (search.seed, search.calls) = (self.flags.seed, self.flags.calls);
        search.out.clone_from(&self.flags.out);
        let mut options = self.options()?;
        self.reports.prepare(&mut options, |path| is_among(path, search.out.as_slice()))?;

        let (target, _emulator) = self.venue.open(&options).await?;
        if self.venue.server.url.as_deref().is_some_and(is_remote) {
            let calls = search.calls;
            note(format_args!(
                "This search makes up to {calls} calls, and more to shrink a failure."
            ));
        }
        let bar = progress_bar(&mut options, "calls", 400);
        self.venue.prepare_to_stop(&mut options, &bar);
        let exploration = search.run(&target, &options).await;
        bar.finish_and_clear();
        let recorded = self.reports.finish_recording(&options);
        let exploration = exploration?;
        let shown = self.show(&exploration.fixtures);
        self.reports.deliver(exploration.report, recorded.and(shown))
    }

    /// A failed case is run again from its file. Without one, only the same search gets to it.
    fn options(&self) -> Result<Options, Failure> {
        let SearchFlags { seed, calls, out, edition } = &self.flags;
        let mut options = edition.options();
        options.known_failures = self.reports.known_failures()?;
        if let Some(out) = out {
            self.venue.configure(&mut options, "conformance", "run");
            repeat(&mut options.command, "--fixtures", Some(out.display().to_string()));
            options.command.push("--no-built-in".to_owned());
        } else {
            self.venue.configure(&mut options, "explore", "explore");
            for version in &options.versions {
                repeat(&mut options.command, "--api-version", Some(version.number().to_string()));
            }
            repeat(&mut options.command, "--seed", Some(seed.to_string()));
            repeat(&mut options.command, "--calls", Some(calls.to_string()));
        }
        edition.repeat(&mut options.command);
        Ok(options)
    }

    /// Prints each fixture that is in no file, so that none is lost.
    fn show(&self, fixtures: &[Fixture]) -> Result<(), Failure> {
        let unwritten = Vec::from_iter(fixtures.iter().filter(|fixture| fixture.path.is_none()));
        unwritten
            .iter()
            .try_for_each(|fixture| self.reports.show(format_args!("{}\n", fixture.text)))?;
        match (&self.flags.out, &unwritten[..]) {
            (Some(out), [first, ..]) => Err(Failure::usage(format!(
                "cannot write {} to {}, so it is printed",
                first.id,
                out.display()
            ))),
            _ => Ok(()),
        }
    }
}
