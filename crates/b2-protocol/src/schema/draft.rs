//! A schema in the making.

use std::fmt::Display;

use schemars::Schema;
use serde_json::{Map, Value, json};

use crate::Rule;

#[derive(Default)]
pub(super) struct Draft {
    keywords: Map<String, Value>,
    paragraphs: Vec<String>,
    enforced: Vec<&'static str>,
    /// Each rule's id, with what it asks.
    unchecked: Vec<(&'static str, String)>,
    /// Patterns that text must not match. They stand in for lookahead, which some engines lack.
    forbidden: Vec<String>,
    /// Further schemas that the value has to pass.
    clauses: Vec<Value>,
}

impl Draft {
    pub(super) fn of_type(name: &str) -> Self {
        Self::with("type", name)
    }

    pub(super) fn with(keyword: &str, value: impl Into<Value>) -> Self {
        let mut draft = Self::default();
        draft.set(keyword, value);
        draft
    }

    pub(super) fn set(&mut self, keyword: &str, value: impl Into<Value>) {
        self.keywords.insert(keyword.to_owned(), value.into());
    }

    pub(super) fn is_of_type(&self, name: &str) -> bool {
        self.keywords.get("type").is_some_and(|ty| ty == name)
    }

    /// Tightens a pair of limits, such as `minimum` and `maximum`. `u64::MAX` is no limit.
    pub(super) fn bound(&mut self, [lower, upper]: [&str; 2], min: u64, max: u64) {
        let held = |keyword| self.keywords.get(keyword).and_then(Value::as_u64);
        let (held_min, held_max) = (held(lower).unwrap_or(0), held(upper).unwrap_or(u64::MAX));
        if min > held_min {
            self.set(lower, min);
        }
        if max < held_max {
            self.set(upper, max);
        }
    }

    pub(super) fn require_pattern(&mut self, pattern: &str) {
        if self.keywords.contains_key("pattern") {
            self.add_clause(json!({ "pattern": pattern }));
        } else {
            self.set("pattern", pattern);
        }
    }

    pub(super) fn forbid_pattern(&mut self, pattern: String) {
        if !self.forbidden.contains(&pattern) {
            self.forbidden.push(pattern);
        }
    }

    pub(super) fn add_clause(&mut self, clause: Value) {
        self.clauses.push(clause);
    }

    /// Puts a paragraph before those that are there, as the outer description is the more exact.
    pub(super) fn introduce(&mut self, paragraph: impl Into<String>) {
        self.paragraphs.insert(0, paragraph.into());
    }

    pub(super) fn note_enforced(&mut self, rule: &Rule) {
        self.enforced.push(rule.id());
    }

    pub(super) fn note_unchecked(&mut self, rule: &Rule, what: impl Display) {
        self.unchecked.push((rule.id(), what.to_string()));
    }

    /// Takes over what the schema of a map's keys leaves unchecked, where a reader will see it.
    pub(super) fn adopt_notes(&mut self, other: &mut Self) {
        self.enforced.append(&mut other.enforced);
        self.unchecked.append(&mut other.unchecked);
    }

    pub(super) fn has_assertions(&self) -> bool {
        self.keywords.len() > 1 || !self.forbidden.is_empty() || !self.clauses.is_empty()
    }

    pub(super) fn allow_null(&mut self) {
        let is_plain = self.clauses.is_empty() && !self.keywords.contains_key("enum");
        match self.keywords.get_mut("type") {
            Some(ty) if is_plain => *ty = json!([ty.take(), "null"]),
            _ => {
                let assertions = self.take_assertions();
                self.set("anyOf", json!([assertions, { "type": "null" }]));
            }
        }
    }

    pub(super) fn finish(mut self) -> Schema {
        let mut keywords = self.take_assertions();
        let unchecked = self.unchecked.iter().map(|(id, what)| format!("\n- {what} (`{id}`)"));
        if !self.unchecked.is_empty() {
            self.paragraphs.push(format!("Not checked here:{}", unchecked.collect::<String>()));
        }
        let lists = [
            ("enforced", self.enforced),
            ("unchecked", self.unchecked.iter().map(|(id, _)| *id).collect()),
        ];
        let lists = lists.into_iter().filter(|(_, ids)| !ids.is_empty()).map(|(label, mut ids)| {
            ids.sort_unstable();
            ids.dedup();
            format!("{label}: {}", ids.join(", "))
        });
        let comment = lists.collect::<Vec<_>>().join("; ");
        for (keyword, text) in
            [("description", self.paragraphs.join("\n\n")), ("$comment", comment)]
        {
            if !text.is_empty() {
                keywords.insert(keyword.to_owned(), text.into());
            }
        }
        keywords.into()
    }

    fn take_assertions(&mut self) -> Map<String, Value> {
        if !self.forbidden.is_empty() {
            let pattern = std::mem::take(&mut self.forbidden).join("|");
            self.set("not", json!({ "type": "string", "pattern": pattern }));
        }
        // Type generators turn a bare `allOf` into intersections and subclasses, but pass over `then`.
        if !self.clauses.is_empty() {
            let clauses = std::mem::take(&mut self.clauses);
            self.set("if", json!({ "type": self.keywords.get("type") }));
            self.set("then", json!({ "allOf": clauses }));
        }
        std::mem::take(&mut self.keywords)
    }
}
