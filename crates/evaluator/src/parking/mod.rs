//! How a recursive walk can stop anywhere, and go on later.
//!
//! A Wren fiber may be suspended in the middle of any expression, and a hundred thousand may be
//! suspended at once, so none of them can keep a native stack. Instead the walk *parks*: it returns
//! [`Parked`]. On the way out, each node that has more to do is recorded as a [`Continuation`], with
//! the child that it was waiting for, and each call as a [`ParkedFrame`]. Those are the suspended fiber.
//!
//! To resume a node, its function simply runs again, and *catches up*. Until it asks for the child
//! that it was waiting for, the methods in this file that run a child or change the stack do nothing:
//! no earlier child runs twice, nothing is pushed twice, and every condition holds, as it must have
//! done for the node to get that far. The awaited child answers with its outcome, and from there on
//! all is as usual.
//!
//! So a node's function need not know about any of this, as long as it keeps three rules:
//!
//! - Until its last child has run, it changes the machine only through these methods.
//! - A value that it needs after a later child goes on the stack, and not in a Rust variable.
//! - It reaches a child that it chooses from several with [`evaluate_last`](Walk::evaluate_last) or
//!   [`execute_last`](Walk::execute_last).
//!
//! The same move serves four ends. The walk parks to switch fibers; to empty the native stack, so
//! that only the heap limits recursion; to fail, as the frames are then the stack trace; and, when it
//! is being watched, before every expression.
//!
//! [`Continuation`]: crate::object::Continuation
//! [`ParkedFrame`]: crate::object::ParkedFrame

mod frame;
mod record;
mod safepoint;
mod visit;

use std::marker::PhantomData;
use std::ops::Range;

use wren_diagnostics::Span;
use wren_resolver::tree::{Expr, Stmt};

pub(crate) use record::{in_parked_frame, record, record_frame, record_if_waiting};
use record::{record_expression, record_statement};
pub(crate) use safepoint::{claim_native_stack, count_call};
pub(crate) use visit::{First, Mode, Resumed, Visit};

use crate::failure::Fallible;
use crate::flow::{Eval, Exec, Flow, Outcome, Parked};
use crate::machine::{Machine, Moment};
use crate::object::{Child, Frame, Value};

/// The walk, as it visits one node.
pub(crate) struct Walk<'a, V> {
    pub machine: &'a mut Machine,
    /// The call that the node is running in.
    pub frame: &'a Frame,
    visit: PhantomData<V>,
}

impl<'a, M: Mode> Walk<'a, Resumed<M>> {
    /// The walk for a node that has been waiting for `child`, which has now come to `outcome`.
    #[inline(always)]
    pub fn resume(machine: &'a mut Machine, frame: &'a Frame, child: Child, outcome: Flow) -> Self {
        machine.parking.resumed = Some((child, outcome));
        Walk::new(machine, frame)
    }
}

impl<'a, V: Visit> Walk<'a, V> {
    #[inline(always)]
    fn new(machine: &'a mut Machine, frame: &'a Frame) -> Self {
        Walk {
            machine,
            frame,
            visit: PhantomData,
        }
    }

    /// The value of a child.
    #[inline(always)]
    pub fn evaluate(&mut self, child: &Expr) -> Eval {
        if self.is_catching_up() {
            let outcome = self.take_outcome(Child::of(child));
            return Ok(outcome.map_or(Value::True, Flow::into_value));
        }
        let result = self.evaluate_last(child);
        self.wait_for(Child::of(child), result)
    }

    /// The value of a child that is also the node's own value, so that the node need not wait.
    #[inline(always)]
    pub fn evaluate_last(&mut self, child: &Expr) -> Eval {
        let result = V::Mode::expression(self.first_visit(), child);
        result.map_err(|Parked| record_expression(self.machine, child))
    }

    /// Runs a child that is a statement.
    #[inline(always)]
    pub fn execute(&mut self, child: &Stmt) -> Exec {
        if self.is_catching_up() {
            let outcome = self.take_outcome(Child::of(child));
            return Ok(outcome.unwrap_or(Flow::Next));
        }
        let result = self.execute_last(child);
        self.wait_for(Child::of(child), result)
    }

    /// Runs a child that ends the node, however the child ends.
    #[inline(always)]
    pub fn execute_last(&mut self, child: &Stmt) -> Exec {
        let result = V::Mode::statement(self.first_visit(), child);
        result.map_err(|Parked| record_statement(self.machine, child))
    }

    /// Whether the value of a child counts as true.
    #[inline(always)]
    pub fn test(&mut self, condition: &Expr) -> Outcome<bool> {
        let value = self.evaluate(condition)?;
        let truth = value.is_truthy();
        value.discard();
        Ok(truth)
    }

