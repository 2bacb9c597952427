//! Changes one scalar, key or line of YAML.

use std::ops::Range;

use fastrand::Rng;

use super::{WORDS, mutated};

const ODD_VALUES: &str = r#"null true 0 -1 0.5 .nan .inf 65536 18446744073709551616 '' "a\nb" "\e" [] {}
    [[]] $ $it $it.a $omit $absent $now '${' $1//0 $2**200 $[0]*9 $range(9)"#;

pub fn yaml(text: &[u8], rng: &mut Rng) -> Option<Vec<u8>> {
    let marks: &[u8] = if rng.u8(..4) == 0 { b"\n" } else { b"\n:,[]{}" };
    let place = any_piece(text, marks, rng)?;
    let new = match rng.u8(..5) {
        0 | 1 => text[any_piece(text, marks, rng)?].to_vec(),
        2 => rng.choice(Vec::from_iter(ODD_VALUES.split_whitespace()))?.into(),
        3 => rng.choice(&*WORDS)?.as_bytes().to_vec(),
        // A string of JSON is one of YAML too.
        _ => serde_json::to_vec(&String::from_utf8_lossy(&mutated(&text[place.clone()]))).ok()?,
    };
    Some([&text[..place.start], &new, &text[place.end..]].concat())
}

/// What stands between two marks, without its indent and its dash.
fn any_piece(text: &[u8], marks: &[u8], rng: &mut Rng) -> Option<Range<usize>> {
    let (at, is_mark) = (rng.usize(..=text.len()), |byte: &u8| marks.contains(byte));
    let start = text[..at].iter().rposition(is_mark).map_or(0, |mark| mark + 1);
    let end = text[at..].iter().position(is_mark).map_or(text.len(), |length| at + length);
    Some((start..end).find(|at| !b" -".contains(&text[*at]))?..end)
}
