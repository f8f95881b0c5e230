//! Functions: making a closure, calling one, and running its body.
//!
//! A running function's variables are *slots* on the fiber's stack, counted from its frame's `base`.
//! Slot 0 is `this`, and the parameters and the locals follow. All of them are dropped when the
//! function returns, so a closure, which may live longer, cannot simply point at one. Instead the
//! variable is moved into a cell on the heap, an [`Upvalue`], that the slot and the closure share.
//!
//! An error leaves through `?`, and so does a switch to another fiber. Neither needs any tidying up:
//! the first ends the whole fiber, and after the second the function goes on where it was.
//!
//! `self` is the walk: the machine and the running call's frame. Its type parameter can be ignored.

use std::mem;
use std::rc::Rc;

use wren_diagnostics::Code;
use wren_resolver::tree::{Body, CaptureFrom, Function};

use crate::failure::Failure;
use crate::flow::Eval;
use crate::machine::Machine;
use crate::object::{Closure, Upvalue, Value};
use crate::parking::{Visit, Walk};

impl<V: Visit> Walk<'_, V> {
    /// `{|parameters| body }` evaluates to a closure: the code, together with the variables around
    /// it that it mentions. The resolver has listed those as its `captures`. Inside a method, the
    /// closure also remembers what `this` and `super` mean there. `new_object` pays for its memory.
    ///
    /// Spec: functions.identity
    pub(super) fn closure(mut self, function: &Rc<Function>) -> Value {
        let captures = function.captures.iter();
        let upvalues = captures.map(|it| self.capture(it.from)).collect();
        let this = match function.uses_this {
            true => self.local(0),
            false => Value::Null,
        };
        let superclass = self.frame.closure.superclass.clone();
        let closure = Closure::new(function.clone(), upvalues, this, superclass);
        self.machine.runtime.new_object(Value::Fn(closure))
    }

    /// The cell for one variable of the running function that a new closure mentions.
    ///
    /// Spec: scope.capture, scope.capture-lifetime, divergences.dropped-fiber
    fn capture(&mut self, from: CaptureFrom) -> Rc<Upvalue> {
        let Machine { stack, runtime, .. } = self.machine;
        let slot = match from {
            CaptureFrom::Local(slot) => &mut stack[self.frame.base + slot as usize],
            // It is from further out, and the running function has captured it itself.
            CaptureFrom::Upvalue(index) => return self.frame.upvalue(index).clone(),
            CaptureFrom::StaticField(_) => unreachable!("only class declarations capture these"),
        };
        // An earlier closure may have made the cell. Then both share it.
        if let Value::Upvalue(cell) = slot {
            return cell.clone();
        }
        let cell = Upvalue::new(mem::take(slot));
        *slot = runtime.new_object(Value::Upvalue(cell.clone()));
        cell
    }

    /// `closure.call(arguments)`, with the closure on the stack at `base` and the arguments after
    /// it. Too few arguments are an error, and any extra ones are dropped. Then `invoke` makes a
    /// frame, and comes to [`function`](Self::function) below.
    ///
    /// Spec: functions.call, functions.too-few-arguments, functions.extra-arguments
    /// Spec: divergences.extra-arguments
    pub(super) fn call_function(&mut self, base: usize) -> Eval {
        let stack = &mut self.machine.stack;
        let Value::Fn(closure) = &stack[base] else {
            unreachable!("nothing inherits from Fn");
        };
        let closure = closure.clone();
        let end_of_parameters = base + 1 + closure.function.arity;
        if stack.len() < end_of_parameters {
            let failure = Failure::new(Code::TooFewArguments, "Function expects more arguments.");
            return Err(self.machine.fail(failure));
        }
        stack.pop_to(end_of_parameters);
        // Slot 0 held the closure, as the receiver of `call`. Inside, it is the remembered `this`.
        // `assign` is only a faster `=`.
        stack[base].assign(closure.this.clone());
        self.invoke(closure, base)
    }

    /// Runs the body of a function, which `invoke` has made a frame for. A body of one expression
    /// returns its value, and statements return `null` unless one of them is a `return`.
    ///
    /// Entering makes sure that there is room to go deeper, and leaving drops the frame's slots.
    ///
    /// Spec: functions.parameters, functions.recursion
    #[inline(always)]
    pub fn function(&mut self) -> Eval {
        self.enter_frame()?;
        let result = match &self.frame.closure.function.body {
            Body::Expression(expression) => self.evaluate(expression)?,
            Body::Statements(block) => self.statements(&block.statements)?.into_value(),
        };
        self.leave_frame(result)
    }
}
