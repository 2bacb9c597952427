//! Serves an emulator over HTTP/1.1.

mod arriving;

use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;
use std::{io, thread};

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::net::{TcpListener, TcpStream, ToSocketAddrs};
use tokio::sync::oneshot;
use tokio::task::{AbortHandle, JoinSet};

use self::arriving::Arriving;
use crate::Emulator;

/// How long to wait when a connection cannot be accepted, as when file descriptors run out.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

/// An emulator that is listening. Dropping this closes the port and every connection.
#[derive(Debug)]
#[must_use = "the server stops when it is dropped"]
pub struct Server {
    emulator: Emulator,
    address: SocketAddr,
    url: String,
    task: AbortHandle,
    thread: Option<(oneshot::Sender<()>, thread::JoinHandle<()>)>,
}

impl Server {
    /// The URL to give a client in place of `https://api.backblazeb2.com`, with no `/` at its end.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// The address that the server is bound to.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// The emulator behind this server, for its credentials, clock and faults.
    pub fn emulator(&self) -> &Emulator {
        &self.emulator
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.task.abort();
        if let Some((stop, thread)) = self.thread.take() {
            drop(stop);
            let _ = thread.join();
        }
    }
}

impl Emulator {
    /// Serves on `address`, in tasks of the current Tokio runtime. Port 0 picks a free one.
    ///
    /// # Errors
    ///
    /// If the address cannot be bound.
    pub async fn listen(&self, address: impl ToSocketAddrs) -> io::Result<Server> {
        let listener = TcpListener::bind(address).await?;
        let address = listener.local_addr()?;
        let task = tokio::spawn(accept(self.clone(), listener)).abort_handle();
        Ok(Server { emulator: self.clone(), address, url: url(address), task, thread: None })
    }

    /// Serves on a free loopback port, from a thread of its own. It needs no runtime, so it suits
    /// both plain and async tests.
    ///
    /// # Errors
    ///
    /// If the system has no port or thread to give.
    pub fn start(&self) -> io::Result<Server> {
        let emulator = self.clone();
        let (report, started) = std::sync::mpsc::channel();
        let (stop, stopped) = oneshot::channel();
        let serve = move || match tokio::runtime::Builder::new_current_thread().enable_all().build()
        {
            Ok(runtime) => runtime.block_on(async {
                let _ = report.send(emulator.listen((Ipv4Addr::LOCALHOST, 0)).await);
                let _ = stopped.await;
            }),
            Err(error) => drop(report.send(Err(error))),
        };
        let thread = thread::Builder::new().name("b2-emulator".into()).spawn(serve)?;
        let mut server = started.recv().map_err(io::Error::other)??;
        server.thread = Some((stop, thread));
        Ok(server)
    }
}

/// A client cannot connect to "every interface", so such a server is named by its loopback address.
fn url(mut address: SocketAddr) -> String {
    if address.ip().is_unspecified() {
        address.set_ip(match address {
            SocketAddr::V4(_) => Ipv4Addr::LOCALHOST.into(),
            SocketAddr::V6(_) => Ipv6Addr::LOCALHOST.into(),
        });
    }
    format!("http://{address}")
}

async fn accept(emulator: Emulator, listener: TcpListener) {
    // The set ends its connections when this task is aborted.
    let mut connections = JoinSet::new();
    loop {
        match listener.accept().await {
            Ok((stream, _)) => drop(connections.spawn(converse(emulator.clone(), stream))),
            Err(_) => tokio::time::sleep(ACCEPT_PAUSE).await,
        }
        while connections.try_join_next().is_some() {}
    }
}

async fn converse(emulator: Emulator, stream: TcpStream) {
    let _ = stream.set_nodelay(true);
    let service = service_fn(|request| emulator.handle(Arriving::wrap(request)));
    // An error means that the client left, spoke no HTTP, or was dropped on purpose.
    let _ = http1::Builder::new()
        .half_close(true)
        .serve_connection(TokioIo::new(stream), service)
        .await;
}
