//! The flags for reports, and the end of a command that has one.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use b2_conformance::{KnownFailures, Options, Report};
use clap::Args;

use crate::{Failure, INTERRUPTED, NO_SERVER, output, status};

#[derive(Args)]
#[command(next_help_heading = "Reports")]
pub(crate) struct Reports {
    /// Spell out every fault, and not only the most widespread
    #[arg(long, short)]
    verbose: bool,
    /// What is expected to fail, with one id or glob on each line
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
    /// Keep the traffic as HAR, without secrets or file contents
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
}

type Form = fn(&Report) -> String;

impl Reports {
    pub(crate) fn known_failures(&self) -> Result<KnownFailures, Failure> {
        Ok(self.known_failures.as_ref().map(KnownFailures::read).transpose()?.unwrap_or_default())
    }

    /// Fails if a report could not be written, or would overwrite an input. Starts the recording.
    pub(crate) fn prepare(
        &self,
        options: &mut Options,
        has_cases: impl Fn(&Path) -> bool,
    ) -> Result<(), Failure> {
        self.spare_inputs(has_cases)?;
        output::prepare(&self.paths())?;
        options.recording = self.record.as_deref().map(output::recording).unwrap_or_default();
        Ok(())
    }

    pub(crate) fn finish_recording(&self, options: &Options) -> Result<(), Failure> {
        self.record.as_deref().map_or(Ok(()), |path| {
            options.recording.finish().map_err(|error| output::unwritable(path, &error))
        })
    }

    /// Shows text for people, which gives way to a report on standard output.
    pub(crate) fn show(&self, text: impl std::fmt::Display) -> Result<(), Failure> {
        output::show(text, &self.paths())
    }

    /// Writes every form of the report, and gives the exit status. `earlier` is an error that had to
    /// wait for that.
    pub(crate) fn deliver(
        &self,
        report: Report,
        earlier: Result<(), Failure>,
    ) -> Result<ExitCode, Failure> {
        let printed = match self.verbose {
            true => self.show(format_args!("{:#}", report.in_full())),
            false => self.show(format_args!("{report:#}")),
        };
        let written: Vec<_> = self
            .outputs()
            .map(|(path, form)| {
                // An unfinished run would wipe the entries that it did not get to.
                if report.interrupted && Some(path) == self.write_known_failures.as_deref() {
                    return Ok(());
                }
                output::write(path, form(&report))
            })
            .collect();
        written.into_iter().chain([earlier]).collect::<Result<(), _>>()?;
        if let Some(message) = report.stopped_by {
            return Err(Failure { status: NO_SERVER, message });
        }
        if report.interrupted {
            // After a hang-up there is no terminal to print to, which is nobody's mistake.
            return Ok(ExitCode::from(INTERRUPTED));
        }
        printed.map(|()| status(report.conforms()))
    }

    fn paths(&self) -> Vec<&Path> {
        self.outputs().map(|(path, _)| path).chain(self.record.as_deref()).collect()
    }

    fn spare_inputs(&self, has_cases: impl Fn(&Path) -> bool) -> Result<(), Failure> {
        let reports = [&self.json, &self.junit, &self.html, &self.record].into_iter().flatten();
        let mut all = reports.clone().chain(&self.write_known_failures);
        let overwrites = |list: &&PathBuf| reports.clone().any(|it| output::is_same(it, list));
        let input = if let Some(list) = self.known_failures.as_ref().filter(overwrites) {
            format!("the known failures {list:?}")
        } else if let Some(file) = all.find(|path| has_cases(path)) {
            format!("the cases in {file:?}")
        } else {
            return Ok(());
        };
        Err(Failure::usage(format!("a report would overwrite {input}")))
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
