//! Counting a run's steps.
//!
//! A *step* is a call of Wren code or a round of a loop: a run that does not end takes ever more
//! of them. A method in Rust takes steps too, when it works in bulk.
//!
//! Steps are handed out in small rations, so that the common case is one decrement. When a ration
//! runs out, the machine sees to everything that can wait: budgets, interrupts and the collector.
//! So to end a ration early is also how a primitive gets the machine's attention.

use wren_diagnostics::Code;

use crate::failure::{Failure, Fallible};

pub(crate) struct Meter {
    /// The steps left in this ration. Below zero, the machine is due to do its housekeeping.
    fuel: i64,
    /// The steps taken by the time that `fuel` is zero.
    steps_when_empty: i64,
    ration: i64,
    budget: Option<u64>,
}

impl Meter {
    pub const USUAL_RATION: i64 = 1024;
    /// Under a memory budget, which a run can overshoot by as much as one ration allocates.
    pub const SMALL_RATION: i64 = 32;

    pub fn new(budget: Option<u64>, ration: i64) -> Meter {
        Meter {
            fuel: 0,
            steps_when_empty: 0,
            ration,
            budget,
        }
    }

    #[inline(always)]
    pub fn take(&mut self, steps: usize) {
        self.fuel -= steps as i64;
    }

    /// Takes back a step that will be counted again.
    pub fn undo_step(&mut self) {
        self.fuel += 1;
    }

    #[inline(always)]
    pub fn is_due(&self) -> bool {
        self.fuel < 0
    }

    /// Ends this ration early, without changing the count of steps.
    pub fn make_due(&mut self) {
        self.steps_when_empty = self.steps_taken() - 1;
        self.fuel = -1;
    }

    /// Hands out the next ration, unless the budget is spent.
    pub fn refuel(&mut self) -> Fallible<()> {
        let taken = self.steps_taken();
        self.fuel = self.steps_left()?.min(self.ration as u64) as i64;
        self.steps_when_empty = taken + self.fuel;
        Ok(())
    }

    /// What is left of the budget, or the error if it is spent.
    pub fn steps_left(&self) -> Fallible<u64> {
        let budget = self.budget.unwrap_or(u64::MAX);
        budget
            .checked_sub(self.steps_taken() as u64)
            .ok_or_else(|| {
                let message = format!("Exceeded the step budget of {budget} steps (max-steps).");
                Failure::new(Code::StepBudget, message)
            })
    }

    pub fn reset(&mut self) {
        *self = Meter::new(self.budget, self.ration);
    }

    fn steps_taken(&self) -> i64 {
        self.steps_when_empty - self.fuel
    }
}
