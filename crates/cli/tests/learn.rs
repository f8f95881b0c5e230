//! `wren learn`, as a student or a teacher sees it.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

const WREN: &str = env!("CARGO_BIN_EXE_wren");

/// All that stage 1 asks for. It is written in Wren so that the test needs no other language.
const LITERAL_PRINTER: &str = r#"import "io" for File
import "os" for Process
for (line in File.read(Process.arguments[0]).split("\n")) {
  if (!line.startsWith("System.print(")) continue
  var literal = line[13...line.indexOf(")")]
  if (literal.startsWith("\"")) {
    literal = literal[1..-2].replace("\\n", "\n").replace("\\t", "\t")
    literal = literal.replace("\\\"", "\"").replace("\\\\", "\\")
  }
  System.print(literal)
}
"#;

/// A student's folder.
struct Desk(TempDir);

impl Desk {
    fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    /// The exit code of `wren`, and all that it wrote.
    fn wren(&self, arguments: &[&str]) -> (i32, String) {
        let mut wren = Command::new(WREN);
        let output = wren.args(arguments).current_dir(&self.0).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        (output.status.code().unwrap(), text)
    }

    /// Runs the tutor on an interpreter that is written in Wren.
    fn learn(&self, interpreter: &str, options: &[&str]) -> (i32, String) {
        fs::write(self.0.path().join("mine.wren"), interpreter).unwrap();
        let command = shlex::try_join([WREN, "mine.wren"]).unwrap();
        let arguments = ["learn", "--timeout", "300", "--impl", &command];
        let (code, text) = self.wren(&[&arguments, options].concat());
        (code, text.replace(WREN, "wren"))
    }

    fn grade(&self, interpreter: &str) -> Value {
        serde_json::from_str(&self.learn(interpreter, &["--format", "json"]).1).unwrap()
    }
}

#[test]
fn an_interpreter_that_does_nothing_scores_nothing() {
    for interpreter in ["", "Fiber.abort(\"Not written yet.\")"] {
        let grade = Desk::new().grade(interpreter);
        assert_eq!([&grade["finished"], &grade["passed"]], [0, 0]);
        assert_eq!(grade["next"]["test"], "01-literals/01-true.wren");
    }
}

#[test]
fn a_literal_printer_finishes_stage_one() {
    let (code, text) = Desk::new().learn(LITERAL_PRINTER, &["--stage", "1"]);
    assert_eq!(code, 0, "{text}");
    assert!(
        text.contains(" --level output --timeout 300 --stage 1\n"),
        "{text}"
    );
    assert!(text.ends_with("Next is stage 2: Operators.\n"), "{text}");
}

#[cfg(unix)]
#[test]
fn the_tutor_says_what_to_build_next() {
    let (code, text) = Desk::new().learn(LITERAL_PRINTER, &["--stage", "3"]);
    assert_eq!(code, 1);
    insta::assert_snapshot!(text);
}

#[test]
fn a_grade_stops_at_the_first_unfinished_stage() {
    let grade = Desk::new().grade(LITERAL_PRINTER);
    assert_eq!([&grade["version"], &grade["finished"]], [1, 1]);
    assert_eq!(grade["ok"], false);
    let first = json!({"stage": 1, "title": "Printing literals", "passed": 10, "total": 10});
    assert_eq!(grade["stages"][0], first);
    assert_eq!(grade["stages"][2]["passed"], 0);
    assert_eq!(grade["next"]["stage"], 2);
}

#[test]
fn our_interpreter_finishes_the_course() {
    let (code, text) = Desk::new().wren(&["learn", "--impl", "self", "--timeout", "300"]);
    assert_eq!(code, 0, "{text}");
    assert!(text.contains("Stage 11 is done."), "{text}");
    assert!(!text.contains("wrong exit code"), "{text}");
}

#[test]
fn exported_tests_can_be_run_and_are_never_overwritten() {
    let desk = Desk::new();
    let (export, test) = (["learn", "--export", "t"], "t/11-modules/02-once.wren");
    assert_eq!(desk.wren(&export).0, 0);
    assert_eq!(desk.wren(&export).0, 0);
    assert!(desk.0.path().join("t/11-modules/README.md").exists());
    assert_eq!(desk.wren(&[test]), (0, "hello\n".to_owned()));

    fs::write(desk.0.path().join(test), "my notes").unwrap();
    assert_eq!(desk.wren(&export).0, 74);
    assert_eq!(fs::read(desk.0.path().join(test)).unwrap(), b"my notes");
}

#[test]
fn an_error_with_the_wrong_exit_code_passes_but_is_pointed_out() {
    // It prints what each test expects, and takes every error for a runtime error.
    let parrot = r#"import "io" for File
import "os" for Process
var test = File.read(Process.arguments[0])
for (rest in test.split("// expect: ").skip(1)) System.print(rest.split("\n")[0])
if (test.contains(" error")) Fiber.abort("Crashed.")
"#;
    let (code, text) = Desk::new().learn(parrot, &["--stage", "2"]);
    assert_eq!(code, 0, "{text}");
    assert!(
        text.contains("4 tests passed with the wrong exit code"),
        "{text}"
    );
    assert!(
        text.contains("02-operators/13-missing-operand.wren"),
        "{text}"
    );
}

#[test]
fn wrong_usage_is_no_verdict() {
    for arguments in [
        &["learn"][..],
        &["learn", "--impl", "self", "--stage", "12"],
        &["learn", "--impl", "./no-such-interpreter"],
    ] {
        assert_eq!(Desk::new().wren(arguments).0, 64, "{arguments:?}");
    }
}
