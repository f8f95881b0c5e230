//! Passing control, values and errors from one fiber to another.
//!
//! By the time that anything here runs, the walk has parked. So to switch is only to put one
//! fiber's stack away and take out another's.

use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;
use std::{iter, mem};

use wren_diagnostics::Code;

use super::{Next, start};
use crate::advice::{diagnose, keep_if_delayed};
use crate::error::Error;
use crate::failure::Failure;
use crate::flow::Flow;
use crate::machine::{Machine, Moment, Switch, Verb};
use crate::object::{Fiber, Progress, Role, Value};

/// Makes another fiber the running one, and starts it if it is new. With none to go to, the run ends.
///
/// Spec: fibers.first-value, fibers.no-caller, divergences.first-transfer-to-self
pub(super) fn switch(machine: &mut Machine, request: Switch) -> Next {
    machine.announce(Moment::Switch(&request));
    let Switch { verb, to, value } = request;
    // A caller can be done already, if a transfer resumed it while it was waiting.
    let Some(fiber) = to.filter(|fiber| !fiber.is_done()) else {
        return Break(Ok(match verb {
            Verb::Finish => value,
            _ => Value::Null,
        }));
    };
    if matches!(verb, Verb::Call | Verb::Try) {
        fiber.set_caller(machine.fiber.clone());
        fiber.depth_below.set(machine.runtime.budget.depth);
    }
    if verb == Verb::Try {
        fiber.role.set(Role::Tried);
    }
    switch_to(machine, fiber);
    if machine.fiber.progress.replace(Progress::Started) == Progress::New
        && let Some(function) = machine.fiber.function.take()
    {
        let argument = (function.function.arity == 1).then(|| value.clone());
        if let Err(failure) = start(machine, function, argument) {
            return abort(machine, failure);
        }
    }
    if verb == Verb::TransferError && !value.is_null() {
        return abort(machine, Failure::with_value(Code::Aborted, value));
    }
    Continue(Flow::Return(value))
}

/// Puts the machine's stack back in the fiber that was running, and takes out that of `fiber`.
#[inline(always)]
pub(super) fn switch_to(machine: &mut Machine, fiber: Rc<Fiber>) {
    machine.record_stack_growth();
    if machine.fiber.is_done() {
        mem::take(&mut machine.stack).release();
    } else if !machine.stack.frames.is_empty() {
        machine.runtime.heap.suspects.add(&machine.fiber);
        mem::swap(&mut machine.stack, &mut machine.fiber.stack.borrow_mut());
    }
    mem::swap(&mut machine.stack, &mut fiber.stack.borrow_mut());
    machine.runtime.budget.depth = fiber.depth_below.get() + machine.stack.frames.len();
    machine.fiber = fiber;
}

/// Aborts the running fiber, then its caller, and so on, up to the first that was run by `try`.
///
/// Spec: errors.runtime, fibers.propagation, divergences.done-caller
pub(super) fn abort(machine: &mut Machine, failure: Failure) -> Next {
    machine.announce(Moment::Abort(&failure));
    let live_caller = |fiber: &Rc<Fiber>| fiber.caller().filter(|caller| !caller.is_done());
    let catches =
        |fiber: Rc<Fiber>| fiber.role.get() == Role::Tried && live_caller(&fiber).is_some();
    let mut callers = iter::successors(Some(machine.fiber.clone()), live_caller);
    let is_caught = failure.is_catchable() && callers.any(catches);
    if is_caught {
        keep_if_delayed(machine, &failure);
    }
    let uncaught = (!is_caught).then(|| diagnose(machine, &failure));

    let error = failure.0.error;
    let mut next = Some(machine.fiber.clone());
    while let Some(fiber) = next {
        fiber.progress.set(Progress::Aborted);
        fiber.stack.take().release();
        fiber.error.replace(error.clone());
        machine.runtime.heap.suspects.add(&fiber);
        next = fiber.take_caller().filter(|caller| !caller.is_done());
        if is_caught && fiber.role.get() == Role::Tried {
            break;
        }
    }
    if let Some(diagnostic) = uncaught {
        let mut diagnostics = mem::take(&mut machine.host.unreported_errors);
        diagnostics.push(diagnostic);
        return Break(Err(Error::Runtime(diagnostics)));
    }
    let (verb, to, value) = (Verb::Catch, next, error);
    switch(machine, Switch { verb, to, value })
}
