//! Whether a command has done what its trouble asks of it, by how it ended and what it left.

use b2_protocol::{Rule, percent, rules};

use super::baseline::Baseline;
use super::breach::{Breach, Ground, Verdict};
use super::take::{Call, Ending, Take};
use crate::fixture::Duty;
use crate::verdict::Harm;

pub(super) struct Judge<'a> {
    pub(super) take: &'a Take,
    pub(super) baseline: &'a Baseline,
    /// The first call that met the trouble. None has, if it is about the whole run.
    pub(super) struck: Option<&'a Call>,
    /// The one that says what to do about the trouble.
    pub(super) rule: &'static Rule,
    pub(super) verdict: Verdict,
}

impl<'a> Judge<'a> {
    fn breach(&mut self, rule: &'static Rule, harm: Harm, ground: Ground, message: String) {
        let (level, entry) = (rule.level(), self.struck.map(|call| call.entry));
        self.verdict.add(Breach { rule, level, harm, message, count: 1, entry, ground });
    }

    fn later(&self) -> impl Iterator<Item = &'a Call> + use<'a> {
        let entry = self.struck.map(|call| call.entry);
        self.take.calls().filter(move |call| Some(call.entry) > entry)
    }

    fn repeats(&self) -> impl Iterator<Item = &'a Call> + use<'a> {
        let identity = self.struck.map(|call| call.identity);
        self.later().filter(move |call| Some(call.identity) == identity)
    }

    fn took_effect(&self) -> bool {
        self.struck
            .is_some_and(|it| matches!(it.fault.as_deref(), Some("lose-response" | "late-error")))
    }

    /// Whether there may rightly be two versions now, which the command's later steps do not expect.
    fn may_have_doubled(&self) -> bool {
        let doubles =
            |struck: &Call| struck.operation.repeat().doubles && !self.was_left_undone(struck);
        self.took_effect() && self.struck.is_some_and(doubles)
    }

    /// Whether nothing has taken the place of the struck call. A new try may have a new name.
    fn was_left_undone(&self, struck: &Call) -> bool {
        let is_download = |it: &Call| it.operation.is_download();
        let does_it = |it: &Call| {
            (it.operation == struck.operation || is_download(it) && is_download(struck))
                && it.is_head() == struck.is_head()
        };
        let tried = self.take.calls().filter(|it| does_it(it)).count();
        !struck.succeeded()
            && self.repeats().next().is_none()
            && tried <= self.baseline.most(does_it)
    }

    pub(super) fn outcome(&mut self) {
        let spare = self.struck.filter(|_| self.may_have_doubled()).and_then(Call::file);
        let wrong = self.baseline.wrong_files(self.take, spare);
        let wrong = wrong.or_else(|| self.baseline.missed_files(self.take));
        if let Some(wrong) = wrong.filter(|_| self.take.succeeded()) {
            let message = format!("the command reported success, but {wrong}");
            self.breach(rules::CLIENT_TRUE_SUCCESS, Harm::Data, Ground::Outcome, message);
        }
    }

    pub(super) fn duty(&mut self, duty: Duty) {
        let Some(struck) = self.struck else {
            return self.goes_on("with these addresses");
        };
        let after = format!("after {} got {}", struck.operation, struck.answer());
        match duty {
            Duty::GoesOn if struck.succeeded() => {
                self.goes_on(&format!("after that response to {}", struck.operation))
            }
            Duty::GoesOn => {
                self.goes_on(&after);
                self.repeats_it(struck);
            }
            Duty::MayStop => self.may_stop(struck, &after),
            Duty::Stops => self.stops(&after),
            Duty::FollowsCursor => self.follows_cursor(struck),
            Duty::RejectsDownload => self.rejects_download(struck),
        }
    }

    fn goes_on(&mut self, when: &str) {
        let take = self.take;
        if take.succeeded() || self.verdict.explains_failure(take) || self.may_have_doubled() {
            return;
        }
        // A command that got past its trouble and is then slow breaks no rule.
        let has_recovered = self.repeats().any(|call| call.succeeded());
        if !(take.hung() && has_recovered) {
            let though = if has_recovered { ", though a repeat of it had worked" } else { "" };
            let message = format!("the command {} {when}{though}", take.ending);
            self.breach(self.rule, Harm::Stops, Ground::GaveUp, message);
        }
    }

    fn repeats_it(&mut self, struck: &Call) {
        // Another worker's URL does as well, and a look can show that a call has worked.
        let is_needless =
            struck.asks_for_a_url() && self.verdict.breaches.is_empty() || self.took_effect();
        if self.take.succeeded() && !is_needless && self.was_left_undone(struck) {
            let (operation, answer) = (struck.operation, struck.answer());
            let message = format!(
                "{operation} got {answer} and was not repeated, and the command reported success"
            );
            self.breach(self.rule, Harm::Stops, Ground::GaveUp, message);
        }
    }