    /// Does some `work` that is not a node, but may park as a child can. Its value, if it has one,
    /// is the result.
    #[inline(always)]
    pub fn perform(
        &mut self,
        child: Child,
        work: impl FnOnce(Walk<First<V::Mode>>) -> Eval,
    ) -> Eval {
        if self.is_catching_up() {
            let outcome = self.take_outcome(child);
            return Ok(outcome.map_or(Value::Null, Flow::into_value));
        }
        let result = work(self.first_visit());
        self.wait_for(child, result)
    }

    /// A row of children to go through. Catching up skips straight to the one that is awaited.
    #[inline(always)]
    pub fn each<'n, T>(&self, items: &'n [T]) -> &'n [T] {
        match self.catching_up_to() {
            Some(child) => &items[child.index_in(items).unwrap_or(items.len())..],
            None => items,
        }
    }

    /// The same for a row of [numbered](Child::numbered) children.
    pub fn each_number(&self, count: usize) -> Range<usize> {
        self.catching_up_to().and_then(Child::number).unwrap_or(0)..count
    }

    #[inline(always)]
    pub fn push(&mut self, value: Value) {
        if !self.is_catching_up() {
            self.machine.stack.push(value);
        }
    }

    /// Makes an object, pays for it and pushes it.
    pub fn push_new(&mut self, make: impl FnOnce() -> Value) {
        if !self.is_catching_up() {
            let object = self.machine.runtime.new_object(make());
            self.push(object);
        }
    }

    /// Evaluates children from left to right onto the stack, and returns where the first one is.
    #[inline(always)]
    pub fn push_each(&mut self, children: &[Expr]) -> Outcome<usize> {
        for child in self.each(children) {
            let value = self.evaluate(child)?;
            self.push(value);
        }
        Ok(self.machine.stack.len() - children.len())
    }

    /// Puts `value` in a slot of the running function.
    #[inline(always)]
    pub fn set_slot(&mut self, slot: u32, value: Value) {
        if !self.is_catching_up() {
            self.machine.stack[self.frame.base + slot as usize].assign(value);
        }
    }

    /// Drops the running function's variables from `first_slot` up.
    #[inline(always)]
    pub fn end_scope(&mut self, first_slot: u32) {
        if !self.is_catching_up() {
            let first = self.frame.base + first_slot as usize;
            self.machine.stack.pop_to(first);
        }
    }

    /// Passes `result` on. If it is an error, a stack trace will say that it happened at `site`.
    #[inline(always)]
    pub fn blame<T>(&mut self, site: Span, result: Outcome<T>) -> Outcome<T> {
        result.inspect_err(|Parked| {
            std::hint::cold_path();
            self.machine.parking.site = Some(site);
        })
    }

    /// Aborts the fiber if `result` is a failure, which a stack trace will place at `site`.
    #[inline(always)]
    pub fn check<T>(&mut self, site: Span, result: Fallible<T>) -> Outcome<T> {
        let result = result.map_err(|failure| self.machine.fail(failure));
        self.blame(site, result)
    }

    /// Announces a moment that only those who follow every expression care about.
    #[inline(always)]
    pub fn trace(&mut self, moment: Moment) {
        if V::Mode::IS_TRACEABLE && !self.is_catching_up() {
            self.machine.announce(moment);
        }
    }

    #[inline(always)]
    pub fn is_catching_up(&self) -> bool {
        self.catching_up_to().is_some()
    }

    /// The walk for a child, which starts from its beginning.
    #[inline(always)]
    pub fn first_visit(&mut self) -> Walk<'_, First<V::Mode>> {
        Walk::new(self.machine, self.frame)
    }

    /// The child that the node has yet to catch up with.
    #[inline(always)]
    fn catching_up_to(&self) -> Option<Child> {
        let resumed = self.machine.parking.resumed.as_ref();
        resumed.filter(|_| V::IS_RESUMED).map(|(child, _)| *child)
    }

    /// The outcome of `child`, if it is the one that was awaited. The node has then caught up.
    #[inline(always)]
    fn take_outcome(&mut self, child: Child) -> Option<Flow> {
        let resumed = &mut self.machine.parking.resumed;
        let (_, outcome) = resumed.take_if(|(awaited, _)| *awaited == child)?;
        Some(outcome)
    }

    /// Passes on a child's `result`. If the child has parked, this node will have to be resumed. A node
    /// cannot record itself, as only its parent has it as an `Expr` or a `Stmt`. So it notes the child
    /// here, and the parent's `evaluate_last` or `execute_last` records the two together.
    #[inline(always)]
    fn wait_for<T>(&mut self, child: Child, result: Outcome<T>) -> Outcome<T> {
        result.inspect_err(|Parked| self.machine.parking.awaited = Some(child))
    }
}
