//! Holds one take against the baseline.

use b2_protocol::{Level, Operation, Rule, rules};

use super::baseline::Baseline;
use super::scenario::Scenario;
use super::take::{Call, Ending, Take};
use crate::check::Found;
use crate::fixture::Duty;
use crate::verdict::Harm;

pub(super) const NEVER_STRUCK: &str = "no call had anything for the trouble to work on";
const MORE_TIME: &str = "If it needs longer, raise --timeout";

#[derive(Default)]
pub(super) struct Verdict {
    /// At most one for each rule.
    pub(super) breaches: Vec<Breach>,
    /// Why it says nothing, though it should have.
    pub(super) blocked: Option<String>,
    pub(super) skipped: Option<String>,
}

pub(super) struct Breach {
    pub(super) rule: &'static Rule,
    pub(super) level: Level,
    pub(super) harm: Harm,
    pub(super) message: String,
    pub(super) count: usize,
    /// The call that shows it, by its place in the journal.
    pub(super) entry: Option<usize>,
    pub(super) ground: Ground,
}

/// What a breach rests on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ground {
    Traffic,
    /// The command did not get past its trouble.
    GaveUp,
    /// What came of the run, or what is missing from it.
    Outcome,
}

impl Verdict {
    pub(super) fn skipped(reason: impl Into<String>) -> Self {
        Self { skipped: Some(reason.into()), ..Self::default() }
    }

    fn blocked(reason: String) -> Self {
        Self { blocked: Some(reason), ..Self::default() }
    }

    pub(super) fn gave_up(&self) -> bool {
        self.breaches.iter().any(|it| it.ground == Ground::GaveUp)
    }

    fn add(&mut self, breach: Breach) {
        match self.breaches.iter_mut().find(|it| it.rule == breach.rule) {
            Some(first) if breach.level < first.level => *first = breach,
            Some(first) => first.count += usize::from(breach.ground == Ground::Traffic),
            None => self.breaches.push(breach),
        }
    }

    fn of_traffic<'a>(take: &'a Take, found: impl Iterator<Item = &'a Found>) -> Self {
        let mut verdict = Self::default();
        for Found { entry, operation, fault, .. } in found {
            let call = take.calls().find(|call| call.entry == *entry);
            // A client that gets by without a refused call may only have been asking.
            let is_fatal = !take.succeeded() && call.is_some_and(|call| call.was_refused());
            let name = operation.map_or("a request", Operation::name);
            verdict.add(Breach {
                rule: fault.rule,
                level: if is_fatal || fault.rule.is_for_clients() {
                    fault.rule.level()
                } else {
                    fault.level
                },
                harm: if is_fatal { Harm::Stops } else { Harm::Form },
                message: format!("{name}: {}", fault.in_words()),
                count: 1,
                entry: Some(*entry),
                ground: Ground::Traffic,
            });
        }
        verdict
    }

    /// Whether a call that did not work has been found fault with.
    fn explains_failure(&self, take: &Take) -> bool {
        let failed =
            |entry| take.calls().any(|call| Some(call.entry) == entry && !call.succeeded());
        let is_about_time =
            |rule| [rules::CLIENT_RETRY_AFTER, rules::CLIENT_USER_AGENT].contains(&rule);
        self.breaches.iter().any(|it| failed(it.entry) && !is_about_time(it.rule))
    }
}

/// Of a take with no trouble. If it is not `blocked`, the command works.
pub(super) fn of_quiet(take: &Take, is_first: bool) -> Verdict {
    let mut verdict = Verdict::of_traffic(take, take.traffic.found.iter());
    let refused = take.calls().rfind(|call| call.was_refused());
    let refused = refused.and_then(|it| {
        Some(format!(". Its last refused call is {}: {}", it.operation, it.error.as_ref()?))
    });
    let (ending, when) =
        (take.ending, if is_first { "with no trouble" } else { "when it was run a second time" });
    verdict.blocked = match () {
        () if take.calls().len() == 0 && is_first => Some(format!(
            "the command made no call to the emulator, and {ending}. It has to log in at \
             $B2_TEST_ENVIRONMENT, or to take its proxy from $HTTPS_PROXY"
        )),
        () if take.hung() => Some(format!("the command {ending} {when}. {MORE_TIME}")),
        () if !take.succeeded() => {
            Some(format!("the command {ending} {when}{}", refused.unwrap_or_default()))
        }
        () if !take.is_whole => {
            Some("the command makes more calls than the journal holds. Give it less to do".into())
        }
        () => None,
    };
    verdict
}

