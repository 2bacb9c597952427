//! The bytes of a file or a part, told without knowing the server's minimum part size.

use std::ops::Range;

/// Stands for the minimum part size in every length and offset. All else is so much smaller that a
/// number can be taken apart again, into so many parts and a rest.
pub(crate) const PART: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Body {
    Text(&'static str),
    /// Just enough bytes for a part, made from this seed.
    Filler(u8),
}

/// A range, by where it lies in whatever it is taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Span {
    First,
    /// Across the first joint, if there is one.
    Middle,
    /// Across the last joint, if there is one.
    Last,
    /// From inside to beyond the end.
    Overlong,
    Whole,
    /// As much as a part needs, from the second byte on.
    Part,
    Outside,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Content(pub(crate) Vec<(Body, Range<usize>)>);

impl Body {
    pub(crate) const PLAIN: Self = Self::Text("hello");

    pub(crate) fn len(self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Filler(_) => PART,
        }
    }
}

impl Content {
    pub(crate) fn of(body: Body) -> Self {
        Self(vec![(body, 0..body.len())])
    }

    pub(crate) fn len(&self) -> usize {
        self.0.iter().map(|(_, range)| range.len()).sum()
    }

    /// About how many parts of the minimum size it would fill.
    pub(crate) fn bulk(&self) -> usize {
        (self.len() + PART / 2) / PART
    }

    /// The offsets to ask for. `None` if it is too short to have such a range.
    pub(crate) fn locate(&self, span: Span) -> Option<Range<usize>> {
        let length = self.len();
        let joint = self.0.first().map(|(_, piece)| piece.len()).filter(|end| *end < length);
        let last = self.0.last().map(|(_, piece)| piece.len());
        let last_joint = last.filter(|last| *last < length.min(PART / 2)).map(|last| length - last);
        Some(match span {
            Span::Outside => length..length + 1,
            Span::Whole if length > 0 => 0..length,
            Span::Part if length > PART && joint.is_some() => 1..PART + 1,
            _ if length < 3 => return None,
            Span::Whole | Span::Part => return None,
            Span::First => 0..2,
            Span::Middle if self.bulk() == 0 => 1..length - 1,
            Span::Middle => joint.map_or(1..2, |joint| joint - 1..joint + 1),
            // A range of all the bytes is another rule's.
            Span::Last => last_joint.filter(|joint| *joint > 1).unwrap_or(length) - 1..length,
            Span::Overlong => length - 2..length + 10,
        })
    }

    pub(crate) fn slice(&self, wanted: &Range<usize>) -> Self {
        let (mut offset, mut pieces) = (0, Vec::new());
        for (body, range) in &self.0 {
            let from = wanted.start.saturating_sub(offset).min(range.len());
            let to = wanted.end.saturating_sub(offset).min(range.len());
            pieces.extend((from < to).then_some((*body, range.start + from..range.start + to)));
            offset += range.len();
        }
        Self(pieces)
    }

    /// What a copy with that range holds.
    pub(crate) fn copied(&self, span: Option<Span>) -> Option<Self> {
        span.map_or_else(|| Some(self.clone()), |span| Some(self.slice(&self.locate(span)?)))
    }
}

#[test]
fn only_the_whole_span_covers_a_file() {
    let large = Content(vec![(Body::Filler(0), 0..PART), (Body::PLAIN, 0..5)]);
    let across = large.copied(Some(Span::Last)).unwrap();
    assert_eq!(across.0, [(Body::Filler(0), PART - 1..PART), (Body::PLAIN, 0..5)]);
    for content in [large, across, Content::of(Body::Text("bye"))] {
        for span in [Span::First, Span::Middle, Span::Last, Span::Overlong] {
            let part = content.copied(Some(span)).unwrap();
            assert!((1..content.len()).contains(&part.len()), "{span:?} of {content:?}");
        }
    }
}
