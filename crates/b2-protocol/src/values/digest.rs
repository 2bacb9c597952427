//! Digests, held as bytes so that a listing allocates nothing for them.

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use crate::ParseError;
use crate::text::{Unknown, deserialize_from_text, from_any_text, serde_as_text};

const UNVERIFIED: &str = "unverified:";

/// A SHA-1 digest, written as 40 hex digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sha1([u8; 20]);

impl Sha1 {
    /// The digest of this content.
    #[cfg(feature = "digests")]
    pub fn of(content: impl AsRef<[u8]>) -> Self {
        Self(<sha1::Sha1 as sha1::Digest>::digest(content).into())
    }

    /// The digest's bytes.
    pub fn as_bytes(&self) -> &[u8; 20] {
        &self.0
    }
}

impl From<[u8; 20]> for Sha1 {
    fn from(bytes: [u8; 20]) -> Self {
        Self(bytes)
    }
}

impl FromStr for Sha1 {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        from_hex(text).map(Self).ok_or(ParseError::expected("40 hex digits"))
    }
}

impl fmt::Display for Sha1 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_hex(&self.0, |digits| f.pad(digits))
    }
}

impl fmt::Debug for Sha1 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Sha1({self})")
    }
}

/// An MD5 digest, written as 32 hex digits. Other text is kept as it came.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Md5(Result<[u8; 16], Unknown>);

impl Md5 {
    /// The digest's bytes, unless the server sent something else.
    pub fn as_bytes(&self) -> Option<&[u8; 16]> {
        self.0.as_ref().ok()
    }
}

impl From<[u8; 16]> for Md5 {
    fn from(bytes: [u8; 16]) -> Self {
        Self(Ok(bytes))
    }
}

impl From<&str> for Md5 {
    #[inline]
    fn from(text: &str) -> Self {
        Self(from_hex(text).ok_or_else(|| Unknown(text.into())))
    }
}

impl fmt::Display for Md5 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Ok(bytes) => with_hex(bytes, |digits| f.pad(digits)),
            Err(other) => f.write_str(&other.0),
        }
    }
}

impl fmt::Debug for Md5 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Md5").field(&self.to_string()).finish()
    }
}

/// What B2 knows of a file's SHA-1. A form that this release does not know is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ContentSha1 {
    /// The uploader gave this digest, and the content has it.
    Verified(Sha1),
    /// B2 worked it out from what arrived. Written `unverified:` and the digest.
    Unverified(Sha1),
    /// A large file has no digest, unless its uploader put one in
    /// [its info](super::FileInfo::large_file_sha1). Written `none`.
    None,
    #[doc(hidden)]
    _Unknown(Unknown),
}

impl ContentSha1 {
    /// The digest, verified or not.
    pub fn digest(&self) -> Option<Sha1> {
        match self {
            Self::Verified(digest) | Self::Unverified(digest) => Some(*digest),
            Self::None | Self::_Unknown(_) => None,
        }
    }
}

impl From<&str> for ContentSha1 {
    #[inline]
    fn from(text: &str) -> Self {
        let known = match text.strip_prefix(UNVERIFIED) {
            Some(digest) => digest.parse().map(Self::Unverified),
            None if text == "none" => Ok(Self::None),
            None => text.parse().map(Self::Verified),
        };
        known.unwrap_or_else(|_| Self::_Unknown(Unknown(text.into())))
    }
}

impl fmt::Display for ContentSha1 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Verified(digest) => digest.fmt(f),
            Self::Unverified(digest) => write!(f, "{UNVERIFIED}{digest}"),
            Self::None => f.write_str("none"),
            Self::_Unknown(other) => f.write_str(&other.0),
        }
    }
}

/// How an upload gives the SHA-1 of its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UploadSha1 {
    /// In the header.
    Digest(Sha1),
    /// As 40 hex digits after the content, which count towards the length. Written `hex_digits_at_end`.
    AtEnd,
    /// Not at all. Written `do_not_verify`.
    DoNotVerify,
}

impl From<Sha1> for UploadSha1 {
    fn from(digest: Sha1) -> Self {
        Self::Digest(digest)
    }
}

impl FromStr for UploadSha1 {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        match text {
            "hex_digits_at_end" => Ok(Self::AtEnd),
            "do_not_verify" => Ok(Self::DoNotVerify),
            _ => text.parse().map(Self::Digest),
        }
    }
}

impl fmt::Display for UploadSha1 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Digest(digest) => digest.fmt(f),
            Self::AtEnd => f.write_str("hex_digits_at_end"),
            Self::DoNotVerify => f.write_str("do_not_verify"),
        }
    }
}

from_any_text!(Md5);
from_any_text!(ContentSha1);
deserialize_from_text!(Md5);
deserialize_from_text!(ContentSha1);
serde_as_text!(Sha1, UploadSha1);

// A listing has many of these two, and going through `Display` is slow.
impl Serialize for Md5 {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Ok(bytes) => with_hex(bytes, |digits| serializer.serialize_str(digits)),
            Err(_) => serializer.collect_str(self),
        }
    }
}

impl Serialize for ContentSha1 {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Verified(digest) => {
                with_hex(&digest.0, |digits| serializer.serialize_str(digits))
            }
            _ => serializer.collect_str(self),
        }
    }
}

/// Digits are random, so a branch for each would often be mispredicted. These loops have none, and
/// compile to vector code.
#[inline]
pub(crate) fn from_hex<const BYTES: usize>(text: &str) -> Option<[u8; BYTES]> {
    let (pairs, []) = text.as_bytes().as_chunks::<2>() else { return None };
    let pairs: &[[u8; 2]; BYTES] = pairs.try_into().ok()?;
    let is_digit =
        |digit: u8| (digit.wrapping_sub(b'0') < 10) | ((digit | 0x20).wrapping_sub(b'a') < 6);
    let value = |digit: u8| (digit & 0xf) + (digit >> 6) * 9;
    let is_hex = pairs.as_flattened().iter().fold(true, |all, &digit| all & is_digit(digit));
    is_hex.then(|| pairs.map(|[high, low]| value(high) << 4 | value(low)))
}

#[inline]
pub(crate) fn with_hex<const BYTES: usize, T>(
    bytes: &[u8; BYTES],
    then: impl FnOnce(&str) -> T,
) -> T {
    let digit = |value: u8| value + if value < 10 { b'0' } else { b'a' - 10 };
    let pairs = bytes.map(|byte| [digit(byte >> 4), digit(byte & 0xf)]);
    then(str::from_utf8(pairs.as_flattened()).unwrap_or_default())
}
