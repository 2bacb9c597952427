//! The command line.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use crate::exported::{FILES, file};

fn run(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_b2-schema"))
        .current_dir(folder)
        .args(arguments)
        .output()
        .unwrap()
}

#[test]
fn it_works_in_an_empty_folder_and_writes_the_same_bytes_each_time() {
    let folder = tempfile::tempdir().unwrap();
    for out in ["one", "deep/two"] {
        assert!(run(folder.path(), &["export", "--out", out]).status.success());
    }
    for name in FILES.keys() {
        let read = |out: &str| fs::read(folder.path().join(out).join(name)).unwrap();
        assert!(read("one") == read("deep/two"), "{name} differs");
    }
}

#[test]
fn an_unwritable_folder_is_named_and_gives_status_2() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("taken"), "mine").unwrap();
    let output = run(folder.path(), &["export", "--out", "taken"]);
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).starts_with("error: cannot write \"taken"));
    assert_eq!(fs::read_to_string(folder.path().join("taken")).unwrap(), "mine");
    assert_eq!(run(folder.path(), &["export"]).status.code(), Some(2));
}

#[test]
fn every_fixture_is_exported_as_yaml_1_2_reads_it() {
    for fixture in b2_fixtures::FILES {
        let options = serde_saphyr::options! { strict_booleans: true };
        let read: serde_json::Value =
            serde_saphyr::from_str_with_options(fixture.text, options).unwrap();
        assert!(
            *file(&format!("fixtures/{}", fixture.path.replace(".yaml", ".json"))) == read,
            "{}",
            fixture.path
        );
    }
}
