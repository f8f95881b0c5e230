//! Method calls. Nearly everything in Wren is one: `a + b` calls the method `+(_)` on `a`, and
//! `!a`, `a[b]` and `a.b = c` are calls in just the same way.
//!
//! A call pushes its *operands*, the receiver and then the arguments, on the fiber's stack, and
//! `base` is where they start. It then looks its signature up in the receiver's class, and runs what
//! it finds. Whatever kind of method that is, the operands are gone once it has returned.
//!
//! `self` is the walk: the machine and the running call's frame. Its type parameter can be ignored.

use wren_resolver::tree::{Call, Operator};

use crate::failure::Failure;
use crate::flow::Eval;
use crate::machine::Moment;
use crate::object::{Method, Value};
use crate::parking::{Visit, Walk};
use crate::runtime::MethodCall;

impl<V: Visit> Walk<'_, V> {
    /// `receiver.name(arguments)`
    ///
    /// Spec: expressions.call-order, expressions.subscript
    pub(super) fn call(mut self, node: &Call) -> Eval {
        let base = self.push_each(&node.operands)?;
        self.send(MethodCall::new(node.signature, base, node.site))
    }

    /// `left + right`, or any other infix operator that is a method. It is a call like any other,
    /// whose node just names its two operands.
    ///
    /// Spec: expressions.operator
    pub(super) fn operator(mut self, node: &Operator) -> Eval {
        let left = self.evaluate(&node.left)?;
        self.push(left);
        let right = self.evaluate(&node.right)?;
        self.push(right);
        let base = self.machine.stack.len() - 2;
        self.send(MethodCall::new(node.signature, base, node.site))
    }

    /// `super.name(arguments)`. The receiver is `this`, but the method is looked up in the superclass
    /// of the class in which the call is written.
    pub(super) fn super_call(mut self, node: &Call) -> Eval {
        let base = self.push_each(&node.operands)?;
        self.send(MethodCall::new(node.signature, base, node.site).to_super())
    }

    /// Makes a call whose operands are on the stack. A debugger is told of it beforehand, and a
    /// stack trace shows its site if it fails.
    #[inline(always)]
    pub fn send(&mut self, call: MethodCall) -> Eval {
        self.machine.announce(Moment::Call(self.frame, call));
        let result = self.dispatch(call);
        self.blame(call.site, result)
    }

    /// Finds the method and runs it. One lookup is enough, as a class's table also holds all that
    /// it inherits. The class is the receiver's, unless the call is to `super`.
    ///
    /// Spec: classes.dispatch
    #[inline(always)]
    fn dispatch(&mut self, call: MethodCall) -> Eval {
        let (machine, base) = (&mut *self.machine, call.base);
        let class = call.class(self.frame, &machine.stack, &machine.runtime.classes);
        match class.methods.get(call.signature) {
            // Written in Wren. The operands stay where they are, as the new frame's first slots.
            Some(Method::Wren(closure)) => {
                let closure = closure.clone();
                self.invoke(closure, base)
            }
            // `call(…)` on a function, which runs the receiver itself.
            Some(Method::CallFunction) => self.call_function(base),
            // Makes an instance, and runs the body on it.
            Some(Method::Constructor(body)) => {
                let body = body.clone();
                self.construct(body, base)
            }
            // Written in Rust, as `+` on numbers is. It only computes a value from the operands.
            Some(&Method::Primitive(primitive)) => {
                let result = primitive(&mut machine.runtime, &machine.stack[base..]);
                let value = result.map_err(|failure| machine.fail(failure))?;
                self.finish_call(base, value)
            }
            // Written in Rust, and needs more: it prints, say, or is the embedding program's.
            Some(Method::Native(native)) => {
                let native = native.clone();
                let value = machine.call_native(&native, self.frame, base)?;
                self.finish_call(base, value)
            }
            None => {
                let failure = Failure::no_such_method(class, call.signature, &machine.symbols);
                Err(machine.fail(failure))
            }
        }
    }

    /// Drops the operands of a method in Rust, and passes on its result. The method may have done
    /// much work, so this is a *safepoint*: a chance to check budgets and collect garbage.
    #[inline(always)]
    fn finish_call(&mut self, base: usize, result: Value) -> Eval {
        self.machine.stack.pop_to(base);
        self.safepoint_in_call(result)
    }
}
