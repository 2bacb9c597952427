//! Judges a JSON value against its type in the model.

use std::borrow::Cow;
use std::fmt::Display;

use super::violation::Path;
use super::{Context, Location, Side, Violation, test};
use crate::model::{Check, Field, Named, Object, Type};
use crate::wire::json::Json;
use crate::wire::lift;
use crate::{Rule, rules};

/// The generator keeps objects within this.
const MOST_FIELDS: usize = 32;

/// The value of each of an object's fields, by the field's index.
pub(super) type Slots<'j, 'a> = [Option<&'j Json<'a>>; MOST_FIELDS];

pub(super) struct Judge<'c> {
    pub(super) context: &'c Context,
    pub(super) side: Side,
    pub(super) violations: Vec<Violation>,
    /// The message being walked, which says whether a field is really a header.
    root: Option<&'static Object>,
}

impl<'c> Judge<'c> {
    pub(super) fn new(context: &'c Context, side: Side) -> Self {
        Self { context, side, violations: Vec::new(), root: None }
    }

    pub(super) fn report(
        &mut self,
        rule: &'static Rule,
        location: Location,
        message: impl Into<String>,
    ) {
        if self.context.applies(rule) {
            self.violations.push(Violation {
                rule,
                side: self.side,
                location,
                message: message.into(),
            });
        }
    }

    #[cold]
    pub(super) fn fault(&mut self, rule: &'static Rule, path: &Path<'_>, message: impl Display) {
        let pointer = path.to_string();
        let location = match self.root.and_then(|root| lift::header_at(root, &pointer)) {
            Some(header) => Location::Header(header),
            None if pointer.is_empty() => Location::Message,
            None => Location::Pointer(pointer),
        };
        self.report(rule, location, message.to_string());
    }

    /// `shape_rule` is what a value of the wrong type breaks.
    pub(super) fn message(
        &mut self,
        fields: &Json<'_>,
        shape: &'static Object,
        shape_rule: &'static Rule,
    ) {
        self.root = Some(shape);
        self.object(fields, shape, shape_rule, &Path::Root);
    }

    fn object(
        &mut self,
        value: &Json<'_>,
        shape: &'static Object,
        outer_rule: &'static Rule,
        path: &Path<'_>,
    ) {
        let shape_rule = shape.rule.filter(|_| self.side == Side::Response).unwrap_or(outer_rule);
        let slots = self.sort_members(value, shape, path);
        let mut faulted = 0_u32;
        for (index, field) in shape.fields.iter().enumerate() {
            if field.exists_on(self.context.version) {
                let before = self.violations.len();
                self.field(slots[index], field, shape_rule, &Path::Field(path, field.name));
                faulted |= u32::from(self.violations.len() > before) << index;
            }
        }
        self.invariants(shape, &slots, faulted, path);
        self.checks(shape.checks, value, false, path);
    }

    fn sort_members<'j, 'a>(
        &mut self,
        value: &'j Json<'a>,
        shape: &Object,
        path: &Path<'_>,
    ) -> Slots<'j, 'a> {
        let mut slots = [None; MOST_FIELDS];
        let mut next = 0;
        for (name, value) in value.members() {
            // Members mostly come in the order of the fields, so the search starts after the last.
            let is_named = |index: &usize| shape.fields[*index].name == name;
            let index = (next..shape.fields.len()).chain(0..next).find(is_named);
            let problem =
                match index.filter(|&index| shape.fields[index].exists_on(self.context.version)) {
                    Some(index) => {
                        next = index + 1;
                        slots[index]
                            .replace(value)
                            .map(|_| (rules::REQUEST_DUPLICATE_FIELD, "is given more than once"))
                    }
                    None => Some((rules::REQUEST_UNKNOWN_FIELD, "is not a field of this call")),
                };
            if let Some((rule, message)) = problem.filter(|_| self.side == Side::Request) {
                self.fault(rule, &Path::Field(path, name), message);
            }
        }
        slots
    }

    fn field(
        &mut self,
        value: Option<&Json<'_>>,
        field: &'static Field,
        shape_rule: &'static Rule,
        path: &Path<'_>,
    ) {
        let Some(value) = value.filter(|value| !value.is_null()) else {
            let (may_lack, rule) = match (self.side, value) {
                (Side::Request, _) => (
                    field.nullable || field.omitted,
                    field.missing.unwrap_or(rules::REQUEST_REQUIRED_FIELD),
                ),
                (Side::Response, Some(_)) => {
                    (field.nullable || self.is_optional_here(field), shape_rule)
                }
                (Side::Response, None) => {
                    (field.omitted || !self.is_required_here(field), shape_rule)
                }
            };
            if !may_lack {
                self.fault(
                    rule,
                    path,
                    if value.is_some() { "must not be null" } else { "is missing" },
                );
            }
            return;
        };
        let ty = if field.unchecked { field.ty.base() } else { field.ty };
        // A range says more than the bounds of the number's type, so it goes first.
        if !fits(value, ty)
            || self.checks(field.checks, value, is_secret(ty), path)
            || !is_number(value)
        {
            self.value(value, ty, shape_rule, path);
        }
    }

