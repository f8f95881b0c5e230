//! Sources, spans and diagnostics: how every stage says what is wrong, and where.

mod code;
mod diagnostic;
mod render;
mod source;
mod suggest;

pub use code::Code;
pub use diagnostic::{Diagnostic, Label, StackFrame};
pub use render::{ErrorFormat, Ink, printable, span_to_json, write_diagnostics};
pub use source::{Source, Span};
pub use suggest::nearest;
