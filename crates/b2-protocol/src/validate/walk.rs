//! Judges a JSON value against its type in the model.

use std::borrow::Cow;

use super::invariant::{MOST_FIELDS, Slots, judge_invariants};
use super::judge::Judge;
use crate::checks::{grammar, test};
use crate::model::{Check, Field, Named, Object, Type};
use crate::place::{Path, Side};
use crate::wire::json::Json;
use crate::{Rule, rules};

/// `shape_rule` is what a value of the wrong type breaks.
pub(super) fn judge_message(
    judge: &mut Judge<'_>,
    fields: &Json<'_>,
    shape: &'static Object,
    shape_rule: &'static Rule,
) {
    judge.root = Some(shape);
    judge_object(judge, fields, shape, shape_rule, &Path::Root);
}

fn judge_object(
    judge: &mut Judge<'_>,
    value: &Json<'_>,
    shape: &'static Object,
    outer_rule: &'static Rule,
    path: &Path<'_>,
) {
    let shape_rule = shape.rule.filter(|_| judge.side == Side::Response).unwrap_or(outer_rule);
    let slots = sort_members(judge, value, shape, shape_rule, path);
    let mut faulted = 0_u32;
    for (index, field) in shape.fields.iter().enumerate() {
        if field.exists_on(judge.context.version) {
            let before = judge.violations.len();
            judge_field(judge, slots[index], field, shape_rule, &Path::Field(path, field.name));
            faulted |= u32::from(judge.violations.len() > before) << index;
        }
    }
    judge_invariants(judge, shape, &slots, faulted, path);
    run_checks(judge, shape.checks, value, false, path);
}

fn sort_members<'j, 'a>(
    judge: &mut Judge<'_>,
    value: &'j Json<'a>,
    shape: &Object,
    shape_rule: &'static Rule,
    path: &Path<'_>,
) -> Slots<'j, 'a> {
    let mut slots = [None; MOST_FIELDS];
    let mut next = 0;
    for (name, value) in value.members() {
        // Members mostly come in the order of the fields, so the search starts after the last.
        let is_named = |index: &usize| shape.fields[*index].name == name;
        let index = (next..shape.fields.len()).chain(0..next).find(is_named);
        let known = index.filter(|&index| shape.fields[index].exists_on(judge.context.version));
        let Some(index) = known else {
            if judge.side == Side::Request {
                let path = Path::Field(path, name);
                judge.fault(rules::REQUEST_UNKNOWN_FIELD, &path, "is not a field of this call");
            }
            continue;
        };
        next = index + 1;
        if slots[index].replace(value).is_some() {
            let rule = match judge.side {
                Side::Request => rules::REQUEST_DUPLICATE_FIELD,
                // A proxy may repeat a header.
                Side::Response if judge.root.is_some_and(|it| !it.headers.is_empty()) => continue,
                // Backblaze's Java SDK cannot read such a body, and neither can this crate.
                Side::Response => shape_rule,
            };
            judge.fault(rule, &Path::Field(path, name), "is given more than once");
        }
    }
    slots
}

fn judge_field(
    judge: &mut Judge<'_>,
    value: Option<&Json<'_>>,
    field: &'static Field,
    shape_rule: &'static Rule,
    path: &Path<'_>,
) {
    let Some(value) = value.filter(|value| !value.is_null()) else {
        let (may_lack, rule) = match (judge.side, value) {
            (Side::Request, _) => (
                field.nullable || field.omitted,
                field.missing.unwrap_or(rules::REQUEST_REQUIRED_FIELD),
            ),
            (Side::Response, Some(_)) => {
                (field.nullable || judge.is_optional_here(field), shape_rule)
            }
            (Side::Response, None) => (field.omitted || !judge.is_required_here(field), shape_rule),
        };
        if !may_lack {
            let message = if value.is_some() { "must not be null" } else { "is missing" };
            judge.fault(rule, path, message);
        }
        return;
    };
    let ty = if field.unchecked { field.ty.base() } else { field.ty };
    // A range says more than the bounds of the number's type, so it goes first.
    if !fits(value, ty)
        || run_checks(judge, field.checks, value, is_secret(ty), path)
        || !is_number(value)
    {
        judge_value(judge, value, ty, shape_rule, path);
    }
}

pub(super) fn judge_value(
    judge: &mut Judge<'_>,
    value: &Json<'_>,
    ty: Type,
    shape_rule: &'static Rule,
    path: &Path<'_>,
) {
    if !fits(value, ty) {
        let message = format_args!("must be {}, but is {}", kind(ty), value.kind());
        return judge.fault(shape_rule, path, message);
    }
    match ty {
        Type::Text | Type::Bool => {}
        Type::Integer { max } => {
            if !matches!(value, Json::Unsigned(number) if *number <= max) {
                judge.fault(shape_rule, path, format_args!("must be 0 to {max}, but is {value}"));
            }
        }
        Type::Enum(known) => {
            if judge.side == Side::Request
                && known.values.iter().all(|(text, _)| Some(*text) != value.as_text())
            {
                let message = format_args!("{value} is no known {}", known.name);
                judge.fault(known.unknown, path, message);
            }
        }
        Type::List(item) => {
            for (index, value) in value.items().iter().enumerate() {
                judge_value(judge, value, *item, shape_rule, &Path::Index(path, index));
            }
        }
        Type::Map => {
            for (key, value) in value.members() {
                judge_value(judge, value, Type::Text, shape_rule, &Path::Field(path, key));
            }
        }
        Type::Object(shape) => judge_object(judge, value, shape, shape_rule, path),
        Type::Named(named) => {
            if run_checks(judge, named.checks, value, named.secret, path) || !is_number(value) {
                judge_value(judge, value, named.base, shape_rule, path);
            }
            if matches!(named.base, Type::Map) {
                value.members().iter().for_each(|(key, value)| {
                    judge_map_entry(judge, named, key, value, &Path::Field(path, key))
                });
            }
        }
    }
}

fn judge_map_entry(
    judge: &mut Judge<'_>,
    map: &'static Named,
    key: &str,
    value: &Json<'_>,
    path: &Path<'_>,
) {
    run_checks(judge, map.keys, &Json::Text(Cow::Borrowed(key)), false, path);
    match (map.entries.iter().find(|entry| entry.key.eq_ignore_ascii_case(key)), map.reserved) {
        (Some(entry), _) if value.as_text().is_some() => {
            run_checks(judge, entry.checks, value, false, path);
        }
        (None, Some((start, rule)))
            if judge.side == Side::Request && grammar::starts_ignoring_case(key, start) =>
        {
            judge.fault(rule, path, format_args!("keys that start with `{start}` are reserved"));
        }
        _ => {}
    }
}

/// Whether the value passes them all.
#[inline]
fn run_checks(
    judge: &mut Judge<'_>,
    checks: &'static [Check],
    value: &Json<'_>,
    is_secret: bool,
    path: &Path<'_>,
) -> bool {
    let before = judge.violations.len();
    for check in checks {
        if check.sides.include(judge.side) && !test::passes(&check.test, value) {
            if is_secret || matches!(value, Json::List(_) | Json::Object(_)) {
                judge.fault(check.rule, path, format_args!("must {}", check.test));
            } else {
                judge.fault(check.rule, path, format_args!("must {}, but is {value}", check.test));
            }
        }
    }
    judge.violations.len() == before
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
