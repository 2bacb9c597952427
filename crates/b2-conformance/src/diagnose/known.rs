//! Failures that a server's author knows of, and that should not fail a run.

use std::path::Path;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Profile, Rule};

use crate::Error;
use crate::case::{Case, every_setting};
use crate::glob::CaseGlob;
use crate::input::read_text;
use crate::text::{joined, printable, unknown};
use crate::verdict::{BLOCKED, CaseResult, Notes, Outcome};

/// A list of cases that are expected to fail.
///
/// Each line has a case's id or a glob, then any versions (`v2`) and rules that it is limited to.
/// `#` starts a comment. An entry that passes, or matches no case, fails the run.
#[derive(Clone, Debug, Default)]
pub struct KnownFailures {
    entries: Vec<Entry>,
}

#[derive(Clone, Debug)]
struct Entry {
    /// File and line.
    place: String,
    line: String,
    id: String,
    glob: CaseGlob,
    versions: Vec<ApiVersion>,
    faults: Vec<&'static str>,
}

impl KnownFailures {
    /// Reads a list from a file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or a line is malformed.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::parse(&path.display().to_string(), &read_text(path)?)
    }

    /// Reads a list from text. Messages call it `name`.
    ///
    /// # Errors
    ///
    /// If a line is malformed.
    pub fn parse(name: &str, text: &str) -> Result<Self, Error> {
        let mut entries = Vec::new();
        for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
            let place = format!("{name}:{number}");
            let content = line.split('#').next().unwrap_or_default();
            let is_gap = |c: char| c.is_whitespace() || matches!(c, ',' | '\u{feff}' | '\x1a');
            let mut words = content.split(is_gap).filter(|word| !word.is_empty());
            let Some(id) = words.next() else { continue };

            let (mut versions, mut faults) = (Vec::new(), Vec::new());
            for word in words {
                let number = word.trim_start_matches(['v', 'V']).parse().ok();
                if let Some(version) = number.and_then(ApiVersion::from_number) {
                    versions.push(version);
                    continue;
                }
                let known = Rule::all().iter().map(|rule| rule.id()).chain([BLOCKED]);
                let Some(fault) = known.clone().find(|known| *known == word) else {
                    return Err(Error::input(format!(
                        "{place}: {}",
                        unknown("version or rule", word, known)
                    )));
                };
                faults.push(fault);
            }
            let (line, id, glob) = (line.trim().to_owned(), id.to_owned(), CaseGlob::new(id));
            entries.push(Entry { place, line, id, glob, versions, faults });
        }
        Ok(Self { entries })
    }

    /// Whether an entry matches that case.
    pub(crate) fn name(&self, id: &str) -> bool {
        self.entries.iter().any(|entry| entry.glob.matches(id))
    }

    /// Marks the results that the list excuses, and finds the entries that are out of date.
    pub(crate) fn apply(
        &self,
        suite: &[Arc<Case>],
        profile: Profile,
        results: &mut [CaseResult],
    ) -> Notes {
        let review = self.review(suite, profile, results);
        self.excuse(profile, results);
        review
    }

    /// A search that does not meet a fault has not shown that it is gone, so every entry stays.
    pub(crate) fn apply_to_search(&self, profile: Profile, results: &mut [CaseResult]) -> Notes {
        self.excuse(profile, results);
        Notes {
            untried: self.entries.iter().map(|it| it.line.clone()).collect(),
            ..Notes::default()
        }
    }

    fn excuse(&self, profile: Profile, results: &mut [CaseResult]) {
        for result in results {
            let entries: Vec<_> = self.entries.iter().filter(|entry| entry.names(result)).collect();
            let is_listed = |fault: &str| {
                entries.iter().any(|entry| entry.faults.is_empty() || entry.faults.contains(&fault))
            };
            // The cases that are about a set-up's rule tell whether it is broken in a new way.
            let spoilt_by = result.blocker.as_ref().and_then(|blocker| blocker.rule);
            let has_known_cause = spoilt_by.is_some_and(|rule| {
                let mut entries = self.entries.iter().filter(|it| it.admits(result.api_version));
                entries.any(|entry| entry.faults.contains(&rule.id()))
            });
            let excused = |fault: &&str| {
                let is_known_block =
                    || has_known_cause || stand_ins(result, profile).any(is_listed);
                is_listed(fault) || *fault == BLOCKED && is_known_block()
            };
            let faults = result.faults();
            if !faults.is_empty() && faults.iter().all(excused) {
                result.outcome = Outcome::Known;
            }
        }
    }

    fn review(&self, suite: &[Arc<Case>], profile: Profile, results: &[CaseResult]) -> Notes {
        let mut review = Notes::default();
        for entry in &self.entries {
            let mut stale = |why: String| {
                review
                    .stale
                    .push(printable(&format!("{}: `{}` {why}", entry.place, entry.id)).into());
            };
            let cases: Vec<_> = suite.iter().filter(|case| entry.glob.matches(case.id())).collect();
            let fitting = |(version, profile): (ApiVersion, Profile)| {
                cases
                    .iter()
                    .filter(|it| entry.admits(version) && it.applies_to(version, profile))
                    .count()
            };
            if every_setting().all(|setting| fitting(setting) == 0) {
                stale(format!("matches no {}", suite.first().map_or("case", |it| it.noun())));
                continue;
            }
            let named: Vec<_> = results.iter().filter(|result| entry.names(result)).collect();
            let ran: Vec<_> =
                named.iter().copied().filter(|it| it.outcome != Outcome::Skipped).collect();
            let is_retested = |fault: &&str| {
                ran.iter().any(|result| result.tested(profile).iter().any(|it| it.id() == *fault))
            };
            // Skipped cases matter only if no other has tested the rules.
            let complete = !ran.is_empty()
                && named.len()
                    == ApiVersion::ALL.iter().map(|&it| fitting((it, profile))).sum::<usize>()
                && (ran.len() == named.len()
                    || !entry.faults.is_empty() && entry.faults.iter().all(is_retested));
            match entry.objection(&ran, complete, profile) {
                Some(why) => stale(why),
                None if !complete => review.untried.push(entry.line.clone()),
                None => {}
            }
        }
        review
    }
}

