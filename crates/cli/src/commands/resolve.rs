//! `wren resolve`: shows what the resolver makes of a program.

use crate::exit::Outcome;
use crate::report::Reporter;
use crate::stage::Stage;

/// Show what each name in a program means, and what each closure captures
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    stage: Stage,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    args.stage.show(wren_inspect::resolve, reporter)
}
