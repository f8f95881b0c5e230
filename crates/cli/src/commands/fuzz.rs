//! `wren fuzz --impl COMMAND`: looks for differences on generated programs, and saves them as tests.

use std::io;
use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use wren_oracle::{Campaign, Feature, Profile};

use crate::exit::Outcome;
use crate::peer::{self, PeerOptions};
use crate::report::Reporter;

/// Compare another implementation with this one on generated programs, and shrink what differs
#[derive(clap::Args)]
#[command(mut_arg("timeout", |timeout| timeout.default_value("3")))]
pub(crate) struct Args {
    /// The command that runs a file, with {} for the file
    #[arg(
        long = "impl",
        value_name = "COMMAND",
        required_unless_present = "export"
    )]
    command: Option<String>,

    /// Which series of programs to use
    #[arg(long, value_name = "N", default_value = "1")]
    seed: u64,

    /// How many programs to run
    #[arg(long, value_name = "N", default_value = "1000")]
    count: NonZero<u64>,

    /// Which kinds of program: general, corners, hot, heap, fibers, layout, mutants or all
    #[arg(long = "profile", value_name = "NAMES", default_value = "general")]
    #[arg(value_delimiter = ',', value_parser = profiles)]
    profiles: Vec<Vec<Profile>>,

    /// Make each program N times as long, up to 20
    #[arg(long, value_name = "N", default_value = "1")]
    size: usize,

    /// Leave out these features, such as fibers,attributes,.sort
    #[arg(long, value_name = "FEATURES", value_delimiter = ',')]
    without: Vec<Feature>,

    /// Where to write a test for each fault; no file there is replaced
    #[arg(long, value_name = "FOLDER", default_value = "findings")]
    out: PathBuf,

    /// Write no more tests than this
    #[arg(long, value_name = "N", default_value = "20")]
    max_findings: NonZero<usize>,

    /// Stop shrinking a program after this long
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = peer::seconds)]
    shrink_time: Duration,

    #[command(flatten)]
    peer: PeerOptions,

    /// Write the programs into FOLDER as annotated tests, and compare nothing
    #[arg(long, value_name = "FOLDER", conflicts_with_all = ["command", "out"])]
    export: Option<PathBuf>,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let failed = |error| peer::failed(error, reporter);
    let mut campaign = Campaign::default();
    campaign.seed = args.seed;
    campaign.count = args.count.get();
    campaign.level = args.peer.level;
    campaign.max_findings = args.max_findings.get();
    campaign.shrink_time = args.shrink_time;
    campaign.profiles = args.profiles.concat();
    campaign.size = args.size;
    campaign.without = args.without;
    if let Some(folder) = &args.export {
        return campaign.export(folder).map_err(failed);
    }
    let command = args.command.unwrap_or_default();
    let implementation = args.peer.implementation(&command).map_err(failed)?;
    let findings = campaign.run(&implementation, &args.out, args.peer.workers());
    let findings = findings.map_err(failed)?;
    let report = findings.render(peer::text_for(&io::stdout()));
    peer::conclude(&report, findings.all_agree(), reporter)
}

fn profiles(name: &str) -> Result<Vec<Profile>, String> {
    match name {
        "all" => Ok(Profile::ALL.to_vec()),
        _ => name.parse().map(|profile| vec![profile]),
    }
}
