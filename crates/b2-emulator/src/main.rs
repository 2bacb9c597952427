//! The `b2-emulator` program.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use b2_emulator::{Authority, Builder, Emulator, Profile};
use b2_protocol::limits;
use b2_protocol::types::BucketName;
use clap::builder::{NonEmptyStringValueParser, PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue};
use clap::{Parser, value_parser};
use http::Uri;

const STRAY_WORD: &str = "[a word with no flag, hidden as it may be a key]";

// glibc grows a thread's heap by one page at a time, which costs every other small upload a system call.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A local Backblaze B2 for tests. Its data lives in memory only, and is gone when it stops.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// Where to listen. Port 0 picks a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:8180")]
    listen: String,
    /// The id of the master key
    #[arg(long, value_name = "ID", default_value = Builder::DEFAULT_KEY_ID, value_parser = key_id)]
    key_id: String,
    /// The secret of the master key
    #[arg(long, default_value = Builder::DEFAULT_KEY, value_parser = NonEmptyStringValueParser::new())]
    key: String,
    /// Which B2 to imitate: current or legacy
    #[arg(long, value_name = "NAME", default_value_t)]
    profile: Profile,
    /// Whether new buckets have SSE-B2 [default: on in the current profile, off in legacy]
    #[arg(long, value_name = "on|off", value_parser = PossibleValuesParser::new(["on", "off"]).map(|it| it == "on"), hide_possible_values = true)]
    default_encryption: Option<bool>,
    /// Write a line for each request to standard error, with no names or secrets
    #[arg(long)]
    log: bool,
    /// Make ids, keys and tokens the same on every run
    #[arg(long, value_name = "NUMBER")]
    seed: Option<u64>,
    /// The most bytes of files and parts to hold [default: 10 GB, or half of the memory at hand]
    #[arg(long, value_name = "BYTES")]
    storage_cap: Option<u64>,
    /// The smallest part of a large file, but for the last
    #[arg(long, value_name = "BYTES", default_value_t = limits::MINIMUM_PART_BYTES, value_parser = value_parser!(u64).range(1..))]
    minimum_part_size: u64,
    /// The part size that a log-in recommends
    #[arg(long, value_name = "BYTES", default_value_t = limits::RECOMMENDED_PART_BYTES)]
    recommended_part_size: u64,
    /// The start of the URLs in responses [default: from the request's Host header]
    #[arg(long, value_name = "URL", value_parser = public_url)]
    public_url: Option<String>,
    /// Start with a private bucket, and with the files of a folder in it. Can be repeated
    #[arg(long, value_name = "NAME[=FOLDER]", value_parser = bucket)]
    bucket: Vec<(BucketName, Option<PathBuf>)>,
    /// Also take TLS, and CONNECT for Backblaze's hosts. The certificate to trust is written here
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
    /// Give the API, downloads and uploads an address each, and refuse a call to the wrong one
    #[arg(long, conflicts_with = "public_url")]
    separate_hosts: bool,
    /// Close a connection that has been idle for so long
    #[arg(long, value_name = "SECONDS", default_value_t = Builder::DEFAULT_IDLE_TIMEOUT.as_secs(), value_parser = value_parser!(u64).range(1..))]
    idle_timeout: u64,
    /// How many of the latest calls the journal keeps
    #[arg(long, value_name = "NUMBER", default_value_t = Builder::DEFAULT_JOURNAL_CALLS)]
    journal_calls: usize,
}

fn bucket(text: &str) -> Result<(BucketName, Option<PathBuf>), String> {
    let (name, folder) =
        text.split_once('=').map_or((text, None), |(name, it)| (name, Some(it.into())));
    let name =
        name.parse().map_err(|error| format!("{error}. A folder comes after the name and `=`"))?;
    Ok((name, folder))
}

fn key_id(text: &str) -> Result<String, &'static str> {
    if text.is_empty() || text.contains(':') {
        return Err("Basic credentials need an id that is not empty and has no colon");
    }
    Ok(text.to_owned())
}

fn public_url(text: &str) -> Result<String, &'static str> {
    match text.parse::<Uri>() {
        Ok(url) if matches!(url.scheme_str(), Some("http" | "https")) && url.query().is_none() => {
            Ok(text.to_owned())
        }
        _ => Err("expected a URL such as https://b2.example.test"),
    }
}

