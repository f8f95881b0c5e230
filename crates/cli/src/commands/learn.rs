//! `wren learn`: the tutor for a student who is writing a Wren.

use std::io;
use std::path::PathBuf;

use wren_oracle::Stage;

use crate::exit::Outcome;
use crate::peer::{self, PeerOptions};
use crate::report::Reporter;

/// Write your own Wren, in any language, with a tutor that says what to build next
#[derive(clap::Args)]
#[command(mut_arg("level", |level| level.default_value("output")))]
#[command(
    after_help = "To begin, run `wren learn --impl false`: an interpreter that does nothing."
)]
pub(crate) struct Args {
    /// The command that runs a file on your interpreter; the file goes last, or in place of {}
    #[arg(long = "impl", value_name = "COMMAND")]
    #[arg(required_unless_present = "export")]
    command: Option<String>,

    /// Go no further than stage N
    #[arg(long, value_name = "N", default_value = "11")]
    stage: Stage,

    #[command(flatten)]
    peer: PeerOptions,

    /// What to print
    #[arg(long, default_value = "text")]
    format: Format,

    /// Write the course's tests and lessons into FOLDER, and run nothing
    #[arg(long, value_name = "FOLDER", exclusive = true)]
    export: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let failed = |error| peer::failed(error, reporter);
    if let Some(folder) = &args.export {
        return wren_oracle::export_course(folder).map_err(failed);
    }
    let (command, peer) = (args.command.unwrap_or_default(), args.peer);
    let implementation = peer.implementation(&command).map_err(failed)?;
    let progress = wren_oracle::learn(implementation, args.stage, peer.level, peer.workers());
    let progress = progress.map_err(failed)?;
    let format = match args.format {
        Format::Text => peer::text_for(&io::stdout()),
        Format::Json => wren_oracle::Format::Json,
    };
    peer::conclude(&progress.render(format), progress.is_complete(), reporter)
}
