//! Runs the command once, on a fresh emulator.

use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::net::Ipv4Addr;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{fs, io};

use b2_emulator::{Authority, Builder, Emulator};
use b2_protocol::types::BucketName;
use tokio::process::Command;

use super::baseline::Baseline;
use super::environment::{Given, SCRATCH, Withheld, without_keys};
use super::process::Process;
use super::scenario::Scenario;
use super::take::{Ending, Take, Traffic};
use crate::check::{Origin, read_journal};
use crate::text::{printable, shell_word};
use crate::wire::{Secrets, basic};
use crate::{Error, Options};

const BUCKET: &str = "test-bucket";
/// It has the form of a key's id, and is not the account's.
const KEY_ID: &str = "0000123456789ab0000000001";
const POLL: Duration = Duration::from_millis(25);
const SHOWN_LINES: usize = 5;
/// A quiet run may last for so many timeouts.
const LONGEST_QUIET_RUN: u32 = 10;
/// Beyond ten times the calls of a quiet run.
const SPARE_CALLS: usize = 500;

pub(super) struct Stage {
    pub(super) options: Options,
    words: Vec<OsString>,
    settings: Builder,
    certificate: String,
    pub(super) withheld: Withheld,
    secrets: Secrets,
}

/// How many calls the emulator has answered, and when the last.
type Pulse = Mutex<(usize, Instant)>;

impl Stage {
    pub(super) fn new(
        words: &[OsString],
        fill: Option<&Path>,
        part_size: Option<u64>,
        options: &Options,
    ) -> Result<Self, Error> {
        let [high, low] = [0, 1].map(|it| RandomState::new().hash_one(it));
        let key = format!("K000{high:016x}{:011x}", low >> 20);
        let authority = Authority::new().map_err(|error| no_emulator(&error))?;
        let (certificate, bucket) =
            (authority.certificate_pem(), BucketName::new_unchecked(BUCKET));
        // With a seed, the account and the bucket have the same ids in every run.
        let mut settings =
            Emulator::builder().profile(options.profile).key(KEY_ID, &key).seed(high);
        settings = settings.tls(authority).journal_calls(usize::MAX).bucket(bucket.clone());
        if let Some(bytes) = part_size {
            settings = settings.minimum_part_size(bytes).recommended_part_size(bytes);
        }
        if let Some(folder) = fill {
            let filled = settings.folder(bucket, folder);
            settings =
                filled.map_err(|it| Error::input(format!("cannot fill the bucket: {it}")))?;
        }

        let (withheld, mut secrets) = (Withheld::from_this_process(), Secrets::default());
        let own = [basic(KEY_ID, &key).replace("Basic ", ""), key];
        own.iter().chain(&withheld.secrets).for_each(|it| secrets.add(it));
        Ok(Self {
            options: options.clone(),
            words: words.into(),
            settings,
            certificate,
            withheld,
            secrets,
        })
    }

    /// The command, as a shell takes it.
    pub(super) fn command_line(&self) -> String {
        let words = self.words.iter().map(|word| without_keys(&word.to_string_lossy()));
        crate::text::joined(words.map(|it| shell_word(&self.secrets.redact(&it, it.len()))), " ")
    }

    /// Fit to show.
    pub(super) fn line(&self, text: &str) -> String {
        self.secrets.line(&without_keys(text))
    }

