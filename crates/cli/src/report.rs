//! Shows errors on standard error in the format that the user chose, and picks the exit code.

use std::env;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};

use wren_diagnostics::{Code, Diagnostic, ErrorFormat, printable, write_diagnostics};
use wren_evaluator::Error;
use wren_host::accepting_any_bytes;

use crate::exit::{Exit, Outcome};

/// Writes to standard error. A failure to do so is ignored, as there is nowhere left to say it.
#[derive(Clone, Copy)]
pub(crate) struct Reporter {
    format: ErrorFormat,
}

/// The values of `--error-format`.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Format {
    /// Drawn on the source, with help
    #[value(alias = "")]
    Pretty,
    /// As the C VM prints them
    Plain,
    /// As lines of JSON
    Json,
}

impl Reporter {
    pub(crate) fn new(format: Format) -> Reporter {
        let format = match format {
            Format::Pretty if wants_color(&io::stderr()) => ErrorFormat::PrettyInColor,
            Format::Pretty => ErrorFormat::Pretty,
            Format::Plain => ErrorFormat::Plain,
            Format::Json => ErrorFormat::Json,
        };
        Reporter { format }
    }

    /// The outcome of running or checking a program.
    pub(crate) fn ran(self, result: Result<(), Error>) -> Outcome {
        let Err(error) = result else { return Ok(()) };
        if let Error::Exit(code) = error {
            return Err(Exit::Chosen(code));
        }
        self.diagnostics(error.diagnostics());
        match error {
            Error::Compile(_) => Err(Exit::CompileError),
            Error::Runtime(_) => Err(Exit::RuntimeError),
            Error::Output(error) => self.written(Err(error)),
            other => Err(self.fail(Exit::RuntimeError, other)),
        }
    }

    /// Shows errors in a program.
    pub(crate) fn diagnostics(self, diagnostics: &[Diagnostic]) {
        let mut stderr = BufWriter::new(accepting_any_bytes(io::stderr().lock()));
        let _ = write_diagnostics(&mut stderr, diagnostics, self.format);
        if let Some(code) = self.code_to_explain(diagnostics) {
            let _ = writeln!(
                stderr,
                "For the rule and an example, run `wren explain {code}`."
            );
        }
        let _ = stderr.flush();
    }

    /// The first code, for a person to look up. An interrupt is no mistake, so it needs no rule.
    fn code_to_explain(self, diagnostics: &[Diagnostic]) -> Option<Code> {
        let code = diagnostics.first()?.code;
        let is_for_people = matches!(
            self.format,
            ErrorFormat::Pretty | ErrorFormat::PrettyInColor
        );
        (is_for_people && code != Code::Interrupted).then_some(code)
    }

    /// Shows a problem that lies outside any program, such as a missing file, and returns `exit`.
    pub(crate) fn fail(self, exit: Exit, message: impl Display) -> Exit {
        self.say("error", "", &message.to_string());
        exit
    }

    /// Shows a problem that lies outside any program, and that does not stop the command.
    pub(crate) fn warn(self, message: impl Display) {
        self.say("warning", "Warning: ", &message.to_string());
    }

    fn say(self, key: &str, heading: &str, message: &str) {
        let line = match self.format {
            ErrorFormat::Json => {
                serde_json::json!({ "version": 1, "diagnostics": [], key: message }).to_string()
            }
            _ => format!("{heading}{}", printable(message)),
        };
        let _ = writeln!(io::stderr(), "{line}");
    }

    /// The outcome of writing a command's output. A reader that has gone away is no failure.
    pub(crate) fn written(self, result: io::Result<()>) -> Outcome {
        match result {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                let message = format!("Could not write the output: {error}.");
                Err(self.fail(Exit::CannotWrite, message))
            }
            _ => Ok(()),
        }
    }
}

/// Whether `stream` is a terminal whose user has not turned colour off.
pub(crate) fn wants_color(stream: &impl IsTerminal) -> bool {
    env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").is_none_or(|name| name != "dumb")
        && stream.is_terminal()
        // An older Windows console has to be asked, or it shows the escapes themselves.
        && anstyle_query::windows::enable_ansi_colors() != Some(false)
}
