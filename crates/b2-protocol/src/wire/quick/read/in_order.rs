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

    /// Where the value starts, if the key stands just where it is expected. That place is known before the bytes
    /// are read, so the processor can go on meanwhile.
    #[inline(always)]
    fn expected_key(&self, name: &str) -> Option<usize> {
        const NEW_LINE: u128 = u128::from_le_bytes(*b",\n              ");
        let mut rest = self.reader.rest();
        if self.reader.at != self.first {
            let same = (u128::from_le_bytes(*rest.first_chunk()?) ^ NEW_LINE).trailing_zeros() / 8;
            rest = rest.get(1 + self.gap..).filter(|_| same as usize > self.gap)?;
        }
        let after =
            rest.strip_prefix(b"\"")?.strip_prefix(name.as_bytes())?.strip_prefix(b"\":")?;
        Some(self.reader.text.len() - after.strip_prefix(b" ").unwrap_or(after).len())
    }
}

/// Whether the field that is due comes before any other that the struct has. If so, the reader is at
/// its value. This and `follow` take no `InOrder`, which can then stay in registers.
#[inline(never)]
fn find_key<const IN_ORDER: bool>(
    reader: &mut Reader<'_, IN_ORDER>,
    first: usize,
    names: &[&str],
    due: usize,
) -> Result<bool, GaveUp> {
    while reader.peek()? != b'}' {
        let before = reader.at;
        if before != first {
            reader.take(b",")?;
        }
        let key = reader.key()?;
        match (due..names.len()).chain(0..due).find(|index| names[*index] == key) {
            Some(index) if index == due => return Ok(true),
            Some(_) => {
                reader.at = before;
                break;
            }
            None => IgnoredAny::deserialize(&mut *reader)?,
        };
    }
    Ok(false)
}

/// A stand-in can come later in the text, so a field that needs one is left to the other reader.
#[inline(never)]
fn follow<'de, const IN_ORDER: bool>(
    reader: &mut Reader<'de, IN_ORDER>,
    plan: &'de Plan,
    name: &str,
    is_there: bool,
) -> Result<(), GaveUp> {
    let change = plan.change(name).map(|(_, change)| change);
    reader.plan = change.map_or(&SAME, |change| &change.inner);
    let has_stand_in = change.is_some_and(|change| change.has_stand_in());
    if has_stand_in && (!is_there || reader.peek()? == b'n') { Err(GaveUp) } else { Ok(()) }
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
        let is_there = match self.expected_key(name) {
            Some(value) => {
                self.reader.at = value;
                true
            }
            None => find_key(self.reader, self.first, self.names, self.due)?,
        };
        self.due += 1;
        let is_plain = || is_there && matches!(self.reader.rest(), [b'"' | b'0'..=b'9', ..]);
        if !self.plan.changes.is_empty() && !is_plain() {
            follow(self.reader, self.plan, name, is_there)?;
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
