//! Compares what a program did with what it should do, as strictly as a [`Level`] asks.

mod crash;
mod level;

use serde_json::{Value, json};

use self::crash::{abnormal_end, is_crash_code};
pub use self::level::Level;
use crate::behaviour::{Behaviour, Ending, Run, RuntimeError};
use crate::line_diff::{DiffLine, diff};
use crate::text::{counted, excerpt, lines, without_colors};

/// How a run went wrong.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Failure {
    pub kind: FailureKind,
    /// One line that says what differs.
    pub summary: String,
    /// What was expected against what happened.
    pub diff: Vec<DiffLine>,
    /// The start of standard error, which often holds the cause.
    pub stderr: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FailureKind {
    Mismatch,
    Crash,
    Timeout,
}

/// Compares `run` with what it should have done. Returns `None` if it passes.
pub(crate) fn judge(expected: &Behaviour, run: &Run, level: Level) -> Option<Failure> {
    let overlook = |actual: &mut Behaviour| {
        if expected.first_compile_error.is_some() {
            actual.keep_first_compile_error();
        }
    };
    contradiction(expected).or_else(|| judge_with(expected, run, level, overlook))
}

/// The failure of a test that nothing can pass, as a program that does not compile does not run.
fn contradiction(expected: &Behaviour) -> Option<Failure> {
    let line = expected.compile_errors.first()?;
    expected.runtime_error.as_ref()?;
    Some(Failure {
        kind: FailureKind::Mismatch,
        summary: format!(
            "the test is wrong: it expects both a compile error, on line {line}, and a runtime error"
        ),
        diff: Vec::new(),
        stderr: Vec::new(),
    })
}

/// [`judge`], with a chance to remove from the run's behaviour what should not count.
pub(crate) fn judge_with(
    expected: &Behaviour,
    run: &Run,
    level: Level,
    overlook: impl FnOnce(&mut Behaviour),
) -> Option<Failure> {
    let Some(mut actual) = behaviour_of(run, expected.exit_code) else {
        return Some(abnormal_end(expected, run));
    };
    overlook(&mut actual);
    let wanted_end = describe_end(expected, expected, level);
    let actual_end = describe_end(&actual, expected, level);
    let summary = match (expected.output == actual.output, wanted_end == actual_end) {
        (true, true) => return None,
        (false, true) => "the output differs",
        (true, false) => "it ends differently",
        (false, false) => "the output differs, and it ends differently",
    };
    let mut diff_lines = diff(&expected.output, &actual.output);
    diff_lines.extend(diff(&wanted_end, &actual_end));
    Some(Failure {
        kind: FailureKind::Mismatch,
        summary: summary.to_owned(),
        diff: diff_lines,
        stderr: start_of(&run.stderr),
    })
}

/// What `run` did, unless it crashed or had to be stopped. The `expected_code` is never a crash.
pub(crate) fn behaviour_of(run: &Run, expected_code: i32) -> Option<Behaviour> {
    match run.ending {
        Ending::Exited(code) if code == expected_code || !is_crash_code(code) => {
            let stderr = without_colors(&run.stderr);
            Some(Behaviour::read(&run.stdout, &stderr, code))
        }
        _ => None,
    }
}

/// How a run ended, as lines that hold just what `level` compares. Two runs agree exactly when
/// these lines do, so a failure's diff cannot disagree with its verdict.
pub(crate) fn describe_end(
    behaviour: &Behaviour,
    expected: &Behaviour,
    level: Level,
) -> Vec<Vec<u8>> {
    let mut facts = Vec::new();
    // A runtime error may follow from compile errors in an imported module, which are not annotated.
    if level >= Level::Lines && expected.runtime_error.is_none() {
        let describe = |line| format!("[compile error on line {line}]").into_bytes();
        facts.extend(behaviour.compile_errors.iter().map(describe));
    }
    if let Some(error) = &behaviour.runtime_error {
        facts.extend(describe_runtime_error(error, level));
    }
    facts.push(match (level, behaviour.exit_code) {
        (Level::Full, code) => format!("[exit code {code}]").into_bytes(),
        (_, 0) => b"[success]".to_vec(),
        _ => b"[failure]".to_vec(),
    });
    facts
}

fn describe_runtime_error(error: &RuntimeError, level: Level) -> Option<Vec<u8>> {
    let place = error
        .line
        .map(|line| format!("[runtime error on line {line}]"));
    match level {
        Level::Output => None,
        Level::Lines => place.map(String::into_bytes),
        Level::Full => {
            let place = place.as_deref().unwrap_or("[on standard error]");
            // A program's own colours cannot be told from an implementation's, so neither count.
            Some([place.as_bytes(), b" ", &without_colors(&error.message)].concat())
        }
    }
}

