//! Watching a run.
//!
//! An [`Observer`] is told of [`Event`]s, and may look at the whole [`Run`] as each happens. To show
//! every step, the walk takes no fast path and parks before every expression.
//!
//! ```
//! use std::ops::ControlFlow;
//! use std::sync::mpsc::{Sender, channel};
//! use wren_evaluator::observe::{Event, Observer, Run};
//! use wren_evaluator::{Source, Vm};
//!
//! struct Values(Sender<String>);
//!
//! impl Observer for Values {
//!     fn observe(&mut self, event: &Event, _: &Run) -> ControlFlow<()> {
//!         if let Event::Value { value, .. } = event {
//!             self.0.send(format!("{value:?}")).unwrap();
//!         }
//!         ControlFlow::Continue(())
//!     }
//! }
//!
//! let (sender, values) = channel();
//! Vm::builder().observer(Values(sender)).build().run(&Source::new("main", "1 + 2 * 3"))?;
//! assert_eq!(values.try_iter().collect::<Vec<_>>(), ["1", "2", "3", "6", "7"]);
//! # Ok::<(), wren_evaluator::Error>(())
//! ```

mod caveats;
mod experiment;
mod identity;
mod notes;
mod report;
mod shape;
mod view;

use std::ops::ControlFlow;

use wren_diagnostics::{Diagnostic, Source, Span};

pub use identity::Identity;
pub(crate) use report::Reporter;
pub use shape::{CallView, FiberState, MethodView, Shape, Variable};
pub use view::Run;

use crate::handle::Value;
pub use crate::machine::Verb;

/// Something that watches a VM's runs; see [`Builder::observer`](crate::Builder::observer).
pub trait Observer {
    /// Called for each event. `Break` ends the run, with an error that `try` cannot catch.
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()>;

    /// How much it wants to hear. This is asked once, when the VM is made.
    fn detail(&self) -> Detail {
        Detail::EveryStep
    }
}

/// Which events an [`Observer`] is told of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// Only [`Event::Reliance`] and [`Event::Compile`]. The run keeps its speed.
    Reliances,
    /// All of them. The run is many times slower, but takes the same steps to the same result.
    EveryStep,
}

/// Something that has just happened. A `span` is in the `source` of the function that is running.
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant describes its fields")]
pub enum Event<'a> {
    /// An expression is about to be evaluated. It `is_implicit` if it is not written in the source.
    #[non_exhaustive]
    Begin {
        source: &'a Source,
        span: Span,
        is_implicit: bool,
    },
    /// An expression has come to `value`.
    #[non_exhaustive]
    Value {
        source: &'a Source,
        span: Span,
        is_implicit: bool,
        value: Value,
    },
    /// A method has been looked for, for the `operands`: the receiver and then the arguments.
    /// Of the classes `tried`, in order, the last defines it if it `is_found`. The first is the
    /// receiver's class, unless the call `is_super`.
    #[non_exhaustive]
    Lookup {
        source: &'a Source,
        span: Span,
        signature: &'a str,
        operands: Vec<Value>,
        is_super: bool,
        tried: Vec<&'a str>,
        is_found: bool,
    },
    /// The `function` written at `span` has been called, and is now the innermost call.
    #[non_exhaustive]
    Enter {
        source: &'a Source,
        span: Span,
        function: &'a str,
    },
    /// The `function` written at `span` is about to return `value`.
    #[non_exhaustive]
    Leave {
        source: &'a Source,
        span: Span,
        function: &'a str,
        value: Value,
    },
    /// The variable `name` has been declared, with `value`.
    #[non_exhaustive]
    Declare {
        source: &'a Source,
        span: Span,
        name: &'a str,
        value: Value,
    },
    /// The block at `span` has become a closure, which captured `variable`.
    #[non_exhaustive]
    Capture {
        source: &'a Source,
        span: Span,
        variable: Variable,
    },
    /// Control is about to pass, with `value`, to another fiber; to none if the run is ending.
    #[non_exhaustive]
    Switch {
        verb: Verb,
        to: Option<Value>,
        value: Value,
    },
    /// The running fiber is about to be aborted with `error`.
    #[non_exhaustive]
    Abort { error: Value },
    /// The user's `source` has been compiled: a module, or code given to `Meta`. It will not run if
    /// there are `errors`.
    #[non_exhaustive]
    Compile {
        source: &'a Source,
        errors: &'a [Diagnostic],
    },
    /// The user's code at `span` has relied on something that other implementations need not share.
    #[non_exhaustive]
    Reliance {
        source: &'a Source,
        span: Span,
        kind: Reliance,
    },
}

/// Something that another correct implementation, or the C VM, may do differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reliance {
    /// The order of a map's entries.
    MapOrder,
    /// `System.clock`.
    Clock,
    /// A `Random` without a seed.
    UnseededRandom,
    /// Arithmetic that C leaves undefined.
    UndefinedArithmetic,
    /// A known divergence from the C VM, by the id of its rule in the specification.
    Divergence(&'static str),
    /// Something else that the specification leaves open, by the id of the rule that says so.
    Unspecified(&'static str),
}
