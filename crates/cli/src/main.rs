//! The `wren` command. This file parses the arguments and hands over to a subcommand.
//!
//! Each subcommand is a file in `commands/`. The work itself is done by the library crates.

mod budgets;
mod commands;
mod exit;
mod input;
mod peer;
mod repl;
mod report;
mod stage;

use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

use commands::{Command, run};
use exit::Exit;
use report::{Format, Reporter};

/// Run, check and study programs in Wren 0.4.
#[derive(Parser)]
#[command(
    name = "wren",
    version,
    override_usage = "wren [run] [OPTIONS] FILE [ARGS]...
       wren [run] [OPTIONS] -e CODE [ARGS]...
       wren [OPTIONS]
       wren COMMAND ...",
    after_help = "With no file, wren starts a REPL, or runs standard input if that is not a terminal."
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    #[command(flatten)]
    run: run::Args,

    /// How to show errors
    #[arg(long, global = true, value_name = "FORMAT")]
    #[arg(env = "WREN_ERROR_FORMAT", hide_env_values = true)]
    #[arg(default_value = "pretty")]
    error_format: Format,
}

fn main() -> ExitCode {
    let exit = match parse_arguments() {
        Ok(cli) => {
            let command = cli.command.unwrap_or(Command::Run(cli.run));
            command.run(Reporter::new(cli.error_format))
        }
        Err(error) => {
            // Help and the version arrive here too. If they cannot be printed, nothing can.
            let _ = error.print();
            if error.use_stderr() {
                Err(Exit::Usage)
            } else {
                Ok(())
            }
        }
    };
    exit.map_or_else(ExitCode::from, |()| ExitCode::SUCCESS)
}

fn parse_arguments() -> Result<Cli, clap::Error> {
    let cli = Cli::try_parse()?;
    // Otherwise `wren --sandbox run FILE` would run the file with no sandbox.
    if cli.command.is_some() && cli.run != run::Args::default() {
        let message = "options go after the command's name";
        return Err(Cli::command().error(ErrorKind::ArgumentConflict, message));
    }
    Ok(cli)
}
