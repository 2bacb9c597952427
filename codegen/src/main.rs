//! `cargo xtask codegen [--check]`.

use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let check_only = match arguments.as_slice() {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => {
            eprintln!("Usage: cargo xtask codegen [--check]");
            return ExitCode::from(2);
        }
    };
    run(check_only).unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::FAILURE
    })
}

fn run(check_only: bool) -> anyhow::Result<ExitCode> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("");
    let output = b2_codegen::generate(&b2_codegen::read_spec(&root)?)?;
    let stale = output.stale_files(&root)?;
    if check_only && !stale.is_empty() {
        for path in &stale {
            eprintln!("error: {path} is not what the spec gives");
        }
        eprintln!("Edit spec/, not generated files, and run `cargo xtask codegen`.");
        return Ok(ExitCode::FAILURE);
    }
    output.update(&root, &stale)?;
    println!("{} generated files, {} changed", output.paths().count(), stale.len());
    Ok(ExitCode::SUCCESS)
}
