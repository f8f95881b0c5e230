//! Turns the machine's moments into an observer's events.
//!
//! When every step is watched, the walk parks on entering each function. So all of the fiber's frames
//! are there to be looked at, and the last of them is the one that is running.

use wren_diagnostics::Span;
use wren_resolver::tree::{Checkpoint, Declaration, Expr};

use super::caveats::{Caveat, Caveats, INEXACT};
use super::experiment::Experiment;
use super::{Detail, Event, Observer, Run};
use crate::failure::Failure;
use crate::handle::export;
use crate::machine::{Machine, Moment, Switch, Watcher};
use crate::object::{Frame, Value};
use crate::runtime::MethodCall;

/// An observer, and what it has asked for.
pub(crate) struct Reporter {
    observer: Box<dyn Observer>,
    detail: Detail,
    has_had_enough: bool,
    caveats: Caveats,
    experiment: Option<Experiment>,
}

impl Watcher for Reporter {
    fn notice(&mut self, moment: Moment, machine: &mut Machine) {
        if let Some(Caveat { kind, source, span }) = self.caveats.at(moment, machine) {
            let source = &source;
            self.tell(machine, Event::Reliance { source, span, kind }, None);
            if let (INEXACT, Some(experiment)) = (kind, &self.experiment) {
                experiment.round_differently(machine);
            }
        }
        if let Some(experiment) = &mut self.experiment {
            experiment.before(moment, machine);
        }
        match moment {
            Moment::Compiled(source, errors) if !machine.modules.is_library(source) => {
                self.tell(machine, Event::Compile { source, errors }, None);
            }
            Moment::Parked if self.has_had_enough => {
                self.has_had_enough = false;
                machine.fail(Failure::interrupted());
            }
            _ if self.detail == Detail::EveryStep => self.tell_step(moment, machine),
            _ => {}
        }
    }
}

impl Reporter {
    pub fn new(observer: Box<dyn Observer>) -> Reporter {
        Reporter {
            detail: observer.detail(),
            observer,
            has_had_enough: false,
            caveats: Caveats::default(),
            experiment: None,
        }
    }

    /// Makes the run an experiment, if there is a `seed` for one.
    pub fn varying(mut self, seed: Option<u64>) -> Reporter {
        self.experiment = seed.map(Experiment::new);
        self
    }

    /// `site` is where the innermost call has come to, if that is further than its parked nodes say.
    fn tell(&mut self, machine: &Machine, event: Event, site: Option<Span>) {
        if !self.has_had_enough {
            let answer = self.observer.observe(&event, &Run::new(machine, site));
            self.has_had_enough = answer.is_break();
        }
    }

    fn tell_step(&mut self, moment: Moment, machine: &Machine) {
        let frame = machine.stack.top_frame();
        let site = match moment {
            Moment::Begin(node) | Moment::End(node, _) => Some(node.span),
            Moment::Call(_, call) => Some(call.site),
            Moment::Declared(declared) => frame.map(|frame| scope_of(declared, frame, machine)),
            _ => None,
        };
        if let (Moment::End(node, Value::Fn(closure)), Some(frame)) = (moment, frame)
            && let Expr::Function(_) = node.inner
        {
            let (source, span) = (&frame.closure.function.source, node.span);
            for variable in Run::new(machine, None).captures(closure) {
                let event = Event::Capture {
                    source,
                    span,
                    variable,
                };
                self.tell(machine, event, site);
            }
        }
        if let Some(event) = event(moment, machine) {
            self.tell(machine, event, site);
        }
    }
}

#[rustfmt::skip]
fn event<'a>(moment: Moment<'a>, machine: &'a Machine) -> Option<Event<'a>> {
    let export = |value: &Value| export(machine, value);
    let running = &machine.stack.top_frame().map(|frame| &*frame.closure.function);
    let place = running.map(|function| (&function.source, function.span, &*function.name));
    Some(match (moment, place) {
        (Moment::Begin(&Checkpoint { span, is_implicit, .. }), Some((source, ..))) => {
            Event::Begin { source, span, is_implicit }
        }
        (Moment::End(&Checkpoint { span, is_implicit, .. }, value), Some((source, ..))) => {
            Event::Value { source, span, is_implicit, value: export(value) }
        }
        (Moment::Enter, Some((source, span, function))) => Event::Enter { source, span, function },
        (Moment::Leave(result), Some((source, span, function))) => {
            Event::Leave { source, span, function, value: export(result) }
        }
        (Moment::Declared(Declaration { name, span, module_variable }), Some((source, ..))) => {
            let value = module_variable.map(|it| machine.modules.get(it)).or(machine.stack.last());
            Event::Declare { source, span: *span, name, value: export(value?) }
        }
        (Moment::Call(frame, call), _) => lookup(call, frame, machine),
        (Moment::Switch(Switch { verb, to, value }), _) => {
            let to = to.clone().map(|to| export(&Value::Fiber(to)));
            Event::Switch { verb: *verb, to, value: export(value) }
        }
        (Moment::Abort(failure), _) => Event::Abort { error: export(&failure.0.error) },
        _ => return None,
    })
}

/// A site from which a variable that has just been declared is in scope.
fn scope_of(declared: &Declaration, frame: &Frame, machine: &Machine) -> Span {
    let local = frame.closure.function.locals.iter().find(|local| {
        let is_on_top = frame.base + local.slot as usize + 1 == machine.stack.len();
        is_on_top && local.name == declared.name && local.scope.start() >= declared.span.end()
    });
    local.map_or(declared.span, |local| local.scope)
}

/// A class's table holds its inherited methods too, so the search that the language describes, from
/// one superclass to the next, is acted out here.
fn lookup<'a>(call: MethodCall, frame: &'a Frame, machine: &'a Machine) -> Event<'a> {
    let classes = &machine.runtime.classes;
    let class = call.class(frame, &machine.stack, classes);
    let mut tried = Vec::new();
    for class in classes.lineage(class) {
        tried.push(&*class.name);
        let entry = class.methods.entry(call.signature);
        if entry.is_some_and(|entry| !entry.is_inherited) {
            break;
        }
    }
    let operands = machine.stack[call.base..].iter();
    Event::Lookup {
        source: &frame.closure.function.source,
        span: call.site,
        signature: machine.symbols.text(call.signature),
        operands: operands.map(|value| export(machine, value)).collect(),
        is_super: call.is_super,
        tried,
        is_found: class.methods.get(call.signature).is_some(),
    }
}
