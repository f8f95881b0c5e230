//! Mistakes that newcomers make, and what the help for each must say.
//!
//! A file in `cases/` holds many. Each starts with `--- its name`. Then come lines of `says: TEXT`,
//! which must be in the first error's help, label or notes, and of `not: TEXT`, which must not be.
//! The rest is the program, `case.wren`. A line `=== NAME` starts another file beside it.

mod lints;
mod other_names;

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

#[test]
fn syntax_from_other_languages() {
    check(include_str!("cases/syntax.txt"));
}

#[test]
fn undefined_variables() {
    check(include_str!("cases/variables.txt"));
}

#[test]
fn imports() {
    check(include_str!("cases/imports.txt"));
}

#[test]
fn files() {
    check(include_str!("cases/files.txt"));
}

#[test]
fn names_from_other_languages() {
    check(include_str!("cases/names.txt"));
}

#[test]
fn surprises_of_classes() {
    check(include_str!("cases/classes.txt"));
}

#[test]
fn where_a_null_came_from() {
    check(include_str!("cases/nulls.txt"));
}

#[test]
fn the_values_involved() {
    check(include_str!("cases/values.txt"));
}

fn check(cases: &str) {
    let cases = cases.strip_prefix("--- ").unwrap().split("\n--- ");
    let failures: Vec<_> = cases.filter_map(failure).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// What is wrong with the help for `case`, if anything is.
fn failure(case: &str) -> Option<String> {
    let (name, rest) = case.split_once('\n').unwrap();
    let is_claim = |line: &&str| line.starts_with("says: ") || line.starts_with("not: ");
    let (claims, program): (Vec<_>, Vec<_>) = rest.lines().partition(is_claim);
    assert!(!claims.is_empty(), "{name} claims nothing");

    let folder = TempDir::new().unwrap();
    for file in format!("case.wren\n{}", program.join("\n")).split("\n=== ") {
        let (name, text) = file.split_once('\n').unwrap_or((file, ""));
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, format!("{text}\n")).unwrap();
    }
    let Some(error) = diagnostics(folder.path(), &["--max-depth", "1000", "case.wren"])
        .into_iter()
        .next()
    else {
        return Some(format!("{name}: there was no error"));
    };
    let advice = advice_in(&error);
    let broken = claims.into_iter().find(|claim| {
        let (kind, text) = claim.split_once(": ").unwrap();
        advice.contains(text) != (kind == "says")
    });
    broken.map(|claim| format!("{name}: {claim}\n    {} {advice}", error["message"]))
}

/// Runs `wren` in `folder`, and gives the first list of diagnostics that it prints.
fn diagnostics(folder: &Path, arguments: &[&str]) -> Vec<Value> {
    let mut wren = Command::new(env!("CARGO_BIN_EXE_wren"));
    wren.args(["--error-format", "json"]).args(arguments);
    let output = wren.current_dir(folder).stdin(Stdio::null()).output();
    let errors = String::from_utf8(output.unwrap().stderr).unwrap();
    let Some(first) = errors.lines().next() else {
        return Vec::new();
    };
    let report: Value = serde_json::from_str(first).expect(&errors);
    report["diagnostics"].as_array().unwrap().clone()
}

fn advice_in(diagnostic: &Value) -> String {
    let notes = diagnostic["related"].as_array().unwrap().iter();
    let parts = [&diagnostic["label"], &diagnostic["help"]].into_iter();
    let parts = parts.chain(notes.map(|note| &note["message"]));
    parts
        .filter_map(Value::as_str)
        .collect::<Vec<_>>()
        .join(" | ")
}

#[test]
fn an_error_in_a_file_block_keeps_its_place_code_and_stack() {
    let folder = TempDir::new().unwrap();
    let program = r#"import "io" for File
        var kept
        var caught = Fiber.new { File.open("a.wren") {|file| (kept = file).caught } }.try()
        if (kept.isOpen || !caught.contains("caught")) Fiber.abort("The file was left open.")
        class Report {
          static write(file) { [file][1] }
        }
        File.create("b.txt") {|file|
          Report.write(file)
        }
    "#;
    fs::write(folder.path().join("a.wren"), program).unwrap();
    let error = &diagnostics(folder.path(), &["a.wren"])[0];
    assert_eq!(
        (&error["code"], &error["line"]),
        (&"E0403".into(), &6.into())
    );
    let frames = error["trace"].as_array().unwrap().iter();
    assert_eq!(frames.map(|it| &it["line"]).collect::<Vec<_>>(), [6, 9, 10]);
}
