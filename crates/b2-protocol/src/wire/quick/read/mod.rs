//! Reads ordinary JSON.

mod fields;
mod in_order;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeOwned, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::ordinary::{GaveUp, plain_length};
use super::plan::Plan;
use fields::{Fields, OnlyItem};
use in_order::InOrder;

/// Far beyond any message, and short of `serde_json`'s own limit.
const MOST_DEPTH: u8 = 32;

/// `None` says nothing about the text. A value is the one that `serde_json` would give, after the
/// changes of the plan.
pub(crate) fn read<'de, S: DeserializeSeed<'de>>(
    text: &'de str,
    plan: &'de Plan,
    seed: S,
) -> Option<S::Value> {
    let mut reader = Reader::<false>::new(text, plan);
    let value = seed.deserialize(&mut reader).ok()?;
    reader.peek().is_err().then_some(value)
}

/// The same for the entry of a list with which `text` starts, if the list goes on or ends after it.
/// `text` is then what follows the entry.
#[inline(always)]
pub(crate) fn read_entry<T: DeserializeOwned, const IN_ORDER: bool>(
    text: &mut &str,
    plan: &Plan,
) -> Option<T> {
    let mut reader = Reader::<IN_ORDER>::new(text, plan);
    let entry = T::deserialize(&mut reader).ok()?;
    if !matches!(reader.peek(), Ok(b',' | b']')) {
        return None;
    }
    *text = text.get(reader.at..)?;
    Some(entry)
}

/// With `IN_ORDER` it is faster, and gives up on a struct whose fields come in another order.
struct Reader<'de, const IN_ORDER: bool> {
    text: &'de str,
    at: usize,
    depth: u8,
    /// For the next struct.
    plan: &'de Plan,
    /// The text is the only item of the list that is asked for.
    is_item: bool,
}

impl<'de, const IN_ORDER: bool> Reader<'de, IN_ORDER> {
    fn new(text: &'de str, plan: &'de Plan) -> Self {
        Self { text, at: 0, depth: 0, plan, is_item: false }
    }

    #[inline]
    fn rest(&self) -> &'de [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    /// Skips to the next byte that is not white space.
    #[inline]
    fn peek(&mut self) -> Result<u8, GaveUp> {
        match *self.text.as_bytes().get(self.at).ok_or(GaveUp)? {
            byte @ b'!'.. => Ok(byte),
            _ => self.skip_space(),
        }
    }

    #[inline]
    fn skip_space(&mut self) -> Result<u8, GaveUp> {
        // A new line and its indentation come in one step.
        if let [b'\n', rest @ ..] = self.rest()
            && let Some(chunk) = rest.first_chunk()
        {
            let others = u128::from_le_bytes(*chunk) ^ u128::from_ne_bytes([b' '; 16]);
            self.at += 1 + others.trailing_zeros() as usize / 8;
        }
        match self.text.as_bytes().get(self.at) {
            Some(&byte @ b'!'..) => Ok(byte),
            _ => self.skip_other_space(),
        }
    }

    fn skip_other_space(&mut self) -> Result<u8, GaveUp> {
        self.at += self.rest().iter().take_while(|byte| b" \t\r\n".contains(byte)).count();
        self.rest().first().copied().ok_or(GaveUp)
    }

    #[inline]
    fn take<const N: usize>(&mut self, token: &[u8; N]) -> Result<(), GaveUp> {
        self.peek()?;
        let is_next = self.rest().first_chunk() == Some(token);
        self.at += N;
        if is_next { Ok(()) } else { Err(GaveUp) }
    }

    /// The string that starts here, unless it has an escape.
    #[inline]
    fn plain_string(&mut self) -> Option<&'de str> {
        let start = self.at + 1;
        let rest = self.text.as_bytes().get(start..)?;
        let end = start + plain_length(rest);
        if self.text.as_bytes().get(end) != Some(&b'"') {
            return None;
        }
        self.at = end + 1;
        self.text.get(start..end)
    }

    /// A key with no escape, and its colon.
    #[inline]
    fn key(&mut self) -> Result<&'de str, GaveUp> {
        if self.peek()? != b'"' {
            return Err(GaveUp);
        }
        let key = self.plain_string().ok_or(GaveUp)?;
        self.take(b":")?;
        self.at += usize::from(self.rest().first() == Some(&b' '));
        Ok(key)
    }

    #[cold]
    fn visit_escaped<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, GaveUp> {
        visitor.visit_str(&self.escaped_string()?)
    }

    fn escaped_string(&mut self) -> Result<String, GaveUp> {
        let rest = self.text.get(self.at..).ok_or(GaveUp)?;
        let mut values = serde_json::Deserializer::from_str(rest).into_iter();
        let string = values.next().and_then(Result::ok).ok_or(GaveUp)?;
        self.at += values.byte_offset();
        Ok(string)
    }

    /// A fraction or an exponent is left behind, where it is not the token that has to come next.
    #[inline]
    fn whole_number(&mut self) -> Result<u64, GaveUp> {
        let (rest, mut number, mut digits) = (self.rest(), 0_u64, 0);
        if let Some(eight) = rest.first_chunk().copied().and_then(eight_digits) {
            (number, digits) = (eight, 8);
        }
        for digit in rest[digits..].iter().take_while(|byte| byte.is_ascii_digit()) {
            number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            digits += 1;
        }
        self.at += digits;
        let most_digits = if rest.starts_with(b"0") { 1 } else { u64::MAX.ilog10() as usize };
        if (1..=most_digits).contains(&digits) { Ok(number) } else { Err(GaveUp) }
    }

    #[inline]
    fn nested<T>(
        &mut self,
        [open, close]: [u8; 2],
        visit: impl FnOnce(Items<'_, 'de, IN_ORDER>) -> Result<T, GaveUp>,
    ) -> Result<T, GaveUp> {
        self.take(&[open])?;
        self.depth += 1;
        if self.depth > MOST_DEPTH {
            return Err(GaveUp);
        }
        let value = visit(Items { start: self.at, reader: self, close, count: 0 });
        self.depth -= 1;
        self.take(&[close]).and(value)
    }
}

