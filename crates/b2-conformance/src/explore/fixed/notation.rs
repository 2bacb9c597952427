//! A short notation for actions, one to a line: a verb, and then what is not as usual.
//!
//! ```text
//! upload: name docs/b, body world, as 4
//! by-id: entry 4, fetch range middle
//! ```

use std::fmt::Debug;

use crate::explore::model::{
    Action, Body, Change, Checksum, Fetch, Kind, Label, Lock, Look, Meta, Name, Query, Span, Start,
};
use crate::text::joined;

const SPANS: [Span; 7] =
    [Span::First, Span::Middle, Span::Last, Span::Overlong, Span::Whole, Span::Part, Span::Outside];

/// Each verb with the usual form of its action.
fn verbs() -> [(&'static str, Kind); 20] {
    use Kind::{Change as Do, Look as See};
    let (name, entry, file, source, number) = ("", Label::MAX, Label::MAX, Label::MAX, 1);
    let (body, meta, lock, checksum) = (Body::PLAIN, Meta::PLAIN, Lock::NONE, Checksum::Right);
    let (query, fetch) = (Query::default(), Fetch::Whole);
    [
        ("upload", Do(Change::Upload { name, body, meta, lock, checksum })),
        ("copy", Do(Change::Copy { source, name, span: None, meta: None, lock })),
        ("hide", Do(Change::Hide { name })),
        ("delete", Do(Change::Delete { entry, bypass: false })),
        ("start", Do(Change::Start { name, meta, lock })),
        ("part", Do(Change::Part { file, number, body, checksum })),
        ("copy-part", Do(Change::CopyPart { file, number, source, span: None })),
        ("finish", Do(Change::Finish { file, is_stale: false })),
        ("cancel", Do(Change::Cancel { file })),
        ("hold", Do(Change::Hold { entry, is_on: true })),
        ("retain", Do(Change::Retain { entry, term: None, bypass: false })),
        ("names", See(Look::Names(query))),
        ("versions", See(Look::Versions(query))),
        ("unfinished", See(Look::Unfinished(query))),
        ("parts", See(Look::Parts { file, start: None, page: None })),
        ("part-url", See(Look::PartUrl { file })),
        ("info", See(Look::Info { entry })),
        ("by-id", See(Look::ById { entry, fetch })),
        ("by-name", See(Look::ByName { name, fetch })),
        ("wait", Kind::Wait),
    ]
}

fn fields(action: &mut Action) -> Vec<(&'static str, &mut dyn Field)> {
    macro_rules! named {
        ($($field:ident),*) => { vec![$((stringify!($field), $field as &mut dyn Field)),*] };
    }
    let mut fields = match &mut action.kind {
        Kind::Change(change) => match change {
            Change::Upload { name, body, meta, lock: Lock { hold, term }, checksum } => {
                named![name, body, meta, hold, term, checksum]
            }
            Change::Copy { source, name, span, meta, lock: Lock { hold, term } } => {
                named![source, name, span, meta, hold, term]
            }
            Change::Hide { name } => named![name],
            Change::Delete { entry, bypass } => named![entry, bypass],
            Change::Start { name, meta, lock: Lock { hold, term } } => {
                named![name, meta, hold, term]
            }
            Change::Part { file, number, body, checksum } => named![file, number, body, checksum],
            Change::CopyPart { file, number, source, span } => named![file, number, source, span],
            Change::Finish { file, is_stale: stale } => named![file, stale],
            Change::Cancel { file } => named![file],
            Change::Hold { entry, is_on: on } => named![entry, on],
            Change::Retain { entry, term, bypass } => named![entry, term, bypass],
        },
        Kind::Look(look) => match look {
            Look::Names(query) | Look::Versions(query) | Look::Unfinished(query) => {
                let Query { prefix, has_delimiter: delimiter, start, page } = query;
                named![prefix, delimiter, start, page]
            }
            Look::Parts { file, start, page } => named![file, start, page],
            Look::PartUrl { file } => named![file],
            Look::Info { entry } => named![entry],
            Look::ById { entry, fetch } => named![entry, fetch],
            Look::ByName { name, fetch } => named![name, fetch],
        },
        Kind::Wait => Vec::new(),
    };
    fields.extend([("by", &mut action.by as &mut dyn Field), ("as", &mut action.label)]);
    fields
}

/// The label is left out unless `is_referred_to`.
pub(super) fn spell(mut action: Action, is_referred_to: bool) -> String {
    let is_its_own =
        |(_, kind): &(_, Kind)| Action { kind: *kind, ..action }.operation() == action.operation();
    let (verb, kind) = verbs().into_iter().find(is_its_own).unwrap_or(("wait", Kind::Wait));
    let label = if is_referred_to { Label::MAX } else { action.label };
    let mut usual = Action { label, by: None, kind };
    let unusual = fields(&mut action).into_iter().zip(fields(&mut usual)).filter_map(
        |((key, own), (_, usual))| {
            (own.spelt() != usual.spelt()).then(|| format!("{key} {}", own.spelt()))
        },
    );
    format!("{verb}: {}", joined(unusual, ", ")).trim_end_matches([':', ' ']).to_owned()
}

/// `label` is for an action that has none of its own.
pub(super) fn read(line: &'static str, label: Label) -> Option<Action> {
    let (verb, rest) = line.split_once(": ").unwrap_or((line, ""));
    let (_, kind) = verbs().into_iter().find(|(known, _)| *known == verb)?;
    let mut action = Action { label, by: None, kind };
    for given in rest.split(", ").filter(|given| !given.is_empty()) {
        let (key, value) = given.split_once(' ')?;
        fields(&mut action).into_iter().find(|(known, _)| *known == key)?.1.set(value)?;
    }
    Some(action)
}

trait Field {
    fn spelt(&self) -> String;
    fn set(&mut self, text: &'static str) -> Option<()>;
}

trait Word: Sized {
    fn spell(&self) -> String;
    fn read(text: &'static str) -> Option<Self>;
}

impl<T: Word> Field for T {
    fn spelt(&self) -> String {
        self.spell()
    }

    fn set(&mut self, text: &'static str) -> Option<()> {
        T::read(text).map(|value| *self = value)
    }
}

macro_rules! words {
    ($($type:ty: |$value:ident| $spell:expr, |$text:ident| $read:expr;)*) => {$(
        impl Word for $type {
            fn spell(&self) -> String {
                let $value = self;
                $spell
            }

            fn read($text: &'static str) -> Option<Self> {
                $read
            }
        }
    )*};
}

words! {
    bool: |it| it.to_string(), |text| text.parse().ok();
    u8: |it| it.to_string(), |text| text.parse().ok();
    u16: |it| it.to_string(), |text| text.parse().ok();
    Label: |it| it.to_string(), |text| text.parse().ok();
    Name: |it| it.to_string(), |text| Some(text);
    Span: |it| in_words(it), |text| among(SPANS, text);
    Checksum: |it| in_words(it), |text| among([Checksum::Unverified, Checksum::Wrong], text);
    Fetch: |it| in_words(it), |text| among(SPANS.map(Fetch::Range).into_iter().chain([Fetch::Head]), text);
    Meta: |it| in_words((it.content_type, it.info)), |text| among(Meta::ALL, text);
    Body:
        |it| if let Body::Text(text) = it { format!("'{text}'") } else { in_words(it) },
        |text| among([0, 1].map(Body::Filler), text).or_else(|| Some(Body::Text(text.strip_prefix('\'')?.strip_suffix('\'')?)));
    Start:
        |it| match it { Start::Name(name) => name.spell(), Start::Entry(label) => label.spell() },
        |text| Some(text.parse().map_or(Start::Name(text), Start::Entry));
}

impl<T: Word> Word for Option<T> {
    fn spell(&self) -> String {
        self.as_ref().map(T::spell).unwrap_or_default()
    }

    fn read(text: &'static str) -> Option<Self> {
        T::read(text).map(Some)
    }
}

/// `range middle` for `Range(Middle)`.
fn in_words(value: impl Debug) -> String {
    let text = format!("{value:?}").to_lowercase();
    joined(text.split([' ', ',', '(', ')', '[', ']', '"']).filter(|word| !word.is_empty()), " ")
}

fn among<T: Word>(values: impl IntoIterator<Item = T>, text: &str) -> Option<T> {
    values.into_iter().find(|value| value.spell() == text)
}
