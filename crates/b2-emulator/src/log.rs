//! What the request log is told.

use std::fmt;

use b2_protocol::{ApiVersion, ErrorCode, Operation};
use http::{Method, StatusCode};

/// The outcome of one request. It has nothing of the URL, headers or body, and so no secret.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LogEntry {
    /// The request's method.
    pub method: Method,
    /// The operation and API version, unless the request named none that exists.
    pub call: Option<(Operation, ApiVersion)>,
    /// The response's status, unless the connection was dropped on purpose.
    pub status: Option<StatusCode>,
    /// The error's code, if the request was refused.
    pub code: Option<ErrorCode>,
}

impl fmt::Display for LogEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", self.method)?;
        match self.call {
            Some((operation @ Operation::DownloadFileByName, _)) => write!(f, "{operation} ")?,
            Some((operation, version)) => write!(f, "{version}/{operation} ")?,
            None => f.write_str("- ")?,
        }
        match (self.status, &self.code) {
            (Some(status), Some(code)) => write!(f, "{} {code}", status.as_u16()),
            (Some(status), None) => write!(f, "{}", status.as_u16()),
            (None, _) => f.write_str("dropped"),
        }
    }
}
