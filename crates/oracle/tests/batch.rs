//! The batch protocol, against a script that can crash, hang and misbehave on demand.
#![cfg(unix)]

use std::fs;
use std::num::NonZero;
use std::time::Duration;

use serde_json::Value;
use tempfile::TempDir;
use wren_oracle::{Error, Format, Implementation, KnownFailures, Level, Suite, Workers, conform};

/// Does what a program's name says, and notes in the file `$1` each time that it is started.
const ADAPTER: &str = r#"
echo >> "$1"
echo "Welcome!"; echo "warming up" >&2
while read -r request; do
  marker=${request##*'"marker":"'}; marker=${marker%%'"'*}
  code=0
  case "$request" in
    *_hello.wren*) printf 'hello' ;;
    *_input.wren*'"stdin":"a\nb"'*) echo 'hello' ;;
    *_abort.wren*) printf 'No.\n[./x line 1] in (script)\n' >&2; code=70 ;;
    *_exit.wren*) printf 'No.\n[./x line 1] in (script)\n' >&2; exit 70 ;;
    *_crash.wren*) echo 'last words' >&2; kill -SEGV $$ ;;
    *_hang.wren*) sleep 600 ;;
    *_poison.wren*) poisoned=1; echo 'hello' ;;
    *_victim.wren*) [ "$poisoned" ] && kill -SEGV $$; echo 'hello' ;;
  esac
  echo "$marker $code"; echo "$marker" >&2
done"#;

/// Runs tests with these names in order. Returns their results, and how many processes it took.
fn run(names: &[&str], timeout: Duration) -> (Vec<Value>, usize) {
    let folder = TempDir::new().unwrap();
    for (number, name) in names.iter().enumerate() {
        let text = match *name {
            "abort" | "exit" => "// expect runtime error: No.\n",
            "input" => "// stdin: a\n// stdin: b\n// expect: hello\n",
            _ => "// expect: hello\n",
        };
        fs::write(folder.path().join(format!("{number}_{name}.wren")), text).unwrap();
    }
    fs::write(folder.path().join("adapter"), ADAPTER).unwrap();
    let command = format!("batch:sh {0}/adapter {0}/starts", folder.path().display());
    let report = report(&folder, &command, timeout).unwrap();
    let starts = fs::read(folder.path().join("starts")).unwrap().len();
    let tests = report["implementations"][0]["tests"].as_array().unwrap();
    (tests.clone(), starts)
}

fn report(folder: &TempDir, command: &str, timeout: Duration) -> Result<Value, Error> {
    let implementation = Implementation::from_command(command)?.with_timeout(timeout);
    let mut workers = Workers::default();
    workers.jobs = NonZero::new(1);
    let suite = Suite::from_paths(&[folder.path().to_owned()])?;
    let implementations = vec![(implementation, KnownFailures::default())];
    let report = conform(suite, implementations, Level::Full, workers)?;
    Ok(serde_json::from_str(&report.render(Format::Json)).unwrap())
}

fn statuses(tests: &[Value]) -> Vec<&str> {
    let statuses = tests.iter().map(|test| test["status"].as_str().unwrap());
    statuses.collect()
}

const LONG: Duration = Duration::from_secs(120);

#[test]
fn one_process_runs_them_all() {
    let (tests, starts) = run(&["hello", "abort", "input", "hello"], LONG);
    assert_eq!((statuses(&tests), starts), (vec!["pass"; 4], 1));
}

#[test]
fn a_crash_fails_only_its_own_test_and_keeps_its_last_words() {
    let (tests, _) = run(&["hello", "crash", "hello"], LONG);
    assert_eq!(statuses(&tests), ["pass", "crash", "pass"]);
    assert_eq!(tests[1]["failure"]["stderr"][0], "last words");
}

#[test]
fn a_hang_fails_only_its_own_test() {
    let (tests, starts) = run(&["hang", "hello"], Duration::from_secs(5));
    assert_eq!((statuses(&tests), starts), (vec!["timeout", "pass"], 2));
}

#[test]
fn a_library_may_end_the_process_with_the_programs_exit_code() {
    let (tests, _) = run(&["exit", "hello", "exit"], LONG);
    assert_eq!(statuses(&tests), ["pass"; 3]);
}

#[test]
fn a_program_is_not_blamed_for_what_an_earlier_one_broke() {
    let (tests, starts) = run(&["poison", "victim"], LONG);
    assert_eq!((statuses(&tests), starts), (vec!["pass"; 2], 2));
}

#[test]
fn a_command_that_does_not_speak_the_protocol_is_an_error_and_not_a_verdict() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("a.wren"), "").unwrap();
    let no_code =
        r#"batch:sh -c 'read -r l; m=${l##*:\"}; m=${m%%\"*}; echo $m; echo $m >&2; read -r l'"#;
    for (command, problem) in [
        ("batch:sh -c 'echo usage >&2'", "it said: usage"),
        ("batch:cat {}", "takes no {}"),
        ("batch:", "it is empty"),
        (no_code, "no exit code"),
    ] {
        let error = report(&folder, command, LONG).unwrap_err().to_string();
        assert!(error.contains(problem), "{error}");
    }
}
