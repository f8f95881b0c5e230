//! A call from Wren into the host.

use std::any::{Any, type_name};
use std::cell::RefMut;
use std::rc::Rc;

use wren_diagnostics::Code;

use super::{Abort, FromValue, Value};
use crate::failure::Failure;
use crate::object::{self, Class, HostMethod};
use crate::walk::{Eval, Machine, Parked};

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
        self.machine.export(self.operand(index)?).get()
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
        self.machine.export(&self.operands[0])
    }

    /// As [`Vm::variable`](super::Vm::variable).
    pub fn variable(&self, module: &str, name: &str) -> Result<Value, Abort> {
        self.machine.export_variable(module, name)
    }

    /// As [`Vm::has_module`](super::Vm::has_module).
    pub fn has_module(&self, name: &str) -> bool {
        self.machine.modules.contains_key(name)
    }

    fn operand(&self, index: usize) -> Result<&'a object::Value, Abort> {
        let argument = self.operands[1..].get(index);
        argument.ok_or_else(|| format!("There is no argument at index {index}.").into())
    }
}

pub(super) fn borrow_data<T: Any>(value: &object::Value) -> Result<RefMut<'_, T>, Abort> {
    let data = match value {
        object::Value::Foreign(foreign) if foreign.data.try_borrow_mut().is_err() => {
            return Err(format!("The {} is already in use.", foreign.class.name).into());
        }
        object::Value::Foreign(foreign) => foreign.borrow_as(),
        _ => None,
    };
    data.ok_or_else(|| format!("Expected an instance of {}.", short_name::<T>()).into())
}

/// `Grid` for `game::Grid<u8>`.
fn short_name<T>() -> &'static str {
    let path = type_name::<T>().split('<').next().unwrap_or_default();
    path.rsplit("::").next().unwrap_or_default()
}

impl Machine {
    /// Calls the host with the operands at `base`, which stay on the stack.
    pub(crate) fn run_host_method(&mut self, method: &HostMethod, base: usize) -> Eval {
        let result = self.ask_host(method, base)?;
        let size = result.imported_size();
        let result = self
            .import(&result)
            .map_err(|abort| self.abort_for_host(&abort))?;
        let reserved = self.runtime.reserve(size);
        reserved.map_err(|failure| self.fail(failure))?;
        Ok(result)
    }

    /// Makes an instance of `class`, from the constructor's arguments above `base`.
    ///
    /// Spec: classes.foreign-class, divergences.foreign-class-missing
    pub(crate) fn allocate_foreign(&mut self, class: Rc<Class>, base: usize) -> Eval {
        self.work.stack[base] = object::Value::Class(class.clone());
        let data = match &class.allocator {
            Some(allocator) => self.ask_host(allocator, base)?.into_foreign_data(),
            None => None,
        };
        let Some(data) = data else {
            self.runtime
                .check_divergence(|| Some("divergences.foreign-class-missing"));
            let message = format!(
                "Could not find an allocator for foreign class {}.",
                class.name
            );
            return Err(self.fail(Failure::new(Code::MissingForeign, message)));
        };
        Ok(self.host.instantiate(class, data))
    }

    fn ask_host(&mut self, method: &HostMethod, base: usize) -> Result<Value, Parked> {
        let mut call = Call {
            machine: self,
            operands: &self.work.stack[base..],
        };
        let result = method.0.borrow_mut()(&mut call);
        result.map_err(|abort| self.abort_for_host(&abort))
    }

    fn abort_for_host(&mut self, abort: &Abort) -> Parked {
        self.fail(Failure::new(Code::Aborted, abort.to_string()))
    }
}
