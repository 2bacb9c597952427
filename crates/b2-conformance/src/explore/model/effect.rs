//! What an action does to a bucket.

use super::action::{Action, Change, Checksum, Kind, Lock, Meta};
use super::answer::Answer;
use super::bucket::{Bucket, Digest, Entry, Event, Part, Sort};
use super::content::{Body, Content};
use super::query::{Label, Name};

/// `answer` is the one that the action has to get in this bucket.
pub(crate) fn apply(bucket: &mut Bucket, action: &Action, answer: Answer) {
    let change = match action.kind {
        Kind::Change(change) => change,
        Kind::Wait => return bucket.second += 1,
        Kind::Look(_) => return,
    };
    bucket.time += 1;
    let (name, entries) = action.kind.subjects();
    let target = entries.first().copied().filter(|_| name.is_none());
    let event = match answer {
        Answer::Success => carry_out(bucket, action.label, change),
        Answer::Refusal(_) => Some(Event::Refusal),
    };
    let Some(event) = event else { return };
    let mut name = name;
    if let Some(entry) = target.and_then(|label| entry_mut(bucket, label)) {
        entry.story.push(event);
        entry.has_failed_to_finish |= matches!(change, Change::Finish { .. })
            && event == Event::Refusal
            && entry.is(Sort::Unfinished);
        let is_about_entry = matches!(
            change,
            Change::Part { .. }
                | Change::CopyPart { .. }
                | Change::Hold { .. }
                | Change::Retain { .. }
        );
        name = (!is_about_entry).then_some(entry.name);
    }
    name.into_iter().for_each(|name| bucket.stories.entry(name).or_default().push(event));
}

fn entry_mut(bucket: &mut Bucket, label: Label) -> Option<&mut Entry> {
    bucket.entries.iter_mut().find(|entry| entry.label == label)
}

fn carry_out(bucket: &mut Bucket, label: Label, change: Change) -> Option<Event> {
    let time = bucket.time;
    Some(match change {
        Change::Upload { name, body, meta, lock, checksum } => {
            let file = add(bucket, label, name, Sort::File, Event::Upload);
            (file.content, file.meta, file.lock) = (Content::of(body), meta, Some(lock));
            file.digest =
                if checksum == Checksum::Unverified { Digest::Unverified } else { Digest::Known };
            Event::Upload
        }
        Change::Copy { source, name, span, meta, lock } => {
            let source = bucket.entry(source)?.clone();
            let event = span.map(|_| Event::RangeCopy).or(meta.map(|_| Event::Relabel));
            let copy = add(bucket, label, name, Sort::File, event.unwrap_or(Event::Copy));
            (copy.content, copy.meta) = (source.content.copied(span)?, meta.unwrap_or(source.meta));
            copy.digest = if source.digest == Digest::Known { Digest::Known } else { Digest::Open };
            // That a copy inherits no lock is only a should.
            copy.lock = source.lock.and_then(|old| {
                let is_own = old.hold.is_some() <= lock.hold.is_some()
                    && old.term.is_some() <= lock.term.is_some();
                is_own.then_some(lock)
            });
            copy.lineage.splice(..0, source.lineage);
            copy.source = Some(source.label);
            Event::Copy
        }
        Change::Hide { name } => {
            add(bucket, label, name, Sort::Marker, Event::Hide);
            Event::Hide
        }
        Change::Start { name, meta, lock } => {
            let file = add(bucket, label, name, Sort::Unfinished, Event::Start);
            (file.meta, file.lock) = (meta, Some(lock));
            Event::Start
        }
        Change::Delete { entry, .. } | Change::Cancel { file: entry } => {
            let is_newest = bucket.is_newest(bucket.entry(entry)?);
            let entry = entry_mut(bucket, entry)?;
            entry.removed_at = Some(time);
            match (entry.sort, is_newest) {
                (Sort::Unfinished, _) => Event::Cancel,
                (Sort::File, true) => Event::DeleteNewest,
                (Sort::File, false) => Event::DeleteOlder,
                (Sort::Marker, true) => Event::Unhide,
                (Sort::Marker, false) => Event::DeleteOlderMarker,
            }
        }
        Change::Part { file, number, body, .. } => {
            store_part(entry_mut(bucket, file)?, number, Content::of(body), false)
        }
        Change::CopyPart { file, number, source, span } => {
            let content = bucket.entry(source)?.content.copied(span)?;
            store_part(entry_mut(bucket, file)?, number, content, true)
        }
        Change::Finish { file, .. } => {
            let file = entry_mut(bucket, file)?;
            let pieces = file.parts.values().flat_map(|part| part.content.0.clone());
            file.content = Content(pieces.collect());
            (file.sort, file.stored_at, file.lineage) = (Sort::File, time, vec![Event::Finish]);
            Event::Finish
        }
        Change::Hold { entry, is_on } => {
            entry_mut(bucket, entry)?.lock.as_mut()?.hold = Some(is_on);
            if is_on { Event::Hold } else { Event::Release }
        }
        Change::Retain { entry, term, .. } => {
            let lock = entry_mut(bucket, entry)?.lock.as_mut()?;
            match (std::mem::replace(&mut lock.term, term), term) {
                (None, _) => Event::Retain,
                (_, None) => Event::Unretain,
                (old, new) if old < new => Event::Extend,
                _ => Event::Shorten,
            }
        }
    })
}

fn add(bucket: &mut Bucket, label: Label, name: Name, sort: Sort, origin: Event) -> &mut Entry {
    bucket.entries.push_mut(Entry {
        label,
        name,
        sort,
        content: Content::of(Body::Text("")),
        digest: Digest::None,
        meta: Meta::PLAIN,
        lock: Some(Lock::NONE),
        parts: Default::default(),
        has_failed_to_finish: false,
        source: None,
        lineage: vec![origin],
        story: Vec::new(),
        stored_at: bucket.time,
        second: bucket.second,
        removed_at: None,
    })
}

fn store_part(file: &mut Entry, number: u16, content: Content, is_copied: bool) -> Event {
    let old = file.parts.remove(&number);
    let event = match old {
        Some(_) => Event::SamePart,
        None if is_copied => Event::CopiedPart,
        None if file.parts.keys().any(|other| *other > number) => Event::EarlierPart,
        None => Event::Part,
    };
    let earlier = old.map(|old| [old.earlier, vec![old.content]].concat()).unwrap_or_default();
    file.parts.insert(number, Part { content, earlier, is_copied });
    event
}
