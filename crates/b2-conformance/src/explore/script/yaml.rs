//! Spells values as the built-in cases do: in YAML's flow style, with quotes only where needed.

use std::fmt::Display;
use std::ops::Range;

use crate::explore::model::{Body, Content, Digest, Meta, PART, Term};
use crate::text::joined;

/// Some YAML readers take these for something other than text.
const KEYWORDS: [&str; 7] = ["true", "false", "null", "on", "off", "yes", "no"];
const MINUTE: u32 = 60_000;

pub(super) fn text(text: &str) -> String {
    let is_plain = text.starts_with(|c: char| c.is_alphabetic() || "$/".contains(c))
        && !text.contains([',', '[', ']', '{', '}', '#', ':', '"'])
        && !text.ends_with(' ')
        && !KEYWORDS.contains(&text);
    if is_plain { text.to_owned() } else { serde_json::Value::from(text).to_string() }
}

pub(super) fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("[{}]", joined(items, ", "))
}

pub(super) fn map<K: Display, V: Display>(entries: impl IntoIterator<Item = (K, V)>) -> String {
    let entries = entries.into_iter().map(|(key, value)| format!("{key}: {value}"));
    format!("{{{}}}", joined(entries, ", "))
}

/// A matcher for any of these.
pub(super) fn one_of(mut choices: Vec<String>) -> String {
    match choices.len() {
        1 => choices.remove(0),
        _ => map([("$oneOf", list(choices))]),
    }
}

/// A matcher for these in any order.
pub(super) fn set(items: Vec<String>) -> String {
    if items.windows(2).all(|it| it[0] == it[1]) {
        list(items)
    } else {
        map([("$set", list(items))])
    }
}

/// A length or an offset, as an expression.
fn amount(number: usize) -> String {
    let parts = (number + PART / 2) / PART;
    let whole = match parts {
        0 => return number.to_string(),
        1 => "minimumPartSize".to_owned(),
        _ => format!("minimumPartSize * {parts}"),
    };
    match number.abs_diff(parts * PART) {
        0 => whole,
        rest if number < parts * PART => format!("{whole} - {rest}"),
        rest => format!("{whole} + {rest}"),
    }
}

pub(super) fn number(number: usize) -> String {
    if number < PART / 2 { number.to_string() } else { format!("${}", amount(number)) }
}

/// For use inside text.
pub(super) fn inset(number: usize) -> String {
    if number < PART / 2 { number.to_string() } else { format!("${{{}}}", amount(number)) }
}

/// Both of its ends, as HTTP has them.
pub(super) fn ends(range: &Range<usize>) -> String {
    format!("{}-{}", inset(range.start), inset(range.end - 1))
}

pub(super) fn range(range: &Range<usize>) -> String {
    text(&format!("bytes={}", ends(range)))
}

/// The content as text, if it has no filler.
fn as_text(content: &Content) -> Option<String> {
    let piece = |(body, range): &(Body, Range<usize>)| match body {
        Body::Text(text) => text.get(range.clone()),
        Body::Filler(_) => None,
    };
    content.0.iter().map(piece).collect()
}

fn expression(content: &Content) -> String {
    if let Some(text) = as_text(content) {
        return format!("'{text}'");
    }
    let piece = |(body, range): &(Body, Range<usize>)| {
        let whole = match body {
            Body::Text(text) => return format!("'{}'", &text[range.clone()]),
            Body::Filler(0) => "bytes(minimumPartSize)".to_owned(),
            Body::Filler(seed) => format!("bytes(minimumPartSize, {seed})"),
        };
        let end = |offset, edge| if offset == edge { String::new() } else { amount(offset) };
        match range.len() {
            PART => whole,
            _ => format!("{whole}[{}:{}]", end(range.start, 0), end(range.end, PART)),
        }
    };
    match &content.0[..] {
        [only] => piece(only),
        pieces => format!("concat({})", joined(pieces.iter().map(piece), ", ")),
    }
}

pub(super) fn bytes(content: &Content) -> String {
    text(&as_text(content).unwrap_or_else(|| format!("${}", expression(content))))
}

pub(super) fn sha1(content: &Content) -> String {
    text(&format!("$sha1({})", expression(content)))
}

/// A matcher for a file's `contentSha1`, if the rules fix that.
pub(super) fn digest(content: &Content, digest: Digest) -> Option<String> {
    match digest {
        Digest::Known => Some(sha1(content)),
        Digest::Unverified => Some(text(&format!("unverified:${{sha1({})}}", expression(content)))),
        Digest::None => Some(one_of(vec!["none".to_owned(), "null".to_owned()])),
        Digest::Open => None,
    }
}

pub(super) fn info(meta: Meta) -> String {
    map(meta.info.iter().map(|(key, value)| (key, text(value))))
}

/// A matcher for just that info.
pub(super) fn exact_info(meta: Meta) -> String {
    if meta.info.is_empty() { info(meta) } else { map([("$exact", info(meta))]) }
}

pub(super) fn hold(hold: Option<bool>) -> String {
    hold.map_or("null".to_owned(), |is_on| text(if is_on { "on" } else { "off" }))
}

pub(super) fn until(term: Option<Term>) -> String {
    match term {
        None => "null".to_owned(),
        Some(0) => "$until".to_owned(),
        Some(minutes) => format!("$until + {}", u32::from(minutes) * MINUTE),
    }
}

pub(super) fn retention(term: Option<Term>) -> String {
    let mode = if term.is_some() { "governance" } else { "null" };
    map([("mode", mode), ("retainUntilTimestamp", &until(term))])
}
