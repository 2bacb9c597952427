//! Ranges of bytes, as requests ask for them and as responses give them.

use std::fmt;
use std::str::FromStr;

use serde::ser::{Error, Serialize, Serializer};

use crate::ParseError;
use crate::text::{deserialize_from_text, serde_as_text};

/// The bytes of a file that a download or a copy asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ByteRange {
    /// The first byte and the last, which counts too: `bytes=0-99`. A request with the two the
    /// wrong way round cannot be written, since B2 would ignore the range and send the whole file.
    Inclusive(u64, u64),
    /// From this byte to the end: `bytes=100-`.
    From(u64),
    /// This many bytes at the end: `bytes=-100`.
    Last(u64),
}

impl ByteRange {
    /// From `first` to `last`, which counts too. `None` if they are the wrong way round.
    pub const fn inclusive(first: u64, last: u64) -> Option<Self> {
        if first <= last { Some(Self::Inclusive(first, last)) } else { None }
    }

    /// The bytes that it selects in a file of `size` bytes. `None` if there are none. That is a 416,
    /// but for [`Last`](Self::Last) in an empty file, which gives the file.
    pub fn resolve(self, size: u64) -> Option<ContentRange> {
        let end = size.checked_sub(1)?;
        let (first, last) = match self {
            Self::Inclusive(first, last) => (first, last.min(end)),
            Self::From(first) => (first, end),
            Self::Last(count) => (size.saturating_sub(count), end),
        };
        (first <= last).then_some(ContentRange { first, last, size })
    }
}

impl FromStr for ByteRange {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = || match text.strip_prefix("bytes=")?.split_once('-')? {
            ("", count) => number(count).map(Self::Last),
            (first, "") => number(first).map(Self::From),
            (first, last) => Self::inclusive(number(first)?, number(last)?),
        };
        read().ok_or(ParseError::expected("a byte range such as `bytes=0-99`"))
    }
}

impl fmt::Display for ByteRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Inclusive(first, last) => write!(f, "bytes={first}-{last}"),
            Self::From(first) => write!(f, "bytes={first}-"),
            Self::Last(count) => write!(f, "bytes=-{count}"),
        }
    }
}

/// The bytes of a file that a response holds: `bytes 5-8/10`. There is always at least one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ContentRange {
    first: u64,
    last: u64,
    size: u64,
}

impl ContentRange {
    /// The offset of the first byte.
    pub fn first(self) -> u64 {
        self.first
    }

    /// The offset of the last byte.
    pub fn last(self) -> u64 {
        self.last
    }

    /// How many bytes it covers.
    pub fn length(self) -> u64 {
        self.last - self.first + 1
    }

    /// The size of the whole file.
    pub fn file_size(self) -> u64 {
        self.size
    }

    /// Whether it covers the whole file. B2 then answers 200, with no `Content-Range`.
    pub fn is_whole(self) -> bool {
        self.length() == self.size
    }
}

impl FromStr for ContentRange {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = || {
            let (span, size) = text.strip_prefix("bytes ")?.split_once('/')?;
            let (first, last) = span.split_once('-')?;
            Some(Self { first: number(first)?, last: number(last)?, size: number(size)? })
        };
        read()
            .filter(|range| range.first <= range.last && range.last < range.size)
            .ok_or(ParseError::expected("a content range such as `bytes 0-99/500`"))
    }
}

impl fmt::Display for ContentRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "bytes {}-{}/{}", self.first, self.last, self.size)
    }
}

impl Serialize for ByteRange {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Inclusive(first, last) if first > last => {
                Err(S::Error::custom(format_args!("the range `{self}` ends before it starts")))
            }
            _ => serializer.collect_str(self),
        }
    }
}

deserialize_from_text!(ByteRange);
serde_as_text!(ContentRange);

fn number(digits: &str) -> Option<u64> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
}
