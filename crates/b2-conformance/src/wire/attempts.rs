//! Decides whether a request that met trouble gets another try, and waits before it does.

use std::mem;
use std::sync::atomic::Ordering;
use std::time::Duration;

use b2_protocol::{ApiError, ErrorCode};
use tokio::time::Instant;

use super::{Exchange, Fault, Line, Purpose, Trouble};

const LONGEST_BACK_OFF: Duration = Duration::from_secs(8);
/// Even `Retry-After: 0` must not make a tight loop.
const SHORTEST_BACK_OFF: Duration = Duration::from_millis(100);
const HEAD_START: Duration = Duration::from_secs(1);
/// However short the timeout, a server gets this long to come back.
const LEAST_PATIENCE: Duration = Duration::from_secs(10);

/// The trouble that one request has met so far.
#[derive(Default)]
pub(crate) struct Attempts {
    /// Of any kind.
    troubles: u32,
    /// Those that count towards giving the request up.
    failures: u32,
    /// For as long as the server asked.
    waited: Duration,
    /// Whether a try has had its token refused.
    has_expired: bool,
}

impl Attempts {
    /// Waits as the spec advises, and says whether the call is worth another try.
    ///
    /// If it is not, `exchange` is what the server always answers to it. Where that cannot be told,
    /// the response is replaced by a fault that blames no rule.
    pub(crate) async fn back_off(
        &mut self,
        line: &mut Line,
        exchange: &mut Exchange,
        trouble: Trouble,
    ) -> bool {
        let (wire, purpose) = (line.wire.clone(), line.purpose);
        if trouble == Trouble::Cap {
            wire.halt(&format!("the account has reached a cap: {}", exchange.failure()));
            return false;
        }
        if trouble.may_have_taken_effect() && wire.health().is_down {
            return blame_nothing(exchange, Fault::Frozen);
        }
        let (tries, answers) = {
            let mut health = wire.health();
            (health.tries(exchange, purpose), health.answers)
        };
        // A token can expire while other trouble is waited out, and that is not the server's answer.
        let is_first_expiry =
            trouble == Trouble::Token && !mem::replace(&mut self.has_expired, true);
        let is_free = trouble == Trouble::Limited || is_first_expiry && self.failures > 0;
        self.failures += u32::from(!is_free);
        if self.failures >= tries {
            wire.health().kind(exchange.operation, &exchange.request, purpose).hopeless += 1;
            return false;
        }

        let asked =
            exchange.response.as_ref().ok().and_then(|it| ApiError::from_http(it).retry_after());
        let delay = asked.unwrap_or(doubling(self.troubles)).max(SHORTEST_BACK_OFF);
        self.troubles += 1;
        if asked.is_some() || trouble == Trouble::Limited {
            self.waited = self.waited.saturating_add(delay);
            if self.waited > patience(line) {
                wire.health().stalled(exchange, purpose);
                return blame_nothing(exchange, Fault::GivenUp(exchange.summary()));
            }
            if self.troubles > 1 {
                // The others may be using up what the server allows each time, so this line goes first.
                line.ignores_quiet_until = wire.health().keep_quiet_for(delay + HEAD_START);
            } else if trouble == Trouble::Limited {
                wire.health().keep_quiet_for(delay);
            }
            wire.rest(delay, purpose).await;
        } else if trouble == Trouble::Token {
            // A new token is the remedy.
        } else if purpose == Purpose::CleanUp {
            // No new case starts in this one's place while its bucket is still there.
            wire.rest(delay, purpose).await;
        } else {
            line.wait(delay).await;
        }

        // The last try only counts if the server is up. Timeouts have a limit of their own.
        let is_timeout = matches!(exchange.response, Err(Fault::TimedOut(_)));
        if self.failures + 1 == tries
            && trouble.may_have_taken_effect()
            && !is_timeout
            && !comes_up(line, answers).await
        {
            return blame_nothing(exchange, Fault::Frozen);
        }
        wire.repeats.fetch_add(1, Ordering::Relaxed);
        goes_on(line)
    }

    /// Notes that a call which began at `started` needs no further try.
    pub(crate) fn came_through(&self, line: &Line, started: Instant) {
        line.wire.health().came_through(self.failures, started.elapsed());
    }
}

/// Waits until the server has given more than so many `answers`, to anybody.
async fn comes_up(line: &mut Line, answers: u64) -> bool {
    let (wire, end) = (line.wire.clone(), Instant::now() + patience(line));
    let Some((operation, request)) = wire.health().probe.clone() else { return true };
    for round in 0.. {
        // One more call also breaks step with a server that fails every so many.
        line.send(operation, request.clone()).await;
        let mut health = wire.health();
        if health.answers > answers || !goes_on(line) {
            return true;
        }
        health.is_down |= Instant::now() > end;
        if health.is_down {
            break;
        }
        health.keep_quiet_for(doubling(round));
    }
    false
}

fn doubling(earlier_repeats: u32) -> Duration {
    ApiError::new(ErrorCode::InternalError, "").back_off(earlier_repeats).min(LONGEST_BACK_OFF)
}

fn patience(line: &Line) -> Duration {
    line.wire.timeout.saturating_mul(2).max(LEAST_PATIENCE)
}

fn goes_on(line: &Line) -> bool {
    line.purpose == Purpose::CleanUp || !line.wire.is_stopped()
}

/// Gives the request up. A failure to connect says more than any other fault, and blames no rule.
fn blame_nothing(exchange: &mut Exchange, fault: Fault) -> bool {
    if !matches!(exchange.response, Err(Fault::Unreachable(_))) {
        exchange.response = Err(fault);
    }
    false
}
