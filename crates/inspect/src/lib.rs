//! Views of Wren tokens, trees, bindings and runs, for learners.
//!
//! [`tokens`], [`ast`] and [`resolve`] each show what one stage of the interpreter makes of a
//! source, and a [`Trace`] shows a run. `docs/inspecting.md` describes the formats.
//!
//! ```
//! use wren_diagnostics::Source;
//! use wren_inspect::{Format, ast};
//!
//! let mut text = Vec::new();
//! let errors = ast(&Source::new("main", "1 + 2 * 3"), Format::Text, &mut text)?;
//! assert!(errors.is_empty());
//! assert!(String::from_utf8_lossy(&text).contains("└─ right: Binary *"));
//! # Ok::<(), std::io::Error>(())
//! ```

mod format;
mod highlight;
mod stage;
mod text;
mod trace;

pub use format::Format;
pub use highlight::{Highlight, highlight};
pub use stage::{ast, resolve, tokens};
pub use trace::Trace;
