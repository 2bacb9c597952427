//! Writes ordinary JSON, with no white space.

use serde::de::IgnoredAny;
use serde::ser::{self, Impossible, Serialize};

use super::ordinary::{GaveUp, plain_length};
use super::plan::{Plan, SAME, Twin};

/// `None` says nothing about the value. Bytes are those that `serde_json` would give, after the
/// changes of the plan.
pub(crate) fn write(value: &impl Serialize, plan: &Plan) -> Option<Vec<u8>> {
    let mut writer = Writer { json: Vec::with_capacity(128), plan };
    value.serialize(&mut writer).ok().map(|()| writer.json)
}

struct Writer<'p> {
    json: Vec<u8>,
    /// For the next struct.
    plan: &'p Plan,
}

type Done = Result<(), GaveUp>;

impl Writer<'_> {
    #[inline]
    fn put(&mut self, bytes: &[u8]) -> Done {
        self.json.extend_from_slice(bytes);
        Ok(())
    }

    #[inline]
    fn quote(&mut self, plain: &str) -> Done {
        self.json.reserve(plain.len() + 2);
        self.json.push(b'"');
        self.json.extend_from_slice(plain.as_bytes());
        self.put(b"\"")
    }

    /// The names of our fields need no escapes.
    #[inline]
    fn key(&mut self, name: &str) -> Done {
        self.quote(name)?;
        self.put(b":")
    }

    /// Every item gets a comma, and [`close`](Self::close) takes back the last.
    #[inline]
    fn item<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        value.serialize(&mut *self)?;
        self.put(b",")
    }

    #[inline]
    fn close(&mut self, bracket: u8) -> Done {
        self.json.pop_if(|last| *last == b',');
        self.put(&[bracket])
    }

    fn delegate(&mut self, value: &(impl Serialize + ?Sized)) -> Done {
        serde_json::to_writer(&mut self.json, value).map_err(|_| GaveUp)
    }
}

/// The kinds of value that no message has.
macro_rules! give_up {
    ($($method:ident$(<$value:ident>)?($($argument:ty),*) -> $output:ty;)*) => {$(
        fn $method$(<$value: Serialize + ?Sized>)?(self, $(_: $argument),*) -> Result<$output, GaveUp> {
            Err(GaveUp)
        }
    )*};
}

impl<'w, 'p> ser::Serializer for &'w mut Writer<'p> {
    type Ok = ();
    type Error = GaveUp;
    type SerializeSeq = Self;
    type SerializeMap = Self;
    type SerializeStruct = Fields<'w, 'p>;
    type SerializeTuple = Impossible<(), GaveUp>;
    type SerializeTupleStruct = Impossible<(), GaveUp>;
    type SerializeTupleVariant = Impossible<(), GaveUp>;
    type SerializeStructVariant = Impossible<(), GaveUp>;

    #[inline]
    fn serialize_str(self, text: &str) -> Done {
        let is_plain = plain_length(text.as_bytes()) == text.len();
        if is_plain { self.quote(text) } else { self.delegate(text) }
    }

    #[inline]
    fn serialize_bool(self, value: bool) -> Done {
        if value { self.put(b"true") } else { self.put(b"false") }
    }

    fn serialize_u32(self, number: u32) -> Done {
        self.delegate(&number)
    }

    fn serialize_u64(self, number: u64) -> Done {
        self.delegate(&number)
    }

    #[inline]
    fn serialize_none(self) -> Done {
        self.put(b"null")
    }

