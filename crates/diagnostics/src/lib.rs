//! Sources, spans and diagnostics: how every stage says what is wrong, and where.

mod code;
mod diagnostic;
mod other_names;
mod render;
mod source;
mod suggest;

pub use code::Code;
pub use diagnostic::{Diagnostic, Label, StackFrame};
pub use other_names::in_wren;
pub use render::{ErrorFormat, Ink, printable, span_to_json, write_diagnostics};
pub use source::{Source, Span};
pub use suggest::nearest;
