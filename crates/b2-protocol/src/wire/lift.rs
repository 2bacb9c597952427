//! Gathers the fields of a message from its path, query, headers and body into one JSON object.

use std::borrow::Cow;

use http::{HeaderMap, Method, Uri};

use super::json::{Json, Members};
use super::parse;
use crate::model::{self, Header, Kind, Object, Type};
use crate::place::{Location, Side};
use crate::values::ByteRange;
use crate::{Operation, Rule, percent, rules};

pub(crate) const TOKEN_PARAMETER: &str = "Authorization";

#[derive(Default)]
pub(crate) struct Lifted<'a> {
    pub(crate) fields: Members<'a>,
    pub(crate) flaws: Vec<Flaw>,
}

/// Something wrong with how a field was sent.
pub(crate) struct Flaw {
    pub(crate) rule: &'static Rule,
    pub(crate) location: Location,
    pub(crate) message: String,
    /// What the sender meant cannot be told.
    pub(crate) is_fatal: bool,
}

pub(crate) fn request<'a, B>(
    operation: Operation,
    request: &'a http::Request<B>,
    body: &'a [u8],
) -> Lifted<'a> {
    let model = operation.model();
    let mut lifted = Lifted::default();
    match operation.kind() {
        Kind::LogIn | Kind::Upload => {}
        _ if request.method() == Method::POST => lifted.add_body(body),
        _ => lifted.add_query(model.request, request.uri(), operation.is_download()),
    }
    if operation.is_download() {
        lifted.fields.retain(|(name, value)| {
            let ty = model.request.field(name).map(|field| field.ty);
            !value.as_text().is_some_and(|text| is_unreadable_range(ty, text))
        });
    }
    let in_path = model.path.and_then(|template| path_values(template, request.uri().path()));
    for (name, encoded) in in_path.unwrap_or_default() {
        let text = lifted.decode(encoded.into(), Some(Side::Request), || Location::field(name));
        lifted.fields.retain(|(key, _)| key != name);
        lifted.fields.push((name.into(), Json::Text(text)));
    }
    lifted.add_headers(model.request, request.headers(), Side::Request);
    lifted
}

pub(crate) fn response<'a>(shape: &Object, headers: &'a HeaderMap) -> Lifted<'a> {
    let mut lifted = Lifted::default();
    lifted.add_headers(shape, headers, Side::Response);
    lifted
}

/// The still encoded value of each `{field}`, if the path fits the template.
pub(crate) fn path_values<'a>(
    template: &'static str,
    path: &'a str,
) -> Option<Vec<(&'static str, &'a str)>> {
    let mut segments = path.splitn(template.split('/').count(), '/');
    let mut values = Vec::new();
    for part in template.split('/') {
        let segment = segments.next()?;
        match part.strip_prefix('{').and_then(|part| part.strip_suffix('}')) {
            Some(field) => values.push((field, segment)),
            None if part == segment => {}
            None => return None,
        }
    }
    Some(values)
}

/// Each name and value, still encoded.
pub(crate) fn query_pairs(uri: &Uri) -> impl Iterator<Item = (&str, &str)> {
    query_items(uri).map(|item| item.split_once('=').unwrap_or((item, "")))
}

fn query_items(uri: &Uri) -> impl Iterator<Item = &str> {
    uri.query().unwrap_or_default().split('&').filter(|item| !item.is_empty())
}

/// The header that carries the value at a JSON pointer, or the first that carries a part of it.
pub(crate) fn header_at(shape: &Object, pointer: &str) -> Option<String> {
    let exact = shape.headers.iter().find_map(|header| {
        match (pointer.strip_prefix(header.at)?, header.name.strip_suffix('*')) {
            ("", _) => Some(header.name.to_owned()),
            (key, Some(start)) => Some(format!(
                "{start}{}",
                key.strip_prefix('/')?.replace("~1", "/").replace("~0", "~")
            )),
            (_, None) => None,
        }
    });
    let holds_part = |header: &&Header| pointer.strip_prefix('/') == Some(header.place().0);
    exact.or_else(|| shape.headers.iter().find(holds_part).map(|header| header.name.to_owned()))
}

impl<'a> Lifted<'a> {
    fn flaw(&mut self, rule: &'static Rule, location: Location, message: String, is_fatal: bool) {
        self.flaws.push(Flaw { rule, location, message, is_fatal });
    }

    fn add_body(&mut self, body: &'a [u8]) {
        match parse::object(body) {
            Ok(members) => self.fields = members,
            Err(message) => self.flaw(parse::broken_by(body), Location::Message, message, true),
        }
    }

    /// Browsers and caches add parameters to the URLs of downloads, so there the unknown ones are dropped.
    fn add_query(&mut self, shape: &Object, uri: &'a Uri, only_known: bool) {
        for name in query_items(uri).filter(|item| !only_known && !item.contains('=')) {
            // What is not a field may be anything, even a token.
            let (location, message) = match shape.field(name) {
                Some(_) => (Location::field(name), "is in the query with no `=`"),
                None => (Location::Message, "a part of the query has no `=`"),
            };
            self.flaw(rules::REQUEST_QUERY_PAIRS, location, message.to_owned(), false);
        }
        for (name, value) in query_pairs(uri).filter(|(name, _)| *name != TOKEN_PARAMETER) {
            let name = percent::decode(name).unwrap_or(name.into());
            let field = shape
                .field(&name)
                .filter(|field| shape.headers.iter().all(|header| header.place().0 != field.name));
            if field.is_some() || !only_known {
                let text = self.decode(value.into(), None, || Location::field(&name));
                self.fields.push((name, typed(text, field.map(|field| field.ty))));
            }
        }
    }

