//! Accepts connections, and speaks HTTP/1.1 on them: plain, over TLS, or through a tunnel to itself.

mod arriving;
mod socket;
#[cfg(feature = "tls")]
mod tls;

use std::io::{self, Write};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use http::{Request, Response};
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;

use self::arriving::Arriving;
use self::socket::Socket;
use crate::dispatch::{self, Cut};
use crate::hosts::Arrival;
use crate::state::Shared;
use crate::{Body, Dropped};

/// How long to wait when a connection cannot be accepted, as when file descriptors run out.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

/// How often to say so while it lasts.
const WARNING_PAUSE: Duration = Duration::from_secs(10);

pub(crate) async fn accept(shared: Arc<Shared>, listener: TcpListener, arrival: Arrival) {
    // The set ends its connections when this task is aborted.
    let (mut connections, mut warned) = (JoinSet::new(), None::<Instant>);
    loop {
        let accepted = listener.accept().await;
        while connections.try_join_next().is_some() {}
        match accepted {
            Ok((stream, _)) => {
                let connection =
                    Connection { shared: shared.clone(), arrival, cut: OnceLock::new() };
                connections.spawn(connection.serve(stream));
            }
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => {}
            Err(error) => {
                if warned.is_none_or(|time| time.elapsed() >= WARNING_PAUSE) {
                    let open = connections.len();
                    let _ = writeln!(
                        io::stderr(),
                        "warning: b2-emulator has {open} connections, and cannot accept more: {error}"
                    );
                    warned = Some(Instant::now());
                }
                tokio::time::sleep(ACCEPT_PAUSE).await;
            }
        }
    }
}

struct Connection {
    shared: Arc<Shared>,
    arrival: Arrival,
    /// Set if a fault ends it.
    cut: OnceLock<Cut>,
}

impl Connection {
    async fn serve(mut self, stream: TcpStream) {
        let mut socket = Socket::new(stream, self.shared.settings.idle_timeout);
        self.speak(&mut socket).await;
        match self.cut.get() {
            Some(Cut::Reset) => socket.reset(),
            Some(Cut::CloseAfter(wait)) => socket.close_after(*wait).await,
            None => {}
        }
    }

    async fn speak(&mut self, socket: &mut Socket) {
        #[cfg(feature = "tls")]
        if let Some(authority) = self.shared.settings.authority.clone() {
            return drop(tls::serve(self, socket, &authority).await);
        }
        self.converse(socket).await;
    }

    async fn converse(&self, stream: impl AsyncRead + AsyncWrite + Unpin) {
        let service = service_fn(|request| self.answer(request));
        // An error means that the client left, spoke no HTTP, or was dropped on purpose.
        let _ = self.http().serve_connection(TokioIo::new(stream), service).await;
    }

    fn http(&self) -> http1::Builder {
        let mut http = http1::Builder::new();
        http.half_close(true)
            .timer(TokioTimer::new())
            .header_read_timeout(self.shared.settings.idle_timeout);
        http
    }

    async fn answer(&self, request: Request<Incoming>) -> Result<Response<Body>, Dropped> {
        dispatch::handle(&self.shared, self.arrival, Arriving::wrap(request)).await.map_err(|cut| {
            self.cut.get_or_init(|| cut);
            Dropped
        })
    }
}
