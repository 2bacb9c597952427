//! Sees to it that large files get finished.

use b2_protocol::Operation;
use proptest::sample::select;
use proptest::strategy::Strategy;

use super::choices::{Choice, TEXTS, calls};
use crate::explore::model::{Body, Bucket, Change, Checksum, Entry, Kind, Name, PART, Sort, Span};

/// The next step towards a finished large file, which chance alone would seldom reach.
pub(super) fn errands(bucket: &Bucket, names: &[Name]) -> Choice {
    let is_near =
        |file: &&Entry| file.takes_parts() && file.parts.keys().all(|number| *number <= 3);
    let Some(file) = bucket.live().find(is_near) else {
        return calls(Operation::StartLargeFile, bucket, names);
    };
    let (last, label) = (file.parts.keys().fold(2, |last, number| last.max(*number)), file.label);
    let is_too_small =
        |number: &u16| file.parts.get(number).is_none_or(|it| it.content.len() < PART);
    let upload =
        |number, body| Change::Part { file: label, number, body, checksum: Checksum::Right };
    let copy = |number, source: &Entry, span| Change::CopyPart {
        file: label,
        number,
        source: source.label,
        span,
    };
    let sources = bucket.live().filter(|it| it.sort == Sort::File);
    let changes = match (1..last).find(is_too_small) {
        Some(number) => {
            let large = sources.filter(|it| it.content.len() >= PART);
            let copies =
                large.flat_map(|it| [None, Some(Span::Part)].map(|span| copy(number, it, span)));
            Vec::from_iter(copies.chain([upload(number, Body::Filler(u8::from(number > 1)))]))
        }
        None if !file.parts.contains_key(&last) => {
            let copies = sources.filter(|it| it.content.bulk() == 0).map(|it| copy(last, it, None));
            Vec::from_iter(copies.chain(TEXTS.map(|body| upload(last, body))))
        }
        None => {
            let finishes = [false, false, false, true, true]
                .map(|is_stale| Change::Finish { file: label, is_stale });
            Vec::from_iter(
                finishes.into_iter().chain([upload(last, TEXTS[2]), upload(last, TEXTS[4])]),
            )
        }
    };
    Some(select(changes).prop_map(Kind::Change).boxed())
}
