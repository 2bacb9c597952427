//! What a listing of names or versions has to show, over all its pages.

use super::action::Look;
use super::bucket::{Bucket, Entry, Sort};
use super::query::{Name, Query, Start};

/// Each row that may be left out doubles the lists that a check has to spell out.
const MOST_OPTIONAL_ROWS: usize = 2;

pub(crate) struct Row<'a> {
    pub(crate) name: Name,
    /// It is one of these, or a folder if there is none.
    pub(crate) entries: Vec<&'a Entry>,
    /// Whether the rules allow a listing without it.
    pub(crate) is_optional: bool,
}

pub(super) fn is_defined(bucket: &Bucket, look: Look) -> bool {
    let (query, is_unfinished) = match look {
        Look::Names(Query { start: Some(Start::Entry(_)), .. })
        | Look::Unfinished(Query { start: Some(Start::Name(_)), .. })
        | Look::Unfinished(Query { has_delimiter: true, .. }) => return false,
        Look::Names(query) | Look::Versions(query) => (query, false),
        Look::Unfinished(query) => (query, true),
        _ => return false,
    };
    let Some(Start::Entry(start)) = query.start else {
        let rows = rows(bucket, &query, matches!(look, Look::Versions(_)));
        return is_unfinished
            || rows.iter().filter(|row| row.is_optional).count() <= MOST_OPTIONAL_ROWS;
    };
    // The order within a second is the server's, and is asked for just before a start is removed.
    bucket.entry(start).is_some_and(|start| {
        start.removed_at.is_none_or(|time| time == bucket.time)
            && (start.sort == Sort::Unfinished || !is_unfinished)
            && query.selects(start.name)
            && !query.has_delimiter
    })
}

/// In order, but for the versions of one name.
pub(crate) fn rows<'a>(bucket: &'a Bucket, query: &Query, of_versions: bool) -> Vec<Row<'a>> {
    let mut rows: Vec<Row<'a>> = Vec::new();
    for name in bucket.names().into_iter().filter(|name| query.selects(name)) {
        let faces = bucket.faces(name);
        let files = Vec::from_iter(faces.iter().flatten().copied());
        let is_optional = files.len() < faces.len();
        match query.folder_of(name) {
            _ if files.is_empty() && !of_versions => {}
            Some(folder) if query.skips(folder) && !starts_inside(query, folder) => {}
            Some(folder) => {
                // Nothing says whether a start inside a folder gives that folder.
                let is_optional = is_optional || query.skips(folder);
                match rows.last_mut().filter(|row| row.name == folder) {
                    Some(row) => row.is_optional &= is_optional,
                    None => rows.push(Row { name: folder, entries: Vec::new(), is_optional }),
                }
            }
            None if query.skips(name) => {}
            None if of_versions => rows.extend(bucket.versions(name).map(|it| Row {
                name,
                entries: vec![it],
                is_optional: false,
            })),
            None => rows.push(Row { name, entries: files, is_optional }),
        }
    }
    rows
}

fn starts_inside(query: &Query, folder: Name) -> bool {
    matches!(query.start, Some(Start::Name(start)) if start.starts_with(folder))
}
