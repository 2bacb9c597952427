//! Tells a change that went wrong unseen from a call that looks wrongly.
//!
//! The changes are played again with each way of looking as a witness. If unrelated witnesses go
//! wrong after the same change, that change is at fault.

use b2_protocol::Operation::{self, *};

use super::model::{
    Action, Answer, Bucket, Fetch, History, Kind, Look, Query, answer, apply, defined, walk,
};
use super::script::{Check, Draft};
use super::steering::Abilities;
use super::trial::{Failing, Failure, Lab, Stage, family};

/// Those that tell best what is wrong come first.
const WITNESSES: [Operation; 8] = [
    GetFileInfo,
    ListFileVersions,
    ListFileNames,
    ListUnfinishedLargeFiles,
    ListParts,
    DownloadFileById,
    DownloadFileByName,
    GetUploadPartUrl,
];
/// Above the labels of any history.
pub(super) const FIRST_LABEL: usize = 10_000;

/// The witnesses that go wrong after the earliest change after which any does.
pub(super) async fn testimonies<S: Stage>(
    lab: &mut Lab<'_, S>,
    failing: &Failing,
    abilities: &Abilities,
    is_known: &(dyn Fn(&Failure) -> bool + Sync),
) -> Vec<Failing> {
    let before_last = &failing.history.actions[..failing.last().0];
    let changes = Vec::from_iter(before_last.iter().copied().filter(Action::is_change));
    let witnesses = WITNESSES.into_iter().filter(|operation| abilities.has(*operation));
    let histories = Vec::from_iter(witnesses.map(|it| watched(failing, &changes, it)));
    let failures = lab.failures_of(&histories, failing.version).await;

    let testimony = |(history, failures): (&History, Vec<Failure>)| {
        let failure =
            failures.into_iter().find(|it| !it.is_malformed && it.at.is_some() && !is_known(it))?;
        let failing = Failing::new(history, failing.version, failure);
        let count = failing.history.actions.iter().filter(|it| it.is_change()).count();
        // What is wrong from the first change on is another fault than one that needs several.
        (!failing.last().1.is_change() && (count > 1 || changes.len() == 1))
            .then_some((count, failing))
    };
    let all = Vec::from_iter(histories.iter().zip(failures).filter_map(testimony));
    let earliest = all.iter().map(|(count, _)| *count).min();
    all.into_iter().filter(|(count, _)| Some(*count) == earliest).map(|(_, it)| it).collect()
}

/// The changes, each followed by every plain look of that operation.
fn watched(failing: &Failing, changes: &[Action], witness: Operation) -> History {
    let (mut bucket, mut actions) = (Bucket::new(failing.history.has_locks), Vec::new());
    for change in changes {
        let Some(answer) = answer(&bucket, change, failing.version) else { continue };
        apply(&mut bucket, change, answer);
        actions.push(*change);
        let of_each =
            |look: fn(usize) -> Look| bucket.entries.iter().map(|it| look(it.label)).collect();
        let looks: Vec<_> = match witness {
            ListFileNames => vec![Look::Names(Query::default())],
            ListFileVersions => vec![Look::Versions(Query::default())],
            ListUnfinishedLargeFiles => vec![Look::Unfinished(Query::default())],
            ListParts => of_each(|file| Look::Parts { file, start: None, page: None }),
            GetUploadPartUrl => of_each(|file| Look::PartUrl { file }),
            GetFileInfo => of_each(|entry| Look::Info { entry }),
            DownloadFileById => of_each(|entry| Look::ById { entry, fetch: Fetch::Whole }),
            _ => {
                let fetch =
                    |name| if bucket.faces(name).len() > 1 { Fetch::Head } else { Fetch::Whole };
                bucket
                    .stories
                    .keys()
                    .map(|name| Look::ByName { name, fetch: fetch(name) })
                    .collect()
            }
        };
        for look in looks {
            actions.push(Action {
                label: FIRST_LABEL + actions.len(),
                by: None,
                kind: Kind::Look(look),
            });
        }
    }
    defined(&History { actions, ..failing.history }, failing.version)
}

pub(super) fn is_conclusive(testimonies: &[Failing]) -> bool {
    let side = |failing: &Failing| {
        // The downloads share their headers, but if both give other bytes, other bytes are stored.
        let is_about_bytes = failed_check(failing).is_some_and(|check| check.is_about_body());
        failing.failure.operation.map(|it| if is_about_bytes { it } else { family(it) })
    };
    let mut last_answer = Answer::Success;
    walk(&testimonies[0].history, testimonies[0].version, |_, action, answer| {
        last_answer = if action.is_change() { answer } else { last_answer };
    });
    // One witness is enough that a change which was refused has had an effect.
    last_answer != Answer::Success || testimonies.iter().any(|it| side(it) != side(&testimonies[0]))
}

pub(super) fn failed_check(failing: &Failing) -> Option<Check> {
    let Failure { rule, ref place, is_malformed, .. } = failing.failure;
    let draft = Draft::of(&failing.history, failing.version);
    let mut checks = draft.checks(failing.last().0).iter().filter(|_| !is_malformed);
    checks.find(|check| rule.is_some_and(|rule| check.explains(rule, place.as_deref()))).cloned()
}
