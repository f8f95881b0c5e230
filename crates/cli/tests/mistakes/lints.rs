//! `wren check --lint`, on one program that is full of mistakes and one that only looks so.

use std::path::Path;
use std::process::Command;

use crate::diagnostics;

fn folder() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/mistakes/lints"))
}

fn exit_code(arguments: &[&str]) -> Option<i32> {
    let mut wren = Command::new(env!("CARGO_BIN_EXE_wren"));
    let output = wren.args(arguments).current_dir(folder()).output();
    output.unwrap().status.code()
}

/// Each line that should be warned of ends with a comment that gives the code.
#[test]
fn each_marked_line_is_warned_of_and_no_other() {
    let lines = (1..).zip(include_str!("lints/mistaken.wren").lines());
    let marked = lines.filter_map(|(line, text)| Some((line, text.split_once("// W")?.1)));
    let marked: Vec<_> = marked
        .map(|(line, code)| format!("{line} W{code}"))
        .collect();

    let warnings = diagnostics(folder(), &["check", "--lint", "mistaken.wren"]);
    let found = warnings.iter().map(|warning| {
        assert_eq!(warning["kind"], "lint");
        assert!(warning["help"].is_string(), "{warning}");
        format!("{} {}", warning["line"], warning["code"].as_str().unwrap())
    });
    assert_eq!(found.collect::<Vec<_>>(), marked);
}

#[test]
fn code_that_only_looks_wrong_is_left_alone() {
    let warnings = diagnostics(folder(), &["check", "--lint", "sound.wren"]);
    assert_eq!(warnings, [""; 0]);
    assert_eq!(exit_code(&["sound.wren"]), Some(0));
}

#[test]
fn only_the_flag_makes_a_warning_fail() {
    assert_eq!(exit_code(&["check", "mistaken.wren"]), Some(0));
    assert_eq!(exit_code(&["check", "--lint", "mistaken.wren"]), Some(1));
    assert_eq!(exit_code(&["check", "--lint", "sound.wren"]), Some(0));
    assert_eq!(exit_code(&["explain", "w101"]), Some(0));
}
