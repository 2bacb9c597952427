//! What is wrong with one take.

use b2_protocol::{Level, Operation, Rule, rules};

use super::take::Take;
use crate::check::Found;
use crate::verdict::Harm;

#[derive(Default)]
pub(super) struct Verdict {
    /// At most one for each rule.
    pub(super) breaches: Vec<Breach>,
    /// Why it says nothing, though it should have.
    pub(super) blocked: Option<String>,
    pub(super) skipped: Option<String>,
}

pub(super) struct Breach {
    pub(super) rule: &'static Rule,
    pub(super) level: Level,
    pub(super) harm: Harm,
    pub(super) message: String,
    pub(super) count: usize,
    /// The call that shows it, by its place in the journal.
    pub(super) entry: Option<usize>,
    pub(super) ground: Ground,
}

/// What a breach rests on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ground {
    Traffic,
    /// The command did not get past its trouble.
    GaveUp,
    /// What came of the run, or what is missing from it.
    Outcome,
}

impl Verdict {
    pub(super) fn skipped(reason: impl Into<String>) -> Self {
        Self { skipped: Some(reason.into()), ..Self::default() }
    }

    pub(super) fn blocked(reason: String) -> Self {
        Self { blocked: Some(reason), ..Self::default() }
    }

    pub(super) fn gave_up(&self) -> bool {
        self.breaches.iter().any(|it| it.ground == Ground::GaveUp)
    }

    pub(super) fn add(&mut self, breach: Breach) {
        match self.breaches.iter_mut().find(|it| it.rule == breach.rule) {
            Some(first) if breach.level < first.level => *first = breach,
            Some(first) => first.count += usize::from(breach.ground == Ground::Traffic),
            None => self.breaches.push(breach),
        }
    }

    pub(super) fn of_traffic<'a>(take: &'a Take, found: impl Iterator<Item = &'a Found>) -> Self {
        let mut verdict = Self::default();
        for Found { entry, operation, fault, .. } in found {
            let call = take.call(*entry);
            // A client that gets by without a refused call may only have been asking.
            let is_fatal = !take.succeeded() && call.is_some_and(|call| call.was_refused());
            let name = operation.map_or("a request", Operation::name);
            verdict.add(Breach {
                rule: fault.rule,
                level: if is_fatal || fault.rule.is_for_clients() {
                    fault.rule.level()
                } else {
                    fault.level
                },
                harm: if is_fatal { Harm::Stops } else { Harm::Form },
                message: format!("{name}: {}", fault.in_words()),
                count: 1,
                entry: Some(*entry),
                ground: Ground::Traffic,
            });
        }
        verdict
    }

    /// Whether a call that did not work has broken a `must`. One that came too soon fails no sooner.
    pub(super) fn explains_failure(&self, take: &Take) -> bool {
        let failed = |it: &Breach| {
            it.entry.and_then(|at| take.call(at)).is_some_and(|call| !call.succeeded())
        };
        self.failures().any(|it| failed(it) && it.rule != rules::CLIENT_RETRY_AFTER)
    }

    pub(super) fn failures(&self) -> impl Iterator<Item = &Breach> {
        self.breaches.iter().filter(|breach| breach.level == Level::Must)
    }
}
