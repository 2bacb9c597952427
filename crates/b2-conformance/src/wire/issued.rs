//! Finds what may be a secret in an answer that hands one out, whatever the server calls it.

use b2_protocol::Operation;
use b2_protocol::model::Type;
use serde_json::Value as Json;

use crate::text::split_url;

/// The starts of the names of headers that HTTP gives a meaning to, and that hold no secret.
const HARMLESS_HEADERS: &str = "accept access-control- age allow cache-control connection content- \
    date expires keep-alive last-modified pragma referrer-policy retry-after server \
    strict-transport-security transfer-encoding vary via x-content-type-options x-frame-options";
/// Anything shorter turns up in other text by chance.
pub(super) const SHORTEST_DISTINCT: usize = 8;
/// Letters alone are taken for a word if there are fewer than this.
pub(super) const LONGEST_WORD: usize = 16;

/// Where a secret is hidden. An ordinary word may not be hidden everywhere, or nothing would stay
/// readable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// As the whole of a JSON string, a header or a parameter.
    Value,
    Word,
    Anywhere,
}

impl Reach {
    /// For what is surely a secret.
    pub(super) fn of(secret: &str) -> Self {
        let is_plain = secret.len() < LONGEST_WORD
            && secret.bytes().all(|byte| byte.is_ascii_alphabetic() || b"_- ".contains(&byte));
        if is_plain || secret.len() < SHORTEST_DISTINCT { Self::Word } else { Self::Anywhere }
    }
}

/// A response, live or recorded.
pub(crate) struct Answer<'a> {
    pub(crate) operation: Operation,
    /// The request's URL and body. What only repeats a part of them is no new secret.
    pub(crate) asked: [&'a str; 2],
    pub(crate) succeeded: bool,
    /// With names in lower case.
    pub(crate) headers: &'a [(String, String)],
    pub(crate) body: &'a [u8],
    pub(crate) json: Option<&'a Json>,
}

pub(crate) fn issues_a_secret(operation: Operation) -> bool {
    operation.model().response.fields.iter().any(|field| is_secret(field.ty))
}

pub(crate) fn is_secret(ty: Type) -> bool {
    matches!(ty, Type::Named(named) if named.secret)
}

impl Answer<'_> {
    /// All that is not known to be harmless, the surest secrets first.
    pub(super) fn suspects(&self) -> Vec<(String, Reach)> {
        let mut search = Search { succeeded: self.succeeded, ..Search::default() };
        for (name, value) in self.headers {
            if name == "location" {
                search.prose(value);
            } else if !HARMLESS_HEADERS.split(' ').any(|start| name.starts_with(start))
                || names_a_secret(name)
            {
                search.value(name, value);
            }
        }
        match self.json {
            Some(json) => {
                let shape = Type::Object(self.operation.model().response);
                search.json("", json, self.succeeded.then_some(shape));
            }
            None => search.text(&String::from_utf8_lossy(self.body)),
        }
        let Search { mut sure, mut doubtful, mut harmless, .. } = search;
        harmless.sort_unstable();
        doubtful.retain(|(text, _)| {
            let is_asked = |asked: &&str| text.len() >= SHORTEST_DISTINCT && asked.contains(text);
            harmless.binary_search(&text.as_str()).is_err() && !self.asked.iter().any(is_asked)
        });
        sure.append(&mut doubtful);
        sure
    }
}

#[derive(Default)]
struct Search<'a> {
    succeeded: bool,
    sure: Vec<(String, Reach)>,
    doubtful: Vec<(String, Reach)>,
    harmless: Vec<&'a str>,
}

impl<'a> Search<'a> {
    /// `ty` is what the spec has in this place, if it has something harmless.
    fn json(&mut self, name: &str, json: &'a Json, ty: Option<Type>) {
        let is_known = ty.is_some_and(|ty| ty.object().is_none());
        match json {
            Json::Object(fields) => {
                for (name, value) in fields {
                    let field = ty.and_then(|ty| ty.object()?.field(name));
                    if field.is_none() && name.len() >= LONGEST_WORD {
                        self.prose(name);
                    }
                    self.json(name, value, field.map(|it| it.ty).filter(|ty| !is_secret(*ty)));
                }
            }
            Json::Array(items) => items.iter().for_each(|item| self.json(name, item, ty)),
            Json::String(text) if is_known => {
                self.harmless.push(text);
                // A signed URL is as good as a token.
                if let Some((_, query)) = text.split_once('?').filter(|_| text.contains("://")) {
                    self.prose(query);
                }
            }
            Json::String(text) => self.value(name, text),
            Json::Number(number) if !is_known => {
                let digits = number.to_string();
                if names_a_secret(name) || looks_random(&digits) {
                    self.value(name, &digits);
                }
            }
            _ => {}
        }
    }

