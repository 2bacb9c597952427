//! Tells plain HTTP, TLS and `CONNECT` apart on one port.
//!
//! A tunnel ends here. There is no code that opens a connection or looks up a name.

use std::io::{self, Cursor};
use std::sync::OnceLock;

use http::{Method, Request, Response, StatusCode};
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, join, split};
use tokio::time::timeout;
use tokio_rustls::TlsAcceptor;

use super::Connection;
use super::socket::Socket;
use crate::hosts::is_backblaze;
use crate::{Authority, Body, LogEntry};

/// The first byte of a TLS handshake. No HTTP request starts with it.
const HANDSHAKE: u8 = 22;

pub(super) async fn serve(
    connection: &mut Connection,
    socket: &mut Socket,
    authority: &Authority,
) -> io::Result<()> {
    let mut first = [0];
    timeout(connection.shared.settings.idle_timeout, socket.stream.peek(&mut first)).await??;
    if first == [HANDSHAKE] {
        let own_address = socket.stream.local_addr()?.ip().to_canonical();
        return decrypt(connection, socket, authority.acceptor(&own_address.to_string())?).await;
    }

    let tunnel_host = OnceLock::new();
    let service = service_fn(|request| async {
        let Some(host) = host_to_answer_for(&request) else {
            return connection.answer(request).await;
        };
        tunnel_host.get_or_init(|| host.to_ascii_lowercase());
        if let Some(log) = &connection.shared.settings.log {
            log(&LogEntry {
                method: Method::CONNECT,
                call: None,
                status: Some(StatusCode::OK),
                code: None,
            });
        }
        Ok(Response::new(Body::default()))
    });
    let mut http = connection.http().serve_connection(TokioIo::new(socket), service);
    (&mut http).await.map_err(io::Error::other)?;
    let Some(host) = tunnel_host.get() else { return Ok(()) };
    let parts = http.into_parts();
    // A client may send its first bytes of TLS before it has the answer.
    let (early, (reader, writer)) = (Cursor::new(parts.read_buf), split(parts.io.into_inner()));
    decrypt(connection, join(early.chain(reader), writer), authority.acceptor(host)?).await
}

fn host_to_answer_for<B>(request: &Request<B>) -> Option<&str> {
    let is_tunnel = request.method() == Method::CONNECT && request.uri().port_u16() == Some(443);
    request.uri().host().filter(|host| is_tunnel && is_backblaze(host))
}

async fn decrypt(
    connection: &mut Connection,
    stream: impl AsyncRead + AsyncWrite + Unpin,
    acceptor: TlsAcceptor,
) -> io::Result<()> {
    let stream =
        timeout(connection.shared.settings.idle_timeout, acceptor.accept(stream)).await??;
    connection.arrival.is_tls = true;
    connection.converse(stream).await;
    Ok(())
}
