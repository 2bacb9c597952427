//! What a client does after a failure.

use std::time::Duration;

use http::StatusCode;

use crate::{ApiError, ErrorCode, Operation, ResponseError};

const FIRST_WAIT: Duration = Duration::from_secs(1);
const MOST_DOUBLINGS: u32 = 6;

/// What a client does after a failure. Whatever it is, give up after some attempts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NextAction {
    /// The same call would fail again.
    Stop,
    /// Log in again, and repeat the call with the new token and URLs.
    Reauthorize,
    /// Wait for [`ApiError::back_off`], and repeat the call.
    BackOff,
    /// Ask for another upload URL, and repeat the upload there with its token.
    NewUploadUrl,
}

impl NextAction {
    /// What to do when the connection fails, breaks or times out.
    pub fn after_lost_connection(operation: Operation) -> Self {
        if operation.is_upload() { Self::NewUploadUrl } else { Self::BackOff }
    }
}

impl ApiError {
    /// What to do after this answer to `operation`.
    ///
    /// A 401 with no code, as after a HEAD, may or may not be an expired token. It gives
    /// [`NextAction::Reauthorize`], so stop if a fresh token gets it too.
    pub fn next_action(&self, operation: Operation) -> NextAction {
        let status = self.status();
        if status == StatusCode::TOO_MANY_REQUESTS {
            return NextAction::BackOff;
        }
        // The status comes first: a listing that times out is a 503 with the code `bad_request`.
        if status == StatusCode::REQUEST_TIMEOUT || status.is_server_error() {
            return NextAction::after_lost_connection(operation);
        }
        let by_status = if status == StatusCode::UNAUTHORIZED {
            NextAction::Reauthorize
        } else {
            NextAction::Stop
        };
        match self.code().and_then(ErrorCode::remedy).unwrap_or(by_status) {
            NextAction::Reauthorize if operation == Operation::AuthorizeAccount => NextAction::Stop,
            NextAction::Reauthorize if operation.is_upload() => NextAction::NewUploadUrl,
            NextAction::NewUploadUrl if !operation.is_upload() => NextAction::Stop,
            action => action,
        }
    }

    /// How long to wait before a repeat: `Retry-After`, or else a second, doubled for each repeat
    /// already made, up to 64 seconds.
    pub fn back_off(&self, earlier_repeats: u32) -> Duration {
        self.retry_after().unwrap_or(FIRST_WAIT * (1 << earlier_repeats.min(MOST_DOUBLINGS)))
    }
}

impl ResponseError {
    /// What to do after this answer to `operation`. A success that cannot be read is not repeated,
    /// since it has had its effect.
    pub fn next_action(&self, operation: Operation) -> NextAction {
        match self {
            Self::Api(error) => error.next_action(operation),
            Self::Decode(_) => NextAction::Stop,
        }
    }
}
