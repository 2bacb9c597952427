//! Stored bytes. Copies, ranges and large files share their source's memory.

use std::ops::Range;
use std::sync::Arc;

use b2_protocol::Rule;
use b2_protocol::types::{ByteRange, ContentRange, Md5, Sha1};
use bytes::Bytes;
use sha1::Digest;

use super::Charge;
use crate::{Outcome, body};

#[derive(Clone, Default)]
pub(crate) struct Content {
    len: u64,
    pieces: Vec<Arc<Piece>>,
}

/// The bytes of one upload or copy, which count against the cap for as long as they are kept.
struct Piece {
    chunks: Vec<Bytes>,
    _charge: Charge,
}

impl Content {
    pub(crate) fn new(chunks: Vec<Bytes>, charge: Charge) -> Self {
        match chunks.iter().map(|chunk| chunk.len() as u64).sum() {
            0 => Self::default(),
            len => Self { len, pieces: vec![Arc::new(Piece { chunks, _charge: charge })] },
        }
    }

    pub(crate) fn len(&self) -> u64 {
        self.len
    }

    pub(crate) fn append(&mut self, other: &Self) {
        self.len += other.len;
        self.pieces.extend_from_slice(&other.pieces);
    }

    /// The offsets that `range` asks for, and their `Content-Range` unless they cover everything.
    pub(crate) fn select(
        &self,
        range: Option<ByteRange>,
        outside: &Rule,
    ) -> Outcome<(Range<u64>, Option<ContentRange>)> {
        let is_end_of_nothing = self.len == 0 && matches!(range, Some(ByteRange::Last(1..)));
        let Some(range) = range.filter(|_| !is_end_of_nothing) else {
            return Ok((0..self.len, None));
        };
        let range = range
            .resolve(self.len)
            .ok_or_else(|| outside.refuse(format!("the file has {} bytes", self.len)))?;
        Ok((range.first()..range.last() + 1, Some(range).filter(|range| !range.is_whole())))
    }

    pub(crate) fn slice(&self, range: Range<u64>) -> Vec<Bytes> {
        body::slice(self.pieces.iter().flat_map(|piece| &piece.chunks), range)
    }
}

/// Works out both of B2's digests in one pass.
#[derive(Clone, Default)]
pub(crate) struct Digests {
    sha1: sha1::Sha1,
    md5: md5::Md5,
}

impl Digests {
    pub(crate) fn update(&mut self, bytes: &[u8]) {
        self.sha1.update(bytes);
        self.md5.update(bytes);
    }

    pub(crate) fn finish(self) -> (Sha1, Md5) {
        (Sha1::from(self.sha1.finalize().0), Md5::from(self.md5.finalize().0))
    }
}
