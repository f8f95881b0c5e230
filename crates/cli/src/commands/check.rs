//! `wren check FILE…`: reports compile errors and runs nothing.

use std::path::{Path, PathBuf};

use wren_evaluator::Vm;

use crate::exit::{Exit, Outcome};
use crate::input;
use crate::report::Reporter;

/// Report the compile errors in files, without running them
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The files, or - for standard input; what they import is not checked
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Also warn of legal code that is almost surely a mistake, and exit with 1 if there is any
    #[arg(long)]
    lint: bool,
}

/// Checks every file, whatever is wrong with the earlier ones. The highest exit code wins.
pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let check = |file: &Path| {
        let source = input::read(file, reporter)?;
        let vm = Vm::builder().build();
        if !args.lint {
            return reporter.ran(vm.check(&source));
        }
        match vm.lint(&source) {
            Ok(warnings) if warnings.is_empty() => Ok(()),
            Ok(warnings) => {
                reporter.diagnostics(&warnings);
                Err(Exit::Disagreement)
            }
            Err(error) => reporter.ran(Err(error)),
        }
    };
    let failures = args.files.iter().filter_map(|file| check(file).err());
    failures.max().map_or(Ok(()), Err)
}
