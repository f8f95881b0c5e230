//! Reads from one failed run what kind of trouble it is, and what it may share with other failures.

use std::path::Path;

use crate::behaviour::{Behaviour, EXIT_COMPILE_ERROR, Ending, Run};
use crate::conform::Test;
use crate::judge::{Failure, FailureKind, Level};
use crate::text::{excerpt, lines, without_colors};

/// How a test failed.
#[derive(Debug)]
pub(in crate::conform) struct Sign {
    pub trouble: Trouble,
    pub(super) clues: Vec<Clue>,
}

/// The first thing that went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::conform) enum Trouble {
    Crash,
    Hang,
    /// A compile error in a program that has none.
    Refused,
    /// An error where the program should go on.
    Stops,
    WrongOutput,
    /// The program has an error, and it is not reported as it should be.
    WrongError,
    /// The program has an error, and none is reported.
    Accepted,
}

/// The order in which troubles are worth fixing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::conform) enum Urgency {
    Crashes,
    ValidPrograms,
    InvalidPrograms,
}

/// Something that several failures may have in common.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Clue {
    pub strength: Strength,
    pub words: String,
}

/// What each test that shares a clue counts for. A vague clue wins only by covering many more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Strength {
    /// A way of failing that many faults have, such as a segmentation fault.
    Manner = 1,
    /// A message but for its names and numbers, or the folder of a test that names no rule.
    Pattern = 3,
    /// A line of output, and what should be there.
    Output = 5,
    Rule = 6,
    Feature = 9,
    Message = 10,
}

impl Sign {
    pub fn of(test: &Test, run: &Run, failure: &Failure, level: Level) -> Sign {
        let stderr = without_colors(&run.stderr);
        let said = match first_words(&stderr, &test.path) {
            Some(words) => Clue::of_message(words),
            None => Vec::new(),
        };
        let (trouble, clues) = match (failure.kind, run.ending) {
            (FailureKind::Mismatch, Ending::Exited(code)) => {
                let actual = Behaviour::read(&run.stdout, &stderr, code);
                mismatch(&test.annotations.expected, &actual, said, level)
            }
            (FailureKind::Crash, _) if !said.is_empty() => (Trouble::Crash, said),
            (FailureKind::Crash, _) => (Trouble::Crash, Clue::of_manner(&failure.summary)),
            _ => (Trouble::Hang, Clue::of_manner(&failure.summary)),
        };
        Sign { trouble, clues }
    }
}

fn mismatch(
    expected: &Behaviour,
    actual: &Behaviour,
    said: Vec<Clue>,
    level: Level,
) -> (Trouble, Vec<Clue>) {
    let should_compile = expected.exit_code != EXIT_COMPILE_ERROR;
    let is_refused = actual.runtime_error.is_none() && !actual.compile_errors.is_empty();
    let is_cut_short = expected.output.starts_with(&actual.output)
        && (expected.exit_code == 0
            || actual.output.len() < expected.output.len()
            || fails_sooner(expected, actual));
    if !should_compile && (actual.exit_code == 0 || !actual.output.is_empty()) {
        (Trouble::Accepted, Vec::new())
    } else if should_compile && (is_refused || actual.exit_code == EXIT_COMPILE_ERROR) {
        (Trouble::Refused, said)
    } else if should_compile && actual.exit_code != 0 && is_cut_short {
        let manner = Clue::of_manner(&format!("exit code {}", actual.exit_code));
        (Trouble::Stops, if said.is_empty() { manner } else { said })
    } else if expected.exit_code != 0
        && actual.exit_code == 0
        && actual.output.starts_with(&expected.output)
    {
        (Trouble::Accepted, Vec::new())
    } else if expected.output != actual.output {
        (Trouble::WrongOutput, wrong_line(expected, actual))
    } else if expected.exit_code == 0 && expected.runtime_error.is_none() {
        (Trouble::WrongOutput, said)
    } else {
        (Trouble::WrongError, wrong_error(expected, actual, level))
    }
}

/// Whether `actual` has another runtime error than the expected one, further up the file.
fn fails_sooner(expected: &Behaviour, actual: &Behaviour) -> bool {
    let errors = expected
        .runtime_error
        .as_ref()
        .zip(actual.runtime_error.as_ref());
    errors.is_some_and(|(wanted, got)| {
        got.line.is_some() && got.line < wanted.line && got.message != wanted.message
    })
}

fn wrong_line(expected: &Behaviour, actual: &Behaviour) -> Vec<Clue> {
    let mut pairs = expected.output.iter().zip(&actual.output);
    let Some((wanted, got)) = pairs.find(|(wanted, got)| wanted != got) else {
        return Vec::new();
    };
    // Many faults turn one number into another, or `true` into `false`.
    let (wanted, got) = (excerpt(wanted), excerpt(got));
    let is_truth = |text: &str| matches!(text, "true" | "false");
    match pattern(&wanted) == pattern(&got) || is_truth(&wanted) {
        true => Vec::new(),
        false => Clue::with_pattern(Strength::Output, format!("{got} in place of {wanted}")),
    }
}