fn start_of(stderr: &[u8]) -> Vec<String> {
    const MAX_LINES: usize = 6;
    let stderr = without_colors(stderr);
    let mut rest = lines(&stderr).filter(|line| !line.is_empty());
    let mut shown: Vec<_> = rest.by_ref().take(MAX_LINES).map(excerpt).collect();
    match rest.count() {
        0 => {}
        more => shown.push(format!("… and {}", counted(more, "more line"))),
    }
    shown
}

impl Failure {
    pub fn headline(&self) -> String {
        format!("{}: {}", self.kind.name(), self.summary)
    }

    /// This failure as the JSON reports show it, with the command that repeats it.
    pub fn to_json(&self, repeat: &str) -> Value {
        json!({
            "kind": self.kind.name(),
            "summary": self.summary,
            "diff": self.diff.iter().map(DiffLine::unified).collect::<Value>(),
            "stderr": self.stderr,
            "repeat": repeat,
        })
    }
}

impl FailureKind {
    pub fn name(self) -> &'static str {
        match self {
            FailureKind::Mismatch => "mismatch",
            FailureKind::Crash => "crash",
            FailureKind::Timeout => "timeout",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::annotations::Annotations;

    const ABORTS: &str = "// expect: a\nx // expect runtime error: Oops.";
    const TRACE: &str = "Oops.\n[./t line 2] in (script)\n";

    fn verdict(test: &str, run: (&str, &str, i32), level: Level) -> Option<FailureKind> {
        let run = Run {
            stdout: run.0.into(),
            stderr: run.1.into(),
            ending: Ending::Exited(run.2),
        };
        let expected = Annotations::read(test.as_bytes()).expected;
        judge(&expected, &run, level).map(|failure| failure.kind)
    }

    /// The strictest level that the run passes.
    fn passes(test: &str, run: (&str, &str, i32)) -> Option<Level> {
        let mut levels = [Level::Full, Level::Lines, Level::Output].into_iter();
        levels.find(|&level| verdict(test, run, level).is_none())
    }

    #[test]
    fn each_level_adds_to_the_one_before() {
        let other_words = "No.\n[./t line 2] in (script)\n";
        let other_line = "Oops.\n[./t line 1] in (script)\n";
        assert_eq!(passes(ABORTS, ("a\n", TRACE, 70)), Some(Level::Full));
        assert_eq!(passes(ABORTS, ("a\n", TRACE, 1)), Some(Level::Lines));
        assert_eq!(passes(ABORTS, ("a\n", other_words, 70)), Some(Level::Lines));
        assert_eq!(passes(ABORTS, ("a\n", other_line, 70)), Some(Level::Output));
        assert_eq!(passes(ABORTS, ("a\n", TRACE, 0)), None);
        assert_eq!(passes(ABORTS, ("b\n", TRACE, 70)), None);
    }

    #[test]
    fn compile_errors_must_be_on_exactly_the_annotated_lines() {
        let test = ") // expect error";
        let one = "[./t line 1] Error at ')': Any words.\n";
        let two = format!("{one}[./t line 2] Error: More.\n");
        assert_eq!(passes(test, ("", one, 65)), Some(Level::Full));
        assert_eq!(passes(test, ("", &two, 65)), Some(Level::Output));
        assert_eq!(passes(test, ("", "", 65)), Some(Level::Output));
    }

    #[test]
    fn an_imports_compile_errors_may_precede_a_runtime_error() {
        let stderr = format!("[./lib line 9] Error: No.\n{TRACE}");
        assert_eq!(passes(ABORTS, ("a\n", &stderr, 70)), Some(Level::Full));
    }

    #[test]
    fn a_test_that_expects_both_kinds_of_error_always_fails() {
        let both = format!("{ABORTS}\n// expect error line 9");
        let stderr = format!("[./t line 9] Error: No.\n{TRACE}");
        assert_eq!(passes(&both, ("a\n", &stderr, 65)), None);
        assert_eq!(passes(&both, ("a\n", &stderr, 70)), None);
    }

    #[test]
    fn chatter_on_standard_error_fails_only_the_full_level() {
        assert_eq!(passes("", ("", "warming up\n", 0)), Some(Level::Lines));
    }

    #[test]
    fn line_endings_do_not_count_but_blank_lines_do() {
        assert_eq!(passes("// expect: a", ("a\r\n", "", 0)), Some(Level::Full));
        assert_eq!(passes("// expect: a", ("a", "", 0)), Some(Level::Full));
        assert_eq!(passes("// expect: a", ("a\n\n", "", 0)), None);
    }

    #[test]
    fn a_crash_is_never_the_expected_failure() {
        for code in [101, 134, 135, 138, 139, 0xc000_0005_u32.cast_signed()] {
            let found = verdict(ABORTS, ("a\n", TRACE, code), Level::Output);
            assert_eq!(found, Some(FailureKind::Crash));
        }
    }
}
