//! The values with a parser of their own.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::str::FromStr;
use std::sync::LazyLock;

use b2_protocol::types::{ByteRange, ContentRange, ContentSha1, FileInfo, Md5, Sha1, UploadSha1};
use b2_protocol::{Date, percent};
use regex_lite::Regex;

pub(crate) fn check(text: &str) {
    digests(text);
    ranges(text);
    percent_encoding(text);
    file_info(text);
    read_and_written::<Date>(text);
}

/// The value, which reads back from its own text.
fn read_and_written<T: FromStr + Display + Debug + PartialEq>(text: &str) -> Option<T> {
    let value: T = text.parse().ok()?;
    assert_eq!(value.to_string().parse().ok().as_ref(), Some(&value));
    Some(value)
}

fn digests(text: &str) {
    let bytes = |text: &str, count| hex::decode(text).ok().filter(|bytes| bytes.len() == count);
    let sha1 = read_and_written::<Sha1>(text);
    assert_eq!(sha1.map(|it| it.as_bytes().to_vec()), bytes(text, 20));
    assert_eq!(sha1.map(|it| it.to_string()), bytes(text, 20).map(hex::encode));

    let md5 = read_and_written::<Md5>(text).unwrap();
    assert_eq!(md5.as_bytes().map(|it| it.to_vec()), bytes(text, 16));
    let known = read_and_written::<ContentSha1>(text).unwrap();
    let digits = text.strip_prefix("unverified:").unwrap_or(text);
    assert_eq!(known.digest().map(|it| it.as_bytes().to_vec()), bytes(digits, 20));
    for written in [serde_json::to_value(md5), serde_json::to_value(known)] {
        assert!(written.unwrap().as_str().unwrap().eq_ignore_ascii_case(text));
    }
    let is_word = ["hex_digits_at_end", "do_not_verify"].contains(&text);
    assert_eq!(read_and_written::<UploadSha1>(text).is_some(), is_word || sha1.is_some());
}

fn ranges(text: &str) {
    static ASKED: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"^bytes=(\d*)-(\d*)$").unwrap());
    static GIVEN: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^bytes (\d+)-(\d+)/(\d+)$").unwrap());
    let parts = |range: ContentRange| [range.first(), range.last(), range.file_size()];

    let given = GIVEN.captures(text).and_then(|groups| {
        let [first, last, size] = groups.extract().1.map(|it| it.parse::<u64>().ok());
        Some([first?, last?, size?]).filter(|_| first <= last && last < size)
    });
    assert_eq!(read_and_written(text).map(parts), given);

    let asked = ASKED.captures(text).and_then(|groups| match groups.extract().1 {
        ["", count] => count.parse().ok().map(ByteRange::Last),
        [first, ""] => first.parse().ok().map(ByteRange::From),
        [first, last] => {
            let (first, last) = (first.parse().ok()?, last.parse().ok()?);
            (first <= last).then_some(ByteRange::Inclusive(first, last))
        }
    });
    assert_eq!(read_and_written(text), asked);

    let Some(range) = asked else { return };
    for size in [0, 1, 10, 200] {
        let mut selected = (0..size).filter(|&byte| match range {
            ByteRange::Inclusive(first, last) => (first..=last).contains(&byte),
            ByteRange::From(first) => byte >= first,
            ByteRange::Last(count) => size - byte <= count,
            _ => unreachable!(),
        });
        let ends =
            selected.next().map(|first| [first, selected.next_back().unwrap_or(first), size]);
        assert_eq!(range.resolve(size).map(parts), ends);
    }
    assert!(range.resolve(u64::MAX).is_none_or(|it| it.length() > 0));
}

fn percent_encoding(text: &str) {
    let encoded = percent::encode(text);
    assert!(encoded.bytes().all(|byte| byte.is_ascii_graphic() && !b"+&?#".contains(&byte)));
    assert_eq!(percent::decode(&encoded).unwrap(), text);
    assert_eq!(percent::decode(text).ok().map(String::from), decoded(text));
}

fn decoded(text: &str) -> Option<String> {
    let (mut rest, mut bytes) = (text.bytes(), Vec::new());
    while let Some(byte) = rest.next() {
        bytes.push(match byte {
            b'+' => b' ',
            b'%' => hex::decode([rest.next()?, rest.next()?]).ok()?[0],
            _ => byte,
        });
    }
    String::from_utf8(bytes).ok()
}

/// However it is made, it is a map with keys in lower case.
fn file_info(text: &str) {
    let entries = text.split('&').filter_map(|entry| entry.split_once('='));
    let map = BTreeMap::from_iter(entries.clone().map(|(key, it)| (key.to_ascii_lowercase(), it)));
    let info = FileInfo::from_iter(entries.clone());
    assert!(info.iter().eq(map.iter().map(|(key, value)| (key.as_str(), *value))));

    let mut inserted = FileInfo::default();
    entries.for_each(|(key, value)| inserted.insert(key, value));
    assert_eq!(inserted, info);

    let lines = map.iter().map(|(key, it)| format!("x-bz-info-{key}: {}\r\n", percent::encode(it)));
    let head = format!("x-bz-file-name: {}\r\n{}", percent::encode(text), String::from_iter(lines));
    assert_eq!(info.header_bytes(text), head.len() as u64);
}
