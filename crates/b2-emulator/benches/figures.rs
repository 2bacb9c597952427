//! The emulator's three figures, each but memory as a ratio within one run:
//! `cargo bench -p b2-emulator`.

#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../tests/emulator/client.rs"]
mod client;

use std::convert::Infallible;
use std::hint::black_box;
use std::net::SocketAddr;
use std::time::{Duration, Instant};
use std::{fs, thread};

use bytes::Bytes;
use http::{Request, Response};
use http_body_util::{BodyExt, Empty};
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use serde_json::{Value, json};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::runtime;
use tokio::task::JoinSet;

use self::client::{Client, head, upload_request};

// As in the program. `--no-default-features` measures with the system's allocator.
#[cfg(feature = "cli")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const LOOPBACK: &str = "127.0.0.1:0";
const FEW: usize = 1000;
const MANY: usize = 1_000_000;
const CONNECTIONS: usize = 8;
const UPLOADS_PER_CONNECTION: usize = 100;
const ROUNDS: usize = 201;

fn main() {
    // `cargo bench -- uploads` or `-- listing` runs one half.
    let only = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    for (name, run) in [("listing", listing as fn()), ("uploads", uploads)] {
        if only.as_ref().is_none_or(|only| only == name) {
            run();
        }
    }
}

fn listing() {
    let few = filled(FEW);
    let before = resident_bytes();
    let many = filled(MANY);
    match before.zip(resident_bytes()) {
        Some((before, after)) => {
            println!("memory per empty file: {} bytes", (after - before) / MANY)
        }
        None => println!("memory per empty file: measured only on Linux"),
    }

    let middle = name(MANY / 2, MANY);
    for operation in ["b2_list_file_names", "b2_list_file_versions"] {
        for (what, start, delimiter) in
            [("files", Some(&middle), None), ("folders", None, Some("/"))]
        {
            let query = |start: Option<&String>| json!({"maxFileCount": FEW, "startFileName": start, "delimiter": delimiter});
            let Comparison { best: (small, large), ratio, median_ratio } = compare(
                || page(&few, operation, query(None)),
                || page(&many, operation, query(start)),
            );
            println!(
                "{operation}, {FEW} {what}: {small:.2?} from {FEW} files, {large:.2?} from {MANY}: {ratio:.2} times (median {median_ratio:.2})"
            );
        }
    }
}

/// Spreads `count` names evenly over 1,000 folders.
fn name(number: usize, count: usize) -> String {
    format!("album-{:04}/holiday-photo-{number:07}.jpg", number * FEW / count)
}

fn filled(count: usize) -> Client {
    let client = Client::new();
    let target = client.upload_url();
    let mut numbers: Vec<_> = (0..count).collect();
    // Neighbours in a listing must not be neighbours in memory.
    fastrand::Rng::with_seed(1).shuffle(&mut numbers);
    for number in numbers {
        assert_eq!(
            client.send(upload_request(&target, &name(number, count), b""), b"").status,
            200
        );
    }
    client
}

fn page(client: &Client, operation: &str, query: Value) -> Duration {
    let start = Instant::now();
    let reply = black_box(client.call_bucket(operation, query));
    let time = start.elapsed();
    assert_eq!(reply.ok()["files"].as_array().unwrap().len(), FEW);
    time
}

fn resident_bytes() -> Option<usize> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    Some(line.split_whitespace().next()?.parse::<usize>().ok()? * 1024)
}

/// Times `a` and `b` in turns, so that other work on the machine slows both alike.
fn compare(a: impl Fn() -> Duration, b: impl Fn() -> Duration) -> Comparison {
    let times: Vec<_> = (0..ROUNDS).map(|_| (a(), b())).collect();
    let best = times.iter().fold(times[0], |best, (a, b)| (best.0.min(*a), best.1.min(*b)));
    let mut ratios: Vec<_> = times.iter().map(|(a, b)| b.div_duration_f64(*a)).collect();
    ratios.sort_by(f64::total_cmp);
    Comparison { best, ratio: best.1.div_duration_f64(best.0), median_ratio: ratios[ROUNDS / 2] }
}

