//! What the journal hides.
//!
//! A field is hidden if the spec calls it secret or does not know it. Wherever else they stand, the
//! master key is known by its text, and the emulator's other keys and its tokens by their shapes.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use b2_protocol::har::{FORMED, REDACTED, Redactor, same_form};
use b2_protocol::model::{self, Type};
use b2_protocol::validate::Side;
use b2_protocol::{Operation, percent};
use regex_lite::{Captures, Regex};
use serde_json::Value;

use crate::auth::TOKEN_PATTERN;
use crate::ids::SECRET_PATTERN;

/// Such a short or well-known master key is no secret, and would be found in ordinary names.
const LONGEST_PLAIN_KEY: usize = 8;

static SECRETS: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = format!(
        "(?i:([?&][a-z_-]*(?:authorization|token|key)=))([^&]+)|{TOKEN_PATTERN}|{SECRET_PATTERN}"
    );
    Regex::new(&pattern).expect("the pattern is a constant")
});

/// Numbers the secrets, so that a reader can tell which calls had the same token.
pub(super) struct StandIns<'a> {
    master_key: &'a str,
    numbers: Option<RefCell<HashMap<String, usize>>>,
}

impl<'a> StandIns<'a> {
    pub(super) fn new(master_key: &'a str) -> Self {
        Self { master_key, numbers: Some(RefCell::default()) }
    }

    /// For text beside a journal, where other numbers would mislead.
    pub(super) fn unnumbered(master_key: &'a str) -> Self {
        Self { master_key, numbers: None }
    }

    fn of(&self, secret: &str) -> String {
        let secret = percent::decode(secret).map_or_else(|_| secret.to_owned(), String::from);
        let Some(mut numbers) = self.numbers.as_ref().map(RefCell::borrow_mut) else {
            return REDACTED.to_owned();
        };
        let next = numbers.len() + 1;
        format!("redacted-{}", numbers.entry(secret).or_insert(next))
    }

    pub(super) fn within(&self, text: &str) -> String {
        let hide = |found: &Captures<'_>| match found.get(1).zip(found.get(2)) {
            Some((name, value)) => name.as_str().to_owned() + &self.of(value.as_str()),
            None => self.of(&found[0]),
        };
        let mut text = text.to_owned();
        if self.master_key.len() > LONGEST_PLAIN_KEY {
            for form in [self.master_key, &percent::encode(self.master_key)] {
                if text.contains(form) {
                    text = text.replace(form, &self.of(self.master_key));
                }
            }
        }
        // The pattern is slow, and most text has none of the marks of what it finds.
        let may_match =
            ["=", "K000", "_acct_", "_upld_", "_dnld_"].iter().any(|it| text.contains(it));
        if may_match { SECRETS.replace_all(&text, hide).into_owned() } else { text }
    }
}

pub(super) struct Redaction<'a> {
    pub(super) stand_ins: &'a StandIns<'a>,
    pub(super) operation: Option<Operation>,
    pub(super) is_success: bool,
}

impl Redaction<'_> {
    /// `ty` is what the spec has in this place, if anything.
    fn hide(&self, name: &str, value: &mut Value, ty: Option<Type>) {
        match value {
            Value::String(text) if FORMED.contains(&name) => *text = same_form(text),
            Value::String(text) => {
                *text = match ty {
                    _ if text.is_empty() => return,
                    Some(Type::Named(named)) if named.secret => self.stand_ins.of(text),
                    Some(ty) if ty.object().is_none() => self.stand_ins.within(text),
                    _ => REDACTED.to_owned(),
                }
            }
            Value::Array(items) => items.iter_mut().for_each(|item| self.hide(name, item, ty)),
            Value::Object(members) => {
                for (name, mut value) in std::mem::take(members) {
                    let inner = ty.and_then(|ty| match ty.base() {
                        Type::Map => Some(Type::Text),
                        _ => Some(ty.object()?.field(&name)?.ty),
                    });
                    self.hide(&name, &mut value, inner);
                    members.insert(self.stand_ins.within(&name), value);
                }
            }
            _ => {}
        }
    }
}

impl Redactor for Redaction<'_> {
    fn text(&self, bytes: &[u8]) -> String {
        self.stand_ins.within(&String::from_utf8_lossy(bytes))
    }

    /// What is not JSON cannot be searched field by field, and is left out unless it is our own error.
    fn body(&self, side: Side, bytes: &[u8]) -> Option<String> {
        let is_error = side == Side::Response && !self.is_success;
        let Ok(mut json) = serde_json::from_slice(bytes) else {
            return is_error.then(|| self.text(bytes));
        };
        let shape =
            if is_error { &model::ERROR_BODY } else { self.operation?.model().message(side) };
        self.hide("", &mut json, Some(Type::Object(shape)));
        Some(json.to_string())
    }

    fn token(&self, token: &str) -> String {
        // It is a common mistake, which a reader should be able to see.
        let bare = token.strip_prefix("Bearer ").unwrap_or(token);
        token[..token.len() - bare.len()].to_owned() + &self.stand_ins.of(bare)
    }
}
