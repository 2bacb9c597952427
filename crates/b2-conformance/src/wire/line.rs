//! Sends the requests of one case, within limits.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use b2_protocol::Operation;
use http::header::{DATE, TRANSFER_ENCODING};
use tokio::sync::OwnedSemaphorePermit;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep, timeout};

use super::body::Valve;
use super::transport::Connection;
use super::{Exchange, Fault, Purpose, Request, RequestBody, Response, Trouble, Wire};

/// Room for a listing of 10,000 entries.
const LONGEST_BODY: usize = 16_000_000;
const MOST_OBJECTS: usize = 100_000;
const MOST_VALUES: usize = 400_000;
/// Time for a server to act on the first half of a body.
const SETTLE: Duration = Duration::from_millis(250);
/// No server closes a socket that has been idle for less.
const IDLE: Duration = Duration::from_millis(100);

/// One case's way to the server.
pub(crate) struct Line {
    pub(super) wire: Arc<Wire>,
    /// What the next requests are for.
    pub(crate) purpose: Purpose,
    /// Whether a request may have taken effect without our hearing of it.
    pub(crate) is_unsure: bool,
    /// The end of a quiet time that this line has asked of the others.
    pub(super) ignores_quiet_until: Option<Instant>,
    connection: Connection,
    /// A download may be as long as whatever the case has stored, or copied together from that.
    uploaded: usize,
    turn: Option<OwnedSemaphorePermit>,
}

/// A request on its way. Dropping it breaks the connection.
struct Flight {
    operation: Operation,
    request: Request,
    task: JoinSet<Result<Response, Fault>>,
    sent: Instant,
}

/// A request of whose body only half has been sent.
pub(crate) struct Halfway(Flight, Valve);

impl Line {
    pub(crate) fn to(wire: &Arc<Wire>, purpose: Purpose) -> Self {
        let connection = wire.transport.connect();
        Self {
            wire: wire.clone(),
            purpose,
            is_unsure: false,
            ignores_quiet_until: None,
            connection,
            uploaded: 0,
            turn: None,
        }
    }

    /// Waits until fewer lines are talking than the run allows.
    pub(crate) async fn take_turn(&mut self) {
        self.turn = self.wire.turns.clone().acquire_owned().await.ok();
    }

    /// Lets another line talk meanwhile.
    pub(crate) async fn wait(&mut self, duration: Duration) {
        let had_turn = self.turn.take().is_some();
        self.wire.rest(duration, self.purpose).await;
        if had_turn {
            self.take_turn().await;
        }
        if duration > IDLE {
            self.renew();
        }
    }

    /// Leaves the open sockets, which the server may be about to close.
    fn renew(&mut self) {
        self.connection = self.wire.transport.connect();
    }

    pub(crate) async fn send(&mut self, operation: Operation, request: Request) -> Exchange {
        let body = RequestBody::whole(request.body().clone(), is_sized(&request));
        let flight = self.launch(operation, request, body).await;
        self.finish(flight).await
    }

    /// Sends half of the body, and returns once the server has had time to see it.
    pub(crate) async fn send_half(&mut self, operation: Operation, request: Request) -> Halfway {
        let (body, mut valve) = RequestBody::halved(request.body().clone(), is_sized(&request));
        let flight = self.launch(operation, request, body).await;
        let _ = timeout(self.wire.timeout, valve.reached()).await;
        sleep(SETTLE).await;
        self.renew();
        Halfway(flight, valve)
    }

    pub(crate) async fn send_rest(&mut self, Halfway(flight, valve): Halfway) -> Exchange {
        valve.open();
        self.finish(flight).await
    }

    /// Breaks the connection, and returns once the server has had time to notice.
    pub(crate) async fn cut_off(&self, Halfway(flight, valve): Halfway) {
        drop(valve);
        sleep(SETTLE).await;
        let Flight { operation, request, sent, .. } = flight;
        let response = Err(Fault::Broken("the case cut the request off halfway".to_owned()));
        let exchange = Exchange { operation, request, response, json: None, pages: 1 };
        self.wire.recording.add(&exchange, sent.elapsed(), &self.wire.secrets());
    }

