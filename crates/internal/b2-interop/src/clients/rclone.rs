//! Debian's `rclone`, and conda-forge's newer one on TLS.

use std::fs;
use std::time::{Duration, SystemTime};

use anyhow::{Result, bail};
use b2_emulator::{Fault, Operation};
use b2_protocol::{ApiError, ApiVersion, ErrorCode};

use super::{Client, INSTALL_SCRIPT, Scenario, installed};
use crate::program::Program;
use crate::stage::{Stage, Way};
use crate::tree::{self, THREE_PARTS};

pub(super) const CLIENT: Client = Client {
    name: "rclone",
    api_version: ApiVersion::V1,
    way: Way::Plain,
    install: "apt-get install rclone",
    version: |stage| rclone(stage).run("version"),
    scenarios: &[
        Scenario::new("sync and check of a tree with awkward names", sync),
        Scenario::new("chunked upload, copy and download", chunks),
        // rclone cleans up only those unfinished files that are a day old by its own clock.
        Scenario::new("versions, cleanup and purge", versions)
            .with(|settings| settings.frozen_clock(SystemTime::now() - Duration::from_hours(48))),
    ],
};

pub(super) const NEWEST: Client = Client {
    name: "rclone-tls",
    api_version: ApiVersion::V4,
    way: Way::Tls,
    install: INSTALL_SCRIPT,
    ..CLIENT
};

const CHUNKED: &str = "--b2-upload-cutoff 5M --b2-chunk-size 5M";

/// Points the remote `:b2:` at the emulator, for rclone or for a program that starts it.
pub(super) fn with_remote(program: Program, stage: &Stage) -> Program {
    program
        .env("RCLONE_CONFIG", stage.path("rclone.conf"))
        .env("RCLONE_B2_ENDPOINT", stage.url())
        .env("RCLONE_B2_ACCOUNT", stage.emulator().key_id())
        .env("RCLONE_B2_KEY", stage.emulator().key())
        .env("RCLONE_RETRIES", "1")
}

pub(super) fn rclone(stage: &Stage) -> Program {
    let path = if stage.way == Way::Tls { installed("conda/bin/rclone") } else { "rclone".into() };
    with_remote(stage.program(path), stage)
}

fn sync(stage: &Stage) -> Result<()> {
    let rclone = rclone(stage);
    let round_trip = || {
        rclone.run("sync tree :b2:bucket/tree")?;
        rclone.run("check tree :b2:bucket/tree")?;
        rclone.run("sync --fast-list :b2:bucket/tree copy")?;
        stage.compare("tree", "copy")
    };
    tree::write_awkward(&stage.path("tree"))?;
    round_trip()?;

    stage.write_file("tree/a.txt", 1)?;
    fs::remove_file(stage.path("tree/a0"))?;
    rclone.fails("check tree :b2:bucket/tree", "2 differences found")?;
    round_trip()?;
    stage.traffic.expect(Operation::UploadFile, tree::AWKWARD_NAMES.len() + 1)
}

fn chunks(stage: &Stage) -> Result<()> {
    let rclone = rclone(stage);
    stage.write_file("tree/large", THREE_PARTS)?;
    rclone.run(&format!("copy {CHUNKED} tree :b2:bucket/first"))?;
    stage.traffic.expect(Operation::UploadPart, 3)?;
    rclone.run("copy --b2-copy-cutoff 5M :b2:bucket/first :b2:bucket/second")?;
    stage.traffic.expect(Operation::CopyPart, 3)?;
    rclone.run("check tree :b2:bucket/second")?;
    rclone.run("copy --multi-thread-cutoff 1M :b2:bucket/second copy")?;
    stage.compare("tree", "copy")
}

fn versions(stage: &Stage) -> Result<()> {
    let rclone = rclone(stage);
    for (name, length) in [("old", 100), ("new", 200)] {
        stage.write_file(name, length)?;
        rclone.run(&format!("copyto {name} :b2:bucket/file"))?;
        stage.emulator().advance_clock(Duration::from_secs(1));
    }
    rclone.run("copy --b2-versions :b2:bucket versions")?;
    let names = tree::names(&stage.path("versions"))?;
    let [newest, dated] = names.as_slice() else { bail!("the versions are {names:?}") };
    stage.compare("new", &format!("versions/{newest}"))?;
    stage.compare("old", &format!("versions/{dated}"))?;

    rclone.run("copyto old :b2:bucket/hidden")?;
    rclone.run("deletefile :b2:bucket/hidden")?;
    abandon_large_file(stage)?;
    rclone.run("cleanup :b2:bucket")?;
    // The old version, the hidden one, its marker and the unfinished file.
    stage.traffic.expect(Operation::DeleteFileVersion, 4)?;
    rclone.prints("lsf --b2-versions :b2:bucket", &["file"])?;
    rclone.run("copyto :b2:bucket/file kept")?;
    stage.compare("new", "kept")?;

    // This is how rclone makes sure that a bucket exists.
    stage.traffic.expect_refusal(Operation::CreateBucket, "400 duplicate_bucket_name")?;
    rclone.run("purge :b2:bucket")?;
    rclone.prints("lsf :b2:", &[])
}

fn abandon_large_file(stage: &Stage) -> Result<()> {
    let steps = [Operation::FinishLargeFile, Operation::CancelLargeFile];
    for step in steps {
        let error = ApiError::new(ErrorCode::TransactionCapExceeded, "queued by the scenario");
        stage.emulator().queue_fault(step, Fault::Error(error));
    }
    stage.write_file("large", THREE_PARTS)?;
    rclone(stage).fails(&format!("copy {CHUNKED} large :b2:bucket"), "queued by the scenario")?;
    steps.into_iter().try_for_each(|step| stage.traffic.expect_refusal(step, "403"))
}
