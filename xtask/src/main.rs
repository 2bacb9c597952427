//! The project's chores. Each one is a program of its own, so a chore builds only what it needs.

use std::env;
use std::path::Path;
use std::process::{Command, ExitCode};

struct Chore {
    name: &'static str,
    about: &'static str,
    /// Arguments for `cargo`, which the user's own arguments follow.
    cargo: &'static str,
}

const CHORES: &[Chore] = &[
    Chore {
        name: "client",
        about: "put the command after -- through B2's bad days, on the emulator",
        cargo: "run --package b2-conformance -- client",
    },
    Chore {
        name: "codegen",
        about: "write the code and pages that come from spec/; --check fails on drift",
        cargo: "run --package b2-codegen --",
    },
    Chore {
        name: "conformance",
        about: "run the cases against the emulator, or against --url",
        cargo: "run --package b2-conformance -- run",
    },
    Chore {
        name: "coverage",
        about: "fail if a rule has neither a case nor a reason why it cannot have one",
        cargo: "run --package b2-conformance -- coverage",
    },
    Chore {
        name: "explore",
        about: "search the emulator, or --url, for faults that show only after a history of calls",
        cargo: "run --package b2-conformance -- explore",
    },
    Chore {
        name: "interop",
        about: "drive real B2 clients against the emulator; name some, or get all",
        cargo: "run --package b2-interop --",
    },
    Chore {
        name: "mutants",
        about: "check that the cases fail broken servers, and pass those that only differ",
        cargo: "run --profile trials --package b2-mutants --",
    },
    Chore {
        name: "schema",
        about: "export JSON Schema, OpenAPI and test vectors to --out",
        cargo: "run --package b2-schema -- export",
    },
    Chore {
        name: "semver",
        about: "fail if the Rust interface breaks that of the last release",
        // A minor release may add and may not break, whatever the version numbers say.
        cargo: "semver-checks --workspace --all-features --baseline-rev 306cb58 --release-type minor",
    },
];

const BAD_USAGE: u8 = 2;

fn main() -> ExitCode {
    let mut arguments = env::args_os().skip(1);
    let name = arguments.next().unwrap_or_default();
    if ["help", "--help", "-h"].iter().any(|flag| name == *flag) {
        print!("{}", usage());
        return ExitCode::SUCCESS;
    }
    let Some(chore) = CHORES.iter().find(|chore| name == chore.name) else {
        if !name.is_empty() {
            eprintln!("error: there is no chore called {name:?}\n");
        }
        eprint!("{}", usage());
        return ExitCode::from(BAD_USAGE);
    };

    // Naming the manifest keeps the user's relative paths relative to where they stand.
    let manifest = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("Cargo.toml");
    let mut words = chore.cargo.split(' ');
    let tool = words.next().unwrap_or_default();
    if cargo().args([tool, "--help"]).output().is_ok_and(|output| !output.status.success()) {
        eprintln!(
            "error: this chore needs a tool. Get it with `cargo install --locked cargo-{tool}`"
        );
        return ExitCode::from(BAD_USAGE);
    }
    let mut cargo = cargo();
    cargo.arg(tool).arg("--manifest-path").arg(manifest).args(words).args(arguments);
    hand_over(cargo)
}

/// Without the variables in which `cargo run` describes this crate. The build script of `ring`
/// watches them, so it would be built again at each change between a chore and a plain `cargo`.
fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            cargo.env_remove(name);
        }
    }
    cargo
}

/// Replacing this process lets the chore receive Ctrl-C and finish cleaning up in the foreground.
#[cfg(unix)]
fn hand_over(mut cargo: Command) -> ExitCode {
    let error = std::os::unix::process::CommandExt::exec(&mut cargo);
    eprintln!("error: cannot start cargo: {error}");
    ExitCode::from(BAD_USAGE)
}

#[cfg(not(unix))]
fn hand_over(mut cargo: Command) -> ExitCode {
    match cargo.status() {
        Ok(status) => ExitCode::from(status.code().and_then(|c| c.try_into().ok()).unwrap_or(1)),
        Err(error) => {
            eprintln!("error: cannot start cargo: {error}");
            ExitCode::from(BAD_USAGE)
        }
    }
}

fn usage() -> String {
    let lines = CHORES.iter().map(|chore| format!("  {:<12} {}\n", chore.name, chore.about));
    format!("Usage: cargo xtask CHORE [ARGS]\n\n{}", lines.collect::<String>())
}
