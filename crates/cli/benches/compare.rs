//! Compares `wren` with another implementation, on CPU time and peak memory.
//!
//! `just bench PEER_COMMAND [FOLDER]` runs each program under the folder on both, alternately, so
//! that a change in the machine's load affects both alike.

use std::error::Error;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

use clap::Parser;
use wait4::Wait4;

#[derive(Parser)]
struct Arguments {
    /// The other implementation. A program's path replaces `{}`, or else is added at the end.
    peer: String,
    /// Where the programs are [default: the project's own benchmarks]
    folder: Option<PathBuf>,
    /// How often each program runs on each side. The median counts.
    #[arg(long, default_value_t = 7, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// Cargo passes this.
    #[arg(long, hide = true)]
    bench: bool,
}

/// What one run cost, and what it printed.
struct Run {
    seconds: f64,
    megabytes: f64,
    output: Vec<u8>,
    succeeded: bool,
}

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    match compare_all(&Arguments::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

/// Prints the table, and returns whether every output agreed.
fn compare_all(arguments: &Arguments) -> Fallible<bool> {
    // Cargo runs a benchmark in its package's folder, but the user's paths start from theirs.
    if let Some(folder) = std::env::var_os("WREN_BENCH_FROM") {
        std::env::set_current_dir(folder)?;
    }
    let own_folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches");
    let folder = arguments.folder.as_ref().unwrap_or(&own_folder);
    let programs = programs_in(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    if programs.is_empty() {
        return Err(format!("there is no .wren file in {}", folder.display()).into());
    }
    let peer = shlex::split(&arguments.peer).ok_or("the peer's command has an unclosed quote")?;
    let ours = [env!("CARGO_BIN_EXE_wren").to_owned()];

    println!("| Program | Ours, ms | Peer, ms | Time | Ours, MB | Peer, MB | Memory |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let (mut ratios, mut all_agree) = (Vec::new(), true);
    for program in &programs {
        let name = program.strip_prefix(folder)?.with_extension("");
        let (mut our_runs, mut peer_runs) = (Vec::new(), Vec::new());
        for _ in 0..arguments.runs {
            our_runs.push(run(&ours, program)?);
            peer_runs.push(run(&peer, program)?);
        }
        let (ours, peer) = (median(our_runs), median(peer_runs));
        if !ours.succeeded && !peer.succeeded {
            println!(
                "| {} | skipped: it fails on both | | | | | |",
                name.display()
            );
        } else if ours.succeeded != peer.succeeded || results(&ours) != results(&peer) {
            println!("| {} | THE OUTPUTS DIFFER | | | | | |", name.display());
            all_agree = false;
        } else {
            ratios.push(ours.seconds / peer.seconds);
            print_row(&name, &ours, &peer);
        }
    }
    if !ratios.is_empty() {
        let mean_log = ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64;
        println!(
            "| **Geometric mean** | | | **{:.2}x** | | | |",
            mean_log.exp()
        );
    }
    Ok(all_agree)
}

fn print_row(name: &Path, ours: &Run, peer: &Run) {
    println!(
        "| {} | {:.1} | {:.1} | {:.2}x | {:.1} | {:.1} | {:.2}x |",
        name.display(),
        ours.seconds * 1e3,
        peer.seconds * 1e3,
        ours.seconds / peer.seconds,
        ours.megabytes,
        peer.megabytes,
        ours.megabytes / peer.megabytes,
    );
}

fn programs_in(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut programs = Vec::new();
    for entry in folder.read_dir()? {
        let path = entry?.path();
        if path.is_dir() {
            programs.extend(programs_in(&path)?);
        } else if path
            .extension()
            .is_some_and(|extension| extension == "wren")
        {
            programs.push(path);
        }
    }
    programs.sort();
    Ok(programs)
}

fn run(command: &[String], program: &Path) -> Fallible<Run> {
    let path = program.to_string_lossy();
    let mut words: Vec<_> = command
        .iter()
        .map(|word| word.replace("{}", &path))
        .collect();
    if words == command {
        words.push(path.into_owned());
    }
    let mut child = Command::new(&words[0])
        .args(&words[1..])
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .map_err(|error| format!("could not start {}: {error}", words[0]))?;
    let mut output = Vec::new();
    child
        .stdout
        .take()
        .ok_or("no pipe")?
        .read_to_end(&mut output)?;
    let ended = child.wait4()?;
    Ok(Run {
        seconds: (ended.rusage.utime + ended.rusage.stime).as_secs_f64(),
        megabytes: ended.rusage.maxrss as f64 / 1e6,
        output,
        succeeded: ended.status.success(),
    })
}

fn median(mut runs: Vec<Run>) -> Run {
    runs.sort_by(|left, right| left.seconds.total_cmp(&right.seconds));
    runs.swap_remove(runs.len() / 2)
}

/// The lines of output, without those in which a benchmark reports its own time.
fn results(run: &Run) -> Vec<&[u8]> {
    let lines = run.output.split(|&byte| byte == b'\n');
    lines
        .filter(|line| !line.starts_with(b"elapsed:"))
        .collect()
}
