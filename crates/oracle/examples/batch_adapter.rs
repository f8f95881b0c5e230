//! An adapter for the batch protocol, which runs programs on this project's evaluator. To make one
//! for your own library, replace `run`.
//!
//! ```sh
//! cargo build -p wren-oracle --example batch_adapter
//! wren conform --impl batch:target/debug/examples/batch_adapter
//! ```

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use wren_diagnostics::{Diagnostic, ErrorFormat, write_diagnostics};
use wren_evaluator::{Error, Vm};
use wren_host::Host;

#[derive(serde::Deserialize)]
struct Request {
    folder: PathBuf,
    file: PathBuf,
    stdin: String,
    marker: String,
}

/// Answers requests until standard input ends.
pub fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let request: Request = serde_json::from_str(&line?)?;
        std::env::set_current_dir(&request.folder)?;
        let exit_code = run(&request.file, request.stdin)?;
        println!("{} {exit_code}", request.marker);
        io::stdout().flush()?;
        eprintln!("{}", request.marker);
    }
    Ok(())
}

/// Runs one program in a new VM, and returns the code that a command would exit with.
fn run(file: &Path, stdin: String) -> io::Result<i32> {
    let script = wren_host::read_script(file)?;
    let host = Host::builder(&script).input(stdin).on_compile_error(report);
    let (errors, exit_code) = match host.build(Vm::builder()).run(&script) {
        Ok(()) => return Ok(0),
        Err(Error::Compile(errors)) => (errors, 65),
        Err(Error::Runtime(errors)) => (errors, 70),
        Err(other) => return Err(io::Error::other(other.to_string())),
    };
    report(&errors);
    Ok(exit_code)
}

fn report(errors: &[Diagnostic]) {
    // If standard error is closed, there is nowhere to say so.
    let _ = write_diagnostics(&mut io::stderr(), errors, ErrorFormat::Plain);
}
