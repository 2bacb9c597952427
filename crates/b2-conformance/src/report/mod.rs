//! The verdict of a run, and the forms that it is written in.
//!
//! Whatever came from the server is stored here without secrets and without control characters.

mod advice;
mod diff;
mod html;
mod json;
mod junit;
mod summary;
mod terminal;
mod transcript;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use b2_protocol::{ApiVersion, Level, Profile, Rule};

pub(crate) use self::diff::diff;
pub(crate) use self::transcript::Transcript;
use crate::known::Review;
use crate::redact::Secrets;
use crate::run::Calls;
use crate::text::{joined, shell_word};
use crate::wire::{Endpoint, Exchange};
use crate::{Case, Options, Source, Target};

/// Starts the reason of a case that is skipped for an operation or feature.
pub(crate) const LACKS: &str = "the server lacks";

/// What a run found.
///
/// `{}` writes it for a terminal, and `{:#}` does so in colour. Only the most widespread
/// faults are spelt out; [`Self::in_full`] has all.
#[derive(Debug)]
#[non_exhaustive]
pub struct Report {
    /// The server's URL or name.
    pub target: String,
    /// The profile that it was held to.
    pub profile: Profile,
    /// The API versions that were tested.
    pub versions: Vec<ApiVersion>,
    /// One result for each case and version, in the suite's order.
    pub cases: Vec<CaseResult>,
    /// Starts the names of the buckets and keys that the run made.
    pub prefix: String,
    /// What the run made and did not remove, each with the reason.
    pub left_behind: Vec<String>,
    /// Whether the run was cut short.
    pub interrupted: bool,
    /// How long the run took.
    pub duration: Duration,
    pub(crate) review: Review,
    /// What the user gave that may explain failures.
    pub(crate) doubts: Vec<String>,
    keeps_failed: bool,
    command: Vec<String>,
}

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
    /// The latest calls, each with how it ended.
    pub(crate) trail: Vec<String>,
    pub(crate) calls: Calls,
    /// What it ran into, if that is why it failed or was blocked.
    pub(crate) outage: Option<Arc<Outage>>,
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
    /// The field or header at fault, alike for every entry of a list.
    pub(crate) place: Option<String>,
    /// Lines that start with `-` for what was expected, and `+` for what came.
    pub(crate) diff: Vec<String>,
    pub(crate) exchange: Arc<Transcript>,
    pub(crate) endpoint: Option<Endpoint>,
}

/// What kept a case from being judged.
#[derive(Clone, Debug)]
pub(crate) struct Blocker {
    /// The same text for all cases that one fault blocks.
    pub(crate) cause: String,
    pub(crate) source: Option<Source>,
    pub(crate) exchange: Option<Arc<Transcript>>,
}

/// An operation of which even the most ordinary call fails.
#[derive(Debug)]
pub(crate) struct Outage {
    pub(crate) endpoint: Endpoint,
    /// Nothing else works on its version either.
    pub(crate) is_whole_version: bool,
    /// Status and code.
    pub(crate) answer: String,
    pub(crate) blocker: Blocker,
}

impl Report {
    pub(crate) fn new(
        target: &Target,
        options: &Options,
        prefix: &str,
        cases: Vec<CaseResult>,
    ) -> Self {
        Self {
            target: crate::text::printable(&target.name).into_owned(),
            profile: options.profile,
            versions: options.tested_versions(),
            cases,
            prefix: prefix.to_owned(),
            left_behind: Vec::new(),
            interrupted: options.interrupt.is_triggered(),
            duration: Duration::ZERO,
            review: Review::default(),
            doubts: Vec::new(),
            keeps_failed: options.keep_failed,
            command: options.command.clone(),
        }
    }

    /// Whether the run reached its end with no case failed or blocked, and no known failure out of date.
    /// A run that skipped every case does not conform.
    pub fn conforms(&self) -> bool {
        !self.interrupted
            && !self.skipped_all()
            && self.review.stale.is_empty()
            && !self.cases.iter().any(CaseResult::fails_run)
    }

    fn skipped_all(&self) -> bool {
        self.cases.iter().all(|case| case.outcome == Outcome::Skipped)
    }

    /// The entries of the known failures that now pass or match nothing, by file and line.
    pub fn stale_known_failures(&self) -> &[String] {
        &self.review.stale
    }

    /// The command that runs one case again.
    fn rerun(&self, result: &CaseResult) -> String {
        let command = joined(self.command.iter().map(|word| shell_word(word)), " ");
        format!(
            "{command} --filter {} --api-version {}",
            shell_word(&result.id),
            result.api_version.number()
        )
    }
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
            trail: Vec::new(),
            calls: Calls::default(),
            outage: None,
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
                self.reason = Some(blocker.cause.clone());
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

    pub(crate) fn label(&self) -> String {
        format!("{} v{}", self.id, self.api_version.number())
    }
}

impl Outcome {
    const ALL: [Self; 6] =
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

impl Blocker {
    pub(crate) fn new(
        secrets: &Secrets,
        cause: &str,
        source: Option<Source>,
        exchange: Option<&Exchange>,
    ) -> Self {
        let exchange = exchange.map(|exchange| Arc::new(Transcript::new(exchange, secrets)));
        Self { cause: secrets.line(cause), source, exchange }
    }
}

/// Fills a template, in which every value is escaped for HTML and XML.
fn render(template: &str, context: &serde_json::Value) -> String {
    let mut environment = minijinja::Environment::new();
    environment.set_auto_escape_callback(|_| minijinja::AutoEscape::Html);
    let page = environment.render_str(template, minijinja::value::Serde(context));
    page.expect("the template is valid") + "\n"
}
