//! `wren [run]`: runs a program.

use std::ffi::OsString;
use std::path::Path;

use crate::exit::{Exit, Outcome};
use crate::input;
use crate::report::Reporter;

/// Run a program (the default command)
#[derive(clap::Args, Default, PartialEq)]
pub(crate) struct Args {
    /// Run CODE instead of a file
    #[arg(short, long, value_name = "CODE", allow_hyphen_values = true)]
    eval: Option<OsString>,

    /// The program's file, or - for standard input; all that follows it goes to the program
    #[arg(value_name = "FILE", trailing_var_arg = true, value_hint = clap::ValueHint::FilePath)]
    file_and_arguments: Vec<OsString>,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let _source = match (&args.eval, args.file_and_arguments.first()) {
        (Some(code), _) => input::from_code(code),
        (None, Some(file)) => input::read(Path::new(file), reporter)?,
        (None, None) => input::read(Path::new("-"), reporter)?,
    };
    reporter.diagnostics(&[]);
    Err(reporter.fail(Exit::CompileError, "This build cannot run programs yet."))
}
