//! An emulator on a port.

use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr};
use std::{io, thread};

use tokio::net::TcpListener;
use tokio::sync::oneshot;
use tokio::task::AbortHandle;

use super::Emulator;
use crate::connections;
use crate::hosts::{Arrival, Role};

/// An emulator that is listening. Dropping this closes the port and every connection.
#[derive(Debug)]
#[must_use = "the server stops when it is dropped"]
pub struct Server {
    emulator: Emulator,
    address: SocketAddr,
    url: String,
    tasks: Vec<AbortHandle>,
    thread: Option<(oneshot::Sender<()>, thread::JoinHandle<()>)>,
}

impl Server {
    /// The URL to give a client in place of `https://api.backblazeb2.com`, with no `/` at its end.
    /// With TLS on, the same address also takes `https://`, and serves as a proxy.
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

    pub(super) async fn accept(emulator: Emulator, first: TcpListener) -> io::Result<Self> {
        let (address, settings) = (first.local_addr()?, &emulator.0.settings);
        let is_separate = settings.has_separate_hosts && settings.public_url.is_none();
        let (mut listeners, mut ports) = (vec![first], [address.port(); 4]);
        for port in ports.iter_mut().skip(1).filter(|_| is_separate) {
            let listener = TcpListener::bind((address.ip(), 0)).await?;
            *port = listener.local_addr()?.port();
            listeners.push(listener);
        }
        let spawn = |(listener, role)| {
            let arrival = Arrival { is_tls: false, ports: is_separate.then_some((role, ports)) };
            tokio::spawn(connections::accept(emulator.0.clone(), listener, arrival)).abort_handle()
        };
        let tasks = listeners.into_iter().zip(Role::ALL).map(spawn).collect();
        Ok(Self { emulator, address, url: url(address), tasks, thread: None })
    }

    pub(super) fn start(emulator: Emulator) -> io::Result<Self> {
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

impl Drop for Server {
    fn drop(&mut self) {
        self.tasks.iter().for_each(AbortHandle::abort);
        if let Some((stop, thread)) = self.thread.take() {
            drop(stop);
            let _ = thread.join();
        }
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
