//! The two places where the walk can pause before it goes deeper: on entering a function, and at a
//! *checkpoint*, a node that the resolver puts at every so many levels of a deeply nested expression.

use std::rc::Rc;

use wren_resolver::tree::Checkpoint;

use super::record::record_frame;
use super::{First, Mode, Visit, Walk, count_call};
use crate::flow::{Eval, Outcome, Parked};
use crate::machine::Moment;
use crate::object::{Child, Closure, Frame, Value};

impl<V: Visit> Walk<'_, V> {
    /// Runs a closure in a new frame, whose first slots are the values from `base` up.
    #[inline(always)]
    pub fn invoke(&mut self, closure: Rc<Closure>, base: usize) -> Eval {
        count_call(self.machine).map_err(|failure| self.machine.fail(failure))?;
        self.machine.runtime.budget.depth += 1;
        let frame = Frame { closure, base };
        let result = V::Mode::function(Walk::<First<_>>::new(self.machine, &frame));
        result.map_err(|Parked| record_frame(self.machine, frame))
    }

    /// Comes before the body of a function. A fiber that has not started is parked here.
    #[inline(always)]
    pub fn enter_frame(&mut self) -> Outcome<()> {
        self.perform(Child::ENTRY, |walk| walk.pause_if_needed())?
            .discard();
        self.trace(Moment::Enter);
        Ok(())
    }

    /// Drops all the slots of the running function, and passes on its `result`.
    #[inline(always)]
    pub fn leave_frame(&mut self, result: Value) -> Eval {
        self.trace(Moment::Leave(&result));
        self.machine.runtime.budget.depth -= 1;
        self.end_scope(0);
        Ok(result)
    }

    /// The value of the expression inside a checkpoint. Its `toll` is the steps that a long loop or
    /// function pays for its length.
    pub fn checkpoint(mut self, node: &Checkpoint) -> Eval {
        self.perform(Child::of(&node.span), |mut walk| {
            if node.toll > 0 {
                walk.machine.runtime.budget.charge(node.toll);
                walk.safepoint(node.span, Value::Null)?;
            }
            walk.pause_if_needed()
        })?;
        self.trace(Moment::Begin(node));
        let value = self.evaluate(&node.inner)?;
        self.trace(Moment::End(node, &value));
        Ok(value)
    }
}
