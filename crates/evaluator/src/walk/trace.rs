//! Turning an error that nothing caught into a diagnostic, with a stack trace and a hint.

use std::ptr;

use wren_diagnostics::{Code, Diagnostic, Source, Span, StackFrame, nearest};

use super::Machine;
use crate::failure::Failure;
use crate::object::{Class, ClassKind, Frame, Value};

/// A longer trace keeps this many frames at each end.
const FRAMES_KEPT: usize = 16;

impl Machine {
    /// The report of an uncaught `failure`. The running fiber must be parked where it failed.
    ///
    /// Spec: errors.uncaught
    pub(super) fn diagnose(&self, failure: &Failure) -> Diagnostic {
        let details = &failure.0;
        let message = match &details.error {
            Value::String(text) => {
                let before_nul = text.split(|&byte| byte == 0).next().unwrap_or_default();
                String::from_utf8_lossy(before_nul).into_owned()
            }
            _ => "[error object]".to_owned(),
        };
        let (source, site) = self.position();
        let mut diagnostic = Diagnostic::new(details.code, message, &source, site);
        diagnostic.trace = self.stack_trace();
        diagnostic.help = match (&details.lookup, details.code) {
            (Some((class, signature)), _) => {
                self.suggest_method(class, self.symbols.text(*signature))
            }
            (_, Code::StackOverflow) => Some(format!(
                "Look for a recursion that never ends. Calls may nest {} deep (max-depth).",
                self.max_depth
            )),
            _ => None,
        };
        diagnostic
    }

    /// Where the parked fiber is in the user's code, or failing that in the library's.
    pub fn position(&self) -> (Source, Span) {
        let call = self
            .user_calls()
            .next()
            .or_else(|| self.work.calls().next());
        match call {
            Some((frame, site)) => (frame.closure.function.source.clone(), site),
            None => (Source::new("", ""), Span::default()),
        }
    }

    fn user_calls(&self) -> impl Iterator<Item = (&Frame, Span)> {
        let calls = self.work.calls();
        calls.filter(|(frame, _)| !self.is_library(&frame.closure.function.source))
    }

    /// Spec: errors.trace, divergences.constructor-frame
    fn stack_trace(&self) -> Vec<StackFrame> {
        let describe = |(frame, site): (&Frame, Span)| {
            let function = &frame.closure.function;
            StackFrame::new(&*function.name, &function.source, site)
        };
        let omitted = self.user_calls().count().saturating_sub(2 * FRAMES_KEPT);
        let mut calls = self.user_calls();
        let mut trace: Vec<_> = calls.by_ref().take(FRAMES_KEPT).map(describe).collect();
        if let Some(last) = trace.last_mut() {
            last.omitted_after = omitted;
        }
        trace.extend(calls.skip(omitted).map(describe));
        trace
    }

    /// What the author may have meant by a `signature` that `class` does not have.
    fn suggest_method(&self, class: &Class, signature: &str) -> Option<String> {
        let wanted = name_of(signature);
        let known = self.public_signatures(class);
        let named = |name: &str| {
            let forms = known.iter().filter(|known| name_of(known) == name);
            let forms: Vec<_> = forms.take(4).map(|form| format!("`{form}`")).collect();
            (!forms.is_empty()).then(|| forms.join(" or "))
        };
        if let Some(forms) = named(wanted) {
            return Some(format!(
                "Did you mean {forms}? The number of arguments is part of a method's name."
            ));
        }
        let statics = class
            .metaclass
            .as_deref()
            .map(|metaclass| self.public_signatures(metaclass));
        if statics.is_some_and(|statics| statics.contains(&signature)) {
            return Some(format!(
                "`{signature}` is static: call it on `{}`.",
                class.name
            ));
        }
        if let Some(receiver) = self.class_in_call(class)
            && self.public_signatures(receiver).contains(&signature)
        {
            let name = &receiver.name;
            return Some(format!(
                "`{signature}` is not static: call it on an instance of `{name}`."
            ));
        }
        if class.kind == ClassKind::Metaclass && wanted == "new" {
            return Some(
                "A class has no constructor until it declares one: `construct new() {}`.".into(),
            );
        }
        let near = nearest(wanted, known.iter().map(|known| name_of(known)))?;
        Some(format!("Did you mean {}?", named(near)?))
    }

    /// The one instance of `metaclass`, if it is on the stack, as a failed call's receiver is.
    fn class_in_call(&self, metaclass: &Class) -> Option<&Class> {
        self.work.stack.iter().rev().find_map(|value| match value {
            Value::Class(class) if ptr::eq(class.metaclass.as_deref()?, metaclass) => {
                Some(&**class)
            }
            _ => None,
        })
    }

    /// The signatures that a program may call on an instance of `class`, in alphabetical order.
    pub fn public_signatures(&self, class: &Class) -> Vec<&str> {
        let all = class
            .methods
            .entries()
            .map(|entry| self.symbols.text(entry.signature));
        let is_public = |text: &&str| !text.starts_with("init ") && !name_of(text).ends_with('_');
        let mut signatures: Vec<_> = all.filter(is_public).collect();
        signatures.sort_unstable();
        signatures
    }
}

/// `add` for `add(_)`, `size` for `size=(_)`, `==` for `==(_)`, and `[` for any subscript.
fn name_of(signature: &str) -> &str {
    if signature.starts_with('[') {
        return "[";
    }
    let name = signature.split('(').next().unwrap_or(signature);
    match name.starts_with(char::is_alphabetic) {
        true => name.trim_end_matches('='),
        false => name,
    }
}
