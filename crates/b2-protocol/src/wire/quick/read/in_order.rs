//! Reads a struct whose fields come in its own order, as B2 sends those of a file.
//!
//! serde's code for a struct that comes as a list is one straight line, with no search for each key.
//! So the fields are handed over as a list, and each key is only compared with the one that is due.
//! A field that is absent is given as null, which all of our structs take for the same.

use std::marker::PhantomData;

use serde::Deserialize;
use serde::de::{DeserializeSeed, IgnoredAny, SeqAccess};

use super::{Items, Reader};
use crate::wire::quick::ordinary::GaveUp;
use crate::wire::quick::plan::{Plan, SAME};

pub(super) struct InOrder<'r, 'de, const IN_ORDER: bool> {
    reader: &'r mut Reader<'de, IN_ORDER>,
    names: &'static [&'static str],
    /// Which of `names` is due.
    due: usize,
    /// Where the first key starts, and how much white space comes before it.
    first: usize,
    gap: usize,
    plan: &'de Plan,
}

impl<'r, 'de, const IN_ORDER: bool> InOrder<'r, 'de, IN_ORDER> {
    #[inline(always)]
    pub(super) fn new(items: Items<'r, 'de, IN_ORDER>, names: &'static [&'static str]) -> Self {
        let Items { reader, start, .. } = items;
        reader.peek().ok();
        Self { names, due: 0, first: reader.at, gap: reader.at - start, plan: reader.plan, reader }
    }

    /// Goes past the key if it stands just where it is expected. That place is known before the bytes
    /// are read, so the processor can go on meanwhile.
    #[inline(always)]
    fn expected_key(&mut self, name: &str) -> Option<()> {
        const NEW_LINE: u128 = u128::from_le_bytes(*b",\n              ");
        let mut rest = self.reader.rest();
        if self.reader.at != self.first {
            let same = (u128::from_le_bytes(*rest.first_chunk()?) ^ NEW_LINE).trailing_zeros() / 8;
            rest = rest.get(1 + self.gap..).filter(|_| same as usize > self.gap)?;
        }
        let after =
            rest.strip_prefix(b"\"")?.strip_prefix(name.as_bytes())?.strip_prefix(b"\":")?;
        self.reader.at = self.reader.text.len() - after.strip_prefix(b" ").unwrap_or(after).len();
        Some(())
    }
}

/// Whether the field comes before any other that the struct has. If so, the reader is at its value.
fn find_key<const IN_ORDER: bool>(
    reader: &mut Reader<'_, IN_ORDER>,
    first: usize,
    names: &[&str],
    wanted: &str,
) -> Result<bool, GaveUp> {
    while reader.peek()? != b'}' {
        let before = reader.at;
        if before != first {
            reader.take(b",")?;
        }
        let key = reader.key()?;
        if key == wanted {
            return Ok(true);
        }
        if names.contains(&key) {
            reader.at = before;
            break;
        }
        IgnoredAny::deserialize(&mut *reader)?;
    }
    Ok(false)
}

impl<'de, const IN_ORDER: bool> SeqAccess<'de> for InOrder<'_, 'de, IN_ORDER> {
    type Error = GaveUp;

    /// What comes after the last field is left for the closing brace to give up on.
    #[inline(always)]
    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        let name = *self.names.get(self.due).ok_or(GaveUp)?;
        self.due += 1;
        let is_there = self.expected_key(name).is_some()
            || find_key(self.reader, self.first, self.names, name)?;
        if !self.plan.changes.is_empty() {
            let change = self.plan.change(name).map(|(_, change)| change);
            if change.is_some_and(|it| it.has_stand_in())
                && (!is_there || self.reader.peek()? == b'n')
            {
                return Err(GaveUp);
            }
            self.reader.plan = change.map_or(&SAME, |change| &change.inner);
        }
        let mut absent;
        let reader = if is_there {
            &mut *self.reader
        } else {
            absent = Reader::new("null", &SAME);
            &mut absent
        };
        seed.deserialize(reader).map(Some)
    }

    #[inline(always)]
    fn next_element<T: Deserialize<'de>>(&mut self) -> Result<Option<T>, GaveUp> {
        self.next_element_seed(PhantomData)
    }
}
