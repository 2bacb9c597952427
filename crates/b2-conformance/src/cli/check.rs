//! `check`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use b2_conformance::TrafficCheck;
use b2_protocol::Profile;
use clap::Args;

use crate::{Failure, output, status};

const EXIT_STATUS: &str = "\
Exit status:
  0  conforms, perhaps with warnings
  1  a must rule was broken or, with --strict, there was a warning
  2  bad usage, or a file that is no HAR or has no B2 entry";

#[derive(Args)]
#[command(after_help = EXIT_STATUS)]
pub(crate) struct Check {
    /// Traffic as a browser or a proxy saves it
    #[arg(required = true, value_name = "FILE.har")]
    files: Vec<PathBuf>,
    /// Write the report as JSON; `-` is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Fail on warnings too, such as a bad request that the server refused
    #[arg(long)]
    strict: bool,
    /// `current` for B2 today, or `legacy` for B2 as its older pages describe it
    #[arg(long, value_name = "NAME", default_value_t = Profile::Current)]
    profile: Profile,
}

impl Check {
    pub(crate) fn execute(self) -> Result<ExitCode, Failure> {
        let report = self.json.as_deref();
        report.into_iter().try_for_each(|path| self.spare_recordings(path))?;
        output::prepare(report.as_slice())?;

        let mut check = TrafficCheck::new(self.profile).strict(self.strict);
        let errors = self.files.iter().filter_map(|path| check.add_file(path).err());
        let errors: String = errors.map(|error| format!("{error}\n")).collect();
        if !errors.is_empty() {
            return Err(Failure::usage(errors));
        }

        let printed = output::show(format_args!("{check:#}"), report.as_slice());
        if let Some(path) = report {
            output::write(path, check.json())?;
        }
        printed.map(|()| status(check.conforms()))
    }

    /// `check --json *.har` would take the first recording for the report.
    fn spare_recordings(&self, report: &Path) -> Result<(), Failure> {
        if !report.exists() {
            return Ok(());
        }
        if report.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("har"))
            || self.files.iter().any(|file| output::is_same(file, report))
        {
            return Err(Failure::usage(format!(
                "--json would overwrite the recording {report:?}; name the report after --json"
            )));
        }
        Ok(())
    }
}
