//! One step of a case, with checks that can be taken apart.

use b2_protocol::Rule;

use super::yaml::{list, map};

/// A step that would be longer has a line for each key.
const LONGEST_LINE: usize = 110;

pub(super) type Fields = Vec<(&'static str, String)>;

#[derive(Default)]
pub(super) struct Step {
    /// What it does, and then how.
    pub(super) keys: Fields,
    /// The same through a shared set-up, if there is one for it.
    pub(super) as_set_up: Option<(&'static str, String)>,
    pub(super) keep_as: Option<String>,
    /// What a call breaks if it is refused. `None` for a step that is not judged.
    pub(super) rule: Option<&'static Rule>,
    /// The most telling first, as a history ends at the first that fails.
    pub(super) checks: Vec<Check>,
}

#[derive(Clone)]
pub(crate) struct Check {
    pub(crate) rule: &'static Rule,
    pub(crate) aspect: Aspect,
    /// The key of a step that it goes under.
    pub(super) key: &'static str,
    /// The field or header, if the key has several.
    pub(super) place: Option<String>,
    pub(super) value: String,
    /// Whether a right response can lack the field on v1.
    pub(super) is_since_v2: bool,
}

/// What a check is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Aspect {
    /// Which entries there are, and which is the newest.
    Presence,
    /// The bytes, their number or their digest.
    Content,
    ContentType,
    Info,
    Time,
    Lock,
}

impl Step {
    pub(super) fn new(head: &'static str, value: String) -> Self {
        Self { keys: vec![(head, value)], ..Self::default() }
    }

    pub(super) fn call(head: &'static str, parameters: Fields, rule: &'static Rule) -> Self {
        Self { rule: Some(rule), ..Self::new(head, map(parameters)) }
    }

    pub(super) fn kept_as(self, name: &str) -> Self {
        Self { keep_as: Some(name.to_owned()), ..self }
    }

    pub(super) fn claim(
        &mut self,
        rule: &'static Rule,
        aspect: Aspect,
        key: &'static str,
        value: String,
    ) -> &mut Check {
        self.checks.push_mut(Check { rule, aspect, key, place: None, value, is_since_v2: false })
    }

    pub(super) fn expect(
        &mut self,
        rule: &'static Rule,
        aspect: Aspect,
        path: &str,
        value: String,
    ) -> &mut Check {
        let check = self.claim(rule, aspect, "expect", value);
        check.place = Some(path.to_owned());
        check
    }

    pub(super) fn expect_header(
        &mut self,
        rule: &'static Rule,
        aspect: Aspect,
        name: &str,
        value: String,
    ) {
        self.claim(rule, aspect, "expectHeaders", value).place = Some(name.to_owned());
    }

    pub(super) fn expect_refusal(&mut self, rule: &'static Rule) {
        self.rule = Some(rule);
        self.claim(rule, Aspect::Presence, "refused", rule.id().to_owned());
    }

    /// Makes it a step that only has to work. A call that has to be refused cannot be one.
    pub(super) fn stop_judging(&mut self) {
        if self.rule.is_none() || self.checks.iter().any(Check::is_about_outcome) {
            return self.checks.retain(Check::is_about_outcome);
        }
        let set_up =
            self.as_set_up.take().unwrap_or_else(|| ("setup", list([map(self.keys.drain(..))])));
        (self.keys, self.rule, self.checks) = (vec![set_up], None, Vec::new());
    }

    /// Its lines, as an item of a list.
    pub(super) fn lines(&self, case_rule: &'static Rule) -> Vec<String> {
        let mut keys = self.keys.clone();
        keys.extend(self.keep_as.clone().map(|name| ("as", name)));
        let mut groups = self.checks.chunk_by(|one, next| one.rule == next.rule).peekable();
        if let Some(rule) = self.rule {
            let own = groups.next_if(|group| group[0].rule == rule).unwrap_or_default();
            keys.extend(
                spelt(rule, own)
                    .into_iter()
                    .filter(|(key, id)| *key != "rule" || id != case_rule.id()),
            );
        }
        let also = Vec::from_iter(groups.map(|group| map(spelt(group[0].rule, group))));

        let whole = keys.iter().cloned().chain((!also.is_empty()).then(|| ("also", list(&also))));
        let on_a_line = map(whole);
        if keys.len() + also.len() > 1 && on_a_line.len() <= LONGEST_LINE {
            return vec![format!("- {on_a_line}")];
        }
        let line = |(index, (key, value))| {
            format!("{} {key}: {value}", if index == 0 { '-' } else { ' ' })
        };
        let mut lines = Vec::from_iter(keys.into_iter().enumerate().map(line));
        match &also[..] {
            [] => {}
            [only] => lines.push(format!("  also: [{only}]")),
            all => lines.extend(
                ["  also:".to_owned()]
                    .into_iter()
                    .chain(all.iter().map(|it| format!("    - {it}"))),
            ),
        }
        lines
    }
}

impl Check {
    /// Whether the call would have to succeed without it.
    pub(super) fn is_about_outcome(&self) -> bool {
        matches!(self.key, "refused" | "either")
    }

    /// Whether it may have led to a finding under that rule, at that field or header.
    pub(crate) fn explains(&self, rule: &Rule, place: Option<&str>) -> bool {
        let is_there = match (&self.place, place) {
            (Some(own), Some(place)) => place.starts_with(own),
            (own, place) => own.is_none() && (place.is_none() || self.key == "either"),
        };
        self.rule == rule && is_there
    }

    /// Whether it is about the bytes that a download gave.
    pub(crate) fn is_about_body(&self) -> bool {
        self.key == "expectBody"
    }
}

/// The keys for checks that have one rule.
fn spelt(rule: &'static Rule, checks: &[Check]) -> Fields {
    let is_implied = checks.iter().any(|check| check.key == "refused" && check.value == rule.id());
    let mut keys = Fields::from_iter((!is_implied).then(|| ("rule", rule.id().to_owned())));
    for check in checks {
        if keys.iter().all(|(key, _)| *key != check.key) {
            let alike = checks.iter().filter(|other| other.key == check.key);
            let places = alike.filter_map(|it| Some((it.place.as_ref()?, &it.value)));
            keys.push((
                check.key,
                if check.place.is_some() { map(places) } else { check.value.clone() },
            ));
        }
    }
    keys
}
