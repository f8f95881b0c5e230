//! `wren diff --impl COMMAND FILE…`: compares another implementation with the oracle.

use std::io;
use std::path::PathBuf;

use wren_oracle::Format;

use crate::budgets::Budgets;
use crate::exit::Outcome;
use crate::peer::{self, PeerOptions};
use crate::report::{Reporter, wants_color};

/// Compare another implementation with this one, on programs that need no annotations
#[derive(clap::Args)]
pub(crate) struct Args {
    /// Programs, or folders of them
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,

    /// The command that runs a file, with {} for the file
    #[arg(long = "impl", value_name = "COMMAND")]
    command: String,

    #[command(flatten)]
    peer: PeerOptions,

    #[command(flatten)]
    budgets: Budgets,

    /// What to print
    #[arg(long, default_value = "text", value_parser = ["text", "json"])]
    format: String,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let failed = |error| peer::failed(error, reporter);
    let implementation = args.peer.implementation(&args.command).map_err(failed)?;
    let (oracle, level, workers) = (args.budgets.oracle(), args.peer.level, args.peer.workers());
    let comparison = wren_oracle::diff(&args.paths, &implementation, &oracle, level, workers);
    let comparison = comparison.map_err(failed)?;
    let format = match &*args.format {
        "json" => Format::Json,
        _ if wants_color(&io::stdout()) => Format::TextInColor,
        _ => Format::Text,
    };
    peer::conclude(&comparison.render(format), comparison.all_agree(), reporter)
}