    fn add_headers(&mut self, shape: &Object, headers: &'a HeaderMap, side: Side) {
        if shape.headers.is_empty() {
            return;
        }
        for (name, value) in headers {
            let Some((header, key)) = shape
                .headers
                .iter()
                .find_map(|header| Some((header, key_in(header, name.as_str())?)))
            else {
                continue;
            };
            let location = || {
                Location::Header(format!(
                    "{}{}",
                    header.name.trim_end_matches('*'),
                    key.unwrap_or_default()
                ))
            };
            let mut text = String::from_utf8_lossy(value.as_bytes());
            if header.percent_encoded {
                text = self.decode(text, Some(side), location);
            }
            let ty = shape.type_at(header.at);
            if is_unreadable_range(ty, &text) {
                continue;
            }
            let (outer, inner) = header.place();
            let (members, name) = match key.or(inner) {
                Some(name) => (nested(&mut self.fields, outer), name),
                None => (&mut self.fields, outer),
            };
            // Of two modes the one that sorts first stays, whatever the order of the headers, and
            // the headers of the other then break an invariant.
            if let Some(mode) = header.mode {
                match members.iter_mut().find(|(key, _)| key == "mode") {
                    Some((_, held)) if held.as_text() == Some(mode) => {}
                    Some((_, held)) => {
                        *held =
                            Json::Text(mode.min(held.as_text().unwrap_or(mode)).to_owned().into())
                    }
                    None => members.push(("mode".into(), Json::Text(mode.into()))),
                }
                members.retain(|(key, _)| key != name);
            }
            members.push((name.into(), typed(text, ty)));
        }
    }

    /// `strictly_for` is the side whose rule on literal characters applies. A query has none.
    fn decode(
        &mut self,
        encoded: Cow<'a, str>,
        strictly_for: Option<Side>,
        location: impl Fn() -> Location,
    ) -> Cow<'a, str> {
        let (literal, unsafe_rule, malformed_rule) = match strictly_for {
            Some(Side::Request) => (
                percent::first_unsafe(&encoded),
                rules::ENCODING_UNSAFE_CHARACTER,
                rules::ENCODING_MALFORMED,
            ),
            // Which of the harmless characters B2 itself leaves literal is unknown.
            Some(Side::Response) => (
                encoded.chars().find(|c| !c.is_ascii_graphic()),
                rules::ENCODING_RESPONSE,
                rules::ENCODING_RESPONSE,
            ),
            None => (None, rules::ENCODING_UNSAFE_CHARACTER, rules::ENCODING_MALFORMED),
        };
        if let Some(literal) = literal {
            let message = format!("has the character {literal:?}, which must be percent-encoded");
            self.flaw(unsafe_rule, location(), message, false);
        }
        match percent::decode(&encoded) {
            Ok(Cow::Borrowed(_)) => encoded,
            Ok(Cow::Owned(text)) => text.into(),
            Err(error) => {
                let is_fatal = strictly_for != Some(Side::Response);
                self.flaw(malformed_rule, location(), error.to_string(), is_fatal);
                encoded
            }
        }
    }
}

/// A download ignores such a range, in a header and in a body.
fn is_unreadable_range(ty: Option<Type>, text: &str) -> bool {
    matches!(ty, Some(Type::Named(named)) if std::ptr::eq(named, &model::BYTE_RANGE))
        && text.parse::<ByteRange>().is_err()
}

/// `Some` if the header has this name, with the key that its `*` stands for.
fn key_in<'a>(header: &Header, name: &'a str) -> Option<Option<&'a str>> {
    match header.lower_case.strip_suffix('*') {
        Some(start) => name.strip_prefix(start).map(Some),
        None => (name == header.lower_case).then_some(None),
    }
}

fn nested<'m, 'a>(members: &'m mut Members<'a>, name: &'static str) -> &'m mut Members<'a> {
    let found =
        members.iter().position(|(key, value)| key == name && matches!(value, Json::Object(_)));
    let index = found.unwrap_or_else(|| {
        members.push((name.into(), Json::Object(Vec::new())));
        members.len() - 1
    });
    match &mut members[index].1 {
        Json::Object(nested) => nested,
        _ => unreachable!("only an object was looked for"),
    }
}

/// Text that does not read as the field's type stays text, and is then refused as such.
fn typed(text: Cow<'_, str>, ty: Option<Type>) -> Json<'_> {
    let read = match ty.map(Type::base) {
        Some(Type::Integer { .. }) => {
            text.parse().map(Json::Unsigned).or_else(|_| text.parse().map(Json::Negative)).ok()
        }
        Some(Type::Bool) => text.parse().map(Json::Bool).ok(),
        _ => None,
    };
    read.unwrap_or(Json::Text(text))
}
