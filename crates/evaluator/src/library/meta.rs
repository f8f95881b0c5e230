//! The `meta` module. Code is compiled into the module of whoever asks for it.

use std::rc::Rc;

use wren_diagnostics::{Diagnostic, Source};
use wren_resolver::Goal;

use super::argument::string;
use super::{ORDINARY, Primitives};
use crate::budget::parts::SETTING_UP;
use crate::failure::{Failure, Fallible};
use crate::machine::{Machine, Stop};
use crate::memory::{RUN_TIME_PATH, TREE_BYTES_PER_BYTE};
use crate::object::{Closure, Frame, List, Value};

pub(super) const META: Primitives = Primitives {
    controls: &[
        // Spec: meta.compile
        ("static compile(_)", |machine, caller, base| {
            compile_or_report(machine, caller, base, Goal::Statements)
        }),
        // Spec: meta.compile-expression
        ("static compileExpression(_)", |machine, caller, base| {
            compile_or_report(machine, caller, base, Goal::Expression)
        }),
        ("static eval(_)", eval),
        ("static getModuleVariables(_)", module_variables),
    ],
    ..ORDINARY
};

/// A function, or `null` once the host has been told why not.
fn compile_or_report(
    machine: &mut Machine,
    caller: &Frame,
    base: usize,
    goal: Goal,
) -> Result<Value, Stop> {
    let compiled = compile(machine, caller, base, goal)?.map(Value::Fn);
    Ok(compiled.unwrap_or_else(|errors| {
        machine.host.report_compile_errors(errors);
        Value::Null
    }))
}

/// This call is a step, and running the code is another.
///
/// Spec: meta.eval
fn eval(machine: &mut Machine, caller: &Frame, base: usize) -> Result<Value, Stop> {
    let compiled = compile(machine, caller, base, Goal::Statements)?;
    let code = compiled.map_err(|_| Failure::argument("Could not compile source code."))?;
    machine.runtime.budget.charge(1);
    machine.stack.pop_to(base);
    Err(Stop::Run(code))
}

/// A function that runs the argument's code in the caller's module, or else its compile errors. Only
/// a bad argument or a spent budget is a failure.
///
/// Spec: meta.scope
fn compile(
    machine: &mut Machine,
    caller: &Frame,
    base: usize,
    goal: Goal,
) -> Fallible<Result<Rc<Closure>, Vec<Diagnostic>>> {
    let (runtime, text) = (
        &mut machine.runtime,
        string(&machine.stack[base + 1], "Source code")?,
    );
    let tree_bytes = text.len().saturating_mul(TREE_BYTES_PER_BYTE);
    // While it is being compiled, the code is also tokens and a syntax tree.
    let peak_bytes = tree_bytes.saturating_mul(4);
    runtime.budget.memory.check_request(peak_bytes)?;
    runtime.reserve(tree_bytes)?;
    runtime.budget.charge_parts(SETTING_UP);
    runtime.budget.charge_compiling(text.len());
    runtime.budget.steps_left()?;
    let module = caller.closure.function.source.name();
    let source = Source::from_file(module, RUN_TIME_PATH, &text[..]);
    Ok(machine.compile(&source, goal))
}

/// Spec: meta.get-module-variables
fn module_variables(machine: &mut Machine, _: &Frame, base: usize) -> Result<Value, Stop> {
    let name = String::from_utf8_lossy(string(&machine.stack[base + 1], "Module name")?);
    let runtime = &mut machine.runtime;
    runtime.reserve(name.len())?;
    let missing = || Failure::argument(format!("Could not find a module named '{name}'."));
    let module = machine.modules.by_name.get(&*name).ok_or_else(missing)?;
    let mut names: Vec<Value> = module.variables().map(|(name, _)| name.into()).collect();
    // The C VM lists this too, after `Object` and `Class`, although no code can name it.
    names.insert(2, "Object metaclass".into());
    runtime.reserve(names.len() * 4 * size_of::<Value>())?;
    runtime.budget.charge_items(names.len());
    Ok(Value::List(List::new(names)))
}