    #[inline]
    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    #[inline]
    fn serialize_seq(self, _: Option<usize>) -> Result<Self, GaveUp> {
        self.put(b"[").map(|()| self)
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Result<Self, GaveUp> {
        self.put(b"{").map(|()| self)
    }

    #[inline]
    fn serialize_struct(self, _: &str, _: usize) -> Result<Fields<'w, 'p>, GaveUp> {
        let (plan, twin) = (self.plan, self.plan.twin.as_ref());
        self.serialize_map(None).map(|writer| Fields { writer, plan, twin })
    }

    give_up! {
        serialize_i8(i8) -> ();
        serialize_i16(i16) -> ();
        serialize_i32(i32) -> ();
        serialize_i64(i64) -> ();
        serialize_u8(u8) -> ();
        serialize_u16(u16) -> ();
        serialize_f32(f32) -> ();
        serialize_f64(f64) -> ();
        serialize_char(char) -> ();
        serialize_bytes(&[u8]) -> ();
        serialize_unit() -> ();
        serialize_unit_struct(&str) -> ();
        serialize_unit_variant(&str, u32, &str) -> ();
        serialize_newtype_struct<T>(&str, &T) -> ();
        serialize_newtype_variant<T>(&str, u32, &str, &T) -> ();
        serialize_tuple(usize) -> Self::SerializeTuple;
        serialize_tuple_struct(&str, usize) -> Self::SerializeTupleStruct;
        serialize_tuple_variant(&str, u32, &str, usize) -> Self::SerializeTupleVariant;
        serialize_struct_variant(&str, u32, &str, usize) -> Self::SerializeStructVariant;
    }
}

impl ser::SerializeSeq for &mut Writer<'_> {
    type Ok = ();
    type Error = GaveUp;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        self.item(value)
    }

    fn end(self) -> Done {
        self.close(b']')
    }
}

impl ser::SerializeMap for &mut Writer<'_> {
    type Ok = ();
    type Error = GaveUp;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Done {
        key.serialize(&mut **self)?;
        if self.json.ends_with(b"\"") { self.put(b":") } else { Err(GaveUp) }
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        self.item(value)
    }

    fn end(self) -> Done {
        self.close(b'}')
    }
}

struct Fields<'w, 'p> {
    writer: &'w mut Writer<'p>,
    plan: &'p Plan,
    /// Until it has been written.
    twin: Option<&'p Twin>,
}

impl Fields<'_, '_> {
    /// Repeats the value that was written last, from `start` on, under the twin's name.
    fn add_twin(&mut self, start: usize) -> Done {
        let (writer, twin) = (&mut *self.writer, self.twin.take().ok_or(GaveUp)?);
        let end = writer.json.len() - 1;
        let value = match &writer.json[start..end] {
            b"null" if !twin.nullable => return Ok(()),
            b"null" => start..end,
            _ if !twin.is_item => start..end,
            [b'[', item @ .., b']'] if serde_json::from_slice::<IgnoredAny>(item).is_ok() => {
                start + 1..end - 1
            }
            _ => return Err(GaveUp),
        };
        writer.key(twin.name)?;
        writer.json.extend_from_within(value);
        writer.put(b",")
    }
}

impl ser::SerializeStruct for Fields<'_, '_> {
    type Ok = ();
    type Error = GaveUp;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Done {
        let change = self.plan.change(name).map(|(_, change)| change);
        if change.is_some_and(|change| !change.is_written && !change.has_twin) {
            return Ok(());
        }
        let before = self.writer.json.len();
        self.writer.plan = change.map_or(&SAME, |change| &change.inner);
        self.writer.key(name)?;
        let start = self.writer.json.len();
        self.writer.item(value)?;
        if let Some(change) = change.filter(|change| change.has_twin) {
            let end = self.writer.json.len();
            self.add_twin(start)?;
            if !change.is_written {
                self.writer.json.drain(before..end);
            }
        }
        Ok(())
    }

    #[inline]
    fn end(self) -> Done {
        if self.twin.is_some() {
            return Err(GaveUp);
        }
        for (name, json) in &self.plan.constants {
            self.writer.key(name)?;
            self.writer.put(json.as_bytes())?;
            self.writer.put(b",")?;
        }
        self.writer.plan = self.plan;
        self.writer.close(b'}')
    }
}
