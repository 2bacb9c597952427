//! Decides which rule a shrunk history breaks.

use b2_protocol::{Operation, Rule, rules};

use super::model::{Action, Body, Change, History, Kind, Look, Query, Start, defined, walk};
use super::script::{Aspect, Focus, rule_of_change};
use super::shrink::shrink;
use super::steering::{Abilities, stems};
use super::trial::{Failing, Failure, Lab, Stage};
use super::witnesses::{FIRST_LABEL, failed_check, is_conclusive, testimonies};

/// A fault, as the shortest history that was found to show it.
pub(super) struct Charge {
    pub(super) failing: Failing,
    /// The first has the rule that names the fault.
    pub(super) foci: Vec<Focus>,
    /// The call that is at fault.
    pub(super) operation: Option<Operation>,
}

/// `is_known` tells the rules that a call is known to break, which make it no witness.
pub(super) async fn charge<S: Stage>(
    lab: &mut Lab<'_, S>,
    failing: Failing,
    abilities: &Abilities,
    is_known: &(dyn Fn(&Failure) -> bool + Sync),
) -> Charge {
    let mut failing = shrink(lab, failing).await;
    if !failing.failure.is_malformed && failing.failure.at.is_some() {
        let testimonies = testimonies(lab, &failing, abilities, is_known).await;
        if let Some(first) = testimonies.first() {
            if is_conclusive(&testimonies) {
                let failing = shrink(lab, first.clone()).await;
                return against_change(failing);
            }
            // The call is refused, or its response is wrong, because of what went wrong before.
            if failing.last().1.is_change() {
                failing = shrink(lab, first.clone()).await;
            }
        }
    }
    let mut charge = against_last(with_own_bytes(lab, failing).await);
    add_promise(&mut charge);
    add_twin(lab, &mut charge).await;
    charge
}

fn focus(failing: &Failing) -> Option<Focus> {
    let (at, last) = failing.last();
    let rule = failing.failure.rule.or(last.operation().map(|it| it.model().response_rule))?;
    Some(Focus { at, rule, also: None, check: failed_check(failing) })
}

fn against_last(failing: Failing) -> Charge {
    Charge { foci: Vec::from_iter(focus(&failing)), operation: failing.failure.operation, failing }
}

/// The rule of the last change, for the aspect in which the history fails, and that change's call.
fn last_change(charge: &Charge) -> Option<(&'static Rule, Aspect, Option<Operation>)> {
    let aspect = charge.foci.first()?.check.as_ref().map_or(Aspect::Presence, |check| check.aspect);
    let mut last = None;
    walk(&charge.failing.history, charge.failing.version, |bucket, action, answer| {
        if let Kind::Change(change) = action.kind {
            last =
                Some((rule_of_change(bucket, change, answer, aspect), aspect, action.operation()));
        }
    });
    last
}

fn against_change(failing: Failing) -> Charge {
    let mut charge = against_last(failing);
    if let Some((rule, _, operation)) = last_change(&charge) {
        (charge.foci[0].rule, charge.operation) = (rule, operation);
    }
    charge
}

/// Some rules of changes say what will be seen afterwards. A plain look that sees otherwise breaks
/// those as well as its own.
fn add_promise(charge: &mut Charge) {
    let (_, last) = charge.failing.last();
    let is_plain = last.by.is_none() && last.kind.query().is_none_or(|it| *it == Query::default());
    let Some((rule, aspect, _)) = last_change(charge).filter(|_| is_plain && !last.is_change())
    else {
        return;
    };
    let promises = match aspect {
        Aspect::Presence => &[
            rules::DELETE_FILE_VERSION_UNHIDES,
            rules::HIDE_FILE_UPLOAD_AGAIN,
            rules::CANCEL_LARGE_FILE_REMOVED,
            rules::DELETE_FILE_VERSION_UNFINISHED,
        ][..],
        Aspect::Lock => &[
            rules::UPDATE_FILE_LEGAL_HOLD_STORED,
            rules::UPDATE_FILE_RETENTION_STORED,
            rules::LOCK_ON_NEW_FILE,
        ],
        _ if last.operation().is_some_and(Operation::is_download) => &[],
        _ => &[
            rules::FINISH_LARGE_FILE_JOINED,
            rules::COPY_FILE_KEEPS_METADATA,
            rules::COPY_FILE_REPLACES_METADATA,
        ],
    };
    charge.foci[0].also = Some(rule).filter(|rule| promises.contains(rule));
}

/// Among versions with the same bytes, the download of a wrong one seems to have only wrong headers.
async fn with_own_bytes<S: Stage>(lab: &mut Lab<'_, S>, failing: Failing) -> Failing {
    let is_download = failing.failure.operation.is_some_and(Operation::is_download);
    if !is_download || failing.failure.place.is_none() || failing.failure.is_malformed {
        return failing;
    }
    let mut history = failing.history.clone();
    let bodies = history.actions.iter_mut().filter_map(|action| match &mut action.kind {
        Kind::Change(Change::Upload { body, .. }) => Some(body),
        _ => None,
    });
    let texts = ["first", "second", "third", "fourth", "fifth", "sixth"];
    bodies.zip(texts).for_each(|(body, text)| *body = Body::Text(text));
    let history = defined(&history, failing.version);
    let failures = lab.failures_of(std::slice::from_ref(&history), failing.version).await;
    let is_of_body =
        |it: &Failure| it.at == failing.failure.at && it.rule.is_some() && it.place.is_none();
    match failures.into_iter().flatten().find(is_of_body) {
        Some(failure) => Failing::new(&history, failing.version, failure),
        None => failing,
    }
}

/// A cursor is a start, so one fault often breaks the rules of both. Then the case shows both.
async fn add_twin<S: Stage>(lab: &mut Lab<'_, S>, charge: &mut Charge) {
    let Failing { ref history, version, ref failure } = charge.failing;
    let (at, last) = charge.failing.last();
    let Some(query) = last.kind.query().filter(|it| it.page.is_some() != it.start.is_some()) else {
        return;
    };
    let bucket = walk(history, version, |_, _, _| {});
    let names = stems(&Vec::from_iter(bucket.names())).into_iter().map(Start::Name);
    let starts = names.chain(bucket.live().map(|entry| Start::Entry(entry.label)));
    let twins: Vec<_> = match query.page {
        Some(_) => starts.map(|start| Query { start: Some(start), page: None, ..*query }).collect(),
        None => [1, 2].map(|size| Query { start: None, page: Some(size), ..*query }).into(),
    };
    let twin = |(number, query)| {
        let look = match last.kind {
            Kind::Look(Look::Names(_)) => Look::Names(query),
            Kind::Look(Look::Versions(_)) => Look::Versions(query),
            _ => Look::Unfinished(query),
        };
        Action { label: 2 * FIRST_LABEL + number, kind: Kind::Look(look), ..last }
    };
    let twins = twins.into_iter().filter(|query| !query.is_open()).enumerate().map(twin);
    let actions = history.actions[..at].iter().copied().chain(twins).collect();
    let probe = defined(&History { actions, ..*history }, version);
    let failures = lab.failures_of(std::slice::from_ref(&probe), version).await;

    let is_new = |it: &Failure| it.at >= Some(at) && !it.is_malformed && it.rule != failure.rule;
    let Some(found) = failures.into_iter().flatten().find(is_new) else { return };
    let found = Failing::new(&probe, version, found);
    charge.foci.extend(focus(&found).map(|focus| Focus { at: at + 1, ..focus }));
    charge.failing.history.actions.push(found.last().1);
}
