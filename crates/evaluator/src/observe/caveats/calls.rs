//! The caveats of a call that have a place in the user's code already. They are reported before the
//! call is made, and so before anything that it prints.

use memchr::memmem;
use wren_resolver::tree::{Function, Local};

use super::{Caveat, divergence, is_core};
use crate::machine::Machine;
use crate::object::{Frame, Method, Value};
use crate::runtime::MethodCall;

pub(super) fn of_call(frame: &Frame, call: MethodCall, machine: &Machine) -> Option<Caveat> {
    let (receiver, arguments) = machine.stack[call.base..].split_first()?;
    let signature = machine.symbols.text(call.signature);
    let name = signature.split('(').next()?;
    let source = &frame.closure.function.source;
    let class = machine.runtime.classes.of(receiver);
    // A program may call a class of its own `Check` or `Output`.
    let is_core = || match class.methods.get(call.signature) {
        Some(Method::Wren(method)) if !machine.modules.is_library(&method.function.source) => false,
        _ => is_core(receiver, machine),
    };
    match receiver {
        Value::Fn(closure) if name == "call" => of_arguments(&closure.function, arguments),
        _ if name.ends_with('_') && !machine.modules.is_library(source) => {
            is_core().then(|| divergence("divergences.private-methods", source, call.site))
        }
        _ if checks_with_is(&class.name, name) && is_core() => arguments
            .iter()
            .find_map(|it| of_checked_argument(it, machine)),
        _ => None,
    }
}

/// The C VM leaves a function's extra arguments in the slots that its locals are expected to have.
fn of_arguments(function: &Function, arguments: &[Value]) -> Option<Caveat> {
    let is_declared_inside = |local: &Local| local.slot as usize > function.arity;
    // There, the static fields of a class are locals of the function around it.
    let mentions = |word: &[u8]| memmem::find(function.source.slice(function.span), word).is_some();
    let is_mistaken = arguments.len() > function.arity
        && (function.locals.iter().any(is_declared_inside)
            || (mentions(b"class") && mentions(b"__")));
    is_mistaken.then(|| {
        divergence(
            "divergences.extra-arguments",
            &function.source,
            function.span,
        )
    })
}

/// Whether the C VM checks the arguments of this method in Wren, and so by calling their `is`.
/// `Check` and `Output` are the prelude's helpers.
///
/// Spec: divergences.argument-is
fn checks_with_is(class: &str, name: &str) -> bool {
    match class {
        "String" => matches!(name, "*" | "split" | "replace") || name.starts_with("trim"),
        "List" => name == "*",
        "System metaclass" => name == "writeString_",
        _ => matches!(
            class,
            "Check metaclass" | "Output metaclass" | "Meta metaclass"
        ),
    }
}

/// The place of this caveat is the `is` that the C VM would call.
fn of_checked_argument(argument: &Value, machine: &Machine) -> Option<Caveat> {
    let class = machine.runtime.classes.of(argument);
    let Method::Wren(is) = class.methods.get(machine.symbols.find("is(_)")?)? else {
        return None;
    };
    let Function { source, span, .. } = &*is.function;
    Some(divergence("divergences.argument-is", source, *span))
}
