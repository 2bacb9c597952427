//! Every way in which one try at a call can fail.

use std::error::Error;
use std::fmt;

use crate::{ApiError, DecodeError, EncodeError, ResponseError};

type Cause = Box<dyn Error + Send + Sync>;

/// Why one try at a call gave no result. [`Retries`](super::Retries) says what to do about it.
#[derive(Debug)]
#[non_exhaustive]
pub enum Failure {
    /// The request cannot be written.
    Encode(EncodeError),
    /// No connection was made, so the server cannot have seen the request.
    NotSent(Cause),
    /// The connection broke or timed out, so the call may have worked. Use this when in doubt.
    Lost(Cause),
    /// The server refused, or failed.
    Api(ApiError),
    /// The server reported success in a form that cannot be read.
    Decode(DecodeError),
}

impl Failure {
    /// [`NotSent`](Self::NotSent), from an HTTP library's error.
    pub fn not_sent(cause: impl Into<Cause>) -> Self {
        Self::NotSent(cause.into())
    }

    /// [`Lost`](Self::Lost), from an HTTP library's error.
    pub fn lost(cause: impl Into<Cause>) -> Self {
        Self::Lost(cause.into())
    }
}

impl From<EncodeError> for Failure {
    fn from(error: EncodeError) -> Self {
        Self::Encode(error)
    }
}

impl From<ApiError> for Failure {
    fn from(error: ApiError) -> Self {
        Self::Api(error)
    }
}

impl From<DecodeError> for Failure {
    fn from(error: DecodeError) -> Self {
        Self::Decode(error)
    }
}

impl From<ResponseError> for Failure {
    fn from(error: ResponseError) -> Self {
        match error {
            ResponseError::Api(error) => Self::Api(error),
            ResponseError::Decode(error) => Self::Decode(error),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Encode(error) => error.fmt(f),
            Self::NotSent(cause) => write!(f, "cannot reach the server: {cause}"),
            Self::Lost(cause) => write!(f, "no answer came: {cause}"),
            Self::Api(error) => error.fmt(f),
            Self::Decode(error) => error.fmt(f),
        }
    }
}

impl Error for Failure {
    /// `Display` has the cause itself, so the chain goes on with what caused that.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::NotSent(cause) | Self::Lost(cause) => cause.source(),
            _ => None,
        }
    }
}
