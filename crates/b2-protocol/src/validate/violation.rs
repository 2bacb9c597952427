//! What validation finds.

use std::fmt;

use crate::place::{Location, Side};
use crate::{Answer, ApiError, Rule};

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
        let likeliest = self.rule.refusal().and_then(|refusal| refusal.answers().first());
        let is_refused =
            self.side == Side::Request && likeliest.is_some_and(|it| *it != Answer::Success);
        is_refused.then(|| self.rule.refuse(self.described()))
    }

    fn described(&self) -> String {
        match &self.location {
            Location::Message => self.message.clone(),
            location => format!("{location}: {}", self.message),
        }
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.described(), self.rule)
    }
}

impl std::error::Error for Violation {}
