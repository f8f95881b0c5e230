//! What `tokens`, `ast` and `resolve` share: each reads a program, prints one view of it, and
//! reports its errors.

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use wren_diagnostics::{Diagnostic, Source};
use wren_inspect::Format;

use crate::exit::{Exit, Outcome};
use crate::input;
use crate::report::{Reporter, wants_color};

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub(crate) struct Stage {
    /// The program's file, or - for standard input
    #[arg(required_unless_present = "eval", conflicts_with = "eval")]
    file: Option<PathBuf>,

    /// Show CODE instead of a file
    #[arg(short, long, value_name = "CODE", allow_hyphen_values = true)]
    eval: Option<OsString>,

    /// Print JSON, with spans
    #[arg(long)]
    json: bool,
}

pub(crate) type View = fn(&Source, Format, &mut dyn Write) -> io::Result<Vec<Diagnostic>>;

impl Stage {
    pub(crate) fn show(self, view: View, reporter: Reporter) -> Outcome {
        let source = match &self.eval {
            Some(code) => input::from_code(code),
            None => input::read(&self.file.unwrap_or_default(), reporter)?,
        };
        let mut out = BufWriter::new(io::stdout().lock());
        let shown = view(&source, format(self.json), &mut out);
        match shown.and_then(|errors| out.flush().map(|()| errors)) {
            Ok(errors) if errors.is_empty() => Ok(()),
            Ok(errors) => {
                reporter.diagnostics(&errors);
                Err(Exit::CompileError)
            }
            Err(error) => reporter.written(Err(error)),
        }
    }
}

/// The format for a view on standard output.
pub(crate) fn format(is_json: bool) -> Format {
    match is_json {
        true => Format::Json,
        false if wants_color(&io::stdout()) => Format::TextInColor,
        false => Format::Text,
    }
}
