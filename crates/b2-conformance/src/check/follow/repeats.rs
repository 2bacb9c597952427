//! Calls that are repeated too fast, too often or in vain.

use b2_protocol::{Operation, rules};

use super::{Found, Origin, seconds};
use crate::check::judge::Fault;
use crate::check::memory::{Memory, digest};
use crate::check::seen::{Seen, Span};

/// At least so many repeats, with a mean wait under so many milliseconds, are no backing off. B2 asks
/// for a second before the first, so these leave much room for jitter and for a shorter first step.
const HASTY: [(usize, i64); 2] = [(2, 40), (10, 300)];
/// Likewise for a loop of log-ins.
const LOOP: (usize, i64) = (20, 150);
/// Another try with a token that was refused may have been on its way.
const TRIES_WITH_A_DEAD_TOKEN: usize = 3;
/// In a recording, what comes so much later may be a new start by the user.
const SAME_EFFORT_MILLIS: i64 = 10_000;

#[derive(Default)]
pub(super) struct Repeats {
    /// By the call's identity.
    streaks: Memory<Streak, 1000>,
    log_ins: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Failure {
    Busy,
    Unauthorized,
    Cap,
}

/// The tries at one call that have all failed alike.
struct Streak {
    failure: Failure,
    latest: Option<Span>,
    repeats: usize,
    waited_millis: i64,
    log_ins_before: usize,
    /// The digest of the latest token, and how often it was called dead.
    dead_token: (u64, usize),
    /// What it would get if it ended now. Two short waits may be jitter, which a long third shows.
    verdict: Option<Found>,
}

impl Failure {
    fn of(call: &Seen) -> Option<Self> {
        let has_own_wait = call.error.as_ref()?.retry_after().is_some();
        match call.status?.as_u16() {
            429 if !has_own_wait => Some(Self::Busy),
            503 if !has_own_wait && !call.operation.is_upload() => Some(Self::Busy),
            401 if !call.operation.is_upload() => Some(Self::Unauthorized),
            _ => call.met_a_cap().then_some(Self::Cap),
        }
    }
}

impl Repeats {
    /// Gives the verdict on a streak that has ended.
    pub(super) fn follow(
        &mut self,
        call: &Seen,
        token: Option<&str>,
        origin: Origin<'_>,
    ) -> Option<Found> {
        self.log_ins += usize::from(call.operation == Operation::AuthorizeAccount);
        let (token, failure) = (token.map(digest), Failure::of(call));
        let mut earlier = self.streaks.remove(call.identity);
        let mut goes_on = false;
        if let Some(streak) =
            earlier.as_mut().filter(|it| is_same_effort(it.latest, call.span, origin))
        {
            let fault = streak.repeat(call, token, self.log_ins, origin);
            if streak.failure == Failure::Busy || streak.verdict.is_none() {
                streak.verdict = fault.map(|fault| Found::at(call, fault));
            }
            goes_on = failure == Some(streak.failure);
        }
        if let Some(failure) = failure {
            let mut streak = earlier.take_if(|_| goes_on).unwrap_or(Streak {
                failure,
                latest: None,
                repeats: 0,
                waited_millis: 0,
                log_ins_before: self.log_ins,
                dead_token: (0, 0),
                verdict: None,
            });
            let (dead, times) = streak.dead_token;
            streak.dead_token = match token.filter(|_| call.has_dead_token()) {
                Some(token) => (token, if token == dead { times + 1 } else { 1 }),
                None => (0, 0),
            };
            self.streaks.insert(call.identity, Streak { latest: call.span, ..streak });
        }
        earlier?.verdict
    }

    pub(super) fn finish(self) -> impl Iterator<Item = Found> {
        self.streaks.into_values().filter_map(|streak| streak.verdict)
    }
}

/// In a recording, calls that overlap are those of several workers.
fn is_same_effort(earlier: Option<Span>, later: Option<Span>, origin: Origin<'_>) -> bool {
    origin.is_journal()
        || earlier.zip(later).is_some_and(|(earlier, later)| {
            later.start > earlier.start
                && (0..SAME_EFFORT_MILLIS).contains(&(later.start - earlier.end))
        })
}

impl Streak {
    fn repeat(
        &mut self,
        call: &Seen,
        token: Option<u64>,
        log_ins: usize,
        origin: Origin<'_>,
    ) -> Option<Fault> {
        let (earlier, later) = self.latest.zip(call.span)?;
        self.repeats += 1;
        self.waited_millis += (later.start - earlier.end).max(0);
        // Calls that are alike anyway go round together, and the first round has no repeat.
        let alike = origin.alike(call)?;
        let rounds = ((self.repeats + 1) / alike).saturating_sub(1);
        let is_hasty = |(least, millis): (usize, i64)| {
            rounds >= least && self.waited_millis < millis * rounds as i64
        };
        let (log_ins, waited) = (log_ins - self.log_ins_before, seconds(self.waited_millis));
        let (dead, times) = self.dead_token;
        let is_in_vain = token == Some(dead) && times + 1 >= TRIES_WITH_A_DEAD_TOKEN * alike;
        let (rule, message) = match self.failure {
            Failure::Busy if HASTY.into_iter().any(is_hasty) => (
                rules::CLIENT_BACK_OFF,
                format!("it was repeated {} times with {waited} of waiting in all", self.repeats),
            ),
            Failure::Unauthorized if is_in_vain => (
                rules::CLIENT_LOG_IN_AGAIN,
                format!("it is sent again with a token that was refused {times} times"),
            ),
            Failure::Unauthorized if is_hasty(LOOP) && log_ins >= LOOP.0 => (
                rules::CLIENT_LOG_IN_LOOP,
                format!("it led to {log_ins} log-ins, with {waited} between its tries in all"),
            ),
            Failure::Cap if self.repeats >= alike && (origin.is_journal() || log_ins == 0) => {
                (rules::CLIENT_CAP, "it was repeated after a 403 for a cap".to_owned())
            }
            _ => return None,
        };
        Some(Fault::of_request(rule, message))
    }
}
