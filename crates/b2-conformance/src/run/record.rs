//! What has happened in a case so far, with the server's text made fit to show.

use std::collections::VecDeque;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Level};

use super::judge::Failure;
use super::play::Stop;
use crate::report::{Transcript, diff};
use crate::wire::{Endpoint, Exchange, Wire};
use crate::{Case, CaseResult, Finding};

/// A listing of garbage could give a finding for every field of every entry.
const MOST_FINDINGS_OF_A_RULE: usize = 10;
const LONGEST_TRAIL: usize = 40;

#[derive(Default)]
pub(super) struct Record {
    findings: Vec<Finding>,
    /// The latest calls, each with how it ended.
    trail: VecDeque<String>,
    calls: Calls,
}

/// What a case has shown about which operations there are.
#[derive(Debug, Default)]
pub(crate) struct Calls {
    /// In order of their first answer, with whether any was a success.
    endpoints: Vec<(Endpoint, bool)>,
    /// The latest error.
    pub(super) last_answer: String,
}

impl Calls {
    fn note(&mut self, endpoint: Endpoint, worked: bool) {
        match self.endpoints.iter_mut().find(|(other, _)| *other == endpoint) {
            Some((_, ever)) => *ever |= worked,
            None => self.endpoints.push((endpoint, worked)),
        }
    }

    pub(super) fn worked(&self) -> impl Iterator<Item = Endpoint> {
        self.endpoints.iter().filter(|(_, worked)| *worked).map(|(endpoint, _)| *endpoint)
    }

    pub(super) fn never_worked(&self) -> impl Iterator<Item = Endpoint> {
        self.endpoints.iter().filter(|(_, worked)| !worked).map(|(endpoint, _)| *endpoint)
    }
}

impl Record {
    pub(super) fn trace(&mut self, exchange: &Exchange, version: ApiVersion, wire: &Wire) {
        match (exchange.endpoint(version), exchange.status().map(|status| status.as_u16())) {
            (Some(endpoint), Some(200..300)) => self.calls.note(endpoint, true),
            (Some(endpoint), Some(400..)) if !exchange.is_over_a_limit() => {
                self.calls.note(endpoint, false);
                self.calls.last_answer = wire.secrets().line(&exchange.summary());
            }
            _ => {}
        }
        if self.trail.len() == LONGEST_TRAIL {
            self.trail.pop_front();
            self.trail[0] = "…".to_owned();
        }
        let end = exchange
            .status()
            .map_or("no response".to_owned(), |status| status.as_u16().to_string());
        self.trail.push_back(format!(
            "{} {} → {end}",
            exchange.request.method(),
            exchange.operation.name()
        ));
    }

    pub(super) fn add(
        &mut self,
        failure: Failure,
        exchange: &Exchange,
        version: ApiVersion,
        wire: &Wire,
    ) {
        let Failure { rule, source, message, place, values } = failure;
        let secrets = wire.secrets();
        let place = place.map(|place| secrets.line(&place));

        let of_rule = |finding: &&mut Finding| finding.rule.id() == rule.id();
        let mut earlier: Vec<_> = self.findings.iter_mut().filter(of_rule).collect();
        let is_full = earlier.len() >= MOST_FINDINGS_OF_A_RULE;
        let repeats = |finding: &Finding| {
            finding.place == place && (place.is_some() || finding.source == source)
        };
        if let Some(first) = earlier.iter_mut().find(|finding| is_full || repeats(finding)) {
            first.count += 1;
            return;
        }
        self.findings.push(Finding {
            rule,
            level: rule.level(),
            message: secrets.line(&message),
            source,
            count: 1,
            place,
            diff: values
                .map(|(expected, actual)| diff(&expected, &actual, &secrets))
                .unwrap_or_default(),
            exchange: Arc::new(Transcript::new(exchange, &secrets)),
            endpoint: exchange.endpoint(version),
        });
    }

    pub(super) fn into_result(
        mut self,
        case: &Arc<Case>,
        version: ApiVersion,
        stop: Option<Stop>,
    ) -> CaseResult {
        self.findings.sort_by_key(|finding| finding.level != Level::Must);
        let mut result = CaseResult::new(case, version);
        match stop {
            Some(Stop::Blocked(blocker)) => result.blocker = Some(blocker),
            Some(Stop::Skipped(reason)) => result.reason = Some(reason),
            Some(Stop::Decided) | None => {}
        }
        result.findings = self.findings;
        result.trail = self.trail.into();
        result.calls = self.calls;
        result.settle();
        result
    }
}
