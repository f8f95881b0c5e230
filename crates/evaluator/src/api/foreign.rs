//! A call from Wren into the host.

use std::any::Any;
use std::cell::RefMut;
use std::rc::Rc;

use crate::budget::parts::HOST_CALL;
use crate::error::Abort;
use crate::handle::{FromValue, IntoValue, Value, borrow_data, export, export_variable, import};
use crate::machine::Machine;
use crate::object::{self, Native};

/// The receiver and arguments of a call of a foreign method or allocator.
pub struct Call<'a> {
    machine: &'a Machine,
    operands: &'a [object::Value],
}

impl<'a> Call<'a> {
    /// How many arguments there are, not counting the receiver.
    pub fn argument_count(&self) -> usize {
        self.operands.len() - 1
    }

    /// The argument at `index`, counted from 0, converted to a Rust type.
    pub fn argument<T: FromValue>(&self, index: usize) -> Result<T, Abort> {
        export(self.machine, self.operand(index)?).get()
    }

    /// The Rust data of the argument at `index`, which must be an instance of a foreign class.
    pub fn foreign<T: Any>(&self, index: usize) -> Result<RefMut<'a, T>, Abort> {
        borrow_data(self.operand(index)?)
    }

    /// The Rust data of the receiver, which must be an instance of a foreign class.
    pub fn receiver<T: Any>(&self) -> Result<RefMut<'a, T>, Abort> {
        borrow_data(&self.operands[0])
    }

    /// The receiver itself.
    pub fn this(&self) -> Value {
        export(self.machine, &self.operands[0])
    }

    /// As [`Vm::variable`](super::Vm::variable).
    pub fn variable(&self, module: &str, name: &str) -> Result<Value, Abort> {
        export_variable(self.machine, module, name)
    }

    /// As [`Vm::has_module`](super::Vm::has_module).
    pub fn has_module(&self, name: &str) -> bool {
        self.machine.modules.by_name.contains_key(name)
    }

    fn operand(&self, index: usize) -> Result<&'a object::Value, Abort> {
        let argument = self.operands[1..].get(index);
        argument.ok_or_else(|| format!("There is no argument at index {index}.").into())
    }
}

/// Wraps one of the host's closures as a method.
pub(super) fn method<R: IntoValue>(
    mut code: impl FnMut(&mut Call) -> Result<R, Abort> + 'static,
) -> Rc<Native> {
    Native::new(move |machine, _, base| {
        machine.runtime.budget.charge_parts(HOST_CALL);
        let operands = &machine.stack[base..];
        let result = code(&mut Call { machine, operands })?.into_value();
        let imported = import(machine, &result)?;
        machine.runtime.reserve(result.imported_size())?;
        Ok(imported)
    })
}

/// Wraps one of the host's closures as the allocator of a foreign class.
pub(super) fn allocator<T: Any>(
    mut code: impl FnMut(&mut Call) -> Result<T, Abort> + 'static,
) -> Rc<Native> {
    Native::new(move |machine, _, base| {
        let operands = &machine.stack[base..];
        let data = code(&mut Call { machine, operands })?;
        Ok(machine.host.allocate(&operands[0], data))
    })
}
