//! `run`.

use std::io::IsTerminal;
use std::net::Ipv4Addr;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;
use std::{env, io};

use b2_conformance::{Interrupt, KnownFailures, Options, Progress, Report, Target};
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use crate::selection::Selection;
use crate::server::{Server, repeat, seconds};
use crate::{Failure, INTERRUPTED, NO_SERVER, note, output, status};

#[derive(Args)]
pub(crate) struct Run {
    #[command(flatten)]
    server: Server,
    /// Run the cases in this bucket, and make no other
    #[arg(long, value_name = "ID", requires = "url")]
    bucket_id: Option<String>,
    /// The name of that bucket, if the server cannot list buckets
    #[arg(long, value_name = "NAME", requires = "bucket_id")]
    bucket_name: Option<String>,
    /// How many cases talk to the server at once [default: 8]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// The least time between two versions of one file name [default: 0.002]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pause: Option<Duration>,
    /// Leave the buckets and keys of failed cases in place, so that their curl commands work
    #[arg(long, requires = "url")]
    keep_failed: bool,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    files: Files,
}

#[derive(Args)]
#[command(next_help_heading = "Reports")]
struct Files {
    /// Spell out every fault, and not only the most widespread
    #[arg(long, short)]
    verbose: bool,
    /// Cases that are expected to fail, one on each line
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Write this run's failures as such a list
    #[arg(long, value_name = "FILE")]
    write_known_failures: Option<PathBuf>,
    /// Write the report as JSON; `-` is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write the report as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the report as one HTML page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

type Form = fn(&Report) -> String;

impl Run {
    pub(crate) async fn execute(self) -> Result<ExitCode, Failure> {
        let suite = self.selection.fixtures.suite()?;
        let mut options = self.options()?;
        let paths: Vec<_> = self.files.outputs().map(|(path, _)| path).collect();
        self.files.spare_known_failures()?;
        output::prepare(&paths)?;

        let (target, _emulator) = match &self.server.url {
            Some(url) => (self.target(url)?, None),
            None => emulator(&options).await.map(|(target, server)| (target, Some(server)))?,
        };
        let bar = progress_bar(&mut options);
        watch_signals(options.interrupt.clone(), bar.clone());
        let report = suite.run(&target, &options).await;
        bar.finish_and_clear();
        let report = report?;

        let printed = match self.files.verbose {
            true => output::show(format_args!("{:#}", report.in_full()), &paths),
            false => output::show(format_args!("{report:#}"), &paths),
        };
        let written: Vec<_> = self
            .files
            .outputs()
            .map(|(path, form)| {
                // An unfinished run would wipe the entries that it did not get to.
                if report.interrupted && Some(path) == self.files.write_known_failures.as_deref() {
                    return Ok(());
                }
                output::write(path, form(&report))
            })
            .collect();
        written.into_iter().chain([printed]).collect::<Result<(), _>>()?;
        Ok(if report.interrupted { ExitCode::from(INTERRUPTED) } else { status(report.conforms()) })
    }

    fn options(&self) -> Result<Options, Failure> {
        let mut options = self.selection.options();
        self.server.configure(&mut options);
        options.jobs = self.jobs.map_or(options.jobs, NonZeroUsize::get);
        options.pause = self.pause.unwrap_or(options.pause);
        options.keep_failed = self.keep_failed;
        if let Some(path) = &self.files.known_failures {
            options.known_failures = KnownFailures::read(path)?;
        }

        // Started by cargo, this program is probably not installed.
        if env::var("CARGO_PKG_NAME").is_ok_and(|name| name == env!("CARGO_PKG_NAME")) {
            options.command = ["cargo", "xtask", "conformance"].map(str::to_owned).into();
        }
        self.server.repeat(&mut options.command);
        repeat(&mut options.command, "--bucket-id", self.bucket_id.clone());
        repeat(&mut options.command, "--bucket-name", self.bucket_name.clone());
        repeat(
            &mut options.command,
            "--pause",
            self.pause.map(|pause| pause.as_secs_f64().to_string()),
        );
        self.selection.repeat(&mut options.command);
        Ok(options)
    }

    fn target(&self, url: &str) -> Result<Target, Failure> {
        let mut target = self.server.target(url)?;
        if let Some(bucket_id) = &self.bucket_id {
            target = target.bucket_id(bucket_id);
        }
        if let Some(bucket_name) = &self.bucket_name {
            target = target.bucket_name(bucket_name);
        }
        Ok(target)
    }
}

impl Files {
    fn spare_known_failures(&self) -> Result<(), Failure> {
        let Some(list) = &self.known_failures else { return Ok(()) };
        let mut reports = [&self.json, &self.junit, &self.html].into_iter().flatten();
        if reports.any(|report| output::is_same(report, list)) {
            return Err(Failure::usage(format!(
                "a report would overwrite the known failures {list:?}"
            )));
        }
        Ok(())
    }

    fn outputs(&self) -> impl Iterator<Item = (&Path, Form)> {
        let all: [(_, Form); 4] = [
            (&self.json, Report::json),
            (&self.junit, Report::junit),
            (&self.html, Report::html),
            (&self.write_known_failures, Report::known_failures),
        ];
        all.into_iter().filter_map(|(path, form)| Some((path.as_deref()?, form)))
    }
}

/// The server stops when it is dropped.
async fn emulator(options: &Options) -> Result<(Target, b2_emulator::Server), Failure> {
    let emulator = b2_emulator::Emulator::builder().profile(options.profile).build();
    let server = emulator.listen((Ipv4Addr::LOCALHOST, 0)).await;
    let server = server.map_err(|error| Failure {
        status: NO_SERVER,
        message: format!("cannot start the emulator: {error}"),
    })?;
    let target = Target::url(server.url())?.key(emulator.key_id(), emulator.key());
    Ok((target.named("the built-in emulator"), server))
}

/// A bar on a terminal. A log gets a line for every quarter of a long run.
fn progress_bar(options: &mut Options) -> ProgressBar {
    const WORTH_LOGGING: usize = 400;
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} cases, {elapsed}");
    let bar = ProgressBar::no_length().with_style(style.expect("the template is valid"));
    let (shown, is_terminal) = (bar.clone(), io::stderr().is_terminal());
    options.progress = Progress::new(move |done, total| {
        shown.set_length(total as u64);
        shown.inc(1);
        if !is_terminal && total >= WORTH_LOGGING && done % total.div_ceil(4) == 0 {
            note(format_args!("{done}/{total} cases"));
        }
    });
    bar
}

/// The first Ctrl-C or SIGTERM ends the run in good order, and the second at once.
fn watch_signals(interrupt: Interrupt, bar: ProgressBar) {
    tokio::spawn(async move {
        stop_signal().await;
        interrupt.trigger();
        bar.suspend(|| note("Stopping and cleaning up. Press Ctrl-C again to leave at once."));
        // `timeout` and others signal both the process and its group, which is still one request.
        tokio::time::sleep(Duration::from_millis(500)).await;
        stop_signal().await;
        note("Stopped. `b2-conformance clean` removes what is left on the server.");
        std::process::exit(INTERRUPTED.into());
    });
}

async fn stop_signal() {
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};
        if let Ok(mut terminate) = signal(SignalKind::terminate()) {
            return tokio::select! { _ = terminate.recv() => {}, Ok(()) = tokio::signal::ctrl_c() => {} };
        }
    }
    if tokio::signal::ctrl_c().await.is_err() {
        std::future::pending().await
    }
}
