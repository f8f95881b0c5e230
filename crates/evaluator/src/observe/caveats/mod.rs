//! All that we know of where a run relies on something that is not portable, or that the C VM gets
//! wrong. Nothing here changes what a program does, and none of it runs unless there is an observer.
//!
//! A *divergence* names a rule in `docs/spec/divergences.md`, which says what the C VM would do.
//! Most caveats are a fact about one core method and its arguments, and are in the table in
//! [`methods`]. Those that depend on what the run did earlier are in [`history`].

mod history;
mod methods;
mod strings;

use std::rc::Rc;

use wren_diagnostics::{Code, Source, Span};
use wren_resolver::tree::{Function, Local};

use super::Reliance;
use crate::library::random::is_generator;
use crate::machine::{Machine, Moment, Switch, Verb};
use crate::object::{ClassKind, Frame, Method, Value};
use crate::runtime::MethodCall;
use history::History;

/// The id of a divergence, if there is one.
type Rule = Option<&'static str>;

/// Something that a run relies on, and the place in the user's code that does so.
pub(super) struct Caveat {
    pub kind: Reliance,
    pub source: Source,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Caveats {
    history: History,
    /// What the latest call has left to be looked into once the walk has parked. Only a parked fiber
    /// shows which of the user's lines led to a call that the prelude makes.
    unplaced: Option<Unplaced>,
}

enum Unplaced {
    Reliance(Reliance),
    /// `System.gc()`, whose caveat depends on what it frees.
    Collection,
}

impl Caveats {
    /// The caveat that is to be reported at this moment, if any.
    pub fn at(&mut self, moment: Moment, machine: &mut Machine) -> Option<Caveat> {
        let unplaced = match moment {
            Moment::Call(frame, call) => match &machine.stack[call.base..] {
                [Value::Fn(closure), arguments @ ..] => {
                    let is_call = machine.symbols.text(call.signature).starts_with("call(");
                    return of_arguments(&closure.function, arguments).filter(|_| is_call);
                }
                _ => self.of_call(frame, call, machine)?,
            },
            Moment::MapEntry => {
                let rule = methods::of_key(&machine.stack[machine.stack.len() - 2])?;
                Unplaced::Reliance(Reliance::Divergence(rule))
            }
            Moment::Inherit(frame, node, Value::Class(superclass)) => {
                let is_repeated = self.history.is_declared_twice(node, superclass, frame);
                let rule = match superclass.kind {
                    ClassKind::Metaclass => "divergences.metaclass-superclass",
                    _ => is_repeated.then_some("divergences.class-declared-twice")?,
                };
                return Some(divergence(rule, &frame.closure.function.source, node.site));
            }
            _ => {
                let kind = self.of_parked_fiber(moment, machine)?;
                let (source, span) = machine.position();
                return Some(Caveat { kind, source, span });
            }
        };
        self.unplaced = Some(unplaced);
        machine.request_pause();
        None
    }

    fn of_call(&mut self, frame: &Frame, call: MethodCall, machine: &Machine) -> Option<Unplaced> {
        let operands = &machine.stack[call.base..];
        let class = call.class(frame, &machine.stack, &machine.runtime.classes);
        let signature = machine.symbols.text(call.signature);
        let rule = match (class.methods.get(call.signature)?, &operands[0]) {
            (Method::Constructor(_), Value::Class(class)) => {
                let is_missing = class.kind == ClassKind::Foreign && class.allocator.is_none();
                is_missing.then_some("divergences.foreign-class-missing")?
            }
            (Method::Wren(_), _) => return None,
            (_, Value::Fiber(fiber)) => {
                self.history
                    .of_fiber_call(signature, fiber, &machine.fiber)?
            }
            _ if !is_core(&operands[0], machine) => return None,
            _ if (&*class.name, signature) == ("System metaclass", "gc()") => {
                return Some(Unplaced::Collection);
            }
            _ => return methods::of_call(&class.name, signature, operands).map(Unplaced::Reliance),
        };
        Some(Unplaced::Reliance(Reliance::Divergence(rule)))
    }

    fn of_parked_fiber(&mut self, moment: Moment, machine: &Machine) -> Option<Reliance> {
        let rule = match moment {
            Moment::Parked => match self.unplaced.take()? {
                Unplaced::Reliance(kind) => return Some(kind),
                Unplaced::Collection => self
                    .history
                    .has_dropped_lender()
                    .then_some("divergences.dropped-fiber"),
            },
            Moment::Switch(switch) if switch.verb != Verb::Catch => {
                self.history.note_lent_variables(machine);
                is_first_transfer_to_self(switch, machine)
                    .then_some("divergences.first-transfer-to-self")
            }
            Moment::Abort(failure) => {
                self.history.note_lent_variables(machine);
                match failure.0.code {
                    Code::StackOverflow => Some("divergences.stack-overflow"),
                    Code::OutOfMemory => Some("divergences.out-of-memory"),
                    _ => None,
                }
            }
            _ => None,
        };
        rule.map(Reliance::Divergence)
    }
}

/// Whether the receiver is the library's, and not of a class that a program gave the same name.
fn is_core(receiver: &Value, machine: &Machine) -> bool {
    let mut core_classes = machine.runtime.classes.by_name.iter();
    match receiver {
        Value::Instance(_) => false,
        Value::Foreign(foreign) => is_generator(foreign),
        Value::Class(_) => core_classes.any(|class| class.same(receiver)),
        _ => true,
    }
}

/// The C VM leaves a function's extra arguments in the slots that its locals are expected to have.
fn of_arguments(function: &Function, arguments: &[Value]) -> Option<Caveat> {
    let is_declared_inside = |local: &Local| local.slot as usize > function.arity;
    let is_mistaken =
        arguments.len() > function.arity && function.locals.iter().any(is_declared_inside);
    is_mistaken.then(|| {
        divergence(
            "divergences.extra-arguments",
            &function.source,
            function.span,
        )
    })
}

fn is_first_transfer_to_self(switch: &Switch, machine: &Machine) -> bool {
    let is_to_itself = |to| Rc::ptr_eq(to, &machine.fiber);
    switch.verb == Verb::Transfer
        && switch.to.as_ref().is_some_and(is_to_itself)
        && machine.stack.frames.len() == 1
}

fn divergence(rule: &'static str, source: &Source, span: Span) -> Caveat {
    let (kind, source) = (Reliance::Divergence(rule), source.clone());
    Caveat { kind, source, span }
}
