//! The clients, and what each is put through.

mod b2;
mod b2sdk;
mod backblaze_b2;
mod libcloud;
mod rclone;
mod restic;

use std::path::{Path, PathBuf};

use anyhow::Result;
use b2_emulator::Builder;
use b2_protocol::ApiVersion;

use crate::program::Program;
use crate::stage::{Stage, Way};

pub(crate) const CLIENTS: [&Client; 8] = [
    &b2::CLIENT,
    &b2sdk::CLIENT,
    &backblaze_b2::CLIENT,
    &rclone::CLIENT,
    &rclone::NEWEST,
    &restic::CLIENT,
    &restic::OWN_BACKEND,
    &libcloud::CLIENT,
];

const INSTALL_SCRIPT: &str = "crates/internal/b2-interop/install.sh";

pub(crate) struct Client {
    pub(crate) name: &'static str,
    /// The version on which it has to log in, so that each of the four stays covered.
    pub(crate) api_version: ApiVersion,
    pub(crate) way: Way,
    /// The command that installs it.
    pub(crate) install: &'static str,
    pub(crate) version: fn(&Stage) -> Result<String>,
    pub(crate) scenarios: &'static [Scenario],
}

pub(crate) struct Scenario {
    pub(crate) name: &'static str,
    pub(crate) settings: fn(Builder) -> Builder,
    pub(crate) play: fn(&Stage) -> Result<()>,
}

impl Scenario {
    const fn new(name: &'static str, play: fn(&Stage) -> Result<()>) -> Self {
        Self { name, settings: |usual| usual, play }
    }

    const fn with(self, settings: fn(Builder) -> Builder) -> Self {
        Self { settings, ..self }
    }
}

fn source(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Where the install script puts things.
fn installed(path: &str) -> PathBuf {
    source("../../../target/interop").join(path)
}

/// Gives the emulator's URL and master key under the names that the `b2` command reads.
fn with_account(program: Program, stage: &Stage) -> Program {
    program
        .env("B2_ENVIRONMENT", stage.url())
        .env("B2_APPLICATION_KEY_ID", stage.emulator().key_id())
        .env("B2_APPLICATION_KEY", stage.emulator().key())
}
