//! Reading, assigning and declaring variables. The resolver has already worked out where each is.
//!
//! A local is a slot on the fiber's stack. If a closure has captured it, the slot holds a cell, an
//! *upvalue*, and the variable is inside that.

use std::rc::Rc;

use wren_resolver::tree::{Assign, Declaration, Target};

use crate::flow::Eval;
use crate::machine::Moment;
use crate::object::{Instance, Value};
use crate::parking::{Visit, Walk};

impl<V: Visit> Walk<'_, V> {
    /// A parameter or local variable of the running function.
    #[inline(always)]
    pub(super) fn local(&self, slot: u32) -> Value {
        match &self.machine.stack[self.frame.base + slot as usize] {
            Value::Upvalue(cell) => cell.get(),
            value => value.clone(),
        }
    }

    /// A variable that the running function has captured, or a static field.
    #[inline(never)]
    pub(super) fn upvalue(self, index: u32) -> Value {
        self.frame.upvalue(index).get()
    }

    /// `_name`
    ///
    /// Spec: classes.field, classes.field-privacy
    #[inline(never)]
    pub(super) fn field(self, field: u32) -> Value {
        self.this().get(self.frame.field_index(field))
    }

    #[inline(always)]
    pub fn this(&self) -> &Rc<Instance> {
        match &self.machine.stack[self.frame.base] {
            Value::Instance(instance) => instance,
            _ => unreachable!("no other kind of object inherits a method that has fields"),
        }
    }

    /// `target = value`, whose own value is the one assigned.
    ///
    /// Spec: expressions.assignment
    pub(super) fn assign(mut self, node: &Assign) -> Eval {
        let value = self.evaluate(&node.value)?;
        let stored = value.clone();
        // A store into an object is shown to the cycle collector, which keeps a list of suspects.
        let (frame, suspects) = (self.frame, &self.machine.runtime.heap.suspects);
        match node.target {
            Target::Local(slot) => match &mut self.machine.stack[frame.base + slot as usize] {
                Value::Upvalue(cell) => cell.set(stored, suspects),
                variable => variable.assign(stored),
            },
            Target::Upvalue(index) => frame.upvalue(index).set(stored, suspects),
            Target::Field(field) => self.this().set(frame.field_index(field), stored, suspects),
            Target::ModuleVariable(variable) => self.machine.modules.set(variable, stored),
        }
        Ok(value)
    }

    /// Brings a variable into being. A local takes the next slot, so a declaration that runs again
    /// makes a new variable.
    ///
    /// Spec: scope.fresh-variable
    #[inline(always)]
    pub(super) fn declare(&mut self, declaration: &Declaration, value: Value) {
        match declaration.module_variable {
            Some(variable) => self.machine.modules.set(variable, value),
            None => self.push(value),
        }
        self.trace(Moment::Declared(declaration));
    }
}
