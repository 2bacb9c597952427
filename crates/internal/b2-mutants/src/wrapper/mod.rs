//! Stands between the runner and an emulator, and lets a [`Behaviour`] change what passes.

mod account;
mod call;
pub(crate) mod history;
pub(crate) mod json;
mod parameters;
mod reply;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use b2_conformance::{RequestBody, Target};
use b2_emulator::{Builder, Emulator};
use b2_protocol::{Operation, Route};
use bytes::Bytes;
use http::{Request, Response};
use http_body_util::Full;

pub(crate) use self::account::{Account, basic_credentials, sha1};
pub(crate) use self::call::Call;
use self::history::Histories;
pub(crate) use self::reply::Reply;

/// Answers a call, usually by sending it on with a change before or after.
pub(crate) type Behaviour = Arc<dyn Fn(&mut Call) -> Reply + Send + Sync>;

/// The making of one server.
#[derive(Clone)]
pub(crate) struct Design {
    pub(crate) emulator: Builder,
    /// The calls that `behaviour` is given. The others reach the emulator untouched.
    pub(crate) operations: Vec<Operation>,
    pub(crate) behaviour: Behaviour,
}

impl Design {
    /// Parts of B2's size take much of a run's time, so only the calls that handle their bytes get them.
    pub(crate) fn new(operations: Vec<Operation>, behaviour: Behaviour) -> Self {
        use Operation::{CopyPart, FinishLargeFile, UploadPart};
        let handles_parts = |it: &Operation| {
            it.is_download() || matches!(it, UploadPart | CopyPart | FinishLargeFile)
        };
        let emulator = match operations.iter().any(handles_parts) {
            true => Emulator::builder(),
            false => Emulator::builder().minimum_part_size(10_000),
        };
        Self { emulator, operations, behaviour }
    }

    /// Also records each change that a client makes, so that the behaviour has [`Call::history`].
    pub(crate) fn remembering(self) -> Self {
        let Self { emulator, operations: own, behaviour } = self;
        let operations = [&own[..], &Histories::OPERATIONS].concat();
        let behaviour = Arc::new(move |call: &mut Call| {
            let (operation, request) = (call.operation, call.parameters.clone());
            let reply = if own.contains(&operation) { behaviour(call) } else { call.send() };
            if reply.is_ok() && Histories::OPERATIONS.contains(&operation) {
                call.account.histories.record(operation, request, &reply.json);
            }
            reply
        });
        Self { emulator, operations, behaviour }
    }
}

/// A server with an account of its own.
pub(crate) struct Server {
    design: Design,
    account: Arc<Account>,
    panicked: AtomicBool,
}

impl Server {
    pub(crate) fn new(design: &Design) -> Arc<Self> {
        let account = Arc::new(Account::new(design.emulator.clone().build()));
        Arc::new(Self { design: design.clone(), account, panicked: AtomicBool::new(false) })
    }

    pub(crate) fn target(self: &Arc<Self>) -> Target {
        let server = self.clone();
        Target::service(move |request| server.clone().answer(request))
            .key(Builder::DEFAULT_KEY_ID, Builder::DEFAULT_KEY)
    }

    /// Whether the behaviour has crashed, which is not the fault that it was meant to have.
    pub(crate) fn has_panicked(&self) -> bool {
        self.panicked.load(Ordering::Relaxed)
    }

    async fn answer(
        self: Arc<Self>,
        request: Request<RequestBody>,
    ) -> Result<Response<Full<Bytes>>, String> {
        let route = Route::of_path(request.uri().path());
        let is_changed = |route: &Route| self.design.operations.contains(&route.operation);
        let Some(route) = route.filter(|it| is_changed(it) || Account::watches(it.operation))
        else {
            return Ok(self.account.handle(request).await.map(Full::new));
        };
        let behaviour = is_changed(&route).then(|| self.design.behaviour.clone());
        let account = self.account.clone();

        // On a thread of its own, a behaviour can be a plain function that waits for the emulator.
        let answering = tokio::task::spawn_blocking(move || {
            let mut call = Call::new(account, route, request);
            let reply = match behaviour {
                Some(behaviour) => behaviour(&mut call),
                None => call.send(),
            };
            reply.into_response().map(Full::new)
        });
        answering.await.map_err(|error| {
            self.panicked.fetch_or(error.is_panic(), Ordering::Relaxed);
            error.to_string()
        })
    }
}