    async fn launch(
        &mut self,
        operation: Operation,
        request: Request,
        body: RequestBody,
    ) -> Flight {
        let (given_up, quiet_until) = {
            let mut health = self.wire.health();
            let given_up = health.kind(operation, &request, self.purpose).given_up.clone();
            let frozen = (health.timeouts >= self.wire.frozen_after).then_some(Fault::Frozen);
            (frozen.or(given_up.map(Fault::GivenUp)), health.quiet_until)
        };
        let mut task = JoinSet::new();
        if let Some(fault) = given_up {
            task.spawn(async { Err(fault) });
            return Flight { operation, request, task, sent: Instant::now() };
        }
        let quiet_until = quiet_until.filter(|_| quiet_until != self.ignores_quiet_until);
        if let Some(until) = quiet_until.filter(|until| *until > Instant::now()) {
            self.wire.rest(until - Instant::now(), self.purpose).await;
            self.renew();
        }
        self.uploaded += request.body().len();
        let limit = LONGEST_BODY + if operation.is_download() { 3 * self.uploaded } else { 0 };
        let (connection, outgoing) = (self.connection.clone(), request.clone().map(|_| body));
        let sent = Instant::now();
        self.wire.sent.fetch_add(1, Ordering::Relaxed);
        task.spawn(async move { connection(outgoing, limit).await });
        Flight { operation, request, task, sent }
    }

    async fn finish(&mut self, flight: Flight) -> Exchange {
        let Flight { operation, request, mut task, sent } = flight;
        let response = match timeout(self.wire.timeout, task.join_next()).await {
            Ok(Some(Ok(response))) => response,
            Ok(_) => Err(Fault::Broken("the server panicked".to_owned())),
            Err(_) => Err(Fault::TimedOut(self.wire.timeout)),
        };
        let (response, json) = match response {
            Ok(response) if !is_bloated(response.body()) => {
                let json = serde_json::from_slice(response.body()).ok();
                (Ok(response), json)
            }
            Ok(response) if operation.is_download() && response.status().is_success() => {
                (Ok(response), None)
            }
            Ok(_) => (Err(Fault::Bloated), None),
            Err(fault) => (Err(fault), None),
        };
        let exchange = Exchange { operation, request, response, json, pages: 1 };
        self.wire.secrets().learn(&exchange);
        self.wire.recording.add(&exchange, sent.elapsed(), &self.wire.secrets());

        self.note(&exchange, sent);
        if !exchange.succeeded() {
            self.renew();
        }
        exchange
    }

    fn note(&mut self, exchange: &Exchange, sent: Instant) {
        let trouble = Trouble::of(exchange);
        self.is_unsure |=
            trouble.is_some_and(Trouble::may_have_taken_effect) || exchange.was_resent();
        let mut health = self.wire.health();
        match &exchange.response {
            Ok(response) => {
                health.timeouts = 0;
                match trouble {
                    None | Some(Trouble::Cap) => health.answered(exchange, self.purpose),
                    // The server is up, although this kind of call is not known to work.
                    Some(Trouble::Token | Trouble::Limited) => health.note_sign_of_life(),
                    Some(_) => {}
                }
                // Transfers go to other hosts, and a download may come from a cache.
                let is_api = !exchange.operation.is_download() && !exchange.operation.is_upload();
                let date = response.headers().get(DATE).and_then(|date| date.to_str().ok());
                if let Some(Ok(date)) = date.filter(|_| is_api).map(httpdate::parse_http_date) {
                    self.wire.clock.learn(date, sent);
                }
            }
            Err(fault @ (Fault::TimedOut(_) | Fault::Endless(_) | Fault::Bloated)) => {
                health.timeouts =
                    if let Fault::TimedOut(_) = fault { health.timeouts + 1 } else { 0 };
                health.stalled(exchange, self.purpose);
            }
            Err(_) => {}
        }
    }
}

fn is_sized(request: &Request) -> bool {
    !request.headers().contains_key(TRANSFER_ENCODING)
}

/// Whether the body would take many times its length in memory to read and to validate.
fn is_bloated(body: &[u8]) -> bool {
    let exceeds =
        |mark, most| body.len() > most && body.iter().filter(|byte| **byte == mark).count() > most;
    matches!(body.trim_ascii_start(), [b'{' | b'[', ..])
        && (exceeds(b'{', MOST_OBJECTS)
            || exceeds(b'[', MOST_OBJECTS)
            || exceeds(b',', MOST_VALUES))
}
