//! The report of a runtime error that nothing caught: its place, a stack trace, and help.
//!
//! None of this runs until the error has happened, and it only looks at the parked fiber. The failed
//! call's receiver and arguments are still on top of its stack.

mod missing_method;

use wren_diagnostics::{Code, Diagnostic, Span, StackFrame};

pub(crate) use missing_method::public_signatures;

use crate::failure::Failure;
use crate::machine::Machine;
use crate::object::{Frame, Value};
use missing_method::suggest_method;

/// A longer trace keeps this many frames at each end.
const FRAMES_KEPT: usize = 16;

/// The report of an uncaught `failure`. The running fiber must be parked where it failed.
///
/// Spec: errors.uncaught
pub(crate) fn diagnose(machine: &Machine, failure: &Failure) -> Diagnostic {
    let details = &failure.0;
    let message = match &details.error {
        Value::String(text) => {
            let before_nul = text.split(|&byte| byte == 0).next().unwrap_or_default();
            String::from_utf8_lossy(before_nul).into_owned()
        }
        _ => "[error object]".to_owned(),
    };
    let (source, site) = machine.position();
    let mut diagnostic = Diagnostic::new(details.code, message, &source, site);
    diagnostic.trace = stack_trace(machine);
    diagnostic.help = match (&details.lookup, details.code) {
        (Some((class, signature)), _) => {
            suggest_method(machine, class, machine.symbols.text(*signature))
        }
        (_, Code::StackOverflow) => Some(format!(
            "Look for a recursion that never ends. Calls may nest {} deep (max-depth).",
            machine.runtime.budget.max_depth
        )),
        _ => None,
    };
    diagnostic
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
