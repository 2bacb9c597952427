//! The flags that choose cases.

use std::path::{Path, PathBuf};

use b2_conformance::{Error, Options, Suite};
use b2_protocol::{ApiVersion, Profile};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

#[derive(Args)]
pub(crate) struct Fixtures {
    /// Add your own cases, from a YAML file or a folder of them
    #[arg(long = "fixtures", value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Leave out the built-in cases, but keep their set-ups
    #[arg(long, requires = "paths")]
    no_built_in: bool,
}

#[derive(Args)]
pub(crate) struct Edition {
    /// Only this API version [default: 1 to 4]
    #[arg(long = "api-version", value_name = "N", value_delimiter = ',')]
    versions: Vec<ApiVersion>,
    /// `current` for B2 today, or `legacy` for B2 as its older pages describe it
    #[arg(long, value_name = "NAME", default_value_t = Profile::Current)]
    profile: Profile,
    /// Whether new buckets have SSE-B2 [default: on in the current profile, off in legacy]
    #[arg(long, value_name = "on|off", value_parser = PossibleValuesParser::new(["on", "off"]).map(|it| it == "on"), hide_possible_values = true)]
    default_encryption: Option<bool>,
}

#[derive(Args)]
#[command(next_help_heading = "Cases")]
pub(crate) struct Selection {
    /// Only the cases whose id matches, as in 'list-file-names.*'
    #[arg(long = "filter", value_name = "GLOB")]
    filters: Vec<String>,
    /// Only the cases that test a matching rule
    #[arg(long = "rule", value_name = "GLOB")]
    rules: Vec<String>,
    #[command(flatten)]
    edition: Edition,
    /// Only what B2's free calls for a day pay for: each rule, then as many cases as fit
    #[arg(long)]
    quick: bool,
    #[command(flatten)]
    pub(crate) fixtures: Fixtures,
}

impl Fixtures {
    pub(crate) fn suite(&self) -> Result<Suite, Error> {
        let mut suite = if self.no_built_in { Suite::empty() } else { Suite::try_built_in()? };
        self.paths.iter().try_for_each(|path| suite.add(path))?;
        Ok(suite)
    }

    /// Whether the suite is read from that file, which may lie in a given folder.
    pub(crate) fn reads(&self, file: &Path) -> bool {
        is_among(file, &self.paths)
    }
}

/// Whether the file is one of these, or a YAML file in one of these folders.
pub(crate) fn is_among(file: &Path, paths: &[PathBuf]) -> bool {
    let Ok(file) = file.canonicalize() else { return false };
    let is_yaml = file.extension().is_some_and(|it| it == "yaml" || it == "yml");
    let mut given = paths.iter().filter_map(|path| path.canonicalize().ok());
    given.any(|path| file == path || is_yaml && file.starts_with(path))
}

impl Edition {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.versions.clone_from(&self.versions);
        let encrypts = self.default_encryption.unwrap_or(self.profile.encrypts_by_default());
        options.profile = self.profile.with_default_encryption(encrypts);
        options
    }

    /// The flags that a rerun of one case needs too.
    pub(crate) fn repeat(&self, command: &mut Vec<String>) {
        if self.profile != Profile::Current {
            command.extend(["--profile".to_owned(), self.profile.to_string()]);
        }
        if let Some(is_on) = self.default_encryption {
            command.extend(
                ["--default-encryption", if is_on { "on" } else { "off" }].map(str::to_owned),
            );
        }
    }
}

impl Selection {
    pub(crate) fn options(&self) -> Options {
        let mut options = self.edition.options();
        options.filters.clone_from(&self.filters);
        options.rules.clone_from(&self.rules);
        options.quick = self.quick;
        options
    }

    /// The flags that a rerun of one case needs too.
    pub(crate) fn repeat(&self, command: &mut Vec<String>) {
        self.edition.repeat(command);
        for path in &self.fixtures.paths {
            command.extend(["--fixtures".to_owned(), path.display().to_string()]);
        }
        command.extend(self.fixtures.no_built_in.then(|| "--no-built-in".to_owned()));
    }
}
