//! The goals that an action reaches: its call, in its manner, on things with their traits.

use std::mem::discriminant;

use super::traits::{Mark, Marks, hash, mix, of_entry, of_name};
use crate::explore::model::{
    Action, Answer, Bucket, Change, Event, Fetch, Kind, Lock, Look, Meta, Name, Query, Sort, Start,
    rows,
};

/// The weight of a manner is the share of a trait's weight for meeting it again in that manner.
const IN_A_MANNER: f32 = 0.3;
/// That with no parameter is the one that clients use most.
const PLAINLY: f32 = 0.6;

pub(super) fn goals(bucket: &Bucket, action: &Action, answer: Answer) -> Vec<Mark> {
    let (mut manners, mut traits) = (Marks::default(), Marks::default());
    let mut goals = Marks::default();
    add_manners(&mut manners, action);
    match action.kind {
        Kind::Look(
            look @ (Look::Names(query) | Look::Versions(query) | Look::Unfinished(query)),
        ) => {
            let mut layout = Marks::default();
            add_listed(bucket, look, &query, &mut traits);
            let mixture = add_query(bucket, &query, &mut manners);
            match look {
                Look::Unfinished(_) => add_starts(bucket, &query, &mut layout),
                _ => add_layout(bucket, &query, matches!(look, Look::Versions(_)), &mut layout),
            }
            goals.add("mixture", 8.0, mixture);
            goals.0.extend(
                layout
                    .0
                    .iter()
                    .map(|it| Mark { hash: mix(mixture, it.hash), weight: it.weight / 2.0 }),
            );
            traits.0.extend(layout.0);
        }
        _ => add_subjects(bucket, action, &mut traits),
    }
    for manner in &manners.0 {
        let weight = |it: &Mark| it.weight * manner.weight;
        goals.0.extend(
            traits.0.iter().map(|it| Mark { hash: mix(manner.hash, it.hash), weight: weight(it) }),
        );
    }
    goals.0.extend(manners.0.iter().map(|manner| Mark { weight: 8.0, ..*manner }));
    // A refusal, or a look at some fields only, says less about the thing.
    let share = match (answer, action.kind) {
        (Answer::Refusal(_), _) | (_, Kind::Look(Look::PartUrl { .. })) => 0.4,
        (_, kind) if kind.query().is_some_and(Query::is_open) => 0.1,
        _ => 1.0,
    };
    let is_partial = matches!(
        action.kind,
        Kind::Look(Look::ById { fetch: Fetch::Head, .. } | Look::ByName { fetch: Fetch::Head, .. })
    );
    goals.0.extend(traits.0.into_iter().filter(|_| !is_partial));
    goals.add("call", 8.0, ());

    let way = hash((action.operation().map(|it| it.name()), answer));
    let mut goals = goals.0;
    goals
        .iter_mut()
        .for_each(|it| *it = Mark { hash: mix(way, it.hash), weight: it.weight * share });
    goals.sort_unstable_by_key(|goal| goal.hash);
    goals.dedup_by_key(|goal| goal.hash);
    goals
}

