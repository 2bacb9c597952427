//! Many calls find one token dead, and each logs in.

use b2_protocol::{Operation, rules};

use super::Origin;
use crate::check::judge::Fault;
use crate::check::memory::digest;
use crate::check::seen::{Seen, Span};

/// From so many log-ins for one dead token on, there is one for each call.
const MANY_LOG_INS: usize = 3;
/// In a recording, a log-in that comes so much later may be a new start by the user.
const NEXT_LOG_IN_MILLIS: i64 = 1000;
const MOST_WAITING: usize = 1000;

/// The calls that one dead token has failed.
#[derive(Default)]
pub(super) struct Herd {
    token: u64,
    latest: Option<Span>,
    refused: usize,
    /// Those that have not been repeated yet.
    waiting: Vec<Operation>,
    log_ins: usize,
}

impl Herd {
    pub(super) fn follow(
        &mut self,
        call: &Seen,
        token: Option<&str>,
        origin: Origin<'_>,
    ) -> Option<Fault> {
        if call.operation == Operation::AuthorizeAccount {
            let pause =
                self.latest.zip(call.span).map(|(earlier, later)| later.start - earlier.end);
            let is_near = origin.is_journal() || pause.is_some_and(|it| it < NEXT_LOG_IN_MILLIS);
            let is_for_it = is_near && !self.waiting.is_empty() && self.log_ins < self.refused;
            self.log_ins += usize::from(is_for_it && call.succeeded());
            self.latest = if is_for_it { call.span } else { self.latest };
            return (is_for_it && call.succeeded() && self.log_ins == MANY_LOG_INS).then(|| {
                let (count, calls) = (self.log_ins, self.refused);
                let message =
                    format!("it is log-in {count} for one token, which {calls} calls found dead");
                Fault::of_request(rules::CLIENT_ONE_LOG_IN, message)
            });
        }
        let token = digest(token.filter(|_| !call.operation.is_upload())?);
        if call.has_dead_token() || call.has_status(401) && call.code().is_none() {
            if token != self.token {
                *self = Self { token, ..Self::default() };
            }
            (self.latest, self.refused) = (call.span, self.refused + 1);
            self.waiting.extend((self.waiting.len() < MOST_WAITING).then_some(call.operation));
        } else if token != self.token
            && let Some(index) = self.waiting.iter().position(|it| *it == call.operation)
        {
            self.waiting.swap_remove(index);
        }
        None
    }
}
