//! Method calls: evaluate the operands, look the signature up, and run what is found.
//!
//! The receiver and the arguments are pushed on the stack, and `base` is where they start. For a
//! method written in Wren they become its first slots without moving. Whatever kind of method it
//! is, they are gone when it has returned.

use std::mem;
use std::rc::Rc;

use wren_diagnostics::{Code, Span};
use wren_resolver::Signature;
use wren_resolver::tree::{self, Body};

use super::{Eval, Machine, Parked, Rest};
use crate::failure::Failure;
use crate::object::{
    Class, ClassKind, Closure, Control, Frame, HostMethod, Instance, Method, Primitive, Value,
};

/// The class in which the search for a method starts.
#[derive(Clone, Copy)]
pub(crate) enum Lookup {
    /// The receiver's.
    Receiver,
    /// For `super`: the superclass of the class in which the call is written.
    Superclass,
}

impl Machine {
    /// `receiver.name(arguments)`
    ///
    /// Spec: expressions.call-order
    #[inline(never)]
    pub(super) fn call(&mut self, node: &Rc<tree::Call>, frame: &Frame) -> Eval {
        let base = self.push_operands(node, 0, Lookup::Receiver, frame)?;
        self.send(node.signature, Lookup::Receiver, base, node.site, frame)
    }

    /// Any call, from its operand number `first` on.
    #[inline(never)]
    pub(super) fn call_from(
        &mut self,
        node: &Rc<tree::Call>,
        first: u32,
        lookup: Lookup,
        frame: &Frame,
    ) -> Eval {
        let base = self.push_operands(node, first, lookup, frame)?;
        self.report_and_send(node.signature, lookup, base, node.site, frame)
    }

    pub(super) fn after_operand(
        &mut self,
        node: &Rc<tree::Call>,
        index: u32,
        lookup: Lookup,
        operand: Value,
        frame: &Frame,
    ) -> Eval {
        self.push(operand);
        self.call_from(node, index + 1, lookup, frame)
    }

    /// Evaluates the operands from left to right, and returns their base.
    #[inline(always)]
    pub(super) fn push_operands(
        &mut self,
        node: &Rc<tree::Call>,
        first: u32,
        lookup: Lookup,
        frame: &Frame,
    ) -> Result<usize, Parked> {
        let base = self.work.stack.len() - first as usize;
        for (operand, index) in node.operands[first as usize..].iter().zip(first..) {
            let rest = move || Rest::Operand(node.clone(), index, lookup);
            let value = self.child(operand, frame, rest)?;
            self.push(value);
        }
        Ok(base)
    }

    /// A call that is the last act of a method in Rust, which takes the blame if it fails.
    pub fn tail_call(&mut self, signature: Signature, operands: [Value; 2], frame: &Frame) -> Eval {
        let base = self.work.stack.len();
        self.work.stack.extend(operands);
        self.dispatch(signature, Lookup::Receiver, base, frame)
    }

    /// [`send`](Self::send), for the paths that a stepping walk takes.
    #[inline(never)]
    pub(super) fn report_and_send(
        &mut self,
        signature: Signature,
        lookup: Lookup,
        base: usize,
        site: Span,
        frame: &Frame,
    ) -> Eval {
        if self.is_stepping {
            self.report_lookup(signature, lookup, base, site, frame);
        }
        self.send(signature, lookup, base, site, frame)
    }

    /// Calls a method on behalf of the code at `site`.
    #[inline(always)]
    fn send(
        &mut self,
        signature: Signature,
        lookup: Lookup,
        base: usize,
        site: Span,
        frame: &Frame,
    ) -> Eval {
        let result = self.dispatch(signature, lookup, base, frame);
        self.or_park(result, move || Rest::Reply(site))
    }

    /// Finds the method for the operands at `base`, and runs it.
    ///
    /// Spec: classes.dispatch
    #[inline(always)]
    fn dispatch(
        &mut self,
        signature: Signature,
        lookup: Lookup,
        base: usize,
        frame: &Frame,
    ) -> Eval {
        let class = self.lookup_class(lookup, base, frame);
        match class.methods.get(signature).map(|entry| &entry.method) {
            Some(Method::Wren(closure)) => self.invoke(closure.clone(), base),
            Some(&Method::Primitive(primitive)) => self.call_primitive(primitive, base),
            Some(&Method::Getter(field)) => self.call_getter(field, base),
            Some(Method::CallFunction) => self.call_function(base),
            Some(Method::Constructor(closure)) => self.construct(closure.clone(), base),
            Some(&Method::Control(control)) => self.call_control(control, base, frame),
            Some(Method::Host(method)) => self.call_host(&method.clone(), base),
            None => Err(self.no_such_method(class.clone(), signature)),
        }
    }

