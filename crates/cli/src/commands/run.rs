//! `wren [run]`: runs a program, or starts the REPL.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;

use wren_diagnostics::Source;
use wren_evaluator::Builder;
use wren_host::{Host, HostBuilder};

use crate::budgets::Budgets;
use crate::exit::{Exit, Outcome};
use crate::report::Reporter;
use crate::{input, repl};

/// Run a program (the default command)
#[derive(clap::Args, Default, PartialEq)]
pub(crate) struct Args {
    /// Run CODE instead of a file
    #[arg(short, long, value_name = "CODE", allow_hyphen_values = true)]
    eval: Option<OsString>,

    /// Take away files, the process and real sleeping; import only from the script's folder
    #[arg(long)]
    sandbox: bool,

    #[command(flatten)]
    budgets: Budgets,

    /// The program's file, or - for standard input; all that follows it goes to the program
    #[arg(value_name = "FILE", trailing_var_arg = true, value_hint = clap::ValueHint::FilePath)]
    file_and_arguments: Vec<OsString>,
}

pub(crate) fn run(args: Args, reporter: Reporter) -> Outcome {
    let Some((script, host)) = args.load(reporter)? else {
        return repl::run(args.host(&repl::entry(""), reporter), args.vm(), reporter);
    };
    let mut host = host.build(args.vm());
    let outcome = reporter.ran(host.run(&script));
    host.abandon();
    outcome
}

impl Args {
    /// The program and a host for it; `None` if none is named and standard input is a terminal.
    pub(super) fn load(&self, reporter: Reporter) -> Result<Option<(Source, HostBuilder)>, Exit> {
        let (script, arguments) = match (&self.eval, self.file_and_arguments.as_slice()) {
            (Some(code), arguments) => (input::from_code(code), arguments),
            (None, [file, arguments @ ..]) => (input::read(Path::new(file), reporter)?, arguments),
            (None, []) if io::stdin().is_terminal() => return Ok(None),
            (None, none) => (input::read(Path::new("-"), reporter)?, none),
        };
        let host = self.host(&script, reporter).arguments(arguments.to_vec());
        Ok(Some((script, host)))
    }

    /// Whether the program was given with `-e`.
    pub(crate) fn has_code(&self) -> bool {
        self.eval.is_some()
    }

    pub(super) fn vm(&self) -> Builder {
        self.budgets.builder()
    }

    fn host(&self, script: &Source, reporter: Reporter) -> HostBuilder {
        let host = Host::builder(script).on_compile_error(move |it| reporter.diagnostics(it));
        if self.sandbox { host.sandbox() } else { host }
    }
}
