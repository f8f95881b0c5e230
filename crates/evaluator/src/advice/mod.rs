//! The report of a runtime error that nothing caught: its place, a stack trace, and help.
//!
//! None of this runs until the error has happened, and it only looks at the parked fiber. The help
//! itself comes from the crate `wren-advice`, to which `view.rs` shows that fiber.

mod delayed;
mod view;

use wren_advice::{name_of, run};
use wren_diagnostics::{Code, Diagnostic, Span, StackFrame};

pub(crate) use delayed::{diagnose, keep_if_delayed};
pub(crate) use view::View;

use crate::failure::Failure;
use crate::machine::Machine;
use crate::object::{Class, Frame, Value};

/// A longer trace keeps this many frames at each end.
const FRAMES_KEPT: usize = 16;

/// The report of a `failure` that has only just happened, and is not being raised again.
fn first_report(machine: &Machine, failure: &Failure) -> Diagnostic {
    let details = &failure.0;
    let message = match &details.error {
        Value::String(text) => text.split(|&byte| byte == 0).next().unwrap_or_default(),
        _ => b"[error object]",
    };
    let (source, site) = machine.position();
    let mut diagnostic =
        Diagnostic::new(details.code, "", &source, site).with_message_bytes(message);
    diagnostic.trace = stack_trace(machine);
    if details.code == Code::StackOverflow {
        diagnostic.help = Some(format!(
            "Look for a recursion that never ends. Calls may nest {} deep (max-depth).",
            machine.runtime.budget.max_depth
        ));
    }
    let view = View::new(machine);
    let lookup = details.lookup.as_ref().and_then(|(class, signature)| {
        Some((view.receiver(class)?, machine.symbols.text(*signature)))
    });
    run::explain(diagnostic, &view, lookup)
}

/// Spec: errors.trace, divergences.constructor-frame
fn stack_trace(machine: &Machine) -> Vec<StackFrame> {
    let describe = |(frame, site): (&Frame, Span)| {
        let function = &frame.closure.function;
        StackFrame::new(&*function.name, &function.source, site)
    };
    let omitted = machine.user_calls().count().saturating_sub(2 * FRAMES_KEPT);
    let mut calls = machine.user_calls();
    let mut trace: Vec<_> = calls.by_ref().take(FRAMES_KEPT).map(describe).collect();
    if let Some(last) = trace.last_mut() {
        last.omitted_after = omitted;
    }
    trace.extend(calls.skip(omitted).map(describe));
    trace
}

/// The signatures that a program may call on an instance of `class`, in alphabetical order.
pub(crate) fn public_signatures<'a>(machine: &'a Machine, class: &Class) -> Vec<&'a str> {
    let entries = class.methods.entries();
    let all = entries.map(|entry| machine.symbols.text(entry.signature));
    let is_public = |text: &&str| !text.starts_with("init ") && !name_of(text).ends_with('_');
    let mut signatures: Vec<_> = all.filter(is_public).collect();
    signatures.sort_unstable();
    signatures
}
