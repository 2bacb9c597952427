//! How a server has to answer an action. `None` means that no must rule says, so it is not made.

use b2_protocol::{ApiVersion, Rule, rules};

use super::action::{Action, Change, Checksum, Fetch, Kind, Lock, Look};
use super::bucket::{Bucket, Entry, Sort};
use super::content::{PART, Span};
use super::listing;
use super::query::{Label, Name, Query, Start};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Answer {
    Success,
    Refusal(&'static Rule),
}

use self::Answer::{Refusal, Success};

pub(crate) fn answer(bucket: &Bucket, action: &Action, version: ApiVersion) -> Option<Answer> {
    let plain = match action.kind {
        Kind::Change(change) => to_change(bucket, change)?,
        Kind::Look(look) => to_look(bucket, look)?,
        Kind::Wait => Success,
    };
    match action.by {
        None => Some(plain),
        // Which of two refusals comes first is open.
        Some(prefix) => to_key(bucket, action.kind, prefix, version).filter(|_| plain == Success),
    }
}

fn to_change(bucket: &Bucket, change: Change) -> Option<Answer> {
    let may_set = |lock: Lock| (bucket.has_locks || lock == Lock::NONE).then_some(());
    let lock_of =
        |label| bucket.entry(label).filter(|entry| bucket.has_locks && entry.is(Sort::File))?.lock;
    let open_file = |label| bucket.entry(label).filter(|file| file.takes_parts());
    match change {
        Change::Upload { lock, checksum, .. } => may_set(lock).map(|()| to_upload(checksum)),
        Change::Start { lock, .. } => may_set(lock).map(|()| Success),
        Change::Copy { source, span, lock, .. } => may_set(lock).and(to_copy(bucket, source, span)),
        Change::Hide { name } => {
            let newest = bucket.newest(name);
            let is_visible = !newest.is_empty() && newest.iter().all(|it| it.sort == Sort::File);
            is_visible.then_some(Success)
        }
        Change::Delete { entry, bypass } if bucket.has_locks || !bypass => {
            to_delete(bucket.entry(entry)?, bypass)
        }
        Change::Delete { .. } => None,
        Change::Part { file, body, checksum, .. } => {
            let is_defined = body.len() > 0 && checksum != Checksum::Unverified;
            open_file(file).filter(|_| is_defined).map(|_| to_upload(checksum))
        }
        Change::CopyPart { file, number, source, span } => {
            // That a copied part replaces another is only a should.
            open_file(file).filter(|file| !file.parts.contains_key(&number))?;
            bucket.entry(source).filter(|source| source.content.len() > 0)?;
            to_copy(bucket, source, span)
        }
        Change::Finish { file, is_stale } => to_finish(bucket.entry(file)?, is_stale),
        Change::Cancel { file } => match bucket.entry(file)? {
            file if file.is(Sort::Unfinished) => (!file.may_be_locked()).then_some(Success),
            file if file.removed_at.is_some() && file.sort != Sort::Unfinished => None,
            _ => Some(Refusal(rules::CANCEL_LARGE_FILE_NOT_ACTIVE)),
        },
        Change::Hold { entry, .. } => lock_of(entry).map(|_| Success),
        Change::Retain { entry, term, bypass } => match lock_of(entry)?.term {
            now if now == term => None,
            now if term < now && !bypass => Some(Refusal(rules::UPDATE_FILE_RETENTION_GOVERNANCE)),
            _ => Some(Success),
        },
    }
}

fn to_upload(checksum: Checksum) -> Answer {
    if checksum == Checksum::Wrong { Refusal(rules::CHECKSUM_MISMATCH) } else { Success }
}

fn to_copy(bucket: &Bucket, source: Label, span: Option<Span>) -> Option<Answer> {
    let source = bucket.entry(source).filter(|source| source.sort == Sort::File)?;
    source.content.copied(span)?;
    match (span, source.removed_at) {
        (None, Some(_)) => Some(Refusal(rules::COPY_SOURCE_NOT_FOUND)),
        (Some(Span::Overlong), _) | (_, Some(_)) => None,
        (Some(Span::Outside), _) => Some(Refusal(rules::COPY_RANGE_OUTSIDE)),
        _ => Some(Success),
    }
}

fn to_delete(entry: &Entry, bypass: bool) -> Option<Answer> {
    match (entry.sort, entry.removed_at) {
        (Sort::Unfinished, None) => (!entry.may_be_locked()).then_some(Success),
        (Sort::Unfinished, Some(_)) => None,
        (_, Some(_)) => Some(Refusal(rules::DELETE_FILE_VERSION_NOT_PRESENT)),
        (_, None) => Some(match entry.lock? {
            Lock { hold: Some(true), .. } => Refusal(rules::DELETE_FILE_VERSION_LEGAL_HOLD),
            Lock { term: Some(_), .. } if !bypass => Refusal(rules::DELETE_FILE_VERSION_GOVERNANCE),
            _ => Success,
        }),
    }
}

/// Where there are several grounds for a refusal, it names the rule that allows every code.
fn to_finish(file: &Entry, is_stale: bool) -> Option<Answer> {
    let count = file.parts.len();
    let mut but_last = file.parts.values().take(count.saturating_sub(1));
    let rule = match (file.sort, file.removed_at) {
        _ if file.has_failed_to_finish || is_stale && file.stale_part().is_none() => return None,
        (Sort::Unfinished, Some(_)) => rules::FINISH_LARGE_FILE_CANCELLED,
        (Sort::File, None) if count > 0 => rules::FINISH_LARGE_FILE_TWICE,
        (Sort::File | Sort::Marker, _) => return None,
        _ if count < 2 => rules::FINISH_LARGE_FILE_PART_COUNT,
        _ if but_last.any(|part| part.content.len() < PART) => rules::FINISH_LARGE_FILE_SMALL_PART,
        _ if file.parts.keys().any(|number| usize::from(*number) > count) => {
            rules::FINISH_LARGE_FILE_MISSING_PART
        }
        _ if is_stale => rules::FINISH_LARGE_FILE_DIGEST_MISMATCH,
        _ => return Some(Success),
    };
    Some(Refusal(rule))
}

fn to_look(bucket: &Bucket, look: Look) -> Option<Answer> {
    match look {
        Look::Names(_) | Look::Versions(_) | Look::Unfinished(_) => {
            listing::is_defined(bucket, look).then_some(Success)
        }
        Look::Parts { file, .. } | Look::PartUrl { file } => {
            bucket.entry(file)?.takes_parts().then_some(Success)
        }
        Look::Info { entry } => {
            let entry = bucket.entry(entry)?;
            match (entry.sort, entry.removed_at) {
                (Sort::Unfinished, None) => Some(Refusal(rules::GET_FILE_INFO_UNFINISHED)),
                (Sort::Unfinished, Some(_)) => None,
                (_, Some(_)) => Some(Refusal(rules::GET_FILE_INFO_NOT_FOUND)),
                (_, None) => Some(Success),
            }
        }
        Look::ById { entry, fetch } => {
            let file = bucket.entry(entry).filter(|entry| entry.sort == Sort::File)?;
            match file.removed_at {
                Some(_) => Some(Refusal(rules::DOWNLOAD_FILE_BY_ID_NOT_FOUND)),
                None => to_download(file, fetch),
            }
        }
        Look::ByName { name, fetch } => match bucket.faces(name)[..] {
            [None] => Some(Refusal(rules::DOWNLOAD_FILE_BY_NAME_NOT_FOUND)),
            [Some(file)] => to_download(file, fetch),
            _ => (fetch == Fetch::Head).then_some(Success),
        },
    }
}

fn to_download(file: &Entry, fetch: Fetch) -> Option<Answer> {
    match fetch {
        Fetch::Range(Span::Outside) => Some(Refusal(rules::DOWNLOAD_RANGE_OUTSIDE)),
        Fetch::Range(span) => file.content.locate(span).map(|_| Success),
        Fetch::Whole | Fetch::Head => Some(Success),
    }
}

/// The key may list, read, write and delete files, and may do nothing with locks.
fn to_key(bucket: &Bucket, kind: Kind, own: Name, version: ApiVersion) -> Option<Answer> {
    if let Some(query) = kind.query() {
        return to_listing_key(query, own, version);
    }
    match kind {
        Kind::Change(Change::Upload { lock, .. } | Change::Copy { lock, .. })
        | Kind::Change(Change::Start { lock, .. })
            if lock != Lock::NONE =>
        {
            return None;
        }
        Kind::Change(Change::Delete { bypass: true, .. } | Change::Hold { .. })
        | Kind::Change(Change::Retain { .. } | Change::Part { .. })
        | Kind::Wait => return None,
        Kind::Look(Look::ByName { name, .. }) if bucket.faces(name).len() > 1 => return None,
        _ => {}
    }
    let (name, entries) = kind.subjects();
    let entries = entries.into_iter().filter_map(|label| bucket.entry(label));
    let is_within = entries.map(|entry| entry.name).chain(name).all(|name| name.starts_with(own));
    Some(if is_within { Success } else { Refusal(rules::KEY_PREFIX_RESTRICTION) })
}

fn to_listing_key(query: &Query, own: Name, version: ApiVersion) -> Option<Answer> {
    let prefix = query.prefix.unwrap_or_default();
    match query.start {
        Some(Start::Name(start)) if !start.starts_with(own) => None,
        _ if prefix.starts_with(own) => Some(Success),
        Some(Start::Entry(_)) => None,
        _ if version != ApiVersion::V1 => Some(Refusal(rules::LISTING_RESTRICTED_PREFIX)),
        // It is narrowed to the key's names, and nothing says what becomes of folders then.
        start => {
            (own.starts_with(prefix) && start.is_none() && !query.has_delimiter).then_some(Success)
        }
    }
}
