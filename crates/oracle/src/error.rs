//! The ways in which a tool can fail to do its job, as opposed to finding a difference.

use std::path::{Path, PathBuf};
use std::{fmt, io};

/// Why a tool could not reach a verdict.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// An implementation's command is malformed or cannot be started.
    Command {
        /// The command as the user wrote it.
        command: String,
        /// What is wrong with it.
        problem: String,
    },
    /// A file or folder could not be read.
    Read(PathBuf, io::Error),
    /// A file or folder could not be written.
    Write(PathBuf, io::Error),
    /// What was asked for makes no sense, such as a filter that leaves no test.
    Usage(String),
    /// The user pressed Ctrl-C, or the process was told to end.
    Interrupted,
}

/// The result of a tool.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn reading(path: &Path) -> impl FnOnce(io::Error) -> Error {
        move |cause| Error::Read(path.to_owned(), cause)
    }

    pub(crate) fn writing(path: &Path) -> impl FnOnce(io::Error) -> Error {
        move |cause| Error::Write(path.to_owned(), cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Command { command, problem } => {
                write!(f, "Could not run `{command}`: {problem}.")
            }
            Error::Read(path, cause) => write!(f, "Could not read {path:?}: {cause}."),
            Error::Write(path, cause) => write!(f, "Could not write {path:?}: {cause}."),
            Error::Usage(problem) => f.write_str(problem),
            Error::Interrupted => f.write_str("Interrupted."),
        }
    }
}

impl std::error::Error for Error {}
