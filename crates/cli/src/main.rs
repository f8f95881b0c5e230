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
mod stack;
mod stage;

use std::ffi::OsString;
use std::{env, process};

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

use commands::{Command, run};
use exit::{Exit, Outcome};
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
    options: Options,
}

// What may be given with no command. A doc comment here would replace the help.
#[derive(Parser)]
struct Options {
    #[command(flatten)]
    run: run::Args,

    /// How to show errors
    #[arg(long, global = true, value_name = "FORMAT")]
    #[arg(env = "WREN_ERROR_FORMAT", hide_env_values = true)]
    #[arg(default_value = "pretty")]
    error_format: Format,
}

fn main() {
    if let Err(exit) = stack::with_enough(run_command) {
        process::exit(exit.code());
    }
}

fn run_command() -> Outcome {
    match parse_arguments() {
        Ok(Cli { command, options }) => {
            let command = command.unwrap_or(Command::Run(options.run));
            command.run(Reporter::new(options.error_format))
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
    }
}

fn parse_arguments() -> Result<Cli, clap::Error> {
    let mut words: Vec<OsString> = env::args_os().collect();
    // The commands that our reports give may start with this word, which is meant for PowerShell.
    if cfg!(windows) && words.get(1).is_some_and(|word| word == "--%") {
        words.remove(1);
    }
    parse_with_command(&words).or_else(|error| {
        // In `wren -e CODE help`, the last word belongs to the program and is not a command.
        match Options::try_parse_from(&words) {
            Ok(options) if options.run.has_code() => Ok(Cli {
                command: None,
                options,
            }),
            _ => Err(error),
        }
    })
}

fn parse_with_command(words: &[OsString]) -> Result<Cli, clap::Error> {
    let cli = Cli::try_parse_from(words)?;
    // Otherwise `wren --sandbox run FILE` would run the file with no sandbox.
    if cli.command.is_some() && cli.options.run != run::Args::default() {
        let message = "options go after the command's name";
        return Err(Cli::command().error(ErrorKind::ArgumentConflict, message));
    }
    Ok(cli)
}
