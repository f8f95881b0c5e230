//! What a Wren program finds outside the language: files as modules, and `io`, `os`, `timer` and
//! `scheduler`, all as in Wren's own CLI. It is built on the public embedding API alone.
//!
//! ```
//! use wren_evaluator::Vm;
//! use wren_host::{Capture, Host, script_from_bytes};
//!
//! let script = script_from_bytes("greet", r#"
//!     import "io" for Stdin
//!     import "timer" for Timer
//!     Timer.sleep(60000)
//!     System.print("Hello, %(Stdin.readLine())")
//! "#);
//! let output = Capture::default();
//! let mut host = Host::builder(&script)
//!     .sandbox()
//!     .input("Ada\n")
//!     .output(output.clone())
//!     .build(Vm::builder().max_steps(10_000));
//! host.run(&script)?;
//! assert_eq!(output.take(), b"Hello, Ada\n");
//! # Ok::<(), wren_evaluator::Error>(())
//! ```

mod advice;
mod builder;
mod console;
mod host;
mod input;
mod loader;
mod module_name;
mod modules;
mod open_files;
mod output;
mod path_text;
mod platform;
mod source_file;
mod timers;
mod world;

pub use builder::HostBuilder;
pub use console::accepting_any_bytes;
pub use host::Host;
pub use modules::is_built_in;
pub use output::Capture;
pub use platform::cpu_clock;
pub use source_file::{path_of, read_script, script_from_bytes};
