//! The reasons for which the walk stops, and what the machine keeps while it unwinds.

use std::rc::Rc;

use wren_diagnostics::{Code, Span};

use super::Machine;
use crate::error::{Abort, Error};
use crate::failure::Failure;
use crate::flow::{Eval, Flow, Parked};
use crate::object::{Child, Closure, Fiber, Frame, Native, Value};

#[derive(Default)]
pub(crate) struct Parking {
    /// Why the walk is unwinding.
    pub stop: Option<Stop>,
    /// The child that the node now being unwound was waiting for, if it has more to do afterwards.
    pub awaited: Option<Child>,
    /// Where in the source the call that is now being unwound has stopped.
    pub site: Option<Span>,
    /// How many continuations that call has left so far.
    pub continuation_count: u32,
    /// While a resumed node is catching up: the child that it was waiting for, and its outcome.
    pub resumed: Option<(Child, Flow)>,
    /// The walk pauses rather than let the native stack grow down past this address.
    pub native_stack_limit: usize,
    /// Whether the walk pauses before every expression, for an observer or a test.
    pub is_stepping: bool,
}

pub(crate) enum Stop {
    /// Only to get off the native stack. The walk goes on at once, with this outcome.
    Pause(Flow),
    Switch(Switch),
    Fail(Failure),
    /// A method in Rust ends by running this code, and its result is `null`.
    Run(Rc<Closure>),
    /// The whole run is over, and the host is given this error.
    End(Error),
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Stop {
        Stop::Fail(failure)
    }
}

impl From<Abort> for Stop {
    fn from(abort: Abort) -> Stop {
        match Error::from(abort) {
            Error::Usage(message) => Failure::new(Code::Aborted, message).into(),
            exit => Stop::End(exit),
        }
    }
}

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
    /// Starts to unwind.
    #[inline]
    pub fn park(&mut self, stop: Stop) -> Parked {
        self.parking.stop = Some(stop);
        Parked
    }

    /// Starts to unwind with a runtime error.
    #[cold]
    pub fn fail(&mut self, failure: Failure) -> Parked {
        self.park(Stop::Fail(failure))
    }

    /// Runs a native method, and starts to unwind if that is what it asks for.
    #[inline(never)]
    pub fn call_native(&mut self, method: &Native, caller: &Frame, base: usize) -> Eval {
        method
            .call(self, caller, base)
            .map_err(|stop| self.park(stop))
    }

    /// Asks the walk to pause at its next chance, so that all of the fiber can be looked at.
    pub fn request_pause(&mut self) {
        self.parking.native_stack_limit = usize::MAX;
        self.runtime.budget.request_safepoint();
    }
}
