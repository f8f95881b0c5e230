//! Plants faults in a mock of another implementation, and checks what is made of them.

use std::sync::atomic::{AtomicUsize, Ordering};

use wren_diagnostics::Source;

use super::difference::{Peer, Symptom};
use super::*;
use crate::annotations::{Annotations, Role};
use crate::behaviour::{Ending, Run};
use crate::judge::judge;
use crate::oracle::{Oracle, Outcome, Program};

/// Our own interpreter, given the source with some text replaced.
pub(super) struct Mock {
    faults: Vec<(&'static str, &'static str)>,
    runs: AtomicUsize,
}

impl Mock {
    pub fn new(faults: &[(&'static str, &'static str)]) -> Mock {
        let (faults, runs) = (faults.to_vec(), AtomicUsize::new(0));
        Mock { faults, runs }
    }

    fn passes(&self, test: &str) -> bool {
        let run = self.run(&program(test), Duration::MAX).unwrap();
        let expected = Annotations::read(test.as_bytes()).expected;
        judge(&expected, &run, Level::Full).is_none()
    }
}

impl Peer for Mock {
    fn run(&self, program: &Program, limit: Duration) -> Result<Run> {
        self.runs.fetch_add(1, Ordering::Relaxed);
        let mut text = String::from_utf8_lossy(program.text()).into_owned();
        for (right, wrong) in &self.faults {
            text = text.replace(right, wrong);
        }
        let seen = oracle().observe(&program.with_text(text.into_bytes()));
        let mut run = seen.run();
        if seen.outcome == Outcome::BudgetExhausted {
            run.ending = Ending::TimedOut(limit);
        }
        Ok(run)
    }
}

pub(super) fn oracle() -> Oracle {
    Oracle {
        max_steps: 20_000,
        ..Oracle::default()
    }
}

pub(super) fn program(text: &str) -> Program {
    Program::from_source(Source::new("./test", text))
}

/// The tests that come of fuzzing `mock`, each checked to pass on us and fail on it.
fn fuzz(mock: &Mock, count: u64) -> Vec<String> {
    let campaign = Campaign {
        count,
        shrink_time: Duration::MAX,
        ..Campaign::default()
    };
    let (harness, workers) = (Harness::new(mock, Level::Full), Workers::default());
    let series = Series::new(&campaign).unwrap();
    let survey = survey::survey(&series, count, &harness, workers).unwrap();
    let mut tests = Vec::new();
    let keep = |finding: Finding| {
        tests.push(String::from_utf8(finding.text().to_vec()).unwrap());
        Ok(())
    };
    triage::triage(&survey, &series, &harness, workers, keep).unwrap();
    for test in &tests {
        assert!(Mock::new(&[]).passes(test) && !mock.passes(test), "{test}");
        assert!(test.lines().count() <= 15, "{test}");
    }
    tests
}

fn shrunk_for(time: Duration, text: &str, mock: &Mock) -> (String, Symptom) {
    let (program, harness, oracle) = (program(text), Harness::new(mock, Level::Full), oracle());
    let seen = oracle.observe(&program);
    let difference = harness
        .compare(program, seen, Duration::MAX)
        .unwrap()
        .unwrap();
    let effort = shrink::Effort {
        time,
        hangs: usize::MAX,
    };
    let small = shrink::shrink(difference, &harness, &oracle, effort).unwrap();
    (
        String::from_utf8(small.program.text().to_vec()).unwrap(),
        small.symptom(),
    )
}

fn shrunk(text: &str, right: &'static str, wrong: &'static str) -> String {
    shrunk_for(Duration::MAX, text, &Mock::new(&[(right, wrong)])).0
}

#[test]
fn a_correct_implementation_gives_no_finding() {
    assert_eq!(fuzz(&Mock::new(&[]), 20), [""; 0]);
}

#[test]
fn one_fault_that_breaks_many_programs_gives_one_small_test_cheaply() {
    let mock = Mock::new(&[(" * ", " + ")]);
    let tests = fuzz(&mock, 60);
    assert_eq!(tests.len(), 1, "{tests:?}");
    assert!(tests[0].contains(" * "), "{tests:?}");
    assert!(mock.runs.into_inner() < 60 + 250);
}

#[test]
fn separate_faults_give_separate_tests() {
    let tests = fuzz(&Mock::new(&[("continue", "break"), (" && ", " || ")]), 100);
    insta::assert_snapshot!(tests.join("\n"));
}

