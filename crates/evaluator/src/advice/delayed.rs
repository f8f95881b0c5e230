//! Keeps an error's place when it is caught only to be raised again.
//!
//! Wren has no `finally`. So `File.open` runs its block with `try`, closes the file, and aborts with
//! the same error. By then the fiber that failed is gone, and all that the report would show is
//! that last `abort`. So a host can declare such a *cleanup method*. When only those are going to
//! catch an error, its report is made at once, and kept for the `abort` that follows.

use std::iter;

use wren_diagnostics::{Code, Diagnostic};

use super::{FRAMES_KEPT, first_report, stack_trace};
use crate::failure::Failure;
use crate::machine::Machine;
use crate::object::{Fiber, Frame, Role, Value};

/// How far up the chain of callers to look for a `try` that really catches.
const MOST_CALLERS: usize = 100;

/// Called as `failure` is about to be caught. Only one report is kept, that of the error which will
/// end the run, so a program cannot have advice worked out over and over.
pub(crate) fn keep_if_delayed(machine: &mut Machine, failure: &Failure) {
    let callers = iter::successors(Some(machine.fiber.clone()), |fiber| fiber.caller());
    let mut tried = callers
        .take(MOST_CALLERS)
        .filter(|it| it.role.get() == Role::Tried)
        .peekable();
    if tried.peek().is_none() || !tried.all(|fiber| is_tried_for_cleanup(machine, &fiber)) {
        return;
    }
    let is_another = |(error, _): &(Value, _)| !is_raised_again(error, failure);
    if !machine.delayed_error.as_ref().is_some_and(is_another) {
        let report = diagnose(machine, failure);
        machine.delayed_error = Some((failure.0.error.clone(), report));
    }
}

/// The report of an uncaught `failure`. The running fiber must be parked where it failed.
///
/// Spec: errors.uncaught
pub(crate) fn diagnose(machine: &mut Machine, failure: &Failure) -> Diagnostic {
    match machine.delayed_error.take() {
        Some((error, mut report)) if is_raised_again(&error, failure) => {
            if report.trace.len() < 4 * FRAMES_KEPT {
                report.trace.extend(stack_trace(machine));
            }
            report
        }
        _ => first_report(machine, failure),
    }
}

fn is_raised_again(error: &Value, failure: &Failure) -> bool {
    let again = &failure.0.error;
    failure.0.code == Code::Aborted && error.same(again) && error.address() == again.address()
}

fn is_tried_for_cleanup(machine: &Machine, fiber: &Fiber) -> bool {
    let caller = fiber.caller();
    let frame = caller.and_then(|caller| caller.stack.borrow().top_frame().cloned());
    frame.is_some_and(|Frame { closure, .. }| {
        let mut methods = machine.host.cleanup_methods.iter();
        let function = &closure.function;
        methods.any(|(module, name)| module == function.source.name() && *name == *function.name)
    })
}
