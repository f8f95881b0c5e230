//! Setting up a VM: what it is connected to, and what it may spend.

use std::io::Write;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use wren_diagnostics::Diagnostic;

use super::Vm;
use super::prelude::new_machine;
use crate::machine::{Host, ModuleLoader};
use crate::object::Value;
use crate::observe::{Detail, Observer, Reporter};

/// The steps between two safepoints under a memory budget, which a run can overshoot by as much as
/// it allocates in that many.
const SHORT_INTERVAL: u32 = 32;

/// How deeply calls may nest unless the host says otherwise.
const DEFAULT_MAX_DEPTH: usize = 4_000_000;

/// The settings for a new [`Vm`].
///
/// ```
/// # use wren_evaluator::{Code, Source, Vm};
/// let mut vm = Vm::builder().max_steps(10_000).build();
/// let error = vm.run(&Source::new("main", "while (true) {}")).unwrap_err();
/// assert_eq!(error.diagnostics()[0].code, Code::StepBudget);
/// ```
#[derive(Default)]
#[must_use]
pub struct Builder {
    host: Host,
    max_steps: Option<u64>,
    max_memory: Option<usize>,
    max_depth: Option<usize>,
    interrupt: Option<Arc<AtomicBool>>,
    is_without_fast_paths: bool,
    observer: Option<Box<dyn Observer>>,
    stress: Option<Stress>,
}

/// Ways of running that are far slower and must give the very same results.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stress {
    /// Park at every node, which takes every resume path and no fast path.
    ParkEverywhere,
    /// Look for garbage cycles at every step.
    CollectOften,
    /// In a watched run, change the order of maps and the results of unportable arithmetic, in a way
    /// that depends on this seed.
    Vary(u64),
}

impl Builder {
    /// Where `System.print` writes; by default, nowhere. The VM never flushes it. A write that
    /// fails ends the run with [`Error::Output`](crate::Error::Output).
    pub fn output(mut self, output: impl Write + 'static) -> Builder {
        self.host.output = Box::new(output);
        self
    }

    /// Where `import` finds modules; by default there are only `meta` and `random`.
    pub fn loader(mut self, loader: impl ModuleLoader + 'static) -> Builder {
        self.host.loader = Box::new(loader);
        self
    }

    /// What `System.clock` reads; by default, the seconds since this builder was made.
    pub fn clock(mut self, clock: impl FnMut() -> f64 + 'static) -> Builder {
        self.host.clock = Box::new(clock);
        self
    }

    /// What seeds each `Random.new()`; by default, something different every time.
    pub fn seeds(mut self, seeds: impl FnMut() -> u32 + 'static) -> Builder {
        self.host.seeds = Box::new(seeds);
        self
    }

    /// Who is told of errors in code that is compiled while a program runs: by `import` or
    /// `Meta.compile`. By default they are kept, and listed before the run's uncaught error, if any.
    pub fn on_compile_error(mut self, report: impl FnMut(&[Diagnostic]) + 'static) -> Builder {
        self.host.on_compile_error = Some(Box::new(report));
        self
    }

    /// A flag that any thread may set to stop the run, with an error that `try` cannot catch.
    /// The VM clears it when it stops.
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> Builder {
        self.interrupt = Some(flag);
        self
    }

    /// The budget of steps. A step is a call of Wren code, a round of a loop, or about as
    /// much other work as copying a kilobyte. With a budget, a program that does little but look
    /// things up in a large heap pays for that too. Running out is an error that `try` cannot catch.
    pub fn max_steps(mut self, steps: u64) -> Builder {
        self.max_steps = Some(steps);
        self
    }

    /// The budget, in bytes, for what a program keeps alive. Running out is an error that `try`
    /// cannot catch. Without a budget the limit is 2 GiB, and the error can be caught.
    pub fn max_memory(mut self, bytes: usize) -> Builder {
        self.max_memory = Some(bytes);
        self
    }

    /// How deeply calls may nest, across fibers too; by default, four million. One more is the
    /// error "Stack overflow.", which can be caught.
    pub fn max_depth(mut self, calls: usize) -> Builder {
        self.max_depth = Some(calls);
        self
    }

    /// Whether the VM may take shortcuts, as it does by default. They change neither a result nor
    /// the count of steps, except that without them `sort()` and `join(_)` make deeper calls, and a
    /// quadratic sort of over a thousand numbers takes more steps. A run whose every step is
    /// [observed](Self::observer) takes none.
    pub fn fast_paths(mut self, are_on: bool) -> Builder {
        self.is_without_fast_paths = !are_on;
        self
    }

    /// Who watches the VM's runs.
    pub fn observer(mut self, observer: impl Observer + 'static) -> Builder {
        self.observer = Some(Box::new(observer));
        self
    }

    #[doc(hidden)]
    pub fn stress(mut self, stress: Stress) -> Builder {
        self.stress = Some(stress);
        self
    }

    /// Makes the VM and loads its core library, which no budget is charged for.
    pub fn build(self) -> Vm {
        let detail = self.observer.as_ref().map(|observer| observer.detail());
        let is_stepping =
            detail == Some(Detail::EveryStep) || self.stress == Some(Stress::ParkEverywhere);
        let mut machine = Box::new(new_machine(self.host, is_stepping));
        if let Some(bytes) = self.max_memory {
            let core_library = machine.live_bytes(&Value::Null);
            machine
                .runtime
                .budget
                .memory
                .set_budget(bytes, core_library);
            machine.runtime.budget.safepoint_interval = SHORT_INTERVAL;
        }
        let budget = &mut machine.runtime.budget;
        if self.stress == Some(Stress::CollectOften) {
            budget.safepoint_interval = 0;
        }
        budget.reset_steps();
        budget.max_steps = self.max_steps;
        budget.max_depth = self.max_depth.unwrap_or(DEFAULT_MAX_DEPTH);
        budget.interrupt = self.interrupt;
        let seed = match self.stress {
            Some(Stress::Vary(seed)) => Some(seed),
            _ => None,
        };
        machine.watcher = self
            .observer
            .map(|observer| Box::new(Reporter::new(observer).varying(seed)) as _);
        Vm::new(machine, !self.is_without_fast_paths)
    }
}
