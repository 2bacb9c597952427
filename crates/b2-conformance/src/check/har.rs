//! The parts of HAR 1.2 that matter here. Recorders leave out what they please, so nearly all is optional.

use std::borrow::Cow;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use serde::{Deserialize, Deserializer};
use serde_json::error::Category;
use serde_json::value::RawValue;

/// The entries of a file. An error never quotes the file, which is full of secrets.
pub(super) fn entries(text: &str) -> Result<Vec<Entry<'_>>, String> {
    #[derive(Deserialize)]
    struct File<'a> {
        #[serde(borrow)]
        log: Log<'a>,
    }
    #[derive(Deserialize)]
    struct Log<'a> {
        #[serde(borrow)]
        entries: Vec<&'a RawValue>,
    }

    let text = text.trim_start_matches('\u{feff}');
    let file: File<'_> = serde_json::from_str(text).map_err(|error| not_har(text, &error))?;
    let mut entries = Vec::with_capacity(file.log.entries.len());
    for (index, raw) in file.log.entries.into_iter().enumerate() {
        entries.push(serde_path_to_error::deserialize(raw).map_err(|error| {
            let what = match error.path().to_string().as_str() {
                "." => "has no `request` object".to_owned(),
                "request" => "has no `request.url`".to_owned(),
                path => format!("has the wrong kind of value at `{path}`"),
            };
            format!("not a HAR file: entry {index} {what}")
        })?);
    }
    Ok(entries)
}

fn not_har(text: &str, error: &serde_json::Error) -> String {
    let why = match error.classify() {
        _ if text.trim().is_empty() => "it is empty".to_owned(),
        Category::Eof => format!("its JSON is cut off at line {}", error.line()),
        Category::Data => "it has no list `log.entries`".to_owned(),
        Category::Syntax | Category::Io => format!("it is not JSON: {error}"),
    };
    format!("not a HAR file: {why}")
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Entry<'a> {
    #[serde(default, borrow)]
    pub(super) started_date_time: Lazy<'a>,
    /// Only the response's body and the URL's path are real.
    #[serde(default, rename = "_bodyOnly", deserialize_with = "or_default")]
    pub(super) body_only: bool,
    #[serde(borrow)]
    pub(super) request: Request<'a>,
    #[serde(default, borrow, deserialize_with = "or_default")]
    pub(super) response: Response<'a>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Request<'a> {
    #[serde(default, borrow)]
    pub(super) method: Lazy<'a>,
    #[serde(borrow)]
    pub(super) url: Cow<'a, str>,
    #[serde(default, borrow, deserialize_with = "or_default")]
    pub(super) headers: Pairs<'a>,
    #[serde(default, borrow, deserialize_with = "or_default")]
    pub(super) query_string: Pairs<'a>,
    #[serde(default, borrow, deserialize_with = "or_default")]
    pub(super) post_data: Content<'a>,
    #[serde(default, borrow)]
    pub(super) body_size: Lazy<'a>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Response<'a> {
    #[serde(borrow)]
    pub(super) status: Lazy<'a>,
    #[serde(borrow, deserialize_with = "or_default")]
    pub(super) headers: Pairs<'a>,
    #[serde(borrow, deserialize_with = "or_default")]
    pub(super) content: Content<'a>,
}

/// A response's `content`, or a request's `postData`.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Content<'a> {
    #[serde(borrow)]
    pub(super) size: Lazy<'a>,
    #[serde(borrow)]
    text: Lazy<'a>,
    #[serde(borrow, alias = "_encoding")]
    encoding: Lazy<'a>,
    #[serde(borrow, deserialize_with = "or_default")]
    pub(super) params: Pairs<'a>,
}

impl Content<'_> {
    /// The bytes that `text` stands for, if there is a text.
    pub(super) fn bytes(&self) -> Result<Option<Vec<u8>>, String> {
        let Some(text) = self.text.text() else { return Ok(None) };
        if !self.encoding.text().is_some_and(|name| name.eq_ignore_ascii_case("base64")) {
            return Ok(Some(text.into_owned().into_bytes()));
        }
        // MIME's base64 has line breaks.
        let digits: String = text.split_ascii_whitespace().collect();
        let bytes = STANDARD_NO_PAD.decode(digits.trim_end_matches('='));
        bytes.map(Some).map_err(|_| "a body is marked as base64, but is not".to_owned())
    }
}

/// Headers, or parameters.
#[derive(Default, Deserialize)]
pub(super) struct Pairs<'a>(#[serde(borrow)] Vec<Pair<'a>>);

#[derive(Deserialize)]
struct Pair<'a> {
    #[serde(borrow)]
    name: Cow<'a, str>,
    #[serde(default, borrow)]
    value: Lazy<'a>,
}

impl Pairs<'_> {
    pub(super) fn iter(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        self.0.iter().map(|pair| (&*pair.name, pair.value.text().unwrap_or_default()))
    }

    pub(super) fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        self.0.iter().find(|pair| pair.name.eq_ignore_ascii_case(name))?.value.text()
    }

    pub(super) fn has_name_starting(&self, start: &str) -> bool {
        let mut heads = self.0.iter().filter_map(|pair| pair.name.get(..start.len()));
        heads.any(|head| head.eq_ignore_ascii_case(start))
    }
}

/// A value that is read only if it is needed. File contents never are: they are large, and
/// browsers write them as text that is not Unicode.
#[derive(Default, Deserialize)]
pub(super) struct Lazy<'a>(#[serde(borrow)] Option<&'a RawValue>);

impl Lazy<'_> {
    /// A string's text, or the JSON of any other value.
    pub(super) fn text(&self) -> Option<Cow<'_, str>> {
        let json = self.0?.get();
        match json.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(text) if !text.contains('\\') => Some(text.into()),
            Some(text) => unescape(text).map(Cow::Owned),
            None => Some(json.into()),
        }
    }

    /// HAR writes -1 for a number that is unknown.
    pub(super) fn number(&self) -> Option<u64> {
        self.text()?.trim_end_matches(".0").parse().ok()
    }
}

/// In pieces, because `serde_json` would hold up to three more copies of a long body. No escape
/// has a comma, so a piece can end at one.
fn unescape(mut rest: &str) -> Option<String> {
    const PIECE_BYTES: usize = 1 << 15;
    let mut text = String::with_capacity(rest.len());
    while !rest.is_empty() {
        let comma = rest.bytes().skip(PIECE_BYTES).position(|byte| byte == b',');
        let (piece, after) = rest.split_at(comma.map_or(rest.len(), |at| PIECE_BYTES + at));
        text += &serde_json::from_str::<String>(&format!("\"{piece}\"")).ok()?;
        rest = after;
    }
    Some(text)
}

fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_text_is_unescaped_whole() {
        let unescaped = super::unescape(&r#"\"é\\,\ud83d\ude00,\n"#.repeat(10_000));
        assert!(unescaped == Some("\"é\\,😀,\n".repeat(10_000)));
    }
}
