//! What the walk checks as it goes: the native stack, the budgets, and the collector's turn.

use wren_diagnostics::Code;

use super::{Eval, Machine, Parked, Stop};
use crate::api::Stress;
use crate::failure::{Failure, Fallible};
use crate::object::Value;

/// How much native stack the walk may use before it parks to start afresh.
const NATIVE_STACK_BYTES: usize = 128 << 10;

/// Roughly where the top of the native stack is. It grows towards lower addresses.
#[inline(always)]
fn native_stack_top() -> usize {
    let marker = 0_u8;
    (&raw const marker).addr()
}

impl Machine {
    /// Whether the walk must park before it goes deeper.
    #[inline(always)]
    pub(super) fn must_pause(&self) -> bool {
        native_stack_top() < self.native_stack_limit
    }

    /// Measures the walk's share of the native stack from here. A stepping walk gets none.
    pub(super) fn claim_native_stack(&mut self) {
        self.native_stack_limit = match self.is_stepping {
            true => usize::MAX,
            false => native_stack_top().saturating_sub(NATIVE_STACK_BYTES),
        };
    }

    /// Counts one step.
    #[inline(always)]
    pub(super) fn step(&mut self) -> Result<(), Parked> {
        self.runtime.meter.take(1);
        if self.runtime.meter.is_due() {
            return self.keep_house().map_err(|failure| self.fail(failure));
        }
        Ok(())
    }

    /// Passes on the result of a method in Rust, having seen to whatever that method made due.
    #[inline(always)]
    pub(super) fn settle(&mut self, result: Value) -> Eval {
        if self.runtime.meter.is_due() {
            return self.keep_house_holding(result);
        }
        Ok(result)
    }

    #[cold]
    fn keep_house_holding(&mut self, result: Value) -> Eval {
        // On the stack it counts towards the memory in use.
        self.push(result);
        self.keep_house().map_err(|failure| self.fail(failure))?;
        let result = self.pop();
        if self.runtime.reliance.is_some() {
            // The observer is told where the call is, and only a parked walk knows that.
            return Err(self.park(Stop::Pause(result)));
        }
        Ok(result)
    }

    #[cold]
    fn keep_house(&mut self) -> Fallible<()> {
        self.runtime.meter.refuel()?;
        if self.host.take_interrupt() {
            return Err(Failure::new(Code::Interrupted, "Interrupted."));
        }
        self.charge_for_stack();
        let heap = &mut self.runtime.heap;
        if heap.is_measurement_due() {
            let fiber = Value::Fiber(self.fiber.clone());
            heap.measure(&self.work, self.module_variables.iter().chain([&fiber]))?;
        } else if heap.is_collection_due() || self.stress == Some(Stress::CollectOften) {
            heap.collect();
        }
        Ok(())
    }

    /// Tells the heap how much the running fiber's stack has grown.
    #[inline]
    pub(super) fn charge_for_stack(&mut self) {
        let size = self.work.size();
        let growth = size.saturating_sub(self.work.size_charged);
        self.runtime.heap.charge(growth);
        self.work.size_charged = size;
    }
}
