//! The body of a response.

use std::convert::Infallible;
use std::pin::Pin;
use std::task::{Context, Poll};
use std::{fmt, mem, vec};

use bytes::Bytes;
use http_body::{Frame, SizeHint};

/// The body of a response. It is all in memory, and a download shares it with the stored file.
#[derive(Clone, Default)]
pub struct Body {
    // Most bodies have one chunk, which then needs no list.
    first: Bytes,
    rest: vec::IntoIter<Bytes>,
}

impl Body {
    /// No chunk may be empty.
    pub(crate) fn from_chunks(chunks: Vec<Bytes>) -> Self {
        let mut rest = chunks.into_iter();
        Self { first: rest.next().unwrap_or_default(), rest }
    }

    /// The whole body in one piece.
    pub fn into_bytes(self) -> Bytes {
        match self.rest.as_slice() {
            [] => self.first,
            rest => [&[self.first], rest].concat().concat().into(),
        }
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
        _: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
        let next = self.rest.next().unwrap_or_default();
        let chunk = mem::replace(&mut self.first, next);
        Poll::Ready((!chunk.is_empty()).then(|| Ok(Frame::data(chunk))))
    }

    fn is_end_stream(&self) -> bool {
        self.first.is_empty()
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.len() as u64)
    }
}
