//! TLS and `CONNECT` on the emulator's one port.

use std::io::{ErrorKind, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::time::Duration;

use b2_emulator::{Authority, Builder, Emulator, Server};
use serde_json::Value;
use tokio_rustls::rustls::pki_types::CertificateDer;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::{ClientConfig, ClientConnection, RootCertStore, StreamOwned, crypto};

use crate::client::{Client, head, log_in_request, text};
use crate::socket::Connection;

struct Secure(Server, Authority);

impl Secure {
    fn new(builder: Builder) -> Self {
        let authority = Authority::new().unwrap();
        Self(builder.tls(authority.clone()).build().start().unwrap(), authority)
    }

    fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(self.0.address()).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        stream
    }

    /// Gives the status too.
    fn tunnel(&self, to: &str) -> (TcpStream, u16) {
        let (mut stream, mut answer) = (self.connect(), Vec::new());
        write!(stream, "CONNECT {to} HTTP/1.1\r\nhost: {to}\r\n\r\n").unwrap();
        while !answer.ends_with(b"\r\n\r\n") {
            answer.push(0);
            stream.read_exact(std::slice::from_mut(answer.last_mut().unwrap())).unwrap();
        }
        (stream, String::from_utf8_lossy(&answer[9..12]).parse().unwrap())
    }

    fn ask(
        &self,
        stream: TcpStream,
        host: &str,
        request: http::request::Builder,
    ) -> std::io::Result<Value> {
        let mut roots = RootCertStore::empty();
        roots
            .add(CertificateDer::from_pem_slice(self.1.certificate_pem().as_bytes()).unwrap())
            .unwrap();
        #[allow(deprecated, reason = "it is the emulator's")]
        let config =
            ClientConfig::builder_with_provider(Arc::new(crypto::ring::default_provider()));
        let config =
            config.with_safe_default_protocol_versions().unwrap().with_root_certificates(roots);
        let tls = ClientConnection::new(
            Arc::new(config.with_no_client_auth()),
            host.to_owned().try_into().unwrap(),
        );
        let (mut stream, mut answer) = (StreamOwned::new(tls.unwrap(), stream), String::new());
        stream.write_all(
            head(request.header("connection", "close")).replace("b2.test", host).as_bytes(),
        )?;
        stream.read_to_string(&mut answer)?;
        Ok(serde_json::from_str(answer.split_once("\r\n\r\n").unwrap().1)?)
    }

    fn urls(&self, stream: TcpStream, host: &str) -> std::io::Result<Value> {
        let log_in = log_in_request(Builder::DEFAULT_KEY_ID, Builder::DEFAULT_KEY);
        Ok(self.ask(stream, host, log_in)?["apiInfo"]["storageApi"].take())
    }
}

#[test]
fn one_port_takes_plain_http_tls_and_tunnels() {
    let secure = Secure::new(Emulator::builder());
    assert_eq!(
        Connection::open(secure.0.address(), http::Request::get("/_emulator/health")).status(),
        200
    );
    for host in ["127.0.0.1", "localhost", "f003.backblazeb2.com"] {
        assert_eq!(
            text(&secure.urls(secure.connect(), host).unwrap()["apiUrl"]),
            format!("https://{host}")
        );
    }
    for host in ["api.backblazeb2.com", "api.backblaze.com", "backblaze.com", "a.b.backblazeb2.com"]
    {
        let (tunnel, status) = secure.tunnel(&format!("{}:443", host.to_uppercase()));
        assert_eq!(
            (status, text(&secure.urls(tunnel, host).unwrap()["apiUrl"])),
            (200, &*format!("https://{host}"))
        );
    }
    let error = secure.urls(secure.connect(), "example.com").unwrap_err();
    assert!(error.to_string().contains("certificate"), "{error}");
}

#[test]
fn through_the_tunnel_separate_hosts_are_names() {
    let secure = Secure::new(Emulator::builder().separate_hosts(true));
    let client = Client::of(secure.0.emulator());
    client.upload("a", b"7").ok();
    let tunnel = |host| secure.tunnel(&format!("{host}:443")).0;
    let urls = secure.urls(tunnel("api.backblazeb2.com"), "api.backblazeb2.com").unwrap();
    let hosts =
        ["apiUrl", "downloadUrl"].map(|name| text(&urls[name]).strip_prefix("https://").unwrap());
    assert_eq!(hosts, ["api000.backblazeb2.com", "f000.backblazeb2.com"]);
    let [refused, served] =
        hosts.map(|host| secure.ask(tunnel(host), host, client.get("a")).unwrap());
    assert_eq!((text(&refused["code"]), served), ("bad_request", 7.into()));
}

#[test]
fn nothing_is_forwarded() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let (own, secure) = (listener.local_addr().unwrap(), Secure::new(Emulator::builder()));
    let near_misses = [
        "notbackblaze.com:443",
        "backblaze.com.test:443",
        "*.backblaze.com:443",
        "api.backblazeb2.com:22",
    ];
    for to in [
        own.to_string(),
        format!("localhost:{}", own.port()),
        format!("api.backblazeb2.com:443@{own}"),
    ]
    .iter()
    .map(String::as_str)
    .chain(near_misses)
    {
        assert_eq!(secure.tunnel(to).1, 403, "{to}");
    }
    let (mut stream, mut answer) = (secure.connect(), String::new());
    write!(stream, "GET http://{own}/ HTTP/1.1\r\nhost: {own}\r\nconnection: close\r\n\r\n")
        .unwrap();
    stream.read_to_string(&mut answer).unwrap();
    assert!(answer.starts_with("HTTP/1.1 404"), "{answer}");

    listener.set_nonblocking(true).unwrap();
    assert_eq!(listener.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}

#[test]
fn a_handshake_that_never_comes_is_not_waited_for() {
    let secure = Secure::new(Emulator::builder().idle_timeout(Duration::from_millis(300)));
    let mut begun = secure.connect();
    begun.write_all(&[22, 3, 1]).unwrap();
    for mut stream in [secure.connect(), begun, secure.tunnel("api.backblazeb2.com:443").0] {
        assert_eq!(stream.read(&mut [0]).unwrap(), 0);
    }
}
