//! What a program can be seen to do from outside.
//!
//! A [`Run`] is the raw record of a process. A [`Behaviour`] is the part of it that is compared,
//! read from the C VM's error format. A test's annotations describe a `Behaviour` too, so judging
//! is always a comparison of two of them.

use std::collections::BTreeSet;
use std::time::Duration;

use crate::text::{leading_number, lines};

pub(crate) const EXIT_COMPILE_ERROR: i32 = 65;
pub(crate) const EXIT_RUNTIME_ERROR: i32 = 70;

/// What one implementation did with one program.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub ending: Ending,
}

/// How a process ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ending {
    Exited(i32),
    Signalled(i32),
    /// We stopped it because it had run for this long.
    TimedOut(Duration),
    /// We stopped it because it had written more than this many bytes.
    TooMuchOutput(usize),
    /// We stopped it because it held more than this many bytes of memory.
    TooMuchMemory(u64),
}

/// The parts of a run that implementations must agree on.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Behaviour {
    /// The lines of standard output.
    pub output: Vec<Vec<u8>>,
    /// The lines on which compile errors were reported.
    pub compile_errors: BTreeSet<usize>,
    /// The line of the one that was reported first. Annotations say only if no other counts.
    pub first_compile_error: Option<usize>,
    pub runtime_error: Option<RuntimeError>,
    pub exit_code: i32,
}

/// The first line on standard error that is not a compile error, and the frame after it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RuntimeError {
    pub message: Vec<u8>,
    /// The line of the innermost call in the user's own code.
    pub line: Option<usize>,
}

impl Behaviour {
    /// Forgets the compile errors after the first.
    pub fn keep_first_compile_error(&mut self) {
        self.compile_errors = self.first_compile_error.into_iter().collect();
        // A compile error that quotes a string can run over several lines, which are no runtime error.
        if self.first_compile_error.is_some() {
            self.runtime_error.take_if(|it| it.line.is_none());
        }
    }

    /// Reads the behaviour of a process that exited with `exit_code`.
    pub fn read(stdout: &[u8], stderr: &[u8], exit_code: i32) -> Behaviour {
        let mut compile_errors = Vec::new();
        let mut others = Vec::new();
        for line in lines(stderr).filter(|line| !line.is_empty()) {
            match place_before(line, "Error") {
                Some(place) => compile_errors.push(place.line),
                None => others.push(line),
            }
        }
        let runtime_error = others.first().map(|message| RuntimeError {
            message: message.to_vec(),
            line: line_in_user_code(&others),
        });
        Behaviour {
            output: lines(stdout).map(<[u8]>::to_vec).collect(),
            first_compile_error: compile_errors.first().copied(),
            compile_errors: compile_errors.into_iter().collect(),
            runtime_error,
            exit_code,
        }
    }
}

/// The `[module line 3]` that starts a compile error or a stack frame.
struct Place<'a> {
    module: &'a [u8],
    line: usize,
}

/// Finds `[module line 3] ` followed by `word`. The module's name may hold anything, or be absent.
fn place_before<'a>(text: &'a [u8], word: &str) -> Option<Place<'a>> {
    let inside = &text[memchr::memchr(b'[', text)? + 1..];
    memchr::memmem::find_iter(inside, "line ").find_map(|start| {
        let (module, rest) = inside.split_at(start);
        let module = module.strip_suffix(b" ").or((start == 0).then_some(b""))?;
        let (line, rest) = leading_number(&rest["line ".len()..])?;
        let follows = rest.strip_prefix(b"] ")?.starts_with(word.as_bytes());
        follows.then_some(Place { module, line })
    })
}

/// The line of the first stack frame whose module is a file. If the implementation does not name
/// modules by their paths, this is the first frame outside the built-in modules.
fn line_in_user_code(trace: &[&[u8]]) -> Option<usize> {
    const BUILT_IN: [&str; 7] = ["core", "meta", "random", "io", "os", "timer", "scheduler"];
    let frames = || trace.iter().filter_map(|line| place_before(line, "in"));
    let starts_with_any = |frame: &Place, starts: [&str; 3]| {
        starts
            .map(str::as_bytes)
            .iter()
            .any(|start| frame.module.starts_with(start))
    };
    let is_built_in = |frame: &Place| BUILT_IN.map(str::as_bytes).contains(&frame.module);
    frames()
        .find(|frame| starts_with_any(frame, ["./", "../", "test/"]))
        .or_else(|| frames().find(|frame| !is_built_in(frame)))
        .map(|frame| frame.line)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(stderr: &str) -> Behaviour {
        Behaviour::read(b"", stderr.as_bytes(), 0)
    }

    fn runtime_line(stderr: &str) -> Option<usize> {
        read(stderr).runtime_error?.line
    }

    #[test]
    fn compile_errors_are_told_from_other_lines() {
        let found = read("[./a line 3 line 7] Error at 'x': No.\n[line 9] Error: No.\n\nOops.\n");
        assert_eq!(found.compile_errors, BTreeSet::from([7, 9]));
        assert_eq!(found.runtime_error.unwrap().message, b"Oops.");
    }

    #[test]
    fn frames_outside_the_users_files_are_passed_over() {
        let library = "Oops.\n[io line 5] in f()\n[dep line 6] in g()\n[./a line 2] in (script)";
        assert_eq!(runtime_line(library), Some(2));
        let unnamed = "Oops.\n[core line 5] in f()\n[main line 4] in (script)";
        assert_eq!(runtime_line(unnamed), Some(4));
        assert_eq!(runtime_line("Oops.\n[./a line x] in (script)"), None);
    }
}