    /// Spec: classes.super
    #[inline(always)]
    pub fn lookup_class<'a>(
        &'a self,
        lookup: Lookup,
        base: usize,
        frame: &'a Frame,
    ) -> &'a Rc<Class> {
        match (lookup, &frame.closure.superclass) {
            (Lookup::Superclass, Some(superclass)) => superclass,
            _ => self.runtime.class_of(&self.work.stack[base]),
        }
    }

    /// Runs a closure, with the operands at `base` as its first slots.
    ///
    /// Spec: functions.parameters, functions.recursion
    #[inline(always)]
    pub(super) fn invoke(&mut self, closure: Rc<Closure>, base: usize) -> Eval {
        self.admit_call()?;
        self.depth += 1;
        let frame = Frame { closure, base };
        let result = match self.must_pause() {
            true => Err(self.record(Rest::Enter)),
            false => self.body(&frame),
        };
        match result {
            Ok(value) => {
                self.depth -= 1;
                self.pop_to(base);
                Ok(value)
            }
            Err(Parked) => Err(self.park_frame(frame)),
        }
    }

    #[inline(always)]
    fn body(&mut self, frame: &Frame) -> Eval {
        match &frame.closure.function.body {
            Body::Expression(expression) => self.evaluate(expression, frame),
            Body::Statements(block) => Ok(self.statements(block, 0, frame)?.into_value()),
        }
    }

    #[inline(always)]
    fn admit_call(&mut self) -> Result<(), Parked> {
        self.count_call().map_err(|failure| self.fail(failure))
    }

    /// Moves a call that is under way from the native stack to its fiber.
    #[cold]
    fn park_frame(&mut self, frame: Frame) -> Parked {
        self.work.frames.push(frame);
        self.record(Rest::Leave)
    }

    /// Begins a call that was parked before its first node.
    pub(super) fn enter(&mut self, frame: &Frame) -> Eval {
        self.report_enter(frame);
        self.body(frame)
    }

    /// Ends a call that was parked.
    pub(super) fn leave(&mut self, result: Value, frame: &Frame) -> Value {
        self.report_leave(&result, frame);
        self.depth -= 1;
        self.pop_to(frame.base);
        self.work.frames.pop();
        result
    }

    #[inline(always)]
    fn call_primitive(&mut self, primitive: Primitive, base: usize) -> Eval {
        let result = primitive(&mut self.runtime, &self.work.stack[base..]);
        let value = result.map_err(|failure| self.fail(failure))?;
        self.pop_to(base);
        self.settle(value)
    }

    #[inline(always)]
    fn call_getter(&mut self, field: usize, base: usize) -> Eval {
        self.admit_call()?;
        let value = match &self.work.stack[base] {
            Value::Instance(instance) => instance.get(field),
            _ => unreachable!("no other kind of object inherits a method that has fields"),
        };
        self.pop_to(base);
        Ok(value)
    }

    /// `function.call(arguments)`. The function gives up slot 0 to the `this` that it captured.
    ///
    /// Spec: functions.call
    #[inline(never)]
    fn call_function(&mut self, base: usize) -> Eval {
        let Value::Fn(closure) = mem::take(&mut self.work.stack[base]) else {
            unreachable!("nothing inherits from Fn");
        };
        let end_of_parameters = base + 1 + closure.function.arity;
        if self.work.stack.len() != end_of_parameters {
            self.fit_arguments(&closure, end_of_parameters)?;
        }
        self.work.stack[base].assign(closure.this.clone());
        self.invoke(closure, base)
    }

    /// Too few arguments are an error, and any extra ones are dropped.
    ///
    /// Spec: functions.too-few-arguments, functions.extra-arguments, divergences.extra-arguments
    #[cold]
    fn fit_arguments(&mut self, closure: &Closure, end_of_parameters: usize) -> Result<(), Parked> {
        if self.work.stack.len() < end_of_parameters {
            let message = "Function expects more arguments.";
            return Err(self.fail(Failure::new(Code::TooFewArguments, message)));
        }
        self.note_extra_arguments(&closure.function);
        self.pop_to(end_of_parameters);
        Ok(())
    }

    /// `Class.new(arguments)`. The class gives up slot 0 to its new instance.
    ///
    /// Spec: classes.constructor, divergences.constructor-frame
    #[inline(never)]
    fn construct(&mut self, initializer: Rc<Closure>, base: usize) -> Eval {
        let Value::Class(class) = mem::take(&mut self.work.stack[base]) else {
            unreachable!("a constructor is a method of a metaclass");
        };
        let instance = match class.kind {
            ClassKind::Foreign => self.allocate_foreign(class, base)?,
            _ => Value::Instance(Instance::new(class)),
        };
        let instance = self.runtime.heap.track(instance);
        self.work.stack[base].assign(instance);
        self.invoke(initializer, base)
    }

    #[inline(never)]
    fn call_control(&mut self, control: Control, base: usize, frame: &Frame) -> Eval {
        let has_argument = self.work.stack.len() > base + 1;
        let argument = if has_argument {
            self.pop()
        } else {
            Value::Null
        };
        let receiver = self.pop();
        let value = control(self, frame, receiver, argument)?;
        self.settle(value)
    }

    #[inline(never)]
    fn call_host(&mut self, method: &HostMethod, base: usize) -> Eval {
        let value = self.run_host_method(method, base)?;
        self.pop_to(base);
        self.settle(value)
    }

    /// Spec: classes.missing-method
    #[cold]
    fn no_such_method(&mut self, class: Rc<Class>, signature: Signature) -> Parked {
        let text = self.symbols.text(signature);
        let message = format!("{} does not implement '{text}'.", class.name);
        let mut failure = Failure::new(Code::UnknownMethod, message);
        failure.0.lookup = Some((class, signature));
        self.fail(failure)
    }
}
