//! Tests of lexing, parsing and resolving together.

mod any_input;
mod bindings;
mod checkpoints;
mod errors;
mod modules;
mod outline;
mod size;
mod trees;

use std::rc::Rc;

use wren_diagnostics::{Diagnostic, Source};
use wren_resolver::tree::Function;
use wren_resolver::{Module, Options, Symbols};

/// Compiles `text` as a new module.
fn compile(text: impl Into<Vec<u8>>) -> Result<Rc<Function>, Vec<Diagnostic>> {
    let mut symbols = Symbols::default();
    let mut module = Module::with_core_names(&mut symbols);
    let source = Source::new("test", text);
    wren_resolver::compile(&source, &mut module, &mut symbols, Options::default())
}

/// The programs in a file of `cases/`, where a line of dashes parts one from the next.
fn cases(file: &str) -> impl Iterator<Item = &str> {
    file.split("---\n")
}
