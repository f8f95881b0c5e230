//! The modules that have been loaded, and how source is compiled into one.

use std::rc::Rc;

use indexmap::IndexMap;
use wren_diagnostics::{Code, Diagnostic, Source};
use wren_resolver::{Checkpoints, Goal, Module, ModuleVariable, Options};

use super::{Machine, Moment};
use crate::budget::parts::{ALLOCATION, COMPILE_ERROR};
use crate::failure::{Failure, Fallible};
use crate::object::{Closure, Value};

#[derive(Default)]
pub(crate) struct Modules {
    /// The names that each module declares.
    pub by_name: IndexMap<String, Module>,
    /// The values of the variables of all modules.
    pub variables: Vec<Value>,
    /// The sources of the core library, whose frames a stack trace leaves out.
    pub library_sources: Vec<Source>,
}

impl Modules {
    #[inline(always)]
    pub fn get(&self, variable: ModuleVariable) -> &Value {
        &self.variables[variable.0 as usize]
    }

    #[inline(always)]
    pub fn set(&mut self, variable: ModuleVariable, value: Value) {
        self.variables[variable.0 as usize].assign(value);
    }

    /// The value of the variable called `name` in the module called `module`.
    ///
    /// Spec: modules.missing-variable
    pub fn find(&self, module: &str, name: &str) -> Fallible<&Value> {
        let variable = self.by_name.get(module).and_then(|found| found.get(name));
        variable.map(|it| self.get(it)).ok_or_else(|| {
            let message = format!("Could not find a variable named '{name}' in module '{module}'.");
            Failure::new(Code::MissingVariable, message)
        })
    }

    pub fn is_library(&self, source: &Source) -> bool {
        self.library_sources.contains(source)
    }
}

impl Machine {
    /// Compiles `source` as more code for the module of its name, which is made if it is new.
    pub fn compile(&mut self, source: &Source, goal: Goal) -> Result<Rc<Closure>, Vec<Diagnostic>> {
        if !self.modules.by_name.contains_key(source.name()) {
            self.add_module(source.name());
        }
        let checkpoints = match self.parking.is_stepping {
            true => Checkpoints::Everywhere,
            false => Checkpoints::InTallExpressions,
        };
        let options = Options { goal, checkpoints };
        let module = &mut self.modules.by_name[source.name()];
        let function = wren_resolver::compile(source, module, &mut self.symbols, options);
        let variable_count = self.symbols.module_variable_count();
        self.modules.variables.resize(variable_count, Value::Null);
        let errors = function.as_ref().err().map_or(&[][..], Vec::as_slice);
        // Only a running program pays: it can fail to compile the same source over and over.
        if self.runtime.budget.depth > 0 {
            let module = &self.modules.by_name[source.name()];
            self.runtime
                .budget
                .charge_parts(price_of_errors(errors, module));
        }
        self.announce(Moment::Compiled(source, errors));
        function.map(Closure::top_level)
    }

    /// A new module starts with its own copy of each core variable.
    ///
    /// Spec: modules.namespace, scope.core-variables
    fn add_module(&mut self, name: &str) {
        let module = Module::with_core_names(&mut self.symbols);
        let core_classes = self.runtime.classes.by_name.iter().cloned();
        self.modules.variables.extend(core_classes);
        self.modules.by_name.insert(name.to_owned(), module);
    }
}

/// Each error is given help. For an unknown name, that means comparing it with every name nearby, to
/// find the one that was meant. The resolver does so for the first 20, with up to 2,000 variables.
fn price_of_errors(errors: &[Diagnostic], module: &Module) -> usize {
    let is_unknown = |it: &&Diagnostic| {
        matches!(
            it.code,
            Code::UndefinedVariable | Code::UsedBeforeDefinition
        )
    };
    let searches = errors.iter().filter(is_unknown).take(20).map(|error| {
        let per_byte = 3 * error.span.range().len().min(64);
        let variables = module.variables().take(2000);
        let variables = variables.map(|(name, _)| 2 * ALLOCATION + name.len() * per_byte);
        variables.sum::<usize>() + error.source.bytes().len().min(1 << 16) * per_byte
    });
    errors.len() * COMPILE_ERROR + searches.sum::<usize>()
}
