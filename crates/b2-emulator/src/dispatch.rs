//! Takes a request through routing and faults to whatever answers it, and notes what came of it.

use std::time::{Duration, SystemTime};

use b2_protocol::{ApiError, ErrorCode, Route, route};
use http::header::{CONTENT_LENGTH, ORIGIN};
use http::{Method, Request, Response};

use crate::clock::pause;
use crate::exchange::{Exchange, Head};
use crate::faults::{self, bare_response, spoil};
use crate::hosts::Arrival;
use crate::ids::Stamp;
use crate::receive::{self, BoxError};
use crate::state::{Shared, State};
use crate::{Body, Fault, LogEntry, Outcome, control, cors, journal, serve};

/// How a connection ends in place of a response. The caller sees to it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cut {
    CloseAfter(Duration),
    Reset,
}

const CLOSE: Cut = Cut::CloseAfter(Duration::ZERO);

/// What a call leaves for the journal.
struct Trace {
    /// With its JSON, once that has been read.
    request: Request<Vec<u8>>,
    fault: Option<Fault>,
}

pub(crate) async fn handle(
    shared: &Shared,
    arrival: Arrival,
    request: Request<impl http_body::Body<Error: Into<BoxError>>>,
) -> Result<Response<Body>, Cut> {
    let (head, body) = request.into_parts();
    let head = Request::from_parts(head, []);
    if head.uri().path().starts_with(control::PREFIX) {
        return Ok(for_method(&head, control::handle(shared, &head, body).await));
    }
    let (state, started) = (shared.state(), SystemTime::now());
    let mut trace = Trace { request: head.clone().map(|[]| Vec::new()), fault: None };
    let route = match *head.method() {
        Method::CONNECT => Err(no_tunnel()),
        _ => route(&head),
    };
    let outcome = match &route {
        Ok(route) => {
            run(Exchange { state: &state, head: &head, route: *route, arrival }, body, &mut trace)
                .await
        }
        Err(error) => Ok(Err(error.clone())),
    };
    conclude(&state, &head, route.ok(), (arrival, started, trace), outcome)
}

fn no_tunnel() -> ApiError {
    let message = "the emulator forwards nothing. With TLS on (--ca-file), it answers for port 443 of Backblaze's hosts";
    ApiError::new(ErrorCode::AccessDenied, message)
}

/// Gives the call's fault its turn, before and after the call is served.
async fn run(
    exchange: Exchange<'_>,
    body: impl http_body::Body<Error: Into<BoxError>>,
    trace: &mut Trace,
) -> Result<Outcome<Response<Body>>, Cut> {
    let Exchange { state, head, route, arrival } = exchange;
    let operation = route.operation;
    if let Err(error) = arrival.check_host(operation, head) {
        return Ok(Err(error));
    }
    if head.method() == Method::OPTIONS {
        return Ok(cors::preflight(&state.account(), operation, head));
    }
    let call = (operation, head.method());
    trace.fault = state.faults().strike(call, |fault| prepare(exchange, fault)).map(|(it, ())| it);
    match trace.fault {
        Some(Fault::Reset) => return Err(Cut::Reset),
        Some(Fault::ResetMidway) => {
            receive::skip(body, receive::stated_length(head.headers()).unwrap_or_default() / 2)
                .await;
            return Err(Cut::Reset);
        }
        Some(Fault::Delay(time)) => pause(time).await,
        _ => {}
    }
    // An upload's content is read only once its headers have passed.
    let content = match operation.is_upload() {
        true => Ok(Some(body)),
        false => {
            receive::json(body).await.map(|json| *trace.request.body_mut() = json).map(|()| None)
        }
    };
    match &trace.fault {
        Some(Fault::Disconnect) => return Err(CLOSE),
        Some(Fault::Stall(time)) => return Err(Cut::CloseAfter(*time)),
        Some(Fault::Error(error)) => return Ok(Err(error.clone())),
        Some(Fault::Status(status)) => return Ok(Ok(bare_response(*status, false))),
        Some(Fault::Html(status)) => return Ok(Ok(bare_response(*status, true))),
        _ => {}
    }
    let asked_for =
        trace.fault.is_none().then(|| state.faults().test_mode_error(operation, head.headers()));
    let outcome = match asked_for.flatten().map_or(content, Err) {
        Ok(Some(content)) => serve::upload(exchange, content).await,
        Ok(None) => serve::call(exchange, &trace.request).await,
        Err(error) => Err(error),
    };
    match &trace.fault {
        Some(Fault::LoseResponse) => Err(CLOSE),
        Some(Fault::LateError(error)) => Ok(Err(error.clone())),
        Some(_) => Ok(outcome),
        None => Ok(strike_response(exchange, outcome, trace)),
    }
}

