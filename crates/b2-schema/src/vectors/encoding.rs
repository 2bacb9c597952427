//! Percent-encoding.

use b2_protocol::rules::*;
use serde_json::json;

use super::{INVALID, VALID, Vector, Vectors};

pub(crate) fn all() -> Vectors {
    let encodings = [
        ("letters and digits", "AZaz09", "AZaz09"),
        ("the punctuation that can stay", "._-/~!$'()*;=:@", "._-/~!$'()*;=:@"),
        ("what many URL libraries leave", "&+,[]", "%26%2B%2C%5B%5D"),
        ("the other punctuation", "\"#%<>?\\^`{|}", "%22%23%25%3C%3E%3F%5C%5E%60%7B%7C%7D"),
        ("a space", "a b", "a%20b"),
        ("text that looks encoded", "a%20b", "a%2520b"),
        ("control characters", "\t\n\u{7f}", "%09%0A%7F"),
        ("two bytes", "é", "%C3%A9"),
        ("three bytes", "潮", "%E6%BD%AE"),
        ("four bytes, not a surrogate pair", "🌊", "%F0%9F%8C%8A"),
    ];
    let decodings = [
        ("a plus is a space", "a+b", "a b", ENCODING_PLUS),
        ("an encoded plus", "a%2Bb", "a+b", ENCODING_PLUS),
        ("an encoded space", "a%20b", "a b", ENCODING_PLUS),
        ("more than need be", "%61%2F%7E", "a/~", ENCODING_DECODED),
        ("hex digits in lower case", "%c3%a9", "é", ENCODING_DECODED),
        ("decoded once only", "%2541", "%41", ENCODING_DECODED),
        ("four bytes", "%F0%9F%8C%8A", "🌊", ENCODING_DECODED),
    ];
    let refusals = [
        ("a bare space", "a b", ENCODING_UNSAFE_CHARACTER),
        ("a bare comma", "a,b", ENCODING_UNSAFE_CHARACTER),
        ("a bare ampersand", "a&b", ENCODING_UNSAFE_CHARACTER),
        ("bare brackets", "a[1]", ENCODING_UNSAFE_CHARACTER),
        ("a bare letter beyond ASCII", "é", ENCODING_UNSAFE_CHARACTER),
        ("a final percent sign", "a%", ENCODING_MALFORMED),
        ("one hex digit", "a%4", ENCODING_MALFORMED),
        ("no hex digits", "a%zz", ENCODING_MALFORMED),
        ("Latin-1", "%E9", ENCODING_MALFORMED),
        ("an encoded surrogate pair", "%ED%A0%BC%ED%BC%8A", ENCODING_MALFORMED),
    ];
    let encodings = encodings.map(|(about, text, encoded)| {
        Vector::new(about, json!({ "encode": text }), VALID, ENCODING_UNSAFE_CHARACTER)
            .giving(encoded)
    });
    let decodings = decodings.map(|(about, encoded, text, rule)| {
        Vector::new(about, json!({ "decode": encoded }), VALID, rule).giving(text)
    });
    let refusals = refusals.map(|(about, encoded, rule)| {
        Vector::new(about, json!({ "decode": encoded }), INVALID, rule)
    });
    Vectors {
        description: "Names and info values in headers and paths. For `encode`, `output` escapes just what \
            has to be; more may be escaped, but not a `/` in a path. For `decode`, the verdict is whether a \
            server takes the text (`valid` or `invalid`), and `output` is what it means.",
        vectors: encodings.into_iter().chain(decodings).chain(refusals).collect(),
    }
}
