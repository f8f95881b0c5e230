//! `wren check FILE…`: reports compile errors and runs nothing.

use std::path::{Path, PathBuf};

use wren_evaluator::Vm;

use crate::exit::Outcome;
use crate::input;
use crate::report::Reporter;

/// Report the compile errors in files, without running them
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The files, or - for standard input; what they import is not checked
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
}

/// Checks every file, whatever is wrong with the earlier ones. The highest exit code wins.
pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let check = |file: &Path| {
        let source = input::read(file, reporter)?;
        reporter.ran(Vm::builder().build().check(&source))
    };
    let failures = args.files.iter().filter_map(|file| check(file).err());
    failures.max().map_or(Ok(()), Err)
}
