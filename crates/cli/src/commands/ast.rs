//! `wren ast`: shows what the parser makes of a program.

use crate::exit::Outcome;
use crate::report::Reporter;
use crate::stage::Stage;

/// Show a program's syntax tree
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    stage: Stage,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    args.stage.show(wren_inspect::ast, reporter)
}
