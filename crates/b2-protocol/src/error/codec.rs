//! Messages that cannot be read or written.

use std::fmt;

use super::api::ApiError;
use super::next_action::NextAction;
use crate::{ErrorCode, Operation};

/// A message that cannot be read. It names the field, and never shows a text value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    path: String,
    reason: String,
}

impl DecodeError {
    pub(crate) fn new(path: impl Into<String>, reason: impl Into<String>) -> Self {
        Self { path: path.into(), reason: reason.into() }
    }

    pub(crate) fn from_serde(path: &str, error: &serde_json::Error) -> Self {
        let mut path = if path == "." || path == "?" { String::new() } else { path.to_owned() };
        let mut reason = error.to_string();
        // Any text could be a secret in the wrong place.
        if let (Some(start), Some(end)) = (reason.find("string \""), reason.rfind('"')) {
            reason.replace_range(start..=end, "string");
        }
        if let Some(field) =
            reason.strip_prefix("missing field `").and_then(|rest| rest.split('`').next())
        {
            path += if path.is_empty() { "" } else { "." };
            path += field;
        }
        Self { path, reason }
    }

    pub(crate) fn at(self, path: &str) -> Self {
        Self { path: path.to_owned(), ..self }
    }

    /// The same in a message that has this one at `outer`.
    pub(crate) fn within(self, outer: &str) -> Self {
        let dot = if self.path.is_empty() { "" } else { "." };
        Self { path: format!("{outer}{dot}{}", self.path), ..self }
    }

    /// The field, as in `files[3].fileId`, or the header. Empty if the whole message is at fault.
    pub fn path(&self) -> &str {
        &self.path
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path.as_str() {
            "" => write!(f, "cannot read the message: {}", self.reason),
            path => write!(f, "cannot read `{}`: {}", path.escape_debug(), self.reason),
        }
    }
}

impl std::error::Error for DecodeError {}

/// How a server answers a request that it cannot read.
impl From<DecodeError> for ApiError {
    fn from(error: DecodeError) -> Self {
        Self::new(ErrorCode::BadRequest, error.to_string())
    }
}

/// A message that cannot be written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EncodeError(String);

impl EncodeError {
    pub(crate) fn new(reason: impl fmt::Display) -> Self {
        Self(reason.to_string())
    }
}

impl fmt::Display for EncodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot write the message: {}", self.0)
    }
}

impl std::error::Error for EncodeError {}

/// How a server answers when it cannot write its own response.
impl From<EncodeError> for ApiError {
    fn from(error: EncodeError) -> Self {
        Self::new(ErrorCode::InternalError, error.to_string())
    }
}

/// Why a response is not what the call asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ResponseError {
    /// The server refused, or failed.
    Api(ApiError),
    /// The server reported success in a form that cannot be read.
    Decode(DecodeError),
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

impl From<ApiError> for ResponseError {
    fn from(error: ApiError) -> Self {
        Self::Api(error)
    }
}

impl From<DecodeError> for ResponseError {
    fn from(error: DecodeError) -> Self {
        Self::Decode(error)
    }
}

impl fmt::Display for ResponseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Api(error) => error.fmt(f),
            Self::Decode(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for ResponseError {}
