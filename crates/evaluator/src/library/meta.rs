//! The `meta` module. Code is compiled into the module of whoever asks for it.

use wren_diagnostics::{Code, Diagnostic, Source};
use wren_resolver::Goal;

use super::argument::string;
use super::{ORDINARY, Primitives};
use crate::failure::{Failure, Fallible};
use crate::memory::{RUN_TIME_PATH, TREE_BYTES_PER_BYTE};
use crate::object::{Frame, List, Value};
use crate::walk::{Eval, Machine};

pub(super) const META: Primitives = Primitives {
    static_controls: &[
        // Spec: meta.compile
        ("compile(_)", |machine, caller, _, code| {
            compile_or_report(machine, caller, &code, Goal::Statements)
        }),
        // Spec: meta.compile-expression
        ("compileExpression(_)", |machine, caller, _, code| {
            compile_or_report(machine, caller, &code, Goal::Expression)
        }),
        ("eval(_)", eval),
        ("getModuleVariables(_)", |machine, _, _, name| {
            module_variables(machine, &name).map_err(|failure| machine.fail(failure))
        }),
    ],
    ..ORDINARY
};

/// A function, or `null` once the host has been told why not.
fn compile_or_report(machine: &mut Machine, caller: &Frame, code: &Value, goal: Goal) -> Eval {
    let compiled = compile(machine, caller, code, goal).map_err(|failure| machine.fail(failure))?;
    Ok(compiled.unwrap_or_else(|errors| {
        machine.host.report_compile_errors(errors);
        Value::Null
    }))
}

/// Spec: meta.eval
fn eval(machine: &mut Machine, caller: &Frame, meta: Value, code: Value) -> Eval {
    let failed = |_| Failure::new(Code::InvalidArgument, "Could not compile source code.");
    let function = compile(machine, caller, &code, Goal::Statements);
    let function = function.and_then(|compiled| compiled.map_err(failed));
    let function = function.map_err(|failure| machine.fail(failure))?;
    // Nothing is left to do here afterwards, so the walk is free to park inside the call.
    let signature = machine.symbols.intern("run_(_)");
    machine.tail_call(signature, [meta, function], caller)
}

/// A function that runs `code` in the caller's module, or else its compile errors. Only a bad
/// argument or a spent budget is a failure.
///
/// Spec: meta.scope
fn compile(
    machine: &mut Machine,
    caller: &Frame,
    code: &Value,
    goal: Goal,
) -> Fallible<Result<Value, Vec<Diagnostic>>> {
    let text = string(code, "Source code")?;
    let tree_bytes = text.len().saturating_mul(TREE_BYTES_PER_BYTE);
    // While it is being compiled, the code is also tokens and a syntax tree.
    let peak_bytes = tree_bytes.saturating_mul(4);
    machine.runtime.heap.check_request(peak_bytes)?;
    machine.runtime.reserve(tree_bytes)?;
    let module = caller.closure.function.source.name();
    let source = Source::from_file(module, RUN_TIME_PATH, &text[..]);
    machine.runtime.count_compiling(&source);
    machine.runtime.meter.steps_left()?;
    Ok(machine.compile(&source, goal).map(Value::Fn))
}

/// Spec: meta.get-module-variables
fn module_variables(machine: &mut Machine, name: &Value) -> Fallible<Value> {
    let name = String::from_utf8_lossy(string(name, "Module name")?);
    machine.runtime.reserve(name.len())?;
    let Some(module) = machine.modules.get(&*name) else {
        return Err(Failure::argument(format!(
            "Could not find a module named '{name}'."
        )));
    };
    let mut names: Vec<Value> = module.variables().map(|(name, _)| name.into()).collect();
    // The C VM lists this too, after `Object` and `Class`, although no code can name it.
    names.insert(2, "Object metaclass".into());
    machine
        .runtime
        .reserve(names.len() * 4 * size_of::<Value>())?;
    machine.runtime.work_on_items(names.len());
    Ok(Value::List(List::new(names)))
}
