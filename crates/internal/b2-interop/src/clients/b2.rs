//! Backblaze's `b2` command, from PyPI.

use std::fs;
use std::time::{Duration, UNIX_EPOCH};

use anyhow::{Context, Result, ensure};
use b2_emulator::Operation;
use b2_protocol::ApiVersion;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::{Client, INSTALL_SCRIPT, Scenario, installed, with_account};
use crate::program::Program;
use crate::stage::{Stage, Way};
use crate::tree::{self, THREE_PARTS};

pub(super) const CLIENT: Client = Client {
    name: "b2",
    api_version: ApiVersion::V4,
    way: Way::Plain,
    install: INSTALL_SCRIPT,
    version: |stage| b2(stage).run("version"),
    scenarios: &[
        Scenario::new("buckets", buckets),
        Scenario::new("restricted keys", restricted_keys),
        Scenario::new("sync both ways", sync),
        Scenario::new("a multi-part file and its copies", parts_and_copies),
        Scenario::new("download headers", download_headers),
        Scenario::new("hide and unhide", hide_and_unhide),
        Scenario::new("SSE-C", customer_keys),
        Scenario::new("retention and legal hold", retention),
        Scenario::new("replication rules", replication),
    ],
};

fn b2(stage: &Stage) -> Program {
    with_account(stage.program(installed("python/bin/b2")), stage)
}

/// Also writes a small file, `sent`.
fn with_bucket(stage: &Stage) -> Result<Program> {
    stage.write_file("sent", 5000)?;
    let b2 = b2(stage);
    b2.run("bucket create --file-lock-enabled bucket allPrivate")?;
    Ok(b2)
}

/// `source` is a URI, after any flags.
fn download_equals(stage: &Stage, b2: &Program, source: &str, sent: &str) -> Result<()> {
    b2.run(&format!("file download {source} received"))?;
    stage.compare(sent, "received")?;
    Ok(fs::remove_file(stage.path("received"))?)
}