    pub(super) async fn run(
        self: &Arc<Self>,
        scenario: &Scenario,
        baseline: Option<&Baseline>,
    ) -> Result<Take, Error> {
        let pulse = Arc::new(Pulse::new((0, Instant::now())));
        let beats = pulse.clone();
        let settings = self.settings.clone().separate_hosts(scenario.trouble.separate_hosts);
        let emulator = settings.log(move |entry| {
            let mut pulse = beats.lock().unwrap_or_else(PoisonError::into_inner);
            *pulse = (
                pulse.0 + usize::from(entry.call.is_some() && entry.method != "OPTIONS"),
                Instant::now(),
            );
        });
        let emulator = emulator.build();
        scenario.queued().for_each(|fault| emulator.queue(fault));
        let server =
            emulator.listen((Ipv4Addr::LOCALHOST, 0)).await.map_err(|it| no_emulator(&it))?;

        let folder = tempfile::Builder::new().prefix("b2-conformance-").tempdir();
        let folder =
            folder.map_err(|it| Error::input(format!("cannot make a temporary folder: {it}")))?;
        let started = Instant::now();
        let mut process = self.start(server.url(), &emulator, folder.path()).map_err(|error| {
            let program = self.words[0].to_string_lossy();
            Error::input(format!("cannot start {}: {error}", shell_word(&self.line(&program))))
        })?;
        let ending = tokio::select! {
            status = process.wait() => status.map(Ending::Exit),
            ending = self.watch(scenario, baseline, &emulator, &pulse) => Ok(ending),
        };
        let (duration, output) = (started.elapsed(), process.end().await);
        let ending =
            ending.map_err(|it| Error::input(format!("cannot wait for the command: {it}")))?;
        drop(server);

        let answered = pulse.lock().unwrap_or_else(PoisonError::into_inner).0;
        let (stage, id) = (self.clone(), scenario.case().id);
        let alike = baseline.map(Baseline::alike).unwrap_or_default();
        // This is slow, and would show as waiting in the journals of the emulators beside it.
        let reading = tokio::task::spawn_blocking(move || {
            let (journal, mut traffic) = (emulator.journal(), Traffic::default());
            stage.options.recording.add_journal(&journal, &id);
            let setting = (stage.options.profile, Origin::Journal(&alike));
            let read = read_journal(&journal, setting, &mut traffic);
            Take {
                is_whole: read.is_ok() && traffic.calls.len() >= answered,
                traffic,
                ending,
                last_lines: stage.last_lines(&emulator.without_secrets(&output.end())),
                output,
                files: emulator.visible_files(),
                stored_bytes: emulator.stored_bytes(),
                duration,
            }
        });
        reading.await.map_err(|error| Error::server(error.to_string()))
    }

    fn last_lines(&self, output: &str) -> Vec<String> {
        let output = self.secrets.redact(output, output.len()).replace('\t', "    ");
        let lines = Vec::from_iter(output.split(['\r', '\n']).filter(|it| !it.trim().is_empty()));
        lines[lines.len().saturating_sub(SHOWN_LINES)..].iter().map(|it| self.line(it)).collect()
    }

    fn start(&self, url: &str, emulator: &Emulator, folder: &Path) -> io::Result<Process> {
        let [certificate, account_info, scratch] =
            &["ca.pem", "account-info", "scratch"].map(|name| folder.join(name));
        fs::write(certificate, &self.certificate)?;
        fs::create_dir(scratch)?;
        let (key_id, key, bucket) = (emulator.key_id(), emulator.key(), BUCKET);
        let given = Given { url, key_id, key, bucket, certificate, account_info, scratch };
        let mut command = Command::new(&self.words[0]);
        self.withheld.names.iter().for_each(|name| _ = command.env_remove(name));
        command.args(&self.words[1..]).envs(given.variables());
        Process::start(
            command,
            [SCRATCH.as_bytes(), b"=", scratch.as_os_str().as_encoded_bytes()].concat(),
        )
    }

    /// Returns when the command has to be ended.
    async fn watch(
        &self,
        scenario: &Scenario,
        baseline: Option<&Baseline>,
        emulator: &Emulator,
        pulse: &Pulse,
    ) -> Ending {
        let (started, timeout, queued) =
            (Instant::now(), self.options.timeout, emulator.pending_faults());
        let (longest, most_calls) = match baseline.map(Baseline::first) {
            Some(quiet) => (
                (quiet.duration * self.options.jobs.clamp(3, 100) as u32)
                    .saturating_add(timeout.saturating_mul(2)),
                quiet.calls().len() * 10 + SPARE_CALLS,
            ),
            None => (timeout.saturating_mul(LONGEST_QUIET_RUN), usize::MAX),
        };
        let mut first_struck = None;
        loop {
            self.options.interrupt.sleep(POLL).await;
            let (calls, latest) = *pulse.lock().unwrap_or_else(PoisonError::into_inner);
            let struck = queued - emulator.pending_faults();
            let lasted = (struck > 0).then(|| first_struck.get_or_insert(latest).elapsed());
            // A first repeat has to be waited for, however long the command backs off.
            let has_lasted = struck > 1
                && scenario
                    .trouble
                    .watch
                    .zip(lasted)
                    .is_some_and(|(most, it)| it.as_secs() >= most);
            match () {
                () if self.options.interrupt.is_triggered() => return Ending::Interrupted,
                () if has_lasted || scenario.trouble.watch.is_some() && calls > most_calls => {
                    return Ending::Watched;
                }
                () if latest.elapsed() > timeout => return Ending::Silent(timeout),
                () if started.elapsed() > longest || calls > most_calls => {
                    return Ending::Endless(started.elapsed());
                }
                () => {}
            }
        }
    }
}

fn no_emulator(error: &io::Error) -> Error {
    Error::server(format!("cannot start the emulator: {}", printable(&error.to_string())))
}