/// What a list may name in place of `blocked`: the rule of the fault that blocks the case, and those
/// that the case was taken to break when the list was written.
fn stand_ins(result: &CaseResult, profile: Profile) -> impl Iterator<Item = &'static str> {
    let is_spoilt = result.blocker.as_ref().is_some_and(|blocker| blocker.rule.is_some());
    let cited = is_spoilt.then(|| result.case.rules(result.api_version, profile));
    let rules = result.blocking_rule().into_iter().chain(cited.into_iter().flatten());
    rules.map(Rule::id).chain(result.withdrawn.iter().copied())
}

impl Entry {
    fn admits(&self, version: ApiVersion) -> bool {
        self.versions.is_empty() || self.versions.contains(&version)
    }

    fn names(&self, result: &CaseResult) -> bool {
        self.admits(result.api_version) && self.glob.matches(&result.id)
    }

    fn objection(&self, ran: &[&CaseResult], complete: bool, profile: Profile) -> Option<String> {
        // `* RULE` says that the rule is broken somewhere, which only a whole run can refute.
        let anywhere = !self.faults.is_empty() && ran.iter().any(|result| result.id != self.id);
        let passing: Vec<_> = ran
            .iter()
            .filter(|result| result.faults().is_empty() && result.withdrawn.is_empty())
            .collect();
        if !anywhere && !passing.is_empty() {
            let runs = passing.iter().take(4).map(|result| match result.id == self.id {
                true => format!("v{}", result.api_version.number()),
                false => result.label(),
            });
            let more = if passing.len() > 4 { " and more" } else { "" };
            return Some(format!("now passes on {}{more}", joined(runs, ", ")));
        }
        let unseen = |fault: &&&str| {
            let shows = |result: &&CaseResult| {
                result.faults().contains(**fault)
                    || stand_ins(result, profile).any(|it| it == **fault)
                    // A case that is blocked cannot show that a rule is kept.
                    || !anywhere && result.blocker.is_some()
            };
            !ran.iter().any(shows)
        };
        let gone = self.faults.iter().find(unseen).filter(|_| complete)?;
        Some(if *gone == BLOCKED {
            "is no longer blocked".to_owned()
        } else {
            format!("no longer breaks {gone}")
        })
    }
}