/// `Some` if the fault strikes before the call is served. A fault of a token needs a token of ours.
fn prepare(exchange: Exchange<'_>, fault: &Fault) -> Option<()> {
    if !matches!(fault, Fault::ExpireToken | Fault::RefuseUploadUrl) {
        return (!fault.changes_response()).then_some(());
    }
    let (token, mut account) = (exchange.token()?, exchange.state.account());
    let grant = account.tokens.read(token.expose())?;
    match fault {
        Fault::ExpireToken => account.tokens.expire(grant),
        _ => account.tokens.refuse(grant),
    }
}

fn strike_response(
    exchange: Exchange<'_>,
    outcome: Outcome<Response<Body>>,
    trace: &mut Trace,
) -> Outcome<Response<Body>> {
    let (route, mut faults) = (exchange.route, exchange.state.faults());
    let first_name = |bucket: &str, from: &str| {
        let account = exchange.state.account();
        let files = &account.buckets.get(&bucket.into()).ok()?.files;
        Some(files.versions_from(from.into(), Stamp::LAST).next()?.name.to_string())
    };
    let work =
        |fault: &Fault| spoil(fault, route, &trace.request, outcome.as_ref().ok()?, first_name);
    let call = (route.operation, exchange.head.method());
    let Some((fault, spoiled)) = faults.strike(call, work) else {
        faults.let_pass(call);
        return outcome;
    };
    trace.fault = Some(fault);
    Ok(spoiled)
}

/// Completes the response, and tells the journal and the log.
fn conclude(
    state: &State,
    head: &Head,
    route: Option<Route>,
    (arrival, started, trace): (Arrival, SystemTime, Trace),
    outcome: Result<Outcome<Response<Body>>, Cut>,
) -> Result<Response<Body>, Cut> {
    let code = outcome.as_ref().ok().and_then(|outcome| outcome.as_ref().err()?.code().cloned());
    let response = outcome.map(|outcome| {
        let mut response = outcome.unwrap_or_else(|error| error.to_http().map(Body::from));
        if let Some(route) = route
            && head.method() != Method::OPTIONS
            && head.headers().contains_key(ORIGIN)
            && let Some(headers) = cors::response_headers(&state.account(), route.operation, head)
        {
            response.headers_mut().extend(headers);
        }
        for_method(head, response)
    });
    if state.settings.journal_calls > 0 {
        let operation = route.or_else(|| Route::of_path(head.uri().path())).map(|it| it.operation);
        let names = (operation, trace.fault.as_ref().map(faults::json::kind));
        let call = journal::Call::new(
            names,
            started,
            arrival.origin(head),
            trace.request,
            response.as_ref().ok(),
        );
        state.journal().add(call);
    }
    if let Some(log) = &state.settings.log {
        let call = route.map(|route| (route.operation, route.version));
        let status = response.as_ref().ok().map(Response::status);
        log(&LogEntry { method: head.method().clone(), call, status, code });
    }
    response
}

/// The answer to a HEAD has the length of its body, and not the body.
fn for_method(head: &Head, mut response: Response<Body>) -> Response<Body> {
    if head.method() == Method::HEAD {
        let length = std::mem::take(response.body_mut()).len();
        response.headers_mut().insert(CONTENT_LENGTH, length.into());
    }
    response
}
