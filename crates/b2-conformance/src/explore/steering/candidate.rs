//! An action that has been drawn, and what it would be worth.

use b2_protocol::Operation::{FinishLargeFile, UpdateFileRetention};
use b2_protocol::{Rule, rules};

use super::traits::Mark;
use crate::explore::model::{Action, Answer, Kind};

pub(super) struct Candidate {
    pub(super) action: Action,
    pub(super) answer: Answer,
    pub(super) goals: Vec<Mark>,
    pub(super) calls: usize,
    pub(super) bytes: f64,
    pub(super) gain: f32,
}

impl Candidate {
    pub(super) fn wait(before: &Action) -> Self {
        let action = Action { label: before.label + 1, by: None, kind: Kind::Wait };
        Self { action, answer: Answer::Success, goals: Vec::new(), calls: 0, bytes: 0.0, gain: 0.0 }
    }

    pub(super) fn worth(&self) -> f32 {
        let all: f32 = self.goals.iter().map(|goal| goal.weight).sum();
        let guards = |rule: &Rule| {
            let locks =
                [rules::DELETE_FILE_VERSION_LEGAL_HOLD, rules::DELETE_FILE_VERSION_GOVERNANCE];
            self.action.by.is_some()
                || matches!(self.action.operation(), Some(FinishLargeFile | UpdateFileRetention))
                || locks.contains(&rule)
        };
        match (self.action.kind, self.answer) {
            // A refusal that guards no lock, key or large file only holds the history up.
            (Kind::Change(_), Answer::Refusal(rule)) if !guards(rule) => self.gain / all / 2.0,
            // By the share that is new, or copies would always win for having the most goals.
            (Kind::Change(_), _) => self.gain / all,
            // A listing has many goals, but looks at each less closely than a download does.
            _ => self.gain / (all * self.calls as f32).sqrt(),
        }
    }
}
