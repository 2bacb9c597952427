//! Debian's `restic`: through rclone, and by its own B2 backend, which takes no endpoint.

use anyhow::Result;
use b2_protocol::{ApiVersion, Operation};

use super::rclone::{rclone, with_remote};
use super::{Client, Scenario};
use crate::program::Program;
use crate::stage::{Stage, Way};
use crate::tree::{self, THREE_PARTS};

pub(super) const CLIENT: Client = Client {
    name: "restic",
    api_version: ApiVersion::V1,
    way: Way::Plain,
    install: "apt-get install restic rclone",
    version: |stage| rclone(stage).run("version").and_then(|_| restic(stage).run("version")),
    scenarios: &[Scenario::new("backup, prune, check and restore", backup)],
};

pub(super) const OWN_BACKEND: Client = Client {
    name: "restic-b2",
    way: Way::Proxy,
    install: "apt-get install restic",
    version: |stage| restic(stage).run("version"),
    ..CLIENT
};

fn restic(stage: &Stage) -> Program {
    let program = match stage.way {
        Way::Proxy => (stage.program("restic").env("RESTIC_REPOSITORY", "b2:bucket:repository"))
            .env("B2_ACCOUNT_ID", stage.emulator().key_id())
            .env("B2_ACCOUNT_KEY", stage.emulator().key()),
        _ => with_remote(stage.program("restic"), stage)
            .env("RESTIC_REPOSITORY", "rclone::b2:bucket/repository"),
    };
    program
        .env("RESTIC_PASSWORD", "password")
        // With a cache, some of what is restored would never come from the emulator.
        .arg("--no-cache")
}

fn backup(stage: &Stage) -> Result<()> {
    let restic = restic(stage);
    tree::write_awkward(&stage.path("tree"))?;
    stage.write_file("tree/large", THREE_PARTS)?;
    restic.run("init")?;
    restic.run("backup tree")?;
    stage.write_file("tree/large", THREE_PARTS / 2)?;
    restic.run("backup tree")?;
    restic.run("forget --keep-last 1 --prune")?;
    restic.run("check --read-data")?;
    restic.run("restore latest --target restored")?;
    if stage.way == Way::Proxy {
        // Its library, blazer, finds the end of a file by reading past it.
        stage.traffic.expect_refusal(Operation::DownloadFileByName, "416")?;
    }
    stage.compare("tree", "restored/tree")
}
