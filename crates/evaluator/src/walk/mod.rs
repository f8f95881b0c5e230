//! The tree walk: a resolved tree goes in, and its effects and its value come out.
//!
//! It is a plain recursive walk, with one function for each kind of node, and one unusual
//! ability: it can **park**. A Wren fiber may be suspended anywhere, and a hundred thousand may be
//! suspended at once, so none can keep a native stack. To stop, the walk returns [`Parked`], and
//! each node on the way out records what it had left to do, as a [`Rest`]. That list *is* the
//! suspended fiber, and the loop in [`run`] takes it up again, one `Rest` at a time.
//!
//! The same move serves four ends. The walk parks to switch fibers; to empty the native stack, so
//! that recursion is bounded by the heap; to fail, as the list is then the stack trace; and, when
//! it is being watched, at every node.
//!
//! So each node's function is cut in two at every child that it evaluates: a first half that
//! asks for the child's value, and a second half that takes it. Normally the first calls the
//! second. After a park, [`resume`](Machine::resume) does. Most second halves are named `after_`
//! and the child. A node with many children has a parameter `first`, to go on from the next one.
//!
//! The calls of `report_…` and `note_…` tell an [observer](crate::observe) what is happening, and
//! can be skipped on a first reading. A *stepping* walk, one that parks at every node, reaches
//! each second half through `resume`. So some exist twice: in line, and again with a report.

mod call;
mod class;
mod expression;
mod fiber;
mod housekeeping;
mod import;
mod literal;
mod loops;
mod operator;
mod parking;
mod run;
mod statement;
mod subscript;
mod trace;
mod variable;

use std::rc::Rc;

use indexmap::IndexMap;
use wren_diagnostics::Source;
use wren_resolver::{Module, Symbols};

pub(crate) use call::Lookup;
pub(crate) use class::Methods;
pub(crate) use fiber::Switch;
pub use fiber::Verb;
pub(crate) use parking::{Eval, Parked, Rest, Stop};

use crate::api::{Host, Stress};
use crate::object::{Fiber, Role, Value, Work};
use crate::observe::Watcher;
use crate::runtime::Runtime;

/// The state of one interpreter.
pub(crate) struct Machine {
    /// The running fiber, and its work, which is moved out of it for as long as it runs.
    pub fiber: Rc<Fiber>,
    pub work: Work,
    /// Why the walk is parking.
    stop: Stop,
    /// How many calls are under way, in this fiber and in those waiting for it.
    depth: usize,
    pub max_depth: usize,
    /// The walk parks rather than let the native stack grow past this address. The stack grows
    /// downwards, so `usize::MAX` makes it park at the next chance.
    native_stack_limit: usize,

    pub runtime: Runtime,
    pub symbols: Symbols,
    pub modules: IndexMap<String, Module>,
    /// The variables of all modules.
    pub module_variables: Vec<Value>,
    /// The sources of the core library, whose frames a stack trace leaves out.
    pub library_sources: Vec<Source>,

    pub host: Host,
    pub watcher: Option<Watcher>,
    /// Whether the walk parks at every node, for an observer or a test.
    pub is_stepping: bool,
    pub stress: Option<Stress>,
}

impl Machine {
    /// A machine with no core library yet.
    pub fn new(runtime: Runtime, symbols: Symbols, host: Host) -> Machine {
        Machine {
            fiber: Fiber::new(None, Role::Root),
            work: Work::default(),
            stop: Stop::default(),
            depth: 0,
            max_depth: usize::MAX,
            native_stack_limit: 0,
            runtime,
            symbols,
            modules: IndexMap::new(),
            module_variables: Vec::new(),
            library_sources: Vec::new(),
            host,
            watcher: None,
            is_stepping: false,
            stress: None,
        }
    }

    #[inline(always)]
    fn push(&mut self, value: Value) {
        self.work.stack.push(value);
    }

    fn pop(&mut self) -> Value {
        self.work.stack.pop().unwrap_or_default()
    }

    /// Drops everything on the stack from `slot` up.
    #[inline(always)]
    fn pop_to(&mut self, slot: usize) {
        while self.work.stack.len() > slot
            && let Some(value) = self.work.stack.pop()
        {
            value.discard();
        }
    }
}

/// Lets go of every root, so that one last collection finds everything that `Rc` does not.
impl Drop for Machine {
    fn drop(&mut self) {
        self.watcher = None;
        self.host.forget_foreign();
        self.module_variables.clear();
        self.fiber = Fiber::new(None, Role::Root);
        self.runtime.heap.collect();
    }
}
