//! Passing control, values and errors from one fiber to another.
//!
//! By the time that anything here runs, the walk has parked. So to switch is only to put one
//! fiber's work away and take out another's.

use std::mem;
use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;

use wren_diagnostics::Code;

use super::run::Next;
use super::{Machine, Rest};
use crate::api::Error;
use crate::failure::Failure;
use crate::object::{Closure, Fiber, Frame, Progress, Role, Value};

/// A request to run another fiber.
pub(crate) struct Switch {
    pub verb: Verb,
    /// `None` ends the run.
    pub to: Option<Rc<Fiber>>,
    /// What the other fiber receives.
    pub value: Value,
}

/// Why control passes from one fiber to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verb {
    /// `fiber.call()`
    Call,
    /// `fiber.try()`
    Try,
    /// `fiber.transfer()`
    Transfer,
    /// `fiber.transferError(error)`
    TransferError,
    /// `Fiber.yield()`
    Yield,
    /// `Fiber.suspend()`
    Suspend,
    /// The fiber's function returned.
    Finish,
    /// The fiber was aborted, and the one that tried it receives the error.
    Catch,
}

impl Machine {
    /// Makes another fiber the running one, and starts it if it is new. With none to go to, the run
    /// ends.
    ///
    /// Spec: fibers.first-value, fibers.no-caller, divergences.first-transfer-to-self
    pub(super) fn switch(&mut self, switch: Switch) -> Next {
        self.note_switch(&switch);
        self.report_switch(&switch);
        let Switch { verb, to, value } = switch;
        // A caller can be done already, if a transfer resumed it while it was waiting.
        let Some(fiber) = to.filter(|fiber| !fiber.is_done()) else {
            return Break(Ok(if verb == Verb::Finish {
                value
            } else {
                Value::Null
            }));
        };
        if matches!(verb, Verb::Call | Verb::Try) {
            fiber.set_caller(self.fiber.clone());
            fiber.depth_below.set(self.depth);
        }
        if verb == Verb::Try {
            fiber.role.set(Role::Tried);
        }
        self.switch_to(fiber);
        if self.fiber.progress.replace(Progress::Started) == Progress::New
            && let Some(function) = self.fiber.function.take()
        {
            let argument = (function.function.arity == 1).then(|| value.clone());
            let admitted = self.count_call();
            self.begin(function, argument);
            if let Err(failure) = admitted {
                return self.abort(failure);
            }
        }
        if verb == Verb::TransferError && !value.is_null() {
            return self.abort(Failure::with_value(Code::Aborted, value));
        }
        Continue(value)
    }

    /// Puts the machine's work back in the fiber that was running, and takes out that of `fiber`.
    pub(super) fn switch_to(&mut self, fiber: Rc<Fiber>) {
        self.charge_for_stack();
        if self.fiber.is_done() {
            mem::take(&mut self.work).release();
        } else if !self.work.frames.is_empty() {
            self.runtime.heap.suspects.add(&self.fiber);
            mem::swap(&mut self.work, &mut self.fiber.work.borrow_mut());
        }
        self.fiber = fiber;
        mem::swap(&mut self.work, &mut self.fiber.work.borrow_mut());
        self.depth = self.fiber.depth_below.get() + self.work.frames.len();
    }

    /// Gives the running fiber its first call, parked before its first node.
    pub(super) fn begin(
        &mut self,
        closure: Rc<Closure>,
        arguments: impl IntoIterator<Item = Value>,
    ) {
        self.push(closure.this.clone());
        self.work.stack.extend(arguments);
        self.work.frames.reserve_exact(1);
        self.work.frames.push(Frame { closure, base: 0 });
        // The last is done first.
        self.work.pending.extend([Rest::Leave, Rest::Enter]);
        self.depth += 1;
    }

    /// Aborts the running fiber, then its caller, and so on, up to the first that was run by `try`.
    ///
    /// Spec: errors.runtime, fibers.propagation
    pub(super) fn abort(&mut self, failure: Failure) -> Next {
        self.note_failure(&failure);
        self.report_abort(&failure);
        let mut callers = std::iter::successors(Some(self.fiber.clone()), |fiber| fiber.caller());
        let is_caught =
            failure.is_catchable() && callers.any(|fiber| fiber.role.get() == Role::Tried);
        let uncaught = (!is_caught).then(|| self.diagnose(&failure));

        let error = failure.0.error;
        let mut next = Some(self.fiber.clone());
        while let Some(fiber) = next {
            fiber.progress.set(Progress::Aborted);
            fiber.work.take().release();
            fiber.error.replace(error.clone());
            self.runtime.heap.suspects.add(&fiber);
            next = fiber.take_caller();
            if is_caught && fiber.role.get() == Role::Tried {
                break;
            }
        }
        match uncaught {
            Some(diagnostic) => {
                let mut diagnostics = mem::take(&mut self.host.unreported_errors);
                diagnostics.push(diagnostic);
                Break(Err(Error::Runtime(diagnostics)))
            }
            None => self.switch(Switch {
                verb: Verb::Catch,
                to: next,
                value: error,
            }),
        }
    }
}
