//! What has happened in a case so far, with the server's text made fit to show.

use std::collections::VecDeque;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Level};

use super::judge::Failure;
use super::play::Stop;
use crate::report::{Transcript, diff};
use crate::wire::{Exchange, Wire};
use crate::{Case, CaseResult, Finding, Outcome};

/// A listing of garbage could give a finding for every field of every entry.
const MOST_FINDINGS_OF_A_RULE: usize = 10;
const LONGEST_TRAIL: usize = 40;

#[derive(Default)]
pub(super) struct Record {
    findings: Vec<Finding>,
    /// The latest calls, each with how it ended.
    trail: VecDeque<String>,
}

impl Record {
    pub(super) fn trace(&mut self, exchange: &Exchange) {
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

    pub(super) fn add(&mut self, failure: Failure, exchange: &Exchange, wire: &Wire) {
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
            exchange: Transcript::new(exchange, &secrets),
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
        result.outcome = match (self.findings.first().map(|finding| finding.level), stop) {
            (Some(Level::Must), _) => Outcome::Failed,
            (_, Some(Stop::Blocked(blocker))) => {
                result.reason = Some(blocker.cause.clone());
                result.blocker = Some(blocker);
                Outcome::Blocked
            }
            (_, Some(Stop::Skipped(reason))) => {
                result.reason = Some(reason);
                Outcome::Skipped
            }
            (Some(_), _) => Outcome::Warned,
            (None, _) => Outcome::Passed,
        };
        result.findings = self.findings;
        result.trail = self.trail.into();
        result
    }
}
