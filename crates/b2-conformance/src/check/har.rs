//! The parts of HAR 1.2 that matter here. Recorders leave out what they please, so nearly all is optional.

use std::borrow::Cow;
use std::io::BufRead;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use super::split::{self, Piece, not_har};

/// Gives `visit` each entry with its index, or `None` for one that is too large to read.
pub(super) fn each_entry(
    file: &mut dyn BufRead,
    mut visit: impl FnMut(usize, Option<&Entry<'_>>) -> Result<(), String>,
) -> Result<(), String> {
    let mut index = 0;
    split::entries(file, &mut |piece| {
        let entry = parse(&piece, index)?;
        visit(index, entry.as_ref()).map_err(|why| format!("entry {index}: {why}"))?;
        index += 1;
        Ok(())
    })
}

fn parse<'a>(piece: &Piece<'a>, index: usize) -> Result<Option<Entry<'a>>, String> {
    let Some(json) = piece.json else { return Ok(None) };
    match serde_json::from_str(json) {
        Ok(entry) => Ok(Some(Entry { is_clipped: piece.is_clipped, ..entry })),
        Err(_) if piece.is_clipped => Ok(None),
        Err(_) => {
            let broken = serde_json::from_str::<IgnoredAny>(json).err();
            let broken = broken.and_then(|error| piece.syntax_error(&error));
            Err(broken.unwrap_or_else(|| not_har(&format!("entry {index} {}", misfit(json)))))
        }
    }
}

fn misfit(json: &str) -> String {
    let mut json = serde_json::Deserializer::from_str(json);
    let error = serde_path_to_error::deserialize::<_, Entry<'_>>(&mut json).err();
    match error.map(|error| error.path().to_string()).as_deref() {
        None | Some(".") => "has no `request` object".to_owned(),
        Some("request") => "has no `request.url`".to_owned(),
        Some(path) => format!("has the wrong kind of value at `{path}`"),
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Entry<'a> {
    #[serde(default, borrow)]
    pub(super) started_date_time: Lazy<'a>,
    /// In milliseconds.
    #[serde(default, borrow)]
    pub(super) time: Lazy<'a>,
    /// In the emulator's journal, the kind of fault that struck the call.
    #[serde(default, borrow, rename = "_fault")]
    pub(super) fault: Lazy<'a>,
    /// Whether a body was too large to read.
    #[serde(skip)]
    pub(super) is_clipped: bool,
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
    /// Why there is no response, as browsers and mitmproxy write it.
    #[serde(borrow, rename = "_error")]
    pub(super) error: Lazy<'a>,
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
    #[serde(borrow, rename = "mimeType")]
    mime_type: Lazy<'a>,
    #[serde(borrow, alias = "_encoding")]
    encoding: Lazy<'a>,
    #[serde(borrow, deserialize_with = "or_default")]
    pub(super) params: Pairs<'a>,
}

impl Request<'_> {
    /// mitmproxy takes a body that is not labelled as JSON for Latin-1, so that each byte becomes a
    /// character. The size of the body shows that.
    pub(super) fn body(&self) -> Result<Option<Vec<u8>>, String> {
        let bytes = self.post_data.bytes()?;
        let text = bytes.as_deref().filter(|it| !it.is_ascii() && !self.post_data.is_base64());
        let latin1 = text.and_then(|it| {
            let characters = str::from_utf8(it).ok()?.chars();
            characters.map(|c| u8::try_from(c).ok()).collect::<Option<Vec<_>>>()
        });
        let size = self.headers.content_length().or(self.body_size.number());
        let has_size = |bytes: &[u8]| size == Some(bytes.len() as u64);
        // If a scrubber has changed the text, the size fits neither reading.
        let is_form =
            self.post_data.mime_type.text().is_some_and(|it| it.contains("form-urlencoded"));
        let is_edited = is_form && !text.is_some_and(has_size);
        // Other recorders count characters. What they give is not UTF-8 when it is read as Latin-1.
        let is_sent = |it: &Vec<u8>| match self.headers.get("X-Bz-Content-Sha1") {
            Some(_) => self.headers.content_length() == Some(it.len() as u64),
            None => (has_size(it) || is_edited) && str::from_utf8(it).is_ok(),
        };
        Ok(latin1.filter(is_sent).or(bytes))
    }
}

impl Content<'_> {
    fn is_base64(&self) -> bool {
        self.encoding.text().is_some_and(|name| name.eq_ignore_ascii_case("base64"))
    }

    /// The bytes that `text` stands for, if there is a text.
    pub(super) fn bytes(&self) -> Result<Option<Vec<u8>>, String> {
        let Some(text) = self.text.text() else { return Ok(None) };
        if !self.is_base64() {
            return Ok(Some(text.into_owned().into_bytes()));
        }
        // MIME's base64 has line breaks.
        let digits = match text.contains(char::is_whitespace) {
            true => text.split_ascii_whitespace().collect(),
            false => text,
        };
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

    pub(super) fn content_length(&self) -> Option<u64> {
        self.get("Content-Length")?.trim().parse().ok()
    }

    pub(super) fn has_name_starting(&self, start: &str) -> bool {
        let mut heads = self.0.iter().filter_map(|pair| pair.name.get(..start.len()));
        heads.any(|head| head.eq_ignore_ascii_case(start))
    }
}

/// A value that is read only if it is needed. File contents seldom are: they are large, and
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