impl Arguments {
    fn builder(&self) -> Result<Builder, String> {
        let mut builder = Emulator::builder()
            .profile(self.profile)
            .key(&self.key_id, &self.key)
            .separate_hosts(self.separate_hosts)
            .idle_timeout(Duration::from_secs(self.idle_timeout))
            .journal_calls(self.journal_calls)
            .minimum_part_size(self.minimum_part_size)
            .recommended_part_size(self.recommended_part_size);
        if let Some(is_on) = self.default_encryption {
            builder = builder.default_encryption(is_on);
        }
        if let Some(bytes) = self.storage_cap {
            builder = builder.storage_cap(bytes);
        }
        if let Some(seed) = self.seed {
            builder = builder.seed(seed);
        }
        if let Some(url) = &self.public_url {
            builder = builder.public_url(url);
        }
        if self.log {
            builder = builder.log(|entry| note(&entry.to_string()));
        }
        self.bucket.iter().cloned().try_fold(builder, |builder, (name, folder)| match folder {
            Some(folder) => builder.folder(name, folder).map_err(|it| format!("cannot load {it}")),
            None => Ok(builder.bucket(name)),
        })
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|error| without_stray_word(error).exit());
    // The memory at hand is measured here, before threads take shares of it that differ from run to run.
    let outcome = arguments.builder().and_then(|builder| {
        let runtime =
            tokio::runtime::Runtime::new().map_err(|error| format!("cannot start: {error}"))?;
        runtime.block_on(serve(&arguments, builder))
    });
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            note(&format!("error: {error}"));
            ExitCode::from(2)
        }
    }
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

async fn serve(arguments: &Arguments, builder: Builder) -> Result<(), String> {
    let authority = arguments.ca_file.as_ref().map(|_| Authority::new()).transpose();
    let authority = authority.map_err(|error| format!("cannot make an authority: {error}"))?;
    let emulator = authority.iter().cloned().fold(builder, Builder::tls).build();
    // Signals are caught before the first line says that the program is ready.
    let stop = stop_signal().map_err(|error| format!("cannot catch signals: {error}"))?;
    let server = emulator.listen(&arguments.listen).await;
    let server =
        server.map_err(|error| format!("cannot listen on {:?}: {error}", arguments.listen))?;
    // Only now, so that a second start on the same port leaves the first one's certificate alone.
    if let Some((path, authority)) = arguments.ca_file.as_ref().zip(authority) {
        write_certificate(path, &authority)
            .map_err(|error| format!("cannot write {path:?}: {error}"))?;
    }
    let _ = writeln!(io::stdout(), "listening on {}", server.url());
    if arguments.key == Builder::DEFAULT_KEY {
        note(&format!(
            "Log in with the key id {:?} and the default key, which --help shows.",
            arguments.key_id
        ));
    }
    if !server.address().ip().is_loopback() {
        note("warning: other machines can connect, and this is no security boundary");
    }
    if arguments.storage_cap.is_none() && emulator.storage_cap() < Builder::DEFAULT_STORAGE_CAP {
        note(&format!(
            "The storage cap is {} bytes, half of the memory at hand.",
            emulator.storage_cap()
        ));
    }
    note("Data lives in memory only, and is gone when this stops. Press Ctrl-C to stop.");
    stop.await;
    Ok(())
}

/// The flag could be taken for one that reads a file, so a key or a bundle of certificates is kept.
fn write_certificate(path: &Path, authority: &Authority) -> io::Result<()> {
    let held = if path.is_file() { fs::read(path).unwrap_or_default() } else { Vec::new() };
    let held = String::from_utf8_lossy(&held);
    if held.contains("PRIVATE KEY-----") || held.matches("-----BEGIN").count() > 1 {
        return Err(io::Error::other(
            "it holds a key or several certificates, which would be lost",
        ));
    }
    fs::write(path, authority.certificate_pem())
}

/// Unlike `eprintln!`, this does not panic when the reader has gone.
fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut terminate = signal(SignalKind::terminate())?;
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
