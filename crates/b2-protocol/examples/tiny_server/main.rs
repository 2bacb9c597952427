//! A server of ten operations, which passes the conformance kit on them. It keeps what listings show
//! of a file, and not its content. `docs/rust.md` shows how to run it.
//!
//! This file has all that there is of I/O.

mod service;
mod store;

use std::sync::{Arc, Mutex, PoisonError};
use std::time::SystemTime;
use std::{env, io};

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;

use service::Service;

const MOST_BODY_BYTES: usize = 200 << 20;

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    let Some(address) = env::args().nth(1) else { anyhow::bail!("usage: tiny_server ADDRESS") };
    let listener = TcpListener::bind(address).await?;
    println!("listening on http://{}", listener.local_addr()?);
    Ok(serve(listener).await?)
}

pub(crate) async fn serve(listener: TcpListener) -> io::Result<()> {
    let service = Arc::new(Mutex::new(Service::new(format!("http://{}", listener.local_addr()?))));
    loop {
        let (stream, _) = listener.accept().await?;
        let service = service.clone();
        let service = service_fn(move |request| answer(service.clone(), request));
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}

async fn answer(
    service: Arc<Mutex<Service>>,
    request: http::Request<Incoming>,
) -> Result<http::Response<Full<Bytes>>, Box<dyn std::error::Error + Send + Sync>> {
    let (head, body) = request.into_parts();
    let body = Limited::new(body, MOST_BODY_BYTES).collect().await?.to_bytes();
    let mut service = service.lock().unwrap_or_else(PoisonError::into_inner);
    let response = service.answer(&http::Request::from_parts(head, body), SystemTime::now().into());
    Ok(response.unwrap_or_else(|error| error.to_http()).map(Full::from))
}