fn add_manners(manners: &mut Marks, action: &Action) {
    let mut add = |kind, is_so: bool, value: u64| {
        if is_so {
            manners.add(kind, IN_A_MANNER, value);
        }
    };
    add("key", action.by.is_some(), 0);
    let of_lock = |lock: Lock| hash((lock.hold, lock.term.is_some()));
    match action.kind {
        Kind::Change(Change::Upload { body, meta, lock, checksum, .. }) => {
            add("info", meta != Meta::PLAIN, 0);
            add("lock", lock != Lock::NONE, of_lock(lock));
            add("body", true, hash((body.len() == 0, discriminant(&body), checksum)));
        }
        Kind::Change(Change::Copy { span, meta, lock, .. }) => {
            add("copy", true, hash((span.is_some(), meta.map(|it| it.info.is_empty()))));
            add("lock", lock != Lock::NONE, of_lock(lock));
        }
        Kind::Change(Change::Start { meta, lock, .. }) => {
            add("info", meta != Meta::PLAIN, 0);
            add("lock", lock != Lock::NONE, of_lock(lock));
        }
        Kind::Change(Change::Delete { bypass, .. }) => add("bypass", bypass, 0),
        Kind::Change(Change::CopyPart { span, .. }) => add("range", span.is_some(), 0),
        Kind::Change(Change::Hold { is_on, .. }) => add("hold", true, is_on.into()),
        Kind::Change(Change::Retain { term, bypass, .. }) => {
            add("term", true, hash((term, bypass)))
        }
        Kind::Look(Look::Parts { start, page, .. }) => {
            add("pages", true, hash((start.is_some(), page)))
        }
        Kind::Look(Look::ById { fetch, .. } | Look::ByName { fetch, .. }) => {
            let share = if fetch == Fetch::Whole { PLAINLY } else { IN_A_MANNER };
            manners.add("fetch", share, discriminant(&fetch));
            manners.add("span", IN_A_MANNER / 5.0, fetch);
        }
        _ => {}
    }
}

fn add_subjects(bucket: &Bucket, action: &Action, traits: &mut Marks) {
    let (name, labels) = action.kind.subjects();
    let entries = Vec::from_iter(labels.into_iter().filter_map(|label| bucket.entry(label)));
    if let Some(name) = name {
        traits.include("name", 1.0, of_name(bucket, name));
        let share = if action.is_change() { 0.3 } else { 1.0 };
        bucket
            .newest(name)
            .first()
            .inspect(|it| traits.include("newest", share, of_entry(bucket, it)));
        traits.add("onto itself", 3.0, entries.iter().any(|entry| entry.name == name));
    }
    for (entry, role) in entries.iter().zip(["entry", "source"]) {
        traits.include(role, 1.0, of_entry(bucket, entry));
    }
    if let Some(entry) = entries.first() {
        let share =
            if matches!(action.kind, Kind::Change(Change::Delete { .. })) { 1.0 } else { 0.3 };
        traits.include("its name", share, of_name(bucket, entry.name));
    }
    if let (Kind::Look(Look::Parts { start, page, .. }), [file]) = (action.kind, &entries[..]) {
        let mut run = Vec::new();
        for (index, (_, part)) in file.parts.range(start.unwrap_or(0)..).enumerate() {
            let opens_a_page = index > 0 && page.is_some_and(|size| index % usize::from(size) == 0);
            run.push((part.earlier.len().min(2), part.is_copied, opens_a_page));
            traits.add_endings("listed parts", &[8.0, 3.0], &run);
        }
    }
    if let (Kind::Change(Change::Part { number, .. }), [file]) = (action.kind, &entries[..]) {
        let old = file.parts.get(&number).map(|it| (it.earlier.len().min(3), it.is_copied));
        traits.add("number", 12.0, (old, file.parts.range(number + 1..).count().min(1)));
        traits.add("which number", 4.0, (old, number));
    }
}

fn add_listed(bucket: &Bucket, look: Look, query: &Query, traits: &mut Marks) {
    let names = bucket.stories.keys().copied().filter(|it| query.selects(it) && !query.skips(it));
    for name in names {
        if matches!(look, Look::Unfinished(_)) && !bucket.stories[name].contains(&Event::Start) {
            continue;
        }
        if query.folder_of(name).is_some() {
            traits.include("in a folder", 0.4, of_name(bucket, name));
            continue;
        }
        traits.include("listed", 1.0, of_name(bucket, name));
        let entries = match look {
            Look::Names(_) => bucket.newest(name),
            Look::Versions(_) => bucket.versions(name).collect(),
            _ => bucket.versions(name).filter(|it| it.sort == Sort::Unfinished).collect(),
        };
        for pair in entries.windows(2).filter(|it| it[0].second != it[1].second) {
            traits.add(
                "seconds apart",
                4.0,
                (&pair[0].lineage, pair[1].sort, entries.len().min(4)),
            );
        }
        entries.into_iter().for_each(|it| traits.include("shown", 0.25, of_entry(bucket, it)));
    }
    if let Some(Start::Entry(start)) = query.start {
        bucket.entry(start).inspect(|it| traits.include("start", 0.5, of_entry(bucket, it)));
    }
}

