//! The switches and aborts of fibers that are not portable.

use std::iter;
use std::rc::Rc;

use wren_diagnostics::Code;

use crate::failure::Failure;
use crate::machine::{Machine, Switch, Verb};
use crate::object::{Fiber, Progress, Role};
use crate::observe::Reliance::{self, Divergence, Unspecified};

pub(super) fn of_switch(switch: &Switch, machine: &Machine) -> Option<Reliance> {
    let to = switch.to.as_ref()?;
    Some(match switch.verb {
        _ if to.is_done() => Divergence("divergences.done-caller"),
        Verb::TransferError if !switch.value.is_null() => {
            (to.progress.get() == Progress::New).then_some(Unspecified("fibers.transfer-error"))?
        }
        Verb::Transfer | Verb::TransferError
            if Rc::ptr_eq(to, &machine.fiber) && machine.stack.frames.len() == 1 =>
        {
            Divergence("divergences.first-transfer-to-self")
        }
        _ => return None,
    })
}

/// Spec: modules.name
pub(super) fn of_abort(failure: &Failure, machine: &Machine) -> Option<Reliance> {
    Some(match failure.0.code {
        Code::StackOverflow => Divergence("divergences.stack-overflow"),
        Code::OutOfMemory => Divergence("divergences.out-of-memory"),
        _ if meets_done_caller(&machine.fiber) => Divergence("divergences.done-caller"),
        // Their messages name a module.
        Code::ImportFailed | Code::MissingVariable | Code::MissingForeign => {
            Unspecified("modules.name")
        }
        _ => return None,
    })
}

/// Whether an error in `fiber` comes to a caller that is done, before it is caught or as it is.
fn meets_done_caller(fiber: &Rc<Fiber>) -> bool {
    let passed_on = |it: &Rc<Fiber>| it.caller().filter(|_| it.role.get() != Role::Tried);
    let mut aborted = iter::successors(Some(fiber.clone()), passed_on);
    aborted.any(|fiber| fiber.caller().is_some_and(|caller| caller.is_done()))
}