struct Comparison {
    best: (Duration, Duration),
    /// The second of `best` over the first.
    ratio: f64,
    /// Of the same ratio within each round.
    median_ratio: f64,
}

/// Both servers share one runtime, and the client has a thread beside it.
fn uploads() {
    let cores = thread::available_parallelism().unwrap().get();
    // The program has a thread for each core, and `Emulator::start` has one.
    for threads in [cores, 1] {
        let servers = runtime::Builder::new_multi_thread()
            .worker_threads(threads)
            .enable_all()
            .build()
            .unwrap();
        let client = Client::new();
        let emulator = servers.block_on(client.emulator.listen(LOOPBACK)).unwrap();
        let empty = servers.block_on(listen_with_empty_handler());
        let Comparison { best: (ours, theirs), ratio, median_ratio } =
            compare(|| load(&client, emulator.address()), || load(&client, empty));
        let rate =
            |time: Duration| (CONNECTIONS * UPLOADS_PER_CONNECTION) as f64 / time.as_secs_f64();
        println!(
            "1 KiB uploads, {threads}-thread server: {:.0}/s, and {:.0}/s to an empty handler: {ratio:.2} times (median {median_ratio:.2})",
            rate(ours),
            rate(theirs),
        );
    }
}

/// Reads each request, and answers 200 with no body.
async fn listen_with_empty_handler() -> SocketAddr {
    let listener = TcpListener::bind(LOOPBACK).await.unwrap();
    let address = listener.local_addr().unwrap();
    let handler = |mut request: Request<Incoming>| async move {
        while request.frame().await.is_some() {}
        Ok::<_, Infallible>(Response::new(Empty::<Bytes>::new()))
    };
    let accept = async move {
        while let Ok((stream, _)) = listener.accept().await {
            stream.set_nodelay(true).unwrap();
            tokio::spawn(
                http1::Builder::new().serve_connection(TokioIo::new(stream), service_fn(handler)),
            );
        }
    };
    tokio::spawn(accept);
    address
}

/// Requests are made ahead of time, so that the client costs as little as it can.
fn load(client: &Client, address: SocketAddr) -> Duration {
    let body = [b'x'; 1024];
    let requests = |_| {
        let target = client.upload_url();
        let request = |_| {
            let name = format!("file-{}", fastrand::u32(..));
            [head(upload_request(&target, &name, &body)).as_bytes(), &body].concat()
        };
        (0..UPLOADS_PER_CONNECTION).map(request).collect::<Vec<_>>()
    };
    let work: Vec<_> = (0..CONNECTIONS).map(requests).collect();
    runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
        let mut streams = Vec::new();
        for _ in 0..CONNECTIONS {
            streams.push(TcpStream::connect(address).await.unwrap());
        }
        let start = Instant::now();
        let conversations =
            streams.into_iter().zip(work).map(|(stream, work)| converse(stream, work));
        // They give back their connections, so that closing those is not timed.
        let _streams = conversations.collect::<JoinSet<_>>().join_all().await;
        start.elapsed()
    })
}

async fn converse(stream: TcpStream, requests: Vec<Vec<u8>>) -> TcpStream {
    let mut stream = BufReader::new(stream);
    stream.get_ref().set_nodelay(true).unwrap();
    let (mut head, mut body) = (String::new(), [0; 4096]);
    for request in &requests {
        stream.write_all(request).await.unwrap();
        head.clear();
        while stream.read_line(&mut head).await.unwrap() > 2 {}
        assert!(head.starts_with("HTTP/1.1 200"), "{head}");
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")).unwrap();
        stream.read_exact(&mut body[..length.parse().unwrap()]).await.unwrap();
    }
    stream.into_inner()
}
