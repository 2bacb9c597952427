//! The `b2-emulator` program.

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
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
    let child = &mut running.0;
    let first_line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let address = first_line.strip_prefix("listening on http://").unwrap().parse().unwrap();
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
        (["--public-url", "b2.test"], "expected a URL"),
    ] {
        let output = program(&arguments).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{output:?}");
    }
}
