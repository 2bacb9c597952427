//! What to do after any failure, given what went before.

use std::time::Duration;

use http::StatusCode;

use super::failure::Failure;
use crate::error::{FIRST_WAIT, MOST_DOUBLINGS};
use crate::{ApiError, NextAction, Operation};

/// The limits of trying again. Start from [`RetryPolicy::default`], and set what should differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RetryPolicy {
    /// How often one call is made at most, the first time included. The default is 6.
    pub most_tries: u32,
    /// How many of those tries can lead to a new log-in. The default is 3.
    pub most_log_ins: u32,
    /// The first wait, which doubles with each one after it. The default is 1 second.
    pub first_wait: Duration,
    /// Where the doubling ends. The default is 64 seconds.
    pub longest_wait: Duration,
    /// The longest wait that a server's `Retry-After` can get. The default is 5 minutes.
    pub longest_retry_after: Duration,
}

impl Default for RetryPolicy {
    fn default() -> Self {
        Self {
            most_tries: 6,
            most_log_ins: 3,
            first_wait: FIRST_WAIT,
            longest_wait: FIRST_WAIT * (1 << MOST_DOUBLINGS),
            longest_retry_after: Duration::from_secs(300),
        }
    }
}

impl RetryPolicy {
    /// Begins one call of `operation`.
    pub fn start(self, operation: Operation) -> Retries {
        Retries {
            policy: self,
            operation,
            tries: 0,
            log_ins: 0,
            step: self.first_wait,
            is_in_doubt: false,
            after_look: Advice::GiveUp,
        }
    }
}

/// What to do after a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Advice {
    /// Wait so long, and repeat the call.
    Wait(Duration),
    /// Log in again, and repeat the call with the new token and URLs.
    LogIn,
    /// Wait so long, get another upload URL, and repeat the upload there. The first wait is zero,
    /// unless the server has asked for one.
    NewUploadUrl(Duration),
    /// The server says that nothing is left to do, so take an earlier try to have worked. Its response
    /// is lost. Only deleting, hiding and cancelling can end so. B2 says the same of a name or an id
    /// that was wrong from the start, so this is no check of those.
    Done,
    /// A try may have worked, and a repeat would not tell. Wait so long, and look with
    /// [`Operation::look_with`]. If it has not worked, follow [`Retries::nothing_found`].
    LookFirst(Duration),
    /// Report the failure. [`Retries::may_have_worked`] says whether the call can have had an effect.
    GiveUp,
}

/// The tries of one call so far.
///
/// ```
/// use b2_protocol::client::{Advice, Failure, RetryPolicy};
/// use b2_protocol::{ApiError, ErrorCode, Operation};
/// use std::time::Duration;
///
/// let lost = Failure::lost("connection reset");
/// let second = Duration::from_secs(1);
///
/// let mut hiding = RetryPolicy::default().start(Operation::HideFile);
/// assert_eq!(hiding.after(&lost, 0.0), Advice::Wait(second));
/// let refusal = ApiError::new(ErrorCode::AlreadyHidden, "").into();
/// assert_eq!(hiding.after(&refusal, 0.0), Advice::Done);
///
/// let mut new_key = RetryPolicy::default().start(Operation::CreateKey);
/// assert_eq!(new_key.after(&lost, 0.0), Advice::LookFirst(second));
/// assert_eq!(new_key.nothing_found(), Advice::Wait(Duration::ZERO));
/// ```
///
/// A look cannot see a request that the server is still working on, so it makes a double unlikely
/// and does not rule it out. An upload that is turned away with 408 or 503 gets no look: that is
/// B2's everyday way to send it elsewhere.
///
/// A repeat is a new call, and undoes what another client has changed since the first try. A hide
/// that is repeated after someone's upload hides that upload.
#[derive(Clone, Debug)]
pub struct Retries {
    policy: RetryPolicy,
    operation: Operation,
    tries: u32,
    log_ins: u32,
    /// The next wait, without jitter.
    step: Duration,
    is_in_doubt: bool,
    after_look: Advice,
}

