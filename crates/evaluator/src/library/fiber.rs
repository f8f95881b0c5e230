//! `Fiber`. These methods check that a switch is allowed, and park the walk to ask for it.

use std::iter;
use std::rc::Rc;

use wren_diagnostics::Code;

use super::argument::{function, wrong_receiver};
use super::{BUILT_IN, Primitives};
use crate::failure::{Failure, Fallible};
use crate::object::{Fiber, Frame, Progress, Role, Value};
use crate::runtime::Runtime;
use crate::walk::{Eval, Machine, Stop, Switch, Verb};

pub(super) const FIBER: Primitives = Primitives {
    methods: &[
        // Spec: fibers.error
        ("error", |_, args| {
            Ok(fiber(&args[0]).error.borrow().clone())
        }),
        // Spec: fibers.is-done
        ("isDone", |_, args| Ok(fiber(&args[0]).is_done().into())),
    ],
    static_methods: &[("new(_)", new), ("abort(_)", abort)],
    controls: &[
        ("call()", call),
        ("call(_)", call),
        ("try()", try_),
        ("try(_)", try_),
        ("transfer()", transfer),
        ("transfer(_)", transfer),
        ("transferError(_)", transfer_error),
    ],
    static_controls: &[
        // Spec: fibers.current
        ("current", |machine, _, _, _| {
            Ok(Value::Fiber(machine.fiber.clone()))
        }),
        ("suspend()", suspend),
        ("yield()", yield_),
        ("yield(_)", yield_),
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
    Ok(runtime.heap.track(Value::Fiber(fiber)))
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

/// Spec: fibers.call
fn call(machine: &mut Machine, _: &Frame, receiver: Value, value: Value) -> Eval {
    run(machine, Verb::Call, fiber(&receiver), value)
}

/// Spec: fibers.try
fn try_(machine: &mut Machine, _: &Frame, receiver: Value, value: Value) -> Eval {
    run(machine, Verb::Try, fiber(&receiver), value)
}

/// Spec: fibers.transfer
fn transfer(machine: &mut Machine, _: &Frame, receiver: Value, value: Value) -> Eval {
    run(machine, Verb::Transfer, fiber(&receiver), value)
}

/// Spec: fibers.transfer-error
fn transfer_error(machine: &mut Machine, _: &Frame, receiver: Value, error: Value) -> Eval {
    run(machine, Verb::TransferError, fiber(&receiver), error)
}

/// Goes back to the caller. With no caller, the run ends.
///
/// Spec: fibers.yield
fn yield_(machine: &mut Machine, _: &Frame, _: Value, value: Value) -> Eval {
    machine.fiber.role.set(Role::Other);
    let (verb, to) = (Verb::Yield, machine.fiber.take_caller());
    Err(machine.park(Stop::Switch(Switch { verb, to, value })))
}

/// Ends the run, and leaves it to the host to resume the fiber.
///
/// Spec: fibers.suspend
fn suspend(machine: &mut Machine, _: &Frame, _: Value, value: Value) -> Eval {
    let (verb, to) = (Verb::Suspend, None);
    Err(machine.park(Stop::Switch(Switch { verb, to, value })))
}

/// Asks for a switch to `fiber`, or fails and changes nothing.
///
/// Spec: divergences.failed-call
fn run(machine: &mut Machine, verb: Verb, fiber: &Rc<Fiber>, value: Value) -> Eval {
    if let Some(objection) = objection(verb, fiber, &machine.fiber) {
        machine.note_refusal(verb, fiber);
        return Err(machine.fail(Failure::new(Code::FiberNotRunnable, objection)));
    }
    let to = Some(fiber.clone());
    Err(machine.park(Stop::Switch(Switch { verb, to, value })))
}

/// Why `running` may not do `verb` to `fiber`, if there is a reason.
///
/// Spec: fibers.cannot-call, fibers.cannot-transfer, divergences.transfer-error-to-done
fn objection(verb: Verb, fiber: &Rc<Fiber>, running: &Rc<Fiber>) -> Option<String> {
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
