//! Tries the most ordinary call of each operation that has never succeeded.

use std::collections::{HashMap, HashSet};

use b2_protocol::{ApiVersion, Operation};
use serde_json::json;

use super::schedule::Schedule;
use crate::account::Caller;
use crate::diagnose::missing::{self, Failure, Gaps};
use crate::fixture::Library;
use crate::play::Record;
use crate::verdict::{Blocker, CaseResult, Endpoint};
use crate::wire::Purpose;

pub(super) async fn find_gaps(schedule: &mut Schedule<'_>, results: &[CaseResult]) -> Gaps {
    let (account, options) = (schedule.account.clone(), schedule.options);
    let mut doubtful = missing::doubtful(results, options.profile);
    doubtful.retain(|(operation, _)| account.has(*operation) && !account.wire.is_stopped());
    let tried = try_controls(schedule, &doubtful).await;
    let worked = &missing::successes(results) | &missing::successes(&tried);

    let mut failures = HashMap::new();
    for endpoint in doubtful.into_iter().filter(|endpoint| !worked.contains(endpoint)) {
        let control = tried.iter().find(|it| (it.case.operation, it.api_version) == endpoint);
        let failure = explain(schedule, endpoint, control, &worked).await;
        failures.extend(failure.map(|failure| (endpoint, failure)));
    }
    let mut served = ApiVersion::ALL.to_vec();
    served.retain(|it| account.logins.let_in(*it) || worked.iter().any(|(_, other)| other == it));
    let declared = Operation::ALL.iter().copied().filter(|operation| !account.has(*operation));
    Gaps::new(declared.collect(), failures, &served, options.tested_versions())
}

async fn try_controls(schedule: &mut Schedule<'_>, doubtful: &[Endpoint]) -> Vec<CaseResult> {
    if doubtful.is_empty() {
        return Vec::new();
    }
    let controls = Library::built_in(Some("controls.yaml")).expect("the controls have no mistakes");
    let control_of = |&(operation, version): &Endpoint| {
        let control = controls.cases.iter().find(|control| control.operation == operation)?;
        control.applies_to(version, schedule.options.profile).then(|| (control.clone(), version))
    };
    let queue = doubtful.iter().filter_map(control_of).collect();
    schedule.play_all(queue, Purpose::SetUp, &|_| {}).await
}

/// Whether it is called by its name, with the run's token.
fn is_plain(operation: Operation) -> bool {
    !operation.is_upload()
        && !matches!(operation, Operation::AuthorizeAccount | Operation::DownloadFileByName)
}

async fn explain(
    schedule: &Schedule<'_>,
    endpoint: Endpoint,
    control: Option<&CaseResult>,
    worked: &HashSet<Endpoint>,
) -> Option<Failure> {
    // A control stops at its first error, which may be that of an operation that it needs.
    let stopped = control.and_then(|control| {
        let endpoint = control.calls.never_worked().find(|failed| !worked.contains(failed))?;
        Some(Failure { endpoint, blocker: control.blocker.clone()?, suppliers: Vec::new() })
    });
    let is_silent = |it: &Failure| {
        let answer = it.blocker.symptom.as_ref().map(|it| it.answer.as_str());
        it.endpoint == endpoint && !answer.is_some_and(|it| it.starts_with(char::is_numeric))
    };
    if !is_plain(endpoint.0) || stopped.as_ref().is_some_and(is_silent) {
        return stopped;
    }
    let (bare, is_missing) = call_bare(schedule, endpoint).await?;
    match stopped {
        Some(failure) if failure.endpoint == endpoint => {
            // A server that tells one bad call from another has the operation.
            let answer = |it: &Blocker| it.symptom.clone().map(|it| (it.answer, it.wording));
            let has_it = !is_missing && answer(&bare) != answer(&failure.blocker);
            let made = control.into_iter().flat_map(|it| it.calls.worked()).map(|(it, _)| it);
            Some(Failure { suppliers: made.filter(|_| has_it).collect(), ..failure })
        }
        _ => is_missing.then(|| Failure { endpoint, blocker: bare, suppliers: Vec::new() }),
    }
}

/// A call with no parameters is bad, but not unknown. Also says whether the operation is missing.
async fn call_bare(
    schedule: &Schedule<'_>,
    (operation, version): Endpoint,
) -> Option<(Blocker, bool)> {
    let account = &schedule.account;
    let mut caller = Caller::newest(account, Purpose::SetUp)?;
    caller.version = version;
    // With the account full, the control has no bucket to delete, but clean-up has tried many.
    let stuck = schedule.buckets.stuck_bucket();
    let stuck = stuck.filter(|_| operation == Operation::DeleteBucket && !account.may_be_b2());
    let parameters = stuck.map_or(
        json!({}),
        |bucket| json!({"accountId": caller.login.account_id, "bucketId": bucket.thing.id}),
    );
    let exchange = caller.exchange(operation, &parameters).await.ok()?;
    let is_missing =
        stuck.is_some() && !exchange.succeeded() || caller.is_unknown_call(&exchange).await;
    let blocker = Record::new(account, version).blocker(&exchange.failure(), None, Some(&exchange));
    Some((blocker, is_missing))
}
