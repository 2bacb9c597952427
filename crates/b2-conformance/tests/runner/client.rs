//! The command line of `client`. The crate `b2-clients` tests its verdicts.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use serde_json::{Value as Json, json};
use tokio::process::Command;

use crate::command_line::{Finished, finish, program};

/// This program is a client too: it logs in, and lists the buckets and the keys.
const CLIENT: &str = r#""$0" clean --url "$B2_TEST_ENVIRONMENT""#;

fn client(folder: &Path, flags: &str, script: &str) -> Command {
    let mut command = program(&["client", "--json", "report.json"]);
    command.args(flags.split_whitespace()).args([
        "--",
        "sh",
        "-c",
        &script.replace("CLIENT", CLIENT),
    ]);
    command.arg(env!("CARGO_BIN_EXE_b2-conformance")).current_dir(folder);
    command
}

async fn run(folder: &Path, flags: &str, script: &str) -> (Finished, Json) {
    let finished = finish(&mut client(folder, flags, script)).await;
    (finished, report(folder))
}

fn report(folder: &Path) -> Json {
    fs::read(folder.join("report.json"))
        .map_or(Json::Null, |it| serde_json::from_slice(&it).unwrap())
}

fn outcomes(report: &Json) -> Json {
    report["scenarios"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["id"], it["outcome"]]))
        .collect()
}

/// Whether each process that has written its id to `ids` has ended.
async fn have_ended(folder: &Path) -> bool {
    let ids = fs::read_to_string(folder.join("ids")).unwrap();
    assert!(!ids.is_empty());
    for id in ids.split_whitespace() {
        let state = Command::new("sh")
            .args(["-c", "cat /proc/$0/stat || kill -0 $0", id])
            .output()
            .await
            .unwrap();
        if state.status.success() && !String::from_utf8_lossy(&state.stdout).contains(") Z ") {
            return false;
        }
    }
    true
}

#[tokio::test]
async fn a_trouble_that_never_strikes_is_skipped_and_a_known_failure_is_excused() {
    let folder = tempfile::tempdir().unwrap();
    let flags =
        "--filter upload.500 --filter page.short --filter cap.transactions --filter hosts.*";
    let (finished, report) =
        run(folder.path(), &format!("{flags} --write-known-failures known"), "CLIENT; true").await;
    let expected = json!([
        ["hosts.separate", "passed"],
        ["upload.500", "skipped"],
        ["cap.transactions/b2_authorize_account", "failed"],
        ["page.short/b2_list_keys", "skipped"],
    ]);
    assert_eq!(outcomes(&report), expected);
    finished.expect(1, "FAILED client.cap (1 scenario)").expect(1, "| error: ");
    let rerun = " client --filter cap.transactions/b2_authorize_account -- sh -c '";
    finished.expect(1, rerun);

    let flags =
        format!("{flags} --known-failures known --junit a.xml --html a.html --record a.har");
    run(folder.path(), &flags, "CLIENT; true")
        .await
        .0
        .expect(0, "Conforms but for its known failures");
    let junit = fs::read_to_string(folder.path().join("a.xml")).unwrap();
    assert!(
        roxmltree::Document::parse(&junit)
            .unwrap()
            .descendants()
            .any(|it| it.attribute("name") == Some("hosts.separate"))
    );
    assert!(fs::read_to_string(folder.path().join("a.html")).unwrap().contains("Scenarios passed"));
    finish(program(&["check", "a.har"]).current_dir(&folder)).await.expect(0, "Conforms");
    run(folder.path(), &flags, "CLIENT").await.0.expect(1, "The known failures are out of date");
}

#[tokio::test]
async fn a_command_that_does_not_work_with_no_trouble_is_told_so() {
    let folder = tempfile::tempdir().unwrap();
    for (script, told) in [
        ("true", "the command made no call to the emulator"),
        (
            "B2_TEST_APPLICATION_KEY=wrong CLIENT",
            "Its last refused call is b2_authorize_account: 401",
        ),
        ("CLIENT && mkdir once", "failed with status 1 when it was run a second time"),
    ] {
        let (finished, report) = run(folder.path(), "", script).await;
        finished.expect(1, told).expect(1, "No trouble was staged");
        assert_eq!(outcomes(&report), json!([["quiet", "blocked"]]));
    }
}

