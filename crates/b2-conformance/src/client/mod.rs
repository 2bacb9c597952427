//! Puts a client through B2's bad days.
//!
//! [`stage`] runs the command once on a fresh emulator, with the variables of [`environment`] and in a
//! [`process`] that can be ended. That gives a [`take`], whose traffic `check` has judged. Takes with
//! no trouble make the [`baseline`], from which the [`scenario`]s follow. [`verdict`] holds a take
//! against the baseline, and [`trial`] decides what to run, and when.

mod baseline;
mod breach;
mod duty;
mod environment;
mod process;
mod results;
mod scenario;
mod stage;
mod take;
mod timeline;
mod trial;
mod verdict;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Instant;

use self::stage::Stage;
use crate::{Error, Options, Report};

/// A command that uses B2, to be run on the emulator once for each trouble that its calls can meet.
///
/// It is given `B2_TEST_ENVIRONMENT`, `B2_TEST_APPLICATION_KEY_ID`, `B2_TEST_APPLICATION_KEY` and
/// `B2_TEST_BUCKET`. This is no sandbox: see `docs/testing-a-client.md`.
///
/// ```no_run
/// # async fn test() -> Result<(), b2_conformance::Error> {
/// use b2_conformance::{ClientTrial, Options};
///
/// let trial = ClientTrial::new("python3").args(["back_up.py", "docs"]);
/// let report = trial.run(&Options::default()).await?;
/// assert!(report.conforms(), "{report}");
/// # Ok(()) }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ClientTrial {
    words: Vec<OsString>,
    fill: Option<PathBuf>,
    part_size: Option<u64>,
}

impl ClientTrial {
    /// Runs this program, with no shell.
    pub fn new(program: impl Into<OsString>) -> Self {
        Self { words: vec![program.into()], fill: None, part_size: None }
    }

    /// Adds arguments for the program.
    pub fn args(mut self, arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        self.words.extend(arguments.into_iter().map(Into::into));
        self
    }

    /// Starts each run with the files under `folder` in the bucket.
    pub fn fill(self, folder: impl Into<PathBuf>) -> Self {
        Self { fill: Some(folder.into()), ..self }
    }

    /// The part size that a log-in recommends, and the smallest that the emulator takes.
    pub fn part_size(self, bytes: u64) -> Self {
        Self { part_size: Some(bytes), ..self }
    }

    /// Runs the scenarios, which are the [cases](Report::cases) of the report. Of the options it takes
    /// `filters`, `known_failures`, `profile`, `jobs`, `command`, `interrupt`, `progress`, `recording`
    /// and `timeout`, which is how long the command may go without a call.
    ///
    /// # Errors
    ///
    /// If a filter matches no scenario, the folder cannot be read, or the command or the emulator
    /// cannot be started. A command that fails is no error.
    pub async fn run(&self, options: &Options) -> Result<Report, Error> {
        let started = Instant::now();
        scenario::check_filters(&options.filters)?;
        let stage = Stage::new(&self.words, self.fill.as_deref(), self.part_size, options)?;
        let outcome = trial::run(stage.into()).await?;
        Ok(results::report(outcome, options, started.elapsed()))
    }
}