fn wrong_error(expected: &Behaviour, actual: &Behaviour, level: Level) -> Vec<Clue> {
    let sure = |words: &str| vec![Clue::new(Strength::Message, words)];
    let has_line = actual
        .runtime_error
        .as_ref()
        .is_some_and(|it| it.line.is_some());
    match (&expected.runtime_error, &actual.runtime_error) {
        _ if !has_line && actual.compile_errors.is_empty() => {
            sure("it has no line in the C VM's format; --level output overlooks that")
        }
        (Some(wanted), Some(got)) if level == Level::Full && wanted.message != got.message => {
            let (wanted, got) = (excerpt(&wanted.message), excerpt(&got.message));
            Clue::of_message(format!("{got} in place of {wanted}"))
        }
        (Some(wanted), Some(got)) if wanted.line != got.line => Clue::of_manner("on another line"),
        (None, Some(_)) if actual.compile_errors.is_empty() => {
            Clue::of_manner("at run time, and not before")
        }
        (None, _) if expected.compile_errors != actual.compile_errors => {
            match actual.compile_errors.is_superset(&expected.compile_errors) {
                true => sure("further compile errors follow it"),
                false => Clue::of_manner("on another line"),
            }
        }
        (None, Some(_)) => sure("there is other text on standard error"),
        _ => sure(&format!(
            "exit code {} in place of {}",
            actual.exit_code, expected.exit_code
        )),
    }
}

/// The first line on standard error, without the parts that differ from test to test.
fn first_words(stderr: &[u8], test: &Path) -> Option<String> {
    let mut lines = lines(stderr).filter(|it| !it.trim_ascii().is_empty());
    let line = excerpt(lines.next()?.trim_ascii());
    // A Rust panic gives its place on one line, after a thread's number, and its message on the next.
    if let Some((_, place)) = line.split_once(" panicked at ") {
        let message = lines.next().filter(|_| place.ends_with(':')).map(excerpt);
        return Some(format!("{place} {}", message.unwrap_or_default()));
    }
    let words = match line.split_once("] ") {
        Some((place, words)) if place.starts_with('[') && place.contains("line ") => words,
        _ => &line,
    };
    let name = test.file_name().unwrap_or_default().to_string_lossy();
    Some(words.replace(&*name, "FILE"))
}

/// `message` with `…` for each quoted name and `N` for each number.
fn pattern(message: &str) -> String {
    let parts: Vec<_> = message.split('\'').collect();
    let is_quoted = |index: usize| index % 2 == 1 && index + 1 < parts.len();
    let parts = parts.iter().enumerate();
    let parts = parts.map(|(index, &part)| if is_quoted(index) { "…" } else { part });
    let letters: Vec<_> = parts.collect::<Vec<_>>().join("'").chars().collect();
    let runs = letters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    runs.map(|run| if run[0].is_ascii_digit() { 'N' } else { run[0] })
        .collect()
}

impl Clue {
    pub fn new(strength: Strength, words: impl Into<String>) -> Clue {
        let words = words.into();
        Clue { strength, words }
    }

    fn of_message(message: String) -> Vec<Clue> {
        Clue::with_pattern(Strength::Message, message)
    }

    fn with_pattern(strength: Strength, words: String) -> Vec<Clue> {
        let pattern = Clue::new(Strength::Pattern, pattern(&words));
        vec![Clue::new(strength, words), pattern]
    }

    fn of_manner(words: &str) -> Vec<Clue> {
        vec![Clue::new(Strength::Manner, words)]
    }
}

impl Trouble {
    pub fn urgency(self) -> Urgency {
        match self {
            Trouble::Crash => Urgency::Crashes,
            Trouble::WrongError | Trouble::Accepted => Urgency::InvalidPrograms,
            _ => Urgency::ValidPrograms,
        }
    }

    /// Its name in the JSON report.
    pub fn name(self) -> &'static str {
        match self {
            Trouble::Crash => "crash",
            Trouble::Hang => "hang",
            Trouble::Refused => "refused",
            Trouble::Stops => "stops",
            Trouble::WrongOutput => "wrong-output",
            Trouble::WrongError => "wrong-error",
            Trouble::Accepted => "accepted",
        }
    }

    pub(super) fn words(self) -> &'static str {
        match self {
            Trouble::Crash => "crash",
            Trouble::Hang => "does not end",
            Trouble::Refused => "does not compile",
            Trouble::Stops => "stops early",
            Trouble::WrongOutput => "wrong output",
            Trouble::WrongError => "wrong error",
            Trouble::Accepted => "no error",
        }
    }
}

impl Urgency {
    pub fn heading(self) -> &'static str {
        match self {
            Urgency::Crashes => "Crashes",
            Urgency::ValidPrograms => "Valid programs that break",
            Urgency::InvalidPrograms => "Errors that are missed or misreported",
        }
    }
}
