//! A fiber as plain data: its variables, its calls, and what each has left to do.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wren_diagnostics::Span;

use super::{Closure, Value};
use crate::memory::{Header, release, release_all};
use crate::walk::Rest;

pub(crate) struct Fiber {
    pub header: Header,
    /// Empty while the fiber runs, as the machine has it then.
    pub work: RefCell<Work>,
    /// The function to run, until the fiber has started.
    pub function: RefCell<Option<Rc<Closure>>>,
    /// Who gets control when this fiber yields or ends.
    pub caller: RefCell<Option<Rc<Fiber>>>,
    /// How many fibers have this one as their caller.
    pub callee_count: Cell<u32>,
    /// `null` unless the fiber was aborted.
    pub error: RefCell<Value>,
    pub progress: Cell<Progress>,
    pub role: Cell<Role>,
    /// The calls under way in the chain of its callers, which count towards its own depth.
    pub depth_below: Cell<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    New,
    Started,
    Finished,
    Aborted,
}

/// How a fiber came to run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// The host started it.
    Root,
    /// By `try`, so an error stops here and becomes the caller's result.
    Tried,
    Other,
}

/// Everything that a fiber needs in order to go on.
#[derive(Default)]
pub(crate) struct Work {
    /// The slots of every call, and the operands of the calls being put together.
    pub stack: Vec<Value>,
    /// The parked calls, innermost last. Those on the native stack are not here.
    pub frames: Vec<Frame>,
    /// What the parked nodes have left to do, innermost last.
    pub pending: Vec<Rest>,
    /// How much of its [`size`](Self::size) the heap has been told about.
    pub size_charged: usize,
}

/// One call of a closure.
#[derive(Clone)]
pub(crate) struct Frame {
    pub closure: Rc<Closure>,
    /// Where on the stack its slot 0 is.
    pub base: usize,
}

impl Frame {
    #[inline(never)]
    pub fn upvalue(&self, index: u32) -> Value {
        self.closure.upvalues[index as usize].get()
    }
}

impl Fiber {
    pub fn new(function: Option<Rc<Closure>>, role: Role) -> Rc<Fiber> {
        Rc::new(Fiber {
            header: Header::default(),
            work: RefCell::default(),
            function: RefCell::new(function),
            caller: RefCell::default(),
            callee_count: Cell::new(0),
            error: RefCell::default(),
            progress: Cell::new(Progress::New),
            role: Cell::new(role),
            depth_below: Cell::new(0),
        })
    }

    pub fn is_done(&self) -> bool {
        matches!(self.progress.get(), Progress::Finished | Progress::Aborted)
    }

    pub fn caller(&self) -> Option<Rc<Fiber>> {
        self.caller.borrow().clone()
    }

    pub fn set_caller(&self, caller: Rc<Fiber>) {
        caller.callee_count.update(|count| count + 1);
        self.caller.replace(Some(caller));
    }

    pub fn take_caller(&self) -> Option<Rc<Fiber>> {
        let caller = self.caller.take()?;
        caller.callee_count.update(|count| count - 1);
        self.depth_below.set(0);
        Some(caller)
    }

    /// Lets go of every object that the fiber holds.
    pub fn clear(&self) {
        self.work.take().release();
        release(self.function.take().map_or(Value::Null, Value::Fn));
        release(self.take_caller().map_or(Value::Null, Value::Fiber));
        release(self.error.take());
    }
}

impl Drop for Fiber {
    fn drop(&mut self) {
        self.clear();
    }
}

impl Work {
    /// Each parked call, innermost first, with the site of what it is waiting for.
    pub fn calls(&self) -> impl Iterator<Item = (&Frame, Span)> {
        let rests_by_frame = self.pending.rsplit(|rest| matches!(rest, Rest::Leave));
        let frames = self.frames.iter().rev();
        frames.zip(rests_by_frame).map(|(frame, rests)| {
            let site = rests.iter().rev().find_map(Rest::site);
            let start = frame.closure.function.span.start();
            (frame, site.unwrap_or(Span::new(start, start)))
        })
    }

    pub fn release(self) {
        release_all(self.stack);
        let closures = self.frames.into_iter().map(|frame| frame.closure);
        release_all(closures.map(Value::Fn));
    }

    /// Roughly the bytes that it takes, without the objects in it.
    pub fn size(&self) -> usize {
        self.stack.capacity() * size_of::<Value>()
            + self.frames.capacity() * size_of::<Frame>()
            + self.pending.capacity() * size_of::<Rest>()
    }
}
