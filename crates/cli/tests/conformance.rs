//! `wren oracle`, `wren conform` and `wren diff`, as a shell sees them.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const WREN: &str = env!("CARGO_BIN_EXE_wren");

/// A folder with one right test and one wrong one, and with `wren` as `bin/wren`.
struct Project(TempDir);

impl Project {
    fn new() -> Project {
        let project = Project(TempDir::new().unwrap());
        for folder in ["bin", "tests"] {
            fs::create_dir(project.0.path().join(folder)).unwrap();
        }
        symlink(WREN, project.0.path().join("bin/wren")).unwrap();
        project.write("tests/right.wren", "System.print(1) // expect: 1\n");
        project.write("tests/it's $wrong.wren", "System.print(1) // expect: 2\n");
        project
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// The exit code of a shell command, and all that it wrote.
    fn shell(&self, command: &str) -> (i32, String) {
        let script = format!("PATH=\"$PWD/bin:$PATH\"; exec 2>&1; {command}");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script]).current_dir(&self.0);
        let output = shell.env_remove("WREN_ERROR_FORMAT").output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8(output.stdout).unwrap(),
        )
    }

    fn code(&self, command: &str) -> i32 {
        self.shell(command).0
    }
}

#[test]
fn tests_can_be_chosen_by_the_features_that_they_use() {
    let project = Project::new();
    project.write("tests/sorts.wren", "[1].sort()");
    project.write("tests/fiber.wren", "Fiber.current");
    for (options, wanted) in [
        ("--uses .sort,fibers", "2 passed, 0 failed"),
        ("--without lists --without fibers", "1 passed, 1 failed"),
        ("--uses lists,fibers --without .sort", "1 passed, 0 failed"),
        ("--uses attributes", "No test uses those features."),
        ("--uses fiber", "fibers, for, foreign"),
    ] {
        let (_, text) = project.shell(&format!("wren conform tests {options}"));
        assert!(text.contains(wanted), "{options}: {text}");
    }
}

#[test]
fn the_built_in_suite_needs_no_checkout() {
    let (code, text) = Project::new().shell("wren conform --stage 1 --shard 1/8");
    assert_eq!(code, 0, "{text}");
    assert!(text.contains("Stage 1 is done"), "{text}");
}

#[test]
fn a_failure_in_the_built_in_suite_shows_its_rule_and_its_program() {
    let (code, text) = Project::new().shell("wren conform --impl true --filter system/clock.wren");
    assert_eq!(code, 1);
    for part in [
        "// rule: system.clock",
        "rule system.clock:",
        "`static System.clock`",
    ] {
        assert!(text.contains(part), "{text}");
    }
}

#[test]
fn the_repeat_command_repeats_the_failure() {
    let project = Project::new();
    let (code, text) = project.shell("wren conform --impl 'bin/wren run {}' --level lines tests");
    assert_eq!(code, 1);
    let (failure, _totals) = text.split_once("\n\n").unwrap();
    let (code, again) = project.shell(failure.lines().last().unwrap());
    assert_eq!(code, 1);
    let (failure_again, totals) = again.split_once("\n\n").unwrap();
    assert_eq!(failure_again, failure);
    assert!(totals.ends_with("\nbin/wren run {}: 0 passed, 1 failed (1 mismatched)\n"));
}

#[test]
fn known_failures_are_written_and_then_enforced() {
    let project = Project::new();
    let check = "wren conform --known known.txt tests";
    assert_eq!(project.code(check), 66);
    assert_eq!(project.code(&format!("{check} --update-known")), 0);
    assert_eq!(project.code(check), 0);
    assert_eq!(project.code("wren conform --bless tests"), 0);
    assert_eq!(project.code(check), 1);
    assert_eq!(project.code(&format!("{check} --update-known")), 0);
    assert_eq!(project.read("known.txt"), "");
}

#[test]
fn an_entry_that_also_covers_a_test_that_did_not_run_stays() {
    let project = Project::new();
    fs::create_dir(project.0.path().join("tests/other")).unwrap();
    project.write("tests/other/right.wren", "System.print(1) // expect: 2\n");
    let list = "right.wren one of the two fails\n";
    project.write("known.txt", list);
    let update = "wren conform --known known.txt --update-known --exclude wrong tests";
    for options in ["--exclude other", "--shard 1/2", "--shard 2/2"] {
        assert_eq!(project.code(&format!("{update} {options}")), 0, "{options}");
        assert_eq!(project.read("known.txt"), list, "{options}");
    }
}

#[test]
fn a_flaky_test_may_pass_or_fail_and_stays_listed() {
    let project = Project::new();
    let list = "right.wren flaky: reads freed memory\n";
    project.write("known.txt", list);
    let check = "wren conform --known known.txt tests/right.wren";
    for options in ["", "--impl true", "--update-known"] {
        assert_eq!(project.code(&format!("{check} {options}")), 0, "{options}");
    }
    assert_eq!(project.read("known.txt"), list);
}

#[test]
fn reports_go_to_files_by_their_extensions() {
    let project = Project::new();
    let both = "--impl self --impl true --name ours --name idle";
    let (code, text) = project.shell(&format!(
        "wren conform {both} --format json --report r.xml --report new/r.html tests"
    ));
    assert_eq!(code, 1);
    let report: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(report["implementations"][0]["summary"]["pass"], 1);
    assert_eq!(report["implementations"][1]["summary"]["mismatch"], 2);
    assert!(project.read("r.xml").contains("<testsuite name=\"idle\""));
    assert!(project.read("new/r.html").contains(">ours</th>"));
}

#[test]
fn a_mistake_in_the_command_line_is_one_error() {
    let project = Project::new();
    for (command, wanted) in [
        ("conform --impl ./absent tests", 64),
        ("conform --filter absent tests", 64),
        ("conform --name a --name b tests", 64),
        ("conform --known c-vm --update-known tests", 64),
        ("conform absent", 66),
        ("conform bin", 64),
        ("diff --impl ./absent tests", 64),
        ("oracle absent.wren", 66),
    ] {
        let (code, text) = project.shell(&format!("wren {command}"));
        assert_eq!(
            (code, text.lines().count()),
            (wanted, 1),
            "{command}: {text}"
        );
    }
    for option in [
        "--bless",
        "--stage 12",
        "--shard 3/2",
        "--timeout 0",
        "--report r.pdf",
    ] {
        assert_eq!(
            project.code(&format!("wren conform {option}")),
            64,
            "{option}"
        );
    }
}

#[test]
fn the_oracle_succeeds_whatever_the_program_does() {
    let (code, text) = Project::new().shell("echo 'while (true) {}' | wren oracle --max-steps 9 -");
    let seen: Value = serde_json::from_str(&text).unwrap();
    assert_eq!((code, &seen["outcome"]), (0, &"budget-exhausted".into()));
}

#[test]
fn diff_ignores_annotations() {
    let project = Project::new();
    assert_eq!(project.code("wren diff --impl bin/wren tests"), 0);
    assert_eq!(project.code("wren diff --impl true tests/right.wren"), 1);
}

#[test]
fn an_interrupt_ends_the_run() {
    let project = Project::new();
    project.write("hang", "kill -INT $PPID; sleep 600");
    let found = project.shell("wren conform --impl 'sh hang' --timeout 600 tests/right.wren");
    assert_eq!(found, (130, "Interrupted.\n".to_owned()));
}
