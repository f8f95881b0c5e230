//! A fiber as plain data: a stack, and its place among the other fibers.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Closure, Stack, Value};
use crate::memory::{Header, release};

#[repr(C)]
pub(crate) struct Fiber {
    pub header: Header,
    /// Empty while the fiber runs, as the machine has it then.
    pub stack: RefCell<Stack>,
    /// The function to run, until the fiber has started.
    pub function: RefCell<Option<Rc<Closure>>>,
    /// Who gets control when this fiber yields or ends.
    pub caller: RefCell<Option<Rc<Fiber>>>,
    /// `null` unless the fiber was aborted.
    pub error: RefCell<Value>,
    /// How many fibers have this one as their caller.
    pub callee_count: Cell<u32>,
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

impl Fiber {
    pub fn new(function: Option<Rc<Closure>>, role: Role) -> Rc<Fiber> {
        Rc::new(Fiber {
            header: Header::default(),
            stack: RefCell::default(),
            function: RefCell::new(function),
            caller: RefCell::default(),
            error: RefCell::default(),
            callee_count: Cell::new(0),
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
        self.stack.take().release();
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
