//! The faults that a search has found so far, each once.

use std::collections::HashMap;

use b2_protocol::{Level, Operation, Rule};

use super::blame::{Charge, charge};
use super::folder::{Fixture, Folder, id_of};
use super::script::{Draft, Script};

use super::steering::Abilities;
use super::trial::{Failing, Failure, Lab, Stage, family};
use crate::listing::listing_of;
use crate::verdict::{CaseResult, Sign};

/// How often failures of one kind are shrunk only to turn out known, before the rest are taken to be.
const MOST_REPEATS: usize = 2;
/// A fault that shows in so few actions shows nearly everywhere, and cannot be steered around.
const SHALLOW: usize = 2;

/// A rule, and the family of the call that breaks it. There is no rule for a call that blocks.
type Kind = (Option<&'static Rule>, Option<Operation>);

pub(crate) struct Found {
    pub(crate) fixture: Fixture,
    pub(crate) result: CaseResult,
}

pub(super) struct Findings {
    pub(super) found: Vec<Found>,
    folder: Folder,
    known: Vec<Kind>,
    /// Checks that later histories leave out.
    muted: Vec<(&'static Rule, Operation)>,
    repeats: HashMap<(Kind, bool), usize>,
}

fn kind_of(failure: &Failure) -> Kind {
    (failure.rule, failure.operation.map(family))
}

impl Findings {
    pub(super) fn new(folder: Folder) -> Self {
        let (found, known, muted, repeats) = Default::default();
        Self { found, folder, known, muted, repeats }
    }

    pub(super) fn is_muted(&self, rule: &'static Rule, operation: Operation) -> bool {
        self.muted.contains(&(rule, operation))
    }

    /// Whether the check that failed is left out from now on. Success or refusal is always checked.
    pub(super) fn would_pass_over(&self, failure: &Failure) -> bool {
        let check = failure.rule.zip(failure.operation).filter(|_| failure.place.is_some());
        check.is_some_and(|check| self.muted.contains(&check))
    }

    /// Shrinks and records the failure, unless it is known. `original` is the result that showed it.
    pub(super) async fn follow_up<S: Stage>(
        &mut self,
        lab: &mut Lab<'_, S>,
        failing: Failing,
        abilities: &mut Abilities,
        original: &mut Option<CaseResult>,
    ) {
        let (kind, is_malformed) = (kind_of(&failing.failure), failing.failure.is_malformed);
        let repeats = self.repeats.entry((kind, is_malformed)).or_default();
        if *repeats >= MOST_REPEATS || is_malformed && self.known.contains(&kind) {
            return;
        }
        let is_known = |failure: &Failure| self.known.contains(&kind_of(failure));
        let charge = charge(lab, failing, abilities, &is_known).await;

        let Failing { ref history, ref failure, .. } = charge.failing;
        if history.actions.len() <= SHALLOW {
            self.muted
                .extend(failure.rule.zip(failure.operation).filter(|_| failure.place.is_some()));
        }
        let culprit = charge.operation.map(family);
        let kinds =
            Vec::from_iter(charge.foci.iter().map(|it| (failure.rule.and(Some(it.rule)), culprit)));
        if kinds.iter().any(|kind| self.known.contains(kind)) {
            *repeats += 1;
        } else {
            self.record(lab, &charge, abilities, original).await;
        }
        self.known.extend(kinds);
    }

    async fn record<S: Stage>(
        &mut self,
        lab: &mut Lab<'_, S>,
        charge: &Charge,
        abilities: &mut Abilities,
        original: &mut Option<CaseResult>,
    ) {
        let Failing { history, version, failure } = &charge.failing;
        let Some(focus) = charge.foci.first() else { return };
        let stem = failure.rule.map_or_else(
            || format!("blocked.{}", charge.operation.map_or("set-up", Operation::name)),
            |_| focus.rule.id().to_owned(),
        );
        let script = |id: &str, is_narrowed: bool| match is_narrowed {
            true => Script::narrowed(Draft::of(history, *version), id, &charge.foci),
            false => Script::in_full(
                Draft::of(history, *version),
                id,
                "A history that has failed once",
                *version,
            ),
        };
        let text = |id: &str, is_narrowed| {
            let about = match is_narrowed {
                true => format!("Found by `b2-conformance explore` on {version}."),
                false => format!(
                    "Found by `b2-conformance explore` on {version}. It may not fail every time."
                ),
            };
            Script::file(&about, &Vec::from_iter(script(id, is_narrowed)))
        };

        for is_narrowed in [true, false] {
            let name = self.folder.free_name(&stem, |id| text(id, is_narrowed));
            let (id, text) = (id_of(&name), text(&id_of(&name), is_narrowed));
            let path = self
                .folder
                .path_of(&name)
                .map_or(format!("{name}.yaml"), |it| it.display().to_string());
            let mut result = lab.play_one(lab.read(&path, text.clone()), *version).await;
            if !result.fails_run() {
                // A fault that comes and goes, or one that an interrupt has kept from showing again.
                let Some(first) = original.take_if(|_| !is_narrowed) else { continue };
                result = CaseResult { id: id.clone(), ..first };
            }
            if failure.rule.is_some() {
                self.drop_bystanders(&mut result, charge);
            }
            lab.stage.explain_gaps(&mut result).await;
            if let Some(outage) = result.outage.clone() {
                let (operation, is_whole) = (outage.endpoint.0, outage.is_whole_version);
                abilities.operations.retain(|it| *it != operation && !is_whole);
                let is_same = |it: &Found| {
                    it.result
                        .outage
                        .as_ref()
                        .is_some_and(|it| !is_whole && it.endpoint.0 == operation)
                };
                if self.found.iter().any(is_same) {
                    return;
                }
            }
            let rule = failure.rule.filter(|_| result.outage.is_none()).map(|_| focus.rule);
            let steps = script(&id, is_narrowed).map_or(0, |script| script.steps);
            let path = self.folder.write(&name, &text);
            return self
                .found
                .push(Found { fixture: Fixture { id, rule, steps, text, path }, result });
        }
    }

    /// What else the validator finds in the case is another fault, unless it is about the same page.
    fn drop_bystanders(&mut self, result: &mut CaseResult, charge: &Charge) {
        let of_pages = charge.operation.and_then(listing_of).map(|listing| {
            let rules = &listing.rules;
            [rules.order, rules.unique, rules.start, rules.cursor, rules.prefix, rules.delimiter]
        });
        let is_charged = |rule| charge.foci.iter().any(|focus| focus.rule == rule);
        let is_there = result.findings.iter().any(|finding| is_charged(finding.rule));
        result.findings.retain(|finding| {
            let is_malformed =
                finding.symptom.as_ref().is_some_and(|it| it.sign == Sign::Malformed);
            let is_of_page = of_pages.is_some_and(|rules| rules.contains(&Some(finding.rule)));
            finding.level == Level::Must
                && (is_charged(finding.rule) || is_of_page || !is_malformed || !is_there)
        });
        let kinds = result.findings.iter().map(|it| (Some(it.rule), charge.operation.map(family)));
        self.known.extend(kinds);
    }
}
