//! Changes one value, in JSON that may stand anywhere in the input.

use std::collections::BTreeMap;
use std::ops::Range;

use fastrand::Rng;
use serde::de::IgnoredAny;

use super::{WORDS, mutated};

const ODD_VALUES: &str = r#"null true false 0 1 -1 0.5 206 404 10001 2147483648 9223372036854775808
    18446744073709551616 "" "/" "$SECRET" "\u001b\u009b" [] [null] [[]] {} {"":{}}"#;

pub fn json(text: &[u8], rng: &mut Rng) -> Option<Vec<u8>> {
    let place = any_value(text, rng)?;
    let (before, old, after) = (&text[..place.start], &text[place.clone()], &text[place.end..]);
    let new = match (rng.u8(..6), old) {
        (0, _) => text[any_value(text, rng)?].to_vec(),
        (1, _) => rng.choice(Vec::from_iter(ODD_VALUES.split_whitespace()))?.into(),
        (2, _) if !before.ends_with(b":") => [old, b",", old].concat(),
        (2 | 3, [b'{', members @ ..]) => {
            let own = serde_json::from_slice::<BTreeMap<String, IgnoredAny>>(old).ok()?;
            let name =
                if rng.bool() { rng.choice(own.keys())?.as_str() } else { rng.choice(&*WORDS)? };
            let name = format!("{{\"{name}\":");
            let comma: &[u8] = if members == b"}" { b"" } else { b"," };
            [name.as_bytes(), &text[any_value(text, rng)?], comma, members].concat()
        }
        (3, _) => format!("\"{}\"", rng.choice(&*WORDS)?).into(),
        _ => {
            let bytes = mutated(serde_json::from_slice::<String>(old).ok()?.as_bytes());
            serde_json::to_vec(&String::from_utf8_lossy(&bytes)).ok()?
        }
    };
    Some([before, &new, after].concat())
}

/// A value or a key.
fn any_value(text: &[u8], rng: &mut Rng) -> Option<Range<usize>> {
    (rng.usize(..=text.len())..text.len()).filter(|at| b":,[{\n".contains(&text[*at])).find_map(
        |mark| {
            let rest = &text[mark + 1..];
            let mut values = serde_json::Deserializer::from_slice(rest).into_iter::<IgnoredAny>();
            values.next()?.ok()?;
            Some(mark + 1..mark + 1 + values.byte_offset())
        },
    )
}
