//! The flags that would leave out what a server seems to lack.

use std::collections::{BTreeMap, BTreeSet};

use b2_protocol::ApiVersion;

use crate::text::joined;
use crate::verdict::{CaseResult, Outcome};

/// Fewer cases than this say nothing about a whole feature.
const FEWEST_CASES: usize = 4;

pub(crate) fn suggested_flags(results: &[CaseResult], tested: &[ApiVersion]) -> Option<String> {
    let (mut versions, mut lacks) = (tested.to_vec(), BTreeSet::new());
    let outages = results.iter().filter(|it| it.fails_run()).filter_map(|it| it.outage.as_ref());
    for outage in outages.filter(|outage| outage.suppliers.is_empty()) {
        let (operation, version) = outage.endpoint;
        if outage.is_whole_version {
            versions.retain(|other| *other != version);
        } else {
            lacks.insert(operation.name());
        }
    }
    lacks.extend(failing_features(results));

    let mut flags = Vec::new();
    if versions != tested && !versions.is_empty() {
        let numbers = versions.iter().map(|version| version.number());
        flags.push(format!("--api-version {}", joined(numbers, ",")));
    }
    if !lacks.is_empty() {
        flags.push(format!("--lacks {}", joined(lacks, ",")));
    }
    (!flags.is_empty()).then(|| flags.join(" "))
}

/// The features of which most cases meet a fault that hardly shows without the feature.
fn failing_features(results: &[CaseResult]) -> impl Iterator<Item = &str> {
    let tells = |it: &&CaseResult| {
        it.outcome != Outcome::Skipped && it.outage.is_none() && !it.case.is_history
    };
    let judged: Vec<_> = results.iter().filter(tells).collect();
    let features = BTreeSet::from_iter(judged.iter().flat_map(|result| &result.case.features));
    let is_failing = move |feature: &&String| {
        let (with, without): (Vec<&CaseResult>, Vec<_>) =
            judged.iter().partition(|result| result.case.features.contains(feature));
        let (inside, outside) = (causes(&with), causes(&without));
        let is_its_own = |rank: usize| inside[&rank] >= 4 * outside.get(&rank).unwrap_or(&0);
        let bad = with.iter().filter(|result| ranks(result).into_iter().any(is_its_own)).count();
        bad >= FEWEST_CASES && 2 * bad >= with.len()
    };
    features.into_iter().filter(is_failing).map(String::as_str)
}

/// The causes that make the case fail the run.
fn ranks(result: &CaseResult) -> BTreeSet<usize> {
    result.causes().filter(|_| result.fails_run()).map(|(cause, _)| cause.rank).collect()
}

/// How many of the cases each cause makes fail.
fn causes(results: &[&CaseResult]) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    for rank in results.iter().flat_map(|result| ranks(result)) {
        *counts.entry(rank).or_default() += 1;
    }
    counts
}

/// The one setting that a right server fails a must for, if the run is not told of it.
pub(crate) fn doubt_of_encryption(cases: &[CaseResult]) -> Option<String> {
    let mut findings = cases.iter().flat_map(|case| &case.findings);
    findings
        .any(|it| it.rule == b2_protocol::rules::ENCRYPTION_LEGACY_OFF_BY_DEFAULT)
        .then(|| "if new buckets are meant to have SSE-B2, give --default-encryption on".to_owned())
}
