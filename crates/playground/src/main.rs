//! The interpreter as the playground's page runs it: an ordinary program, built for `wasm32-wasip1`.
//!
//! It reads one [`Request`] from standard input, and then behaves as `wren` would: the answer goes
//! to standard output, errors go to standard error, and the exit code tells how it went. Standard
//! streams are all that the page has to provide (`page/wasi.js`), so no function is exported and no
//! `unsafe` is needed. Every request gets a new instance, with fresh memory.

mod request;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use wren_diagnostics::{Diagnostic, ErrorFormat, Source, write_diagnostics};
use wren_evaluator::{Error, Vm};
use wren_inspect::{Format, Trace};

use request::{Request, Task};

fn main() -> ExitCode {
    let request = serde_json::from_reader(io::stdin().lock());
    let result = request
        .map_err(|error| Error::Usage(error.to_string()))
        .and_then(answer);
    ExitCode::from(match result {
        Ok(()) => 0,
        Err(Error::Compile(_)) => 65,
        Err(Error::Runtime(_)) => 70,
        Err(Error::Exit(code)) => code as u8,
        Err(other) => {
            eprintln!("{other}");
            64
        }
    })
}

fn answer(request: Request) -> Result<(), Error> {
    let script = request.script();
    let format = request.error_format();
    let host = || {
        request
            .host(&script)
            .on_compile_error(move |errors| report(errors, format))
    };
    let mut out = BufWriter::new(io::stdout());
    let result = match request.task {
        Task::Run => {
            // Standard error is kept for diagnostics, so what the program writes there is output too.
            let host = host().output(Prompt).error_output(Prompt);
            host.build(request.vm()).run(&script)
        }
        Task::Trace { max_events } => {
            let trace = Trace::page(out, io::sink()).max_events(max_events);
            trace.run(&script, host().error_output(io::sink()), request.vm())
        }
        Task::Check => shown(check(&script, &mut out)),
        Task::Tokens => shown(wren_inspect::tokens(&script, Format::Json, &mut out)),
        Task::Tree => shown(wren_inspect::ast(&script, Format::Json, &mut out)),
        Task::Bindings => shown(wren_inspect::resolve(&script, Format::Json, &mut out)),
    };
    result.inspect_err(|error| report(error.diagnostics(), format))
}

/// Writes the start, the end and the style of each piece of `source` that has a colour, and returns
/// its compile errors or, if it has none, its lints.
fn check(source: &Source, out: &mut dyn Write) -> io::Result<Vec<Diagnostic>> {
    let pieces = wren_inspect::highlight(source).into_iter();
    let coloured: Vec<_> = pieces
        .filter(|&(span, style)| {
            !style.css_class().is_empty() && !source.slice(span).trim_ascii().is_empty()
        })
        .map(|(span, style)| (span.start(), span.end(), style.css_class()))
        .collect();
    serde_json::to_writer(out, &coloured)?;
    let linted = Vm::builder().build().lint(source);
    Ok(linted.unwrap_or_else(|error| error.diagnostics().to_vec()))
}

fn shown(errors: io::Result<Vec<Diagnostic>>) -> Result<(), Error> {
    match errors.map_err(Error::Output)? {
        errors if errors.is_empty() => Ok(()),
        errors => Err(Error::Compile(errors)),
    }
}

fn report(errors: &[Diagnostic], format: ErrorFormat) {
    if !errors.is_empty() {
        // There is nowhere else to say that this failed.
        let _ = write_diagnostics(&mut BufWriter::new(io::stderr()), errors, format);
    }
}

/// Standard output with nothing held back, since the page may stop a program at any moment.
struct Prompt;

impl Write for Prompt {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        io::stdout().write_all(bytes)?;
        self.flush().map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}
