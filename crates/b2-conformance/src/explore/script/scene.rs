//! What the steps of one action are written from.

use std::collections::BTreeMap;

use b2_protocol::Rule;

use super::step::{Aspect, Fields, Step};
use super::yaml;
use crate::explore::model::{Action, Answer, Bucket, Change, Entry, History, Kind, Label};

pub(super) struct Scene<'a> {
    pub(super) action: &'a Action,
    pub(super) answer: Answer,
    /// As it is before the action.
    pub(super) bucket: &'a Bucket,
    pub(super) cast: &'a Cast,
    pub(super) keeps_urls: bool,
}

/// The variable that each action keeps, such as `file` or `marker`, with a number if there are several.
pub(super) struct Cast(BTreeMap<Label, String>);

impl Cast {
    pub(super) fn of(history: &History, end: &Bucket) -> Self {
        let role = |action: &Action| match action.kind {
            kind @ Kind::Look(_) if kind.query().is_some() => {
                kind.subjects().1.first().map(|_| "onwards")
            }
            _ if end.entry(action.label).is_none() => None,
            Kind::Change(Change::Copy { .. }) => Some("copy"),
            Kind::Change(Change::Hide { .. }) => Some("marker"),
            Kind::Change(Change::Start { .. }) => Some("large"),
            _ => Some("file"),
        };
        let roles = history.actions.iter().filter_map(|it| Some((it.label, role(it)?)));
        Self(numbered(&Vec::from_iter(roles)))
    }
}

/// Gives each thing its role's name, with a number where several share that.
pub(super) fn numbered<T: Ord + Copy>(roles: &[(T, &str)]) -> BTreeMap<T, String> {
    let name = |(index, &(thing, role)): (usize, &(T, &str))| {
        let count = |among: &[(T, &str)]| among.iter().filter(|(_, it)| *it == role).count();
        let number = (count(roles) > 1).then(|| count(&roles[..=index]).to_string());
        (thing, format!("{role}{}", number.unwrap_or_default()))
    };
    roles.iter().enumerate().map(name).collect()
}

impl Scene<'_> {
    /// The model has given an answer, so it knows every entry that the action refers to.
    pub(super) fn entry(&self, label: Label) -> &Entry {
        self.bucket.entry(label).expect("the action is defined")
    }

    pub(super) fn variable(&self, label: Label) -> &str {
        &self.cast.0[&label]
    }

    pub(super) fn id(&self, label: Label) -> String {
        format!("${}.fileId", self.variable(label))
    }

    pub(super) fn time(&self, label: Label) -> String {
        format!("${}.uploadTimestamp", self.variable(label))
    }

    pub(super) fn name_and_id(&self, label: Label) -> Fields {
        vec![("fileName", yaml::text(self.entry(label).name)), ("fileId", self.id(label))]
    }

    /// The fields of a file object that describe the entry, each with a matcher if the rules fix it.
    pub(super) fn description(&self, entry: &Entry) -> Vec<(Aspect, &'static str, Option<String>)> {
        let mut fields = vec![
            (Aspect::Content, "contentLength", Some(yaml::number(entry.content.len()))),
            (Aspect::Content, "contentSha1", yaml::digest(&entry.content, entry.digest)),
            (Aspect::ContentType, "contentType", Some(yaml::text(entry.meta.content_type))),
            (Aspect::Info, "fileInfo", Some(yaml::exact_info(entry.meta))),
        ];
        if self.bucket.has_locks {
            let (hold, retention) = match self.action.by {
                Some(_) => (Some("null".to_owned()), Some("null".to_owned())),
                None => {
                    entry.lock.map(|it| (yaml::hold(it.hold), yaml::retention(it.term))).unzip()
                }
            };
            fields.push((Aspect::Lock, "legalHold.value", hold));
            fields.push((Aspect::Lock, "fileRetention.value", retention));
        }
        fields
    }

    /// Has the step check those fields of its response.
    pub(super) fn describe(
        &self,
        step: &mut Step,
        entry: &Entry,
        rule: impl Fn(Aspect) -> &'static Rule,
    ) {
        for (aspect, field, value) in self.description(entry) {
            value.map(|value| step.expect(rule(aspect), aspect, field, value));
        }
    }
}
