//! The state of one interpreter. It is only data: the walk and the library do things with it.

mod host;
mod modules;
mod moment;
mod stop;

use std::rc::Rc;

use wren_diagnostics::{Diagnostic, Source, Span};
use wren_resolver::Symbols;

pub(crate) use host::Host;
pub use host::ModuleLoader;
pub(crate) use modules::Modules;
pub(crate) use moment::{Moment, Watcher};
pub use stop::Verb;
pub(crate) use stop::{Parking, Stop, Switch};

use crate::memory::live_bytes;
use crate::object::{Fiber, Frame, Role, Stack, Value};
use crate::runtime::Runtime;

pub(crate) struct Machine {
    /// The fiber that is running.
    pub fiber: Rc<Fiber>,
    /// Its stack, which is moved out of it for as long as it runs.
    pub stack: Stack,
    pub parking: Parking,
    pub runtime: Runtime,
    /// The numbers of signatures and of module variables.
    pub symbols: Symbols,
    pub modules: Modules,
    pub host: Host,
    pub watcher: Option<Box<dyn Watcher>>,
    /// An error that has been caught only to be raised again, and its report.
    pub delayed_error: Option<(Value, Diagnostic)>,
}

impl Machine {
    /// A machine with no core library yet.
    pub fn new(runtime: Runtime, symbols: Symbols, host: Host) -> Machine {
        Machine {
            fiber: Fiber::new(None, Role::Root),
            stack: Stack::default(),
            parking: Parking::default(),
            runtime,
            symbols,
            modules: Modules::default(),
            host,
            watcher: None,
            delayed_error: None,
        }
    }

    /// The parked calls of the running fiber that are not the library's, innermost first.
    pub fn user_calls(&self) -> impl Iterator<Item = (&Frame, Span)> {
        let calls = self.stack.calls();
        calls.filter(|(frame, _)| !self.modules.is_library(&frame.closure.function.source))
    }

    /// Where the parked fiber is in the user's code, or failing that in the library's.
    pub fn position(&self) -> (Source, Span) {
        let mut calls = self.user_calls().chain(self.stack.calls());
        match calls.next() {
            Some((frame, site)) => (frame.closure.function.source.clone(), site),
            None => (Source::new("", ""), Span::default()),
        }
    }

    /// The bytes in all that the parked program can reach, the value `in_hand` included.
    pub fn live_bytes(&self, in_hand: &Value) -> usize {
        let fiber = Value::Fiber(self.fiber.clone());
        let roots = self.modules.variables.iter().chain([&fiber, in_hand]);
        live_bytes(&self.stack, roots) + self.symbols.size()
    }

    /// Tells the budget how much the running fiber's stack has grown.
    #[inline]
    pub fn record_stack_growth(&mut self) {
        let size = self.stack.size();
        let growth = size.saturating_sub(self.stack.size_recorded);
        self.runtime.budget.memory.record(growth);
        self.stack.size_recorded = size;
    }
}

/// Lets go of every root, so that one last collection finds everything that `Rc` does not.
impl Drop for Machine {
    fn drop(&mut self) {
        self.watcher = None;
        self.delayed_error = None;
        self.host.forget_foreign();
        self.modules.variables.clear();
        self.fiber = Fiber::new(None, Role::Root);
        self.runtime.collect_garbage();
    }
}
