//! `wren fuzz` and `wren shrink`, against a script that spoils the source before running it on us.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

const WREN: &str = env!("CARGO_BIN_EXE_wren");
const ADDS: &str = "sh adds.sh {}";
const PROGRAM: &str = "var side = 3 // inches\nSystem.print(\"area\")\nSystem.print(side * side)\n";

/// A folder with a program, and an implementation that adds where it should multiply.
fn project() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let script = format!("sed 's/ [*] / + /g' \"$1\" | '{WREN}' -");
    fs::write(folder.path().join("adds.sh"), script).unwrap();
    fs::write(folder.path().join("area.wren"), PROGRAM).unwrap();
    folder
}

fn wren(folder: &TempDir, arguments: &[&str]) -> Output {
    let mut command = Command::new(WREN);
    command
        .args(arguments)
        .current_dir(folder)
        .output()
        .unwrap()
}

fn exit_code(folder: &TempDir, arguments: &[&str]) -> Option<i32> {
    wren(folder, arguments).status.code()
}

fn count_files(folder: &Path) -> usize {
    fs::read_dir(folder).unwrap().count()
}

#[test]
fn fuzzing_ourselves_finds_nothing() {
    let folder = project();
    assert_eq!(
        exit_code(&folder, &["fuzz", "--impl", "self", "--count", "5"]),
        Some(0)
    );
    assert_eq!(count_files(&folder.path().join("findings")), 0);
}

#[test]
fn a_finding_passes_on_us_and_fails_on_the_other() {
    let folder = project();
    let fuzz = ["fuzz", "--impl", ADDS, "--count", "12", "--out", "found"];
    assert_eq!(exit_code(&folder, &fuzz), Some(1));
    assert_eq!(count_files(&folder.path().join("found")), 1);
    assert_eq!(exit_code(&folder, &["conform", "found"]), Some(0));
    assert_eq!(
        exit_code(&folder, &["conform", "--impl", ADDS, "found"]),
        Some(1)
    );
}

#[test]
fn exported_programs_are_tests() {
    let folder = project();
    assert_eq!(
        exit_code(&folder, &["fuzz", "--export", "all", "--count", "5"]),
        Some(0)
    );
    assert_eq!(count_files(&folder.path().join("all")), 5);
    assert_eq!(exit_code(&folder, &["conform", "all"]), Some(0));
}

#[test]
fn every_profile_can_be_exported_and_its_programs_pass() {
    let folder = project();
    let export = [
        "fuzz",
        "--export",
        "all",
        "--count",
        "14",
        "--profile",
        "all",
    ];
    assert_eq!(exit_code(&folder, &export), Some(0));
    assert!(folder.path().join("all/seed_1_mutants_14.wren").exists());
    assert_eq!(
        exit_code(&folder, &["conform", "--timeout", "120", "all"]),
        Some(0)
    );
}

#[test]
fn options_that_leave_no_program_are_refused() {
    let folder = project();
    for options in [
        &["--profile", "warm"][..],
        &["--size", "0"],
        &["--size", "21"],
        &["--profile", "fibers", "--without", "fibers"],
    ] {
        let arguments = [&["fuzz", "--impl", "self"], options].concat();
        assert_eq!(exit_code(&folder, &arguments), Some(64), "{options:?}");
    }
    assert!(!folder.path().join("findings").exists());
}

#[test]
fn shrink_prints_a_test_and_never_changes_the_file() {
    let folder = project();
    let shrunk = wren(&folder, &["shrink", "--impl", ADDS, "area.wren"]);
    assert_eq!(shrunk.status.code(), Some(1));
    insta::assert_snapshot!(String::from_utf8_lossy(&shrunk.stdout));
    let onto_itself = ["shrink", "--impl", ADDS, "area.wren", "--out", "area.wren"];
    assert_eq!(exit_code(&folder, &onto_itself), Some(74));
    assert_eq!(
        fs::read_to_string(folder.path().join("area.wren")).unwrap(),
        PROGRAM
    );
    assert_eq!(
        exit_code(&folder, &["shrink", "--impl", "self", "area.wren"]),
        Some(0)
    );
    assert_eq!(
        exit_code(&folder, &["shrink", "--impl", "self", "none.wren"]),
        Some(66)
    );
}

#[test]
fn shrink_keeps_imports_working_and_leaves_nothing_behind() {
    let folder = project();
    fs::write(folder.path().join("box.wren"), "class Box {}").unwrap();
    let main = "import \"./box\" for Box\nSystem.print(1)\nSystem.print(Box.name.count * 3)\n";
    fs::write(folder.path().join("main.wren"), main).unwrap();
    let shrink = ["shrink", "--impl", ADDS, "main.wren", "--out", "small.wren"];
    assert_eq!(exit_code(&folder, &shrink), Some(1));
    let small = fs::read_to_string(folder.path().join("small.wren")).unwrap();
    assert!(!small.contains("import"), "{small}");
    assert_eq!(count_files(folder.path()), 5);
}
