//! Where the walk lets the rest of the machine have a turn: the budgets, the collector, and the
//! guard on the native stack.

use wren_diagnostics::Span;

use super::{Visit, Walk};
use crate::failure::{Failure, Fallible};
use crate::flow::{Eval, Exec, Flow, Outcome};
use crate::machine::{Machine, Stop};
use crate::object::{Child, Value};

/// How much native stack the walk may use before it pauses, to go on with an empty one.
const NATIVE_STACK_BYTES: usize = 128 << 10;

/// The most variables, operands and parked nodes that one fiber's calls may have between them.
const MAX_STACK_ENTRIES: usize = 50_000_000;

impl<V: Visit> Walk<'_, V> {
    /// Counts a round of the loop at `site` as a step.
    #[inline(always)]
    pub fn count_round(&mut self, site: &Span) -> Outcome<()> {
        let counted = self.perform(Child::of(site), |mut walk| {
            walk.machine.runtime.budget.charge(1);
            walk.safepoint(*site, Value::Null)
        });
        counted.map(Value::discard)
    }

    /// Passes on the `value` that the code at `site` has made, after a safepoint if one is due.
    #[inline(always)]
    pub fn safepoint(&mut self, site: Span, value: Value) -> Eval {
        let result = self.safepoint_in_call(value);
        self.blame(site, result)
    }

    /// The same for the result of a method, which its caller takes the blame for.
    #[inline(always)]
    pub fn safepoint_in_call(&mut self, value: Value) -> Eval {
        if self.machine.runtime.budget.is_safepoint_due() {
            return safepoint_holding(self.machine, Flow::Return(value)).map(Flow::into_value);
        }
        Ok(value)
    }

    /// Ends the statement at `site` with a safepoint, whether or not one is due.
    pub fn end_with_safepoint(&mut self, site: Span) -> Exec {
        let result = safepoint_holding(self.machine, Flow::Next);
        self.blame(site, result)
    }

    /// Spec: limits.call-depth
    #[inline(always)]
    pub(super) fn pause_if_needed(self) -> Eval {
        if must_pause(self.machine) {
            return Err(self.machine.park(Stop::Pause(Flow::Next)));
        }
        Ok(Value::Null)
    }
}

/// A call of Wren code is a step, and must stay within the budget of depth.
///
/// Spec: divergences.stack-overflow
#[inline(always)]
pub(crate) fn count_call(machine: &mut Machine) -> Fallible<()> {
    let budget = &mut machine.runtime.budget;
    if budget.depth > budget.max_depth {
        return Err(Failure::stack_overflow());
    }
    budget.charge(1);
    if budget.is_safepoint_due() {
        return safepoint(machine);
    }
    Ok(())
}

/// A safepoint at which the walk can pause. If it does, it goes on afterwards with `outcome`.
#[cold]
fn safepoint_holding(machine: &mut Machine, outcome: Flow) -> Exec {
    safepoint(machine).map_err(|failure| machine.fail(failure))?;
    if must_pause(machine) {
        return Err(machine.park(Stop::Pause(outcome)));
    }
    Ok(outcome)
}

/// Checks the budgets and interrupts, and collects garbage if that is due.
#[cold]
fn safepoint(machine: &mut Machine) -> Fallible<()> {
    machine.runtime.budget.refuel()?;
    if machine.stack.len() + machine.stack.continuations.len() > MAX_STACK_ENTRIES {
        return Err(Failure::stack_overflow());
    }
    machine.record_stack_growth();
    if machine.runtime.budget.memory.is_measurement_due() {
        // The native stack holds roots too, so the memory is measured once the walk has parked.
        machine.request_pause();
    } else {
        machine.runtime.collect_garbage_if_due();
    }
    Ok(())
}

/// Gives the walk its share of the native stack, counted from here. A stepping walk gets none.
#[inline]
pub(crate) fn claim_native_stack(machine: &mut Machine) {
    machine.parking.native_stack_limit = match machine.parking.is_stepping {
        true => usize::MAX,
        false => native_stack_top().saturating_sub(NATIVE_STACK_BYTES),
    };
}

#[inline(always)]
fn must_pause(machine: &Machine) -> bool {
    native_stack_top() < machine.parking.native_stack_limit
}

/// Roughly where the top of the native stack is. It grows towards lower addresses.
#[inline(always)]
fn native_stack_top() -> usize {
    let marker = 0_u8;
    (&raw const marker).addr()
}
