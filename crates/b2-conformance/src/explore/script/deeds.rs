//! The rule that says what a change has to do.

use b2_protocol::{Rule, rules};

use super::step::Aspect;
use crate::explore::model::{Answer, Bucket, Change, Entry, Lock, Sort};

/// The rule that is broken if the change is wrong in that aspect. `bucket` is as it was before.
pub(crate) fn rule_of_change(
    bucket: &Bucket,
    change: Change,
    answer: Answer,
    aspect: Aspect,
) -> &'static Rule {
    if let Answer::Refusal(rule) = answer {
        let stays_open = matches!(change, Change::Finish { file, .. } if bucket.entry(file).is_some_and(Entry::takes_parts));
        return if stays_open { rules::FINISH_LARGE_FILE_STAYS_OPEN } else { rule };
    }
    let of_lock =
        |lock: Lock| if lock == Lock::NONE { rules::LOCK_UNSET } else { rules::LOCK_ON_NEW_FILE };
    let is = |label, test: &dyn Fn(&Entry) -> bool| bucket.entry(label).is_some_and(test);
    let is_retained = |entry: &Entry| entry.lock.is_some_and(|lock| lock.term.is_some());
    match (change, aspect) {
        (Change::Upload { lock, .. } | Change::Copy { lock, .. }, Aspect::Lock)
        | (Change::Start { lock, .. }, Aspect::Lock) => of_lock(lock),

        (Change::Upload { .. }, Aspect::ContentType) => rules::CONTENT_TYPE_KEPT,
        (Change::Upload { .. }, Aspect::Info) => rules::FILE_INFO_KEPT,
        (Change::Upload { .. }, Aspect::Time) => rules::UPLOAD_FILE_TIMESTAMP,
        (Change::Upload { name, .. }, Aspect::Presence) if bucket.is_hidden(name) => {
            rules::HIDE_FILE_UPLOAD_AGAIN
        }
        (Change::Upload { name, .. }, Aspect::Presence) if bucket.stories.contains_key(name) => {
            rules::UPLOAD_FILE_NEW_VERSION
        }
        (Change::Upload { .. }, _) => rules::UPLOAD_FILE_STORED,

        (Change::Copy { meta, .. }, Aspect::ContentType | Aspect::Info) => match meta {
            None => rules::COPY_FILE_KEEPS_METADATA,
            Some(_) => rules::COPY_FILE_REPLACES_METADATA,
        },
        (Change::Copy { span: Some(_), .. }, Aspect::Content)
        | (Change::CopyPart { span: Some(_), .. }, Aspect::Content) => rules::COPY_RANGE,
        (Change::Copy { .. }, _) => rules::COPY_FILE_COPIED,
        (Change::CopyPart { .. }, _) => rules::COPY_PART_COPIED,

        (Change::Hide { name }, _) if bucket.newest(name).into_iter().any(is_retained) => {
            rules::HIDE_FILE_LOCKED
        }
        (Change::Hide { .. }, _) => rules::HIDE_FILE_MARKER,

        (Change::Delete { entry, .. }, _) if is(entry, &|it| it.sort == Sort::Unfinished) => {
            rules::DELETE_FILE_VERSION_UNFINISHED
        }
        (Change::Delete { entry, .. }, _) if is(entry, &is_retained) => {
            rules::DELETE_FILE_VERSION_BYPASS
        }
        (Change::Delete { entry, .. }, _)
            if is(entry, &|it| it.sort == Sort::Marker && bucket.is_newest(it)) =>
        {
            rules::DELETE_FILE_VERSION_UNHIDES
        }
        (Change::Delete { .. }, _) => rules::DELETE_FILE_VERSION_REMOVED,

        (Change::Start { .. }, _) => rules::START_LARGE_FILE_STARTED,
        (Change::Cancel { .. }, _) => rules::CANCEL_LARGE_FILE_REMOVED,
        (Change::Part { file, number, .. }, _)
            if is(file, &|it| it.parts.contains_key(&number)) =>
        {
            rules::UPLOAD_PART_REPLACES
        }
        (Change::Part { file, number, .. }, Aspect::Presence)
            if is(file, &|it| it.parts.len() + 1 != usize::from(number)) =>
        {
            rules::UPLOAD_PART_ANY_ORDER
        }
        (Change::Part { .. }, _) => rules::UPLOAD_PART_STORED,

        (Change::Finish { file, .. }, Aspect::Lock) => {
            of_lock(bucket.entry(file).and_then(|it| it.lock).unwrap_or_default())
        }
        (Change::Finish { .. }, Aspect::Time) => rules::FINISH_LARGE_FILE_KEEPS_START,
        (Change::Finish { file, .. }, _) if is(file, &has_mixed_parts) => rules::COPY_PART_MIXED,
        (Change::Finish { .. }, _) => rules::FINISH_LARGE_FILE_JOINED,

        (Change::Hold { .. }, _) => rules::UPDATE_FILE_LEGAL_HOLD_STORED,
        (Change::Retain { entry, term, .. }, _) => {
            match bucket.entry(entry).and_then(|it| it.lock?.term) {
                None => rules::UPDATE_FILE_RETENTION_STORED,
                now if now < term => rules::UPDATE_FILE_RETENTION_EXTEND,
                _ => rules::UPDATE_FILE_RETENTION_BYPASS,
            }
        }
    }
}

fn has_mixed_parts(file: &Entry) -> bool {
    let copied = file.parts.values().filter(|part| part.is_copied).count();
    copied > 0 && copied < file.parts.len()
}