fn buckets(stage: &Stage) -> Result<()> {
    let b2 = b2(stage);
    b2.run(r#"bucket create --bucket-info {"Owner":"me"} bucket allPrivate"#)?;
    b2.fails("bucket create bucket allPublic", "already in use")?;
    stage.traffic.expect_refusal(Operation::CreateBucket, "400 duplicate_bucket_name")?;

    let rule = r#"{"fileNamePrefix":"logs/","daysFromHidingToDeleting":7}"#;
    b2.run(&format!("bucket update --lifecycle-rule {rule} bucket allPublic"))?;
    let bucket = b2.json("bucket get bucket")?;
    let is_updated = bucket["bucketType"] == "allPublic"
        && bucket["bucketInfo"]["owner"] == "me"
        && bucket["lifecycleRules"][0]["daysFromHidingToDeleting"] == 7;
    ensure!(is_updated, "the bucket reads back as {bucket}");

    b2.run("bucket delete bucket")?;
    b2.prints("bucket list", &[])
}

fn restricted_keys(stage: &Stage) -> Result<()> {
    let master = with_bucket(stage)?;
    master.run("bucket create second allPrivate")?;
    let key = master.run(
        "key create --bucket bucket --bucket second --name-prefix mine/ restricted \
         listBuckets,listFiles,readFiles,writeFiles",
    )?;
    let (id, secret) = key.trim().split_once(' ').context("no id and secret were printed")?;
    let b2 = b2(stage).env("B2_APPLICATION_KEY_ID", id).env("B2_APPLICATION_KEY", secret);

    b2.run("file upload second sent mine/file")?;
    download_equals(stage, &b2, "b2://second/mine/file", "sent")?;
    b2.prints("ls b2://second/mine/", &["mine/file"])?;
    b2.fails("file upload bucket sent theirs/file", "unauthorized")?;
    stage.traffic.expect_refusal(Operation::UploadFile, "401 unauthorized")?;
    b2.fails("rm b2://second/mine/file", "unauthorized")?;
    stage.traffic.expect_refusal(Operation::DeleteFileVersion, "401 unauthorized")?;

    master.run(&format!("key delete {id}"))?;
    b2.fails("ls b2://second/mine/", "unable to authorize")?;
    stage.traffic.expect_refusal(Operation::AuthorizeAccount, "401")
}

fn sync(stage: &Stage) -> Result<()> {
    let b2 = with_bucket(stage)?;
    tree::write_awkward(&stage.path("tree"))?;
    b2.run("sync tree b2://bucket/tree")?;
    b2.run("sync b2://bucket/tree copy")?;
    stage.compare("tree", "copy")?;

    stage.write_file("tree/a.txt", 1)?;
    fs::remove_file(stage.path("tree/a0"))?;
    b2.run("sync --delete tree b2://bucket/tree")?;
    b2.run("sync --delete b2://bucket/tree copy")?;
    stage.compare("tree", "copy")?;
    // Times came back as they were sent, or more would have been sent again.
    stage.traffic.expect(Operation::UploadFile, tree::AWKWARD_NAMES.len() + 1)
}

fn parts_and_copies(stage: &Stage) -> Result<()> {
    let b2 = with_bucket(stage)?;
    stage.write_file("large", THREE_PARTS)?;
    b2.run("file upload bucket large large")?;
    stage.traffic.expect(Operation::UploadPart, 3)?;
    download_equals(stage, &b2, "b2://bucket/large", "large")?;

    b2.run("bucket create second allPrivate")?;
    b2.run("file server-side-copy b2://bucket/large b2://second/whole")?;
    download_equals(stage, &b2, "b2://second/whole", "large")?;

    let (first, last) = (4_999_990, 6_000_000);
    fs::write(stage.path("slice"), &fs::read(stage.path("large"))?[first..=last])?;
    b2.run(&format!(
        "file server-side-copy --range {first},{last} b2://bucket/large b2://bucket/slice"
    ))?;
    download_equals(stage, &b2, "b2://bucket/slice", "slice")
}

fn download_headers(stage: &Stage) -> Result<()> {
    let b2 = with_bucket(stage)?;
    let headers = "--info Title=é+%20 --content-encoding gzip --cache-control max-age=60";
    b2.run(&format!("file upload {headers} bucket sent file"))?;
    let file = b2.json("file info b2://bucket/file")?;
    let is_kept = file["fileInfo"]["title"] == "é+%20"
        && file["contentEncoding"] == "gzip"
        && file["cacheControl"] == "max-age=60";
    ensure!(is_kept, "the file reads back as {file}");
    download_equals(stage, &b2, "b2://bucket/file", "sent")
}

fn hide_and_unhide(stage: &Stage) -> Result<()> {
    let b2 = with_bucket(stage)?;
    b2.run("file upload bucket sent file")?;
    b2.run("file hide b2://bucket/file")?;
    b2.prints("ls b2://bucket", &[])?;
    b2.prints("ls --versions b2://bucket", &["file", "file"])?;
    b2.fails("file download b2://bucket/file received", "File not present")?;
    b2.run("file unhide b2://bucket/file")?;
    download_equals(stage, &b2, "b2://bucket/file", "sent")
}

fn customer_keys(stage: &Stage) -> Result<()> {
    const WRITE: &str = "--destination-server-side-encryption SSE-C";
    const READ: &str = "--source-server-side-encryption SSE-C";
    let b2 = with_bucket(stage)?;
    let with_keys = |source, destination| {
        b2.clone()
            .env("B2_SOURCE_SSE_C_KEY_B64", BASE64_STANDARD.encode([source; 32]))
            .env("B2_DESTINATION_SSE_C_KEY_B64", BASE64_STANDARD.encode([destination; 32]))
    };
    let (first, second) = (with_keys(1, 1), with_keys(2, 2));
    stage.write_file("large", THREE_PARTS)?;
    for name in ["sent", "large"] {
        first.run(&format!("file upload {WRITE} bucket {name} {name}"))?;
        download_equals(stage, &first, &format!("{READ} b2://bucket/{name}"), name)?;
    }

    b2.fails("file download b2://bucket/sent received", "Server Side Encryption")?;
    stage.traffic.expect_refusal(Operation::DownloadFileByName, "400 bad_request")?;
    second.fails(
        &format!("file download {READ} b2://bucket/sent received"),
        "Wrong or no SSE-C key",
    )?;
    stage.traffic.expect_refusal(Operation::DownloadFileByName, "403 access_denied")?;

    let id = &b2.json("ls --json b2://bucket/sent")?[0]["fileId"];
    let id = id.as_str().context("the listing has no fileId")?;
    with_keys(1, 2).run(&format!(
        "file server-side-copy --fetch-metadata {READ} {WRITE} b2id://{id} b2://bucket/rekeyed"
    ))?;
    download_equals(stage, &second, &format!("{READ} b2://bucket/rekeyed"), "sent")
}

fn retention(stage: &Stage) -> Result<()> {
    const TERM: Duration = Duration::from_hours(1);
    let b2 = with_bucket(stage)?;
    let until = (stage.emulator().now() + TERM).duration_since(UNIX_EPOCH)?.as_millis();
    for mode in ["governance", "compliance"] {
        let lock = format!("--file-retention-mode {mode} --retain-until {until}");
        b2.run(&format!("file upload {lock} bucket sent {mode}"))?;
    }
    let denied = "Access Denied";
    b2.fails("rm b2://bucket/governance", denied)?;
    b2.run("rm --bypass-governance b2://bucket/governance")?;
    b2.fails("rm --bypass-governance b2://bucket/compliance", denied)?;
    b2.fails("file update --file-retention-mode none b2://bucket/compliance", "'compliance' mode")?;
    stage.traffic.expect_refusal(Operation::UpdateFileRetention, "403 access_denied")?;
    download_equals(stage, &b2, "b2://bucket/compliance", "sent")?;

    b2.run("file update --legal-hold on b2://bucket/compliance")?;
    stage.emulator().advance_clock(TERM);
    b2.fails("rm b2://bucket/compliance", denied)?;
    stage.traffic.expect_refusal(Operation::DeleteFileVersion, "401 access_denied")?;
    b2.run("file update --legal-hold off b2://bucket/compliance")?;
    b2.run("rm b2://bucket/compliance")?;
    b2.prints("ls --versions b2://bucket", &[])
}

fn replication(stage: &Stage) -> Result<()> {
    let b2 = with_bucket(stage)?;
    b2.run("bucket create source allPrivate")?;
    b2.run("replication setup --name first-rule source bucket")?;
    b2.run("replication setup --name second-rule --file-name-prefix docs/ source bucket")?;
    b2.run("replication delete source first-rule")?;
    // For a last rule the command sends an empty list, which B2 refuses.
    b2.fails("replication delete source second-rule", "replicationRules")?;
    stage.traffic.expect_refusal(Operation::UpdateBucket, "400")?;
    let source = &b2.json("bucket get source")?["replication"]["asReplicationSource"];
    let rules = &source["replicationRules"];
    let is_left = rules[0]["replicationRuleName"] == "second-rule" && rules[1].is_null();
    ensure!(is_left, "the bucket has other rules: {source}");
    Ok(())
}
