//! Takes a parked fiber up again, from its innermost node outwards.

use crate::flow::{Eval, Exec, Flow, Parked};
use crate::machine::{Machine, Stop, Switch, Verb};
use crate::object::{Child, Continuation, Frame, Progress, Value};
use crate::parking::{Mode, Resumed, Walk, in_parked_frame, record_if_waiting};

/// Hands `outcome` to the running fiber's innermost call, the result of that to its caller, and so on
/// until the walk parks again or the fiber has nothing left to do.
///
/// Spec: fibers.yield-anywhere
#[inline(always)]
pub(super) fn resume_fiber<M: Mode>(machine: &mut Machine, mut outcome: Flow) {
    while let Some(parked) = machine.stack.frames.last_mut() {
        // The call is about to move on from where it stopped.
        parked.site = None;
        let (frame, awaited) = (parked.frame.clone(), parked.awaited);
        match resume_call::<M>(machine, &frame, awaited, outcome) {
            Ok(result) => outcome = Flow::Return(result),
            Err(Parked) => return,
        }
        machine.stack.frames.pop();
    }
    machine.fiber.progress.set(Progress::Finished);
    machine.park(Stop::Switch(Switch {
        verb: Verb::Finish,
        to: machine.fiber.take_caller(),
        value: outcome.into_value(),
    }));
}

/// Hands `outcome` through each of a call's continuations, and last to its function, which is waiting
/// for `awaited`.
#[inline(always)]
fn resume_call<M: Mode>(
    machine: &mut Machine,
    frame: &Frame,
    awaited: Child,
    mut outcome: Flow,
) -> Eval {
    while let Some(continuation) = machine.stack.next_continuation() {
        outcome = in_parked_frame(machine, |machine| {
            resume_node::<M>(machine, frame, continuation, outcome)
        })?;
    }
    in_parked_frame(machine, |machine| {
        M::function(Walk::resume(machine, frame, awaited, outcome))
    })
}

/// So that one type serves statements and expressions alike, an expression's value comes and goes
/// here as a statement would return it: in a [`Flow::Return`].
#[inline(always)]
fn resume_node<M: Mode>(
    machine: &mut Machine,
    frame: &Frame,
    continuation: Continuation,
    outcome: Flow,
) -> Exec {
    match continuation {
        Continuation::Expression(node, child) => {
            // No fast path resumes an expression, so this need not go through `M`.
            let walk = Walk::<Resumed<M>>::resume(machine, frame, child, outcome);
            let result = walk.expression(&node).map(Flow::Return);
            result.map_err(|Parked| {
                record_if_waiting(machine, |child| Continuation::Expression(node, child))
            })
        }
        Continuation::Statement(node, child) => {
            let result = M::statement(Walk::resume(machine, frame, child, outcome), &node);
            result.map_err(|Parked| {
                record_if_waiting(machine, |child| Continuation::Statement(node, child))
            })
        }
        Continuation::Discard => Ok(Flow::Next),
        Continuation::Null => Ok(Flow::Return(Value::Null)),
        Continuation::Operand(number) => {
            machine.stack.push(number.into());
            Ok(outcome)
        }
    }
}
