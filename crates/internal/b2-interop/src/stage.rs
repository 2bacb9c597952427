//! What one scenario has to itself: an emulator, a scratch folder and a bare environment.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Result, ensure};
use b2_emulator::{Authority, Builder, Emulator, Server};
use b2_protocol::{ApiVersion, limits};
use tempfile::TempDir;

use crate::isolation::is_isolated;
use crate::program::Program;
use crate::traffic::Traffic;
use crate::tree;

const CERTIFICATE: &str = "emulator-ca.pem";

/// How a client reaches the emulator. With TLS it also meets separate hosts, as at B2.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Way {
    Plain,
    Tls,
    /// It has no setting for its endpoint.
    Proxy,
}

pub(crate) struct Stage {
    pub(crate) way: Way,
    pub(crate) traffic: Traffic,
    server: Server,
    /// Stands as the proxy for every host but the emulator's, so that a client which ignores its
    /// endpoint is caught here and reaches nobody.
    trap: Server,
    trapped: Traffic,
    folder: TempDir,
}

impl Stage {
    pub(crate) fn new(way: Way, settings: fn(Builder) -> Builder) -> Result<Self> {
        ensure!(way != Way::Proxy || is_isolated(), "this client could reach Backblaze from here");
        let (traffic, trapped) = (Traffic::default(), Traffic::default());
        // Clients then split a file of a few megabytes as they would one of hundreds.
        let mut usual = Emulator::builder().recommended_part_size(limits::MINIMUM_PART_BYTES);
        let folder = tempfile::tempdir()?;
        if way != Way::Plain {
            let authority = Authority::new()?;
            fs::write(folder.path().join(CERTIFICATE), authority.certificate_pem())?;
            usual = usual.tls(authority).separate_hosts(true);
        }
        Ok(Self {
            way,
            server: settings(usual).log(traffic.recorder()).build().start()?,
            trap: Emulator::builder().log(trapped.recorder()).build().start()?,
            traffic,
            trapped,
            folder,
        })
    }

    pub(crate) fn url(&self) -> String {
        let scheme = if self.way == Way::Tls { "https" } else { "http" };
        format!("{scheme}://{}", self.server.address())
    }

    pub(crate) fn emulator(&self) -> &Emulator {
        self.server.emulator()
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn write_file(&self, name: &str, length: usize) -> Result<()> {
        tree::write_file(&self.path(name), length)
    }

    pub(crate) fn compare(&self, sent: &str, received: &str) -> Result<()> {
        tree::compare(&self.path(sent), &self.path(received))
    }

    /// A program that runs in the scratch folder, and gets nothing of the user's but `PATH`.
    pub(crate) fn program(&self, path: impl AsRef<OsStr>) -> Program {
        let proxy = if self.way == Way::Proxy { &self.server } else { &self.trap };
        let program = Program::new(path, self.folder.path())
            .env("PATH", env::var_os("PATH").unwrap_or_default())
            .env("LANG", "C.UTF-8")
            .env("HOME", self.folder.path())
            .env("TMPDIR", self.folder.path())
            .env("http_proxy", proxy.url())
            .env("https_proxy", proxy.url())
            .env("no_proxy", self.server.address().ip().to_string());
        if self.way == Way::Plain {
            program
        } else {
            program.env("SSL_CERT_FILE", self.path(CERTIFICATE))
        }
    }

    pub(crate) fn check_nothing_strayed(&self) -> Result<()> {
        let strays = self.trapped.tail();
        ensure!(strays.is_empty(), "the client reached for another host:\n{strays}");
        Ok(())
    }

    pub(crate) fn check_traffic(&self, version: ApiVersion) -> Result<()> {
        let pending = self.emulator().pending_faults();
        ensure!(pending == 0, "{pending} queued faults never struck");
        self.traffic.check_logged_in_on(version)?;
        self.traffic.check_no_other_refusal()
    }
}

#[cfg(test)]
mod tests {
    use std::io::{Read, Write};
    use std::net::TcpStream;

    use b2_emulator::{Fault, Operation};

    use super::*;

    fn send(server: &Server, start: &str) {
        let mut stream = TcpStream::connect(server.address()).unwrap();
        write!(stream, "{start} HTTP/1.1\r\nconnection: close\r\n\r\n").unwrap();
        stream.read_to_end(&mut Vec::new()).unwrap();
    }

    #[test]
    fn a_request_to_the_proxy_is_a_failure() {
        let stage = Stage::new(Way::Plain, |settings| settings).unwrap();
        stage.check_nothing_strayed().unwrap();
        send(&stage.trap, &format!("CONNECT {}", stage.server.address()));
        assert!(stage.check_nothing_strayed().unwrap_err().to_string().contains("CONNECT"));
    }

    #[test]
    fn a_refusal_is_a_failure_until_the_scenario_expects_it() {
        let stage = Stage::new(Way::Plain, |settings| settings).unwrap();
        send(&stage.server, "GET /b2api/v4/b2_list_buckets");
        assert!(stage.traffic.check_no_other_refusal().is_err());
        assert!(stage.traffic.expect_refusal(Operation::ListBuckets, "403").is_err());
        stage.traffic.expect_refusal(Operation::ListBuckets, "401").unwrap();
        stage.traffic.check_no_other_refusal().unwrap();
    }

    #[test]
    fn an_idle_client_or_an_unused_fault_is_a_failure() {
        let stage = Stage::new(Way::Plain, |settings| settings).unwrap();
        let failure = || stage.check_traffic(ApiVersion::V4).unwrap_err().to_string();
        assert_eq!(failure(), "the client never logged in on v4");
        stage.emulator().queue_fault(Operation::UploadFile, Fault::Disconnect);
        assert_eq!(failure(), "1 queued faults never struck");
    }
}
