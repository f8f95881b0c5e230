//! Noticing when a run does something that the C VM gets wrong.
//!
//! Nothing here changes what a program does, and none of it runs unless there is an observer.
//! Each finding names a rule in `docs/spec/divergences.md`, which says what the C VM would do.
//! This file follows calls, classes and fibers; `library/divergence.rs` looks at arguments.

use std::collections::HashMap;
use std::rc::{Rc, Weak};

use wren_diagnostics::{Code, Source, Span};
use wren_resolver::tree::{self, Function};

use super::{Event, Reliance};
use crate::failure::Failure;
use crate::object::{Class, ClassKind, Fiber, Frame, Progress, Role, Upvalue, Value};
use crate::walk::{Machine, Switch, Verb};

/// How much of a fiber's stack is searched for captured variables at each switch.
const SLOTS_SEARCHED: usize = 256;

/// What the C VM would still be affected by. Each key is the address of something in its value.
#[derive(Default)]
pub(super) struct History {
    /// For each class declaration that has run, its first method and its latest superclass.
    classes: HashMap<*const Function, (Rc<Function>, Rc<Class>)>,
    /// The finished fibers that something has tried to call.
    called_when_done: HashMap<*const Fiber, Weak<Fiber>>,
    /// The fibers that stopped while closures shared their variables, with those variables.
    lenders: HashMap<*const Fiber, (Weak<Fiber>, Vec<Weak<Upvalue>>)>,
}

impl Machine {
    fn diverges_at(&self, rule: &'static str, source: &Source, span: Span) {
        let kind = Reliance::Divergence(rule);
        self.tell(&Event::Reliance { source, span, kind });
    }

    /// For a call with more arguments than `function` has parameters.
    #[cold]
    pub(crate) fn note_extra_arguments(&self, function: &Function) {
        let is_declared_inside = |local: &tree::Local| local.slot as usize > function.arity;
        if self.watcher.is_some() && function.locals.iter().any(is_declared_inside) {
            self.diverges_at(
                "divergences.extra-arguments",
                &function.source,
                function.span,
            );
        }
    }

    pub(crate) fn note_class(&mut self, node: &tree::Class, superclass: &Value, frame: &Frame) {
        let (Some(watcher), Value::Class(superclass)) = (&mut self.watcher, superclass) else {
            return;
        };
        let methods = || node.methods.iter().filter_map(|it| it.function.as_ref());
        let earlier = methods().next().and_then(|first| {
            let entry = (first.clone(), superclass.clone());
            watcher.history.classes.insert(Rc::as_ptr(first), entry)
        });
        let earlier = earlier.map(|(_, superclass)| superclass);
        let drift = frame.closure.first_field + earlier.as_ref().map_or(0, |it| it.field_count);
        let uses_super = |method: &Rc<Function>| {
            memchr::memmem::find(method.source.slice(method.span), b"super").is_some()
        };
        let is_rebased = earlier.is_some_and(|earlier| !Rc::ptr_eq(&earlier, superclass));

        let source = &frame.closure.function.source;
        if superclass.kind == ClassKind::Metaclass {
            self.diverges_at("divergences.metaclass-superclass", source, node.site);
        } else if (drift > 0 && !node.fields.is_empty())
            || (is_rebased && methods().any(uses_super))
        {
            self.diverges_at("divergences.class-declared-twice", source, node.site);
        }
    }

    /// For a `verb` that `fiber` is in no state to take.
    pub(crate) fn note_refusal(&mut self, verb: Verb, fiber: &Rc<Fiber>) {
        let Some(watcher) = &mut self.watcher else {
            return;
        };
        let looks_callable = fiber.caller().is_none() && fiber.role.get() != Role::Root;
        let rule = match (verb, fiber.progress.get()) {
            (Verb::TransferError, _) => Some("divergences.transfer-error-to-done"),
            (Verb::Call | Verb::Try, Progress::Finished) if looks_callable => {
                let called = &mut watcher.history.called_when_done;
                let earlier = called.insert(Rc::as_ptr(fiber), Rc::downgrade(fiber));
                earlier.map(|_| "divergences.failed-call")
            }
            (Verb::Call | Verb::Try, Progress::Started) if looks_callable => {
                Some("divergences.call-running-fiber")
            }
            _ => None,
        };
        self.runtime.check_divergence(|| rule);
    }

    /// For a switch that is about to happen.
    pub(crate) fn note_switch(&mut self, switch: &Switch) {
        if self.watcher.is_none() || switch.verb == Verb::Catch {
            return;
        }
        let is_to_itself = switch
            .to
            .as_ref()
            .is_some_and(|to| Rc::ptr_eq(to, &self.fiber));
        if switch.verb == Verb::Transfer && is_to_itself && self.work.frames.len() == 1 {
            let (source, span) = self.position();
            self.diverges_at("divergences.first-transfer-to-self", &source, span);
        }
        self.note_lent_variables();
    }

    /// For a failure that is about to abort the running fiber.
    pub(crate) fn note_failure(&mut self, failure: &Failure) {
        if self.watcher.is_none() {
            return;
        }
        self.note_lent_variables();
        let rule = match failure.0.code {
            Code::StackOverflow => "divergences.stack-overflow",
            Code::OutOfMemory => "divergences.out-of-memory",
            _ => return,
        };
        let (source, span) = self.position();
        self.diverges_at(rule, &source, span);
    }

    fn note_lent_variables(&mut self) {
        let Some(watcher) = &mut self.watcher else {
            return;
        };
        let slots = self.work.stack.iter().rev().take(SLOTS_SEARCHED);
        let lent = slots.filter_map(|slot| match slot {
            Value::Upvalue(variable) => Some(Rc::downgrade(variable)),
            _ => None,
        });
        let (lenders, lent) = (&mut watcher.history.lenders, lent.collect::<Vec<_>>());
        if lent.is_empty() {
            lenders.remove(&Rc::as_ptr(&self.fiber));
            return;
        }
        // Only variables that are still alive can matter, and the table must not grow without end.
        if lenders.len() == lenders.capacity() {
            lenders.retain(|_, (_, lent)| lent.iter().any(is_alive));
            lenders.reserve(lenders.len());
        }
        lenders.insert(Rc::as_ptr(&self.fiber), (Rc::downgrade(&self.fiber), lent));
    }

    /// For `System.gc()`, after the collection.
    pub(crate) fn note_collection(&mut self) {
        let mut lenders = self
            .watcher
            .iter()
            .flat_map(|it| it.history.lenders.values());
        if lenders.any(|(fiber, lent)| !is_alive(fiber) && lent.iter().any(is_alive)) {
            self.runtime
                .rely_on(Reliance::Divergence("divergences.dropped-fiber"));
        }
    }
}

fn is_alive<T>(object: &Weak<T>) -> bool {
    object.strong_count() > 0
}
