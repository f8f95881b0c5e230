//! The C VM's format, byte for byte, which existing test scripts parse.
//!
//! ```text
//! [./main line 1] Error at ')': Expected expression.
//!
//! Null does not implement 'count'.
//! [./main line 2] in size(_)
//! [./main line 5] in (script)
//! ```

use std::io::{self, Write};

use crate::Diagnostic;

/// How many bytes of a token are quoted.
const LONGEST_QUOTE: usize = 64;

pub(super) fn write(out: &mut dyn Write, diagnostics: &[Diagnostic]) -> io::Result<()> {
    for diagnostic in in_line_order(diagnostics) {
        if diagnostic.code.is_runtime() {
            write_runtime_error(out, diagnostic)?;
        } else {
            write_compile_error(out, diagnostic)?;
        }
    }
    Ok(())
}

/// Sorts each source's compile errors by the line that this format reports. That is where an error
/// is noticed, which may be far from its cause: for a missing `}` it is the last line. The error
/// that is noticed first goes first, whatever its line.
fn in_line_order(diagnostics: &[Diagnostic]) -> Vec<&Diagnostic> {
    let mut ordered: Vec<_> = diagnostics.iter().collect();
    let of_one_compile = |a: &&Diagnostic, b: &&Diagnostic| {
        a.source == b.source && !a.code.is_runtime() && !b.code.is_runtime()
    };
    for errors in ordered.chunk_by_mut(of_one_compile) {
        errors.sort_by_cached_key(|error| (!error.is_first, error.line()));
    }
    ordered
}

fn write_compile_error(out: &mut dyn Write, diagnostic: &Diagnostic) -> io::Result<()> {
    let source = &diagnostic.source;
    let kind = if diagnostic.code.is_lint() {
        "Warning"
    } else {
        "Error"
    };
    write!(out, "[{} line {}] {kind}", source.name(), diagnostic.line())?;
    match diagnostic.token.map(|token| source.slice(token)) {
        None => {}
        Some(b"") => write!(out, " at end of file")?,
        Some(b"\n" | b"\r\n") => write!(out, " at newline")?,
        Some(token) => {
            let (quote, rest) = token.split_at(token.len().min(LONGEST_QUOTE));
            write!(out, " at '")?;
            out.write_all(quote)?;
            write!(out, "{}'", if rest.is_empty() { "" } else { "..." })?;
        }
    }
    writeln!(out, ": {}", diagnostic.message)
}

fn write_runtime_error(out: &mut dyn Write, diagnostic: &Diagnostic) -> io::Result<()> {
    let raw_message = diagnostic.raw_message.as_deref();
    out.write_all(raw_message.unwrap_or(diagnostic.message.as_bytes()))?;
    writeln!(out)?;
    for frame in &diagnostic.trace {
        let module = frame.source.name();
        writeln!(
            out,
            "[{module} line {}] in {}",
            frame.line(),
            frame.function
        )?;
        if frame.omitted_after > 0 {
            writeln!(out, "... {} more ...", frame.omitted_after)?;
        }
    }
    Ok(())
}
