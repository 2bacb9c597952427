//! The strategies from which the actions that a bucket allows are drawn.

use std::collections::BTreeSet;
use std::fmt::Debug;

use b2_protocol::Operation;
use proptest::sample::select;
use proptest::strategy::{BoxedStrategy, Strategy};

use crate::explore::model::{
    Body, Bucket, Change, Checksum, Entry, Fetch, Kind, Label, Lock, Look, Meta, Name, Query, Sort,
    Span, Start,
};

/// They collide and nest: `.` sorts before `/`, and `0` just after it.
pub(super) const NAMES: [Name; 11] = [
    "Notes",
    "a.txt",
    "docs",
    "docs.txt",
    "docs/a",
    "docs/a/1",
    "docs/a/2",
    "docs/b",
    "docs0",
    "pics/b/1",
    "pics/é +1",
];
/// Two are of one length, so that a size cannot stand in for the bytes.
pub(super) const TEXTS: [Body; 5] = [
    Body::PLAIN,
    Body::Text("world"),
    Body::Text("abcdefghij"),
    Body::Text("a longer text"),
    Body::Text("bye"),
];
const SPANS: [Span; 7] = [
    Span::First,
    Span::Middle,
    Span::Middle,
    Span::Last,
    Span::Overlong,
    Span::Whole,
    Span::Outside,
];
const PAGES: [Option<u8>; 7] = [None, None, None, Some(1), Some(1), Some(2), Some(3)];

pub(super) type Choice = Option<BoxedStrategy<Kind>>;

fn any_of<T: Clone + Debug + 'static>(
    items: impl IntoIterator<Item = T>,
) -> Option<impl Strategy<Value = T> + 'static> {
    let items = Vec::from_iter(items);
    (!items.is_empty()).then(|| select(items))
}

/// `usual` so many times as often as each of the others.
fn mostly<T: Clone + Debug + 'static>(
    usual: T,
    times: usize,
    others: impl IntoIterator<Item = T>,
) -> impl Strategy<Value = T> + 'static {
    select(Vec::from_iter(std::iter::repeat_n(usual, times).chain(others)))
}

/// Entries that are still there come up more often, and so do recent ones.
fn entries(
    bucket: &Bucket,
    is_wanted: impl Fn(&Entry) -> bool,
) -> Option<impl Strategy<Value = Label> + 'static> {
    let wanted = Vec::from_iter(bucket.entries.iter().filter(|entry| is_wanted(entry)));
    let live = wanted.iter().filter(|entry| entry.removed_at.is_none());
    let all = wanted.iter().chain(live.clone()).chain(live.clone()).chain(live.rev().take(2));
    any_of(Vec::from_iter(all.map(|entry| entry.label)))
}

/// Calls of that operation, of which the model may still leave some open.
pub(super) fn calls(operation: Operation, bucket: &Bucket, names: &[Name]) -> Choice {
    let name = any_of(names.to_vec())?;
    let files = || entries(bucket, |entry| entry.sort == Sort::File);
    let open_files = || entries(bucket, Entry::takes_parts);
    let lock = |hold, term| Lock { hold, term };
    let locks = [
        lock(Some(true), None),
        lock(None, Some(1)),
        lock(Some(true), Some(1)),
        lock(Some(false), Some(1)),
    ];
    let lock = mostly(Lock::NONE, 6, locks.into_iter().filter(|_| bucket.has_locks));
    let bypass = mostly(false, 1, bucket.has_locks.then_some(true));
    let span = mostly(None, 12, SPANS.map(Some));
    let number = select(&[1, 1, 1, 2, 2, 2, 3, 3, 10][..]);
    let change = Kind::Change;
    Some(match operation {
        Operation::UploadFile => {
            let body = select([&TEXTS[..], &TEXTS, &[Body::Text("")]].concat());
            let checksum = mostly(Checksum::Right, 18, [Checksum::Unverified, Checksum::Wrong]);
            (name, body, select(&Meta::ALL[..]), lock, checksum)
                .prop_map(move |(name, body, meta, lock, checksum)| {
                    change(Change::Upload { name, body, meta, lock, checksum })
                })
                .boxed()
        }
        Operation::CopyFile => (files()?, name, span, mostly(None, 10, Meta::ALL.map(Some)), lock)
            .prop_map(move |(source, name, span, meta, lock)| {
                change(Change::Copy { source, name, span, meta, lock })
            })
            .boxed(),
        Operation::HideFile => {
            let visible = bucket.names().into_iter().filter(|name| !bucket.is_hidden(name));
            any_of(Vec::from_iter(visible))?
                .prop_map(move |name| change(Change::Hide { name }))
                .boxed()
        }
        Operation::DeleteFileVersion => (entries(bucket, |_| true)?, bypass)
            .prop_map(move |(entry, bypass)| change(Change::Delete { entry, bypass }))
            .boxed(),
        Operation::StartLargeFile => (name, select(&Meta::ALL[..]), lock)
            .prop_map(move |(name, meta, lock)| change(Change::Start { name, meta, lock }))
            .boxed(),
        Operation::UploadPart => (
            open_files()?,
            number,
            select(&TEXTS[..]),
            mostly(Checksum::Right, 12, [Checksum::Wrong]),
        )
            .prop_map(move |(file, number, body, checksum)| {
                change(Change::Part { file, number, body, checksum })
            })
            .boxed(),
        Operation::CopyPart => (open_files()?, number, files()?, span)
            .prop_map(move |(file, number, source, span)| {
                change(Change::CopyPart { file, number, source, span })
            })
            .boxed(),
        Operation::FinishLargeFile => {
            (entries(bucket, |it| !it.parts.is_empty())?, mostly(false, 3, [true]))
                .prop_map(move |(file, is_stale)| change(Change::Finish { file, is_stale }))
                .boxed()
        }
        Operation::CancelLargeFile => {
            let is_large =
                |entry: &Entry| entry.sort == Sort::Unfinished || !entry.parts.is_empty();
            entries(bucket, is_large)?.prop_map(move |file| change(Change::Cancel { file })).boxed()
        }
        Operation::UpdateFileLegalHold => {
            let is_held = |it: &&Entry| it.lock.is_some_and(|lock| lock.hold == Some(true));
            let held = Vec::from_iter(bucket.live().filter(is_held).map(|entry| entry.label));
            let hold = move |(entry, flips): (Label, bool)| {
                change(Change::Hold { entry, is_on: held.contains(&entry) != flips })
            };
            (files()?, mostly(true, 7, [false])).prop_map(hold).boxed()
        }
        Operation::UpdateFileRetention => {
            (files()?, select(&[None, Some(0), Some(1), Some(2), Some(3)][..]), bypass)
                .prop_map(move |(entry, term, bypass)| {
                    change(Change::Retain { entry, term, bypass })
                })
                .boxed()
        }
        _ => looks(operation, bucket, names)?.prop_map(Kind::Look).boxed(),
    })
}

