// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/errors.yaml`.

use super::evidence::{
    DOCUMENTED_API_INTRODUCTION, DOCUMENTED_CHECKLIST, OBSERVED_FOG_FOG_BACKBLAZE_31,
    OBSERVED_KURIN_BLAZER_34, OBSERVED_RCLONE_RCLONE_3990, OBSERVED_RESTIC_RESTIC_3544,
    OBSERVED_TRAFFIC_2022, SDK_GO_SDK, SDK_JAVA_SDK, SDK_PYTHON_SDK,
};
use crate::Rule;
use crate::rule::Answer;

/// `error.body`, a must: An error's body is a JSON object with a numeric `status`, a `code`
/// and a `message`. Errors to HEAD have no body. A proxy may answer 408, 429 or 5xx with
/// anything, and other errors with an HTML page.
pub static ERROR_BODY: &Rule = &Rule::must("error.body")
    .says("An error's body is a JSON object with a numeric `status`, a `code` and a `message`. Errors to HEAD have no body. A proxy may answer 408, 429 or 5xx with anything, and other errors with an HTML page.")
    .cites(&[
        OBSERVED_TRAFFIC_2022,
        OBSERVED_FOG_FOG_BACKBLAZE_31,
        OBSERVED_KURIN_BLAZER_34,
        DOCUMENTED_API_INTRODUCTION,
    ]);

/// `error.html`, a should: A 4xx other than 408 and 429 is not an HTML page. The proxy in
/// front of B2 can send one, but it gives a client no code.
pub static ERROR_HTML: &Rule = &Rule::should("error.html")
    .says("A 4xx other than 408 and 429 is not an HTML page. The proxy in front of B2 can send one, but it gives a client no code.")
    .cites(&[OBSERVED_FOG_FOG_BACKBLAZE_31, DOCUMENTED_API_INTRODUCTION]);

/// `error.status`, a must: The `status` in an error's body is the status of the HTTP
/// response.
pub static ERROR_STATUS: &Rule = &Rule::must("error.status")
    .says("The `status` in an error's body is the status of the HTTP response.")
    .cites(&[OBSERVED_TRAFFIC_2022, DOCUMENTED_API_INTRODUCTION]);

/// `error.code-status`, a should: A known error code comes with a status that B2 is known to
/// give it.
pub static ERROR_CODE_STATUS: &Rule = &Rule::should("error.code-status")
    .says("A known error code comes with a status that B2 is known to give it.")
    .cites(&[DOCUMENTED_API_INTRODUCTION]);

/// `error.retry-after`, a should: `Retry-After` is a whole number of seconds. A 429 or 503
/// may come without it.
pub static ERROR_RETRY_AFTER: &Rule = &Rule::should("error.retry-after")
    .says("`Retry-After` is a whole number of seconds. A 429 or 503 may come without it.")
    .cites(&[OBSERVED_RCLONE_RCLONE_3990, SDK_GO_SDK, SDK_PYTHON_SDK])
    .untested_because("A test cannot make a server busy without abusing it.");

/// `error.next-action`, a should: A call is worth a repeat after a 408, a 429, a 5xx or a
/// lost connection, and after an error whose code has a remedy. No other error is. The
/// `client` rules say what a client has to do first.
pub static ERROR_NEXT_ACTION: &Rule = &Rule::should("error.next-action")
    .says("A call is worth a repeat after a 408, a 429, a 5xx or a lost connection, and after an error whose code has a remedy. No other error is. The `client` rules say what a client has to do first.")
    .cites(&[
        DOCUMENTED_CHECKLIST,
        DOCUMENTED_API_INTRODUCTION,
        SDK_JAVA_SDK,
        SDK_GO_SDK,
    ])
    .untested_because("It is advice to clients.");

/// `error.repeat`, a should: A call that got no answer, or a 5xx, may have taken effect. So
/// a client looks before it repeats one that would make a second of something, unless that
/// is an upload.
pub static ERROR_REPEAT: &Rule = &Rule::should("error.repeat")
    .says("A call that got no answer, or a 5xx, may have taken effect. So a client looks before it repeats one that would make a second of something, unless that is an upload.")
    .cites(&[OBSERVED_RESTIC_RESTIC_3544, DOCUMENTED_CHECKLIST])
    .untested_because("It is advice to clients.");

/// `error.cap`, a must: A call beyond one of the account's caps is refused.
pub static ERROR_CAP: &Rule = &Rule::must("error.cap")
    .says("A call beyond one of the account's caps is refused.")
    .cites(&[DOCUMENTED_API_INTRODUCTION])
    .refused_with(&[
        Answer::Error(403, "cap_exceeded"),
        Answer::Error(403, "storage_cap_exceeded"),
        Answer::Error(403, "download_cap_exceeded"),
        Answer::Error(403, "transaction_cap_exceeded"),
    ])
    .untested_because("Caps are set outside the API.");