/// Adds each parameter as a manner, and gives the hash of their mixture.
fn add_query(bucket: &Bucket, query: &Query, manners: &mut Marks) -> u64 {
    let kind = |text: Name| (text.ends_with('/'), bucket.stories.contains_key(text));
    let start = query.start.map(|start| match start {
        Start::Name(name) => (Some(kind(name)), query.folder_of(name).is_some() || query.is_open()),
        Start::Entry(label) => {
            (None, bucket.entry(label).is_some_and(|it| it.removed_at.is_some()))
        }
    });
    let given =
        [query.prefix.is_some(), query.has_delimiter, start.is_some(), query.page.is_some()];
    for (parameter, _) in given.iter().enumerate().filter(|(_, is_given)| **is_given) {
        manners.add("parameter", IN_A_MANNER, parameter);
    }
    if *query == Query::default() {
        manners.add("plainly", PLAINLY, ());
    }
    hash((query.prefix.map(kind), query.has_delimiter, start, query.page.map(|size| size.min(2))))
}

/// What lies next to what, be it listed or passed over, and where the pages end.
fn add_layout(bucket: &Bucket, query: &Query, of_versions: bool, layout: &mut Marks) {
    let (mut run, mut last) = (Vec::new(), "");
    for name in bucket.names() {
        let is_wanted = query.selects(name) && !query.skips(name);
        let folder = query.folder_of(name).filter(|_| is_wanted);
        let state = is_wanted.then(|| {
            let is_shown = bucket.faces(name).iter().any(Option::is_some);
            (is_shown, of_versions && bucket.versions(name).count() > 1)
        });
        let nesting = folder.map(|it| (last.starts_with(it), name[it.len()..].contains('/')));
        run.push(hash((state, nesting, !last.is_empty() && name.starts_with(last))));
        layout.add_endings("neighbours", &[2.0, 1.5, 0.3], &run);
        last = name;
    }
    layout.add_endings("end", &[1.0], &run);

    let rows = rows(bucket, query, of_versions);
    layout.add("rows", 2.0, rows.len().min(8));
    let Some(size) = query.page.map(usize::from) else { return };
    for (page, end) in (size..rows.len()).step_by(size).enumerate() {
        let sort = |at: usize| rows[at].entries.first().map(|entry| entry.sort);
        layout.add(
            "page end",
            4.0,
            (sort(end - 1), sort(end), rows[end - 1].name == rows[end].name),
        );
        layout.add("page", 2.0, (page.min(4), size));
    }
    layout.add("last page", 2.0, (rows.len().is_multiple_of(size), rows.len() > size));
}

/// The same for unfinished files, which are in the order of their starts.
fn add_starts(bucket: &Bucket, query: &Query, layout: &mut Marks) {
    let (mut run, mut listed) = (Vec::new(), 0);
    for file in
        bucket.entries.iter().filter(|it| it.sort == Sort::Unfinished || !it.parts.is_empty())
    {
        let is_listed = file.is(Sort::Unfinished) && query.selects(file.name);
        listed += usize::from(is_listed);
        let ends_a_page =
            is_listed && query.page.is_some_and(|size| listed % usize::from(size) == 0);
        run.push((file.is(Sort::Unfinished), query.selects(file.name), ends_a_page));
        layout.add_endings("starts", &[4.0, 4.0, 4.0], &run);
    }
    layout.add("rows", 2.0, listed.min(8));
}
