//! `wren explain [CODE]`: prints the rule behind an error code, with examples.

use std::io::{self, Write};

use wren_diagnostics::Code;

use crate::exit::Outcome;
use crate::report::Reporter;

/// Explain an error code, with a wrong and a right example
#[derive(clap::Args)]
pub(crate) struct Args {
    /// A code such as E0401; with none, list them all
    #[arg(value_parser = parse_code)]
    code: Option<Code>,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let heading = |code: Code| format!("{code}  {}\n", code.title());
    let text = match args.code {
        Some(code) => format!("{}\n{}", heading(code), code.explanation()),
        None => Code::ALL.iter().copied().map(heading).collect(),
    };
    reporter.written(io::stdout().write_all(text.as_bytes()))
}

/// Accepts `E0401`, `e0401`, `401`, and `[E0401]` as copied from an error message.
fn parse_code(text: &str) -> Result<Code, &'static str> {
    let text = text.trim_matches(['[', ']']);
    let letter = if text.starts_with(['W', 'w']) {
        'W'
    } else {
        'E'
    };
    let number = text.trim_start_matches(['E', 'e', 'W', 'w']);
    let code = Code::from_id(&format!("{letter}{number:0>4}"));
    code.ok_or("there is no such code; `wren explain` lists them all")
}
