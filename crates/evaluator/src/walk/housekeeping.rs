//! What the walk checks as it goes: the native stack, the budgets, and the collector's turn.

use std::ops::ControlFlow::Continue;

use wren_diagnostics::{Code, Span};

use super::run::Next;
use super::{Eval, Machine, Parked, Rest, Stop};
use crate::api::Stress;
use crate::failure::{Failure, Fallible};
use crate::memory::live_bytes;
use crate::object::Value;

/// How much native stack the walk may use before it parks to start afresh.
const NATIVE_STACK_BYTES: usize = 128 << 10;

/// The most variables, operands and parked nodes that one fiber's calls may have between them.
const MAX_STACK_ENTRIES: usize = 50_000_000;

/// Roughly where the top of the native stack is. It grows towards lower addresses.
#[inline(always)]
fn native_stack_top() -> usize {
    let marker = 0_u8;
    (&raw const marker).addr()
}

impl Machine {
    /// Whether the walk must park before it goes deeper.
    ///
    /// Spec: limits.call-depth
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

    /// A call of Wren code is a step, and must stay within the limit on depth.
    ///
    /// Spec: divergences.stack-overflow
    #[inline(always)]
    pub(super) fn count_call(&mut self) -> Fallible<()> {
        if self.depth > self.max_depth {
            return Err(Failure::stack_overflow());
        }
        self.runtime.meter.take(1);
        if self.runtime.meter.is_due() {
            return self.keep_house();
        }
        Ok(())
    }

    /// A round of the loop at `site` is a step.
    #[inline(always)]
    pub(super) fn count_round(&mut self, site: Span) -> Result<(), Parked> {
        self.runtime.meter.take(1);
        if self.runtime.meter.is_due() {
            return self.keep_house_before_round(site);
        }
        Ok(())
    }

    /// Counts the steps for an object of `bytes` that the literal or declaration at `site` made.
    #[inline(always)]
    pub(super) fn count_work(&mut self, bytes: usize, site: Span) -> Result<(), Parked> {
        self.runtime.work_through(bytes);
        if self.runtime.meter.is_due() {
            return self
                .keep_house()
                .map_err(|failure| self.fail_at(site, failure));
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

    /// A loop may make no calls, so it parks here if the heap is to be measured.
    #[cold]
    fn keep_house_before_round(&mut self, site: Span) -> Result<(), Parked> {
        self.keep_house()
            .map_err(|failure| self.fail_at(site, failure))?;
        if !self.runtime.heap.is_measurement_due() {
            return Ok(());
        }
        // To its loop this will look like a round that did nothing, so the next takes its place.
        self.runtime.meter.undo_step();
        Err(self.pause_after_statement(site))
    }

    /// Parks so that the heap can be measured. The walk goes on as if a statement had just ended.
    #[cold]
    pub(super) fn pause_after_statement(&mut self, site: Span) -> Parked {
        self.park(Stop::Pause(Value::Null));
        self.record(Rest::Reply(site));
        self.record(Rest::DiscardedValue)
    }

    /// The same after a method in Rust, whose `result` must survive the park.
    #[cold]
    fn keep_house_holding(&mut self, result: Value) -> Eval {
        self.keep_house().map_err(|failure| self.fail(failure))?;
        // The observer is told where the call is, and only a parked walk knows that.
        if self.runtime.reliance.is_some() || self.runtime.heap.is_measurement_due() {
            return Err(self.park(Stop::Pause(result)));
        }
        Ok(result)
    }

    /// Sees to all that waits for the end of a ration of steps, and hands out the next.
    #[cold]
    fn keep_house(&mut self) -> Fallible<()> {
        self.runtime.meter.refuel()?;
        if self.host.take_interrupt() {
            return Err(Failure::new(Code::Interrupted, "Interrupted."));
        }
        if self.work.stack.len() + self.work.pending.len() > MAX_STACK_ENTRIES {
            return Err(Failure::stack_overflow());
        }
        self.charge_for_stack();
        let heap = &mut self.runtime.heap;
        if heap.is_measurement_due() {
            // The native stack holds roots too, so measuring waits for the next call to park.
            self.native_stack_limit = usize::MAX;
        } else if heap.is_collection_due() || self.stress == Some(Stress::CollectOften) {
            heap.collect();
        }
        Ok(())
    }

    /// Goes on with `value`, unless the program holds too much memory. The walk must be parked.
    #[cold]
    pub(super) fn check_memory(&mut self, value: Value) -> Next {
        self.claim_native_stack();
        self.runtime.heap.collect();
        let live = self.live_bytes(&value);
        match self.runtime.heap.check_measurement(live) {
            Ok(()) => Continue(value),
            Err(failure) => self.abort(failure),
        }
    }

    /// The bytes in all that the program can reach, the value `in_hand` included.
    pub fn live_bytes(&self, in_hand: &Value) -> usize {
        let fiber = Value::Fiber(self.fiber.clone());
        let roots = self.module_variables.iter().chain([&fiber, in_hand]);
        live_bytes(&self.work, roots) + self.symbols.size()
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
