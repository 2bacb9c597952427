//! The choice among the cases.

use b2_protocol::{ApiVersion, Rule};

use super::needs::Means;
use super::options::Options;
use super::quick;
use crate::Error;
use crate::account::Target;
use crate::case::Selected;
use crate::fixture::Library;
use crate::glob::{CaseGlob, matching};
use crate::text::unknown;

/// The target matters only to a quick run, which chooses among the cases that it can take.
pub(crate) fn select(
    library: &Library,
    target: Option<&Target>,
    options: &Options,
) -> Result<Vec<Selected>, Error> {
    let ids = library.cases.iter().map(|case| case.id());
    let filters: Vec<_> = options.filters.iter().map(|glob| CaseGlob::new(glob)).collect();
    for (text, glob) in options.filters.iter().zip(&filters) {
        if !ids.clone().any(|id| glob.matches(id)) {
            return Err(Error::input(unknown("case", text, ids)));
        }
    }
    let mut rules = Vec::new();
    for glob in &options.rules {
        rules.extend(matching("rule", glob, Rule::all().iter().map(|rule| rule.id()))?);
    }
    let tested = options.tested_versions();
    let mut selected = Vec::new();
    for case in &library.cases {
        if !filters.is_empty() && !filters.iter().any(|glob| glob.matches(case.id())) {
            continue;
        }
        let wanted = |&version: &ApiVersion| match rules[..] {
            [] => case.applies_to(version, options.profile),
            _ => case.tests(version, options.profile).iter().any(|rule| rules.contains(&rule.id())),
        };
        let versions: Vec<_> = tested.iter().copied().filter(wanted).collect();
        if !versions.is_empty() {
            selected.push((case.clone(), versions));
        }
    }
    if selected.is_empty() {
        return Err(Error::input("no case fits the chosen filters, rules, versions and profile"));
    }
    // A history tests many rules in passing, and would crowd out the cases that are about them.
    if options.goes_by_rules() && selected.iter().any(|(case, _)| !case.is_history) {
        selected.retain(|(case, _)| !case.is_history);
    }
    if options.quick {
        selected = quick::narrow(&selected, &Means::expected(library, target, options)?, options);
        if selected.is_empty() {
            return Err(Error::input(
                "each of the chosen cases makes too many calls for a quick run",
            ));
        }
    }
    Ok(selected)
}
