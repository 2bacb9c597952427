//! What a client does after a failure.

use crate::Operation;

/// What a client does after a failure. Whatever it is, give up after some attempts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NextAction {
    /// The same call would fail again.
    Stop,
    /// Log in again, and repeat the call with the new token and URLs.
    Reauthorize,
    /// Wait for [`ApiError::back_off`](crate::ApiError::back_off), and repeat the call.
    BackOff,
    /// Ask for another upload URL, and repeat the upload there with its token.
    NewUploadUrl,
}

impl NextAction {
    /// What to do when the connection fails, breaks or times out.
    ///
    /// The call may have worked, and this does not ask whether it is
    /// [safe to repeat](Operation::is_safe_to_repeat). [`Retries`](crate::client::Retries) does.
    pub fn after_lost_connection(operation: Operation) -> Self {
        if operation.is_upload() { Self::NewUploadUrl } else { Self::BackOff }
    }
}