impl<'de, const IN_ORDER: bool> Deserializer<'de> for &mut Reader<'de, IN_ORDER> {
    type Error = GaveUp;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        match self.peek()? {
            b'"' => self.deserialize_str(visitor),
            b'{' => self.deserialize_map(visitor),
            b'[' => self.deserialize_seq(visitor),
            b'n' => self.take(b"null").and_then(|()| visitor.visit_unit()),
            b't' | b'f' => self.deserialize_bool(visitor),
            _ => self.deserialize_u64(visitor),
        }
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        match self.peek()? {
            b'n' => self.take(b"null").and_then(|()| visitor.visit_none()),
            _ => visitor.visit_some(self),
        }
    }

    #[inline]
    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        let value = self.peek()? == b't';
        if value { self.take(b"true") } else { self.take(b"false") }?;
        visitor.visit_bool(value)
    }

    #[inline]
    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        self.peek()?;
        visitor.visit_u64(self.whole_number()?)
    }

    #[inline]
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        if self.peek()? != b'"' {
            return Err(GaveUp);
        }
        match self.plain_string() {
            Some(text) => visitor.visit_borrowed_str(text),
            None => self.visit_escaped(visitor),
        }
    }

    #[inline]
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        if std::mem::take(&mut self.is_item) {
            return visitor.visit_seq(OnlyItem(Some(self)));
        }
        self.nested(*b"[]", |items| visitor.visit_seq(items))
    }

    #[inline]
    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        self.nested(*b"{}", |items| visitor.visit_map(items))
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, GaveUp> {
        let plan = self.plan;
        let value = self.nested(*b"{}", |items| match IN_ORDER {
            true => visitor.visit_seq(InOrder::new(items, names)),
            false => visitor.visit_map(Fields::new(items)),
        });
        self.plan = plan;
        value
    }

    #[inline]
    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, GaveUp> {
        self.deserialize_str(visitor)
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 f32 f64 char bytes byte_buf unit unit_struct newtype_struct tuple
        tuple_struct enum identifier ignored_any
    }
}

/// Joins neighbouring digits, then pairs, then fours.
#[inline]
fn eight_digits(bytes: [u8; 8]) -> Option<u64> {
    let word = u64::from_le_bytes(bytes) ^ u64::from_ne_bytes([b'0'; 8]);
    let above_nine =
        (word | word.wrapping_add(u64::from_ne_bytes([6; 8]))) & u64::from_ne_bytes([0xf0; 8]);
    (above_nine == 0).then(|| {
        let pairs = (word * 10 + (word >> 8)) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs.wrapping_mul(100) + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
        (fours & 0xffff) * 10_000 + (fours >> 32)
    })
}

/// The inside of a list or an object.
struct Items<'r, 'de, const IN_ORDER: bool> {
    reader: &'r mut Reader<'de, IN_ORDER>,
    close: u8,
    start: usize,
    count: usize,
}

impl<const IN_ORDER: bool> Items<'_, '_, IN_ORDER> {
    #[inline]
    fn has_next(&mut self) -> Result<bool, GaveUp> {
        match (self.reader.peek()?, self.count == 0) {
            (b',', false) => self.reader.at += 1,
            (byte, _) if byte == self.close => return Ok(false),
            (_, true) => {}
            (_, false) => return Err(GaveUp),
        }
        self.count += 1;
        Ok(true)
    }
}

impl<'de, const IN_ORDER: bool> SeqAccess<'de> for Items<'_, 'de, IN_ORDER> {
    type Error = GaveUp;

    #[inline]
    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        if self.has_next()? { seed.deserialize(&mut *self.reader).map(Some) } else { Ok(None) }
    }

    /// As if the rest of the text held items like those so far.
    fn size_hint(&self) -> Option<usize> {
        let item_bytes = (self.reader.at - self.start).checked_div(self.count)?;
        self.reader.rest().len().checked_div(item_bytes)
    }
}

impl<'de, const IN_ORDER: bool> MapAccess<'de> for Items<'_, 'de, IN_ORDER> {
    type Error = GaveUp;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, GaveUp> {
        if !self.has_next()? {
            return Ok(None);
        }
        let key = self.reader.key()?;
        seed.deserialize(BorrowedStrDeserializer::new(key)).map(Some)
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, GaveUp> {
        seed.deserialize(&mut *self.reader)
    }
}
