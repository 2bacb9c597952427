//! How one case went.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use b2_protocol::{ApiVersion, Level, Operation, Profile, Rule};

use super::calls::{Calls, Endpoint, Symptom};
use super::cause::Cause;
use crate::case::{Case, Source};

/// Starts the reason of a case that is skipped for an operation or feature.
pub(crate) const LACKS: &str = "the server lacks";

/// Stands among the rules that a case breaks for a failed set-up.
pub(crate) const BLOCKED: &str = "blocked";

/// How one case went on one API version.
#[derive(Debug)]
#[non_exhaustive]
pub struct CaseResult {
    /// The case's id.
    pub id: String,
    /// The version that it ran on.
    pub api_version: ApiVersion,
    /// How it went.
    pub outcome: Outcome,
    /// The rules that were broken, `must` rules first.
    pub findings: Vec<Finding>,
    /// Why it was blocked or skipped.
    pub reason: Option<String>,
    /// How long it took.
    pub duration: Duration,
    pub(crate) case: Arc<Case>,
    pub(crate) blocker: Option<Blocker>,
    pub(crate) calls: Calls,
    pub(crate) choices: Vec<Choice>,
    /// What it ran into, if that is why it failed or was blocked.
    pub(crate) outage: Option<Arc<Outage>>,
    pub(crate) partial: Option<Partial>,
    /// What it seemed to break before the run as a whole showed otherwise, or `BLOCKED`.
    pub(crate) withdrawn: BTreeSet<&'static str>,
}

/// Of a case that was judged without some of its calls.
#[derive(Debug)]
pub(crate) struct Partial {
    pub(crate) lacked: Vec<Operation>,
    /// The rules that it has tested all the same.
    pub(crate) rules: Vec<&'static Rule>,
}

/// How a case went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// It broke no rule.
    Passed,
    /// It broke only `should` rules.
    Warned,
    /// It broke a `must` rule.
    Failed,
    /// Its set-up failed, so it says nothing.
    Blocked,
    /// It did not run, as the server lacks something that it needs.
    Skipped,
    /// It failed or was blocked, as the known failures say that it does.
    Known,
}

/// A rule that a response broke.
#[derive(Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The rule.
    pub rule: &'static Rule,
    /// The rule's level.
    pub level: Level,
    /// What was wrong, on one line.
    pub message: String,
    /// The step that showed it.
    pub source: Source,
    /// How often the case saw it.
    pub count: usize,
    /// None for an operation that does not work at all.
    pub(crate) symptom: Option<Symptom>,
    /// Lines that start with `-` for what was expected, and `+` for what came.
    pub(crate) diff: Vec<String>,
    pub(crate) exchange: Arc<Transcript>,
    pub(crate) endpoint: Option<Endpoint>,
    pub(crate) cause: Option<Cause>,
}

/// The answer that the server gave where a rule allows several.
#[derive(Debug, PartialEq)]
pub(crate) struct Choice {
    pub(crate) rule: &'static Rule,
    pub(crate) answer: String,
}

/// What kept a case from being judged.
#[derive(Clone, Debug)]
pub(crate) struct Blocker {
    /// The same text for all cases that one fault blocks.
    pub(crate) reason: String,
    pub(crate) source: Option<Source>,
    pub(crate) exchange: Option<Arc<Transcript>>,
    /// None if it was not one call that went wrong.
    pub(crate) symptom: Option<Symptom>,
    /// The rule that the set-up's call is known to have broken.
    pub(crate) rule: Option<&'static Rule>,
    pub(crate) cause: Option<Cause>,
}

/// An operation of which even the most ordinary call fails.
#[derive(Debug)]
pub(crate) struct Outage {
    pub(crate) endpoint: Endpoint,
    /// Nothing else works on its version either.
    pub(crate) is_whole_version: bool,
    /// Status and code, or why there was no response.
    pub(crate) answer: String,
    pub(crate) blocker: Blocker,
    /// If the server seems to have the operation: those that made what its call was given.
    pub(crate) suppliers: Vec<Operation>,
}

impl Outage {
    /// How a call goes, as a clause.
    pub(crate) fn in_words(&self) -> String {
        let has_status = self.answer.starts_with(|c: char| c.is_ascii_digit());
        format!("{}{}", if has_status { "it gets " } else { "" }, self.answer)
    }
}

