//! A fiber's stack: its variables, its calls, and what each of those has left to do.

use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use wren_diagnostics::Span;
use wren_resolver::tree::{Expr, Stmt};

use super::{Closure, Upvalue, Value};
use crate::memory::release_all;

/// Everything that a fiber needs in order to go on. It derefs to its `values`.
#[derive(Default)]
pub(crate) struct Stack {
    /// The slots of every call, and the operands of the calls that are being put together.
    pub values: Vec<Value>,
    /// The calls that have ever parked, innermost last. Any others are only on the native stack.
    pub frames: Vec<ParkedFrame>,
    /// The parked nodes of those calls, innermost last.
    pub continuations: Vec<Continuation>,
    /// How much of its [`size`](Self::size) the budget has been told about.
    pub size_recorded: usize,
}

/// One call of a closure.
#[derive(Clone)]
pub(crate) struct Frame {
    pub closure: Rc<Closure>,
    /// Where on the stack its slot 0 is.
    pub base: usize,
}

impl Frame {
    #[inline(always)]
    pub fn upvalue(&self, index: u32) -> &Rc<Upvalue> {
        &self.closure.upvalues[index as usize]
    }

    /// Where in `this` a field is. A class numbers its own from 0, and they follow the inherited ones.
    #[inline(always)]
    pub fn field_index(&self, field: u32) -> usize {
        self.closure.first_field + field as usize
    }
}

/// A call that has left the native stack, and how far it had come.
pub(crate) struct ParkedFrame {
    pub frame: Frame,
    /// The child that its function is waiting for.
    pub awaited: Child,
    /// How many of the fiber's continuations are inside that child.
    pub continuation_count: u32,
    /// The place in the source that a stack trace shows.
    pub site: Option<Span>,
}

impl ParkedFrame {
    /// A call that has yet to run its function's body.
    pub fn at_entry(frame: Frame) -> ParkedFrame {
        ParkedFrame {
            frame,
            awaited: Child::ENTRY,
            continuation_count: 0,
            site: None,
        }
    }
}

/// Something that is waiting for an outcome, and knows what to do with it.
///
/// None holds an object. Those are all among the stack's values, where the collector can see them.
pub(crate) enum Continuation {
    /// This node is waiting for this child.
    Expression(Expr, Child),
    Statement(Stmt, Child),
    /// Drops the outcome, as a statement drops the value of its expression.
    Discard,
    /// Replaces the outcome with `null`.
    Null,
    /// Pushes an operand that a fast path had kept off the stack, and passes the outcome on.
    Operand(f64),
}

/// Tells one child of a node from the others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Child(usize);

impl Child {
    /// What a function waits for until it has started.
    pub const ENTRY: Child = Child::numbered(0);

    /// A part of a node is known by its address, which is always even.
    #[inline(always)]
    pub fn of<T>(part: &T) -> Child {
        const { assert!(align_of::<T>() > 1) };
        Child(std::ptr::from_ref(part).addr())
    }

    /// The odd numbers are left for work that has no part of the tree to stand for it.
    pub const fn numbered(number: usize) -> Child {
        Child(2 * number + 1)
    }

    pub fn number(self) -> Option<usize> {
        (self.0 % 2 == 1).then_some(self.0 / 2)
    }

    /// The index of the item that this child is a part of.
    #[inline]
    pub fn index_in<T>(self, items: &[T]) -> Option<usize> {
        let index = self.0.checked_sub(items.as_ptr().addr())? / size_of::<T>();
        (self.number().is_none() && index < items.len()).then_some(index)
    }
}

impl Stack {
    #[inline(always)]
    pub fn pop(&mut self) -> Value {
        self.values.pop().unwrap_or_default()
    }

    /// Drops every value from `slot` up.
    #[inline(always)]
    pub fn pop_to(&mut self, slot: usize) {
        while self.values.len() > slot
            && let Some(value) = self.values.pop()
        {
            value.discard();
        }
    }

    /// The innermost parked call.
    pub fn top_frame(&self) -> Option<&Frame> {
        self.frames.last().map(|parked| &parked.frame)
    }

    /// Gives that call a new innermost continuation.
    pub fn add_continuation(&mut self, continuation: Continuation) {
        let innermost = self.frames.last_mut().expect("the fiber is in a call");
        innermost.continuation_count += 1;
        self.continuations.push(continuation);
    }

    /// Takes out the innermost continuation of that call, if it has any left.
    #[inline(always)]
    pub fn next_continuation(&mut self) -> Option<Continuation> {
        let count = &mut self.frames.last_mut()?.continuation_count;
        *count = count.checked_sub(1)?;
        self.continuations.pop()
    }

    /// Each parked call, innermost first, with the site of what it is waiting for.
    pub fn calls(&self) -> impl Iterator<Item = (&Frame, Span)> {
        let mut outer = &self.continuations[..];
        self.frames.iter().rev().map(move |parked| {
            let own;
            (outer, own) = outer.split_at(outer.len() - parked.continuation_count as usize);
            let checkpoint = || own.iter().rev().find_map(Continuation::site);
            let start = parked.frame.closure.function.span.start();
            let site = parked.site.or_else(checkpoint);
            (&parked.frame, site.unwrap_or(Span::new(start, start)))
        })
    }

    pub fn release(self) {
        release_all(self.values);
        let closures = self.frames.into_iter().map(|parked| parked.frame.closure);
        release_all(closures.map(Value::Fn));
    }

    /// Roughly the bytes that it takes, without the objects in it.
    pub fn size(&self) -> usize {
        self.values.capacity() * size_of::<Value>()
            + self.frames.capacity() * size_of::<ParkedFrame>()
            + self.continuations.capacity() * size_of::<Continuation>()
    }
}

impl Deref for Stack {
    type Target = Vec<Value>;

    fn deref(&self) -> &Vec<Value> {
        &self.values
    }
}

impl DerefMut for Stack {
    fn deref_mut(&mut self) -> &mut Vec<Value> {
        &mut self.values
    }
}

impl Continuation {
    fn site(&self) -> Option<Span> {
        match self {
            Continuation::Expression(Expr::Checkpoint(node), _) => Some(node.span),
            _ => None,
        }
    }
}
