//! Views of what the lexer, the parser and the resolver each make of a program.
//!
//! Each view shows all that it can of a broken program, and returns the errors of its own stage and
//! of those before it.

mod ast;
pub(crate) mod outline;
mod resolve;
mod tokens;

use std::io::{self, Write};

use serde_json::{Value, json};
use wren_diagnostics::{Diagnostic, Source};

pub use ast::ast;
pub use resolve::resolve;
pub use tokens::tokens;

/// A list in a JSON document, made an item at a time as it may be huge.
type List<'a> = (&'static str, &'a mut dyn Iterator<Item = Value>);

/// Writes one JSON object, with each item of its `lists` on a line of its own.
fn write_json(
    out: &mut dyn Write,
    source: &Source,
    lists: &mut [List],
    errors: &[Diagnostic],
) -> io::Result<()> {
    write!(out, r#"{{"version":1,"path":{}"#, json!(source.path()))?;
    for (name, items) in lists {
        write!(out, r#","{name}":["#)?;
        for (index, item) in items.enumerate() {
            write!(out, "{}\n{item}", if index == 0 { "" } else { "," })?;
        }
        write!(out, "\n]")?;
    }
    writeln!(out, r#","diagnostics":{}}}"#, json!(errors))
}
