//! Mistakes in a rule: its id, its evidence and its answers.

use super::Checker;
use crate::spec::Name;
use crate::spec::syntax::{EvidenceKind, Rule};

impl Checker<'_> {
    pub(super) fn rule(&mut self, id: &Name, rule: &Rule) {
        let is_readable = id.contains('.')
            && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'.'));
        self.require(
            is_readable,
            id,
            format_args!("`{id}` is not an id such as `topic.some-words`"),
        );
        self.require(
            rule.must.is_some() != rule.should.is_some(),
            id,
            format_args!("rule `{id}` needs either `must` or `should`"),
        );
        match self.spec.citations(rule) {
            Err("page") => self.require(
                false,
                id,
                format_args!("rule `{id}` cites `page`, but has no operation"),
            ),
            Err(source) => self.require(false, id, format_args!("unknown source `{source}`")),
            Ok(citations) if citations.is_empty() => {
                self.require(false, id, format_args!("rule `{id}` has no evidence"))
            }
            Ok(citations) => {
                let is_guess =
                    citations.iter().all(|citation| citation.kind == EvidenceKind::Inferred);
                self.require(
                    !is_guess || rule.must.is_none(),
                    id,
                    format_args!("rule `{id}` is only inferred, so it cannot be a must"),
                );
            }
        }
        self.versions(&rule.versions, id);
        rule.since.iter().for_each(|date| self.date(date));
        for name in &rule.operations {
            let exists = self.spec.operations().any(|operation| operation.name.text == name.text);
            self.require(exists, name, format_args!("unknown operation `{name}`"));
        }
        rule.refusal.iter().enumerate().for_each(|(index, answer)| self.answer(answer, index == 0));
    }

    fn answer(&mut self, answer: &Name, is_served: bool) {
        match answer.split_once(' ') {
            None if answer.text == "success" && !is_served => {}
            Some((status, "*"))
                if !is_served && (status == "4xx" || status.parse::<u16>().is_ok()) => {}
            Some((status, code)) if code != "*" => {
                self.known("error code", |file| &file.errors, &answer.beside(code));
                let statuses = self.spec.find(|file| &file.errors, code).map(|error| &error.status);
                let fits = statuses
                    .is_none_or(|all| status.parse().is_ok_and(|status| all.contains(&status)));
                self.require(
                    fits,
                    answer,
                    format_args!("`{code}` does not come with status {status}"),
                );
            }
            _ => self.require(
                false,
                answer,
                "an answer is `400 code`, or after the first also `400 *`, `4xx *` or `success`",
            ),
        }
    }
}
