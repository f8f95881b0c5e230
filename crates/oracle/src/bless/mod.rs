//! Turns a program into a test, by adding annotations that record what the oracle saw it do.
//!
//! Only `// expect` comments are ever added, changed or removed. The annotated program must pass as
//! a test before it is accepted, which catches any behaviour that annotations cannot express.

mod layout;
mod write;

use std::{fmt, fs};

use wren_diagnostics::printable;

use crate::annotations::{Annotations, Role};
use crate::conform::{Suite, Test};
use crate::error::{Error, Result};
use crate::files;
use crate::judge::{Level, judge};
use crate::oracle::{Caveat, Observation, Oracle, Program};
use crate::parallel::Workers;
use crate::style::Style;

/// Why a program cannot be made into a test.
#[derive(Debug)]
pub(crate) enum Refusal {
    /// The program relies on something that another correct implementation may do differently.
    Caveats(Vec<Caveat>),
    Inexpressible(&'static str),
}

/// The text of `program` with correct annotations. It is unchanged if they are correct already.
pub(crate) fn annotate(program: &Program, oracle: &Oracle) -> Result<Vec<u8>, Refusal> {
    let seen = oracle.observe(program);
    if !seen.caveats.is_empty() {
        return Err(Refusal::Caveats(seen.caveats));
    }
    if passes(program, &seen) {
        return Ok(program.text().to_vec());
    }
    check_expressible(program, &seen)?;
    let is_true = |text: &Vec<u8>| {
        let blessed = program.with_text(text.clone());
        let again = oracle.observe(&blessed);
        let is_same = (&again.stdout, again.outcome) == (&seen.stdout, seen.outcome);
        is_same && again.caveats.is_empty() && passes(&blessed, &again)
    };
    if let Some(text) = write::update_in_place(&program.source, &seen).filter(is_true) {
        return Ok(text);
    }
    let bare = program.with_text(write::without_expectations(&program.source));
    let text = write::with_expectations(
        &bare.source,
        oracle.observe(&bare).behaviour(),
        oracle.printing_lines(&bare),
    )?;
    Some(text).filter(is_true).ok_or(Refusal::Inexpressible(
        "its text or its output would be misread as annotations",
    ))
}

fn passes(program: &Program, seen: &Observation) -> bool {
    let annotations = Annotations::read(program.text());
    annotations.role == Role::Test
        && judge(&annotations.expected, &seen.run(), Level::Full).is_none()
}

pub(crate) fn check_expressible(program: &Program, seen: &Observation) -> Result<(), Refusal> {
    let fits_a_comment =
        |bytes: &[u8]| str::from_utf8(bytes).is_ok_and(|text| !text.contains(['\0', '\r', '\n']));
    let runtime_error = seen.error().filter(|error| error.code.is_runtime());
    let problem = match runtime_error {
        _ if !seen.stdout.split(|&byte| byte == b'\n').all(fits_a_comment) => {
            "it prints a carriage return or bytes that are not UTF-8"
        }
        Some(error) if error.message.is_empty() || !fits_a_comment(error.message.as_bytes()) => {
            "its error message is not one line of text"
        }
        Some(_) if str::from_utf8(&seen.run().stderr).is_err() => "its error is not UTF-8",
        Some(error) if error.source != program.source => "its error arises in another module",
        _ if seen.error().is_none() && !seen.diagnostics.is_empty() => {
            "it reports compile errors and yet succeeds"
        }
        _ => return Ok(()),
    };
    Err(Refusal::Inexpressible(problem))
}

/// What [`bless`] did to each file.
#[derive(Debug)]
pub struct Blessings(Vec<(String, Blessing)>);

#[derive(Debug)]
enum Blessing {
    Unchanged,
    Written,
    Refused(Refusal),
}

/// Writes the oracle's results into each program of `suite`, as annotations.
pub fn bless(suite: &Suite, oracle: &Oracle, workers: Workers) -> Result<Blessings> {
    let is_run = |test: &&Test| test.annotations.role == Role::Test;
    let tests: Vec<_> = suite.tests.iter().filter(is_run).collect();
    let job = |test: &&Test| Ok((test.name.clone(), bless_file(test, oracle)?));
    workers.map("blessing", &tests, job).map(Blessings)
}

fn bless_file(test: &Test, oracle: &Oracle) -> Result<Blessing> {
    let program = Program::read(&test.path)?;
    let text = match annotate(&program, oracle) {
        Ok(text) if text == program.text() => return Ok(Blessing::Unchanged),
        Ok(text) => text,
        Err(refusal) => return Ok(Blessing::Refused(refusal)),
    };
    let saved = fs::read(&test.path).map_err(Error::reading(&test.path))?;
    match saved.strip_suffix(program.text()) {
        Some(mark @ (b"" | b"\xef\xbb\xbf")) => {
            files::replace(&test.path, &[mark, &text].concat())?
        }
        _ => {
            let problem = "it is not saved as UTF-8, or it changed while it ran";
            return Ok(Blessing::Refused(Refusal::Inexpressible(problem)));
        }
    }
    Ok(Blessing::Written)
}

impl Blessings {
    /// Whether every program now has true annotations.
    pub fn none_refused(&self) -> bool {
        !self
            .0
            .iter()
            .any(|(_, it)| matches!(it, Blessing::Refused(_)))
    }
}

/// A line for each file that was changed or refused, and the totals.
impl fmt::Display for Blessings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (mut written, mut unchanged, mut refused) = (0, 0, 0);
        for (name, blessing) in &self.0 {
            match blessing {
                Blessing::Unchanged => unchanged += 1,
                Blessing::Written => {
                    written += 1;
                    writeln!(f, "blessed {}", printable(name))?;
                }
                Blessing::Refused(refusal) => {
                    refused += 1;
                    write!(f, "REFUSED {}: {refusal}", printable(name))?;
                }
            }
        }
        writeln!(
            f,
            "{written} blessed, {unchanged} unchanged, {refused} refused"
        )
    }
}

/// Says why the program was refused, in one or more whole lines.
impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Refusal::Inexpressible(problem) => writeln!(f, "{problem}"),
            Refusal::Caveats(caveats) => {
                writeln!(f, "another implementation may rightly do otherwise")?;
                f.write_str(&Style::Plain.section("caveats", caveats.iter().map(Caveat::to_string)))
            }
        }
    }
}
