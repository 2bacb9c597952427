//! From a body to [`Json`].

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::json::{Json, Members};
use super::quick::{self, SAME};
use crate::{Rule, rules};

/// The members of a body that is one object. The error never quotes the body.
pub(crate) fn object(body: &[u8]) -> Result<Members<'_>, String> {
    let text = utf8(body)?;
    members(
        text,
        quick::read(text, &SAME, Build::Whole).map_or_else(|| exact(text, Build::Whole), Ok),
    )
}

/// The same, but the items of the member `list` are folded as they are read, and the list is
/// left empty. So a long page takes no more memory than a short one.
pub(crate) fn page<'a, State>(
    body: &'a [u8],
    list: &str,
    start: impl Fn() -> State,
    fold: impl Fn(&mut State, Json<'a>),
) -> Result<(Members<'a>, State), String> {
    let (text, mut state) = (utf8(body)?, start());
    let parsed =
        match quick::read(text, &SAME, Build::Page(list, &mut |item| fold(&mut state, item))) {
            Some(page) => Ok(page),
            None => {
                state = start();
                exact(text, Build::Page(list, &mut |item| fold(&mut state, item)))
            }
        };
    Ok((members(text, parsed)?, state))
}

/// The rule that a request breaks with a body that [`object`] does not read.
pub(crate) fn broken_by(body: &[u8]) -> &'static Rule {
    match Json::deserialize(&mut serde_json::Deserializer::from_slice(body)) {
        Ok(Json::Object(_)) => rules::REQUEST_TRAILING_TEXT,
        _ => rules::REQUEST_WELL_FORMED,
    }
}

fn utf8(body: &[u8]) -> Result<&str, String> {
    str::from_utf8(body).map_err(|error| format!("the body is not UTF-8: {error}"))
}

fn exact<'a>(text: &'a str, build: Build<'_, 'a>) -> serde_json::Result<Json<'a>> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = build.deserialize(&mut reader)?;
    reader.end().map(|()| value)
}

fn members<'a>(text: &str, parsed: serde_json::Result<Json<'a>>) -> Result<Members<'a>, String> {
    match parsed {
        Ok(Json::Object(members)) => Ok(members),
        Ok(other) => Err(format!("the body is {}, not an object", other.kind())),
        Err(_) if text.is_empty() => Err("the body is empty".to_owned()),
        Err(error) => Err(format!("the body is not JSON: {error}")),
    }
}

impl<'de> Deserialize<'de> for Json<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Build::Whole.deserialize(deserializer)
    }
}

/// How much of a value to keep.
enum Build<'s, 'de> {
    Whole,
    /// If it is an object, the member of this name is built as [`Items`](Self::Items).
    Page(&'s str, &'s mut dyn FnMut(Json<'de>)),
    /// If it is a list, its items are handed over.
    Items(&'s mut dyn FnMut(Json<'de>)),
}

impl<'de> DeserializeSeed<'de> for Build<'_, 'de> {
    type Value = Json<'de>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json<'de>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Build<'_, 'de> {
    type Value = Json<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Self::Value, E> {
        Ok(Json::Bool(value))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(Json::Unsigned(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(u64::try_from(number).map_or(Json::Negative(number), Json::Unsigned))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(Json::Float(number))
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Json::Text(text.to_owned().into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element()? {
            match &mut self {
                Self::Items(receive) => receive(item),
                _ => items.push(item),
            }
        }
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut members: Vec<(Cow<'de, str>, _)> = Vec::new();
        while let Some(key) = map.next_key()? {
            let Json::Text(key) = key else {
                return Err(A::Error::custom("a key is not a string"));
            };
            let build = match &mut self {
                Self::Page(list, receive) if key == *list => Build::Items(*receive),
                _ => Build::Whole,
            };
            // Objects are small or the size of a file's, and growing by steps is slow.
            if members.len() == 4 {
                members.reserve(12);
            }
            members.push((key, map.next_value_seed(build)?));
        }
        Ok(Json::Object(members))
    }
}
