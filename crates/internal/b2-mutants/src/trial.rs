//! Runs the suite against one server, and says whether its verdict was the right one.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::fmt;
use std::sync::Arc;

use b2_conformance::{Case, CaseResult, Options, Outcome, Report, Search, Suite, Target};
use b2_protocol::{ApiVersion, Level, Operation, Rule};

use crate::broken::Broken;
use crate::running::{run, search, search_target};
use crate::tolerated::Tolerated;
use crate::troubled::Troubled;

pub(crate) enum Subject {
    Broken(Arc<Broken>),
    Tolerated(Tolerated),
    /// With the seed of its mishaps.
    Troubled(Troubled, u64),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// For a broken server the cases of its rule, until one fails. For another, one API version.
    Enough,
    Everything,
    /// For a broken server the cases of its rule, and then all others that call its operation.
    Callers,
}

impl Extent {
    fn options(self, version: ApiVersion) -> Options {
        let mut options = Options::default();
        options.versions.extend((self == Self::Enough).then_some(version));
        options
    }
}

/// A suite, with the selected cases that cite each rule, and that call each operation.
pub(crate) struct Cases {
    suite: Suite,
    by_rule: HashMap<&'static Rule, Vec<CaseRun>>,
    by_operation: HashMap<Operation, Vec<CaseRun>>,
}

#[derive(Clone)]
struct CaseRun {
    case: Arc<Case>,
    version: ApiVersion,
}

impl Cases {
    pub(crate) fn new(suite: Suite, selection: &Options) -> Result<Self, b2_conformance::Error> {
        let (mut by_rule, mut by_operation) =
            (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        // The histories cite most rules, and would make up for a rule's missing cases.
        let selected = suite.select(selection)?.into_iter();
        for (case, versions) in selected.filter(|(case, _)| !case.id().starts_with("history.")) {
            for version in versions {
                let run = CaseRun { case: case.clone(), version };
                for rule in case.rules(version, selection.profile) {
                    by_rule.entry(rule).or_default().push(run.clone());
                }
                for operation in case.operations(version, selection.profile) {
                    by_operation.entry(operation).or_default().push(run.clone());
                }
            }
        }
        Ok(Self { suite, by_rule, by_operation })
    }
}

/// What the suite got wrong.
pub(crate) struct Miss {
    pub(crate) why: String,
    /// Whether a broken server failed all the same, on another must rule.
    pub(crate) failed_otherwise: bool,
}

impl From<String> for Miss {
    fn from(why: String) -> Self {
        Self { why, failed_otherwise: false }
    }
}

type Verdict = Result<(), Miss>;

impl Subject {
    pub(crate) async fn judge(&self, cases: &Cases, extent: Extent) -> Verdict {
        match self {
            Self::Broken(server) => must_fail(server, cases, extent).await,
            Self::Tolerated(server) => {
                let options = extent.options(server.version);
                must_pass(&run(&server.design, &cases.suite, &options).await?, server.may_warn)
            }
            Self::Troubled(server, seed) => {
                let options = extent.options(server.version);
                let suite = cases.suite.clone();
                let play = async move |target: &Target| {
                    suite.run(target, &options).await.map_err(|error| error.to_string())
                };
                must_pass(&server.clone().endure(*seed, play).await?, false)
            }
        }
    }

    /// For a right server, which the search has to pass on every version.
    pub(crate) async fn judge_search(&self, plan: Search) -> Verdict {
        let report = match self {
            Self::Broken(_) => return Ok(()),
            Self::Tolerated(server) => search(&server.design, &plan).await?.report,
            Self::Troubled(server, seed) => {
                let play = async move |target: &Target| {
                    Ok(search_target(target, &plan, &Options::default()).await?.report)
                };
                server.clone().endure(*seed, play).await?
            }
        };
        must_pass(&report, false)
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Broken(server) => write!(f, "broken: {server} [{}]", server.rule),
            Self::Tolerated(server) => write!(f, "tolerated: {}", server.difference),
            Self::Troubled(server, _) => write!(f, "troubled: {}", server.trouble),
        }
    }
}

async fn must_fail(server: &Broken, cases: &Cases, extent: Extent) -> Verdict {
    let runs = match extent {
        Extent::Enough => likeliest_first(server, cases),
        Extent::Everything => vec![Options::default()],
        Extent::Callers => [likeliest_first(server, cases), other_callers(server, cases)].concat(),
    };
    let mut blamed = BTreeSet::new();
    for options in runs {
        let report = run(&server.design, &cases.suite, &options).await?;
        let findings = report.cases.iter().flat_map(|case| &case.findings);
        blamed.extend(findings.filter(|it| it.level == Level::Must).map(|it| it.rule.id()));
        if blamed.contains(server.rule.id()) && !report.conforms() {
            return Ok(());
        }
    }
    Err(match Vec::from_iter(blamed).join(", ") {
        others if others.is_empty() => "survived".to_owned().into(),
        others => Miss { why: format!("failed only on {others}"), failed_otherwise: true },
    })
}

/// One run for each case of the server's rule, on each version that has the fault.
fn likeliest_first(server: &Broken, cases: &Cases) -> Vec<Options> {
    let mut runs = cases.by_rule.get(server.rule).cloned().unwrap_or_default();
    runs.retain(|run| server.version.is_none_or(|version| version == run.version));
    runs.sort_by_key(|run| (Reverse(run.version), run.case.operation() != server.operation));
    let options = |run: CaseRun| {
        let mut options = Options::default();
        (options.filters, options.versions) = (vec![run.case.id().to_owned()], vec![run.version]);
        options
    };
    runs.into_iter().map(options).collect()
}

/// One run on each version, of the cases that call the broken operation and do not cite its rule.
/// The validator may still name that rule in them.
fn other_callers(server: &Broken, cases: &Cases) -> Vec<Options> {
    let callers = cases.by_operation.get(&server.operation).map_or(&[][..], Vec::as_slice);
    let on = |&version: &ApiVersion| {
        let mut options = Options::default();
        let cites = |run: &CaseRun| run.case.rules(version, options.profile).contains(&server.rule);
        let others = callers.iter().filter(|run| run.version == version && !cites(run));
        options.filters = others.map(|run| run.case.id().to_owned()).collect();
        options.versions = vec![version];
        (!options.filters.is_empty()).then_some(options)
    };
    // A case on one version may call another, so the fault's own version is not enough.
    ApiVersion::ALL.iter().rev().filter_map(on).collect()
}

fn must_pass(report: &Report, may_warn: bool) -> Verdict {
    let is_wrong = |case: &&CaseResult| match case.outcome {
        Outcome::Passed => false,
        Outcome::Warned => !may_warn,
        _ => true,
    };
    let describe = |case: &CaseResult| {
        let finding = case.findings.first().map(|it| format!("{}: {}", it.rule, it.message));
        let why = case.reason.clone().or(finding).unwrap_or_default();
        format!("{} {} on {}: {why}", case.id, case.outcome, case.api_version)
    };
    let left = report.left_behind.iter().map(|it| format!("left behind: {it}"));
    let alarms: Vec<_> = report.cases.iter().filter(is_wrong).map(describe).chain(left).collect();
    if alarms.is_empty() { Ok(()) } else { Err(alarms.join("\n").into()) }
}
