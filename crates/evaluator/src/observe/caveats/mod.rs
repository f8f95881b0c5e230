//! All that we know of where a run relies on something that is not portable, or that the C VM gets
//! wrong. Nothing here changes what a program does, and none of it runs unless there is an observer.
//!
//! A *divergence* names a rule in `docs/spec/divergences.md`, which says what the C VM would do.
//! Most caveats are a fact about one core method and its arguments, and are in the table in
//! [`methods`]. Those that depend on what the run did earlier are in [`history`] and [`maps`].

mod calls;
mod fibers;
mod history;
mod maps;
mod methods;
pub(super) mod numbers;
mod strings;

use wren_diagnostics::{Source, Span};

use super::Reliance;
use crate::flow::Flow;
use crate::library::random::is_generator;
use crate::machine::{Machine, Moment, Stop, Verb};
use crate::object::{ClassKind, Frame, Method, Value};
use crate::runtime::MethodCall;
use history::History;
use maps::Iterations;

/// The id of a divergence, if there is one.
type Rule = Option<&'static str>;

/// The result of a mathematical function that another C library may round differently.
///
/// Spec: num.inexact
pub(super) const INEXACT: Reliance = Reliance::Unspecified("num.inexact");

/// Something that a run relies on, and the place in the user's code that does so.
pub(super) struct Caveat {
    pub kind: Reliance,
    pub source: Source,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Caveats {
    history: History,
    iterations: Iterations,
    /// What the latest call has left to be looked into once the walk has parked. Only a parked fiber
    /// shows which of the user's lines led to a call that the prelude makes.
    unplaced: Option<Unplaced>,
}

enum Unplaced {
    Reliance(Reliance),
    /// `System.gc()`, whose caveat depends on what it frees.
    Collection,
    /// A mathematical function, whose caveat depends on its result.
    Function {
        is_cube_root: bool,
    },
    /// A step through a map. A program sees the iterator only if it makes the call itself.
    MapIterator,
}

impl Caveats {
    /// The caveat that is to be reported at this moment, if any.
    pub fn at(&mut self, moment: Moment, machine: &mut Machine) -> Option<Caveat> {
        let unplaced = match moment {
            Moment::Call(frame, call) => match calls::of_call(frame, call, machine) {
                None => self.of_call(frame, call, machine)?,
                placed => return placed,
            },
            Moment::MapEntry => {
                Unplaced::Reliance(methods::of_key(&machine.stack[machine.stack.len() - 2])?)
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
        let (receiver, arguments) = operands.split_first()?;
        let class = call.class(frame, &machine.stack, &machine.runtime.classes);
        let (name, signature) = (&*class.name, machine.symbols.text(call.signature));
        let reliance = match (class.methods.get(call.signature)?, receiver) {
            (Method::Constructor(_), Value::Class(class)) => {
                let is_missing = class.kind == ClassKind::Foreign && class.allocator.is_none();
                is_missing.then_some(Reliance::Divergence("divergences.foreign-class-missing"))?
            }
            (Method::Wren(_), Value::Foreign(it))
                if is_generator(it) && signature == "sample(_,_)" =>
            {
                methods::of_sample(arguments)?
            }
            (Method::Wren(_), _) => return None,
            (_, Value::Fiber(fiber)) => Reliance::Divergence(self.history.of_fiber_call(
                signature,
                fiber,
                &machine.fiber,
            )?),
            _ if !is_core(receiver, machine) => return None,
            _ if (name, signature) == ("System metaclass", "gc()") => {
                return Some(Unplaced::Collection);
            }
            (_, Value::Num(_)) if numbers::may_be_inexact(signature) => {
                let is_cube_root = signature == "cbrt";
                return Some(Unplaced::Function { is_cube_root });
            }
            (_, Value::Map(map)) => {
                let of_history = self.iterations.of_call(map, signature, arguments, machine);
                match (methods::of_call(name, signature, operands), of_history) {
                    (Some(Reliance::MapOrder) | None, Some(stronger)) => stronger,
                    (Some(reliance), _) => reliance,
                    (None, None) => {
                        let is_step = signature == "iterate(_)" || signature.contains("Iterator");
                        return (is_step && map.len() > 0).then_some(Unplaced::MapIterator);
                    }
                }
            }
            _ => methods::of_call(name, signature, operands)?,
        };
        Some(Unplaced::Reliance(reliance))
    }

    fn of_parked_fiber(&mut self, moment: Moment, machine: &Machine) -> Option<Reliance> {
        match moment {
            Moment::Parked => self.of_finished_call(machine),
            Moment::Switch(switch) if switch.verb != Verb::Catch => {
                self.history.note_lent_variables(machine);
                fibers::of_switch(switch, machine)
            }
            Moment::Abort(failure) => {
                self.history.note_lent_variables(machine);
                fibers::of_abort(failure, machine)
            }
            _ => None,
        }
    }

    fn of_finished_call(&mut self, machine: &Machine) -> Option<Reliance> {
        let (applies, reliance) = match self.unplaced.take()? {
            Unplaced::Reliance(reliance) => (true, reliance),
            Unplaced::Collection => (
                self.history.has_dropped_lender(),
                Reliance::Divergence("divergences.dropped-fiber"),
            ),
            Unplaced::Function { is_cube_root } => match &machine.parking.stop {
                Some(Stop::Pause(Flow::Return(result))) => (
                    numbers::looks_inexact(result.as_number()?, is_cube_root),
                    INEXACT,
                ),
                _ => return None,
            },
            Unplaced::MapIterator => {
                let (source, span) = machine.position();
                // The call is of `iterate` or `iteratorValue`, and not a loop or another method.
                let is_explicit = source.slice(span).starts_with(b"iterat");
                (is_explicit, Reliance::Unspecified("map.iterate"))
            }
        };
        applies.then_some(reliance)
    }
}

/// Whether the receiver is the library's, and not of a class that a program gave the same name.
fn is_core(receiver: &Value, machine: &Machine) -> bool {
    let mut core_classes = machine.runtime.classes.by_name.iter();
    match receiver {
        Value::Instance(_) => false,
        Value::Foreign(foreign) => is_generator(foreign),
        // The classes of the prelude's helpers and of the optional modules have no core variable.
        Value::Class(class) if matches!(&*class.name, "Check" | "Output" | "Meta") => true,
        Value::Class(_) => core_classes.any(|class| class.same(receiver)),
        _ => true,
    }
}

fn divergence(rule: &'static str, source: &Source, span: Span) -> Caveat {
    let (kind, source) = (Reliance::Divergence(rule), source.clone());
    Caveat { kind, source, span }
}
