//! Calls that are repeated too fast, too often or in vain.

use std::collections::VecDeque;

use b2_protocol::{Operation, rules};

use super::{Origin, seconds};
use crate::check::judge::Fault;
use crate::check::memory::{Memory, digest};
use crate::check::seen::{Seen, Span};

/// So many repeats with less than so many milliseconds of waiting are no backing off. B2 asks for
/// a second before the first, so these leave much room for jitter and for a shorter first step.
const HASTY: [(usize, i64); 3] = [(2, 100), (3, 250), (10, 3000)];
/// Likewise for a loop of log-ins.
const LOOP: (usize, i64) = (20, 3000);
/// From so many log-ins for one dead token on, there is one for each call.
const MANY_LOG_INS: usize = 3;
/// Another try with a token that was refused may have been on its way.
const TRIES_WITH_A_DEAD_TOKEN: usize = 3;
/// In a recording, what comes so much later may be a new start by the user.
const SAME_EFFORT_MILLIS: i64 = 10_000;
/// Likewise, between the log-ins that one dead token sets off.
const NEXT_LOG_IN_MILLIS: i64 = 1000;
const MOST_PAUSES: usize = 1000;

#[derive(Default)]
pub(super) struct Repeats {
    /// By the call's identity.
    streaks: Memory<Streak, 1000>,
    log_ins: usize,
    herd: Herd,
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
    /// In milliseconds, before each of the latest repeats.
    pauses: VecDeque<i64>,
    log_ins_before: usize,
    /// The digest of the latest token, and how often it was called dead.
    dead_token: (u64, usize),
    is_reported: bool,
}

/// The calls that one dead token has failed.
#[derive(Default)]
struct Herd {
    token: u64,
    latest: Option<Span>,
    refused: usize,
    /// Those that have not been repeated yet.
    waiting: Vec<Operation>,
    log_ins: usize,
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
    pub(super) fn follow(
        &mut self,
        call: &Seen,
        token: Option<&str>,
        origin: Origin<'_>,
    ) -> Vec<Fault> {
        self.log_ins += usize::from(call.operation == Operation::AuthorizeAccount);
        let token = token.map(digest);
        let mut faults = Vec::from_iter(self.herd.follow(call, token, origin));
        let mut streak = self.streaks.remove(call.identity);
        streak = streak.filter(|it| is_same_effort(it.latest, call.span, origin));
        if let Some((streak, alike)) = streak.as_mut().zip(origin.alike(call)) {
            let fault = streak.repeat(call, token, alike, self.log_ins, origin);
            faults.extend(fault.filter(|_| !std::mem::replace(&mut streak.is_reported, true)));
        }
        if let Some(failure) = Failure::of(call) {
            let mut streak = streak.filter(|it| it.failure == failure).unwrap_or(Streak {
                failure,
                latest: None,
                pauses: VecDeque::new(),
                log_ins_before: self.log_ins,
                dead_token: (0, 0),
                is_reported: false,
            });
            let (dead, times) = streak.dead_token;
            streak.dead_token = match token.filter(|_| call.has_dead_token()) {
                Some(token) => (token, if token == dead { times + 1 } else { 1 }),
                None => (0, 0),
            };
            self.streaks.insert(call.identity, Streak { latest: call.span, ..streak });
        }
        faults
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
    /// So many calls that are `alike` can come together without being repeats.
    fn repeat(
        &mut self,
        call: &Seen,
        token: Option<u64>,
        alike: usize,
        log_ins: usize,
        origin: Origin<'_>,
    ) -> Option<Fault> {
        let (earlier, later) = self.latest.zip(call.span)?;
        self.pauses.push_front((later.start - earlier.end).max(0));
        self.pauses.truncate(MOST_PAUSES);
        let haste = |(repeats, millis): (usize, i64)| {
            let count = (repeats + 1) * alike - 1;
            let waited = self.pauses.iter().take(count).sum();
            (self.pauses.len() >= count && waited < millis).then(|| (count, seconds(waited)))
        };
        let log_ins = log_ins - self.log_ins_before;
        let (dead, times) = self.dead_token;
        let (rule, message) = match self.failure {
            Failure::Busy => {
                let (count, waited) = HASTY.into_iter().find_map(haste)?;
                (
                    rules::CLIENT_BACK_OFF,
                    format!("it was repeated {count} times with {waited} of waiting in all"),
                )
            }
            Failure::Unauthorized
                if token == Some(dead) && times + 1 >= TRIES_WITH_A_DEAD_TOKEN * alike =>
            {
                (
                    rules::CLIENT_LOG_IN_AGAIN,
                    format!("it is sent again with a token that was refused {times} times"),
                )
            }
            Failure::Unauthorized => {
                let (_, waited) = haste(LOOP).filter(|_| log_ins >= LOOP.0)?;
                (
                    rules::CLIENT_LOG_IN_LOOP,
                    format!(
                        "it got 401 after each of {log_ins} log-ins, with {waited} between the tries in all"
                    ),
                )
            }
            Failure::Cap if self.pauses.len() >= alike && (origin.is_journal() || log_ins == 0) => {
                (rules::CLIENT_CAP, "it was repeated after a 403 for a cap".to_owned())
            }
            Failure::Cap => return None,
        };
        Some(Fault::of_request(rule, message))
    }
}

impl Herd {
    fn follow(&mut self, call: &Seen, token: Option<u64>, origin: Origin<'_>) -> Option<Fault> {
        if call.operation == Operation::AuthorizeAccount {
            let pause =
                self.latest.zip(call.span).map(|(earlier, later)| later.start - earlier.end);
            let is_near = origin.is_journal() || pause.is_some_and(|it| it < NEXT_LOG_IN_MILLIS);
            let is_for_it = is_near && !self.waiting.is_empty() && self.log_ins < self.refused;
            self.log_ins += usize::from(is_for_it && call.succeeded());
            self.latest = if is_for_it { call.span } else { self.latest };
            return (is_for_it && call.succeeded() && self.log_ins == MANY_LOG_INS).then(|| {
                let message = format!("it is log-in number {MANY_LOG_INS} to replace one token, which {} calls found dead", self.refused);
                Fault::of_request(rules::CLIENT_ONE_LOG_IN, message)
            });
        }
        let token = token.filter(|_| !call.operation.is_upload())?;
        if call.has_dead_token() || call.has_status(401) && call.code().is_none() {
            if token != self.token {
                *self = Self { token, ..Self::default() };
            }
            (self.latest, self.refused) = (call.span, self.refused + 1);
            self.waiting.extend((self.waiting.len() < MOST_PAUSES).then_some(call.operation));
        } else if token != self.token
            && let Some(index) = self.waiting.iter().position(|it| *it == call.operation)
        {
            self.waiting.swap_remove(index);
        }
        None
    }
}
