//! Reading, assigning, declaring and capturing variables.
//!
//! A local lives in a slot on the stack. When a closure first captures it, the value moves into
//! an [`Upvalue`] that the slot and the closure share. A declaration that runs again fills a new
//! slot, so each round of a loop has variables of its own.

use std::mem;
use std::rc::Rc;

use wren_resolver::ModuleVariable;
use wren_resolver::tree::{self, CaptureFrom, Declaration, Expr, Target};

use super::{Eval, Machine, Rest};
use crate::object::{Closure, Frame, Instance, Upvalue, Value};

impl Machine {
    #[inline(always)]
    pub(super) fn local(&self, slot: u32, frame: &Frame) -> Value {
        match &self.work.stack[frame.base + slot as usize] {
            Value::Upvalue(captured) => captured.get(),
            value => value.clone(),
        }
    }

    /// Fast path: if `node` only reads a variable, looks at the value where it lies, and so saves
    /// a clone and a drop. It has no effects, so whoever gets `None` can still evaluate `node`.
    #[inline(always)]
    pub(super) fn peek<T>(
        &self,
        node: &Expr,
        frame: &Frame,
        look: impl FnOnce(&Value) -> Option<T>,
    ) -> Option<T> {
        match node {
            Expr::Local(slot) => look(&self.work.stack[frame.base + *slot as usize]),
            Expr::Field(field) => {
                look(&self.this(frame).fields()[frame.closure.first_field + *field as usize])
            }
            Expr::ModuleVariable(variable) => look(self.module_variable(*variable)),
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn peek_number(&self, node: &Expr, frame: &Frame) -> Option<f64> {
        match node {
            Expr::Number(number) => Some(*number),
            _ => self.peek(node, frame, Value::as_number),
        }
    }

    /// `_name`. A class numbers its own fields from 0, and they follow the inherited ones.
    ///
    /// Spec: classes.field, classes.field-privacy
    #[inline(never)]
    pub(super) fn field(&self, field: u32, frame: &Frame) -> Value {
        self.this(frame)
            .get(frame.closure.first_field + field as usize)
    }

    #[inline(always)]
    pub fn module_variable(&self, variable: ModuleVariable) -> &Value {
        &self.module_variables[variable.0 as usize]
    }

    #[inline(always)]
    fn this(&self, frame: &Frame) -> &Rc<Instance> {
        match &self.work.stack[frame.base] {
            Value::Instance(instance) => instance,
            _ => unreachable!("no other kind of object inherits a method that has fields"),
        }
    }

    /// `target = value`
    ///
    /// Spec: expressions.assignment
    #[inline(never)]
    pub(super) fn assign(&mut self, node: &tree::Assign, frame: &Frame) -> Eval {
        let value = self.child(&node.value, frame, || Rest::AssignedValue(node.target))?;
        Ok(self.after_assigned_value(node.target, value, frame))
    }

    #[inline(always)]
    pub(super) fn after_assigned_value(
        &mut self,
        target: Target,
        value: Value,
        frame: &Frame,
    ) -> Value {
        self.store(target, value.clone(), frame);
        value
    }

    #[inline(always)]
    pub(super) fn store(&mut self, target: Target, value: Value, frame: &Frame) {
        let suspects = &self.runtime.heap.suspects;
        match target {
            Target::Local(slot) => match &mut self.work.stack[frame.base + slot as usize] {
                Value::Upvalue(captured) => captured.set(value, suspects),
                variable => variable.assign(value),
            },
            Target::Upvalue(index) => frame.closure.upvalues[index as usize].set(value, suspects),
            Target::Field(field) => {
                let field = frame.closure.first_field + field as usize;
                self.this(frame).set(field, value, suspects);
            }
            Target::ModuleVariable(variable) => {
                self.module_variables[variable.0 as usize].assign(value);
            }
        }
    }

    /// Brings a variable into being, with its first value.
    ///
    /// Spec: scope.fresh-variable
    #[inline(always)]
    pub(super) fn declare(&mut self, declaration: &Declaration, value: Value) {
        match declaration.module_variable {
            Some(variable) => self.module_variables[variable.0 as usize] = value,
            None => self.push(value),
        }
    }

    pub(super) fn declare_and_report(
        &mut self,
        declared: &Declaration,
        value: Value,
        frame: &Frame,
    ) {
        let reported = self.is_stepping.then(|| value.clone());
        self.declare(declared, value);
        if let Some(value) = reported {
            self.report_declaration(declared, &value, frame);
        }
    }

    /// A block argument becomes a closure over the variables that it mentions.
    ///
    /// Spec: functions.identity
    #[inline(never)]
    pub(super) fn closure(&mut self, function: &Rc<tree::Function>, frame: &Frame) -> Value {
        let captures = function.captures.iter();
        let upvalues = captures.map(|capture| self.capture(capture.from, frame));
        let upvalues = upvalues.collect();
        let this = match function.uses_this {
            true => self.local(0, frame),
            false => Value::Null,
        };
        let superclass = frame.closure.superclass.clone();
        let closure = Closure::new(function.clone(), upvalues, this, superclass);
        self.runtime.heap.track(Value::Fn(closure))
    }

    /// The variable that a new closure is to share with `frame`. It outlives the stack.
    ///
    /// Spec: scope.capture, scope.capture-lifetime, divergences.dropped-fiber
    fn capture(&mut self, from: CaptureFrom, frame: &Frame) -> Rc<Upvalue> {
        match from {
            CaptureFrom::Upvalue(index) => frame.closure.upvalues[index as usize].clone(),
            CaptureFrom::Local(slot) => match &mut self.work.stack[frame.base + slot as usize] {
                Value::Upvalue(captured) => captured.clone(),
                variable => {
                    let captured = Upvalue::new(mem::take(variable));
                    *variable = self.runtime.heap.track(Value::Upvalue(captured.clone()));
                    captured
                }
            },
            CaptureFrom::StaticField(_) => unreachable!("only a method captures one directly"),
        }
    }
}
