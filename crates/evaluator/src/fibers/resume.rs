//! Takes a parked fiber up again, from its innermost node outwards.

use crate::flow::{Exec, Flow, Parked};
use crate::machine::{Machine, Stop, Switch, Verb};
use crate::object::{Continuation, Frame, Progress, Value};
use crate::parking::{
    Mode, Resumed, Walk, function_continuation, record_expression, record_statement,
};

/// Hands `outcome` to the running fiber's innermost continuation, the outcome of that to the next,
/// and so on until the walk parks again or the fiber has nothing left to do.
///
/// Spec: fibers.yield-anywhere
pub(super) fn resume_fiber<M: Mode>(machine: &mut Machine, mut outcome: Flow) {
    while let Some(frame) = machine.stack.frames.last().cloned() {
        let frames = machine.stack.frames.len();
        while machine.stack.frames.len() == frames {
            let continuation = machine.stack.next_continuation();
            let continuations = machine.stack.continuations.len();
            match resume::<M>(machine, &frame, continuation, outcome) {
                Ok(next) => outcome = next,
                Err(Parked) => {
                    // The new ones were recorded on the way out, but are needed innermost last.
                    machine.stack.frames[frames..].reverse();
                    machine.stack.continuations[continuations..].reverse();
                    return;
                }
            }
        }
    }
    machine.fiber.progress.set(Progress::Finished);
    machine.park(Stop::Switch(Switch {
        verb: Verb::Finish,
        to: machine.fiber.take_caller(),
        value: outcome.into_value(),
    }));
}

/// So that one type serves statements and expressions alike, an expression's value comes and goes
/// here as a statement would return it: in a [`Flow::Return`].
#[inline(always)]
fn resume<M: Mode>(
    machine: &mut Machine,
    frame: &Frame,
    continuation: Continuation,
    outcome: Flow,
) -> Exec {
    match continuation {
        Continuation::Expression(node, child) => {
            let walk = Walk::new(machine, frame, Resumed::<M>::new(child, outcome));
            let result = walk.expression(&node).map(Flow::Return);
            result.map_err(|Parked| record_expression(machine, &node))
        }
        Continuation::Statement(node, child) => {
            let walk = Walk::new(machine, frame, Resumed::new(child, outcome));
            M::statement(walk, &node).map_err(|Parked| record_statement(machine, &node))
        }
        Continuation::Function(child) => {
            let walk = Walk::new(machine, frame, Resumed::new(child, outcome));
            let place = walk.machine.stack.continuations.len() - 1;
            let result = M::function(walk).inspect_err(|Parked| {
                machine.stack.continuations[place] = function_continuation(machine);
            })?;
            machine.stack.continuations.pop();
            machine.stack.frames.pop();
            Ok(Flow::Return(result))
        }
        Continuation::Site(_) => Ok(outcome),
        Continuation::Discard => Ok(Flow::Next),
        Continuation::Null => Ok(Flow::Return(Value::Null)),
        Continuation::Operand(number) => {
            machine.stack.push(number.into());
            Ok(outcome)
        }
    }
}
