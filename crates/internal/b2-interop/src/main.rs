//! Drives real, unmodified B2 clients against the emulator: `cargo xtask interop [CLIENT]...`.

mod clients;
mod isolation;
mod program;
mod stage;
mod traffic;
mod tree;

use std::num::NonZero;
use std::process::ExitCode;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;
use std::time::Instant;

use anyhow::{Context, Result};
use clap::Parser;
use clap::builder::PossibleValuesParser;

use self::clients::{CLIENTS, Client, Scenario};
use self::stage::{Stage, Way};

const MISSING_CLIENT: u8 = 2;

/// Drives real B2 clients against the emulator on loopback, and compares the bytes that come back.
#[derive(Parser)]
#[command(name = "cargo xtask interop")]
struct Arguments {
    /// The clients to drive [default: all]
    #[arg(value_name = "CLIENT", value_parser = PossibleValuesParser::new(CLIENTS.map(|client| client.name)))]
    clients: Vec<String>,
}

fn main() -> ExitCode {
    let named = Arguments::parse().clients;
    let is_wanted = |client: &&Client| named.is_empty() || named.iter().any(|n| n == client.name);
    let is_safe_here = |client: &&Client| client.way != Way::Proxy || isolation::is_isolated();
    let (here, apart): (Vec<_>, Vec<_>) =
        CLIENTS.into_iter().filter(is_wanted).partition(is_safe_here);
    let status = if here.is_empty() { 0 } else { drive(&here) };
    ExitCode::from(status.max(if apart.is_empty() { 0 } else { drive_apart(&apart) }))
}

/// Hands the clients to another process of this program, which has nothing but loopback.
fn drive_apart(clients: &[&Client]) -> u8 {
    let names = Vec::from_iter(clients.iter().map(|client| client.name));
    match isolation::this_program() {
        Ok(mut program) => {
            let code = program.args(&names).status().ok().and_then(|status| status.code());
            code.and_then(|code| code.try_into().ok()).unwrap_or(1)
        }
        Err(error) => {
            println!(
                "skipped {}: these would contact Backblaze if they ignored the proxy, so they need a network namespace with nothing but loopback, and {error:#}",
                names.join(", ")
            );
            0
        }
    }
}

/// Gives the exit status.
fn drive(clients: &[&Client]) -> u8 {
    for client in clients {
        match version(client) {
            Ok(version) => println!("{}: {version}", client.name),
            Err(error) => {
                eprintln!("error: {error:#}");
                return MISSING_CLIENT;
            }
        }
    }

    let plays: Vec<_> = clients
        .iter()
        .flat_map(|&client| client.scenarios.iter().map(move |s| (client, s)))
        .collect();
    let failed = play_all(&plays);
    println!("{} passed, {failed} failed", plays.len() - failed);
    u8::from(failed > 0)
}

fn version(client: &Client) -> Result<String> {
    let output = (client.version)(&Stage::new(client.way, |settings| settings)?)
        .with_context(|| format!("{} is missing. Get it with `{}`", client.name, client.install))?;
    Ok(output.lines().next().unwrap_or_default().to_owned())
}

/// Gives the number of failures.
fn play_all(plays: &[(&Client, &Scenario)]) -> usize {
    let queue = Mutex::new(plays.iter());
    let next = || queue.lock().ok()?.next();
    let failed = AtomicUsize::new(0);
    let work = || {
        while let Some((client, scenario)) = next() {
            let start = Instant::now();
            let outcome = play(client, scenario);
            let title = format!("{}: {} ({:.1?})", client.name, scenario.name, start.elapsed());
            match outcome {
                Ok(()) => println!("ok      {title}"),
                Err(error) => {
                    failed.fetch_add(1, Relaxed);
                    println!("FAILED  {title}\n{error:#}\n");
                }
            }
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, NonZero::get) {
            scope.spawn(work);
        }
    });
    failed.into_inner()
}

fn play(client: &Client, scenario: &Scenario) -> Result<()> {
    let stage = Stage::new(client.way, scenario.settings)?;
    let outcome = (scenario.play)(&stage);
    // A client that went astray fails its scenario too, but this is the cause to report.
    stage.check_nothing_strayed()?;
    outcome
        .and_then(|()| stage.check_traffic(client.api_version))
        .map_err(|error| anyhow::anyhow!("{error:#}\nThe last requests:\n{}", stage.traffic.tail()))
}
