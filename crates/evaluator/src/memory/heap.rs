//! The heap's accounts: when to look for cycles, and whether the program has had too much.
//!
//! Allocations are added up as they happen, but frees are not, which keeps dropping cheap. So the
//! sum says only when the limit *may* have been reached. The heap is then measured, by a walk from
//! the roots: see [`size`](super::size).

use std::mem;
use std::rc::Rc;

use wren_diagnostics::Code;

use super::collector::{Findings, Suspects};
use super::size::own_size;
use crate::failure::{Failure, Fallible};
use crate::object::Value;

/// The limit when the host sets no budget. Reaching it is an error that a program can catch.
const DEFAULT_LIMIT: usize = 2 << 30;

/// The most that can be asked for at once, however large the budget.
const MAX_REQUEST: u64 = 64 << 30;

/// The least that is allocated between two collections.
const COLLECTION_INTERVAL: usize = 1 << 20;

pub(crate) struct Heap {
    pub suspects: Rc<Suspects>,
    /// Every byte ever allocated.
    allocated: u64,
    /// What `allocated` will be when the next collection is due.
    next_collection: u64,
    /// What it will be when the limit may have been reached.
    next_measurement: u64,
    budget: Option<usize>,
    /// The bytes that were alive before the budget was set, which it is not charged for.
    exempt: usize,
    /// Whether the last measurement was over the limit.
    was_over: bool,
}

impl Default for Heap {
    fn default() -> Heap {
        Heap {
            suspects: Rc::default(),
            allocated: 0,
            next_collection: COLLECTION_INTERVAL as u64,
            next_measurement: DEFAULT_LIMIT as u64,
            budget: None,
            exempt: 0,
            was_over: false,
        }
    }
}

impl Heap {
    pub fn set_budget(&mut self, budget: usize, exempt: usize) {
        self.budget = Some(budget);
        self.exempt = exempt;
        self.next_measurement = self.allocated.saturating_add(budget as u64);
    }

    /// Records an allocation.
    #[inline]
    pub fn charge(&mut self, bytes: usize) {
        self.allocated += bytes as u64;
    }

    /// Records a new object, and hands it back.
    #[inline]
    pub fn track(&mut self, object: Value) -> Value {
        self.charge(own_size(&object));
        object
    }

    /// Refuses a request that could not be met even if nothing else were alive.
    ///
    /// Spec: divergences.out-of-memory
    pub fn check_request(&self, bytes: usize) -> Fallible<()> {
        if bytes > self.limit() {
            return Err(self.exhausted());
        }
        if bytes as u64 > MAX_REQUEST {
            return Err(Failure::out_of_memory());
        }
        Ok(())
    }

    pub fn is_collection_due(&self) -> bool {
        self.allocated >= self.next_collection
    }

    #[inline]
    pub fn is_measurement_due(&self) -> bool {
        self.allocated >= self.next_measurement
    }

    /// Frees the garbage cycles. The wait until the next time grows with what survived, so the
    /// collector's work stays proportional to allocation, and grows more if it found nothing.
    pub fn collect(&mut self) -> Findings {
        let findings = self.suspects.collect();
        let patience = if findings.freed_objects == 0 { 3 } else { 1 };
        let interval = COLLECTION_INTERVAL.max(patience * findings.surviving_bytes);
        self.next_collection = self.allocated + interval as u64;
        findings
    }

    /// Fails if the bytes that were found to be `live` are more than the limit.
    pub fn check_measurement(&mut self, live: usize) -> Fallible<()> {
        let (live, limit) = (live.saturating_sub(self.exempt), self.limit());
        // A program that stays just under its limit is not measured at every turn.
        let room = limit.saturating_sub(live).max(limit / 8 + 1);
        self.next_measurement = self.allocated.saturating_add(room as u64);
        let was_over = mem::replace(&mut self.was_over, live > limit);
        if live <= limit {
            Ok(())
        } else if self.budget.is_none() && was_over && live - limit > limit / 2 {
            // It has been catching the error and carrying on.
            Err(Failure::new(Code::MemoryBudget, "Out of memory."))
        } else {
            Err(self.exhausted())
        }
    }

    fn limit(&self) -> usize {
        self.budget.unwrap_or(DEFAULT_LIMIT)
    }

    fn exhausted(&self) -> Failure {
        match self.budget {
            Some(bytes) => Failure::new(
                Code::MemoryBudget,
                format!("Exceeded the memory budget of {bytes} bytes (max-memory)."),
            ),
            None => Failure::out_of_memory(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{DEFAULT_LIMIT, Heap};

    #[test]
    fn passing_the_default_limit_can_be_caught_until_the_program_ignores_it() {
        let mut heap = Heap::default();
        let outcomes = [14, 7, 14, 9, 14].map(|eighths| {
            let result = heap.check_measurement(DEFAULT_LIMIT / 8 * eighths);
            match result.map_err(|failure| failure.is_catchable()) {
                Ok(()) => "fits",
                Err(true) => "caught",
                Err(false) => "ends",
            }
        });
        assert_eq!(outcomes, ["caught", "fits", "caught", "caught", "ends"]);
    }
}
