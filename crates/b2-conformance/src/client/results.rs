//! Turns a trial into the report that a run of cases gives.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use b2_protocol::{ApiVersion, Level, rules};

use super::scenario::Scenario;
use super::timeline;
use super::trial::{Judged, Trial};
use crate::case::Case;
use crate::text::{joined, printable};
use crate::verdict::{Blocker, CaseResult, Cause, Finding, Harm, Notes, Staged, Transcript};
use crate::{Options, Report};

pub(super) fn report(trial: Trial, options: &Options, duration: Duration) -> Report {
    let (version, profile, known) =
        (trial.baseline.version(), options.profile, &options.known_failures);
    let mut cases = Vec::from_iter(trial.judged.iter().map(|it| result(it, &trial, version)));
    rank(&mut cases);
    let suite = trial.plan.iter().cloned().chain([Scenario::quiet()]);
    let suite = Vec::from_iter(suite.map(|it| case(&it, version)));
    let notes = match trial.plan.is_empty() {
        true => known.apply_to_search(profile, &mut cases),
        false => known.apply(&suite, profile, &mut cases),
    };
    let staged = Staged { remarks: remarks(&trial) };
    let is_whole = options.filters.is_empty() && !trial.plan.is_empty();
    let mut command = options.command.clone();
    if command == Options::default().command {
        command[1] = "client".to_owned();
    }
    Report {
        target: trial.stage.command_line(),
        profile,
        versions: vec![version],
        cases,
        prefix: String::new(),
        left_behind: Vec::new(),
        interrupted: trial.is_interrupted(),
        stopped_by: None,
        repeated: Default::default(),
        duration,
        notes: Notes { command, is_whole, staged: Some(staged), ..notes },
    }
}

fn case(scenario: &Scenario, version: ApiVersion) -> Arc<Case> {
    let mut case = scenario.case();
    case.only.versions = vec![version];
    case.into()
}

fn result(
    Judged { scenario, take, verdict }: &Judged,
    trial: &Trial,
    version: ApiVersion,
) -> CaseResult {
    let mut result = CaseResult::new(&case(scenario, version), version);
    let shown = |text: &str| trial.stage.line(text);
    let transcript = |entry| {
        let lines = take.iter().flat_map(|take| timeline::lines(take, entry));
        Arc::new(Transcript { lines: lines.map(|it| shown(&it)).collect(), script: Vec::new() })
    };
    let cause = |rule, harm| Some(Cause { rank: 0, rule, harm });
    for breach in &verdict.breaches {
        result.findings.push(Finding {
            rule: breach.rule,
            level: breach.level,
            message: shown(&breach.message),
            source: result.case.source.clone(),
            count: breach.count,
            symptom: None,
            diff: Vec::new(),
            exchange: transcript(breach.entry),
            endpoint: None,
            cause: cause(Some(breach.rule), breach.harm),
        });
    }
    result.findings.sort_by_key(|it| (it.level, it.rule != rules::CLIENT_TRUE_SUCCESS));
    result.blocker = verdict.blocked.as_deref().map(|reason| Blocker {
        reason: shown(reason),
        source: None,
        exchange: Some(transcript(None)),
        symptom: None,
        rule: None,
        cause: cause(None, Harm::Stops),
    });
    result.reason = verdict.skipped.clone().filter(|_| verdict.breaches.is_empty());
    result.duration = take.as_ref().map_or(Duration::ZERO, |take| take.duration);
    result.settle();
    result
}

/// Each rule is one fault, which does the worst harm of its findings. False success comes first.
fn rank(results: &mut [CaseResult]) {
    let key = |cause: &Cause| cause.rule.map(|rule| rule.id());
    let mut harms = BTreeMap::new();
    for cause in results.iter_mut().flat_map(CaseResult::causes_mut).flatten() {
        let worst = harms
            .entry(key(cause))
            .or_insert((cause.rule.map_or(Level::Must, |it| it.level()), cause.harm));
        worst.1 = cause.harm.min(worst.1);
    }
    let mut order = Vec::from_iter(harms);
    order.sort_by_key(|(id, weight)| (*id != Some(rules::CLIENT_TRUE_SUCCESS.id()), *weight));
    for cause in results.iter_mut().flat_map(CaseResult::causes_mut).flatten() {
        cause.rank = order.iter().position(|(id, _)| *id == key(cause)).unwrap_or_default();
        cause.harm = order[cause.rank].1.1;
    }
}

fn remarks(trial: &Trial) -> Vec<String> {
    let (baseline, works) = (&trial.baseline, !trial.plan.is_empty());
    let withheld = trial.stage.withheld.names.iter().map(|name| name.to_string_lossy());
    let withheld = printable(&joined(withheld, ", ")).into_owned();
    let all = [
        (!withheld.is_empty(), format!("The command did not inherit {withheld}, which could lead to a real account")),
        (!works && !trial.is_interrupted(), "No trouble was staged, as the command does not work on a quiet emulator".to_owned()),
        (
            works && !baseline.has_steady_names(),
            "The names that the command leaves differ from run to run, so the bucket was not judged".to_owned(),
        ),
        (
            works && baseline.keeps_state(),
            "The command made other calls when it was run again. If it keeps files from run to run, have it \
             keep them in $B2_TEST_SCRATCH"
                .to_owned(),
        ),
        (
            trial.needs_solitude && !trial.is_interrupted(),
            "Runs of the command do not agree when they are side by side, so it was judged on runs of its own. \
             Files in $B2_TEST_SCRATCH are in nobody's way"
                .to_owned(),
        ),
    ];
    all.into_iter().filter_map(|(holds, remark)| holds.then_some(remark)).collect()
}
