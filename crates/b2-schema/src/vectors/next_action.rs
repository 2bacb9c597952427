//! What a client does after an error.

use b2_protocol::rules::*;
use b2_protocol::{ErrorCode, Operation};
use serde_json::json;

use super::{Vector, Vectors};

const STOP: &str = "stop";
const REAUTHORIZE: &str = "reauthorize";
const BACK_OFF: &str = "back-off";
const NEW_URL: &str = "new-upload-url";

/// A call of each kind. The verdicts below are in this order.
const CALLS: [Operation; 4] = [
    Operation::AuthorizeAccount,
    Operation::ListFileNames,
    Operation::DownloadFileByName,
    Operation::UploadFile,
];

const NEW_TOKEN: [&str; 4] = [STOP, REAUTHORIZE, REAUTHORIZE, NEW_URL];
const AGAIN: [&str; 4] = [BACK_OFF, BACK_OFF, BACK_OFF, NEW_URL];

/// Every known error that is not here means stop.
const REMEDIES: &[(Option<u16>, Option<&str>, [&str; 4])] = &[
    (Some(400), Some("auth_token_limit"), [STOP, STOP, STOP, NEW_URL]),
    (Some(401), Some("bad_auth_token"), NEW_TOKEN),
    (Some(401), Some("expired_auth_token"), NEW_TOKEN),
    (Some(408), Some("request_timeout"), AGAIN),
    (Some(429), Some("too_many_requests"), [BACK_OFF; 4]),
    (Some(500), Some("internal_error"), AGAIN),
    (Some(503), Some("service_unavailable"), AGAIN),
    (Some(503), Some("bad_request"), AGAIN),
    (Some(400), Some("not_yet_invented"), [STOP; 4]),
    (Some(503), Some("not_yet_invented"), AGAIN),
    (Some(404), None, [STOP; 4]),
    (Some(429), None, [BACK_OFF; 4]),
    (Some(502), None, AGAIN),
    (None, None, AGAIN),
];

pub(crate) fn all() -> Vectors {
    let known = ErrorCode::KNOWN.iter().flat_map(|code| {
        code.statuses().iter().map(|&status| (Some(status), Some(code.as_str()), [STOP; 4]))
    });
    let hopeless = known
        .filter(|(status, code, _)| !REMEDIES.iter().any(|it| (it.0, it.1) == (*status, *code)));
    let vectors = REMEDIES.iter().copied().chain(hopeless).flat_map(|(status, code, verdicts)| {
        let about = match (status, code) {
            (Some(status), Some(code)) => format!("{status} {code}"),
            (Some(status), None) => format!("{status} with no error body"),
            (None, _) => "no response".to_owned(),
        };
        CALLS.into_iter().zip(verdicts).map(move |(operation, verdict)| {
            let input = json!({ "operation": operation.name(), "status": status, "code": code });
            Vector::new(&about, input, verdict, ERROR_NEXT_ACTION)
        })
    });
    Vectors {
        description: "What to do when `operation` fails with `status` and `code`: `stop`, `reauthorize`, \
            `back-off` or `new-upload-url`. A null code is a response with no error body, and a null status \
            a lost connection. The four operations stand for the log-in, JSON calls, downloads and uploads. \
            Before a call that may have worked is repeated, see `repeats` in `rules.json`.",
        vectors: vectors.collect(),
    }
}
