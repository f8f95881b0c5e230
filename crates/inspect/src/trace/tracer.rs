//! Listens to the evaluator's events and the program's output, and makes steps of those to be
//! shown.

use std::cell::RefCell;
use std::io::{self, Write};
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;
use std::{mem, slice};

use wren_diagnostics::{Source, Span};
use wren_evaluator::Value;
use wren_evaluator::observe::{Event, Observer, Run, Verb};

use super::fibers::Fibers;
use super::modules::{Modules, is_library};
use super::names::Names;
use super::step::{Action, Place, Step};
use super::{Ending, Sink, describe};

/// Hidden events have a limit too, so that an endless loop inside the core library ends. It is this
/// many times the limit on shown events, plus `HIDDEN_TO_SPARE`.
const HIDDEN_PER_SHOWN: usize = 20;
const HIDDEN_TO_SPARE: usize = 100_000;

/// Pending output and steps are flushed after this many hidden events.
const HIDDEN_PER_FLUSH: usize = 10_000;

pub(super) struct Tracer {
    sink: Box<dyn Sink>,
    max_events: usize,
    shows_library: bool,
    shown_count: usize,
    hidden_count: usize,
    names: Names,
    modules: Modules,
    fibers: Fibers,
    /// What has been printed since the last step. It is held back so that a line and its newline
    /// are one step.
    output: Vec<u8>,
    /// The fiber, the depth and the place of the last step.
    last: (Rc<str>, usize, Place),
    /// The sink's first failure, which ends the run.
    failure: Option<io::Error>,
}

/// The run at the moment of a step, and the means to describe it.
pub(super) struct View<'a> {
    pub run: &'a Run<'a>,
    /// The values that the step is about. They may not be in any variable.
    pub in_hand: &'a [Value],
    pub names: &'a mut Names,
    pub modules: &'a mut Modules,
    pub shows_library: bool,
}

impl Tracer {
    pub fn new(
        script: &Source,
        sink: Box<dyn Sink>,
        max_events: usize,
        shows_library: bool,
    ) -> Tracer {
        let mut modules = Modules::default();
        let start = Place {
            module: modules.get(script),
            span: Span::default(),
        };
        Tracer {
            sink,
            max_events,
            shows_library,
            shown_count: 0,
            hidden_count: 0,
            names: Names::default(),
            modules,
            fibers: Fibers::default(),
            output: Vec::new(),
            last: (Rc::default(), 0, start),
            failure: None,
        }
    }

    pub fn is_full(&self) -> bool {
        let hidden = self.hidden_count.saturating_sub(HIDDEN_TO_SPARE) / HIDDEN_PER_SHOWN;
        self.shown_count.max(hidden) >= self.max_events
    }

    pub fn finish(&mut self, ending: &Ending) -> io::Result<()> {
        self.failure.take().map_or(Ok(()), Err)?;
        self.emit_output()?;
        self.sink.finish(ending)
    }

    fn hear(&mut self, event: &Event, run: &Run) -> io::Result<()> {
        match *event {
            Event::Switch {
                verb,
                ref to,
                ref value,
                ..
            } => self.switch(verb, to.as_ref(), value, run),
            Event::Abort { ref error, .. } => {
                self.emit_output()?;
                let fiber = self.names.show(&run.fiber(), run).text;
                let action = Action::Abort(self.names.show(error, run));
                let step = self.fibers.step_in_place(fiber, action);
                self.emit(step, run, slice::from_ref(error))
            }
            Event::Value {
                is_implicit: false,
                source,
                span,
                ..
            }
            | Event::Lookup { source, span, .. }
            | Event::Enter { source, span, .. }
            | Event::Leave { source, span, .. }
            | Event::Declare { source, span, .. }
            | Event::Capture { source, span, .. } => self.in_code(event, source, span, run),
            _ => Ok(()),
        }
    }

    /// Shows an event that happens at `span`, unless that is in the library.
    fn in_code(&mut self, event: &Event, source: &Source, span: Span, run: &Run) -> io::Result<()> {
        if !self.shows_library && is_library(source, run) {
            self.hidden_count += 1;
            return match self.hidden_count % HIDDEN_PER_FLUSH {
                0 => self.flush(),
                _ => Ok(()),
            };
        }
        self.emit_output()?;
        let module = self.modules.get(source);
        let place = Place { module, span };
        let fiber = self.names.show(&run.fiber(), run).text;
        let action = describe::action(event, &place, &mut self.names, run);
        let step = action.map(|action| self.fibers.step_at(fiber, place, action));
        let in_hand = match event {
            Event::Value { value, .. } | Event::Leave { value, .. } => slice::from_ref(value),
            Event::Lookup { operands, .. } => operands,
            _ => &[],
        };
        self.emit(step, run, in_hand)
    }

    /// Shows a switch as a step of the fiber that is left or, if that one is hidden, of the fiber
    /// that is resumed.
    fn switch(
        &mut self,
        verb: Verb,
        to: Option<&Value>,
        value: &Value,
        run: &Run,
    ) -> io::Result<()> {
        self.emit_output()?;
        let from = self.names.known(&run.fiber(), run);
        let step = match from.filter(|from| self.fibers.has_place(from)) {
            Some(from) => {
                let to = to.map(|to| self.names.show(to, run).text);
                let value = self.names.show(value, run);
                self.fibers
                    .step_in_place(from, Action::Switch { verb, to, value })
            }
            None => to.and_then(|to| self.names.known(to, run)).and_then(|to| {
                let action = Action::Wake(self.names.show(value, run));
                self.fibers.step_in_place(to, action)
            }),
        };
        self.emit(step, run, slice::from_ref(value))
    }

    fn emit(&mut self, step: Option<Step>, run: &Run, in_hand: &[Value]) -> io::Result<()> {
        let Some(step) = step else { return Ok(()) };
        self.shown_count += 1;
        self.last = (step.fiber.clone(), step.depth, step.place.clone());
        let view = View {
            run,
            in_hand,
            names: &mut self.names,
            modules: &mut self.modules,
            shows_library: self.shows_library,
        };
        self.sink.step(&step, Some(view))
    }

    fn emit_output(&mut self) -> io::Result<()> {
        if self.output.is_empty() {
            return Ok(());
        }
        self.shown_count += 1;
        let action = Action::Output(mem::take(&mut self.output));
        let (fiber, depth, place) = self.last.clone();
        let step = Step {
            fiber,
            depth,
            place,
            action,
        };
        self.sink.step(&step, None)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.emit_output()?;
        self.sink.flush()
    }
}

/// The tracer, as both the VM's observer and its output.
#[derive(Clone)]
pub(super) struct SharedTracer(pub Rc<RefCell<Tracer>>);

impl From<Tracer> for SharedTracer {
    fn from(tracer: Tracer) -> SharedTracer {
        SharedTracer(Rc::new(RefCell::new(tracer)))
    }
}

impl Observer for SharedTracer {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        let mut tracer = self.0.borrow_mut();
        if tracer.is_full() || tracer.failure.is_some() {
            return Break(());
        }
        tracer.failure = tracer.hear(event, run).err();
        Continue(())
    }
}

impl Write for SharedTracer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().output.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }
}
