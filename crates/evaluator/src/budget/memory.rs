//! The budget of memory.
//!
//! Allocations are added up as they happen, but frees are not, which keeps dropping cheap. So the
//! sum says only when the limit *may* have been reached. What is really alive is then measured, by
//! following every reference from the roots.

use std::mem;

use wren_diagnostics::Code;

use crate::failure::{Failure, Fallible};

/// The limit when the host sets no budget. Reaching it is an error that a program can catch.
const DEFAULT_LIMIT: usize = 2 << 30;

/// The most that can be asked for at once, however large the budget.
const MAX_REQUEST: u64 = 64 << 30;

pub(crate) struct Memory {
    /// Every byte ever allocated.
    pub allocated: u64,
    /// What `allocated` will be when the limit may have been reached.
    next_measurement: u64,
    budget: Option<usize>,
    /// The bytes that were alive before the budget was set, which do not count against it.
    exempt: usize,
    /// The bytes that were alive at the last measurement, apart from the exempt ones.
    last_measured: usize,
    /// What `allocated` was then.
    allocated_when_measured: u64,
}

impl Default for Memory {
    fn default() -> Memory {
        Memory {
            allocated: 0,
            next_measurement: DEFAULT_LIMIT as u64,
            budget: None,
            exempt: 0,
            last_measured: 0,
            allocated_when_measured: 0,
        }
    }
}

impl Memory {
    pub fn set_budget(&mut self, budget: usize, exempt: usize) {
        self.budget = Some(budget);
        self.exempt = exempt;
        self.next_measurement = self.allocated.saturating_add(budget as u64);
    }

    /// Records an allocation.
    #[inline]
    pub fn record(&mut self, bytes: usize) {
        self.allocated += bytes as u64;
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

    #[inline]
    pub fn is_measurement_due(&self) -> bool {
        self.allocated >= self.next_measurement
    }

    pub fn last_measured(&self) -> usize {
        self.last_measured
    }

    /// Makes a measurement due now, if the last one may be far too low.
    pub fn measure_if_grown(&mut self) {
        let since = self.allocated - self.allocated_when_measured;
        if since > (self.last_measured / 2).max(1 << 20) as u64 {
            self.next_measurement = self.allocated;
        }
    }

    /// Fails if the bytes that were found to be `live` are more than the limit.
    pub fn check_measurement(&mut self, live: usize) -> Fallible<()> {
        let (live, limit) = (live.saturating_sub(self.exempt), self.limit());
        // A program that stays just under its limit is not measured at every turn.
        let room = limit.saturating_sub(live).max(limit / 8 + 1);
        self.next_measurement = self.allocated.saturating_add(room as u64);
        self.allocated_when_measured = self.allocated;
        let was_over = mem::replace(&mut self.last_measured, live) > limit;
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
    use super::{DEFAULT_LIMIT, Memory};

    #[test]
    fn passing_the_default_limit_can_be_caught_until_the_program_ignores_it() {
        let mut memory = Memory::default();
        let outcomes = [14, 7, 14, 9, 14].map(|eighths| {
            let result = memory.check_measurement(DEFAULT_LIMIT / 8 * eighths);
            match result.map_err(|failure| failure.is_catchable()) {
                Ok(()) => "fits",
                Err(true) => "caught",
                Err(false) => "ends",
            }
        });
        assert_eq!(outcomes, ["caught", "fits", "caught", "caught", "ends"]);
    }
}
