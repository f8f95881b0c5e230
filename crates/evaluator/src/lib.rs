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
//! | Module | Its job |
//! |---|---|
//! | `object` | Values, and the objects behind them. Start with `value.rs`. |
//! | `walk` | The tree walk, and fibers by parking. Start with `mod.rs`. |
//! | `library` | The core library, in Rust and in Wren. |
//! | `memory` | The cycle collector and the heap's accounts. |
//! | `api` | What is documented here. |
//! | [`observe`] | Watching a run. |

mod api;
mod failure;
mod library;
mod memory;
mod meter;
mod object;
pub mod observe;
mod runtime;
mod walk;

pub use api::{
    Abort, Builder, Bytes, Call, Error, Foreign, FromValue, IntoValue, List, Map, ModuleLoader,
    Stress, Value, Vm,
};
pub use wren_diagnostics::{
    Code, Diagnostic, ErrorFormat, Label, Source, Span, StackFrame, write_diagnostics,
};

/// Makes doc tests of the guide's examples.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/embedding.md")]
struct EmbeddingGuide;
