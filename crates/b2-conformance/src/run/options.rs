//! What to run, and how.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use b2_protocol::{ApiVersion, Profile};

use crate::{Interrupt, KnownFailures, Recording};

/// The settings of a run. Start from [`Options::default`], which runs everything.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Globs for the ids of the cases to run; empty for all. `ID` also selects every `ID/label`.
    pub filters: Vec<String>,
    /// Globs for rule ids. If there are any, only the cases that test one of those rules run.
    pub rules: Vec<String>,
    /// The API versions to test; empty for all.
    pub versions: Vec<ApiVersion>,
    /// Which B2 the server should be like.
    pub profile: Profile,
    /// Narrows the selection to what an account's free calls for a day pay for: a case for each
    /// rule first, then as many others as fit, each on one version.
    pub quick: bool,
    /// Globs for the operations and features that the server lacks. Their cases are skipped.
    pub lacks: Vec<String>,
    /// Globs for the only operations that the server has; empty for all.
    pub has: Vec<String>,
    /// Failures that do not fail the run.
    pub known_failures: KnownFailures,
    /// How many cases talk to the server at once.
    pub jobs: usize,
    /// The longest that one request may take.
    pub timeout: Duration,
    /// The least time between two versions of one file name.
    pub pause: Duration,
    /// Leaves the buckets and keys of failed cases in place, to be looked at.
    pub keep_failed: bool,
    /// The words of a command that repeats this run. Reports add the case and version to them.
    pub command: Vec<String>,
    /// Ends the run early.
    pub interrupt: Interrupt,
    /// Hears of the start, and of every case that ends.
    pub progress: Progress,
    /// Keeps the traffic.
    pub recording: Recording,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            filters: Vec::new(),
            rules: Vec::new(),
            versions: Vec::new(),
            profile: Profile::Current,
            quick: false,
            lacks: Vec::new(),
            has: Vec::new(),
            known_failures: KnownFailures::default(),
            jobs: 8,
            timeout: Duration::from_secs(30),
            pause: Duration::from_millis(2),
            keep_failed: false,
            command: vec!["b2-conformance".to_owned(), "run".to_owned()],
            interrupt: Interrupt::default(),
            progress: Progress::default(),
            recording: Recording::default(),
        }
    }
}

impl Options {
    /// Whether cases are chosen for the rules that they are about.
    pub(crate) fn goes_by_rules(&self) -> bool {
        self.quick || !self.rules.is_empty()
    }

    /// The versions to test, in order and each once.
    pub(crate) fn tested_versions(&self) -> Vec<ApiVersion> {
        let wanted = |version: &_| self.versions.is_empty() || self.versions.contains(version);
        ApiVersion::ALL.iter().copied().filter(wanted).collect()
    }
}

/// A listener for how far a run has come.
#[derive(Clone, Default)]
pub struct Progress {
    on_start: Option<Arc<OnStart>>,
    on_case: Option<Arc<dyn Fn(usize, usize) + Send + Sync>>,
}

type OnStart = dyn Fn(&str) + Send + Sync;

impl Progress {
    /// `listener` is given the number of cases that have ended, and the number of all. In a
    /// [search](crate::Search) it is given the calls that are spent, and the number of all.
    pub fn new(listener: impl Fn(usize, usize) + Send + Sync + 'static) -> Self {
        Self { on_start: None, on_case: Some(Arc::new(listener)) }
    }

    /// `listener` is given the run's [prefix](crate::Report::prefix), before anything is made.
    #[must_use]
    pub fn on_start(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { on_start: Some(Arc::new(listener)), ..self }
    }

    pub(crate) fn start(&self, prefix: &str) {
        if let Some(listener) = &self.on_start {
            listener(prefix);
        }
    }

    pub(crate) fn tell(&self, done: usize, total: usize) {
        if let Some(listener) = &self.on_case {
            listener(done, total);
        }
    }
}

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Progress").finish_non_exhaustive()
    }
}
