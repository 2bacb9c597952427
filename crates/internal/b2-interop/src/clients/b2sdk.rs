//! Backblaze's Python SDK, through `b2sdk.v2`. Its steps are in `python/steps.py`.

use std::time::Duration;

use anyhow::Result;
use b2_emulator::{Fault, Operation};
use b2_protocol::{ApiError, ApiVersion, ErrorCode};
use http::StatusCode;

use super::{Client, INSTALL_SCRIPT, Scenario, installed, source, with_account};
use crate::program::Program;
use crate::stage::{Stage, Way};
use crate::tree::THREE_PARTS;

pub(super) const CLIENT: Client = Client {
    name: "b2sdk",
    api_version: ApiVersion::V3,
    way: Way::Plain,
    install: INSTALL_SCRIPT,
    version: |stage| sdk(stage).run("version"),
    scenarios: &[
        Scenario::new("resuming an unfinished large file", resume)
            .with(|settings| settings.storage_cap(THREE_PARTS as u64)),
        Scenario::new("an expired token", expired_token),
        Scenario::new("failed uploads", failed_uploads),
    ],
};

fn sdk(stage: &Stage) -> Program {
    let python = stage.program(installed("python/bin/python"));
    with_account(python.arg(source("python/steps.py")), stage)
}

fn round_trip(stage: &Stage, name: &str) -> Result<()> {
    sdk(stage).run(&format!("upload {name}"))?;
    sdk(stage).run(&format!("download {name} received"))?;
    stage.compare(name, "received")
}

/// One byte in the way leaves no room for the last part.
fn resume(stage: &Stage) -> Result<()> {
    let sdk = sdk(stage);
    stage.write_file("obstacle", 1)?;
    stage.write_file("large", THREE_PARTS)?;
    sdk.run("set-up")?;
    sdk.run("upload obstacle")?;
    sdk.fails("upload large", "cap")?;
    stage.traffic.expect_refusal(Operation::UploadPart, "403")?;
    stage.traffic.expect(Operation::UploadPart, 2)?;

    sdk.run("delete obstacle")?;
    round_trip(stage, "large")?;
    stage.traffic.expect(Operation::StartLargeFile, 1)?;
    stage.traffic.expect(Operation::UploadPart, 3)
}

fn expired_token(stage: &Stage) -> Result<()> {
    let sdk = sdk(stage);
    let expire = || stage.emulator().advance_clock(Duration::from_hours(25));
    stage.write_file("small", 5000)?;
    sdk.run("set-up")?;
    expire();
    sdk.run("upload small")?;
    expire();
    sdk.run("download small received")?;
    stage.traffic.expect_refusal(Operation::ListBuckets, "401 expired_auth_token")?;
    stage.traffic.expect(Operation::AuthorizeAccount, 3)?;
    stage.compare("small", "received")
}

fn failed_uploads(stage: &Stage) -> Result<()> {
    let error = |code| Fault::Error(ApiError::new(code, "queued by the scenario"));
    let faults = [
        (error(ErrorCode::ServiceUnavailable), "503 service_unavailable"),
        (error(ErrorCode::ExpiredAuthToken), "401 expired_auth_token"),
        (Fault::Status(StatusCode::BAD_GATEWAY), "502"),
        (Fault::Disconnect, "dropped"),
        (Fault::LoseResponse, "dropped"),
    ];
    sdk(stage).run("set-up")?;
    for (operation, name, length) in
        [(Operation::UploadFile, "small", 5000), (Operation::UploadPart, "large", THREE_PARTS)]
    {
        for (fault, _) in &faults {
            stage.emulator().queue_fault(operation, fault.clone());
        }
        stage.write_file(name, length)?;
        round_trip(stage, name)?;
        for (_, outcome) in &faults {
            stage.traffic.expect_refusal(operation, outcome)?;
        }
    }
    // The upload whose response was lost has left a version, as it would on B2.
    sdk(stage).prints("versions", &["large", "small", "small"])
}
