//! Reads the fields of a struct: by guessing each key, and by the plan of an API version.

use serde::Deserialize;
use serde::de::value::U64Deserializer;
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess};

use super::{Items, Reader};
use crate::wire::quick::ordinary::GaveUp;
use crate::wire::quick::plan::{Plan, SAME};

pub(super) struct Fields<'r, 'de> {
    items: Items<'r, 'de>,
    names: &'static [&'static str],
    /// Which of `names` is likely to come next.
    guess: usize,
    plan: &'de Plan,
    /// A bit for each of the plan's changes: the field has come, and it has a value.
    seen: u32,
    filled: u32,
    twin: Option<&'de str>,
    /// Where the next value is, if the field did not have one of its own.
    stand_in: Option<Reader<'de>>,
}

impl<'r, 'de> Fields<'r, 'de> {
    #[inline]
    pub(super) fn new(items: Items<'r, 'de>, names: &'static [&'static str]) -> Self {
        let plan = items.reader.plan;
        Self { items, names, guess: 0, plan, seen: 0, filled: 0, twin: None, stand_in: None }
    }

    /// The index of the next field that the struct has. Any other is passed over.
    #[inline]
    fn next_index(&mut self) -> Result<Option<usize>, GaveUp> {
        let is_same = self.plan.changes.is_empty();
        while self.items.has_next()? {
            let Some(index) =
                self.guessed_key()?.map_or_else(|| self.other_key(), |it| Ok(Some(it)))?
            else {
                continue;
            };
            self.guess = index + 1;
            if is_same || self.has_own_value(self.names[index])? {
                return Ok(Some(index));
            }
        }
        if is_same { Ok(None) } else { Ok(self.next_stand_in()) }
    }

    /// B2 sends fields in the order of our structs, and comparing is faster than scanning.
    #[inline]
    fn guessed_key(&mut self) -> Result<Option<usize>, GaveUp> {
        let reader = &mut *self.items.reader;
        reader.peek()?;
        let [b'"', rest @ ..] = reader.rest() else { return Err(GaveUp) };
        for (index, name) in self.names.iter().enumerate().skip(self.guess) {
            if let Some((key, [b'"', b':', after @ ..])) = rest.split_at_checked(name.len())
                && key == name.as_bytes()
            {
                reader.at += name.len() + 3 + usize::from(after.first() == Some(&b' '));
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn other_key(&mut self) -> Result<Option<usize>, GaveUp> {
        let reader = &mut *self.items.reader;
        let key = reader.key()?;
        let index = self.names.iter().position(|name| *name == key);
        if index.is_none() {
            reader.peek()?;
            let start = reader.at;
            IgnoredAny::deserialize(&mut *reader)?;
            if self.plan.twin.as_ref().is_some_and(|twin| twin.name == key) {
                self.twin = reader.text.get(start..reader.at);
            }
        }
        Ok(index)
    }

    /// A null is passed over if something else can stand in for it.
    #[inline]
    fn has_own_value(&mut self, name: &str) -> Result<bool, GaveUp> {
        let reader = &mut *self.items.reader;
        let Some((number, change)) = self.plan.change(name) else {
            reader.plan = &SAME;
            return Ok(true);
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

    fn next_stand_in(&mut self) -> Option<usize> {
        for (number, change) in self.plan.changes.iter().enumerate() {
            if self.filled & 1 << number != 0 {
                continue;
            }
            self.filled |= 1 << number;
            let twin = self.twin.filter(|json| change.has_twin && *json != "null");
            if let Some(json) = twin.or(change.fallback) {
                let is_item = twin.and(self.plan.twin.as_ref()).is_some_and(|twin| twin.is_item);
                self.stand_in = Some(Reader { is_item, ..Reader::new(json, &change.inner) });
                return self.names.iter().position(|name| *name == change.name);
            }
        }
        None
    }
}

impl<'de> MapAccess<'de> for Fields<'_, 'de> {
    type Error = GaveUp;

    /// A derived struct takes a field's index for its name, as long as it has no alias.
    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        let Some(index) = self.next_index()? else { return Ok(None) };
        seed.deserialize(U64Deserializer::new(index as u64)).map(Some)
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, GaveUp> {
        seed.deserialize(self.stand_in.as_mut().unwrap_or(self.items.reader))
    }
}

/// A list of which the wire has just the item.
pub(super) struct OnlyItem<'r, 'de>(pub(super) Option<&'r mut Reader<'de>>);

impl<'de> SeqAccess<'de> for OnlyItem<'_, 'de> {
    type Error = GaveUp;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        self.0.take().map(|reader| seed.deserialize(reader)).transpose()
    }
}
