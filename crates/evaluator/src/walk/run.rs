//! The loop under the walk. It takes up parked work, and decides what happens when the walk stops.

use std::mem;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use wren_diagnostics::Code;

use super::statement::Flow;
use super::{Machine, Parked, Stop, Switch, Verb};
use crate::api::Error;
use crate::failure::Failure;
use crate::object::{Closure, Fiber, Progress, Role, Value};

/// Either the value that the running fiber goes on with, or the end of the run.
pub(super) type Next = ControlFlow<Result<Value, Error>, Value>;

impl Machine {
    /// Runs `code` in a new fiber, until a fiber ends or yields with nobody waiting for it.
    pub fn run(&mut self, code: Rc<Closure>, arguments: Vec<Value>) -> Result<Value, Error> {
        self.claim_native_stack();
        self.switch_to(Fiber::new(None, Role::Root));
        self.fiber.progress.set(Progress::Started);
        self.begin(code, arguments);

        let mut value = Value::Null;
        let result = loop {
            let stop = self.walk(value);
            match self.after_stop(stop) {
                Continue(next) => value = next,
                Break(result) => break result,
            }
        };
        self.host.unreported_errors.clear();
        // The last fiber takes its work back, as the host may resume it later.
        self.switch_to(Fiber::new(None, Role::Root));
        result
    }

    /// Hands `value` to the running fiber's innermost parked node, that node's outcome to the
    /// next, and so on until the walk parks again or the fiber has nothing left to do.
    ///
    /// Spec: fibers.yield-anywhere
    fn walk(&mut self, value: Value) -> Stop {
        let mut outcome = Flow::Return(value);
        while let Some(frame) = self.work.frames.last().cloned()
            && let Some(rest) = self.work.pending.pop()
        {
            let (frames, pending) = (self.work.frames.len(), self.work.pending.len());
            match self.resume(rest, outcome, &frame) {
                Ok(next) => outcome = next,
                Err(Parked) => {
                    // They were recorded on the way out, but are needed innermost last.
                    self.work.frames[frames..].reverse();
                    self.work.pending[pending..].reverse();
                    return mem::take(&mut self.stop);
                }
            }
        }
        self.fiber.progress.set(Progress::Finished);
        Stop::Switch(Switch {
            verb: Verb::Finish,
            to: self.fiber.take_caller(),
            value: outcome.into_value(),
        })
    }

    /// Does what the walk stopped for.
    fn after_stop(&mut self, stop: Stop) -> Next {
        if self.watcher.is_some() && self.report_stop().is_break() {
            return self.abort(Failure::new(Code::Interrupted, "Interrupted."));
        }
        let value = match stop {
            Stop::Pause(value) => value,
            Stop::Switch(switch) => self.switch(switch)?,
            Stop::Fail(failure) => {
                // A method may have spent the last of the budget before it failed.
                let overspent = self.runtime.meter.steps_left().err();
                self.abort(overspent.unwrap_or(failure))?
            }
            Stop::Output(error) => return Break(Err(Error::Output(error))),
        };
        if self.runtime.heap.is_measurement_due() {
            return self.check_memory(value);
        }
        Continue(value)
    }
}
