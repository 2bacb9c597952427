//! B2's percent-encoding, for names and info values in headers, paths and queries.
//!
//! It differs from that of URLs in two ways: `+` is a space everywhere, and `&`, `,`, `[` and `]`
//! have to be encoded everywhere. Text in JSON is never encoded.
//!
//! ```
//! use b2_protocol::percent;
//!
//! assert_eq!(percent::encode("a/b c+é"), "a/b%20c%2B%C3%A9");
//! assert_eq!(percent::decode("a/b+c%2B%C3%A9")?, "a/b c+é");
//! # Ok::<(), b2_protocol::ParseError>(())
//! ```

use std::borrow::Cow;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::ParseError;

const SAFE_PUNCTUATION: &[u8] = b"._-/~!$'()*;=:@";

const ENCODED: &AsciiSet = &{
    let (mut set, mut index) = (AsciiSet::EMPTY.union(NON_ALPHANUMERIC.add(b' ')), 0);
    while index < SAFE_PUNCTUATION.len() {
        set = set.remove(SAFE_PUNCTUATION[index]);
        index += 1;
    }
    set
};

/// Encodes what has to be encoded. A space becomes `%20`, which no reader mistakes.
pub fn encode(text: &str) -> Cow<'_, str> {
    utf8_percent_encode(text, ENCODED).into()
}

/// Decodes text. A character that should have been encoded stands for itself.
///
/// # Errors
///
/// If a `%` has no two hex digits after it, or the bytes are not UTF-8.
pub fn decode(text: &str) -> Result<Cow<'_, str>, ParseError> {
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    if !text.split('%').skip(1).all(is_escape) {
        return Err(ParseError::expected("two hex digits after each `%`"));
    }
    let decoded = if text.contains('+') {
        percent_decode_str(&text.replace('+', " "))
            .decode_utf8()
            .map(|text| text.into_owned().into())
    } else {
        percent_decode_str(text).decode_utf8()
    };
    decoded.map_err(|_| ParseError::expected("percent-encoded UTF-8"))
}

pub(crate) fn encoded_len(text: &str) -> usize {
    text.bytes().map(|byte| if is_safe(byte) { 1 } else { "%XX".len() }).sum()
}

/// The first character of encoded text that should not be there as itself.
pub(crate) fn first_unsafe(encoded: &str) -> Option<char> {
    encoded
        .chars()
        .find(|&c| !u8::try_from(c).is_ok_and(|byte| is_safe(byte) || b"%+".contains(&byte)))
}

fn is_safe(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || SAFE_PUNCTUATION.contains(&byte)
}
