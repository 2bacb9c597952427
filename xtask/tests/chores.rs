//! The chores as a user meets them.

#[path = "../../crates/internal/b2-released/tests/released/list.rs"]
mod list;

use std::process::Command;

const XTASK: &str = env!("CARGO_BIN_EXE_xtask");

#[test]
fn every_released_chore_is_kept() {
    let help = String::from_utf8(Command::new(XTASK).arg("help").output().unwrap().stdout).unwrap();
    let released = list::names(include_str!("../../crates/internal/b2-released/names/chores.txt"));
    list::assert_kept(released, |chore| help.contains(&format!("\n  {chore} ")));
}

#[test]
fn a_missing_tool_is_named_with_the_command_that_installs_it() {
    let nowhere = env!("CARGO_TARGET_TMPDIR");
    let mut semver = Command::new(XTASK);
    let output =
        semver.arg("semver").env("PATH", nowhere).env("CARGO_HOME", nowhere).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains("cargo install --locked cargo-semver-checks"), "{message}");
}

#[cfg(unix)]
#[test]
fn a_chore_gets_the_users_variables_and_not_those_of_this_crate() {
    // With `sh` for cargo, the chore's `cargo run` runs the script of that name.
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("chore-variables");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("run"), "echo $CARGO_PKG_NAME$CARGO_MANIFEST_DIR$CARGO_INCREMENTAL")
        .unwrap();
    let variables =
        [("CARGO_PKG_NAME", "xtask"), ("CARGO_MANIFEST_DIR", "xtask"), ("CARGO_INCREMENTAL", "0")];
    let mut chore = Command::new(XTASK);
    chore.arg("codegen").current_dir(folder).env("CARGO", "sh").envs(variables);
    assert_eq!(chore.output().unwrap().stdout, b"0\n");
}
