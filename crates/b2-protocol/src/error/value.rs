//! Single values that are not what they have to be.

use std::fmt;

use crate::model::Check;
use crate::{ApiError, Rule};

/// A value, such as a file name, that breaks a rule.
#[derive(Clone, Copy, Debug)]
pub struct InvalidValue {
    pub(crate) what: &'static str,
    pub(crate) check: &'static Check,
}

impl InvalidValue {
    /// The rule that it breaks.
    pub fn rule(&self) -> &'static Rule {
        self.check.rule
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "invalid {}: it must {} ({})", self.what, self.check.test, self.check.rule)
    }
}

impl std::error::Error for InvalidValue {}

/// How a server answers a request that has this value.
impl From<InvalidValue> for ApiError {
    fn from(invalid: InvalidValue) -> Self {
        invalid.rule().refuse(invalid.to_string())
    }
}

/// Text that does not have the form it should.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    expected: &'static str,
}

impl ParseError {
    pub(crate) const fn expected(expected: &'static str) -> Self {
        Self { expected }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "expected {}", self.expected)
    }
}

impl std::error::Error for ParseError {}
