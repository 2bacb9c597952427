//! The failures that a client asks for with `X-Bz-Test-Mode`.

use b2_protocol::types::TestMode;
use b2_protocol::{ErrorCode, Operation};
use http::HeaderMap;

/// With `fail_some_uploads`, the first upload of each so many fails.
const UPLOADS_PER_FAILURE: u64 = 3;

/// With `expire_some_account_authorization_tokens`, a token expires after so many calls.
const CALLS_PER_TOKEN: u32 = 5;

#[derive(Default)]
pub(super) struct TestModes {
    uploads: u64,
}

impl TestModes {
    pub(super) fn error(&mut self, operation: Operation, headers: &HeaderMap) -> Option<ErrorCode> {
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
                self.uploads += 1;
                (self.uploads % UPLOADS_PER_FAILURE == 1).then_some(ErrorCode::ServiceUnavailable)
            }
            _ => None,
        }
    }
}

/// How many calls the token of this log-in is good for, if it is to expire early.
pub(crate) fn token_calls(log_in: &HeaderMap) -> Option<u32> {
    TestMode::ExpireSomeAccountAuthorizationTokens.is_in(log_in).then_some(CALLS_PER_TOKEN)
}
