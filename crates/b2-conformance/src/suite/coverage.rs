//! Which rules the cases test.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Profile, Rule};

use super::explain::settings;
use crate::case::{Case, every_setting};
use crate::fixture::scenarios;
use crate::text::counted;

/// Every rule, by whether a case tests it.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Coverage {
    /// Rules with a case or a scenario on each version and profile that they hold for.
    pub tested: Vec<&'static Rule>,
    /// Rules that lack a case, for a reason that the spec gives.
    pub excused: Vec<&'static Rule>,
    /// Rules with neither a case nor a reason.
    pub gaps: Vec<Gap>,
}

/// Where a rule holds but is not tested.
#[derive(Debug)]
#[non_exhaustive]
pub struct Gap {
    /// The rule.
    pub rule: &'static Rule,
    /// The versions and profiles that have no case.
    pub missing: Vec<(ApiVersion, Profile)>,
}

impl Coverage {
    pub(super) fn of(cases: &[Arc<Case>]) -> Self {
        let mut cited = HashSet::new();
        let scenarios = scenarios();
        for (version, profile) in every_setting() {
            let rules = cases
                .iter()
                .map(|it| &**it)
                .chain(&scenarios)
                .flat_map(|case| case.tests(version, profile));
            cited.extend(rules.map(|rule| (rule.id(), version, profile)));
        }

        let mut coverage = Self::default();
        for rule in Rule::all().iter().copied() {
            let untested = |&(version, profile): &(ApiVersion, Profile)| {
                let operations = rule.operations();
                rule.holds_for(version, profile)
                    && (operations.is_empty()
                        || operations.iter().any(|op| op.versions().contains(&version)))
                    && !cited.contains(&(rule.id(), version, profile))
            };
            let missing: Vec<_> = every_setting().filter(untested).collect();
            if missing.is_empty() {
                coverage.tested.push(rule);
            } else if rule.untested().is_some() {
                coverage.excused.push(rule);
            } else {
                coverage.gaps.push(Gap { rule, missing });
            }
        }
        coverage
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for rule in &self.excused {
            writeln!(f, "excused  {}: {}", rule.id(), rule.untested().unwrap_or_default())?;
        }
        for Gap { rule, missing } in &self.gaps {
            writeln!(f, "no case  {}: {}", rule.id(), settings(missing))?;
        }
        let (tested, excused, gaps) = (self.tested.len(), self.excused.len(), self.gaps.len());
        let all = counted(tested + excused + gaps, "rule");
        writeln!(
            f,
            "{all}: {tested} tested, {excused} excused, {gaps} with neither a case nor a reason"
        )
    }
}
