//! Records each node that the walk unwinds through, if it has more to do.

use wren_resolver::tree::{Expr, Stmt};

use crate::flow::Parked;
use crate::machine::Machine;
use crate::object::{Continuation, Frame};

#[cold]
pub(crate) fn record_expression(machine: &mut Machine, node: &Expr) -> Parked {
    if let Some(child) = machine.parking.awaited.take() {
        let continuation = Continuation::Expression(node.clone(), child);
        machine.stack.continuations.push(continuation);
    }
    Parked
}

#[cold]
pub(crate) fn record_statement(machine: &mut Machine, node: &Stmt) -> Parked {
    let continuations = &mut machine.stack.continuations;
    match (machine.parking.awaited.take(), node) {
        // These two hold their child in place, so it would have another address in a clone. But
        // they need no second visit. A value is handed on as a `Flow::Return` anyway.
        (_, Stmt::Expression(_)) => continuations.push(Continuation::Discard),
        (_, Stmt::Return(_)) | (None, _) => {}
        (Some(child), _) => continuations.push(Continuation::Statement(node.clone(), child)),
    }
    Parked
}

/// Moves a call that is under way from the native stack to its fiber.
#[cold]
pub(super) fn record_frame(machine: &mut Machine, frame: Frame) -> Parked {
    let continuation = function_continuation(machine);
    machine.stack.continuations.push(continuation);
    machine.stack.frames.push(frame);
    Parked
}

pub(crate) fn function_continuation(machine: &mut Machine) -> Continuation {
    let child = machine.parking.awaited.take();
    Continuation::Function(child.expect("a function always has its return left to do"))
}
