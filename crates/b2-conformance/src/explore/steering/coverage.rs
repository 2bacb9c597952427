//! How often each goal has been tried, and how that went.

use super::traits::Mark;

/// Goals whose hashes end alike share a tally, which costs a little steering and no verdict.
const SLOTS: usize = 1 << 21;
/// What a goal of an earlier set of histories counts for in the next.
const FADED: f32 = 0.5;

pub(super) struct Coverage {
    tried: Vec<f32>,
    /// How often it passed, and how often it failed.
    verdicts: Vec<[u8; 2]>,
}

fn slot(goal: &Mark) -> usize {
    goal.hash as usize % SLOTS
}

impl Coverage {
    pub(super) fn new() -> Self {
        Self { tried: vec![0.0; SLOTS], verdicts: vec![[0; 2]; SLOTS] }
    }

    /// What there is to learn from these goals. `None` if they seem to lead to a known fault.
    pub(super) fn gain(&self, goals: &[Mark]) -> Option<f32> {
        let mut gain = 0.0;
        for goal in goals {
            let [passed, failed] = self.verdicts[slot(goal)];
            // One failure is too little to go by: it would rule out a rare call altogether.
            if failed >= 2 && failed > passed / 2 {
                return None;
            }
            let tries = 1.0 + self.tried[slot(goal)];
            gain += goal.weight / (tries * tries);
        }
        Some(gain)
    }

    pub(super) fn plan(&mut self, goals: &[Mark]) {
        goals.iter().for_each(|goal| self.tried[slot(goal)] += 1.0);
    }

    /// For what was planned and then not played.
    pub(super) fn forget(&mut self, goals: &[Mark]) {
        goals.iter().for_each(|goal| self.tried[slot(goal)] -= 1.0);
    }

    pub(super) fn note(&mut self, goals: &[Mark], has_failed: bool) {
        for goal in goals {
            let count = &mut self.verdicts[slot(goal)][usize::from(has_failed)];
            *count = count.saturating_add(1);
        }
    }

    /// A goal that has also passed may only have stood by, so in time it gets another chance.
    pub(super) fn forgive(&mut self) {
        for [_, failed] in self.verdicts.iter_mut().filter(|[passed, _]| *passed > 0) {
            *failed /= 2;
        }
    }

    /// Makes all that was tried worth trying again, though less than what never was.
    pub(super) fn fade(&mut self) {
        self.tried.iter_mut().for_each(|tries| *tries = tries.min(FADED));
    }
}

#[test]
fn only_a_goal_that_always_fails_is_avoided_for_good() {
    let [cause, bystander] = [1, 2].map(|hash| Mark { hash, weight: 1.0 });
    let mut coverage = Coverage::new();
    coverage.note(&[bystander], false);
    for is_avoided in [false, true] {
        coverage.note(&[cause, bystander], true);
        assert_eq!(coverage.gain(&[bystander]).is_none(), is_avoided);
    }
    coverage.forgive();
    assert!(coverage.gain(&[cause]).is_none() && coverage.gain(&[bystander]).is_some());
}