    /// What stands under a name that is not known to be harmless.
    fn value(&mut self, name: &str, text: &str) {
        let reach = Reach::of(text);
        if names_a_secret(name) {
            self.sure.push((text.to_owned(), reach));
        } else if self.succeeded && !text.contains("://") && !is_trivial(text) {
            let is_word = reach == Reach::Word && !text.contains(|c: char| c.is_ascii_digit());
            let reach = if is_word || text.len() < 5 { Reach::Value } else { reach };
            self.doubtful.push((text.to_owned(), reach));
        }
        // It may come back without its `Bearer`, or the attributes of its cookie.
        if !text.chars().all(is_in_token) {
            self.text(text);
        } else if !self.succeeded {
            self.prose(text);
        }
    }

    /// Text of any format: a form, XML, JSON that breaks off.
    fn text(&mut self, text: &str) {
        self.prose(text);
        let (mut start, mut name) = (0, "");
        for word in text.split(|c| !is_in_token(c)).filter(|word| !word.is_empty()) {
            start += text[start..].find(word).unwrap_or_default();
            if is_a_value(text, start, start + word.len()) {
                self.value(name, word);
            }
            (start, name) = (start + word.len(), word);
        }
    }

    /// Text that has to stay readable, so that only what looks like a token is taken from it.
    fn prose(&mut self, text: &str) {
        for chunk in text.split(|c: char| c.is_whitespace() || "\"<>".contains(c)) {
            let (origin, rest) = split_url(chunk);
            let (path, rest) = match rest.split_once('?') {
                _ if !origin.contains("://") => ("", chunk),
                Some(parts) => parts,
                None => (rest, ""),
            };
            let words = path.split('/').chain([rest]).flat_map(|it| it.split(|c| !is_in_token(c)));
            let words = words.map(|word| word.trim_end_matches('.')).filter(|it| looks_random(it));
            self.doubtful.extend(words.map(|word| (word.to_owned(), Reach::Anywhere)));
        }
    }
}

/// Whether this part of `text` is the whole of a value, and not a name or a word in a sentence.
pub(super) fn is_a_value(text: &str, start: usize, end: usize) -> bool {
    let (before, after) = (&text[..start], text[end..].trim_start_matches('='));
    match after.strip_prefix('"') {
        Some(rest) => before.ends_with(['"', '=']) && !rest.trim_start().starts_with(':'),
        None => {
            (before.is_empty() || before.ends_with(['=', '>', '"']) || before.ends_with(": "))
                && (after.is_empty() || after.starts_with(['&', ';', '<', '\r', '\n']))
        }
    }
}

fn is_in_token(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_-+/.~%\\".contains(c)
}

fn names_a_secret(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    ["token", "key", "secret", "password", "authorization"].iter().any(|end| name.ends_with(end))
}

fn is_trivial(text: &str) -> bool {
    let is_small_number = text.len() < SHORTEST_DISTINCT && text.parse::<i32>().is_ok();
    is_small_number || ["true", "false", "null"].contains(&text)
}

/// Whether it is neither a word, nor a name made of words, nor a number up to a timestamp.
fn looks_random(word: &str) -> bool {
    let digits = word.bytes().filter(u8::is_ascii_digit).count();
    if !word.contains(char::is_alphabetic) {
        return digits > 13;
    }
    let parts: Vec<_> = word
        .as_bytes()
        .chunk_by(|a, b| {
            a.is_ascii_alphanumeric() && !(a.is_ascii_lowercase() && b.is_ascii_uppercase())
        })
        .collect();
    let is_wordy = parts.iter().all(|it| it.len() < LONGEST_WORD) && word.len() >= 4 * parts.len();
    word.len() >= SHORTEST_DISTINCT && digits >= 3 || word.len() >= LONGEST_WORD && !is_wordy
}
