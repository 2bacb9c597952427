//! Tells an operation that a server lacks from one that breaks a rule.
//!
//! Every case that calls a missing operation would blame its own rule, or take the error for the
//! refusal that it wanted. So where an operation has never succeeded, its most ordinary call, the
//! control, is tried at the end. If that fails too, those cases say this and nothing else.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use b2_protocol::ApiVersion;

use super::Run;
use super::schedule::Schedule;
use crate::report::Outage;
use crate::wire::{Endpoint, Purpose};
use crate::{CaseResult, Finding, Outcome, Suite};

pub(super) async fn find_outages(run: &Run, schedule: &mut Schedule, results: &mut [CaseResult]) {
    let mut worked = successes(results);
    let judged = results.iter().filter(|result| result.outcome != Outcome::Skipped);
    let mut doubtful: Vec<_> = judged.flat_map(|result| result.calls.never_worked()).collect();
    doubtful.retain(|endpoint| !worked.contains(endpoint));
    doubtful.sort_by_key(|(operation, version)| (operation.name(), *version));
    doubtful.dedup();
    if doubtful.is_empty() {
        return;
    }

    let controls = Suite::controls();
    let control_of = |(operation, version): Endpoint| {
        let control = controls.iter().find(|control| control.operation == operation)?;
        control.applies_to(version, run.options.profile).then(|| (control.clone(), version))
    };
    let queue = doubtful.into_iter().filter_map(control_of).collect();
    let tried = schedule.play_all(queue, Purpose::SetUp).await;
    worked.extend(successes(&tried));

    let is_served =
        |version| run.logins.let_in(version) || worked.iter().any(|(_, other)| *other == version);
    let any_is_served = ApiVersion::ALL.iter().copied().any(is_served);
    // A control stops at its first error, which may be that of an operation that it needs.
    let outage = |control: CaseResult| {
        let endpoint = control.calls.never_worked().find(|failed| !worked.contains(failed))?;
        let outage = Outage {
            endpoint,
            is_whole_version: any_is_served && !is_served(endpoint.1),
            answer: control.calls.last_answer,
            blocker: control.blocker?,
        };
        Some(((control.case.operation, control.api_version), Arc::new(outage)))
    };
    let outages: HashMap<_, _> = tried.into_iter().filter_map(outage).collect();

    for result in results.iter_mut().filter(|result| result.outcome != Outcome::Skipped) {
        let first = result.calls.never_worked().find_map(|endpoint| outages.get(&endpoint));
        if let Some(outage) = first {
            let is_void = |endpoint| outages.contains_key(&endpoint);
            result.findings.retain(|finding| !finding.endpoint.is_some_and(is_void));
            attribute(result, outage, &run.options.tested_versions());
        }
    }
}

fn successes(results: &[CaseResult]) -> HashSet<Endpoint> {
    results.iter().flat_map(|result| result.calls.worked()).collect()
}

fn attribute(result: &mut CaseResult, outage: &Arc<Outage>, tested: &[ApiVersion]) {
    let (operation, version) = outage.endpoint;
    let is_about_it = outage.endpoint == (result.case.operation, result.api_version);
    let was_blocked = result.blocker.take().is_some();
    result.reason = None;

    if !tested.contains(&version) {
        result.reason = Some(format!("it also needs {version}, which the server lacks"));
    } else if let (true, false, Some(exchange)) =
        (is_about_it, was_blocked, &outage.blocker.exchange)
    {
        let rule = operation.model().response_rule;
        let finding = Finding {
            rule,
            level: rule.level(),
            message: format!("even the most ordinary call gets {}", outage.answer),
            source: outage.blocker.source.as_ref().unwrap_or(&result.case.source).clone(),
            count: 1,
            place: None,
            diff: Vec::new(),
            exchange: exchange.clone(),
            endpoint: Some(outage.endpoint),
        };
        result.findings.insert(0, finding);
    } else {
        result.blocker = Some(outage.blocker.clone());
    }
    result.outage = tested.contains(&version).then(|| outage.clone());
    result.settle();
}