#[test]
fn a_fault_is_lifted_out_of_classes_loops_and_variables() {
    let text = "
        class Shelf {
          construct new(size) { _size = size }
          fits(book) { book.count <= _size }
        }
        var shelf = Shelf.new(4) // small
        for (title in [\"It\", \"Emma\", \"Walden\"]) {
          if (shelf.fits(title)) System.print(title)
        }";
    assert_eq!(shrunk(text, "<=", "<"), "System.print(4 <= 4)\n");
}

#[test]
fn a_hang_stays_a_hang() {
    let text = "var n = 0\nwhile (true) {\n n = n + 1\n System.print(n)\n if (n > 2) break\n}";
    let small = shrunk_for(Duration::MAX, text, &Mock::new(&[("break", "continue")]));
    assert_eq!(small, ("while (true) break\n".to_owned(), Symptom::Runaway));
}

#[test]
fn a_fault_in_layout_survives() {
    let text = "var a = 1\nSystem.print(a)\nSystem.print([a, /* b */ 2])\nSystem.print(3)\n";
    let small = shrunk(text, "/* b */", "b");
    assert!(small.contains("/* b */") && small.len() < 20, "{small}");
}

#[test]
fn a_program_that_does_not_parse_is_shrunk_too() {
    let text = "System.print(1)\nSystem.print(2);\nSystem.print(3)\n";
    assert_eq!(shrunk(text, ";", ""), "System.print();");
}

#[test]
fn a_caveat_is_shrunk_away_and_none_is_brought_in() {
    let text = "System.print(System.clock > -1)\nSystem.print((2 - 1) << 3)\n";
    assert_eq!(shrunk(text, "<<", ">>"), "System.print(1 << 1)\n");
}

#[test]
fn when_time_is_up_the_best_so_far_is_kept() {
    let (text, mock) = (
        "System.print(1)\nSystem.print(2 * 3)\n",
        Mock::new(&[("*", "+")]),
    );
    assert_eq!(shrunk_for(Duration::ZERO, text, &mock).0, text);
}

/// The finding for `text` as it is, which must pass on a right implementation.
fn finding(text: &str, right: &'static str, wrong: &'static str) -> String {
    let (mock, program) = (Mock::new(&[(right, wrong)]), program(text));
    let (harness, seen) = (Harness::new(&mock, Level::Full), oracle().observe(&program));
    let difference = harness.compare(program, seen, Duration::MAX).unwrap();
    let finding = Finding::new(difference.unwrap(), None, "it", &harness, &oracle()).unwrap();
    let test = String::from_utf8(finding.text().to_vec()).unwrap();
    let is_skipped = Annotations::read(test.as_bytes()).role != Role::Test;
    assert!(
        is_skipped || Mock::new(&[]).passes(&test) && !mock.passes(&test),
        "{test}"
    );
    test
}

#[test]
fn a_finding_expects_only_the_first_compile_error() {
    let test = finding("break\ncontinue\n", "break", "");
    assert!(
        test.contains("// expect error line 4\n// allow further errors\n"),
        "{test}"
    );
    assert!(Mock::new(&[("continue", "")]).passes(&test));
}

#[test]
fn a_finding_keeps_what_must_come_first_in_its_file() {
    let test = finding("\u{feff}System.print(1)", "\u{feff}", "$");
    assert!(
        test.starts_with('\u{feff}') && test.contains("// expect: 1"),
        "{test}"
    );
}

#[test]
fn a_finding_that_annotations_cannot_hold_is_skipped_and_does_not_fail() {
    let own_name =
        "import \"meta\" for Meta\nSystem.print(Meta.getModuleVariables(\"./test\")[-1])";
    for (text, right) in [("System.print(\"\\xff\")", "xff"), (own_name, "-1")] {
        assert!(finding(text, right, "n").contains("// skip:"), "{text}");
    }
}

#[test]
fn saving_never_replaces_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let save = |text: &str| finding::save_new(folder.path(), "a", text.as_bytes()).unwrap();
    let paths = [save("one"), save("two"), save("one")];
    assert_eq!(
        paths,
        ["a.wren", "a_2.wren", "a.wren"].map(|it| folder.path().join(it))
    );
    assert_eq!(fs::read(&paths[0]).unwrap(), b"one");
}
