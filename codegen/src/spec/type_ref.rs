//! Types as fields write them: `FileId`, `List<File>`, `Guarded<Retention>`, each with `?` if nullable.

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
