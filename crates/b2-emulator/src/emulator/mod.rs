//! The handle that users hold, with the builder that makes it and the server that it starts.

mod builder;
mod server;
mod service;

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::{Duration, SystemTime};
use std::{fmt, io};

use b2_protocol::Operation;
use b2_protocol::types::Sha1;
use http::{Request, Response};
use tokio::net::{TcpListener, ToSocketAddrs};

pub use self::builder::Builder;
pub use self::server::Server;
use crate::clock::pause;
use crate::dispatch::{self, Cut};
use crate::hosts::Arrival;
use crate::receive::BoxError;
use crate::state::Shared;
use crate::{Body, Dropped, Fault, QueuedFault};

/// One B2 account in memory. Clones are cheap, and share it.
#[derive(Clone)]
pub struct Emulator(Arc<Shared>);

impl Emulator {
    /// An emulator with the default settings.
    pub fn new() -> Self {
        Self::builder().build()
    }

    /// Settings from which to build an emulator.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Answers one request, with no socket. Its URL needs only a path and a query.
    ///
    /// # Errors
    ///
    /// Only if a queued [`Fault`] drops the connection. A refusal is a response like any other.
    pub async fn handle(
        &self,
        request: Request<impl http_body::Body<Error: Into<BoxError>>>,
    ) -> Result<Response<Body>, Dropped> {
        let outcome = dispatch::handle(&self.0, Arrival::default(), request).await;
        if let Err(Cut::CloseAfter(wait)) = outcome {
            pause(wait).await;
        }
        outcome.map_err(|_| Dropped)
    }

    /// Serves on `address`, in tasks of the current Tokio runtime. Port 0 picks a free one.
    ///
    /// # Errors
    ///
    /// If the address cannot be bound.
    pub async fn listen(&self, address: impl ToSocketAddrs) -> io::Result<Server> {
        Server::accept(self.clone(), TcpListener::bind(address).await?).await
    }

    /// Serves on a free loopback port, from a thread of its own. It needs no runtime, so it suits
    /// both plain and async tests.
    ///
    /// # Errors
    ///
    /// If the system has no port or thread to give.
    pub fn start(&self) -> io::Result<Server> {
        Server::start(self.clone())
    }

    /// The id of the master key.
    pub fn key_id(&self) -> &str {
        self.0.settings.key_id.as_str()
    }

    /// The secret of the master key.
    pub fn key(&self) -> &str {
        self.0.settings.key.expose()
    }

    /// The time by the emulator's clock.
    pub fn now(&self) -> SystemTime {
        SystemTime::UNIX_EPOCH + Duration::from_millis(self.0.state().clock.now())
    }

    /// Moves the clock ahead. Tokens, keys and retentions expire, and the lifecycle rules do at once
    /// all that has become due.
    pub fn advance_clock(&self, by: Duration) {
        self.0.state().advance_clock(by);
    }

    /// Makes one later call of `operation` fail. Its faults strike in the order of queueing.
    pub fn queue_fault(&self, operation: Operation, fault: Fault) {
        self.queue(QueuedFault::new(fault).with_operation(operation));
    }

    /// Queues a fault with its limits. A call meets one fault at most: the first that is due, but
    /// one that changes a response only if no other is.
    pub fn queue(&self, fault: QueuedFault) {
        self.0.state().faults().add(fault);
    }

    /// The faults that have yet to strike, with what is left of their counts.
    pub fn queued_faults(&self) -> Vec<QueuedFault> {
        self.0.state().faults().pending()
    }

    /// How many calls the queued faults have yet to strike.
    pub fn pending_faults(&self) -> usize {
        self.queued_faults().iter().fold(0, |sum, fault| sum.saturating_add(fault.count as usize))
    }

    /// Drops the faults that have yet to strike.
    pub fn clear_faults(&self) {
        self.0.state().faults().clear();
    }

    /// The [latest calls](Builder::journal_calls) as HAR, without secrets or file contents.
    pub fn journal(&self) -> String {
        self.0.state().journal_to_write()()
    }

    /// `text` without the keys and tokens that the journal would hide.
    #[doc(hidden)]
    pub fn without_secrets(&self, text: &str) -> String {
        crate::journal::without_secrets(text, &self.0.settings.key)
    }

    /// The SHA-1 of each file that a download by name would find, by `BUCKET/NAME`.
    #[doc(hidden)]
    pub fn visible_files(&self) -> BTreeMap<String, Sha1> {
        let (state, mut files) = (self.0.state(), Vec::new());
        for bucket in state.account().buckets.iter() {
            let visible = bucket.files.visible_from("");
            files.extend(visible.map(|it| (format!("{}/{}", bucket.name, it.name), it.clone())));
        }
        files.into_iter().map(|(name, version)| (name, version.payload.real_sha1())).collect()
    }

    /// Goes back to the state in which it was built: its buckets and files, with their ids, and its
    /// clock. No token, fault or entry of the journal is left, though with a
    /// [seed](Builder::seed) the same tokens are issued again. A call that is under way changes nothing.
    pub fn reset(&self) {
        self.0.reset();
    }

    /// The most bytes of files and parts that it holds.
    pub fn storage_cap(&self) -> u64 {
        self.0.settings.storage_cap
    }

    /// The bytes of files and parts that count against the storage cap.
    pub fn stored_bytes(&self) -> u64 {
        self.0.state().meter.used()
    }
}

impl Default for Emulator {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Emulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Emulator").field(&self.0.settings).finish()
    }
}
