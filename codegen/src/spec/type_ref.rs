//! Types as fields write them: `FileId`, `List<File>`, `Guarded<Retention>`, each with `?` if nullable.

use serde_json::Value;

use super::Spec;
use super::syntax::{Enum, Field, NamedType, Object};

#[derive(Clone, Copy, Debug)]
pub(crate) enum TypeRef<'a> {
    Text,
    Bool,
    U32,
    U64,
    Map,
    /// The `T` of a generic object.
    Parameter,
    List(&'a str),
    Instance {
        generic: &'a str,
        argument: &'a str,
    },
    Defined(&'a str),
}

impl<'a> TypeRef<'a> {
    pub(crate) fn parse(text: &'a str) -> Self {
        let text = text.trim_end_matches('?');
        match text.strip_suffix('>').and_then(|text| text.split_once('<')) {
            Some(("List", item)) => Self::List(item),
            Some((generic, argument)) => Self::Instance { generic, argument },
            None => match text {
                "String" => Self::Text,
                "Bool" => Self::Bool,
                "U32" => Self::U32,
                "U64" => Self::U64,
                "Map" => Self::Map,
                "T" => Self::Parameter,
                name => Self::Defined(name),
            },
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Definition<'a> {
    Named(&'a NamedType),
    Enum(&'a Enum),
    Object(&'a Object),
}

impl Spec {
    pub(crate) fn definition(&self, name: &str) -> Option<Definition<'_>> {
        (self.find(|file| &file.types, name).map(Definition::Named))
            .or_else(|| self.find(|file| &file.enums, name).map(Definition::Enum))
            .or_else(|| self.object(name).map(Definition::Object))
    }

    pub(crate) fn object(&self, name: &str) -> Option<&Object> {
        self.find(|file| &file.objects, name)
    }

    /// Looks inside lists, but not inside objects. An unknown type is another mistake, and passes.
    pub(crate) fn is_of_type(&self, value: &Value, ty: &str) -> bool {
        match TypeRef::parse(ty) {
            TypeRef::Text => value.is_string(),
            TypeRef::Bool => value.is_boolean(),
            TypeRef::U32 | TypeRef::U64 => value.is_u64(),
            TypeRef::Map | TypeRef::Instance { .. } => value.is_object(),
            TypeRef::Parameter => true,
            TypeRef::List(item) => {
                value.as_array().is_some_and(|all| all.iter().all(|it| self.is_of_type(it, item)))
            }
            TypeRef::Defined(name) => self.definition(name).is_none_or(|found| match found {
                Definition::Named(named) => self.is_of_type(value, &named.base),
                Definition::Enum(known) => {
                    value.as_str().is_some_and(|text| known.values.get(text).is_some())
                }
                Definition::Object(_) => value.is_object(),
            }),
        }
    }

    /// Whether the field is only another form of something that the Rust type holds, or holds nothing.
    pub(crate) fn is_wire_only(&self, field: &Field) -> bool {
        field.mirrors.is_some()
            || field.constant.is_some()
            || self.object(&field.ty).is_some_and(|object| object.wire_only)
    }
}

impl Field {
    pub(crate) fn is_nullable(&self) -> bool {
        self.ty.ends_with('?')
    }
}
