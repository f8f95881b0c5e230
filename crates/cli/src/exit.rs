//! The ways in which a command can fail, each with its exit code.

/// How a command ended. A command that returns an [`Exit`] has already reported the problem.
pub(crate) type Outcome = Result<(), Exit>;

/// Where there are several, the later one wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    /// Programs or implementations that were compared do not agree, or a lint has found something.
    Disagreement,
    Usage,
    /// Spec: errors.compile
    CompileError,
    UnreadableFile,
    /// Spec: errors.uncaught
    RuntimeError,
    CannotWrite,
    Interrupted,
    /// The program called `Process.exit` with this code.
    Chosen(i32),
}

impl Exit {
    /// The codes from 64 to 74 are those of `sysexits.h`, as in Wren's own CLI.
    pub(crate) fn code(self) -> i32 {
        match self {
            Exit::Disagreement => 1,
            Exit::Usage => 64,
            Exit::CompileError => 65,
            Exit::UnreadableFile => 66,
            Exit::RuntimeError => 70,
            Exit::CannotWrite => 74,
            // What a shell reports after Ctrl-C.
            Exit::Interrupted => 130,
            Exit::Chosen(code) => code,
        }
    }
}
