//! The command line: its files, its output and its exit status.
#![cfg(feature = "cli")]

use std::fs;
use std::process::Command;

use serde_json::{Value as Json, json};

use crate::support::*;

struct Ran {
    status: i32,
    output: String,
    report: Json,
}

/// Checks `a.har`, which has these bytes.
fn run(bytes: impl AsRef<[u8]>, arguments: &[&str]) -> Ran {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.har"), &bytes).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_b2-conformance"));
    command.current_dir(&folder).env("NO_COLOR", "1").args(["check", "a.har"]).args(arguments);
    let output = command.output().unwrap();
    assert_eq!(fs::read(folder.path().join("a.har")).unwrap(), bytes.as_ref());
    let report = fs::read(folder.path().join("out/report.json"));
    Ran {
        status: output.status.code().unwrap(),
        output: String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        report: report.map_or(Json::Null, |json| serde_json::from_slice(&json).unwrap()),
    }
}

const JSON: &[&str] = &["--json", "out/report.json"];

#[test]
fn the_json_report() {
    let ran = run(har(&[Entry::new("GET", "https://other.example/"), unsorted()]), JSON);
    assert_eq!(
        (ran.status, &ran.report["checked"], &ran.report["ignored"]),
        (1, &json!(1), &json!(1))
    );
    let finding = json!({
        "file": "a.har", "entry": 1, "operation": "b2_list_file_names", "apiVersion": 2,
        "side": "response", "rule": "list-file-names.order", "level": "must",
        "message": r#"/files/1/fileName: "a" comes after "é""#,
    });
    assert_eq!(ran.report["findings"], json!([finding]));
}

#[test]
fn a_warning_fails_only_with_strict() {
    let har = har(&[page(json!({}), &[]).refused(400, "bad_request")]);
    assert_eq!((run(&har, &[]).status, run(&har, &["--strict"]).status), (0, 1));
}

#[test]
fn a_recurring_finding_is_shown_once() {
    let mut entries = vec![listing(&[without(file("a"), "contentLength")]); 1000];
    entries.push(listing(&[without(file("a"), "fileName")]));
    entries.push(page(json!({}), &[]).refused(400, "bad_request"));
    let ran = run(har(&entries), JSON);
    assert_eq!(ran.report["findings"].as_array().unwrap().len(), 1002);
    let lines: Vec<_> = ran
        .output
        .lines()
        .filter(|line| !line.starts_with("  must") && !line.starts_with("  evidence"))
        .collect();
    assert_eq!(
        lines.join("\n"),
        "\
FAILED file.fields (1001 responses)
  found     a.har, entry 0, b2_list_file_names v2
            /files/0/contentLength: is missing
  found     a.har, entry 1000, b2_list_file_names v2
            /files/0/fileName: is missing
            and 999 more, which --json lists

WARNED request.required-field (1 request)
  found     a.har, entry 1001, b2_list_file_names v2
            /bucketId: is missing (the server refused it with 400)

Does not conform: 1002 entries checked, 0 ignored; 1001 failures, 1 warning"
    );
}

#[test]
fn files_as_windows_editors_save_them() {
    let plain = har(&[unsorted()]);
    let expected = run(&plain, &[]).output;
    let marked = format!("\u{feff}{}", plain.replace('\n', "\r\n"));
    let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
    for bytes in [marked.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        let ran = run(bytes, &[]);
        assert_eq!((ran.status, ran.output), (1, expected.clone()));
    }
}

#[test]
fn an_unusable_file_gets_status_2_and_its_cause() {
    let sound = har(&[listing(&[])]);
    let not_base64 = listing(&[]).with("/response/content/encoding", "base64");
    for (text, cause) in [
        (String::new(), "not a HAR file: it is empty"),
        ("<html>".to_owned(), "not a HAR file: it is not JSON"),
        (sound[..200].to_owned(), "its JSON is cut off at line"),
        (r#"{"cases": []}"#.to_owned(), "it has no list `log.entries`"),
        ("[".repeat(100_000), "not a HAR file"),
        (har(&[Entry(json!({}))]), "entry 0 has no `request` object"),
        (
            har(&[listing(&[]).with("/request/headers", "x")]),
            "entry 0 has the wrong kind of value at `request.headers`",
        ),
        (har(&[listing(&[]), not_base64]), "entry 1: a body is marked as base64, but is not"),
        (har(&[]), "no B2 entry: `log.entries` is empty"),
        (har(&[Entry::new("GET", "https://other.example/")]), "no B2 entry among its 1 request"),
    ] {
        let ran = run(text, JSON);
        assert!(
            ran.output.starts_with("error: a.har: ") && ran.output.contains(cause),
            "{}",
            ran.output
        );
        assert_eq!((ran.status, ran.report), (2, Json::Null));
    }
    let ran = run(sound, &["gone.har"]);
    assert!(ran.status == 2 && ran.output.starts_with("error: gone.har: "), "{}", ran.output);
}

#[test]
fn the_report_never_replaces_a_recording() {
    assert_eq!(run(har(&[listing(&[])]), &["--json", "./a.har"]).status, 2);
}

#[test]
fn no_secret_and_no_control_character_reaches_any_output() {
    let token = "4_SECRETSECRETSECRET_".repeat(5);
    let key = "K004SECRETSECRETSECRETSECRETkey";
    let issued = json!({"applicationKey": key, "authorizationToken": 7});
    let confused = json!({"bucketId": "b", "delimiter": token, key: 1, "\u{1b}[2J": 1});
    let ran = run(
        har(&[
            page(confused, &[]).header("request", "Authorization", &token),
            Entry::call("v4/b2_create_key", json!({}), issued),
            download("https://f.example/file/photos/b?Authorization=3_SECRETSECRET").header(
                "response",
                "X-Bz-Content-Sha1",
                "3_SECRETSECRET",
            ),
        ]),
        JSON,
    );
    let report = ran.report.to_string();
    assert!(
        report.contains("/[redacted]: is not a field") && report.contains("listing.long-delimiter")
    );
    for output in [ran.output, report, run(format!(r#"{{"log": "{key}"}}"#), &[]).output] {
        assert!(!output.contains("SECRET") && !output.contains('\u{1b}'), "{output}");
    }
}

#[test]
fn a_report_on_standard_output_stands_alone_and_wipes_no_log() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.har"), har(&[unsorted()])).unwrap();
    for name in ["-", "/dev/stdout"] {
        let log = folder.path().join("log");
        fs::write(&log, "earlier\n").unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_b2-conformance"));
        command.current_dir(&folder).args(["check", "a.har", "--json", name]);
        command.stdout(fs::File::options().append(true).open(&log).unwrap());
        let output = command.output().unwrap();

        let log = fs::read_to_string(log).unwrap();
        let report: Json = log.strip_prefix("earlier\n").unwrap().parse().unwrap();
        assert_eq!((output.status.code(), &report["checked"]), (Some(1), &json!(1)));
        assert!(String::from_utf8(output.stderr).unwrap().contains("Does not conform"));
    }
}
