//! `Fiber`. These methods check that a switch is allowed, and park the walk to ask for it.

use std::rc::Rc;
use std::{iter, mem};

use wren_diagnostics::Code;

use super::argument::{function, wrong_receiver};
use super::{BUILT_IN, Primitives};
use crate::budget::parts::SWITCH;
use crate::failure::{Failure, Fallible};
use crate::machine::{Machine, Stop, Switch, Verb};
use crate::object::{Fiber, Frame, Progress, Role, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const FIBER: Primitives = Primitives {
    methods: &[
        ("error", |runtime, args| runtime.look_up(args, error)),
        // Spec: fibers.is-done
        ("isDone", |_, args| Ok(fiber(&args[0]).is_done().into())),
        ("static new(_)", new),
        ("static abort(_)", abort),
    ],
    controls: &[
        // Spec: fibers.call
        ("call()", |machine, _, base| run(machine, Verb::Call, base)),
        ("call(_)", |machine, _, base| run(machine, Verb::Call, base)),
        // Spec: fibers.try
        ("try()", |machine, _, base| run(machine, Verb::Try, base)),
        ("try(_)", |machine, _, base| run(machine, Verb::Try, base)),
        // Spec: fibers.transfer
        ("transfer()", |machine, _, base| run(machine, Verb::Transfer, base)),
        ("transfer(_)", |machine, _, base| run(machine, Verb::Transfer, base)),
        // Spec: fibers.transfer-error
        ("transferError(_)", |machine, _, base| run(machine, Verb::TransferError, base)),
        // Spec: fibers.current
        ("static current", |machine, _, _| Ok(Value::Fiber(machine.fiber.clone()))),
        ("static suspend()", suspend),
        ("static yield()", yield_),
        ("static yield(_)", yield_),
    ],
    ..BUILT_IN
};

/// Spec: fibers.new
fn new(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let closure = function(&args[1], "Argument")?;
    if closure.function.arity > 1 {
        return Err(Failure::argument(
            "Function cannot take more than one parameter.",
        ));
    }
    let fiber = Fiber::new(Some(closure.clone()), Role::Other);
    Ok(runtime.new_object(Value::Fiber(fiber)))
}

/// Spec: fibers.error
fn error(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    Ok(fiber(&args[0]).error.borrow().clone())
}

/// Any value but `null` is an error.
///
/// Spec: fibers.abort
fn abort(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    match &args[1] {
        Value::Null => Ok(args[0].clone()),
        error => Err(Failure::with_value(Code::Aborted, error.clone())),
    }
}

/// Goes back to the caller. With no caller, the run ends.
///
/// Spec: fibers.yield
fn yield_(machine: &mut Machine, _: &Frame, base: usize) -> Result<Value, Stop> {
    machine.fiber.role.set(Role::Other);
    let caller = machine.fiber.take_caller();
    Err(switch(machine, Verb::Yield, caller, base))
}

/// Ends the run, and leaves it to the host to resume the fiber.
///
/// Spec: fibers.suspend
fn suspend(machine: &mut Machine, _: &Frame, base: usize) -> Result<Value, Stop> {
    Err(switch(machine, Verb::Suspend, None, base))
}

/// Asks for a switch to the receiver, or fails and changes nothing.
///
/// Spec: divergences.failed-call
fn run(machine: &mut Machine, verb: Verb, base: usize) -> Result<Value, Stop> {
    let fiber = fiber(&machine.stack[base]).clone();
    if fiber.callee_count.get() > 0 && matches!(verb, Verb::Call | Verb::Try) {
        // It will be looked for among the running fiber's callers, which are fewer than its depth.
        let budget = &mut machine.runtime.budget;
        budget.charge_items(budget.depth);
    }
    Err(match objection(verb, &fiber, &machine.fiber) {
        Some(objection) => Failure::new(Code::FiberNotRunnable, objection).into(),
        None => switch(machine, verb, Some(fiber), base),
    })
}

/// Takes the operands off the stack. The argument, if there is one, goes to the other fiber.
#[inline]
fn switch(machine: &mut Machine, verb: Verb, to: Option<Rc<Fiber>>, base: usize) -> Stop {
    machine.runtime.budget.charge_parts(SWITCH);
    let value = machine
        .stack
        .get_mut(base + 1)
        .map(mem::take)
        .unwrap_or_default();
    machine.stack.pop_to(base);
    Stop::Switch(Switch { verb, to, value })
}

/// Why `running` may not do `verb` to `fiber`, if there is a reason.
///
/// Spec: fibers.cannot-call, fibers.cannot-transfer, divergences.transfer-error-to-done
#[inline]
pub(crate) fn objection(verb: Verb, fiber: &Rc<Fiber>, running: &Rc<Fiber>) -> Option<String> {
    const ALREADY_CALLED: &str = "Fiber has already been called.";
    let (action, is_call) = match verb {
        Verb::Call => ("call", true),
        Verb::Try => ("try", true),
        _ => ("transfer to", false),
    };
    Some(match fiber.progress.get() {
        Progress::Aborted => format!("Cannot {action} an aborted fiber."),
        _ if is_call && fiber.caller.borrow().is_some() => ALREADY_CALLED.into(),
        _ if is_call && fiber.role.get() == Role::Root => "Cannot call root fiber.".into(),
        Progress::Finished => format!("Cannot {action} a finished fiber."),
        _ if is_call && is_or_waits_for(fiber, running) => ALREADY_CALLED.into(),
        Progress::New | Progress::Started => return None,
    })
}

/// Whether calling `fiber` would make it its own caller, at some remove.
///
/// Spec: divergences.call-running-fiber
fn is_or_waits_for(fiber: &Rc<Fiber>, running: &Rc<Fiber>) -> bool {
    if fiber.callee_count.get() == 0 {
        return Rc::ptr_eq(fiber, running);
    }
    let mut chain = iter::successors(Some(running.clone()), |link| link.caller());
    chain.any(|link| Rc::ptr_eq(&link, fiber))
}

fn fiber(receiver: &Value) -> &Rc<Fiber> {
    match receiver {
        Value::Fiber(fiber) => fiber,
        _ => wrong_receiver(),
    }
}
