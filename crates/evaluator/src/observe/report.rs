//! The places from which the walk tells its observer what it is doing.
//!
//! Each is reached with nothing left on the native stack, so the fiber's frames are all there to
//! be looked at.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow::{self, Break, Continue};

use wren_diagnostics::{Diagnostic, Source, Span};
use wren_resolver::Signature;
use wren_resolver::tree::{Checkpoint, Declaration, Expr};

use super::divergence::History;
use super::{Detail, Event, Observer, Run};
use crate::failure::Failure;
use crate::object::{Frame, Value};
use crate::walk::{Lookup, Machine, Switch};

/// An observer, and what it has asked for.
pub(crate) struct Watcher {
    observer: RefCell<Box<dyn Observer>>,
    detail: Detail,
    has_had_enough: Cell<bool>,
    pub(super) history: History,
}

impl Watcher {
    pub fn new(observer: Box<dyn Observer>) -> Watcher {
        Watcher {
            detail: observer.detail(),
            observer: observer.into(),
            has_had_enough: false.into(),
            history: History::default(),
        }
    }
}

impl Machine {
    pub(super) fn tell(&self, event: &Event) {
        if let Some(watcher) = &self.watcher
            && !watcher.has_had_enough.get()
        {
            let run = Run::new(self, self.site_of(event));
            let answer = watcher.observer.borrow_mut().observe(event, &run);
            watcher.has_had_enough.set(answer.is_break());
        }
    }

    /// Where the innermost call has come to, which decides what variables it has.
    fn site_of(&self, event: &Event) -> Option<Span> {
        match *event {
            Event::Begin { span, .. }
            | Event::Value { span, .. }
            | Event::Lookup { span, .. }
            | Event::Capture { span, .. } => Some(span),
            Event::Declare { span, name, .. } => {
                let frame = self.work.frames.last()?;
                let declared = frame.closure.function.locals.iter().find(|local| {
                    let is_on_top = frame.base + local.slot as usize + 1 == self.work.stack.len();
                    is_on_top && *local.name == *name && local.scope.start() >= span.end()
                });
                Some(declared.map_or(span, |local| local.scope))
            }
            _ => None,
        }
    }

    /// Makes and tells an event only if someone wants every step.
    #[inline]
    fn tell_step<'a>(&'a self, event: impl FnOnce() -> Event<'a>) {
        if matches!(&self.watcher, Some(watcher) if watcher.detail == Detail::EveryStep) {
            self.tell(&event());
        }
    }

    /// Called whenever the walk has parked. `Break` means that the observer wants the run ended.
    pub(crate) fn report_stop(&mut self) -> ControlFlow<()> {
        if let Some(kind) = self.runtime.reliance.take() {
            let (source, span) = self.position();
            let source = &source;
            self.tell(&Event::Reliance { source, span, kind });
        }
        match &self.watcher {
            Some(watcher) if watcher.has_had_enough.take() => Break(()),
            _ => Continue(()),
        }
    }

    pub(crate) fn report_compile(&self, source: &Source, errors: &[Diagnostic]) {
        if !self.is_library(source) {
            self.tell(&Event::Compile { source, errors });
        }
    }

    pub(crate) fn report_begin(&self, node: &Checkpoint, frame: &Frame) {
        self.tell_step(|| Event::Begin {
            source: &frame.closure.function.source,
            span: node.span,
            is_implicit: node.is_implicit,
        });
    }

    /// Hands `value` back.
    pub(crate) fn report_value(&self, node: &Checkpoint, value: Value, frame: &Frame) -> Value {
        let (source, span) = (&frame.closure.function.source, node.span);
        if let (Expr::Function(_), Value::Fn(closure), Some(_)) =
            (&node.inner, &value, &self.watcher)
        {
            for variable in Run::new(self, None).captures(closure) {
                self.tell_step(|| Event::Capture {
                    source,
                    span,
                    variable,
                });
            }
        }
        self.tell_step(|| Event::Value {
            source,
            span,
            is_implicit: node.is_implicit,
            value: self.export(&value),
        });
        value
    }

    /// A class's table holds its inherited methods too, so the search that the language describes,
    /// from one superclass to the next, is acted out here.
    #[cold]
    pub(crate) fn report_lookup(
        &self,
        signature: Signature,
        lookup: Lookup,
        base: usize,
        span: Span,
        frame: &Frame,
    ) {
        self.tell_step(|| {
            let class = self.lookup_class(lookup, base, frame);
            let is_found = class.methods.get(signature).is_some();
            let mut tried = Vec::new();
            for class in self.runtime.lineage(class) {
                tried.push(&*class.name);
                if class
                    .methods
                    .get(signature)
                    .is_some_and(|entry| !entry.is_inherited)
                {
                    break;
                }
            }
            Event::Lookup {
                source: &frame.closure.function.source,
                span,
                signature: self.symbols.text(signature),
                operands: self.work.stack[base..]
                    .iter()
                    .map(|value| self.export(value))
                    .collect(),
                is_super: matches!(lookup, Lookup::Superclass),
                tried,
                is_found,
            }
        });
    }

    pub(crate) fn report_enter(&self, frame: &Frame) {
        let function = &frame.closure.function;
        self.tell_step(|| Event::Enter {
            source: &function.source,
            span: function.span,
            function: &function.name,
        });
    }

    pub(crate) fn report_leave(&self, result: &Value, frame: &Frame) {
        let function = &frame.closure.function;
        self.tell_step(|| Event::Leave {
            source: &function.source,
            span: function.span,
            function: &function.name,
            value: self.export(result),
        });
    }

    pub(crate) fn report_declaration(&self, declared: &Declaration, value: &Value, frame: &Frame) {
        self.tell_step(|| Event::Declare {
            source: &frame.closure.function.source,
            span: declared.span,
            name: &declared.name,
            value: self.export(value),
        });
    }

    pub(crate) fn report_switch(&self, switch: &Switch) {
        self.tell_step(|| Event::Switch {
            verb: switch.verb,
            to: switch
                .to
                .clone()
                .map(|fiber| self.export(&Value::Fiber(fiber))),
            value: self.export(&switch.value),
        });
    }

    pub(crate) fn report_abort(&self, failure: &Failure) {
        self.tell_step(|| Event::Abort {
            error: self.export(&failure.0.error),
        });
    }
}
