//! `wren shrink --impl COMMAND FILE`: makes a small test from a program that differs.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use wren_oracle::{Error, Finding};

use crate::budgets::Budgets;
use crate::exit::{Exit, Outcome};
use crate::peer::{self, PeerOptions};
use crate::report::Reporter;

/// Shrink a program on which another implementation differs, and print it as a test
#[derive(clap::Args)]
#[command(mut_arg("jobs", |jobs| jobs.hide(true)))]
pub(crate) struct Args {
    /// The program, which is left as it is
    file: PathBuf,

    /// The command that runs a file, with {} for the file
    #[arg(long = "impl", value_name = "COMMAND")]
    command: String,

    /// Save the test in this folder, or as this new file if it ends in .wren
    #[arg(long, value_name = "PATH")]
    out: Option<PathBuf>,

    /// Stop shrinking after this long
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = peer::seconds)]
    shrink_time: Duration,

    #[command(flatten)]
    peer: PeerOptions,

    #[command(flatten)]
    budgets: Budgets,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let failed = |error| peer::failed(error, reporter);
    if let Some(out) = args.out.as_ref().filter(|out| out.is_file()) {
        return Err(failed(Error::Write(
            out.clone(),
            io::ErrorKind::AlreadyExists.into(),
        )));
    }
    let implementation = args.peer.implementation(&args.command).map_err(failed)?;
    let (oracle, level) = (args.budgets.oracle(), args.peer.level);
    let shrunk = wren_oracle::shrink(
        &args.file,
        &implementation,
        &oracle,
        level,
        args.shrink_time,
    );
    let shrunk = shrunk.map_err(failed)?;
    match (shrunk.finding(), &args.out) {
        (Some(finding), None) => {
            // Only the test goes to standard output, so that it can be redirected to a file.
            reporter
                .written(wren_host::accepting_any_bytes(io::stdout()).write_all(finding.text()))?;
            let report = shrunk.render(None, peer::text_for(&io::stderr()));
            reporter.written(io::stderr().write_all(report.as_bytes()))?;
            Err(Exit::Disagreement)
        }
        (finding, out) => {
            let saved = finding
                .zip(out.as_ref())
                .map(|(finding, out)| save(finding, out));
            let saved = saved.transpose().map_err(failed)?;
            let report = shrunk.render(saved.as_deref(), peer::text_for(&io::stdout()));
            peer::conclude(&report, finding.is_none(), reporter)
        }
    }
}

fn save(finding: &Finding, out: &Path) -> Result<PathBuf, Error> {
    match out.extension().is_some_and(|it| it == "wren") && !out.is_dir() {
        true => finding.save_as(out).map(|()| out.to_owned()),
        false => finding.save_in(out),
    }
}
