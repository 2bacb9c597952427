//! Reads the fields of a struct by the plan of an API version.

use serde::Deserialize;
use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess};

use super::{Items, Reader};
use crate::wire::quick::ordinary::GaveUp;
use crate::wire::quick::plan::{Plan, SAME};

pub(super) struct Fields<'r, 'de, const IN_ORDER: bool> {
    items: Items<'r, 'de, IN_ORDER>,
    plan: &'de Plan,
    /// A bit for each of the plan's changes: the field has come, and it has a value.
    seen: u32,
    filled: u32,
    twin: Option<&'de str>,
    /// Where the next value is, if the field did not have one of its own.
    stand_in: Option<Reader<'de, IN_ORDER>>,
}

impl<'r, 'de, const IN_ORDER: bool> Fields<'r, 'de, IN_ORDER> {
    #[inline]
    pub(super) fn new(items: Items<'r, 'de, IN_ORDER>) -> Self {
        Self { plan: items.reader.plan, items, seen: 0, filled: 0, twin: None, stand_in: None }
    }

    #[inline]
    fn next_name(&mut self) -> Result<Option<&'de str>, GaveUp> {
        let is_same = self.plan.changes.is_empty();
        while self.items.has_next()? {
            let name = self.items.reader.key()?;
            if is_same || self.is_passed_on(name)? {
                return Ok(Some(name));
            }
        }
        Ok(if is_same { None } else { self.next_stand_in() })
    }

    /// The twin is kept back, and so is a null if something else can stand in for it.
    fn is_passed_on(&mut self, name: &str) -> Result<bool, GaveUp> {
        let reader = &mut *self.items.reader;
        reader.plan = &SAME;
        let Some((number, change)) = self.plan.change(name) else {
            if self.plan.twin.as_ref().is_none_or(|twin| twin.name != name) {
                return Ok(true);
            }
            reader.peek()?;
            let start = reader.at;
            IgnoredAny::deserialize(&mut *reader)?;
            self.twin = reader.text.get(start..reader.at);
            return Ok(false);
        };
        if self.seen & 1 << number != 0 {
            return Err(GaveUp);
        }
        self.seen |= 1 << number;
        if change.has_stand_in() && reader.peek()? == b'n' {
            return reader.take(b"null").map(|()| false);
        }
        self.filled |= 1 << number;
        reader.plan = &change.inner;
        Ok(true)
    }

    fn next_stand_in(&mut self) -> Option<&'static str> {
        for (number, change) in self.plan.changes.iter().enumerate() {
            if self.filled & 1 << number != 0 {
                continue;
            }
            self.filled |= 1 << number;
            let twin = self.twin.filter(|json| change.has_twin && *json != "null");
            if let Some(json) = twin.or(change.fallback) {
                let is_item = twin.and(self.plan.twin.as_ref()).is_some_and(|twin| twin.is_item);
                self.stand_in = Some(Reader { is_item, ..Reader::new(json, &change.inner) });
                return Some(change.name);
            }
        }
        None
    }
}

impl<'de, const IN_ORDER: bool> MapAccess<'de> for Fields<'_, 'de, IN_ORDER> {
    type Error = GaveUp;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        let Some(name) = self.next_name()? else { return Ok(None) };
        seed.deserialize(BorrowedStrDeserializer::new(name)).map(Some)
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, GaveUp> {
        seed.deserialize(self.stand_in.as_mut().unwrap_or(self.items.reader))
    }
}

/// A list of which the wire has just the item.
pub(super) struct OnlyItem<'r, 'de, const IN_ORDER: bool>(
    pub(super) Option<&'r mut Reader<'de, IN_ORDER>>,
);

impl<'de, const IN_ORDER: bool> SeqAccess<'de> for OnlyItem<'_, 'de, IN_ORDER> {
    type Error = GaveUp;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        self.0.take().map(|reader| seed.deserialize(reader)).transpose()
    }
}
