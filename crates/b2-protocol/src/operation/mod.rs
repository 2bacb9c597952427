//! What there is to know about an operation without making a call.

pub(crate) mod facts;
#[path = "../generated/operation.rs"]
mod generated;

use std::fmt;
use std::str::FromStr;

use http::Method;

use crate::enums::Capability;
use crate::{ApiVersion, ErrorCode, ParseError};
pub use facts::{Kind, Repeat, TransactionClass};
pub use generated::Operation;

impl Operation {
    /// Its name, such as `b2_list_file_names`.
    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// The operation of this name, if there is one.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|operation| operation.name() == name)
    }

    /// The API versions on which B2 is known to serve it. It may do so on the others too.
    pub fn versions(self) -> &'static [ApiVersion] {
        self.facts().versions
    }

    /// The methods that it takes, the usual one first.
    pub fn methods(self) -> &'static [Method] {
        self.facts().methods
    }

    /// What the caller's key needs. Some parameters need more.
    pub fn capability(self) -> Option<&'static Capability> {
        self.facts().capability.as_ref()
    }

    /// How a call is billed.
    pub fn transaction_class(self) -> TransactionClass {
        self.facts().class
    }

    /// The error codes that it is known to give. There can be others.
    pub fn error_codes(self) -> &'static [ErrorCode] {
        self.facts().errors
    }

    /// Whether a call that may have worked can be made again with no harm. If not, a repeat makes a
    /// second key, large file or version.
    pub fn is_safe_to_repeat(self) -> bool {
        !self.repeat().doubles
    }

    /// The operation that shows whether a call of this one has worked, where a repeat cannot.
    /// The docs of each [operation](crate::operations) say what to look for.
    pub fn look_with(self) -> Option<Self> {
        self.repeat().look.and_then(Self::from_name)
    }

    #[doc(hidden)]
    pub fn repeat(self) -> &'static Repeat {
        &self.facts().repeat
    }

    #[doc(hidden)]
    pub fn kind(self) -> Kind {
        self.facts().kind
    }

    /// Whether its fields can be sent as a JSON body.
    #[doc(hidden)]
    pub fn takes_json(self) -> bool {
        matches!(self.kind(), Kind::Json | Kind::Download) && self.methods().contains(&Method::POST)
    }

    /// Whether the request's body is content, sent to a URL that the server has issued.
    pub fn is_upload(self) -> bool {
        self.kind() == Kind::Upload
    }

    /// Whether the response's body is content.
    pub fn is_download(self) -> bool {
        self.kind() == Kind::Download
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Operation {
    type Err = ParseError;

    fn from_str(name: &str) -> Result<Self, ParseError> {
        Self::from_name(name)
            .ok_or(ParseError::expected("an operation such as `b2_list_file_names`"))
    }
}
