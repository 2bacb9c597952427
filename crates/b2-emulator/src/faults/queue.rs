//! The one table of faults that have yet to strike.

use b2_protocol::{ApiError, Operation};
use http::{HeaderMap, Method};

use super::fault::{Fault, QueuedFault};
use super::test_modes::TestModes;

#[derive(Default)]
pub(crate) struct Faults {
    queued: Vec<QueuedFault>,
    test_modes: TestModes,
}

impl Faults {
    pub(crate) fn add(&mut self, fault: QueuedFault) {
        self.queued.extend(Some(fault).filter(|fault| fault.count > 0));
    }

    pub(crate) fn pending(&self) -> Vec<QueuedFault> {
        self.queued.clone()
    }

    pub(crate) fn clear(&mut self) {
        self.queued.clear();
    }

    /// Strikes with the first fault that is due, and that `work` can do something with.
    pub(crate) fn strike<T>(
        &mut self,
        call: (Operation, &Method),
        mut work: impl FnMut(&Fault) -> Option<T>,
    ) -> Option<(Fault, T)> {
        let mut due =
            self.queued.iter().enumerate().filter(|(_, it)| it.after == 0 && it.covers(call));
        let (index, result) = due.find_map(|(index, it)| Some((index, work(&it.fault)?)))?;
        let struck = &mut self.queued[index];
        struck.count -= 1;
        let fault =
            if struck.count == 0 { self.queued.remove(index).fault } else { struck.fault.clone() };
        Some((fault, result))
    }

    /// Counts a call that no fault has struck.
    pub(crate) fn let_pass(&mut self, call: (Operation, &Method)) {
        for fault in self.queued.iter_mut().filter(|fault| fault.covers(call)) {
            fault.after = fault.after.saturating_sub(1);
        }
    }

    pub(crate) fn test_mode_error(
        &mut self,
        operation: Operation,
        headers: &HeaderMap,
    ) -> Option<ApiError> {
        let code = self.test_modes.error(operation, headers)?;
        Some(ApiError::new(code, "X-Bz-Test-Mode asked for this failure"))
    }
}
