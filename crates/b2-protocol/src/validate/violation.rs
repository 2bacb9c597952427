//! What validation finds.

use std::fmt;

use crate::{ApiError, Rule};

/// One place where a message breaks a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub rule: &'static Rule,
    /// The message that breaks it.
    pub side: Side,
    /// Where in that message.
    pub location: Location,
    /// What is wrong there, for people. It has no secret and no control character.
    pub message: String,
}

impl Violation {
    /// The error with which B2 would answer. `None` for a fault of a response, and for a request
    /// that B2 would let pass.
    pub fn refusal(&self) -> Option<ApiError> {
        let is_refused = self.side == Side::Request && self.rule.refusal().is_some();
        is_refused.then(|| self.rule.refuse(Described(self).to_string()))
    }
}

struct Described<'a>(&'a Violation);

impl fmt::Display for Described<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0.location {
            Location::Message => f.write_str(&self.0.message),
            location => write!(f, "{location}: {}", self.0.message),
        }
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", Described(self), self.rule)
    }
}

/// One half of an exchange.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// What the client sent.
    Request,
    /// What the server answered.
    Response,
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Request => "request",
            Self::Response => "response",
        })
    }
}

/// A place in a message.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Location {
    /// The message as a whole.
    Message,
    /// A JSON pointer into the body, such as `/files/3/fileId`. A parameter in a path or a query has
    /// the pointer that it would have in a body.
    Pointer(String),
    /// A header.
    Header(String),
}

impl Location {
    pub(crate) fn field(name: &str) -> Self {
        Self::Pointer(Path::Field(&Path::Root, name).to_string())
    }
}

/// Writes the pointer or the header's name, with control characters escaped.
impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Message => Ok(()),
            Self::Pointer(text) | Self::Header(text) => text.escape_debug().fmt(f),
        }
    }
}

/// The way to a value, kept on the stack and written out only if something there is wrong.
#[derive(Clone, Copy)]
pub(super) enum Path<'a> {
    Root,
    Field(&'a Path<'a>, &'a str),
    Index(&'a Path<'a>, usize),
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root => Ok(()),
            Self::Field(parent, name) => {
                write!(f, "{parent}/{}", name.replace('~', "~0").replace('/', "~1"))
            }
            Self::Index(parent, index) => write!(f, "{parent}/{index}"),
        }
    }
}
