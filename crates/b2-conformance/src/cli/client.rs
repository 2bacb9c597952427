//! `client`.

use std::ffi::OsString;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use b2_conformance::{ClientTrial, Options};
use clap::Args;

use crate::reports::Reports;
use crate::server::{repeat, seconds};
use crate::venue::{own_command, progress_bar};
use crate::{Failure, INTERRUPTED, note, signals};

const AFTER_HELP: &str = "\
The command gets:
  B2_TEST_ENVIRONMENT         the emulator's URL, in place of https://api.backblazeb2.com
  B2_TEST_APPLICATION_KEY_ID  and B2_TEST_APPLICATION_KEY, to log in with
  B2_TEST_BUCKET              the name of a bucket that exists
  B2_TEST_SCRATCH             an empty folder for this one run
  HTTPS_PROXY, SSL_CERT_FILE  and their like, which lead to the emulator

It inherits no variable that is named after B2. This is no sandbox.

Exit status:
  0  conforms, perhaps with warnings
  1  a scenario failed or was blocked, or a known failure is out of date
  2  bad usage, a command that cannot be started, or a file that cannot be read or written
  3  the emulator cannot be started
130  the run was interrupted";

#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Client {
    /// Run only the scenarios whose id matches, such as 'upload.*'
    #[arg(long = "filter", value_name = "GLOB")]
    filters: Vec<String>,
    /// Start each run with this folder's files in the bucket
    #[arg(long, value_name = "DIR")]
    fill: Option<PathBuf>,
    /// The smallest and the recommended size of a part, so that a small file goes in parts
    #[arg(long, value_name = "BYTES")]
    part_size: Option<NonZeroU64>,
    /// How many scenarios run at once, if the command allows it [default: 8]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// End the command when it has made no call for so long [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// The client, which is run many times. Use `sh -c '…'` to hand it the variables
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
    #[command(flatten)]
    reports: Reports,
}

impl Client {
    pub(crate) async fn execute(self) -> Result<ExitCode, Failure> {
        let mut options = self.options()?;
        self.reports.prepare(&mut options, |_| false)?;
        let mut trial = ClientTrial::new(&self.command[0]).args(&self.command[1..]);
        trial = self.fill.iter().fold(trial, ClientTrial::fill);
        trial = self.part_size.iter().map(|it| it.get()).fold(trial, ClientTrial::part_size);

        let bar = progress_bar(&mut options, "scenarios", 20);
        let (interrupt, shown) = (options.interrupt.clone(), bar.clone());
        let stop = move || {
            interrupt.trigger();
            shown.suspend(|| note("Ending the command."));
        };
        signals::watch(stop, || std::process::exit(INTERRUPTED.into()));
        let report = trial.run(&options).await;
        bar.finish_and_clear();
        let recorded = self.reports.finish_recording(&options);
        self.reports.deliver(report?, recorded)
    }

    fn options(&self) -> Result<Options, Failure> {
        if self.timeout == Some(Duration::ZERO) {
            return Err(Failure::usage("--timeout has to be more than 0"));
        }
        let mut options = Options::default();
        options.filters.clone_from(&self.filters);
        options.jobs = self.jobs.map_or(options.jobs, NonZeroUsize::get);
        options.timeout = self.timeout.unwrap_or(options.timeout);
        options.known_failures = self.reports.known_failures()?;
        options.command = own_command("client", "client");
        repeat(
            &mut options.command,
            "--fill",
            self.fill.as_ref().map(|it| it.display().to_string()),
        );
        repeat(&mut options.command, "--part-size", self.part_size.map(|it| it.to_string()));
        repeat(
            &mut options.command,
            "--timeout",
            self.timeout.map(|it| it.as_secs_f64().to_string()),
        );
        Ok(options)
    }
}