/// An exchange as text.
#[derive(Debug)]
pub(crate) struct Transcript {
    /// Lines that start with `>` for the request, and `<` for the response.
    pub(crate) lines: Vec<String>,
    /// The lines of a script that repeats it; none if no script would.
    pub(crate) script: Vec<String>,
}

impl CaseResult {
    pub(crate) fn new(case: &Arc<Case>, api_version: ApiVersion) -> Self {
        Self {
            id: case.id.clone(),
            api_version,
            outcome: Outcome::Passed,
            findings: Vec::new(),
            reason: None,
            duration: Duration::ZERO,
            case: case.clone(),
            blocker: None,
            calls: Calls::default(),
            choices: Vec::new(),
            outage: None,
            partial: None,
            withdrawn: BTreeSet::new(),
        }
    }

    pub(crate) fn skipped(case: &Arc<Case>, api_version: ApiVersion, reason: String) -> Self {
        Self { outcome: Outcome::Skipped, reason: Some(reason), ..Self::new(case, api_version) }
    }

    /// Works the outcome out from the findings, the blocker and any reason to skip.
    pub(crate) fn settle(&mut self) {
        self.outcome = match (self.findings.first().map(|finding| finding.level), &self.blocker) {
            (Some(Level::Must), _) => {
                (self.reason, self.blocker) = (None, None);
                Outcome::Failed
            }
            (_, Some(blocker)) => {
                self.reason = Some(blocker.reason.clone());
                Outcome::Blocked
            }
            _ if self.reason.is_some() => Outcome::Skipped,
            (Some(_), _) => Outcome::Warned,
            (None, _) => Outcome::Passed,
        };
    }

    /// The case that ran.
    pub fn case(&self) -> &Case {
        &self.case
    }

    pub(crate) fn fails_run(&self) -> bool {
        matches!(self.outcome, Outcome::Failed | Outcome::Blocked)
    }

    /// What would fail the run: the broken `must` rules, or a failed set-up.
    pub(crate) fn faults(&self) -> BTreeSet<&'static str> {
        let broken = self.findings.iter().filter(|finding| finding.level == Level::Must);
        broken.map(|it| it.rule.id()).chain(self.blocker.as_ref().map(|_| BLOCKED)).collect()
    }

    /// The causes of its `must` findings and of its blocker, each with the rule that it broke, if any.
    pub(crate) fn causes(&self) -> impl Iterator<Item = (Cause, Option<&'static Rule>)> {
        let findings = self.findings.iter().filter(|it| it.level == Level::Must);
        let findings = findings.filter_map(|it| Some((it.cause?, Some(it.rule))));
        findings.chain(self.blocker.iter().filter_map(|it| Some((it.cause?, None))))
    }

    /// Where the cause of each finding and of its blocker goes.
    pub(crate) fn causes_mut(&mut self) -> impl Iterator<Item = &mut Option<Cause>> {
        let findings = self.findings.iter_mut().map(|finding| &mut finding.cause);
        findings.chain(self.blocker.iter_mut().map(|blocker| &mut blocker.cause))
    }

    /// The rules on which the case has given a verdict.
    pub(crate) fn tested(&self, profile: Profile) -> Vec<&'static Rule> {
        let mut rules = match &self.partial {
            _ if self.reason.is_some() || self.outage.is_some() => return Vec::new(),
            Some(partial) => partial.rules.clone(),
            None => self.case.tests(self.api_version, profile),
        };
        rules.extend(self.findings.iter().map(|finding| finding.rule));
        rules
    }

    /// The rule that stands for its blocker in a list of known failures.
    pub(crate) fn blocking_rule(&self) -> Option<&'static Rule> {
        let missing = self.outage.as_ref().map(|it| it.endpoint.0.model().response_rule);
        missing.or(self.blocker.as_ref()?.cause?.rule)
    }

    pub(crate) fn label(&self) -> String {
        // A client chooses its own version.
        match self.case.is_scenario {
            true => self.id.clone(),
            false => format!("{} v{}", self.id, self.api_version.number()),
        }
    }
}

impl Outcome {
    pub(crate) const ALL: [Self; 6] =
        [Self::Passed, Self::Warned, Self::Failed, Self::Blocked, Self::Known, Self::Skipped];
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Passed => "passed",
            Self::Warned => "warned",
            Self::Failed => "failed",
            Self::Blocked => "blocked",
            Self::Skipped => "skipped",
            Self::Known => "known",
        })
    }
}
