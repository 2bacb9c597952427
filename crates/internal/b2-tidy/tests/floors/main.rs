//! Holds the modules of every crate to one direction of dependence.
//!
//! Tests and doc links are free to import what they like.

mod checks;
mod examples;
mod mentions;
mod repository;
mod resolve;
mod tree;

/// The top-level modules of b2-conformance, highest floor first. Each imports only from lower floors.
const FLOORS: &[&[&str]] = &[
    &["cli"],
    &["suite", "client"],
    &["run", "explore", "check"],
    &["report", "diagnose"],
    &["play"],
    &["account"],
    &["wire", "fixture", "verdict"],
    &["case", "glob", "input"],
    &["error", "clock", "listing"],
    &["text"],
];

/// The modules of b2-conformance that may name the emulator.
const KNOW_THE_EMULATOR: &[&str] = &["cli", "client"];

fn assert_none(problems: impl Iterator<Item = String>) {
    let problems: Vec<_> = problems.collect();
    assert!(problems.is_empty(), "\n{}\n", problems.join("\n"));
}

#[test]
fn sibling_modules_form_no_circle() {
    assert_none(repository::trees().iter().flat_map(checks::circles));
}

#[test]
fn methods_live_with_their_type() {
    assert_none(repository::trees().iter().flat_map(checks::stray_methods));
}

#[test]
fn b2_conformance_imports_only_from_lower_floors() {
    // The program is a crate of its own, which the library cannot import.
    let library = repository::tree("crates/b2-conformance/src/lib.rs");
    let outsiders = checks::outsiders(&library, "b2_emulator", KNOW_THE_EMULATOR);
    assert_none(checks::floors(&library, FLOORS).into_iter().chain(outsiders));
}

#[test]
fn the_account_and_the_wire_know_no_case() {
    let library = repository::tree("crates/b2-conformance/src/lib.rs");
    let is_among =
        |path: &[String], names: &[&str]| path.first().is_some_and(|it| names.contains(&&it[..]));
    let imports = resolve::imports(&library).into_iter().filter(|import| {
        is_among(import.from, &["account", "wire"])
            && is_among(&import.to, &["case", "fixture", "verdict"])
    });
    assert_none(imports.map(|import| checks::place(&library, import.from, import.mention)));
}
