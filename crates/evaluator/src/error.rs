//! The ways in which a run, and a foreign method, can fail.

use std::{fmt, io};

use wren_diagnostics::Diagnostic;

/// Why a [`Vm`](crate::Vm) could not do what it was asked.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The source has mistakes, and none of it ran.
    Compile(Vec<Diagnostic>),
    /// A fiber was aborted and nothing caught the error, or a budget ran out. The last diagnostic
    /// is that error; any before it are compile errors in code that the run tried to load.
    Runtime(Vec<Diagnostic>),
    /// The output refused a write.
    Output(io::Error),
    /// The host asked for something that does not exist or does not fit.
    Usage(String),
    /// A foreign method ended the run with [`Abort::exit`] and this code.
    Exit(i32),
}

impl Error {
    /// What went wrong in the Wren code; empty if the fault is elsewhere.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        match self {
            Error::Compile(diagnostics) | Error::Runtime(diagnostics) => diagnostics,
            Error::Output(_) | Error::Usage(_) | Error::Exit(_) => &[],
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Output(error) => write!(f, "Could not write the output: {error}"),
            Error::Usage(message) => f.write_str(message),
            Error::Exit(code) => write!(f, "The program exited with code {code}."),
            Error::Compile(diagnostics) | Error::Runtime(diagnostics) => {
                let lines = diagnostics.iter().map(|error| {
                    let (module, line) = (error.source.name(), error.line());
                    format!("[{module} line {line}] {}", error.message)
                });
                f.write_str(&lines.collect::<Vec<_>>().join("\n"))
            }
        }
    }
}

impl std::error::Error for Error {}

impl From<Abort> for Error {
    fn from(abort: Abort) -> Error {
        abort
            .exit_code
            .map_or(Error::Usage(abort.message), Error::Exit)
    }
}

/// The message with which a foreign method aborts its fiber. A conversion that fails gives one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abort {
    message: String,
    exit_code: Option<i32>,
}

impl Abort {
    /// Ends the whole run instead, which `try` cannot prevent. The host is given [`Error::Exit`].
    pub fn exit(code: i32) -> Abort {
        Abort {
            message: Error::Exit(code).to_string(),
            exit_code: Some(code),
        }
    }
}

impl fmt::Display for Abort {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Abort {}

impl From<String> for Abort {
    fn from(message: String) -> Abort {
        let exit_code = None;
        Abort { message, exit_code }
    }
}

impl From<&str> for Abort {
    fn from(message: &str) -> Abort {
        message.to_owned().into()
    }
}

impl From<io::Error> for Abort {
    fn from(error: io::Error) -> Abort {
        error.to_string().into()
    }
}
