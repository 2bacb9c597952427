//! The `b2-emulator` program.

use std::io::{BufRead, BufReader};
use std::net::{SocketAddr, TcpListener};
use std::process::{Child, Command, Stdio};

use crate::client::log_in_request;
use crate::socket::Connection;

fn program(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_b2-emulator"));
    command.args(arguments).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Leaves no server behind if a test fails.
struct Running(Child);

impl Running {
    fn address(&mut self) -> SocketAddr {
        let first_line =
            BufReader::new(self.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        first_line.strip_prefix("listening on http://").unwrap().parse().unwrap()
    }

    #[cfg(target_os = "linux")]
    fn under_ulimit(limit: &str) -> Self {
        let script = format!("ulimit {limit} && exec \"$0\" --listen 127.0.0.1:0");
        let mut command = Command::new("sh");
        command
            .args(["-c", &script, env!("CARGO_BIN_EXE_b2-emulator")])
            .env("TOKIO_WORKER_THREADS", "2");
        Self(command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap())
    }

    /// Waits for a line of standard error that has this text.
    #[cfg(target_os = "linux")]
    fn note(&mut self, text: &str) -> String {
        let (found, wait) = std::sync::mpsc::channel();
        let (lines, text) =
            (BufReader::new(self.0.stderr.take().unwrap()).lines(), text.to_owned());
        std::thread::spawn(move || {
            found.send(lines.map_while(Result::ok).find(|it| it.contains(&text)))
        });
        wait.recv_timeout(std::time::Duration::from_secs(60)).unwrap().unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn it_names_its_port_serves_and_stops_cleanly() {
    let arguments = ["--listen", "127.0.0.1:0", "--key-id", "me", "--key", "hush", "--log"];
    let mut running = Running(program(&arguments).spawn().unwrap());
    let address = running.address();
    let child = &mut running.0;
    assert_eq!(Connection::open(address, log_in_request("me", "hush")).status(), 200);

    if cfg!(unix) {
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
        assert!(child.wait().unwrap().success());
        let notes = std::io::read_to_string(child.stderr.take().unwrap()).unwrap();
        assert!(notes.contains("in memory only"), "{notes}");
        assert!(notes.contains("GET v4/b2_authorize_account 200"), "{notes}");
        assert!(!notes.contains("hush"), "{notes}");
    }
}

#[test]
fn bad_usage_names_its_cause() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = taken.local_addr().unwrap().to_string();
    for (arguments, cause) in [
        (["--listen", &address], "cannot listen on"),
        (["--profile", "ancient"], "legacy"),
        (["--key-id", "a:b"], "colon"),
        (["--log", "a-key"], "a word with no flag"),
        (["--bucket", "tiny"], "6 to 63"),
        (["--bucket", "my-bucket=no/such/folder"], "cannot load \"no/such/folder\""),
        (["--separate-hosts", "--public-url=http://b2.test"], "cannot be used with"),
        (["--public-url", "b2.test"], "expected a URL"),
    ] {
        let output = program(&arguments).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{output:?}");
    }
}

#[test]
fn the_certificate_is_there_by_the_first_line_and_replaces_no_key() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("ca.pem");
    let start = || program(&["--listen", "127.0.0.1:0", "--ca-file", file.to_str().unwrap()]);
    let [first, second] = [(); 2].map(|()| {
        Running(start().spawn().unwrap()).address();
        std::fs::read_to_string(&file).unwrap()
    });
    assert!(
        first.starts_with("-----BEGIN CERTIFICATE-----") && first.matches("BEGIN").count() == 1
    );
    assert!(first != second && folder.path().read_dir().unwrap().count() == 1);

    for held in [first + &second, "-----BEGIN PRIVATE KEY-----".to_owned()] {
        std::fs::write(&file, &held).unwrap();
        let output = start().output().unwrap();
        assert!(output.status.code() == Some(2) && output.stdout.is_empty());
        assert_eq!(std::fs::read_to_string(&file).unwrap(), held);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn running_out_of_descriptors_is_logged_and_outlasted() {
    let mut running = Running::under_ulimit("-n 40");
    let address = running.address();
    let held = Vec::from_iter((0..50).map(|_| std::net::TcpStream::connect(address).unwrap()));
    assert!(running.note("cannot accept").contains("Too many open files"));
    drop(held);
    assert_eq!(Connection::open(address, http::Request::get("/_emulator/health")).status(), 200);
}

#[test]
#[cfg(target_os = "linux")]
fn the_default_cap_fits_the_memory() {
    let note = Running::under_ulimit("-v 3000000").note("storage cap");
    let cap: u64 = note.split(' ').find_map(|word| word.parse().ok()).unwrap();
    assert!((1..=512_000_000).contains(&cap), "{note}");
}
