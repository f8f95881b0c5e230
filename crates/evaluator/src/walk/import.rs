//! The `import` statement.

use std::rc::Rc;

use wren_diagnostics::{Code, Source};
use wren_resolver::Goal;
use wren_resolver::tree::Import;

use crate::budget::parts::{ALLOCATION, FILE_SEARCH, HOST_CALL, ITEM};
use crate::failure::{Failure, Fallible};
use crate::flow::{Eval, Exec, Flow};
use crate::library;
use crate::machine::Machine;
use crate::object::{Child, Closure, Value};
use crate::parking::{Visit, Walk};

impl<V: Visit> Walk<'_, V> {
    /// `import "path" for Name as Alias`. Each variable is a copy of what the other module's holds
    /// once that module has run.
    ///
    /// Spec: modules.import, modules.for, modules.copy, divergences.import-after-return
    pub(super) fn import_statement(mut self, node: &Import) -> Exec {
        self.perform(Child::of(&node.path), |walk| walk.run_module(node))?;
        let Value::String(module) = self.machine.stack.pop() else {
            unreachable!("the module's name was left on the stack");
        };
        let module = String::from_utf8_lossy(&module);
        for imported in &node.variables {
            let value = self.machine.modules.find(&module, &imported.name).cloned();
            let value = self.check(imported.site, value)?;
            self.declare(&imported.declaration, value);
        }
        Ok(Flow::Next)
    }

    /// Pushes the name of the imported module, and runs its code if this is its first import.
    ///
    /// Spec: modules.once, modules.cycle, modules.fiber, modules.early-return
    fn run_module(mut self, node: &Import) -> Eval {
        let importer = self.frame.closure.function.source.name();
        let name = resolve(self.machine, importer, node);
        let name = self.check(node.site, name)?;
        self.push(Value::from(&*name));
        if self.machine.modules.by_name.contains_key(&name) {
            return Ok(Value::Null);
        }
        let code = load(self.machine, &name);
        let code = self.check(node.site, code)?;
        // A module's code has no receiver, but has a slot 0 like any other.
        self.push(Value::Null);
        let result = self.invoke(code, self.machine.stack.len() - 1);
        self.blame(node.site, result)
    }
}

/// Asks the host which module `importer` means.
fn resolve(machine: &mut Machine, importer: &str, import: &Import) -> Fallible<String> {
    let (path, names) = (&*import.path, import.variables.len());
    let parts =
        HOST_CALL + (importer.len() + path.len()) * ITEM + names * (ALLOCATION + path.len());
    machine.runtime.budget.charge_parts(parts);
    machine.host.loader.resolve(importer, path).ok_or_else(|| {
        let message = format!("Could not resolve module '{path}' imported from '{importer}'.");
        Failure::new(Code::ImportFailed, message)
    })
}

/// Makes the module called `name`, and returns its code.
///
/// Spec: modules.not-found, modules.compile-error
fn load(machine: &mut Machine, name: &str) -> Fallible<Rc<Closure>> {
    let failed = |verb| {
        let message = format!("Could not {verb} module '{name}'.");
        Failure::new(Code::ImportFailed, message)
    };
    let Some(source) = find_source(machine, name) else {
        machine.runtime.budget.charge_parts(FILE_SEARCH);
        return Err(failed("load"));
    };
    let compiled = machine.compile(&source, Goal::Statements);
    compiled.map_err(|errors| {
        // It was the last to be added. Without it, a second import fails the same way.
        machine.modules.by_name.pop();
        let budget = &mut machine.runtime.budget;
        budget.charge_compiling(source.bytes().len());
        machine.host.report_compile_errors(errors);
        failed("compile")
    })
}

/// The host's module called `name`, or failing that the library's.
fn find_source(machine: &mut Machine, name: &str) -> Option<Source> {
    let Some(source) = machine.host.loader.load(name) else {
        return library::optional_module(machine, name);
    };
    // Code finds its module by the name of its source, so the two must agree.
    if source.name() == name {
        return Some(source);
    }
    Some(Source::from_file(name, source.path(), source.bytes()))
}
