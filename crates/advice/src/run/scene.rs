//! The parked fiber, seen together with the source that it was running.
//!
//! Nothing was recorded on the way to the error. But each parked call knows its site, which leads to
//! an expression in the outline, and that expression's variables are still on the stack.

use std::cell::{Cell, RefCell};
use std::iter;
use std::rc::Rc;

use wren_diagnostics::Span;

use super::{Closure, Frame, ParkedFiber, Value};
use crate::ClassFacts;
use crate::outline::{Call, FunctionId, Kind, Outline, TermId};

// These keep the time that advice takes within bounds, whatever the program has built.
const LONGEST_SOURCE: usize = 256 << 10;
const MOST_SOURCES: usize = 4;
const MOST_CALLS: usize = 100;
const MOST_HOPS: usize = 200;

pub(super) struct Scene<'a> {
    pub fiber: &'a dyn ParkedFiber,
    /// The innermost few parked calls, innermost first.
    pub calls: Vec<Frame>,
    outlines: RefCell<Vec<Rc<Outline>>>,
    /// How many more times advice may go from one expression to another.
    hops_left: Cell<usize>,
}

/// An expression in the source, with what is known of the call in which it was evaluated.
#[derive(Clone)]
pub(super) struct Expression {
    pub outline: Rc<Outline>,
    pub term: TermId,
    pub context: Context,
}

#[derive(Clone, Default)]
pub(super) struct Context {
    /// Its index in [`Scene::calls`], unless the call has returned.
    pub depth: Option<usize>,
    pub closure: Option<Rc<Closure>>,
    pub this: Option<Value>,
    /// The class of `this`, if the instance itself is gone.
    pub class: Option<Rc<ClassFacts>>,
    /// If the call has returned, the expression that made it.
    pub caller: Option<Rc<Expression>>,
    /// Whether other statements have run since, and may have changed the variables that it read.
    pub is_stale: bool,
}

impl Expression {
    /// Another expression in the same call.
    pub fn with(&self, term: TermId) -> Expression {
        Expression {
            term,
            ..self.clone()
        }
    }

    pub fn kind(&self) -> &Kind {
        &self.outline[self.term].kind
    }

    pub fn span(&self) -> Span {
        self.outline[self.term].span
    }

    pub fn call(&self) -> Option<&Call> {
        self.outline.call(self.term)
    }

    /// If this is a call, its receiver for 0 and its arguments from 1 on.
    pub fn operand(&self, index: usize) -> Option<Expression> {
        let call = self.call()?;
        let term = iter::once(&call.receiver)
            .chain(&call.arguments)
            .nth(index)?;
        Some(self.with(*term))
    }

    pub fn quote(&self) -> Option<&str> {
        self.outline.quote(self.term)
    }
}

impl<'a> Scene<'a> {
    pub fn new(fiber: &'a dyn ParkedFiber) -> Scene<'a> {
        Scene {
            fiber,
            calls: fiber.frames(MOST_CALLS),
            outlines: RefCell::default(),
            hops_left: Cell::new(MOST_HOPS),
        }
    }

    /// Every search that could go round in circles starts with this.
    pub fn hop(&self) -> Option<()> {
        self.hops_left.set(self.hops_left.get().checked_sub(1)?);
        Some(())
    }

    /// The `count` values on the stack from `base` up.
    pub fn slots(&self, base: usize, count: usize) -> Option<Vec<Value>> {
        (base..base + count)
            .map(|index| self.fiber.slot(index))
            .collect()
    }

    /// The `count` values on top of the stack.
    pub fn top(&self, count: usize) -> Option<Vec<Value>> {
        self.slots(self.fiber.height().checked_sub(count)?, count)
    }

    /// The outline of the source that `closure` is written in, if that is the user's.
    pub fn outline(&self, closure: &Closure) -> Option<Rc<Outline>> {
        let source = &closure.function.source;
        let mut outlines = self.outlines.borrow_mut();
        if let Some(known) = outlines.iter().find(|it| it.source == *source) {
            return Some(known.clone());
        }
        let is_affordable = outlines.len() < MOST_SOURCES && source.bytes().len() <= LONGEST_SOURCE;
        if !is_affordable || closure.is_built_in() {
            return None;
        }
        outlines.push(Rc::new(Outline::new(source)));
        outlines.last().cloned()
    }

    /// The call or interpolation that the parked call at `depth` is waiting for.
    pub fn awaited(&self, depth: usize) -> Option<Expression> {
        let frame = self.calls.get(depth)?;
        let outline = self.outline(&frame.closure)?;
        Some(Expression {
            term: outline.term_at(frame.site)?,
            outline,
            context: self.context_at(depth),
        })
    }

    fn context_at(&self, depth: usize) -> Context {
        let frame = &self.calls[depth];
        Context {
            depth: Some(depth),
            closure: Some(frame.closure.clone()),
            this: self.fiber.slot(frame.base),
            ..Context::default()
        }
    }

    /// `term`, which is in the same source as `from`, and was evaluated some time before it.
    pub fn earlier(&self, from: &Expression, term: TermId) -> Expression {
        let outline = &from.outline;
        let function = outline[term].function;
        let mut context = match self.depth_of(outline, function) {
            _ if function == outline[from.term].function => from.context.clone(),
            Some(depth) => self.context_at(depth),
            None => Context::default(),
        };
        context.is_stale = true;
        Expression {
            context,
            ..from.with(term)
        }
    }

    /// Where among the parked calls `function` is, if it is under way.
    pub fn depth_of(&self, outline: &Outline, function: FunctionId) -> Option<usize> {
        let written = &outline[function];
        self.calls.iter().position(|Frame { closure, .. }| {
            let is_top_level = written.parent.is_none();
            closure.function.source == outline.source
                && closure.is_top_level() == is_top_level
                && (is_top_level || closure.function.span.end() == written.span.end())
        })
    }

    /// The method or function of the user's that `closure` runs, in no call in particular.
    pub fn body_of(&self, closure: &Closure) -> Option<Callee> {
        let outline = self.outline(closure)?;
        Some(Callee::new(
            &outline,
            outline.function_ending(closure.function.span)?,
        ))
    }
}

/// A function that has been called, and has returned.
pub(super) struct Callee {
    pub outline: Rc<Outline>,
    pub function: FunctionId,
    pub context: Context,
}

impl Callee {
    pub fn new(outline: &Rc<Outline>, function: FunctionId) -> Callee {
        let (outline, context) = (outline.clone(), Context::default());
        Callee {
            outline,
            function,
            context,
        }
    }

    /// What it returns, if it has only one way to.
    pub fn only_result(&self) -> Option<TermId> {
        let function = &self.outline[self.function];
        match function.results[..] {
            [only] if !function.can_reach_end && !function.has_empty_return => Some(only),
            _ => None,
        }
    }

    /// One of the function's own expressions.
    pub fn expression(&self, term: TermId) -> Expression {
        Expression {
            outline: self.outline.clone(),
            term,
            context: self.context.clone(),
        }
    }
}
