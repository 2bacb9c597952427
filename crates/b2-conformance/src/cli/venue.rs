//! What `run` and `explore` share: where cases are played, and how that is shown and stopped.

use std::io::IsTerminal;
use std::net::Ipv4Addr;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use std::{env, io};

use b2_conformance::{Options, Progress, Target, shell_word};
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use crate::server::{Server, repeat, seconds};
use crate::{Failure, INTERRUPTED, NO_SERVER, note, signals};

#[derive(Args)]
pub(crate) struct Venue {
    #[command(flatten)]
    pub(crate) server: Server,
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
}

impl Venue {
    pub(crate) fn configure(&self, options: &mut Options, chore: &str, subcommand: &str) {
        self.server.configure(options);
        options.jobs = self.jobs.map_or(options.jobs, NonZeroUsize::get);
        options.pause = self.pause.unwrap_or(options.pause);

        options.command = own_command(chore, subcommand);
        self.server.repeat(&mut options.command);
        repeat(&mut options.command, "--bucket-id", self.bucket_id.clone());
        repeat(&mut options.command, "--bucket-name", self.bucket_name.clone());
        let pause = self.pause.map(|pause| pause.as_secs_f64().to_string());
        repeat(&mut options.command, "--pause", pause);
    }

    /// With no URL it starts the emulator, which stops when it is dropped.
    pub(crate) async fn open(
        &self,
        options: &Options,
    ) -> Result<(Target, Option<b2_emulator::Server>), Failure> {
        match &self.server.url {
            Some(url) => Ok((self.target(url, true)?, None)),
            None => emulator(options).await.map(|(target, server)| (target, Some(server))),
        }
    }

    /// The first signal ends the run in good order, and the second at once. The prefix is shown at
    /// the start too, for a run that gets no chance to say more.
    pub(crate) fn prepare_to_stop(&self, options: &mut Options, bar: &ProgressBar) {
        let prefix = Arc::new(OnceLock::new());
        // What is left in the built-in emulator goes with it.
        if self.server.url.is_some() {
            let (prefix, bar) = (prefix.clone(), bar.clone());
            options.progress = options.progress.clone().on_start(move |given| {
                let prefix = prefix.get_or_init(|| given.to_owned());
                bar.suspend(|| note(format_args!("The prefix of this run's names is {prefix}")));
            });
        }
        let (interrupt, bar) = (options.interrupt.clone(), bar.clone());
        let stop = move || {
            interrupt.trigger();
            bar.suspend(|| note("Stopping and cleaning up. Press Ctrl-C again to leave at once."));
        };
        let (recording, clean) = (options.recording.clone(), self.clean_command());
        let leave = move || {
            if let Err(error) = recording.finish() {
                note(format_args!("error: cannot write the recording: {error}"));
            }
            note("Stopped.");
            if let Some(prefix) = prefix.get() {
                note(format_args!(
                    "To remove the buckets and keys that are left, with the run's credentials in \
                     B2_TEST_APPLICATION_KEY_ID and B2_TEST_APPLICATION_KEY, or B2_TEST_TOKEN:\n  \
                     {clean} --prefix {prefix}"
                ));
            }
            std::process::exit(INTERRUPTED.into());
        };
        signals::watch(stop, leave);
    }

    fn clean_command(&self) -> String {
        let mut flags = Vec::new();
        self.server.repeat(&mut flags);
        let program =
            if is_started_by_cargo() { "cargo run -p b2-conformance --" } else { "b2-conformance" };
        flags.iter().fold(format!("{program} clean"), |line, word| line + " " + &shell_word(word))
    }

    pub(crate) fn target(&self, url: &str, needs_key: bool) -> Result<Target, Failure> {
        let mut target = self.server.target(url, needs_key)?;
        if let Some(bucket_id) = &self.bucket_id {
            target = target.bucket_id(bucket_id);
        }
        if let Some(bucket_name) = &self.bucket_name {
            target = target.bucket_name(bucket_name);
        }
        Ok(target)
    }
}

/// The first words of the command that reruns a case: a chore in a checkout, and a subcommand elsewhere.
pub(crate) fn own_command(chore: &str, subcommand: &str) -> Vec<String> {
    let words = match is_started_by_cargo() {
        true => &["cargo", "xtask", chore][..],
        false => &["b2-conformance", subcommand],
    };
    words.iter().map(|word| (*word).to_owned()).collect()
}

/// Then this program is probably not installed.
fn is_started_by_cargo() -> bool {
    env::var("CARGO_PKG_NAME").is_ok_and(|name| name == env!("CARGO_PKG_NAME"))
}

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

/// A bar on a terminal. A log gets a line for every quarter of a run that has `many` of the `unit`.
pub(crate) fn progress_bar(options: &mut Options, unit: &'static str, many: usize) -> ProgressBar {
    let style =
        ProgressStyle::with_template(&format!("{{bar:40}} {{pos}}/{{len}} {unit}, {{elapsed}}"));
    let bar = ProgressBar::no_length().with_style(style.expect("the template is valid"));
    let (shown, is_terminal, logged) =
        (bar.clone(), io::stderr().is_terminal(), AtomicUsize::new(0));
    options.progress = Progress::new(move |done, total| {
        shown.set_length(total as u64);
        shown.set_position(done as u64);
        let quarter = done / total.div_ceil(4);
        if !is_terminal && total >= many && logged.fetch_max(quarter, Ordering::Relaxed) < quarter {
            note(format_args!("{done}/{total} {unit}"));
        }
    });
    bar
}
