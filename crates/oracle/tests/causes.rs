//! How a report groups failures into likely causes, and in which order it gives them.
#![cfg(unix)]

use std::fs;

use serde_json::Value;
use tempfile::TempDir;
use wren_oracle::{Format, Implementation, KnownFailures, Level, Report, Suite, Workers, conform};

/// Each test's last line says, as a shell command, what the implementation does with it.
fn report(tests: &[(String, String, String)]) -> (Report, TempDir) {
    let folder = TempDir::new().unwrap();
    let suite = folder.path().join("suite");
    fs::create_dir(&suite).unwrap();
    for (name, program, behaviour) in tests {
        let text = format!("{program}\n// {behaviour}\n");
        fs::write(suite.join(format!("{name}.wren")), text).unwrap();
    }
    let command = r#"sh -c 'eval "$(tail -n 1 "$1" | cut -c 4-)"' sh {}"#;
    let mock = Implementation::from_command(command).unwrap();
    let implementations = vec![(mock.with_name("mock"), KnownFailures::default())];
    let suite = Suite::from_paths(&[suite]).unwrap();
    let report = conform(suite, implementations, Level::Full, Workers::default());
    (report.unwrap(), folder)
}

fn many_faults() -> Vec<(String, String, String)> {
    let mut tests = Vec::new();
    let mut add = |name: &str, count: usize, program: &str, behaviour: &str| {
        for number in 1..=count {
            // The later a test comes in the alphabet, the simpler it is.
            let program = "null\n".repeat(count - number) + program;
            let behaviour = behaviour.replace('#', &number.to_string());
            tests.push((format!("{name}_{number}"), program, behaviour));
        }
    };
    let stops = "printf 'No cbrt.\\n[./t line #] in (script)\\n' >&2; exit 70";
    let panics =
        "printf 'thread (#) \\033[31mpanicked\\033[0m at vm.rs:7:1:\\nOops\\n' >&2; exit 101";
    let refuses = "echo \"[./t line #] Error at 'x#': No.\" >&2; exit 65";
    add(
        "accepted",
        7,
        "// rule: syntax.list\n[,] // expect error",
        "true",
    );
    add("fine", 20, "System.print(1) // expect: 1", "echo 1");
    add("float", 2, "System.print(1) // expect: 1", "echo 1.0");
    add("refused", 4, "System.print(1) // expect: 1", refuses);
    add(
        "root",
        5,
        "System.print(1.cbrt + 1.abs) // expect: 2",
        stops,
    );
    add(
        "sort",
        3,
        "System.print([2, 1].sort()[0]) // expect: 1",
        "echo 2",
    );
    add(
        "sound",
        3,
        "System.print([1.abs][0]) // expect: 1",
        "echo 1",
    );
    add("worst", 2, "System.print(1) // expect: 1", panics);
    tests
}

#[test]
fn crashes_come_first_then_valid_programs_and_each_by_how_many_tests() {
    let (report, _folder) = report(&many_faults());
    let json: Value = serde_json::from_str(&report.render(Format::Json)).unwrap();
    let describe = |cause: &Value| {
        let tests = cause["tests"].as_array().unwrap();
        let simplest = tests[0].as_str().unwrap().rsplit('/').next().unwrap();
        let [kind, clue] = ["kind", "clue"].map(|key| cause[key].as_str().unwrap());
        format!("{} {kind}: {clue} ({simplest})", tests.len())
    };
    let causes = json["implementations"][0]["causes"].as_array().unwrap();
    assert_eq!(
        causes.iter().map(describe).collect::<Vec<_>>(),
        [
            "2 crash: vm.rs:7:1: Oops (worst_2.wren)",
            "5 stops: No cbrt. (root_5.wren)",
            "4 refused: Error at '…': No. (refused_4.wren)",
            "3 wrong-output: tests that use .sort (sort_3.wren)",
            "2 wrong-output: 1.0 in place of 1 (float_2.wren)",
            "7 accepted: tests of the rule syntax.list (accepted_7.wren)",
        ]
    );
}

#[test]
fn a_long_report_names_every_failure_but_shows_only_the_simplest_in_full() {
    let (report, folder) = report(&many_faults());
    let text = report.render(Format::Text);
    let text = text.replace(&format!("{}/", folder.path().display()), "");
    insta::assert_snapshot!(text.split_once("── 2.").unwrap().0);
    assert_eq!(text.matches(".wren: ").count(), 23);
    assert_eq!(text.matches("repeat:").count(), 6);
    let verbose = report.verbose(true).render(Format::Text);
    assert_eq!(verbose.matches("repeat:").count(), 23);
}

#[test]
fn colours_on_standard_error_do_not_count_whoever_asked_for_them() {
    let coloured = r"printf '\033[1mNo.\033[0m\n\033[2m[./t line 1]\033[0m in f\n' >&2; exit 70";
    let bold = r"printf '\033[1mNo.\n[./t line 1] in f\n' >&2; exit 70";
    let tests = [("a", "No.", coloured), ("b", "\x1b[1mNo.", bold)];
    let tests = tests.map(|(name, message, behaviour)| {
        let program = format!("// expect runtime error: {message}");
        (name.to_owned(), program, behaviour.to_owned())
    });
    let (report, _folder) = report(&tests);
    assert!(report.all_agree(), "{}", report.render(Format::Text));
}

#[test]
fn the_suites_version_changes_with_any_test_and_not_with_its_folder() {
    let digest = |program: &str| {
        let (report, _folder) = report(&[("a".into(), program.into(), "true".into())]);
        let json: Value = serde_json::from_str(&report.render(Format::Json)).unwrap();
        let digest = json["suite"]["digest"].as_str().unwrap().to_owned();
        for format in [Format::Text, Format::Junit, Format::Html] {
            assert!(report.render(format).contains(&digest), "{format:?}");
        }
        digest
    };
    assert_eq!(digest("1"), digest("1"));
    assert_ne!(digest("1"), digest("2"));
}