#[tokio::test]
async fn bad_usage_is_found_before_the_command_runs() {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), "--filter uplaod.500", "touch ran")
        .await
        .0
        .expect(2, "did you mean `upload.500`");
    run(folder.path(), "--fill gone", "touch ran")
        .await
        .0
        .expect(2, "cannot fill the bucket: \"gone\"");
    assert!(!folder.path().join("ran").exists());
    finish(&mut program(&["client", "--", "/no/such/client"]))
        .await
        .expect(2, "cannot start /no/such/client");
}

#[tokio::test]
async fn the_command_gets_no_real_key_and_its_output_shows_none() {
    let (folder, real) = (tempfile::tempdir().unwrap(), "a-real-key-0123456789");
    let script = r#"env > env; printf '%s\n' "$B2_TEST_APPLICATION_KEY" "$(cat stored)"; printf '\033[2J'; false"#;
    fs::write(folder.path().join("stored"), format!("{real} K004{}", "x".repeat(27))).unwrap();
    let mut command = client(folder.path(), "", script);
    command.envs(
        ["B2_APPLICATION_KEY", "B2_TEST_APPLICATION_KEY", "RCLONE_B2_KEY"].map(|it| (it, real)),
    );
    command.envs([("B2_ACCOUNT_INFO", "/real/log-in"), ("no_proxy", "*"), ("KEPT", "yes")]);
    finish(&mut command).await.expect(1, "did not inherit B2_ACCOUNT_INFO, B2_APPLICATION_KEY");

    let variables = fs::read_to_string(folder.path().join("env")).unwrap();
    let value = |name: &str| {
        variables.lines().find_map(|it| it.strip_prefix(name)?.strip_prefix('=')).unwrap()
    };
    assert!(!variables.contains(real) && !variables.contains("/real/log-in"));
    assert!(value("B2_TEST_ENVIRONMENT").starts_with("http://127.0.0.1:"));
    assert_eq!(["https_proxy", "HTTPS_PROXY"].map(value), [value("B2_TEST_ENVIRONMENT"); 2]);
    assert_eq!(["no_proxy", "KEPT"].map(value), ["127.0.0.1,localhost", "yes"]);
    let shown = report(folder.path())["scenarios"][0]["exchange"].clone();
    assert_eq!(
        shown.as_array().unwrap()[1..],
        ["| [redacted]", "| [redacted] [redacted]", r"| \u{1b}[2J"]
    );
}

/// A child, one in a group of its own, and one that has also lost its parent.
const FAMILY: &str = r#"sleep 100 & echo $! >> ids
    if command -v setsid; then
        env -i setsid sleep 100 & echo $! >> ids
        (setsid sleep 100 & echo $! >> ids)
    fi
    touch started; wait"#;

#[tokio::test]
async fn a_command_that_hangs_is_ended_with_its_children() {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), "--timeout 2", FAMILY).await.0.expect(1, "was ended after 2 s of silence");
    assert!(have_ended(folder.path()).await);
}

#[tokio::test]
async fn so_is_one_that_is_interrupted() {
    let folder = tempfile::tempdir().unwrap();
    let mut child = client(folder.path(), "", FAMILY)
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    while !folder.path().join("started").exists() {
        assert!(child.try_wait().unwrap().is_none());
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    Command::new("sh")
        .args(["-c", "kill -INT $0", &child.id().unwrap().to_string()])
        .status()
        .await
        .unwrap();
    assert_eq!(child.wait().await.unwrap().code(), Some(130));
    assert!(have_ended(folder.path()).await && report(folder.path())["interrupted"] == true);
}

#[tokio::test]
async fn runs_that_get_in_each_other_s_way_are_made_one_at_a_time() {
    let folder = tempfile::tempdir().unwrap();
    let script = "mkdir lock || exit 1; CLIENT; status=$?; sleep 0.3; rmdir lock; exit $status";
    let (finished, _) = run(folder.path(), "--filter new.fields --filter hosts.*", script).await;
    finished.expect(0, "do not agree when they are side by side").expect(0, "Conforms: 4 passed");
}