fn looks(operation: Operation, bucket: &Bucket, names: &[Name]) -> Option<BoxedStrategy<Look>> {
    let fetch =
        || mostly(Fetch::Whole, 9, SPANS.map(Fetch::Range).into_iter().chain([Fetch::Head; 3]));
    let open_files = || entries(bucket, Entry::takes_parts);
    Some(match operation {
        Operation::ListFileNames => queries(names, Vec::new()).prop_map(Look::Names).boxed(),
        Operation::ListFileVersions => {
            queries(names, starts(bucket, |_| true)).prop_map(Look::Versions).boxed()
        }
        Operation::ListUnfinishedLargeFiles => {
            bucket.entries.iter().find(|it| it.sort == Sort::Unfinished || !it.parts.is_empty())?;
            let unfinished = |query: Query| {
                let start = query.start.filter(|start| matches!(start, Start::Entry(_)));
                Look::Unfinished(Query { has_delimiter: false, start, ..query })
            };
            queries(names, starts(bucket, |it| it.sort == Sort::Unfinished))
                .prop_map(unfinished)
                .boxed()
        }
        Operation::ListParts => {
            (open_files()?, mostly(None, 6, [2, 3, 4].map(Some)), select(&PAGES[..]))
                .prop_map(|(file, start, page)| Look::Parts { file, start, page })
                .boxed()
        }
        Operation::GetUploadPartUrl => {
            open_files()?.prop_map(|file| Look::PartUrl { file }).boxed()
        }
        Operation::GetFileInfo => {
            entries(bucket, |_| true)?.prop_map(|entry| Look::Info { entry }).boxed()
        }
        Operation::DownloadFileById => (entries(bucket, |it| it.sort == Sort::File)?, fetch())
            .prop_map(|(entry, fetch)| Look::ById { entry, fetch })
            .boxed(),
        Operation::DownloadFileByName => {
            (any_of(Vec::from_iter(bucket.stories.keys().copied()))?, fetch())
                .prop_map(|(name, fetch)| Look::ByName { name, fetch })
                .boxed()
        }
        _ => return None,
    })
}

fn starts(bucket: &Bucket, is_wanted: fn(&Entry) -> bool) -> Vec<Label> {
    let wanted = bucket.entries.iter().filter(|entry| is_wanted(entry));
    let just_removed = wanted.clone().filter(|entry| entry.removed_at == Some(bucket.time));
    let live = wanted.filter(|entry| entry.removed_at.is_none());
    live.chain(just_removed.flat_map(|entry| [entry; 4])).map(|entry| entry.label).collect()
}

/// The names, their folders with and without the slash, and their first letters.
pub(crate) fn stems(names: &[Name]) -> Vec<Name> {
    let of_name = |&name: &Name| {
        let folders = name.match_indices('/').flat_map(move |(at, _)| [&name[..at], &name[..=at]]);
        folders.chain([&name[..1], name])
    };
    Vec::from_iter(BTreeSet::from_iter(names.iter().flat_map(of_name)))
}

/// A stem comes up more often the more names it has under it.
pub(super) fn key_prefixes(names: &[Name]) -> impl Strategy<Value = Name> + use<> {
    let under = |stem: Name| names.iter().filter(|name| name.starts_with(stem)).count();
    select(Vec::from_iter(stems(names).into_iter().flat_map(|stem| vec![stem; under(stem).pow(2)])))
}

fn queries(names: &[Name], entries: Vec<Label>) -> impl Strategy<Value = Query> + use<> {
    let stems = stems(names);
    let folders = stems.iter().filter(|stem| stem.ends_with('/'));
    let prefixes =
        Vec::from_iter(stems.iter().chain(folders.clone()).chain(folders).map(|it| Some(*it)));
    let starts =
        stems.iter().map(|it| Start::Name(it)).chain(entries.into_iter().map(Start::Entry));
    let starts = Vec::from_iter(starts.map(Some));
    let (prefix, start) =
        (mostly(None, prefixes.len(), prefixes), mostly(None, 2 * starts.len(), starts));
    let is_plain = mostly(false, 5, [true]);
    (is_plain, prefix, select(&[false, true][..]), start, select(&PAGES[..])).prop_map(
        |(is_plain, prefix, has_delimiter, start, page)| {
            let has_delimiter = has_delimiter && !matches!(start, Some(Start::Entry(_)));
            if is_plain { Query::default() } else { Query { prefix, has_delimiter, start, page } }
        },
    )
}
