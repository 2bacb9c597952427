//! The `b2-schema` program.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

const BAD_USAGE: u8 = 2;

/// Describes the Backblaze B2 Native API for the generators and validators of other languages.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Write JSON Schema and OpenAPI for v1 to v4, test vectors, the rules and the conformance cases
    Export {
        /// The folder to write to. It is made if need be, and other files in it are left alone
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
}

fn main() -> ExitCode {
    let Command::Export { out } = Command::parse();
    match b2_schema::export(&out) {
        Ok(files) => {
            // The files are what counts, so a closed pipe is no failure.
            let _ = writeln!(io::stdout(), "wrote {} files to {out:?}", files.len());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(BAD_USAGE)
        }
    }
}
