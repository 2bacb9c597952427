//! The steps that list names, versions and unfinished files.

use b2_protocol::{Rule, rules};

use super::scene::Scene;
use super::step::{Aspect, Fields, Step};
use super::yaml::{self, list, map, text};
use crate::explore::model::{Answer, Entry, Label, Query, Row, Sort, Start, rows};

/// What a listing is of.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Of {
    Names,
    Versions,
    Unfinished,
}

impl Of {
    /// The rule for the parameter that asks the most of a server.
    fn rule(self, query: &Query) -> &'static Rule {
        let [paging, start, delimiter, prefix, complete] = match self {
            Self::Names => [
                rules::LIST_FILE_NAMES_PAGING,
                rules::LIST_FILE_NAMES_START_INCLUSIVE,
                rules::LIST_FILE_NAMES_DELIMITER,
                rules::LIST_FILE_NAMES_PREFIX,
                rules::LIST_FILE_NAMES_COMPLETE,
            ],
            Self::Versions => [
                rules::LIST_FILE_VERSIONS_PAGING,
                match query.start {
                    Some(Start::Entry(_)) => rules::LIST_FILE_VERSIONS_START_PAIR,
                    _ => rules::LIST_FILE_VERSIONS_START_INCLUSIVE,
                },
                rules::LIST_FILE_VERSIONS_DELIMITER,
                rules::LIST_FILE_VERSIONS_PREFIX,
                rules::LIST_FILE_VERSIONS_COMPLETE,
            ],
            Self::Unfinished => [
                rules::LIST_UNFINISHED_LARGE_FILES_PAGING,
                rules::LIST_UNFINISHED_LARGE_FILES_START_INCLUSIVE,
                rules::LIST_UNFINISHED_LARGE_FILES_COMPLETE,
                rules::LIST_UNFINISHED_LARGE_FILES_NAME_PREFIX,
                rules::LIST_UNFINISHED_LARGE_FILES_COMPLETE,
            ],
        };
        match query {
            Query { page: Some(_), .. } => paging,
            Query { start: Some(_), .. } => start,
            Query { has_delimiter: true, .. } => delimiter,
            Query { prefix: Some(_), .. } => prefix,
            _ => complete,
        }
    }
}

/// The set-up that asks the server what follows an entry, since the order within a second is its own.
pub(super) fn order(scene: &Scene<'_>, of: Of, query: &Query, start: Label) -> Step {
    let (file, prefix) = (format!("${}", scene.variable(start)), query.prefix.map(text));
    let arguments = match prefix {
        Some(prefix) => map([("file", file), ("prefix", prefix)]),
        None => file,
    };
    let set_up = if of == Of::Unfinished { "unfinishedFrom" } else { "versionsFrom" };
    Step::new(set_up, arguments).kept_as(scene.variable(scene.action.label))
}

pub(super) fn step(scene: &Scene<'_>, head: &'static str, of: Of, query: &Query) -> Step {
    let mut step = Step::call(head, parameters(scene, of, query), of.rule(query));
    step.keys.extend(query.page.map(|size| ("pages", list([size]))));
    let own = scene.action.by.filter(|own| !query.prefix.unwrap_or_default().starts_with(own));
    match (query.start, own) {
        // The validator still judges each page.
        _ if scene.answer != Answer::Success || query.is_open() => {}
        (Some(Start::Entry(start)), _) => {
            let is_gone = scene.entry(start).removed_at.is_some();
            let ids = format!(
                "${}{}",
                scene.variable(scene.action.label),
                if is_gone { "[1:]" } else { "" }
            );
            step.expect(of.rule(query), Aspect::Presence, "files.*.fileId", text(&ids));
        }
        (_, Some(own)) => {
            let (rule, query) =
                (rules::LISTING_NARROWED_TO_KEY, Query { prefix: Some(own), ..*query });
            let narrowed = map([(
                "expect",
                map([("files.*.fileName", names(&listed(scene, of, &query), of))]),
            )]);
            let refused =
                map([("status", "401".to_owned()), ("expect", map([("code", "unauthorized")]))]);
            step.rule = Some(rule);
            step.claim(rule, Aspect::Presence, "either", list([narrowed, refused]));
        }
        (_, None) => check_rows(scene, &mut step, of, query),
    }
    step
}

fn parameters(scene: &Scene<'_>, of: Of, query: &Query) -> Fields {
    let mut fields = vec![("bucketId", "$bucketId".to_owned())];
    let key = if of == Of::Unfinished { "namePrefix" } else { "prefix" };
    fields.extend(query.prefix.map(|prefix| (key, text(prefix))));
    fields.extend(query.has_delimiter.then(|| ("delimiter", text("/"))));
    match query.start {
        Some(Start::Name(name)) => fields.push(("startFileName", text(name))),
        Some(Start::Entry(start)) => {
            let name = ("startFileName", text(scene.entry(start).name));
            fields.extend((of == Of::Versions).then_some(name));
            fields.push(("startFileId", scene.id(start)));
        }
        None => {}
    }
    fields
}

