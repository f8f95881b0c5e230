//! All that we know of where a run relies on something that is not portable, or that the C VM gets
//! wrong. Nothing here changes what a program does, and none of it runs unless there is an observer.
//!
//! A *divergence* names a rule in `docs/spec/divergences.md`, which says what the C VM would do.
//! Most caveats are a fact about one core method and its arguments, and are in the table in
//! [`methods`]. Those that depend on what the run did earlier are in [`history`] and [`maps`].

mod fibers;
mod history;
mod maps;
mod methods;
pub(super) mod numbers;
mod strings;

use memchr::memmem;
use wren_diagnostics::{Source, Span};
use wren_resolver::tree::{Function, Local};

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
    Function,
    /// A step through a map. A program sees the iterator only if it makes the call itself.
    MapIterator,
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
            _ if methods::checks_with_is(name, signature)
                && any_overrides_is(arguments, machine) =>
            {
                Reliance::Divergence("divergences.argument-is")
            }
            _ if (name, signature) == ("Meta metaclass", "getModuleVariables(_)") => {
                let is_built_in = matches!(arguments, [Value::String(it)] if matches!(&it[..], b"meta" | b"random"));
                (!is_built_in).then_some(Reliance::Unspecified("meta.get-module-variables"))?
            }
            _ if !is_core(receiver, machine) => return None,
            _ if (name, signature) == ("System metaclass", "gc()") => {
                return Some(Unplaced::Collection);
            }
            (_, Value::Num(_)) if numbers::may_be_inexact(signature) => {
                return Some(Unplaced::Function);
            }
            (_, Value::Map(map)) => {
                let of_history = self.iterations.of_call(map, signature, arguments, machine);
                match (methods::of_call(name, signature, operands), of_history) {
                    (Some(Reliance::MapOrder) | None, Some(stronger)) => stronger,
                    (Some(reliance), _) => reliance,
                    (None, None) => {
                        let is_first_step = signature == "iterate(_)" && arguments[0].is_null();
                        return (is_first_step && map.len() > 0).then_some(Unplaced::MapIterator);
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
            Unplaced::Function => match &machine.parking.stop {
                Some(Stop::Pause(Flow::Return(result))) => {
                    (numbers::looks_inexact(result.as_number()?), INEXACT)
                }
                _ => return None,
            },
            Unplaced::MapIterator => {
                let (source, span) = machine.position();
                let is_explicit = source.slice(span).starts_with(b"iterate");
                (is_explicit, Reliance::Unspecified("map.iterate"))
            }
        };
        applies.then_some(reliance)
    }
}

fn any_overrides_is(values: &[Value], machine: &Machine) -> bool {
    let is = machine.symbols.find("is(_)");
    values.iter().any(|value| {
        let class = machine.runtime.classes.of(value);
        matches!(
            is.and_then(|is| class.methods.get(is)),
            Some(Method::Wren(_))
        )
    })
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

fn divergence(rule: &'static str, source: &Source, span: Span) -> Caveat {
    let (kind, source) = (Reliance::Divergence(rule), source.clone());
    Caveat { kind, source, span }
}
