//! Makes a failing history as short and as plain as it can be while it still fails.
//!
//! Proptest would shrink the draws, after which each later action would mean something else. Here
//! the actions are shrunk, and the model drops those that have lost what they refer to.

mod plainer;
mod shorter;

use std::collections::HashSet;

use self::plainer::plainer;
use self::shorter::{in_one_cut, shorter};
use super::model::{History, defined};
use super::trial::{Failing, Failure, Lab, Stage};

/// Bounds the calls that one fault costs.
const MOST_PLAYS: usize = 150;

struct Shrinker<'a, 'b, S> {
    lab: &'a mut Lab<'b, S>,
    best: Failing,
    tried: HashSet<History>,
}

pub(super) async fn shrink<S: Stage>(lab: &mut Lab<'_, S>, failing: Failing) -> Failing {
    let tried = HashSet::from([failing.history.clone()]);
    let mut shrinker = Shrinker { lab, best: failing, tried };
    // The later kinds are many, and each saves little, so they wait until the history is short.
    let kinds: [fn(&Failing) -> Vec<History>; 3] = [in_one_cut, shorter, plainer];
    let mut has_shrunk = shrinker.best.failure.at.is_some();
    while std::mem::take(&mut has_shrunk) {
        for kind in kinds {
            while shrinker.take_first(kind(&shrinker.best)).await {
                has_shrunk = true;
            }
        }
    }
    shrinker.best
}

impl<S: Stage> Shrinker<'_, '_, S> {
    /// Says whether one of them fails alike.
    async fn take_first(&mut self, candidates: Vec<History>) -> bool {
        let (version, label) = (self.best.version, self.best.last().1.label);
        for candidate in candidates {
            let history = defined(&candidate, version);
            if self.tried.len() > MOST_PLAYS || self.lab.stage.is_stopped() {
                return false;
            }
            if history.actions.last().is_none_or(|last| last.label != label)
                || !self.tried.insert(history.clone())
            {
                continue;
            }
            // A plainer call may break another rule, which is then the one to blame.
            let wanted = &self.best.failure;
            let is_alike = |it: &Failure| {
                (it.operation, it.is_malformed, it.at.is_some())
                    == (wanted.operation, wanted.is_malformed, true)
                    && (!it.is_malformed || it.rule == wanted.rule)
            };
            let failures = self.lab.failures_of(std::slice::from_ref(&history), version).await;
            if let Some(failure) = failures.into_iter().flatten().find(is_alike) {
                self.best = Failing::new(&history, version, failure);
                return true;
            }
        }
        false
    }
}
