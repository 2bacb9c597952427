//! A sentence that says what a short history shows.

use super::step::Aspect;
use crate::explore::model::{
    Action, Answer, Bucket, Change, Fetch, Kind, Look, Query, Sort, Start,
};
use crate::text::joined;

/// What the action is, as a noun with its article.
pub(super) fn noun(bucket: &Bucket, action: &Action) -> String {
    let sort = |label| bucket.entry(label).map(|entry| entry.sort);
    let is_copy = |label| bucket.entry(label).is_some_and(|entry| entry.source.is_some());
    let noun = match action.kind {
        Kind::Wait => "a wait",
        Kind::Change(change) => match change {
            Change::Upload { .. } => "an upload",
            Change::Copy { source, .. } if is_copy(source) => "a copy of a copy",
            Change::Copy { span: Some(_), .. } => "a copy of a range",
            Change::Copy { .. } => "a copy",
            Change::Hide { .. } => "a hide",
            Change::Delete { entry, .. } if sort(entry) == Some(Sort::Marker) => {
                "a delete of a marker"
            }
            Change::Delete { .. } => "a delete",
            Change::Start { .. } => "a start",
            Change::Part { .. } => "a part",
            Change::CopyPart { .. } => "a copied part",
            Change::Finish { .. } => "a finish",
            Change::Cancel { .. } => "a cancel",
            Change::Hold { is_on: true, .. } => "a legal hold",
            Change::Hold { .. } => "a lifted hold",
            Change::Retain { .. } => "a change of retention",
        },
        Kind::Look(look) => match look {
            Look::Names(query) => &listing("names", &query),
            Look::Versions(query) => &listing("versions", &query),
            Look::Unfinished(query) => &listing("unfinished files", &query),
            Look::Parts { page: Some(_), .. } => "a listing of parts in pages",
            Look::Parts { .. } => "a listing of parts",
            Look::PartUrl { .. } => "a call for a part URL",
            Look::Info { .. } => "a call for file info",
            Look::ById { fetch, .. } => &download(fetch, "id"),
            Look::ByName { fetch, .. } => &download(fetch, "name"),
        },
    };
    format!("{noun}{}", if action.by.is_some() { " by a key with a name prefix" } else { "" })
}

fn listing(of: &str, query: &Query) -> String {
    let start =
        query.start.map(|it| if matches!(it, Start::Name(_)) { "a start" } else { "a start id" });
    let given = [
        query.prefix.map(|_| "a prefix"),
        query.has_delimiter.then_some("a delimiter"),
        start,
        query.page.map(|_| "short pages"),
    ];
    let given = Vec::from_iter(given.into_iter().flatten().map(str::to_owned));
    format!("a listing of {of}{}{}", if given.is_empty() { "" } else { " with " }, in_a_row(given))
}

fn download(fetch: Fetch, by: &str) -> String {
    match fetch {
        Fetch::Whole => format!("a download by {by}"),
        Fetch::Head => format!("a HEAD by {by}"),
        Fetch::Range(_) => format!("a download of a range by {by}"),
    }
}

/// `earlier` has the nouns for the actions before the last.
pub(super) fn title(
    earlier: &[String],
    last: &str,
    answer: Answer,
    aspect: Option<Aspect>,
) -> String {
    let claim = match (answer, aspect) {
        (Answer::Refusal(_), _) => "is refused",
        (_, None) => "gets a valid answer",
        (_, Some(Aspect::Presence)) => "has the right entries",
        (_, Some(Aspect::Content)) => "has the right content",
        (_, Some(Aspect::ContentType)) => "has the right type",
        (_, Some(Aspect::Info)) => "has the right info",
        (_, Some(Aspect::Time)) => "has the right time",
        (_, Some(Aspect::Lock)) => "has the right locks",
    };
    let claim = match claim.strip_suffix("entries").filter(|_| !last.contains("listing")) {
        Some(start) => &format!("{start}version"),
        None => claim,
    };
    let counted = |same: &[String]| match (same.len(), same[0].split_once(' ')) {
        (1, _) | (_, None) => same[0].clone(),
        (2, Some((_, noun))) if !noun.contains(' ') && !noun.ends_with(['y', 'h']) => {
            format!("two {noun}s")
        }
        (3, Some((_, noun))) if !noun.contains(' ') && !noun.ends_with(['y', 'h']) => {
            format!("three {noun}s")
        }
        (2, _) => format!("{} twice", same[0]),
        (count, _) => format!("{} {count} times", same[0]),
    };
    match Vec::from_iter(earlier.chunk_by(String::eq).map(counted)) {
        none if none.is_empty() => format!("In an empty bucket, {last} {claim}"),
        earlier => format!("After {}, {last} {claim}", in_a_row(earlier)),
    }
}

fn in_a_row(mut items: Vec<String>) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", joined(items, ", ")) }
}
