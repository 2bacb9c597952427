//! Failures that a right server has now and then, and after which a client tries again.

use b2_protocol::{ApiError, NextAction, rules};
use http::StatusCode;

use super::{Exchange, Fault};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trouble {
    /// The account calls too often. The call was not tried.
    Limited,
    /// The server turned the call away, most likely untried.
    Busy,
    /// The call broke down at some point, and may have taken effect.
    Failed,
    /// The token, or the upload URL that it belongs to, is no longer good.
    Token,
    /// The account has reached a cap, which no repeat gets past.
    Cap,
}

impl Trouble {
    pub(crate) fn of(exchange: &Exchange) -> Option<Self> {
        let response = match &exchange.response {
            Ok(response) if response.status().as_u16() >= 400 => response,
            Err(Fault::Broken(_) | Fault::TimedOut(_)) => return Some(Self::Failed),
            Err(Fault::Unreachable(_)) => return Some(Self::Busy),
            _ => return None,
        };
        let (status, code) = (response.status(), exchange.error_code());
        if is_cap(status, code) {
            return Some(Self::Cap);
        }
        match (ApiError::from_http(response).next_action(exchange.operation), status.as_u16()) {
            // "Not implemented" is an answer.
            (NextAction::Stop, _) | (_, 501 | 505) => None,
            (_, 429) => Some(Self::Limited),
            (_, 408 | 503) => Some(Self::Busy),
            (_, 500..) => Some(Self::Failed),
            _ => Some(Self::Token),
        }
    }

    pub(crate) fn may_have_taken_effect(self) -> bool {
        matches!(self, Self::Busy | Self::Failed)
    }
}

/// Without its code, a 403 can be any refusal.
pub(crate) fn is_cap(status: StatusCode, code: Option<&str>) -> bool {
    code.is_some() && rules::ERROR_CAP.refusal().is_some_and(|it| it.accepts(status, code))
}