pub(super) fn of(scenario: &Scenario, take: &Take, baseline: &Baseline) -> Verdict {
    if take.ending == Ending::Interrupted {
        return Verdict::skipped("the run was interrupted");
    }
    let is_hit = |it: &&Call| {
        it.fault.as_deref() == scenario.kind() && Some(it.operation) == scenario.operation()
    };
    let struck = take.calls().find(is_hit);
    if !take.is_whole {
        return Verdict::blocked("the command made more calls than the journal holds".to_owned());
    }
    if struck.is_none() && scenario.kind().is_some() {
        return match take.succeeded() {
            true => Verdict::skipped(NEVER_STRUCK),
            false => Verdict::blocked(format!("the command {} before any trouble", take.ending)),
        };
    }
    let case = scenario.case();
    // What is wrong with every run is told once, with the quiet one.
    let is_new = |found: &&Found| {
        let mut quiet = baseline.first().traffic.found.iter();
        case.covers.contains(&found.fault.rule)
            || !quiet.any(|it| it.fault.rule == found.fault.rule)
    };
    let found =
        take.traffic.found.iter().filter(is_new).filter(|it| !it.is_doubtful || take.succeeded());
    let verdict = Verdict::of_traffic(take, found);
    let mut judge = Judge { take, baseline, struck, rule: case.rule, verdict };
    judge.files();
    judge.duty(scenario.trouble.then);

    let Judge { mut verdict, .. } = judge;
    if verdict.breaches.is_empty() && take.hung() {
        verdict.blocked = Some(format!("the command {}. {MORE_TIME}", take.ending));
    } else if verdict.breaches.is_empty() && most_at_once(take) < scenario.trouble.at_once {
        verdict.skipped = Some("the command does not make so many calls at once".to_owned());
    }
    verdict
}

fn most_at_once(take: &Take) -> usize {
    let spans = Vec::from_iter(take.calls().filter_map(|call| call.span));
    // The times are whole milliseconds, so a call can seem to begin as the one before it ends.
    let others =
        |start: i64| spans.iter().filter(|it| (it.start..it.end - 10).contains(&start)).count();
    spans
        .iter()
        .map(|it| others(it.start) + usize::from(it.end - 10 <= it.start))
        .max()
        .unwrap_or(0)
}

struct Judge<'a> {
    take: &'a Take,
    baseline: &'a Baseline,
    /// The first call that met the trouble. None has, if it is about the whole run.
    struck: Option<&'a Call>,
    /// The one that says what to do about the trouble.
    rule: &'static Rule,
    verdict: Verdict,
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
        self.took_effect()
            && self.repeats().any(|call| call.succeeded() && call.operation.repeat().doubles)
    }

    /// Whether nothing has taken the place of the struck call. A new try may have a new name.
    fn was_left_undone(&self, struck: &Call) -> bool {
        let does_it =
            |it: &Call| it.operation == struck.operation && it.is_head() == struck.is_head();
        let tried = self.take.calls().filter(|it| does_it(it)).count();
        !struck.succeeded()
            && self.repeats().next().is_none()
            && tried <= self.baseline.most(does_it)
    }

    fn files(&mut self) {
        let spare = self.struck.filter(|_| self.may_have_doubled()).and_then(Call::file);
        if let Some(wrong) =
            self.baseline.wrong_files(self.take, spare).filter(|_| self.take.succeeded())
        {
            let message = format!("the command reported success, but {wrong}");
            self.breach(rules::CLIENT_TRUE_SUCCESS, Harm::Data, Ground::Outcome, message);
        }
    }

    fn duty(&mut self, duty: Duty) {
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
            let is_listing = operation.model().paging.is_some();
            let has_read = take.calls().any(|it| it.operation == operation && it.succeeded());
            let is_missed =
                operation.is_download() || is_listing && self.baseline.prints_less(take);
            if is_missed && (self.was_left_undone(struck) || !has_read) {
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

    fn follows_cursor(&mut self, struck: &Call) {
        let operation = struck.operation;
        let Some(paging) = &operation.model().paging else { return };
        let prefix = |call: &'_ Call| {
            paging.prefix.and_then(|it| call.text(it)).unwrap_or_default().to_owned()
        };
        let goes_further = |it: &Call| {
            it.operation == operation
                && prefix(it) == prefix(struck)
                && it.start().is_some()
                && it.start() != struck.start()
        };
        if self.later().any(goes_further) {
            return self.goes_on(&format!("after that page of {operation}"));
        }
        // A client that has found what it looked for needs no more, and then nothing else changes.
        let is_for_all = struck.start().is_none() && struck.parameters[paging.size] != 1;
        let has_nothing = is_for_all && struck.fault.as_deref() == Some("empty-page");
        if has_nothing
            || !self.baseline.is_like(self.take)
            || self.baseline.prints_otherwise(self.take)
        {
            let message = format!(
                "a page of {operation} had a cursor, and the command never asked for the rest"
            );
            self.breach(self.rule, Harm::Data, Ground::Outcome, message);
        }
    }

    fn rejects_download(&mut self, struck: &Call) {
        if !struck.would_show(struck.fault.as_deref()) {
            self.verdict.skipped =
                Some("the download was of a range, or of a file with no SHA-1".to_owned());
            return;
        }
        let fetches_it = |it: &Call| {
            it.operation.is_download() && !it.is_head() && it.succeeded() && it.fault.is_none()
                // An id is not the same from run to run, and another try may go by name.
                && (it.text("fileName").is_none() || it.file() == struck.file() || struck.text("fileName").is_none())
        };
        let fetched = self.take.calls().filter(|it| fetches_it(it)).count();
        // It may resume, or have wanted only the start of that response.
        let has_range = self.later().any(|it| {
            it.file() == struck.file()
                && fetches_it(it)
                && !it.parameters["range"].is_null()
                && struck.parameters["range"].is_null()
        });
        if self.take.succeeded() && !has_range && fetched < self.baseline.most(fetches_it).max(1) {
            let file =
                struck.text("fileName").map_or("a file".to_owned(), |name| format!("{name:?}"));
            let message = format!(
                "the command reported success, though its download of {file} was damaged and not made again"
            );
            self.breach(self.rule, Harm::Data, Ground::Outcome, message);
        }
    }
}
