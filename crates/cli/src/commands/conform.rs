//! `wren conform`: runs annotated programs on any implementation.

use std::path::{Path, PathBuf};
use std::{fs, io};

use wren_oracle::{
    Error, Feature, Format, Implementation, KnownFailures, Oracle, Report, Shard, Stage, Suite,
};

use crate::exit::Outcome;
use crate::peer::{self, PeerOptions};
use crate::report::{Reporter, wants_color};

/// What `--known` takes for the list that the binary carries.
const C_VM: &str = "c-vm";

/// Run annotated tests on this or any other implementation
#[derive(clap::Args)]
pub(crate) struct Args {
    /// Annotated programs, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// The command that runs a file, with {} for the file; repeat it to compare several
    #[arg(long = "impl", value_name = "COMMAND", default_value = "self")]
    commands: Vec<String>,

    /// What reports call each --impl, in the same order
    #[arg(long = "name", value_name = "NAME")]
    names: Vec<String>,

    /// The known failures of each --impl, in the same order: a file, or c-vm for the C VM's
    #[arg(long, value_name = "FILE")]
    known: Vec<PathBuf>,

    /// Add new failures to the --known files, and remove the entries that pass
    #[arg(long, requires = "known")]
    update_known: bool,

    /// Run only the tests whose path or rule contains TEXT
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,

    /// Leave out the tests whose path or rule contains TEXT
    #[arg(long, value_name = "TEXT")]
    exclude: Vec<String>,

    /// Run only the tests that use any of these features, such as fibers,attributes,.sort
    #[arg(long, value_name = "FEATURES", value_delimiter = ',')]
    uses: Vec<Feature>,

    /// Leave out the tests that use any of these features
    #[arg(long, value_name = "FEATURES", value_delimiter = ',')]
    without: Vec<Feature>,

    /// Run stages 1 to N of building a Wren (of 11), and show the simplest test that fails
    #[arg(long, value_name = "N")]
    stage: Option<Stage>,

    /// Run only part I of N
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,

    #[command(flatten)]
    peer: PeerOptions,

    /// What to print: text, json, junit or html
    #[arg(long, default_value = "text")]
    format: Format,

    /// Show every failure in full, and not just the simplest of each leading cause
    #[arg(long)]
    verbose: bool,

    /// Also write a report to FILE, which ends in .txt, .json, .xml (JUnit) or .html
    #[arg(long = "report", value_name = "FILE", value_parser = report_file)]
    reports: Vec<(PathBuf, Format)>,

    /// Write what the oracle sees into each program, as annotations, instead of checking them
    #[arg(long, requires = "paths")]
    #[arg(conflicts_with_all = ["commands", "names", "known", "level", "format", "reports"])]
    bless: bool,

    /// Write the built-in suite and the specification into FOLDER, and run nothing
    #[arg(long, value_name = "FOLDER", exclusive = true)]
    export: Option<PathBuf>,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let failed = |error| peer::failed(error, reporter);
    if let Some(folder) = &args.export {
        return wren_oracle::export_suite(folder).map_err(failed);
    }
    if args.bless {
        let bless = |suite| wren_oracle::bless(&suite, &Oracle::default(), args.peer.workers());
        let blessings = whole_suite(&args)
            .and_then(|it| narrowed(it, &args))
            .and_then(bless)
            .map_err(failed)?;
        return peer::conclude(&blessings.to_string(), blessings.none_refused(), reporter);
    }
    let report = conform(&args, reporter).map_err(failed)?;
    let mut report = report.verbose(args.verbose);
    let saved = save(&mut report, &args).map_err(failed);
    let format = match args.format {
        Format::Text if wants_color(&io::stdout()) => Format::TextInColor,
        format => format,
    };
    saved.and(peer::conclude(
        &report.render(format),
        report.all_agree(),
        reporter,
    ))
}

fn conform(args: &Args, reporter: Reporter) -> Result<Report, Error> {
    let implementations = implementations(args)?;
    let suite = whole_suite(args)?;
    let lists = args.known.iter().zip(&implementations);
    for (path, (_, known)) in lists.filter(|&(path, _)| path != C_VM) {
        for (line, warning) in known.warnings(&suite) {
            reporter.warn(format!("{}:{line}: {warning}", path.display()));
        }
    }
    wren_oracle::conform(
        narrowed(suite, args)?,
        implementations,
        args.peer.level,
        args.peer.workers(),
    )
}

fn whole_suite(args: &Args) -> Result<Suite, Error> {
    match args.paths.is_empty() {
        true => Suite::built_in(),
        false => Suite::from_paths(&args.paths),
    }
}

fn narrowed(mut suite: Suite, args: &Args) -> Result<Suite, Error> {
    suite = suite.filter(&args.filter)?.exclude(&args.exclude)?;
    suite = suite.using(&args.uses)?.without(&args.without)?;
    if let Some(goal) = args.stage {
        suite = suite.up_to(goal)?;
    }
    if let Some(shard) = args.shard {
        suite = suite.shard(shard);
    }
    Ok(suite)
}

fn implementations(args: &Args) -> Result<Vec<(Implementation, KnownFailures)>, Error> {
    if args.names.len().max(args.known.len()) > args.commands.len() {
        let problem = "Each --name and each --known needs an --impl of its own.";
        return Err(Error::Usage(problem.to_owned()));
    }
    let mut implementations = Vec::new();
    for (index, command) in args.commands.iter().enumerate() {
        let mut implementation = args.peer.implementation(command)?;
        if let Some(name) = args.names.get(index) {
            implementation = implementation.with_name(name);
        }
        let known = args.known.get(index).map(|path| known_failures(path, args));
        implementations.push((implementation, known.transpose()?.unwrap_or_default()));
    }
    Ok(implementations)
}

fn known_failures(path: &Path, args: &Args) -> Result<KnownFailures, Error> {
    match (path == C_VM, args.update_known) {
        (false, false) => KnownFailures::read(path),
        (false, true) => KnownFailures::read_or_new(path),
        (true, false) => Ok(KnownFailures::of_c_vm()),
        (true, true) => Err(Error::Usage(
            "The built-in list cannot be updated; --export gives you a copy.".to_owned(),
        )),
    }
}

/// Writes the files that the options ask for.
fn save(report: &mut Report, args: &Args) -> Result<(), Error> {
    if args.update_known {
        for (known, path) in report.update_known_failures().iter().zip(&args.known) {
            known.write(path)?;
        }
    }
    for (path, format) in &args.reports {
        let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
        let written = folder.and_then(|()| fs::write(path, report.render(*format)));
        written.map_err(|cause| Error::Write(path.clone(), cause))?;
    }
    Ok(())
}

fn report_file(path: &str) -> Result<(PathBuf, Format), &'static str> {
    let format = Format::of_file(Path::new(path));
    let format = format.ok_or("the name must end in .txt, .json, .xml or .html")?;
    Ok((path.into(), format))
}
