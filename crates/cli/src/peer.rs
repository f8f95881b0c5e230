//! What the commands that run other implementations share: some options, and how they end.

use std::io::{self, IsTerminal, Write};
use std::num::NonZero;
use std::time::Duration;

use wren_oracle::{Error, Format, Implementation, Level, Workers};

use crate::exit::{Exit, Outcome};
use crate::report::{Reporter, wants_color};

// These are flattened into a command's own options. A doc comment here would replace its help.
#[derive(clap::Args)]
pub(crate) struct PeerOptions {
    /// What must agree: output (and success), lines (of errors too) or full (messages and exit codes too)
    #[arg(long, default_value = "full")]
    pub(crate) level: Level,

    /// Stop a program after this long
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,

    /// How many programs to run at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZero<usize>>,
}

impl PeerOptions {
    /// The implementation that `--impl COMMAND` names. `self` is this very program.
    pub(crate) fn implementation(&self, command: &str) -> Result<Implementation, Error> {
        wren_oracle::stop_children_on_interrupt();
        let implementation = match (command, std::env::current_exe()) {
            ("self", Ok(executable)) => Implementation::own(executable),
            ("self", Err(cause)) => return Err(Error::Read("wren".into(), cause)),
            _ => Implementation::from_command(command)?,
        };
        Ok(implementation.with_timeout(self.timeout))
    }

    pub(crate) fn workers(&self) -> Workers {
        let mut workers = Workers::default();
        workers.jobs = self.jobs;
        workers.progress = true;
        workers
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0);
    let duration = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("expected a number of seconds above zero")
}

/// The form of text that suits `stream`.
pub(crate) fn text_for(stream: &impl IsTerminal) -> Format {
    match wants_color(stream) {
        true => Format::TextInColor,
        false => Format::Text,
    }
}

/// Says why a tool could not do its job, and chooses the exit code.
pub(crate) fn failed(error: Error, reporter: Reporter) -> Exit {
    let exit = match error {
        Error::Read(..) => Exit::UnreadableFile,
        Error::Write(..) => Exit::CannotWrite,
        Error::Interrupted => Exit::Interrupted,
        _ => Exit::Usage,
    };
    reporter.fail(exit, error)
}

/// Prints a tool's findings, and succeeds only if all agreed.
pub(crate) fn conclude(findings: &str, all_agree: bool, reporter: Reporter) -> Outcome {
    reporter.written(io::stdout().write_all(findings.as_bytes()))?;
    all_agree.then_some(()).ok_or(Exit::Disagreement)
}
