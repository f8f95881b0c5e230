//! What the C VM would still be affected by from earlier in the run.

use std::collections::HashMap;
use std::rc::{Rc, Weak};

use wren_resolver::tree::{self, Function};

use super::Rule;
use crate::library::fiber::objection;
use crate::machine::{Machine, Verb};
use crate::object::{Class, Fiber, Frame, Progress, Role, Upvalue, Value};
use crate::observe::notes::Notes;

/// How much of a fiber's stack is searched for captured variables at each switch.
const SLOTS_SEARCHED: usize = 256;

/// Each key is the address of something in its value.
#[derive(Default)]
pub(super) struct History {
    /// For each class declaration that has run, its first method and its latest superclass.
    classes: HashMap<*const Function, (Rc<Function>, Rc<Class>)>,
    /// Whether something has tried to call a fiber since it finished.
    called_when_done: Notes<Fiber, bool>,
    /// The fibers that stopped while closures shared their variables, with those variables.
    lenders: HashMap<*const Fiber, (Weak<Fiber>, Vec<Weak<Upvalue>>)>,
}

impl History {
    /// Whether the C VM, which patches a class's bytecode each time that its declaration runs, would
    /// now have the wrong fields or the wrong superclass in it.
    pub fn is_declared_twice(
        &mut self,
        node: &tree::Class,
        superclass: &Rc<Class>,
        frame: &Frame,
    ) -> bool {
        let methods = || node.methods.iter().filter_map(|it| it.function.as_ref());
        let earlier = methods().next().and_then(|first| {
            let entry = (first.clone(), superclass.clone());
            self.classes.insert(Rc::as_ptr(first), entry)
        });
        let earlier = earlier.map(|(_, superclass)| superclass);
        let drift = frame.closure.first_field + earlier.as_ref().map_or(0, |it| it.field_count);
        let uses_super = |method: &Rc<Function>| {
            memchr::memmem::find(method.source.slice(method.span), b"super").is_some()
        };
        let is_rebased = earlier.is_some_and(|earlier| !Rc::ptr_eq(&earlier, superclass));
        (drift > 0 && !node.fields.is_empty()) || (is_rebased && methods().any(uses_super))
    }

    /// For a method of `fiber` that we are about to refuse, as it is in no state to run.
    pub fn of_fiber_call(
        &mut self,
        signature: &str,
        fiber: &Rc<Fiber>,
        running: &Rc<Fiber>,
    ) -> Rule {
        let verb = match signature {
            "call()" | "call(_)" | "try()" | "try(_)" => Verb::Call,
            "transferError(_)" => Verb::TransferError,
            _ => return None,
        };
        objection(verb, fiber, running)?;
        let looks_callable = fiber.caller().is_none() && fiber.role.get() != Role::Root;
        match (verb, fiber.progress.get()) {
            (Verb::TransferError, _) => Some("divergences.transfer-error-to-done"),
            (_, Progress::Finished) if looks_callable => {
                let is_again = std::mem::replace(self.called_when_done.about(fiber), true);
                is_again.then_some("divergences.failed-call")
            }
            (_, Progress::Started) if looks_callable => Some("divergences.call-running-fiber"),
            _ => None,
        }
    }

    /// Remembers which variables of the running fiber closures have captured, as it is about to stop.
    pub fn note_lent_variables(&mut self, machine: &Machine) {
        let slots = machine.stack.iter().rev().take(SLOTS_SEARCHED);
        let lent = slots.filter_map(|slot| match slot {
            Value::Upvalue(variable) => Some(Rc::downgrade(variable)),
            _ => None,
        });
        let (lenders, lent) = (&mut self.lenders, lent.collect::<Vec<_>>());
        if lent.is_empty() {
            lenders.remove(&Rc::as_ptr(&machine.fiber));
            return;
        }
        // Only variables that are still alive can matter, and the table must not grow without end.
        if lenders.len() == lenders.capacity() {
            lenders.retain(|_, (_, lent)| lent.iter().any(is_alive));
            lenders.reserve(lenders.len());
        }
        lenders.insert(
            Rc::as_ptr(&machine.fiber),
            (Rc::downgrade(&machine.fiber), lent),
        );
    }

    /// Whether a closure has outlived the fiber on whose stack the C VM would keep its variable.
    pub fn has_dropped_lender(&self) -> bool {
        let mut lenders = self.lenders.values();
        lenders.any(|(fiber, lent)| !is_alive(fiber) && lent.iter().any(is_alive))
    }
}

fn is_alive<T>(object: &Weak<T>) -> bool {
    object.strong_count() > 0
}