    fn may_stop(&mut self, struck: &Call, after: &str) {
        let (take, operation) = (self.take, struck.operation);
        if take.succeeded() {
            // A listing may have been only a help. Then the command does its work in another way.
            let has_listed = take.calls().any(|it| it.operation == operation && it.succeeded());
            let is_missed =
                self.baseline.prints_less(take) || !self.later().any(|it| it.succeeded());
            if operation.model().paging.is_some()
                && is_missed
                && (self.was_left_undone(struck) || !has_listed)
            {
                let message =
                    format!("the command reported success {after}, and never got that answer");
                self.breach(rules::CLIENT_TRUE_SUCCESS, Harm::Data, Ground::Outcome, message);
            }
            return;
        }
        let is_confirmed =
            |it: &Call| it.error.as_ref().is_some_and(|it| it.confirms_earlier_attempt(operation));
        let rule = rules::CLIENT_REPEATED_DELETE;
        if let Some(repeat) = self.repeats().find(|it| is_confirmed(it))
            && self.took_effect()
            && rule.operations().contains(&operation)
        {
            let message = format!(
                "the command {} when its repeat of a delete got {}",
                take.ending,
                repeat.answer()
            );
            self.breach(rule, Harm::Stops, Ground::Outcome, message);
        }
    }

    fn stops(&mut self, after: &str) {
        if self.take.succeeded() || matches!(self.take.ending, Ending::Silent(_)) {
            let message = format!("the command {} {after}", self.take.ending);
            self.breach(self.rule, Harm::Stops, Ground::Outcome, message);
        }
    }

    fn follows_cursor(&mut self, first: &Call) {
        let (take, baseline, operation) = (self.take, self.baseline, first.operation);
        let Some(paging) = &operation.model().paging else { return };
        let prefix =
            |it: &Call| paging.prefix.and_then(|name| it.text(name)).unwrap_or_default().to_owned();
        let lists = |it: &Call| it.operation == operation;
        let is_followed = |page: &Call| {
            let mut later = take
                .calls()
                .filter(|it| lists(it) && it.entry > page.entry && prefix(it) == prefix(page));
            // A client that deletes what it lists can start over.
            let starts_over = || {
                take.calls().filter(|it| it.identity == page.identity).count()
                    > baseline.most(lists)
            };
            later.any(|it| {
                it.start().is_some() && it.start() != page.start()
                    || it.identity == page.identity && starts_over()
            })
        };
        let mut struck = take.calls().filter(|it| lists(it) && it.fault.is_some());
        let has_lost_some = take.succeeded()
            && (self.verdict.breaches.iter().any(|it| it.rule == rules::CLIENT_TRUE_SUCCESS)
                || baseline.prints_less(take));
        let message = match struck.find(|page| !is_followed(page)) {
            None if has_lost_some => {
                format!("the command missed entries when {operation} came in more pages")
            }
            None => return self.goes_on(&format!("after that page of {operation}")),
            Some(page) => {
                // A client that has found what it looked for needs no more, and then nothing else changes.
                let is_for_all = page.start().is_none() && page.parameters[paging.size] != 1;
                let has_nothing =
                    is_for_all && page.page.as_ref().is_some_and(|(entries, _)| *entries == 0);
                if !has_nothing
                    && baseline.is_like_but_for(take, Some(operation))
                    && !baseline.prints_otherwise(take)
                {
                    return;
                }
                self.struck = Some(page);
                format!(
                    "a page of {operation} had a cursor, and the command never asked for the rest"
                )
            }
        };
        self.breach(self.rule, Harm::Data, Ground::Outcome, message);
    }

    fn rejects_download(&mut self, struck: &Call) {
        if !struck.would_show(struck.fault.as_deref()) {
            self.verdict.skipped =
                Some("the download was of a range, or of a file with no SHA-1".to_owned());
            return;
        }
        let fetches_it = |it: &Call| it.fetched == struck.fetched && it.fault.is_none();
        let fetched = self.take.calls().filter(|it| fetches_it(it)).count();
        // It may resume, or have wanted only the start of that response.
        let is_range = |it: &Call| !it.parameters["range"].is_null();
        let has_range = !is_range(struck) && self.later().any(|it| fetches_it(it) && is_range(it));
        if self.take.succeeded() && !has_range && fetched < self.baseline.most(fetches_it).max(1) {
            let name = struck
                .fetched
                .as_deref()
                .and_then(|it| percent::decode(it).ok())
                .unwrap_or_default();
            let message =
                format!("the command reported success, with a damaged download of {name:?}");
            self.breach(self.rule, Harm::Data, Ground::Outcome, message);
        }
    }
}
