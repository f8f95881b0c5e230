//! `wren trace`: runs a program, and tells what it does at each step.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use signal_hook::consts::SIGINT;
use wren_diagnostics::Source;
use wren_inspect::Trace;

use super::run;
use crate::exit::{Exit, Outcome};
use crate::report::Reporter;
use crate::stage;

/// Unlike `run`, this command takes options after the file too.
const FILE_HELP: &str = "The program's file, or - for standard input, and its arguments; put -- before any that start with -";

/// Run a program, and show each expression, method lookup, capture and fiber switch
#[derive(clap::Args)]
#[group(skip)]
#[command(mut_arg("file_and_arguments", |it| it.trailing_var_arg(false).help(FILE_HELP)))]
pub(crate) struct Args {
    /// Print a line of JSON for each event
    #[arg(long, conflicts_with = "html")]
    json: bool,

    /// Write a page to OUT on which to step through the run
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,

    /// Follow calls into the core library too
    #[arg(long)]
    core: bool,

    /// Stop after N events [default: 1000000, or 200000 for a page]
    #[arg(long, value_name = "N")]
    max_events: Option<usize>,

    #[command(flatten)]
    program: run::Args,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let Some((script, host)) = args.program.load(reporter)? else {
        return Err(reporter.fail(Exit::Usage, "Give a FILE to trace, or -e CODE."));
    };
    let stdout = BufWriter::new(wren_host::accepting_any_bytes(io::stdout()));
    let mut trace = match &args.html {
        Some(path) => Trace::page(create_page(path, &script, reporter)?, stdout),
        None => Trace::lines(stage::format(args.json), stdout),
    };
    if args.core {
        trace = trace.with_library();
    }
    if let Some(count) = args.max_events {
        trace = trace.max_events(count);
    }
    // Ctrl-C stops the run and still writes the trace so far. Without the handler that is lost.
    let interrupt = Arc::new(AtomicBool::new(false));
    let _ = signal_hook::flag::register(SIGINT, interrupt.clone());
    reporter.ran(trace.run(&script, host.interrupt(interrupt), args.program.vm()))
}

/// Refuses to write over a program, which is what swapping the two paths would do.
fn create_page(path: &Path, script: &Source, reporter: Reporter) -> Result<BufWriter<File>, Exit> {
    let real_path = fs::canonicalize(path).ok();
    let is_script =
        real_path.is_some() && real_path == fs::canonicalize(wren_host::path_of(script)).ok();
    let name = path.display();
    if is_script || path.extension().is_some_and(|it| it == "wren") {
        let message = format!("--html takes the page to write, and \"{name}\" is a Wren program.");
        return Err(reporter.fail(Exit::Usage, message));
    }
    File::create(path).map(BufWriter::new).map_err(|error| {
        reporter.fail(
            Exit::CannotWrite,
            format!("Could not write \"{name}\": {error}."),
        )
    })
}
