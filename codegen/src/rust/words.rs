//! Small pieces of Rust.

use heck::{ToShoutySnakeCase, ToUpperCamelCase};

use crate::spec::ymd;

/// Leaves room for the indent and the slashes within rustfmt's 100 columns.
const DOC_WIDTH: usize = 90;

/// Longer lists get a line for each item.
const SHORT_LIST: usize = 70;

pub(super) fn doc(text: &str) -> String {
    comment("///", text)
}

pub(super) fn comment(marker: &str, text: &str) -> String {
    let mut result = String::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for word in paragraph.split_whitespace() {
            if !line.is_empty() && line.len() + word.len() >= DOC_WIDTH {
                result += &format!("{marker}{line}\n");
                line = if paragraph.starts_with("- ") { "  ".to_owned() } else { String::new() };
            }
            line += &format!(" {word}");
        }
        result += &format!("{marker}{line}\n");
    }
    result
}

/// rustfmt leaves macro calls, and tables with long strings, as they are written.
pub(super) fn indented(code: &str) -> String {
    code.lines().map(|line| format!("    {line}\n")).collect()
}

pub(super) fn constant(name: &str) -> String {
    name.to_shouty_snake_case()
}

pub(super) fn variant(name: &str) -> String {
    name.to_upper_camel_case()
}

pub(super) fn rule(id: &str) -> String {
    format!("rules::{}", constant(id))
}

pub(super) fn date(text: &str) -> String {
    let (year, month, day) = ymd(text).unwrap_or_default();
    format!("Date::new({year}, {month}, {day})")
}

pub(super) fn versions(numbers: &[u8]) -> String {
    slice(numbers.iter().map(|number| format!("ApiVersion::V{number}")))
}

pub(super) fn slice(items: impl IntoIterator<Item = String>) -> String {
    let items: Vec<_> = items.into_iter().collect();
    let one_line = items.join(", ");
    if one_line.len() < SHORT_LIST && !one_line.contains('\n') {
        return format!("&[{one_line}]");
    }
    format!("&[\n{}]", indented(&(items.join(",\n") + ",")))
}

pub(super) fn quoted(text: &str) -> String {
    format!("{text:?}")
}

/// A struct expression that takes the fields it does not set from the type's `PLAIN` constant.
pub(super) struct Literal {
    ty: &'static str,
    fields: String,
}

impl Literal {
    pub(super) fn of(ty: &'static str) -> Self {
        Self { ty, fields: String::new() }
    }

    pub(super) fn set(mut self, field: &str, value: impl std::fmt::Display) -> Self {
        self.fields += &format!("    {field}: {},\n", value.to_string().replace('\n', "\n    "));
        self
    }

    pub(super) fn maybe(self, field: &str, value: Option<String>) -> Self {
        value.into_iter().fold(self, |literal, value| literal.set(field, value))
    }

    pub(super) fn some(self, field: &str, value: Option<String>) -> Self {
        self.maybe(field, value.map(|value| format!("Some({value})")))
    }

    pub(super) fn flag(self, field: &str, is_set: bool) -> Self {
        self.maybe(field, is_set.then(|| "true".to_owned()))
    }

    pub(super) fn list(self, field: &str, items: impl IntoIterator<Item = String>) -> Self {
        let items: Vec<_> = items.into_iter().collect();
        self.maybe(field, (!items.is_empty()).then(|| slice(items)))
    }

    pub(super) fn finish(self) -> String {
        format!("{ty} {{\n{}    ..{ty}::PLAIN\n}}", self.fields, ty = self.ty)
    }

    /// For a type of which every field has been set.
    pub(super) fn finish_whole(self) -> String {
        format!("{} {{\n{}}}", self.ty, self.fields)
    }
}
