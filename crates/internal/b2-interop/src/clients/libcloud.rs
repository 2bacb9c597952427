//! Apache Libcloud from PyPI, which has Backblaze's host built in.

use anyhow::Result;
use b2_emulator::Operation;
use b2_protocol::ApiVersion;

use super::{Client, INSTALL_SCRIPT, Scenario, installed, source, with_account};
use crate::program::Program;
use crate::stage::{Stage, Way};

pub(super) const CLIENT: Client = Client {
    name: "libcloud",
    api_version: ApiVersion::V1,
    way: Way::Proxy,
    install: INSTALL_SCRIPT,
    version: |stage| steps(stage).run("version"),
    scenarios: &[Scenario::new("upload, list, download and delete", round_trip)],
};

fn steps(stage: &Stage) -> Program {
    let python = stage.program(installed("python/bin/python"));
    with_account(python.arg("-B").arg(source("python/libcloud_steps.py")), stage)
}

fn round_trip(stage: &Stage) -> Result<()> {
    let steps = steps(stage);
    stage.write_file("tree/first.bin", 300_000)?;
    stage.write_file("tree/second.txt", 1)?;
    steps.prints("round-trip tree copy", &["first.bin 300000", "second.txt 1"])?;
    stage.compare("tree", "copy")?;
    stage.traffic.expect(Operation::DeleteFileVersion, 2)?;
    stage.traffic.expect(Operation::DeleteBucket, 1)
}
