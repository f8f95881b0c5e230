//! Writes diagnostics, either drawn on their source for people or in a format for programs.

mod excerpt;
mod ink;
mod json;
mod plain;
mod pretty;
mod printable;

use std::io::{self, Write};

use crate::Diagnostic;
use pretty::Palette;

pub use ink::Ink;
pub use json::span_to_json;
pub use printable::printable;

/// Writes `diagnostics` to `out`. An empty slice writes nothing.
pub fn write_diagnostics(
    out: &mut dyn Write,
    diagnostics: &[Diagnostic],
    format: ErrorFormat,
) -> io::Result<()> {
    if diagnostics.is_empty() {
        return Ok(());
    }
    match format {
        ErrorFormat::Pretty => pretty::write(out, diagnostics, Palette::Monochrome),
        ErrorFormat::PrettyInColor => pretty::write(out, diagnostics, Palette::Color),
        ErrorFormat::Plain => plain::write(out, diagnostics),
        ErrorFormat::Json => json::write(out, diagnostics),
    }
}

/// How [`write_diagnostics`] shows errors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorFormat {
    /// Drawn on the source, with labels, help and the stack.
    #[default]
    Pretty,
    /// The same, with a terminal's colour codes.
    PrettyInColor,
    /// The lines that the C VM prints.
    Plain,
    /// One line of JSON: `{"version":1,"diagnostics":[…]}`.
    Json,
}
