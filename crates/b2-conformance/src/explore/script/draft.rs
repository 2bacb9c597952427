//! The steps of a whole history, each with all the checks that the model can vouch for.

use std::collections::BTreeSet;

use b2_protocol::{ApiVersion, Operation, Rule, rules};

use super::listings::{self, Of};
use super::scene::{Cast, Scene, numbered};
use super::step::{Aspect, Check, Step};
use super::yaml::{map, text};
use super::{changes, reads, title};
use crate::explore::model::{Action, Answer, History, Kind, Look, Query, Start, walk};

const KEY_CAPABILITIES: &str = "[listFiles, readFiles, writeFiles, deleteFiles]";

pub(crate) struct Draft {
    pub(super) has_locks: bool,
    /// One for each action.
    pub(super) turns: Vec<Turn>,
}

pub(super) struct Turn {
    pub(super) action: Action,
    pub(super) answer: Answer,
    pub(super) noun: String,
    pub(super) set_ups: Vec<Step>,
    pub(super) step: Step,
}

impl Draft {
    /// Every action of the history has to be defined on that version.
    pub(crate) fn of(history: &History, version: ApiVersion) -> Self {
        let cast = Cast::of(history, &walk(history, version, |_, _, _| {}));
        let prefixes = BTreeSet::from_iter(history.actions.iter().filter_map(|action| action.by));
        let keys = numbered(&Vec::from_iter(prefixes.into_iter().map(|it| (it, "restricted"))));
        let (mut turns, mut declared) = (Vec::<Turn>::new(), BTreeSet::new());
        walk(history, version, |bucket, action, answer| {
            let scene =
                Scene { action, answer, bucket, cast: &cast, keeps_urls: history.keeps_urls };
            let (mut step, mut set_ups) = (step(&scene), Vec::new());
            if let Some(prefix) = action.by {
                let (key, prefix) = (&keys[prefix], text(prefix));
                let arguments = [
                    ("capabilities", KEY_CAPABILITIES),
                    ("bucket", "$bucketId"),
                    ("prefix", &prefix),
                ];
                set_ups.extend(
                    declared
                        .insert(key.clone())
                        .then(|| Step::new("key", map(arguments)).kept_as(key)),
                );
                step.keys.insert(1, ("token", format!("${key}.token")));
                hold_to_key(&mut step, action, answer);
            }
            if let Kind::Change(change) = action.kind {
                let url = changes::kept_url(&scene, change);
                set_ups.extend(url.and_then(|(name, step)| declared.insert(name).then_some(step)));
            }
            if let Some((of, query)) = listing(action)
                && let Some(Start::Entry(start)) = query.start
            {
                let order = listings::order(&scene, of, query, start);
                let removal = turns.iter_mut().rfind(|turn| turn.action.is_change());
                match removal.filter(|_| scene.entry(start).removed_at.is_some()) {
                    Some(removal) => removal.set_ups.push(order),
                    None => set_ups.push(order),
                }
            }
            // A right listing on v1 can lack most fields.
            step.checks.retain(|check| version != ApiVersion::V1 || !check.is_since_v2);
            turns.push(Turn {
                action: *action,
                answer,
                noun: title::noun(bucket, action),
                set_ups,
                step,
            });
        });
        Self { has_locks: history.has_locks, turns }
    }

    /// Those of the action at that place.
    pub(crate) fn checks(&self, at: usize) -> &[Check] {
        &self.turns[at].step.checks
    }

    /// Drops the checks of these rules in these operations, so that a known fault ends no history.
    pub(crate) fn mute(&mut self, is_muted: impl Fn(&'static Rule, Operation) -> bool) {
        for Turn { action, step, .. } in &mut self.turns {
            let is_muted =
                |check: &Check| action.operation().is_some_and(|it| is_muted(check.rule, it));
            step.checks.retain(|check| check.is_about_outcome() || !is_muted(check));
        }
    }
}

fn listing(action: &Action) -> Option<(Of, &Query)> {
    match &action.kind {
        Kind::Look(Look::Names(query)) => Some((Of::Names, query)),
        Kind::Look(Look::Versions(query)) => Some((Of::Versions, query)),
        Kind::Look(Look::Unfinished(query)) => Some((Of::Unfinished, query)),
        _ => None,
    }
}

fn step(scene: &Scene<'_>) -> Step {
    let head = scene.action.operation().map_or("wait", Operation::name);
    let mut step = match scene.action.kind {
        Kind::Wait => return Step::new(head, "1.1".to_owned()),
        Kind::Change(change) => return changes::step(scene, head, change),
        Kind::Look(Look::Names(query)) => listings::step(scene, head, Of::Names, &query),
        Kind::Look(Look::Versions(query)) => listings::step(scene, head, Of::Versions, &query),
        Kind::Look(Look::Unfinished(query)) => listings::step(scene, head, Of::Unfinished, &query),
        Kind::Look(Look::Parts { file, start, page }) => {
            reads::parts(scene, head, file, start, page)
        }
        Kind::Look(Look::PartUrl { file }) => {
            Step::call(head, vec![("fileId", scene.id(file))], rules::GET_UPLOAD_PART_URL_RESPONSE)
        }
        Kind::Look(Look::Info { entry }) => reads::info(scene, head, entry),
        Kind::Look(Look::ById { entry, fetch }) => reads::by_id(scene, head, entry, fetch),
        Kind::Look(Look::ByName { name, fetch }) => reads::by_name(scene, head, name, fetch),
    };
    if let Answer::Refusal(rule) = scene.answer {
        step.expect_refusal(rule);
    }
    step
}

/// What goes wrong only for the key is a matter of the key's rules.
fn hold_to_key(step: &mut Step, action: &Action, answer: Answer) {
    if answer != Answer::Success || step.rule == Some(rules::LISTING_NARROWED_TO_KEY) {
        return;
    }
    step.rule = Some(rules::KEY_PREFIX_RESTRICTION);
    for check in step.checks.iter_mut().filter(|_| !action.is_change()) {
        check.rule = match check.aspect {
            Aspect::Lock if check.rule == rules::LOCK_DOWNLOAD_HEADERS => check.rule,
            Aspect::Lock => rules::KEY_WITHHELD_VALUE,
            _ => rules::KEY_PREFIX_RESTRICTION,
        };
    }
    // Of two checks of one field under one rule, the later says more.
    let mut later = step.checks.clone().into_iter();
    step.checks.retain(|check| {
        later.next();
        !later.clone().any(|it| it.place.is_some() && it.place == check.place)
    });
}
