//! Runs the suite against one server, and says whether its verdict was the right one.

use std::collections::BTreeSet;
use std::fmt;
use std::time::Duration;

use b2_conformance::{CaseResult, Options, Outcome, Report, Suite};
use b2_protocol::{ApiVersion, Level};

use crate::broken::Broken;
use crate::tolerated::Tolerated;
use crate::wrapper::{Design, Server};

pub(crate) enum Subject {
    Broken(Broken),
    Tolerated(Tolerated),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// For a broken server the cases of its rule, until one fails. For another, one API version.
    Enough,
    Everything,
}

/// The error says what the suite got wrong.
type Verdict = Result<(), String>;

impl Subject {
    pub(crate) async fn judge(&self, suite: &Suite, extent: Extent) -> Verdict {
        match self {
            Self::Broken(server) => must_fail(server, suite, extent).await,
            Self::Tolerated(server) => must_pass(server, suite, extent).await,
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Broken(server) => write!(f, "broken: {server} [{}]", server.rule),
            Self::Tolerated(server) => write!(f, "tolerated: {}", server.difference),
        }
    }
}

async fn must_fail(server: &Broken, suite: &Suite, extent: Extent) -> Verdict {
    let runs = match extent {
        Extent::Enough => likeliest_first(server, suite)?,
        Extent::Everything => vec![Options::default()],
    };
    let mut blamed = BTreeSet::new();
    for options in runs {
        let report = run(&server.design, suite, &options).await?;
        let findings = report.cases.iter().flat_map(|case| &case.findings);
        blamed.extend(findings.filter(|it| it.level == Level::Must).map(|it| it.rule.id()));
        if blamed.contains(server.rule.id()) && !report.conforms() {
            return Ok(());
        }
    }
    Err(match Vec::from_iter(blamed).join(", ") {
        others if others.is_empty() => "survived".to_owned(),
        others => format!("failed only on {others}"),
    })
}

/// The cases of the server's rule: on each version, those about its operation and then the rest.
fn likeliest_first(server: &Broken, suite: &Suite) -> Result<Vec<Options>, String> {
    let mut of_rule = Options::default();
    of_rule.rules = vec![server.rule.id().to_owned()];
    of_rule.versions.extend(server.version);
    let cases = suite.select(&of_rule).map_err(|error| error.to_string())?;

    let mut runs = Vec::new();
    for &version in ApiVersion::ALL.iter().rev() {
        for is_own in [true, false] {
            let chosen = cases.iter().filter(|(case, versions)| {
                versions.contains(&version) && (case.operation() == server.operation) == is_own
            });
            let mut options = Options::default();
            options.filters = chosen.map(|(case, _)| case.id().to_owned()).collect();
            options.versions = vec![version];
            runs.extend((!options.filters.is_empty()).then_some(options));
        }
    }
    Ok(runs)
}

async fn must_pass(server: &Tolerated, suite: &Suite, extent: Extent) -> Verdict {
    let mut options = Options::default();
    if extent == Extent::Enough {
        options.versions = vec![server.version];
    }
    let report = run(&server.design, suite, &options).await?;
    let is_wrong = |case: &&CaseResult| match case.outcome {
        Outcome::Passed => false,
        Outcome::Warned => !server.may_warn,
        _ => true,
    };
    let describe = |case: &CaseResult| {
        let finding = case.findings.first().map(|it| format!("{}: {}", it.rule, it.message));
        let why = case.reason.clone().or(finding).unwrap_or_default();
        format!("{} {} on {}: {why}", case.id, case.outcome, case.api_version)
    };
    let left = report.left_behind.iter().map(|it| format!("left behind: {it}"));
    let alarms: Vec<_> = report.cases.iter().filter(is_wrong).map(describe).chain(left).collect();
    if alarms.is_empty() { Ok(()) } else { Err(alarms.join("\n")) }
}

async fn run(design: &Design, suite: &Suite, options: &Options) -> Result<Report, String> {
    let mut options = options.clone();
    // On a busy machine a slow answer must not pass for a fault that was found.
    options.timeout = Duration::from_mins(10);
    let server = Server::new(design);
    let report = suite.run(&server.target(), &options).await.map_err(|error| error.to_string())?;
    if server.has_panicked() { Err("its wrapper panicked".to_owned()) } else { Ok(report) }
}
