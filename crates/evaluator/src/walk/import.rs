//! Modules: compiling source into one, and the `import` statement.

use std::rc::Rc;

use wren_diagnostics::{Code, Diagnostic, Source};
use wren_resolver::{CORE_NAMES, Checkpoints, Goal, Module, Options, tree};

use super::statement::{Exec, Flow};
use super::{Machine, Rest};
use crate::failure::{Failure, Fallible};
use crate::library;
use crate::object::{Closure, Frame, Value};

impl Machine {
    /// `import "path" for Name as Alias`. A module runs the first time that it is imported.
    ///
    /// Spec: modules.import, modules.fiber, modules.early-return
    #[inline(never)]
    pub(super) fn import_statement(&mut self, node: &Rc<tree::Import>, frame: &Frame) -> Exec {
        let found = self.find_module(frame.closure.function.source.name(), &node.path);
        let (module, code) = found.map_err(|failure| self.fail_at(node.site, failure))?;
        if let Some(code) = code {
            // A module's code has no receiver, but has a slot 0 like any other.
            self.push(Value::Null);
            let result = self.invoke(code, self.work.stack.len() - 1);
            let result = self.or_park(result, || Rest::Reply(node.site));
            self.or_park(result, || Rest::ImportedModule(node.clone(), module as u32))?;
        }
        self.import_variables(node, module as u32, frame)
    }

    /// Copies the values that the variables have now.
    ///
    /// Spec: modules.for, modules.copy, modules.missing-variable, divergences.import-after-return
    pub(super) fn import_variables(
        &mut self,
        node: &tree::Import,
        module: u32,
        frame: &Frame,
    ) -> Exec {
        for imported in &node.variables {
            let Some(variable) = self.modules[module as usize].get(&imported.name) else {
                let module = &self.modules.keys()[module as usize];
                let name = &imported.name;
                let message =
                    format!("Could not find a variable named '{name}' in module '{module}'.");
                let failure = Failure::new(Code::MissingVariable, message);
                return Err(self.fail_at(imported.site, failure));
            };
            let value = self.module_variable(variable).clone();
            self.declare_and_report(&imported.declaration, value, frame);
        }
        Ok(Flow::Next)
    }

    /// The index of the module that `path` names, and its code if that has yet to run.
    ///
    /// Spec: modules.once, modules.cycle, modules.not-found, modules.compile-error
    fn find_module(
        &mut self,
        importer: &str,
        path: &str,
    ) -> Fallible<(usize, Option<Rc<Closure>>)> {
        let failed = |message| Failure::new(Code::ImportFailed, message);
        let name = self.host.loader.resolve(importer, path).ok_or_else(|| {
            failed(format!(
                "Could not resolve module '{path}' imported from '{importer}'."
            ))
        })?;
        if let Some(module) = self.modules.get_index_of(&name) {
            return Ok((module, None));
        }
        let source = self.load_source(&name);
        let source = source.ok_or_else(|| failed(format!("Could not load module '{name}'.")))?;
        match self.compile(&source, Goal::Statements) {
            Ok(code) => Ok((self.module_index(&name), Some(code))),
            Err(errors) => {
                // It was the last to be added. Without it, a second import fails the same way.
                self.modules.pop();
                self.runtime.count_compiling(&source);
                self.host.report_compile_errors(errors);
                Err(failed(format!("Could not compile module '{name}'.")))
            }
        }
    }

    /// The host's module called `name`, or failing that the library's.
    fn load_source(&mut self, name: &str) -> Option<Source> {
        let Some(source) = self.host.loader.load(name) else {
            let source = library::optional_module(name, &mut self.host)?;
            self.library_sources.push(source.clone());
            return Some(source);
        };
        // Code finds its module by the name of its source, so the two must agree.
        if source.name() == name {
            return Some(source);
        }
        Some(Source::from_file(name, source.path(), source.bytes()))
    }

    /// Compiles `source` as more code for the module of its name.
    pub fn compile(&mut self, source: &Source, goal: Goal) -> Result<Rc<Closure>, Vec<Diagnostic>> {
        let options = self.compile_options(goal);
        let module = self.module_index(source.name());
        let module = &mut self.modules[module];
        let function = wren_resolver::compile(source, module, &mut self.symbols, options);
        self.make_room_for_variables();
        self.report_compile(source, function.as_ref().err().map_or(&[], Vec::as_slice));
        function.map(Closure::top_level)
    }

    pub fn compile_options(&self, goal: Goal) -> Options {
        let checkpoints = match self.is_stepping {
            true => Checkpoints::Everywhere,
            false => Checkpoints::InTallExpressions,
        };
        Options { goal, checkpoints }
    }

    /// The index of the module called `name`. A new one starts with copies of the core variables.
    ///
    /// Spec: modules.namespace, scope.core-variables
    fn module_index(&mut self, name: &str) -> usize {
        if let Some(index) = self.modules.get_index_of(name) {
            return index;
        }
        let module = Module::with_core_names(&mut self.symbols);
        self.make_room_for_variables();
        for (index, (_, variable)) in (0..CORE_NAMES.len()).zip(module.variables()) {
            self.module_variables[variable.0 as usize] =
                self.runtime.classes.by_name[index].clone();
        }
        self.modules.insert_full(name.to_owned(), module).0
    }

    /// Gives each module variable that has been defined since last time its first value, `null`.
    pub fn make_room_for_variables(&mut self) {
        let count = self.symbols.module_variable_count();
        self.module_variables.resize(count, Value::Null);
    }

    pub fn is_library(&self, source: &Source) -> bool {
        self.library_sources.contains(source)
    }
}
