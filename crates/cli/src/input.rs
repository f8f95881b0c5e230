//! Reads the program that the command line names, from a file, standard input or `-e CODE`.

use std::ffi::OsStr;
use std::io::{self, Read};
use std::path::Path;

use wren_diagnostics::Source;
use wren_host::{read_script, script_from_bytes};

use crate::exit::Exit;
use crate::report::Reporter;

/// Reads the file at `path`, or standard input if that is `-`.
pub(crate) fn read(path: &Path, reporter: Reporter) -> Result<Source, Exit> {
    let source = if path == "-" {
        read_stdin()
    } else {
        read_script(path)
    };
    source.map_err(|error| {
        let path = path.display();
        let message = match error.kind() {
            io::ErrorKind::NotFound => format!("Could not find file \"{path}\"."),
            _ => format!("Could not read file \"{path}\": {error}."),
        };
        reporter.fail(Exit::UnreadableFile, message)
    })
}

/// The program given with `-e`.
pub(crate) fn from_code(code: &OsStr) -> Source {
    script_from_bytes("<eval>", code.as_encoded_bytes())
}

fn read_stdin() -> io::Result<Source> {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(script_from_bytes("<stdin>", bytes))
}
