//! Types, objects and their fields.

use super::check::{Check, Invariant};
use crate::setters::setters;
use crate::{ApiVersion, Date, Rule};

#[derive(Clone, Copy, Debug)]
pub enum Type {
    Text,
    Bool,
    /// From 0 to `max`.
    Integer {
        max: u64,
    },
    /// From text to text.
    Map,
    List(&'static Type),
    Named(&'static Named),
    Enum(&'static Enum),
    Object(&'static Object),
}

impl Type {
    // B2's numbers are Java's, which are signed.
    pub const INT32: Self = Self::Integer { max: i32::MAX as u64 };
    pub const INT64: Self = Self::Integer { max: i64::MAX as u64 };

    /// The type under any names.
    pub fn base(self) -> Self {
        match self {
            Self::Named(named) => named.base.base(),
            ty => ty,
        }
    }

    /// The object that a value of this type is, or that a list of this type holds.
    pub fn object(self) -> Option<&'static Object> {
        match self.base() {
            Self::Object(object) => Some(object),
            Self::List(item) => item.object(),
            _ => None,
        }
    }
}

/// Another type, with checks.
#[derive(Debug)]
pub struct Named {
    pub name: &'static str,
    pub doc: &'static str,
    pub base: Type,
    pub secret: bool,
    pub checks: &'static [Check],
    /// For a map: the checks of each key.
    pub keys: &'static [Check],
    /// For a map: a start that only the keys of `entries` may have.
    pub reserved: Option<(&'static str, &'static Rule)>,
    /// For a map: the keys that have a meaning.
    pub entries: &'static [MapEntry],
}

impl Named {
    pub(crate) const PLAIN: Self = Self {
        name: "",
        doc: "",
        base: Type::Text,
        secret: false,
        checks: &[],
        keys: &[],
        reserved: None,
        entries: &[],
    };
}

#[derive(Debug)]
pub struct MapEntry {
    pub key: &'static str,
    /// The header of a download that the value becomes.
    pub header: Option<&'static str>,
    pub checks: &'static [Check],
}

#[derive(Debug)]
pub struct Enum {
    pub name: &'static str,
    pub doc: &'static str,
    /// Each value with its meaning.
    pub values: &'static [(&'static str, &'static str)],
    /// What another value breaks in a request. A response may have any.
    pub unknown: &'static Rule,
}

#[derive(Debug)]
pub struct Object {
    pub name: &'static str,
    pub doc: &'static str,
    /// What a wrong shape breaks in a response. Without one, the enclosing object's rule.
    pub rule: Option<&'static Rule>,
    /// The object of which this is a variant. The fields and invariants here include that one's.
    pub view_of: Option<&'static Object>,
    pub fields: &'static [Field],
    pub checks: &'static [Check],
    pub invariants: &'static [Invariant],
    pub headers: &'static [Header],
    pub forbidden_headers: Option<(&'static Rule, &'static [&'static str])>,
}

impl Object {
    pub(crate) const PLAIN: Self = Self {
        name: "",
        doc: "",
        rule: None,
        view_of: None,
        fields: &[],
        checks: &[],
        invariants: &[],
        headers: &[],
        forbidden_headers: None,
    };

    pub fn field(&self, name: &str) -> Option<&'static Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// The type at a JSON pointer, such as a header's `at`.
    pub fn type_at(&self, pointer: &str) -> Option<Type> {
        let path = pointer.strip_prefix('/')?;
        match path.find('/') {
            Some(end) => self.field(&path[..end])?.ty.object()?.type_at(&path[end..]),
            None => Some(self.field(path)?.ty),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub name: &'static str,
    pub doc: &'static str,
    pub ty: Type,
    /// It can be null. In a request it can then be absent too.
    pub nullable: bool,
    /// It can be absent.
    pub omitted: bool,
    /// The checks of its type do not apply.
    pub unchecked: bool,
    /// The Rust type does not have it.
    pub wire_only: bool,
    /// On other versions it is an unknown field.
    pub versions: &'static [ApiVersion],
    /// On these versions a response can have it absent or null.
    pub optional_on: &'static [ApiVersion],
    /// When B2 added it, as far as is known.
    pub since: Option<Date>,
    /// An earlier response can lack it.
    pub required_from: Option<Date>,
    /// Where the Rust type has its value, as a pointer from the nearest object that is not wire-only.
    pub mirrors: Option<&'static str>,
    /// JSON that is always written.
    pub constant: Option<&'static str>,
    /// JSON that decoding takes where an old version has nothing.
    pub fallback: Option<&'static str>,
    /// JSON that the server takes where a request has nothing.
    pub default: Option<&'static str>,
    /// What its absence breaks, if not the usual rule.
    pub missing: Option<&'static Rule>,
    /// The capability that a request needs to give it another value than its default.
    pub needs: Option<&'static str>,
    /// Only if this field of it is set does it need that.
    pub needs_with: Option<&'static str>,
    pub checks: &'static [Check],
}

impl Field {
    pub(crate) const fn new(name: &'static str, ty: Type) -> Self {
        Self {
            name,
            doc: "",
            ty,
            nullable: false,
            omitted: false,
            unchecked: false,
            wire_only: false,
            versions: ApiVersion::ALL,
            optional_on: &[],
            since: None,
            required_from: None,
            mirrors: None,
            constant: None,
            fallback: None,
            default: None,
            missing: None,
            needs: None,
            needs_with: None,
            checks: &[],
        }
    }

    setters! {
        doc(text: &'static str) => doc = text;
        nullable() => nullable = true;
        omitted() => omitted = true;
        unchecked() => unchecked = true;
        wire_only() => wire_only = true;
        versions(versions: &'static [ApiVersion]) => versions = versions;
        optional_on(versions: &'static [ApiVersion]) => optional_on = versions;
        since(day: Date) => since = Some(day);
        required_from(day: Date) => required_from = Some(day);
        mirrors(pointer: &'static str) => mirrors = Some(pointer);
        constant(json: &'static str) => constant = Some(json);
        fallback(json: &'static str) => fallback = Some(json);
        default(json: &'static str) => default = Some(json);
        missing(rule: &'static Rule) => missing = Some(rule);
        needs(capability: &'static str) => needs = Some(capability);
        needs_with(field: &'static str) => needs_with = Some(field);
        checks(checks: &'static [Check]) => checks = checks;
    }

    pub fn exists_on(&self, version: ApiVersion) -> bool {
        self.versions.contains(&version)
    }
}

/// A header that carries a field.
#[derive(Debug)]
pub struct Header {
    /// With a final `*`, a header for each key of a map.
    pub name: &'static str,
    pub lower_case: &'static str,
    /// The JSON pointer of its value.
    pub at: &'static str,
    pub percent_encoded: bool,
    /// The `mode` that the header implies for the object that holds its value.
    pub mode: Option<&'static str>,
}

impl Header {
    pub(crate) const fn new(name: &'static str, lower: &'static str, at: &'static str) -> Self {
        Self { name, lower_case: lower, at, percent_encoded: false, mode: None }
    }

    setters! {
        percent_encoded() => percent_encoded = true;
        mode(mode: &'static str) => mode = Some(mode);
    }

    /// The field of the message, and the field of that, if the value is so deep.
    pub fn place(&self) -> (&'static str, Option<&'static str>) {
        let path = self.at.trim_start_matches('/');
        path.split_once('/').map_or((path, None), |(outer, inner)| (outer, Some(inner)))
    }
}