fn listed<'a>(scene: &Scene<'a>, of: Of, query: &Query) -> Vec<Row<'a>> {
    let mut rows = rows(scene.bucket, query, of != Of::Names);
    rows.retain(|row| of != Of::Unfinished || row.entries.iter().all(|it| it.is(Sort::Unfinished)));
    rows
}

/// A matcher for each list of names that the rules allow.
fn names(rows: &[Row<'_>], of: Of) -> String {
    let mut lists = vec![Vec::new()];
    for row in rows {
        let without = if row.is_optional { lists.clone() } else { Vec::new() };
        lists.iter_mut().for_each(|names| names.push(text(row.name)));
        lists.extend(without);
    }
    yaml::one_of(
        lists.into_iter().map(if of == Of::Unfinished { yaml::set } else { list }).collect(),
    )
}

fn check_rows(scene: &Scene<'_>, step: &mut Step, of: Of, query: &Query) {
    let (rows, rule) = (listed(scene, of, query), of.rule(query));
    match of {
        Of::Names => check_left_out(scene, step, query, &rows),
        Of::Versions if *query == Query::default() => {
            let started = scene.bucket.live().filter(|entry| entry.sort == Sort::Unfinished);
            let ids = Vec::from_iter(started.map(|entry| scene.id(entry.label)));
            if !ids.is_empty() {
                let ids = map([("$includes", list(ids))]);
                step.expect(
                    rules::LIST_FILE_VERSIONS_UNFINISHED,
                    Aspect::Presence,
                    "files.*.fileId",
                    ids,
                );
            }
        }
        _ => {}
    }
    step.expect(rule, Aspect::Presence, "files.*.fileName", names(&rows, of));

    // A column has the values that the rules fix, in order if they fix that and all of the values.
    let mut column = |rule, aspect, field: &str, value: &dyn Fn(&Entry) -> Option<String>| {
        let of_row = |row: &Row<'_>| {
            let values: Option<Vec<_>> = row.entries.iter().map(|entry| value(entry)).collect();
            values.filter(|values| !row.is_optional && !values.is_empty()).map(yaml::one_of)
        };
        let values = Vec::from_iter(rows.iter().filter_map(of_row));
        let is_ordered = of != Of::Unfinished && rows.windows(2).all(|it| it[0].name != it[1].name);
        let matcher = match values.len() {
            0 => return,
            some if some < rows.len() => map([("$includes", list(values))]),
            _ if is_ordered => list(values),
            _ => yaml::set(values),
        };
        let check = step.expect(rule, aspect, &format!("files.*.{field}"), matcher);
        check.is_since_v2 =
            of != Of::Unfinished && !matches!(aspect, Aspect::Presence | Aspect::Time);
    };
    let of_ids = if of == Of::Names { rules::LIST_FILE_NAMES_NEWEST } else { rule };
    column(of_ids, Aspect::Presence, "fileId", &|entry| Some(scene.id(entry.label)));
    let complete = of.rule(&Query::default());
    if of == Of::Versions {
        column(complete, Aspect::Presence, "action", &|entry| {
            let is_plain = rows.iter().flat_map(|row| &row.entries).all(|it| it.sort == Sort::File);
            let action = match entry.sort {
                Sort::File => "upload",
                Sort::Marker => "hide",
                Sort::Unfinished => "start",
            };
            (!is_plain).then(|| action.to_owned())
        });
    }
    let Some(first) = rows.iter().flat_map(|row| &row.entries).next() else { return };
    for (index, (aspect, field, _)) in scene.description(first).into_iter().enumerate() {
        let is_shown = |entry: &Entry| match entry.sort {
            Sort::File => true,
            Sort::Unfinished => aspect != Aspect::Content,
            Sort::Marker => false,
        };
        let value = |entry: &Entry| {
            scene.description(entry).swap_remove(index).2.filter(|_| is_shown(entry))
        };
        column(complete, aspect, field, &value);
    }
    column(complete, Aspect::Time, "uploadTimestamp", &|entry| Some(scene.time(entry.label)));
}

/// Names and folders that a listing of names leaves out, under rules of their own.
fn check_left_out(scene: &Scene<'_>, step: &mut Step, query: &Query, rows: &[Row<'_>]) {
    let mut left_out: Vec<(&'static Rule, Vec<String>)> = Vec::new();
    for name in scene.bucket.names().into_iter().filter(|it| query.selects(it) && !query.skips(it))
    {
        let (rule, shown) = match query.folder_of(name) {
            Some(folder) => (rules::LIST_FILE_NAMES_HIDDEN_FOLDER, folder),
            None if scene.bucket.is_hidden(name) => (rules::LIST_FILE_NAMES_HIDDEN, name),
            None => (rules::LIST_FILE_NAMES_UNFINISHED, name),
        };
        if rows.iter().all(|row| row.name != shown) {
            match left_out.iter_mut().find(|(other, _)| *other == rule) {
                Some((_, names)) if names.contains(&text(shown)) => {}
                Some((_, names)) => names.push(text(shown)),
                None => left_out.push((rule, vec![text(shown)])),
            }
        }
    }
    for (rule, names) in left_out {
        let matcher = map([("$not", map([("$contains", yaml::one_of(names))]))]);
        step.expect(rule, Aspect::Presence, "files.*.fileName", matcher);
    }
}
