//! `wren oracle FILE`: says, as JSON, what a program should do.

use std::io::{self, Write};
use std::path::PathBuf;

use wren_oracle::Program;

use crate::budgets::Budgets;
use crate::exit::Outcome;
use crate::input;
use crate::peer;
use crate::report::Reporter;

/// Run a program sandboxed and repeatably, and print what it does as JSON
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The program's file, or - for standard input
    file: PathBuf,

    #[command(flatten)]
    budgets: Budgets,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let program = match args.file.as_os_str() == "-" {
        true => Program::from_source(input::read(&args.file, reporter)?),
        false => Program::read(&args.file).map_err(|error| peer::failed(error, reporter))?,
    };
    let json = args.budgets.oracle().observe(&program).to_json();
    reporter.written(writeln!(io::stdout(), "{json}"))
}
