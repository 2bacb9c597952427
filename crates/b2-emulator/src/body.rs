//! The body of a response.

use std::convert::Infallible;
use std::ops::Range;
use std::pin::Pin;
use std::task::{Context, Poll};
use std::{fmt, iter, mem, vec};

use bytes::Bytes;
use http_body::{Frame, SizeHint};

/// The body of a response. It is all in memory, and a download shares it with the stored file.
#[derive(Clone, Default)]
pub struct Body {
    // Most bodies have one chunk, which then needs no list.
    first: Bytes,
    rest: vec::IntoIter<Bytes>,
    end: End,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum End {
    #[default]
    Whole,
    /// It stops short of its `Content-Length`, and has yet to let a server send what it has.
    Cut,
    CutAndSent,
}

impl Body {
    /// No chunk may be empty.
    pub(crate) fn from_chunks(chunks: Vec<Bytes>) -> Self {
        let mut rest = chunks.into_iter();
        Self { first: rest.next().unwrap_or_default(), rest, end: End::Whole }
    }

    /// The whole body in one piece.
    pub fn into_bytes(self) -> Bytes {
        match self.rest.as_slice() {
            [] => self.first,
            rest => [&[self.first], rest].concat().concat().into(),
        }
    }

    /// Its first half, which does not say how long it is.
    pub(crate) fn cut_off(&self) -> Self {
        Self { end: End::Cut, ..Self::from_chunks(self.part(0..self.len() / 2)) }
    }

    /// It must not be empty.
    pub(crate) fn with_flipped_byte(&self) -> Self {
        let middle = self.len() / 2;
        let flipped =
            self.part(middle..middle + 1).iter().map(|byte| vec![byte[0] ^ 1].into()).collect();
        Self::from_chunks(
            [self.part(0..middle), flipped, self.part(middle + 1..self.len())].concat(),
        )
    }

    fn part(&self, Range { start, end }: Range<usize>) -> Vec<Bytes> {
        slice(iter::once(&self.first).chain(self.rest.as_slice()), start as u64..end as u64)
    }

    pub(crate) fn len(&self) -> usize {
        self.first.len() + self.rest.as_slice().iter().map(Bytes::len).sum::<usize>()
    }
}

impl From<Vec<u8>> for Body {
    fn from(bytes: Vec<u8>) -> Self {
        Self { first: bytes.into(), ..Self::default() }
    }
}

impl fmt::Debug for Body {
    // The bytes can hold keys and tokens.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Body({} bytes)", self.len())
    }
}

impl http_body::Body for Body {
    type Data = Bytes;
    type Error = Infallible;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
        // hyper drops what it has not sent when a body ends early.
        if self.first.is_empty() && self.end == End::Cut {
            self.end = End::CutAndSent;
            context.waker().wake_by_ref();
            return Poll::Pending;
        }
        let next = self.rest.next().unwrap_or_default();
        let chunk = mem::replace(&mut self.first, next);
        Poll::Ready((!chunk.is_empty()).then(|| Ok(Frame::data(chunk))))
    }

    fn is_end_stream(&self) -> bool {
        self.first.is_empty() && self.end == End::Whole
    }

    fn size_hint(&self) -> SizeHint {
        if self.end == End::Whole {
            SizeHint::with_exact(self.len() as u64)
        } else {
            SizeHint::new()
        }
    }
}

/// The parts of these chunks that lie in a range of their bytes. None is empty.
pub(crate) fn slice<'a>(chunks: impl Iterator<Item = &'a Bytes>, range: Range<u64>) -> Vec<Bytes> {
    let mut offset = 0;
    let overlap = |chunk: &Bytes| {
        let len = chunk.len() as u64;
        let within = |at: u64| at.saturating_sub(offset).min(len) as usize;
        let overlap = within(range.start)..within(range.end);
        offset += len;
        (!overlap.is_empty()).then(|| chunk.slice(overlap))
    };
    chunks.filter_map(overlap).collect()
}
