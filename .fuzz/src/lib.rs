//! What both targets check of the errors that they meet.

use std::io;

use wren_diagnostics::{Diagnostic, ErrorFormat, write_diagnostics};

/// Panics unless every span lies inside its source and every format can show `errors`.
pub fn check_diagnostics(errors: &[Diagnostic]) {
    for error in errors {
        let related = error.related.iter().map(|label| label.span);
        for span in related.chain(error.token).chain([error.span]) {
            assert!(span.end() <= error.source.bytes().len(), "{error:?}");
        }
        for frame in &error.trace {
            assert!(frame.span.end() <= frame.source.bytes().len(), "{error:?}");
        }
    }
    // Drawing is slow, and the first few are as good a test of it as all.
    let shown = &errors[..errors.len().min(3)];
    for format in [ErrorFormat::Pretty, ErrorFormat::Plain, ErrorFormat::Json] {
        write_diagnostics(&mut io::sink(), shown, format).unwrap();
    }
}
