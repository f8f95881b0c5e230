//! The loop under the walk. It resumes the running fiber, and whenever the walk parks, it does what
//! the walk stopped for and resumes whichever fiber is running then.

mod resume;
mod switch;

use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use crate::error::Error;
use crate::failure::Fallible;
use crate::flow::Flow;
use crate::machine::{Machine, Moment, Stop};
use crate::object::{Closure, Continuation, Fiber, Frame, Progress, Role, Value};
use crate::parking::{Mode, claim_native_stack, count_call, record_frame};
use switch::{abort, switch, switch_to};

/// Either the outcome that the running fiber goes on with, or the end of the run.
type Next = ControlFlow<Result<Value, Error>, Flow>;

/// Runs `code` in a new fiber, until a fiber ends or yields with nobody waiting for it.
pub(crate) fn run<M: Mode>(
    machine: &mut Machine,
    code: Rc<Closure>,
    arguments: Vec<Value>,
) -> Result<Value, Error> {
    switch_to(machine, Fiber::new(None, Role::Root));
    machine.fiber.progress.set(Progress::Started);
    begin_call(machine, code, arguments);

    let mut outcome = Flow::Next;
    let result = loop {
        claim_native_stack(machine);
        resume::resume_fiber::<M>(machine, outcome);
        match after_parking(machine) {
            Continue(next) => outcome = next,
            Break(result) => break result,
        }
    };
    machine.host.unreported_errors.clear();
    // The last fiber takes its stack back, as the host may resume it later.
    switch_to(machine, Fiber::new(None, Role::Root));
    result
}

/// Does what the walk stopped for.
#[inline(always)]
fn after_parking(machine: &mut Machine) -> Next {
    machine.announce(Moment::Parked);
    let outcome = match machine.parking.stop.take() {
        Some(Stop::Pause(outcome)) => outcome,
        Some(Stop::Switch(request)) => switch(machine, request)?,
        Some(Stop::Fail(failure)) => {
            // A method may have spent the last of the budget before it failed.
            let overspent = machine.runtime.budget.steps_left().err();
            abort(machine, overspent.unwrap_or(failure))?
        }
        Some(Stop::Run(code)) => {
            machine.stack.add_continuation(Continuation::Null);
            match start(machine, code, None) {
                Ok(()) => Flow::Next,
                Err(failure) => abort(machine, failure)?,
            }
        }
        Some(Stop::End(error)) => return Break(Err(error)),
        None => unreachable!("the walk parks only for a reason"),
    };
    if machine.runtime.budget.memory.is_measurement_due() {
        return check_memory(machine, outcome);
    }
    Continue(outcome)
}

/// Gives the running fiber a new innermost call, which counts as a step.
fn start(machine: &mut Machine, closure: Rc<Closure>, argument: Option<Value>) -> Fallible<()> {
    let counted = count_call(machine);
    begin_call(machine, closure, argument);
    counted
}

/// Adds a frame that is parked just before its function's body.
fn begin_call(
    machine: &mut Machine,
    closure: Rc<Closure>,
    arguments: impl IntoIterator<Item = Value>,
) {
    let (base, stack) = (machine.stack.len(), &mut machine.stack);
    stack.push(closure.this.clone());
    stack.extend(arguments);
    record_frame(machine, Frame { closure, base });
    machine.runtime.budget.depth += 1;
}

/// Goes on with `outcome`, unless the program holds too much memory.
#[cold]
fn check_memory(machine: &mut Machine, outcome: Flow) -> Next {
    machine.runtime.collect_garbage();
    let live = machine.live_bytes(match &outcome {
        Flow::Return(value) => value,
        _ => &Value::Null,
    });
    machine.runtime.budget.charge_measuring(live);
    match machine.runtime.budget.memory.check_measurement(live) {
        Ok(()) => Continue(outcome),
        Err(failure) => abort(machine, failure),
    }
}
