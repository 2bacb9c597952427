//! Takes a page apart into its entries and the rest, from pieces that can end anywhere.
//!
//! It follows only brackets and strings, so it finds the end of an entry whatever that holds.

use std::fmt;

use serde::de::DeserializeOwned;

use super::quick::{self, Plan};
use crate::model::Object;
use crate::{ApiVersion, DecodeError};

/// So much is checked for UTF-8 at a time, and is then still in the processor's cache.
const WINDOW_BYTES: usize = 1 << 16;

pub(crate) struct Splitter {
    list: &'static str,
    entry_shape: &'static Object,
    version: ApiVersion,
    plan: Option<Plan>,
    place: Place,
    scanner: Scanner,
    /// The page so far, with an empty list.
    envelope: Vec<u8>,
    /// Where the latest string of `envelope` starts.
    string_start: usize,
    /// The entry so far, if it has to be gathered.
    entry: Vec<u8>,
    count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Outside,
    BeforeEntry,
    InEntry,
    AfterEntry,
}

impl Splitter {
    pub(crate) fn new(
        list: &'static str,
        entry_shape: &'static Object,
        version: ApiVersion,
    ) -> Self {
        Self {
            list,
            entry_shape,
            version,
            plan: Plan::of(entry_shape, version),
            place: Place::Outside,
            scanner: Scanner::default(),
            envelope: Vec::new(),
            string_start: 0,
            entry: Vec::new(),
            count: 0,
        }
    }

    /// Takes bytes from `rest` until an entry ends. `text` is a start of `rest`, and is kept so.
    #[inline(always)]
    pub(crate) fn next_entry<'a, T: DeserializeOwned>(
        &mut self,
        rest: &mut &'a [u8],
        text: &mut &'a str,
    ) -> Option<Result<T, DecodeError>> {
        let before = rest.len();
        self.find_entry(rest)?;
        *text = text.get(before - rest.len()..).unwrap_or_default();
        if text.len() < rest.len().min(WINDOW_BYTES / 32) {
            *text = window(rest);
        }
        let before = text.len();
        if self.place != Place::InEntry
            && let Some(plan) = &self.plan
            && let Some(entry) = quick::read_entry::<T, true>(text, plan)
        {
            self.pass_entry(rest, before - text.len());
            return Some(Ok(entry));
        }
        self.other_entry(rest, text)
    }

    /// For an entry that goes on past the text, has its fields in another order, or is not ordinary.
    fn other_entry<'a, T: DeserializeOwned>(
        &mut self,
        rest: &mut &'a [u8],
        text: &mut &'a str,
    ) -> Option<Result<T, DecodeError>> {
        let before = text.len();
        if self.place != Place::InEntry
            && let Some(plan) = &self.plan
            && let Some(entry) = quick::read_entry::<T, false>(text, plan)
        {
            self.pass_entry(rest, before - text.len());
            return Some(Ok(entry));
        }
        let before = rest.len();
        self.gather_entry(rest)?;
        *text = text.get(before - rest.len()..).unwrap_or_default();
        let entry = super::from_json(&self.entry, self.entry_shape, self.version);
        self.entry.clear();
        self.count += 1;
        Some(entry.map_err(|error| error.within(&format!("{}[{}]", self.list, self.count - 1))))
    }

    #[inline]
    fn pass_entry(&mut self, rest: &mut &[u8], length: usize) {
        (*rest, self.place, self.count) = (&rest[length..], Place::AfterEntry, self.count + 1);
    }

    /// Goes to the next byte that belongs to an entry.
    #[inline]
    fn find_entry(&mut self, rest: &mut &[u8]) -> Option<()> {
        loop {
            if matches!(self.place, Place::BeforeEntry | Place::AfterEntry) {
                *rest = rest.trim_ascii_start();
            }
            let (&byte, after) = rest.split_first()?;
            match (self.place, byte) {
                (Place::Outside, _) => self.add_to_envelope(byte),
                (Place::AfterEntry, b',') => self.place = Place::BeforeEntry,
                (Place::BeforeEntry | Place::AfterEntry, b']') => {
                    self.envelope.push(byte);
                    (self.place, self.scanner.depth) = (Place::Outside, 1);
                }
                _ => return Some(()),
            }
            *rest = after;
        }
    }

    fn add_to_envelope(&mut self, byte: u8) {
        let is_structure = self.scanner.step(byte);
        if is_structure && byte == b'"' {
            self.string_start = self.envelope.len();
        }
        if is_structure && byte == b'[' && self.scanner.depth == 2 && self.is_at_list() {
            (self.place, self.scanner.depth) = (Place::BeforeEntry, 0);
        }
        self.envelope.push(byte);
    }

    fn is_at_list(&mut self) -> bool {
        let start = std::mem::replace(&mut self.string_start, self.envelope.len());
        let mut strings = serde_json::Deserializer::from_slice(&self.envelope[start..]).into_iter();
        strings.next().is_some_and(|key: Result<String, _>| key.is_ok_and(|key| key == self.list))
    }

    /// Gives nothing if the entry goes on in the next piece.
    fn gather_entry(&mut self, rest: &mut &[u8]) -> Option<()> {
        let scanner = &mut self.scanner;
        let end = rest.iter().position(|&byte| {
            let is_outermost = scanner.depth == 0;
            scanner.step(byte) && is_outermost && matches!(byte, b',' | b']')
        });
        let (part, after) = rest.split_at(end.unwrap_or(rest.len()));
        self.entry.extend_from_slice(part);
        *rest = after;
        self.place = if end.is_some() { Place::AfterEntry } else { Place::InEntry };
        end.map(drop)
    }

    /// The page with an empty list.
    pub(crate) fn finish(self) -> Result<Vec<u8>, DecodeError> {
        match self.place {
            Place::Outside => Ok(self.envelope),
            _ => Err(DecodeError::new(self.list, "the body ends before the list does")),
        }
    }
}

impl fmt::Debug for Splitter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Splitter").field("count", &self.count).finish_non_exhaustive()
    }
}

/// A start of the bytes that is text.
fn window(bytes: &[u8]) -> &str {
    let bytes = &bytes[..bytes.len().min(WINDOW_BYTES)];
    let valid = |error: std::str::Utf8Error| str::from_utf8(&bytes[..error.valid_up_to()]);
    str::from_utf8(bytes).or_else(valid).unwrap_or_default()
}

#[derive(Default)]
struct Scanner {
    depth: usize,
    is_in_string: bool,
    is_escaped: bool,
}

impl Scanner {
    /// Takes the next byte, and gives whether it lies outside any string, or opens one.
    fn step(&mut self, byte: u8) -> bool {
        if self.is_in_string {
            self.is_in_string = self.is_escaped || byte != b'"';
            self.is_escaped = !self.is_escaped && byte == b'\\';
            return false;
        }
        match byte {
            b'"' => self.is_in_string = true,
            b'[' | b'{' => self.depth += 1,
            b']' | b'}' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        true
    }
}
