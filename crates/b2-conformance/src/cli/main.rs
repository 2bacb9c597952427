//! The command line.

mod browse;
mod check;
mod clean;
mod client;
mod explore;
mod output;
mod reports;
mod run;
mod selection;
mod server;
mod signals;
mod venue;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use b2_conformance::ErrorKind;
use clap::Parser;
use clap::error::{ContextKind, ContextValue};

/// A run makes and frees many small values on several threads, at which glibc is slower.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const DOES_NOT_CONFORM: u8 = 1;
const BAD_USAGE: u8 = 2;
const NO_SERVER: u8 = 3;
const INTERRUPTED: u8 = 130;

const STRAY_WORD: &str = "[a word with no flag, hidden as it may be a key]";
const EXIT_STATUS: &str = "\
Exit status:
  0  conforms, perhaps with warnings
  1  a case failed or was blocked, or a known failure is out of date
  2  bad usage, or a file that cannot be read or written
  3  the server cannot be reached or refuses the key or token, or the account is at a cap
130  the run was interrupted";

/// Tests a server or a client against the Backblaze B2 Native API, and names the rules that it breaks.
#[derive(Parser)]
#[command(name = "b2-conformance", version, after_help = EXIT_STATUS)]
enum Command {
    /// Run the cases against a server, or against the built-in emulator
    #[command(after_help = EXIT_STATUS)]
    Run(Box<run::Run>),
    /// Search for faults that show only after a history of calls
    #[command(after_help = EXIT_STATUS)]
    Explore(Box<explore::Explore>),
    /// Run a client on the emulator, once for each trouble that its calls can meet
    Client(Box<client::Client>),
    /// Judge recorded traffic in HAR files, with no server
    Check(check::Check),
    /// Show the cases, without running them
    List(browse::List),
    /// Show a rule, with its evidence and its cases
    Explain(browse::Explain),
    /// Print a built-in history as a fixture file
    History {
        /// Its id, such as history.v4-01
        id: String,
    },
    /// Fail if a rule has neither a case nor a reason why it cannot have one
    Coverage(selection::Fixtures),
    /// Print the JSON Schema of a fixture file, for your editor
    Schema,
    /// Remove the buckets and keys that earlier runs left behind
    Clean(Box<clean::Clean>),
    /// Choose the histories of a plain run anew, and print them
    #[command(hide = true)]
    ChooseHistories,
}

fn main() -> ExitCode {
    let command = Command::try_parse().unwrap_or_else(|error| without_stray_word(error).exit());
    let result = match command {
        Command::Run(run) => block_on(run.execute()),
        Command::Explore(explore) => block_on(explore.execute()),
        Command::Client(client) => block_on(client.execute()),
        Command::Check(check) => check.execute(),
        Command::List(list) => list.execute(),
        Command::Explain(explain) => explain.execute(),
        Command::Coverage(fixtures) => browse::coverage(&fixtures),
        Command::History { id } => {
            b2_conformance::history_file(&id).map_err(Failure::from).and_then(answer)
        }
        Command::ChooseHistories => answer(b2_conformance::choose_histories()),
        Command::Schema => answer(b2_conformance::fixture_schema()),
        Command::Clean(clean) => block_on(clean.execute()),
    };
    result.unwrap_or_else(|Failure { status, message }| {
        for line in message.lines() {
            note(format_args!("error: {line}"));
        }
        ExitCode::from(status)
    })
}

/// A word without a flag may be a key whose flag was forgotten.
fn without_stray_word(mut error: clap::Error) -> clap::Error {
    let is_word =
        |text: &ContextValue| matches!(text, ContextValue::String(text) if !text.starts_with('-'));
    if error.get(ContextKind::InvalidArg).is_some_and(is_word)
        && error.kind() == clap::error::ErrorKind::UnknownArgument
    {
        error.insert(ContextKind::InvalidArg, ContextValue::String(STRAY_WORD.to_owned()));
    }
    error
}

/// Why a command has no result.
struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    fn usage(message: impl Display) -> Self {
        Self { status: BAD_USAGE, message: message.to_string() }
    }
}

impl From<b2_conformance::Error> for Failure {
    fn from(error: b2_conformance::Error) -> Self {
        let status = if error.kind() == ErrorKind::Server { NO_SERVER } else { BAD_USAGE };
        Self { status, message: error.to_string() }
    }
}

fn block_on(command: impl Future<Output = Result<ExitCode, Failure>>) -> Result<ExitCode, Failure> {
    let runtime = tokio::runtime::Runtime::new()
        .map_err(|error| Failure::usage(format!("cannot start: {error}")))?;
    let result = runtime.block_on(command);
    // A name look-up that hangs must not keep the process alive.
    runtime.shutdown_background();
    result
}

fn status(success: bool) -> ExitCode {
    if success { ExitCode::SUCCESS } else { ExitCode::from(DOES_NOT_CONFORM) }
}

/// For a command that only prints.
fn answer(text: String) -> Result<ExitCode, Failure> {
    print(text).map(|()| ExitCode::SUCCESS)
}

/// Writes to standard output, with colour only where that is wanted. A reader may stop early.
fn print(text: impl Display) -> Result<(), Failure> {
    match anstream::stdout().write_all(text.to_string().as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::usage(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. If that is closed, there is nobody to tell.
fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}
