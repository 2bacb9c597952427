//! The routes by which a test in any language steers the emulator.

use std::time::Duration;

use b2_protocol::operations::authorize_account;
use b2_protocol::{ApiError, ErrorCode};
use http::header::{CACHE_CONTROL, CONTENT_TYPE, WWW_AUTHENTICATE};
use http::{HeaderValue, Method, Response, StatusCode};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::exchange::Head;
use crate::faults::json::Entry;
use crate::receive::{self, BoxError, bad_request};
use crate::state::{Shared, State};
use crate::{Body, Outcome};

pub(crate) const PREFIX: &str = "/_emulator/";

static ROUTES: [(&str, &[Method]); 5] = [
    ("health", &[Method::GET, Method::HEAD]),
    ("reset", &[Method::POST]),
    ("clock", &[Method::POST]),
    ("faults", &[Method::GET, Method::POST, Method::DELETE]),
    ("journal", &[Method::GET]),
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Leap {
    advance_millis: u64,
}

pub(crate) async fn handle(
    shared: &Shared,
    head: &Head,
    body: impl http_body::Body<Error: Into<BoxError>>,
) -> Response<Body> {
    let outcome = match admit(&shared.state(), head) {
        Ok("journal") => off_this_thread(shared.state().journal_to_write()).await,
        Ok(name) => {
            receive::json(body).await.and_then(|json| serve(shared, name, head.method(), &json))
        }
        Err(error) => Err(error),
    };
    let mut response =
        outcome.map_or_else(|error| error.to_http(), |json| Response::new(json.into_bytes()));
    if response.status() == StatusCode::UNAUTHORIZED {
        response
            .headers_mut()
            .insert(WWW_AUTHENTICATE, HeaderValue::from_static("Basic realm=\"b2-emulator\""));
    }
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static("application/json"));
    response.headers_mut().insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    response.map(Body::from)
}

/// Other connections share this thread.
async fn off_this_thread(work: impl FnOnce() -> String + Send + 'static) -> Outcome<String> {
    let Ok(runtime) = tokio::runtime::Handle::try_current() else { return Ok(work()) };
    let stopped = |_| ApiError::new(ErrorCode::InternalError, "the emulator is stopping");
    runtime.spawn_blocking(work).await.map_err(stopped)
}

/// Gives the name of the route.
fn admit(state: &State, head: &Head) -> Outcome<&'static str> {
    let asked = head.uri().path().strip_prefix(PREFIX).unwrap_or_default();
    if asked != "health" && !has_master_key(state, head) {
        return Err(ApiError::new(
            ErrorCode::Unauthorized,
            "this route takes the master key as Basic credentials",
        ));
    }
    let Some((name, methods)) = ROUTES.iter().find(|(name, _)| *name == asked) else {
        let names = ROUTES.map(|(name, _)| name).join(", ");
        return Err(ApiError::new(
            ErrorCode::NotFound,
            format!("the routes under {PREFIX} are {names}"),
        ));
    };
    if !methods.contains(head.method()) {
        let message = format!("{PREFIX}{name} does not take {}", head.method());
        return Err(
            ApiError::new(ErrorCode::MethodNotAllowed, message).with_allowed_methods(methods)
        );
    }
    Ok(name)
}

fn has_master_key(state: &State, head: &Head) -> bool {
    authorize_account::Request::from_http(head).is_ok_and(|given| {
        let account = state.account();
        let key =
            account.keys.log_in(&given.application_key_id, &given.application_key, account.now);
        key.is_ok_and(|key| key.number == 0)
    })
}

fn serve(shared: &Shared, name: &str, method: &Method, body: &[u8]) -> Outcome<String> {
    let state = shared.state();
    let answer = match name {
        "reset" => {
            if !body.trim_ascii().is_empty() && read::<Value>(body)? != json!({}) {
                return Err(bad_request("a reset has no settings"));
            }
            shared.reset();
            json!({})
        }
        "clock" => {
            state.advance_clock(Duration::from_millis(read::<Leap>(body)?.advance_millis));
            json!({"nowMillis": state.clock.now()})
        }
        "faults" => {
            let mut faults = state.faults();
            match *method {
                Method::POST => faults.add(read::<Entry>(body)?.try_into().map_err(bad_request)?),
                Method::DELETE => faults.clear(),
                _ => {}
            }
            json!({"faults": Vec::from_iter(faults.pending().into_iter().map(Entry::from))})
        }
        _ => json!({}),
    };
    Ok(format!("{answer}\n"))
}

fn read<T: DeserializeOwned>(body: &[u8]) -> Outcome<T> {
    let json: Value = serde_json::from_slice(body)
        .map_err(|it| bad_request(format!("the body is not JSON: {it}")))?;
    // serde would also take a list for a struct.
    if !json.is_object() {
        return Err(bad_request("the body is not a JSON object"));
    }
    serde_path_to_error::deserialize(json).map_err(|error| bad_request(error.to_string()))
}
