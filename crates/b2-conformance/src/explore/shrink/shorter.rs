//! Histories with fewer actions than one that fails.

use crate::explore::model::{Action, History, Kind, walk};
use crate::explore::trial::Failing;

pub(super) fn keeping(failing: &Failing, keeps: impl Fn(usize, &Action) -> bool) -> History {
    let (last, _) = failing.last();
    let kept =
        failing.history.actions.iter().enumerate().filter(|(at, it)| *at == last || keeps(*at, it));
    History { actions: kept.map(|(_, action)| *action).collect(), ..failing.history }
}

/// Without whole kinds of action that seldom matter.
pub(super) fn in_one_cut(failing: &Failing) -> Vec<History> {
    let bucket = walk(&failing.history, failing.version, |_, _, _| {});
    let name_of = |action: &Action| {
        let (name, labels) = action.kind.subjects();
        name.or_else(|| Some(bucket.entry(*labels.first()?)?.name))
    };
    let (last, own) = failing.last();
    let mut cuts = vec![
        keeping(failing, |_, it| it.is_change()),
        keeping(failing, |_, it| it.kind != Kind::Wait),
        keeping(failing, |_, it| it.is_change() || it.kind == Kind::Wait),
        keeping(failing, |_, it| it.is_change() || it.operation() == own.operation()),
    ];
    let latest = failing.history.actions[..=last].iter().rev().find_map(name_of);
    cuts.push(keeping(failing, |_, it| name_of(it) == latest));
    cuts.extend(
        bucket.stories.keys().map(|name| keeping(failing, |_, it| name_of(it) != Some(name))),
    );
    cuts
}

pub(super) fn shorter(failing: &Failing) -> Vec<History> {
    let (length, actions) = (failing.last().0, &failing.history.actions);
    let mut cuts = Vec::new();
    for size in [16, 8, 4].into_iter().filter(|size| size * 3 <= length * 2) {
        let chunk = |chunk| keeping(failing, |at, _| at / size != chunk);
        cuts.extend((0..length.div_ceil(size)).map(chunk));
    }
    cuts.extend((0..length).rev().map(|cut| keeping(failing, |at, _| at != cut)));
    // What refers to an entry can often do with another, such as the source of a copy.
    let bucket = walk(&failing.history, failing.version, |_, _, _| {});
    for (index, entry) in bucket.entries.iter().enumerate().rev() {
        let namesake = bucket.entries[..index]
            .iter()
            .rfind(|it| it.name == entry.name && it.sort == entry.sort);
        for other in entry.source.into_iter().chain(namesake.map(|it| it.label)) {
            let mut history = keeping(failing, |_, it| it.label != entry.label);
            let labels = history.actions.iter_mut().flat_map(|action| action.kind.subjects_mut().1);
            labels.filter(|label| **label == entry.label).for_each(|label| *label = other);
            cuts.push(history);
        }
    }
    // Such as a hide and the upload that undoes it.
    let pairs = (1..length).rev().filter(|_| actions.len() <= 12);
    cuts.extend(pairs.map(|cut| keeping(failing, |at, _| at != cut && at + 1 != cut)));
    cuts
}
