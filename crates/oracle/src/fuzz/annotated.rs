//! Makes a program into a test that every right implementation passes, wherever it is saved.

use wren_diagnostics::Source;

use crate::annotations::{ALLOW_FURTHER_ERRORS, Annotations, EXPECT_COMPILE_ERROR};
use crate::bless::annotate;
use crate::judge::{Level, judge};
use crate::oracle::{Observation, Oracle, Outcome, Program, Reach};

/// Ways of writing `program`, which does what the oracle has `seen`, as a test with the comments
/// `notes`. They go at the top if they can, but some things must be at the start of a file.
pub(super) fn tests_of<'a>(
    program: &'a Program,
    seen: &'a Observation,
    notes: &'a str,
    oracle: &'a Oracle,
) -> impl Iterator<Item = Vec<u8>> + 'a {
    let test = move |place: fn(&[u8], &str) -> Vec<u8>| {
        let with = |comments: &str| program.with_text(place(program.text(), comments));
        if seen.outcome != Outcome::CompileError {
            return annotate(&with(notes), oracle).ok();
        }
        // Which errors follow the first is up to each parser.
        let expecting =
            |line| format!("{notes}{EXPECT_COMPILE_ERROR} line {line}\n{ALLOW_FURTHER_ERRORS}\n");
        let line = oracle
            .observe(&with(&expecting(0)))
            .behaviour()
            .first_compile_error?;
        Some(with(&expecting(line)).text().to_vec())
    };
    let tests = [above, below].into_iter().filter_map(test);
    tests.filter(|test| is_true(program, test, seen, oracle))
}

/// Whether every right implementation does what was `seen`, but for any compile errors after the
/// first, which are never compared.
pub(super) fn is_portable(seen: &Observation) -> bool {
    (seen.caveats.iter()).all(|caveat| caveat.reach() == Reach::FurtherErrors)
}

/// `program` with a comment that keeps `wren conform` from running it.
pub(super) fn skipped(program: &Program) -> Vec<u8> {
    below(
        program.text(),
        "// skip: annotations cannot express this; use wren diff\n",
    )
}

fn above(text: &[u8], comments: &str) -> Vec<u8> {
    [comments.as_bytes(), text].concat()
}

fn below(text: &[u8], comments: &str) -> Vec<u8> {
    let newline: &[u8] = if text.ends_with(b"\n") { b"" } else { b"\n" };
    [text, newline, comments.as_bytes()].concat()
}

/// Whether `test` still does what `program` did, and says so, under another name.
fn is_true(program: &Program, test: &[u8], seen: &Observation, oracle: &Oracle) -> bool {
    let mut renamed = program.clone();
    let name = format!("{}_renamed", program.source.name());
    renamed.source = Source::from_file(name, program.source.path(), test);
    let again = oracle.observe(&renamed);
    let message = |seen: &Observation| seen.error().map(|it| it.message.clone());
    (&again.stdout, message(&again)) == (&seen.stdout, message(seen))
        && is_portable(&again)
        && judge(&Annotations::read(test).expected, &again.run(), Level::Full).is_none()
}
