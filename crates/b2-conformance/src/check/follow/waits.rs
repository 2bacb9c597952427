//! Whether a client waits as long as `Retry-After` says.
//!
//! A call that is like the refused one, and comes too soon, may be that of another worker. So it is
//! taken for the repeat only if no other comes once the wait is over.

use std::collections::{HashMap, VecDeque};

use b2_protocol::rules;

use super::{Found, Origin, seconds};
use crate::check::judge::Fault;
use crate::check::seen::Seen;

/// Timers and clocks are off by so much.
const SLACK_MILLIS: i64 = 50;
/// A call that comes so long after the wait is a new one.
const LATEST_REPEAT_MILLIS: i64 = 10_000;
const MOST_OPEN: usize = 10_000;

#[derive(Default)]
pub(super) struct Waits {
    /// By the call's identity, the oldest first.
    open: HashMap<u64, VecDeque<Wait>>,
    opened: usize,
    latest_start: i64,
}

struct Wait {
    began: i64,
    from: i64,
    until: i64,
    /// A worker that has waited may find that another's URL is free, and not ask again.
    needs_no_repeat: bool,
    too_soon: Option<Found>,
}

impl Waits {
    pub(super) fn follow(&mut self, call: &Seen, origin: Origin<'_>) -> Vec<Found> {
        let Some(span) = call.span else { return Vec::new() };
        self.latest_start = span.start;
        if let Some(waits) = self.open.get_mut(&call.identity) {
            // Some recorders keep only whole seconds.
            let is_coarse = |wait: &Wait| {
                !origin.is_journal() && wait.began % 1000 == 0 && span.start % 1000 == 0
            };
            let earliest =
                |wait: &Wait| wait.until - if is_coarse(wait) { 999 } else { SLACK_MILLIS };
            let is_due =
                |it: &Wait| (earliest(it)..it.until + LATEST_REPEAT_MILLIS).contains(&span.start);
            if let Some(index) = waits.iter().position(is_due) {
                waits.remove(index);
            } else if let Some(wait) = waits.back_mut()
                && (wait.from - 1..earliest(wait)).contains(&span.start)
                && (origin.is_journal() || span.start > wait.began)
            {
                let [waited, asked] =
                    [span.start, wait.until].map(|it| seconds((it - wait.from).max(0)));
                let message =
                    format!("it was repeated after {waited}, though Retry-After asked for {asked}");
                let found = Found::at(call, Fault::of_request(rules::CLIENT_RETRY_AFTER, message));
                wait.too_soon
                    .get_or_insert(Found { is_doubtful: origin.alike(call) != Some(1), ..found });
            }
        }
        let must_wait = call.has_status(429) || call.has_status(503) && !call.operation.is_upload();
        let asked = call.error.as_ref().filter(|_| must_wait).and_then(|error| error.retry_after());
        if let Some(millis) = asked.and_then(|wait| u32::try_from(wait.as_millis()).ok()) {
            self.opened += 1;
            self.open.entry(call.identity).or_default().push_back(Wait {
                began: span.start,
                from: span.end,
                until: span.end + i64::from(millis),
                needs_no_repeat: call.asks_for_a_url() && origin.alike(call) != Some(1),
                too_soon: None,
            });
        }
        if self.opened >= MOST_OPEN { self.close(self.latest_start) } else { Vec::new() }
    }

    pub(super) fn finish(&mut self) -> Vec<Found> {
        self.close(i64::MAX)
    }

    /// Forgets all, and judges the waits that can have no repeat after `now`.
    fn close(&mut self, now: i64) -> Vec<Found> {
        self.opened = 0;
        let is_broken = |wait: &Wait| {
            wait.until + LATEST_REPEAT_MILLIS <= now
                && !(wait.needs_no_repeat && self.latest_start >= wait.until - SLACK_MILLIS)
        };
        let waits = std::mem::take(&mut self.open).into_values().flatten();
        waits.filter(is_broken).filter_map(|wait| wait.too_soon).collect()
    }
}
