//! What shows only on a real connection.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::time::Duration;

use b2_emulator::{Emulator, Fault, Operation, Server};
use http::request::Builder;
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::client::{Client, head, upload_request};

pub(crate) struct Connection(BufReader<TcpStream>);

impl Connection {
    /// Connects, and sends the request's head.
    pub(crate) fn open(address: SocketAddr, request: Builder) -> Self {
        let stream = TcpStream::connect(address).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        Self(BufReader::new(stream)).send(head(request).as_bytes())
    }

    pub(crate) fn send(mut self, bytes: &[u8]) -> Self {
        self.0.get_mut().write_all(bytes).unwrap();
        self
    }

    /// Closes the client's half.
    pub(crate) fn leave(self) -> Self {
        self.0.get_ref().shutdown(Shutdown::Write).unwrap();
        self
    }

    /// All that is still to come, and the error with which it ends, if any.
    pub(crate) fn rest(mut self) -> (Vec<u8>, Option<std::io::ErrorKind>) {
        let mut received = Vec::new();
        let end = self.0.read_to_end(&mut received);
        (received, end.err().map(|error| error.kind()))
    }

    /// Reads the head of one response.
    pub(crate) fn status(&mut self) -> u16 {
        let lines = self.0.by_ref().lines().map(Result::unwrap);
        let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
        head[0].split(' ').nth(1).unwrap().parse().unwrap()
    }
}

pub(crate) fn start() -> (Server, Client) {
    let server = Emulator::new().start().unwrap();
    let client = Client::of(server.emulator());
    (server, client)
}

/// Returns once the server is reading the body of an upload of `abcdef`, and has half of it.
fn half_an_upload(server: &Server, target: &serde_json::Value) -> Connection {
    let request = upload_request(target, "slow", b"abcdef").header("expect", "100-continue");
    let mut connection = Connection::open(server.address(), request);
    assert_eq!(connection.status(), 100);
    connection.send(b"abc")
}

#[test]
fn a_slow_upload_holds_its_own_token_and_nothing_else() {
    let (server, client) = start();
    let target = client.upload_url();
    let slow = half_an_upload(&server, &target);
    let with_same_token = || client.send(upload_request(&target, "second", b""), b"").outcome();
    assert_eq!(with_same_token(), "400 auth_token_limit");
    let other = upload_request(&client.upload_url(), "other", b"x");
    assert_eq!(Connection::open(server.address(), other).send(b"x").status(), 200);

    assert_eq!(slow.send(b"def").status(), 200);
    assert_eq!(with_same_token(), "200");
    assert_eq!(client.download("slow").body, "abcdef");
}

#[test]
fn a_download_that_is_not_read_holds_up_nothing_and_outlasts_its_file() {
    let (server, client) = start();
    let content = vec![7; 30_000_000];
    let file = client.upload("a", &content).ok();
    let mut slow = Connection::open(server.address(), client.get("a"));
    assert_eq!(slow.status(), 200);
    client.delete(&file).ok();
    assert_eq!(Connection::open(server.address(), client.get("a")).status(), 404);

    let mut received = vec![0; content.len()];
    slow.0.read_exact(&mut received).unwrap();
    assert!(received == content);
}

#[test]
fn a_cut_off_upload_stores_nothing_and_frees_its_token() {
    let (server, client) = start();
    let target = client.upload_url();
    assert_eq!(half_an_upload(&server, &target).leave().status(), 400);
    assert!(client.versions().is_empty());
    assert_eq!(client.emulator.stored_bytes(), 0);
    assert_eq!(client.send(upload_request(&target, "a", b""), b"").outcome(), "200");
}

#[test]
fn an_upload_whose_bucket_goes_meanwhile_is_refused() {
    let (server, client) = start();
    let slow = half_an_upload(&server, &client.upload_url());
    client.call_bucket("b2_delete_bucket", serde_json::json!({"accountId": client.account})).ok();
    assert_eq!(slow.send(b"def").status(), 400);
    assert_eq!(client.emulator.stored_bytes(), 0);
}

#[test]
fn a_refusal_reaches_a_client_that_sends_everything_first() {
    let (server, client) = start();
    let body = vec![0; 20_000_000];
    let request = upload_request(&client.upload_url(), "bad\nname", &body);
    assert_eq!(Connection::open(server.address(), request).send(&body).status(), 400);
}

#[test]
fn a_client_that_waits_for_100_continue_is_refused_before_it_sends() {
    let (server, client) = start();
    let mut request =
        upload_request(&client.upload_url(), "a", b"").header("expect", "100-continue");
    request.headers_mut().unwrap().insert("content-length", 5_000_000_001_u64.into());
    assert_eq!(Connection::open(server.address(), request).status(), 400);
}

#[test]
fn a_dropped_connection_gets_not_one_byte() {
    let (server, client) = start();
    client.emulator.queue_fault(Operation::DownloadFileByName, Fault::Disconnect);
    let mut received = Vec::new();
    Connection::open(server.address(), client.get("a")).0.read_to_end(&mut received).unwrap();
    assert_eq!(received, b"");
}

#[test]
fn dropping_the_server_ends_its_connections() {
    let (server, client) = start();
    let mut connection = Connection::open(server.address(), client.get("a"));
    assert_eq!(connection.status(), 404);
    drop(server);
    assert!(connection.0.read_to_end(&mut Vec::new()).is_ok(), "the connection stayed open");
}

#[tokio::test(start_paused = true)]
async fn a_stalled_upload_times_out() {
    let client = Client::new();
    let server = client.emulator.listen("127.0.0.1:0").await.unwrap();
    let mut stream = tokio::net::TcpStream::connect(server.address()).await.unwrap();
    stream
        .write_all(head(upload_request(&client.upload_url(), "a", b"abc")).as_bytes())
        .await
        .unwrap();
    let mut start = [0; 12];
    stream.read_exact(&mut start).await.unwrap();
    assert_eq!(&start, b"HTTP/1.1 408");
}

#[test]
fn an_idle_connection_is_closed() {
    let server =
        Emulator::builder().idle_timeout(Duration::from_millis(300)).build().start().unwrap();
    let client = Client::of(server.emulator());
    let silent = Connection(BufReader::new(TcpStream::connect(server.address()).unwrap()));
    silent.0.get_ref().set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    assert_eq!(silent.rest().1, None);
    let mut kept_alive = Connection::open(server.address(), client.get("a"));
    assert_eq!(kept_alive.status(), 404);
    assert_eq!(kept_alive.rest().1, None);
}

#[test]
fn a_client_that_stops_reading_loses_its_connection() {
    let server =
        Emulator::builder().idle_timeout(Duration::from_millis(300)).build().start().unwrap();
    let client = Client::of(server.emulator());
    client.upload("a", &vec![7; 30_000_000]).ok();
    let mut connection = Connection::open(server.address(), client.get("a"));
    // Writing to a connection that the server has closed fails in the end.
    let is_closed = (0..600).any(|_| {
        std::thread::sleep(Duration::from_millis(100));
        connection.0.get_mut().write_all(b"\r\n").is_err()
    });
    assert!(is_closed && connection.rest().0.len() < 30_000_000);
}
