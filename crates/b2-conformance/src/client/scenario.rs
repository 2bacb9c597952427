//! One trouble on one of the operations that the command calls.

use b2_emulator::{QueuedFault, fault_from_json};
use b2_protocol::Operation;
use http::Method;
use serde_json::Value as Json;

use super::baseline::Baseline;
use super::take::Call;
use crate::Error;
use crate::case::Case;
use crate::fixture::{TROUBLES, Trouble};
use crate::glob::CaseGlob;
use crate::text::unknown;

#[derive(Clone)]
pub(super) struct Scenario {
    pub(super) trouble: &'static Trouble,
    /// What it strikes, unless it is about the whole run or the command makes no call for it.
    pub(super) target: Option<(Operation, Method)>,
    faults: &'static [Json],
    /// So many calls come before the first that is worth striking.
    after: usize,
}

impl Scenario {
    pub(super) fn quiet() -> Self {
        Self::new(&TROUBLES[0], None)
    }

    fn new(trouble: &'static Trouble, target: Option<(Operation, Method)>) -> Self {
        Self { trouble, target, faults: &trouble.faults, after: 0 }
    }

    /// All but the quiet one. A trouble that no call can meet is there once, to be shown as skipped.
    pub(super) fn plan(baseline: &Baseline) -> Vec<Self> {
        let of_trouble = |trouble: &'static Trouble| {
            let on = |&operation: &Operation| {
                let fits = |it: &Call| it.operation == operation && it.is_head() == trouble.head;
                let take = baseline.0.iter().find(|take| take.calls().any(fits))?;
                let calls = Vec::from_iter(take.calls().filter(|it| fits(it)));
                let scenario = Self::new(trouble, Some((operation, calls.first()?.method.clone())));
                let after = calls.iter().position(|it| it.would_show(scenario.kind())).unwrap_or(0);
                (baseline.most(fits) >= trouble.at_once).then_some(Self { after, ..scenario })
            };
            let all = Vec::from_iter(trouble.operations.iter().filter_map(on));
            if all.is_empty() { vec![Self::new(trouble, None)] } else { all }
        };
        TROUBLES[1..].iter().flat_map(of_trouble).collect()
    }

    pub(super) fn can_strike(&self) -> bool {
        self.target.is_some() || self.trouble.operations.is_empty()
    }

    pub(super) fn operation(&self) -> Option<Operation> {
        self.target.as_ref().map(|(operation, _)| *operation)
    }

    pub(super) fn case(&self) -> Case {
        self.trouble.case(self.operation())
    }

    pub(super) fn other_form(&self) -> Option<Self> {
        (!self.trouble.or.is_empty()).then(|| Self { faults: &self.trouble.or, ..self.clone() })
    }

    /// The kind of fault that is the trouble itself.
    pub(super) fn kind(&self) -> Option<&'static str> {
        self.faults.last()?["kind"].as_str()
    }

    pub(super) fn queued(&self) -> impl Iterator<Item = QueuedFault> {
        self.faults.iter().map(|json| {
            let fault = fault_from_json(json).expect("a test has read each");
            let after = self.after.try_into().unwrap_or(u32::MAX);
            match self.target.clone().filter(|_| fault.operation.is_none()) {
                // A JSON call may be a GET one time and a POST the next.
                Some((operation, method)) if operation.is_download() => {
                    fault.with_operation(operation).with_method(method).with_after(after)
                }
                Some((operation, _)) => fault.with_operation(operation),
                None => fault,
            }
        })
    }
}

pub(super) fn is_selected(id: &str, filters: &[String]) -> bool {
    filters.is_empty() || filters.iter().any(|glob| CaseGlob::new(glob).matches(id))
}

/// Finds a mistyped filter before the command has run.
pub(super) fn check_filters(filters: &[String]) -> Result<(), Error> {
    let of_trouble = |it: &'static Trouble| {
        let operations = it.operations.iter().copied().map(Some).chain([None]);
        operations.map(|operation| it.case(operation).id)
    };
    let ids = Vec::from_iter(TROUBLES.iter().flat_map(of_trouble));
    match filters.iter().find(|glob| !ids.iter().any(|id| CaseGlob::new(glob).matches(id))) {
        Some(glob) => Err(Error::input(unknown("scenario", glob, ids.iter().map(String::as_str)))),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_fault_can_strike_each_operation_of_its_trouble() {
        for trouble in &*TROUBLES {
            for (fault, operation) in trouble
                .faults
                .iter()
                .chain(&trouble.or)
                .flat_map(|fault| trouble.operations.iter().map(move |it| (fault, it)))
            {
                let mut fault = fault.clone();
                fault
                    .as_object_mut()
                    .unwrap()
                    .entry("operation")
                    .or_insert(operation.name().into());
                assert_eq!(fault_from_json(&fault).err(), None, "{}", trouble.id);
            }
        }
    }
}
