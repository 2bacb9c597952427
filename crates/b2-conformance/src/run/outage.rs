//! Tells an operation that a server lacks from one that breaks a rule.
//!
//! Every case that calls a missing operation would blame its own rule, or take the error for the
//! refusal that it wanted. So where an operation has never succeeded, its most ordinary call, the
//! control, is tried at the end. If that fails too, those cases say this and nothing else.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use b2_protocol::{ApiVersion, Operation};
use serde_json::json;

use super::Run;
use super::schedule::Schedule;
use crate::report::{Blocker, Outage};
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
    let outage = |endpoint: Endpoint, answer, mut blocker: Blocker| {
        let is_whole_version = any_is_served && !is_served(endpoint.1);
        if is_whole_version {
            blocker.cause = format!("nothing works on {}", endpoint.1);
        }
        Arc::new(Outage { endpoint, is_whole_version, answer, blocker })
    };

    let mut outages = HashMap::new();
    for control in tried {
        let endpoint = (control.case.operation, control.api_version);
        // A control stops at its first error, which may be that of an operation that it needs.
        let failed = control.calls.never_worked().find(|failed| !worked.contains(failed));
        if let Some((failed, blocker)) = failed.zip(control.blocker) {
            outages.insert(endpoint, outage(failed, control.calls.last_answer, blocker));
        }
        if failed != Some(endpoint)
            && !worked.contains(&endpoint)
            && let Some((answer, blocker)) = unknown_by_name(run, endpoint).await
        {
            outages.insert(endpoint, outage(endpoint, answer, blocker));
        }
    }

    for result in results.iter_mut().filter(|result| result.outcome != Outcome::Skipped) {
        let first = result.calls.never_worked().find_map(|endpoint| outages.get(&endpoint));
        if let Some(outage) = first {
            let is_void = |endpoint| outages.contains_key(&endpoint);
            result.findings.retain(|finding| !finding.endpoint.is_some_and(is_void));
            attribute(result, outage, &run.options.tested_versions());
        }
    }
}

/// Where a control cannot get as far as its call: one with no parameters is bad, but not unknown.
async fn unknown_by_name(run: &Run, (operation, version): Endpoint) -> Option<(String, Blocker)> {
    let is_plain = !operation.is_upload()
        && !operation.is_download()
        && operation != Operation::AuthorizeAccount;
    let mut account = run.account(Purpose::SetUp).filter(|_| is_plain)?;
    account.version = version;
    let exchange = account.exchange(operation, &json!({})).await.ok()?;
    exchange.is_unknown_call().then(|| {
        let secrets = run.wire.secrets();
        let blocker = Blocker::new(&secrets, &exchange.failure(), None, Some(&exchange));
        (secrets.line(&exchange.summary()), blocker)
    })
}

fn successes(results: &[CaseResult]) -> HashSet<Endpoint> {
    results.iter().flat_map(|result| result.calls.worked()).collect()
}

fn attribute(result: &mut CaseResult, outage: &Arc<Outage>, tested: &[ApiVersion]) {
    let (operation, version) = outage.endpoint;
    let is_about_it = outage.endpoint == (result.case.operation, result.api_version)
        && (!outage.is_whole_version || operation == Operation::AuthorizeAccount);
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
            message: format!("no call succeeds: it gets {}", outage.answer),
            source: result.case.source.clone(),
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