    pub(super) fn is_optional_here(&self, field: &Field) -> bool {
        field.optional_on.contains(&self.context.version)
    }

    pub(super) fn is_required_here(&self, field: &Field) -> bool {
        self.side == Side::Request
            || (!self.is_optional_here(field) && self.context.has_reached(field.required_from))
    }

    pub(super) fn value(
        &mut self,
        value: &Json<'_>,
        ty: Type,
        shape_rule: &'static Rule,
        path: &Path<'_>,
    ) {
        if !fits(value, ty) {
            return self.fault(
                shape_rule,
                path,
                format_args!("must be {}, but is {}", kind(ty), value.kind()),
            );
        }
        match ty {
            Type::Text | Type::Bool => {}
            Type::Integer { max } => {
                if !matches!(value, Json::Unsigned(number) if *number <= max) {
                    self.fault(
                        shape_rule,
                        path,
                        format_args!("must be 0 to {max}, but is {value}"),
                    );
                }
            }
            Type::Enum(known) => {
                if self.side == Side::Request
                    && known.values.iter().all(|(text, _)| Some(*text) != value.as_text())
                {
                    self.fault(
                        known.unknown,
                        path,
                        format_args!("{value} is no known {}", known.name),
                    );
                }
            }
            Type::List(item) => {
                for (index, value) in value.items().iter().enumerate() {
                    self.value(value, *item, shape_rule, &Path::Index(path, index));
                }
            }
            Type::Map => {
                for (key, value) in value.members() {
                    self.value(value, Type::Text, shape_rule, &Path::Field(path, key));
                }
            }
            Type::Object(shape) => self.object(value, shape, shape_rule, path),
            Type::Named(named) => {
                if self.checks(named.checks, value, named.secret, path) || !is_number(value) {
                    self.value(value, named.base, shape_rule, path);
                }
                if matches!(named.base, Type::Map) {
                    value.members().iter().for_each(|(key, value)| {
                        self.map_entry(named, key, value, &Path::Field(path, key))
                    });
                }
            }
        }
    }

    fn map_entry(&mut self, map: &'static Named, key: &str, value: &Json<'_>, path: &Path<'_>) {
        self.checks(map.keys, &Json::Text(Cow::Borrowed(key)), false, path);
        match (map.entries.iter().find(|entry| entry.key.eq_ignore_ascii_case(key)), map.reserved) {
            (Some(entry), _) if value.as_text().is_some() => {
                self.checks(entry.checks, value, false, path);
            }
            (None, Some((start, rule)))
                if self.side == Side::Request && test::starts_ignoring_case(key, start) =>
            {
                self.fault(rule, path, format_args!("keys that start with `{start}` are reserved"));
            }
            _ => {}
        }
    }

    /// Whether the value passes them all.
    #[inline]
    fn checks(
        &mut self,
        checks: &'static [Check],
        value: &Json<'_>,
        is_secret: bool,
        path: &Path<'_>,
    ) -> bool {
        let before = self.violations.len();
        for check in checks {
            if check.sides.include(self.side) && !test::passes(&check.test, value) {
                match value {
                    Json::List(_) | Json::Object(_) => {
                        self.fault(check.rule, path, format_args!("must {}", check.test))
                    }
                    _ if is_secret => {
                        self.fault(check.rule, path, format_args!("must {}", check.test))
                    }
                    _ => self.fault(
                        check.rule,
                        path,
                        format_args!("must {}, but is {value}", check.test),
                    ),
                }
            }
        }
        self.violations.len() == before
    }
}

#[inline]
fn fits(value: &Json<'_>, ty: Type) -> bool {
    matches!(
        (ty.base(), value),
        (Type::Text | Type::Enum(_), Json::Text(_))
            | (Type::Bool, Json::Bool(_))
            | (Type::Integer { .. }, Json::Unsigned(_) | Json::Negative(_))
            | (Type::List(_), Json::List(_))
            | (Type::Map | Type::Object(_), Json::Object(_))
    )
}

fn kind(ty: Type) -> &'static str {
    match ty {
        Type::Text | Type::Enum(_) => "a string",
        Type::Bool => "a boolean",
        Type::Integer { .. } => "an integer",
        Type::List(_) => "a list",
        Type::Map | Type::Object(_) => "an object",
        Type::Named(named) => kind(named.base),
    }
}

fn is_number(value: &Json<'_>) -> bool {
    matches!(value, Json::Unsigned(_) | Json::Negative(_))
}

fn is_secret(ty: Type) -> bool {
    matches!(ty, Type::Named(named) if named.secret)
}
