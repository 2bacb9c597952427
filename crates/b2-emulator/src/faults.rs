//! Failures on demand: those that a test queues, and those of `X-Bz-Test-Mode`.

use std::error::Error;
use std::fmt;

use b2_protocol::types::TestMode;
use b2_protocol::{ApiError, ErrorCode, Operation};
use http::{HeaderMap, StatusCode};

/// With `fail_some_uploads`, the first upload of each so many fails.
const UPLOADS_PER_FAILURE: u64 = 3;

/// With `expire_some_account_authorization_tokens`, a token expires after so many calls.
const CALLS_PER_TOKEN: u32 = 5;

/// A way for one call to fail. See [`Emulator::queue_fault`](crate::Emulator::queue_fault).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Fault {
    /// Answers with this B2 error, and does nothing else.
    Error(ApiError),
    /// Answers with this status and an empty body, as B2's front proxy can, and does nothing else.
    Status(StatusCode),
    /// Drops the connection, and does nothing else.
    Disconnect,
    /// Carries the call out, and then drops the connection in place of answering.
    LoseResponse,
}

/// There is no response, because a [`Fault`] dropped the connection.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dropped;

impl fmt::Display for Dropped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a queued fault dropped the connection")
    }
}

impl Error for Dropped {}

#[derive(Default)]
pub(crate) struct Faults {
    pub(crate) queued: Vec<(Operation, Fault)>,
    test_uploads: u64,
}

impl Faults {
    /// The fault, if any, that strikes this call.
    pub(crate) fn strike(&mut self, operation: Operation, headers: &HeaderMap) -> Option<Fault> {
        match self.queued.iter().position(|(wanted, _)| *wanted == operation) {
            Some(first) => Some(self.queued.remove(first).1),
            None => {
                let code = self.test_mode_error(operation, headers)?;
                Some(Fault::Error(ApiError::new(code, "X-Bz-Test-Mode asked for this failure")))
            }
        }
    }

    fn test_mode_error(&mut self, operation: Operation, headers: &HeaderMap) -> Option<ErrorCode> {
        use Operation::{
            CopyFile, CopyPart, GetUploadPartUrl, GetUploadUrl, UploadFile, UploadPart,
        };
        let is_capped = TestMode::ForceCapExceeded.is_in(headers);
        match operation {
            GetUploadUrl | GetUploadPartUrl if is_capped => Some(ErrorCode::StorageCapExceeded),
            UploadFile | UploadPart | CopyFile | CopyPart if is_capped => {
                Some(ErrorCode::CapExceeded)
            }
            UploadFile | UploadPart if TestMode::FailSomeUploads.is_in(headers) => {
                self.test_uploads += 1;
                (self.test_uploads % UPLOADS_PER_FAILURE == 1)
                    .then_some(ErrorCode::ServiceUnavailable)
            }
            _ => None,
        }
    }
}

/// How many calls the token of this log-in is good for, if it is to expire early.
pub(crate) fn token_calls(log_in: &HeaderMap) -> Option<u32> {
    TestMode::ExpireSomeAccountAuthorizationTokens.is_in(log_in).then_some(CALLS_PER_TOKEN)
}
