//! What a run may spend: steps, memory and depth. The host can also interrupt it.
//!
//! A *step* is a call of Wren code or a round of a loop, so a run that never ends takes ever more of
//! them. Work in bulk is *charged* in steps as well, which makes them a bound on time.
//!
//! Work that is too small to be a step is priced in [`parts`], and waiting for memory in [`lookups`].
//!
//! Checking every budget at every step would be slow. Instead the run is given a little *fuel*,
//! and a step only subtracts one from it. When the fuel runs out the walk comes to a *safepoint*,
//! where the budgets are checked, garbage is collected if that is due, and new fuel is handed out.

mod lookups;
mod memory;
pub(crate) mod parts;

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use wren_diagnostics::Code;

use crate::failure::{Failure, Fallible};
use lookups::Batch;
use memory::Memory;
use parts::PARTS_PER_STEP;

/// How many bytes may be copied or searched for the price of one step.
pub(crate) const BYTES_PER_STEP: usize = 1024;

/// How many things may be handled one by one for that price.
const ITEMS_PER_STEP: usize = 8;

/// The steps' worth of measuring that is always free. It covers the core library and a small program.
const FREE_MEASURING: usize = 256;

pub(crate) struct Budget {
    /// The steps left until the next safepoint, which is due once this is below zero.
    fuel: i64,
    /// What the count of steps will be when the fuel is zero.
    steps_when_empty: i64,
    /// The [parts] of a step that have been charged since the count of steps became `parts_step`.
    parts: usize,
    parts_step: i64,
    /// How much fuel is handed out at a time.
    pub safepoint_interval: u32,
    pub max_steps: Option<u64>,
    /// The steps that do not count, as they were [paid for already](Self::prepay).
    prepaid: Range<i64>,
    /// The depth of the call that those steps are for.
    prepaid_depth: usize,
    /// How many calls are under way, in the running fiber and in those that are waiting for it.
    pub depth: usize,
    pub max_depth: usize,
    pub memory: Memory,
    steps_when_measured: u64,
    /// The latest [lookups].
    batch: Batch,
    /// Any thread may set this to end the run.
    pub interrupt: Option<Arc<AtomicBool>>,
}

impl Default for Budget {
    fn default() -> Budget {
        Budget {
            fuel: 0,
            steps_when_empty: 0,
            parts: 0,
            parts_step: 0,
            safepoint_interval: 1024,
            max_steps: None,
            prepaid: 0..0,
            prepaid_depth: 0,
            depth: 0,
            max_depth: usize::MAX,
            memory: Memory::default(),
            steps_when_measured: 0,
            batch: Batch::default(),
            interrupt: None,
        }
    }
}

impl Budget {
    #[inline(always)]
    pub fn charge(&mut self, steps: usize) {
        self.fuel -= steps as i64;
    }

    /// Charges for copying or searching so many bytes.
    #[inline]
    pub fn charge_bytes(&mut self, bytes: usize) {
        match bytes / BYTES_PER_STEP {
            0 => self.charge_parts(bytes / parts::BYTES_PER_PART),
            steps => self.charge(steps),
        }
    }

    /// Charges for so many small jobs, such as joining a piece or finding a match.
    #[inline]
    pub fn charge_items(&mut self, count: usize) {
        match count / ITEMS_PER_STEP {
            0 => self.charge_parts(count * parts::ITEM),
            steps => self.charge(steps),
        }
    }

    /// Charges for work that is less than a step. It adds up only until the next step is taken.
    #[inline]
    pub fn charge_parts(&mut self, parts: usize) {
        if self.parts_step != self.steps_when_empty - self.fuel {
            self.parts = 0;
        }
        self.parts += parts;
        self.add_parts_to_batch(parts);
        if self.parts >= PARTS_PER_STEP {
            self.charge(self.parts / PARTS_PER_STEP);
            self.parts %= PARTS_PER_STEP;
        }
        self.parts_step = self.steps_when_empty - self.fuel;
    }

    /// Charges for having measured so many `live` bytes, if that has come so soon after the last time
    /// as to outweigh the steps in between. It takes a program that keeps close to its limit.
    pub fn charge_measuring(&mut self, live: usize) {
        let between = self.steps_taken().saturating_sub(self.steps_when_measured);
        let paid_for = (between as usize).saturating_add(FREE_MEASURING);
        self.charge((live / BYTES_PER_STEP).saturating_sub(paid_for));
        self.steps_when_measured = self.steps_taken();
        self.add_parts_to_batch((live / BYTES_PER_STEP).saturating_mul(PARTS_PER_STEP));
    }

    /// Charges for compiling a source of this length, where a program can ask for that repeatedly.
    pub fn charge_compiling(&mut self, bytes: usize) {
        self.charge_items(2 * bytes);
    }

    #[inline(always)]
    pub fn is_safepoint_due(&self) -> bool {
        self.fuel < 0
    }

    /// Makes a safepoint due at once, without changing the count of steps.
    pub fn request_safepoint(&mut self) {
        self.steps_when_empty -= self.fuel + 1;
        self.fuel = -1;
    }

    /// Hands out new fuel, unless the steps are spent or the host has interrupted the run.
    pub fn refuel(&mut self) -> Fallible<()> {
        let fuel = self.steps_left()?.min(self.safepoint_interval.into()) as i64;
        self.steps_when_empty += fuel - self.fuel;
        self.fuel = fuel;
        match &self.interrupt {
            Some(flag) if flag.load(Ordering::Relaxed) && flag.swap(false, Ordering::Relaxed) => {
                Err(Failure::interrupted())
            }
            _ => Ok(()),
        }
    }

    /// What is left of the budget of steps, or the error if it is spent.
    pub fn steps_left(&self) -> Fallible<u64> {
        let budget = self.max_steps.unwrap_or(u64::MAX);
        budget.checked_sub(self.steps_taken()).ok_or_else(|| {
            let message = format!("Exceeded the step budget of {budget} steps (max-steps).");
            Failure::new(Code::StepBudget, message)
        })
    }

    pub fn steps_taken(&self) -> u64 {
        let counted = self.steps_when_empty - self.fuel;
        let free = counted.clamp(self.prepaid.start, self.prepaid.end) - self.prepaid.start;
        (counted - free) as u64
    }

    pub fn reset_steps(&mut self) {
        (self.fuel, self.steps_when_empty, self.prepaid) = (0, 0, 0..0);
        (self.parts, self.steps_when_measured) = (0, 0);
        self.batch = Batch::default();
    }

    /// Lets the innermost call take up to so many steps without their counting.
    pub fn prepay(&mut self, steps: u64) {
        let taken = self.steps_taken() as i64;
        (self.fuel, self.steps_when_empty) = (-1, taken - 1);
        self.prepaid = taken..taken.saturating_add_unsigned(steps);
        self.prepaid_depth = self.depth;
        self.parts = 0;
    }

    /// Takes back the prepaid steps that are left over, if the call that they were for has ended.
    pub fn expire_prepaid(&mut self) {
        if !self.prepaid.is_empty() && self.depth < self.prepaid_depth {
            self.prepay(0);
        }
    }
}
