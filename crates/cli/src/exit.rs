//! The ways in which a command can fail, each with its exit code.

use std::process::ExitCode;

/// How a command ended. A command that returns an [`Exit`] has already reported the problem.
pub(crate) type Outcome = Result<(), Exit>;

/// The codes from 64 up are those of `sysexits.h`, as in Wren's own CLI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    /// Programs or implementations that were compared do not agree.
    Disagreement = 1,
    Usage = 64,
    /// Spec: errors.compile
    CompileError = 65,
    UnreadableFile = 66,
    /// Spec: errors.uncaught
    RuntimeError = 70,
    CannotWrite = 74,
    /// What a shell reports after Ctrl-C.
    Interrupted = 130,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> ExitCode {
        ExitCode::from(exit as u8)
    }
}