impl Retries {
    /// What to do now that a try has failed.
    ///
    /// `jitter` is a random number from 0 to 1. It spreads the wait over half a step, so that
    /// clients that have failed together do not return together. It lengthens the wait, but at a cap.
    pub fn after(&mut self, failure: &Failure, jitter: f64) -> Advice {
        self.tries = self.tries.saturating_add(1);
        let (operation, repeat) = (self.operation, self.operation.repeat());
        let (error, may_have_worked) = match failure {
            Failure::Encode(_) => return Advice::GiveUp,
            Failure::NotSent(_) => (None, false),
            Failure::Lost(_) => (None, true),
            Failure::Api(error) => (Some(error), leaves_doubt(error, operation)),
            // A repeat would be as unreadable.
            Failure::Decode(_) => {
                self.is_in_doubt = true;
                return self.look_before(Advice::GiveUp);
            }
        };
        let action = error.map_or(NextAction::after_lost_connection(operation), |error| {
            error.next_action(operation)
        });
        if self.is_in_doubt
            && action == NextAction::Stop
            && let Some(code) = error.and_then(ApiError::code)
        {
            if repeat.done.contains(code) {
                return Advice::Done;
            }
            if repeat.unclear.contains(code) {
                return self.look_before(Advice::GiveUp);
            }
        }
        self.is_in_doubt |= may_have_worked;
        let advice = self.within_limits(action, error, jitter);
        if may_have_worked && repeat.doubles { self.look_before(advice) } else { advice }
    }

    /// What to do after [`Advice::LookFirst`], if the look shows that the call has not worked.
    /// It is never `LookFirst` or `Done`.
    pub fn nothing_found(&mut self) -> Advice {
        self.is_in_doubt = false;
        self.without_looking()
    }

    /// The same for a client that cannot look, or does not mind a double. The doubt then stays.
    pub fn without_looking(&mut self) -> Advice {
        std::mem::replace(&mut self.after_look, Advice::GiveUp)
    }

    /// Whether one of the failed tries can have had its effect.
    pub fn may_have_worked(&self) -> bool {
        self.is_in_doubt
    }

    fn within_limits(
        &mut self,
        action: NextAction,
        error: Option<&ApiError>,
        jitter: f64,
    ) -> Advice {
        // A server that keeps asking for no wait at all is backed off from like any other.
        let asked =
            error.and_then(ApiError::retry_after).filter(|it| self.tries == 1 || !it.is_zero());
        match action {
            _ if self.tries >= self.policy.most_tries => Advice::GiveUp,
            NextAction::Stop => Advice::GiveUp,
            NextAction::Reauthorize => {
                // With no code, as after a HEAD, a 401 to a fresh token is a refusal of the key.
                let is_refusal = self.log_ins > 0 && error.and_then(ApiError::code).is_none();
                self.log_ins += 1;
                let is_hopeless = is_refusal || self.log_ins > self.policy.most_log_ins;
                if is_hopeless { Advice::GiveUp } else { Advice::LogIn }
            }
            NextAction::BackOff => Advice::Wait(self.wait(asked, jitter)),
            NextAction::NewUploadUrl if self.tries == 1 && asked.is_none() => {
                Advice::NewUploadUrl(Duration::ZERO)
            }
            NextAction::NewUploadUrl => Advice::NewUploadUrl(self.wait(asked, jitter)),
        }
    }

    fn wait(&mut self, asked: Option<Duration>, jitter: f64) -> Duration {
        let step = self.step.min(self.policy.longest_wait);
        self.step = step.saturating_mul(2);
        let share = if jitter.is_nan() { 0.0 } else { jitter.clamp(0.0, 1.0) };
        let (least, most) = match asked {
            Some(asked) => (asked, self.policy.longest_retry_after),
            None => (step, self.policy.longest_wait),
        };
        // At the cap there is no room above, and clients would return together.
        let spread = (step / 2).min(most / 2);
        let is_capped = asked.is_none_or(|asked| asked > most);
        let least = if is_capped { least.min(most - spread) } else { least };
        least.saturating_add(spread.mul_f64(share)).min(most)
    }

    /// The wait comes before the look, so that a request that is under way has time to end.
    fn look_before(&mut self, mut advice: Advice) -> Advice {
        if self.operation.look_with().is_none() {
            return advice;
        }
        let wait = match &mut advice {
            Advice::Wait(wait) | Advice::NewUploadUrl(wait) => std::mem::take(wait),
            _ => Duration::ZERO,
        };
        self.after_look = advice;
        Advice::LookFirst(wait.max(self.policy.first_wait.min(self.policy.longest_wait)))
    }
}

fn leaves_doubt(error: &ApiError, operation: Operation) -> bool {
    match error.status() {
        StatusCode::REQUEST_TIMEOUT | StatusCode::SERVICE_UNAVAILABLE => !operation.is_upload(),
        status => status.is_server_error(),
    }
}
