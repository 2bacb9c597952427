//! What an action costs on a server that fills its pages.

use crate::explore::model::{
    Action, Answer, Bucket, Change, Content, Entry, Fetch, History, Kind, Look, Sort, Span, Start,
    rows,
};

/// To make the bucket and to delete it.
pub(super) const CALLS_FOR_A_BUCKET: usize = 2;
/// To make it, log in with it and delete it.
pub(super) const CALLS_FOR_A_KEY: usize = 3;
/// The delete that is refused, the lifting of a hold, and up to two more deletes.
const CALLS_FOR_A_LOCKED_FILE: usize = 4;

pub(super) fn calls(bucket: &Bucket, action: &Action, keeps_urls: bool) -> usize {
    let pages =
        |entries: usize, size: Option<u8>| size.map_or(1, |it| entries.div_ceil(it.into()).max(1));
    match action.kind {
        Kind::Wait => 0,
        Kind::Change(Change::Upload { .. } | Change::Part { .. }) if !keeps_urls => 2,
        Kind::Look(
            look @ (Look::Names(query) | Look::Versions(query) | Look::Unfinished(query)),
        ) => {
            let entries = match look {
                Look::Unfinished(_) => {
                    bucket.live().filter(|it| it.sort == Sort::Unfinished).count()
                }
                _ => rows(bucket, &query, matches!(look, Look::Versions(_))).len(),
            };
            pages(entries, query.page) + usize::from(matches!(query.start, Some(Start::Entry(_))))
        }
        Kind::Look(Look::Parts { file, page, .. }) => {
            pages(bucket.entry(file).map_or(0, |file| file.parts.len()), page)
        }
        _ => 1,
    }
}

/// What an upload adds to a history that keeps its URLs, if it cannot use one of those.
pub(super) fn calls_for_a_url(history: &History, action: &Action, answer: Answer) -> usize {
    let destination = |action: &Action| match action.kind {
        Kind::Change(Change::Upload { .. }) => Some(None),
        Kind::Change(Change::Part { file, .. }) => Some(Some(file)),
        _ => None,
    };
    let is_kept = answer == Answer::Success
        && action.by.is_none()
        && history.actions.iter().any(|earlier| destination(earlier) == destination(action));
    usize::from(history.keeps_urls && destination(action).is_some() && !is_kept)
}

pub(super) fn calls_to_empty(bucket: &Bucket) -> usize {
    let calls = |entry: &Entry| if entry.may_be_locked() { CALLS_FOR_A_LOCKED_FILE } else { 1 };
    bucket.live().map(calls).sum()
}

/// The bytes that it moves, in parts of the minimum size. A copy stays on the server, and counts less.
pub(super) fn bulk(bucket: &Bucket, action: &Action, answer: Answer) -> f64 {
    const OF_A_COPY: f64 = 0.2;
    let size = |entry: Option<&Entry>, span| {
        entry.and_then(|it| it.content.copied(span)).map_or(0.0, |content| content.bulk() as f64)
    };
    let fetched = |entry, fetch| match fetch {
        Fetch::Whole => size(entry, None),
        Fetch::Range(span @ (Span::Whole | Span::Part)) => size(entry, Some(span)),
        Fetch::Head | Fetch::Range(_) => 0.0,
    };
    match action.kind {
        Kind::Change(Change::Upload { body, .. } | Change::Part { body, .. }) => {
            Content::of(body).bulk() as f64
        }
        _ if answer != Answer::Success => 0.0,
        Kind::Change(Change::Copy { source, span, .. } | Change::CopyPart { source, span, .. }) => {
            OF_A_COPY * size(bucket.entry(source), span)
        }
        Kind::Look(Look::ById { entry, fetch }) => fetched(bucket.entry(entry), fetch),
        Kind::Look(Look::ByName { name, fetch }) => {
            fetched(bucket.newest(name).first().copied(), fetch)
        }
        _ => 0.0,
    }
}
