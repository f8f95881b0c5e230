//! A tree-walking interpreter for [Wren](https://wren.io) 0.4, to embed in a Rust program.
//!
//! ```
//! use wren_evaluator::{Source, Value, Vm};
//!
//! let mut vm = Vm::builder().output(std::io::stdout()).build();
//! vm.define_method("main", "Host", "static double(_)", |call| {
//!     Ok(2.0 * call.argument::<f64>(0)?)
//! });
//! vm.run(&Source::new("main", "
//!     class Host {
//!       foreign static double(n)
//!     }
//!     var greet = Fn.new {|name| \"%(name) is %(Host.double(21))\" }
//! "))?;
//!
//! let greet = vm.variable("main", "greet")?;
//! let greeting = vm.call(&greet, "call(_)", &[Value::new("Deep Thought's answer")])?;
//! assert_eq!(greeting.get::<String>()?, "Deep Thought's answer is 42");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The crate does no I/O of its own: output, modules, the clock and random seeds all come from
//! the host, through [`Builder`].
//!
//! # Reading the source
//!
//! Start with `walk`. Each module uses only those above it in this table, except that the first
//! group name one another.
//!
//! | Module | Its job |
//! |---|---|
//! | `object`, `memory` | Values, the objects behind them, and the cycle collector. |
//! | `failure`, `error`, `flow` | How a primitive, a run and a node can end. |
//! | `budget` | Steps, memory, depth and interrupts. |
//! | `runtime`, `machine` | The interpreter's state: the part that a primitive may use, and all of it. |
//! | `library` | The core library, in Rust and in Wren. |
//! | `parking` | How the walk stops in the middle of a node, and goes on from there. |
//! | `walk` | What each node means. |
//! | `fast` | Shortcuts, which one switch takes away. |
//! | `advice` | The report of an error that nothing caught. |
//! | `fibers` | The loop that resumes fibers and switches between them. |
//! | `handle` | Values as a host holds them. |
//! | [`observe`] | Watching a run, and all that we know of the C VM's faults. |
//! | `api` | The VM and its builder. |

mod advice;
mod api;
mod budget;
mod error;
mod failure;
mod fast;
mod fibers;
mod flow;
mod handle;
mod library;
mod machine;
mod memory;
mod object;
pub mod observe;
mod parking;
mod runtime;
mod walk;

pub use api::{Builder, Call, Stress, Vm};
pub use error::{Abort, Error};
pub use handle::{Bytes, Foreign, FromValue, IntoValue, List, Map, Value};
pub use machine::ModuleLoader;
pub use wren_diagnostics::{
    Code, Diagnostic, ErrorFormat, Label, Source, Span, StackFrame, write_diagnostics,
};

/// Makes doc tests of the guide's examples.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/embedding.md")]
struct EmbeddingGuide;
