//! Checks the book's exercises, and the solutions to those that change the interpreter.
//!
//! Such an exercise is a test `NAME.wren` in `docs/tour/exercises`, and its solution is the diffs
//! in `NAME.md`. The last chapter is a solution too, which those that link to it build on.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::markdown::Page;
use crate::workspace;

const LAST_CHAPTER: &str = "13-add-an-operator.md";

/// Some changes to the interpreter, and the tests that they make pass.
#[derive(Clone, Default)]
struct Solution {
    /// The new text of each file, by its path in the workspace.
    files: BTreeMap<PathBuf, String>,
    tests: BTreeSet<PathBuf>,
}

impl Solution {
    /// This solution, and then the diffs of `page`, which are for `test`.
    fn then(&self, page: &Page, test: PathBuf) -> Solution {
        let mut solution = self.clone();
        solution.tests.insert(test);
        let root = workspace().canonicalize().unwrap();
        for block in page.blocks().filter(|block| block.language == "diff") {
            let file = block.file.unwrap().canonicalize().unwrap();
            let entry = solution
                .files
                .entry(file.strip_prefix(&root).unwrap().into());
            let code = entry.or_insert_with(|| fs::read_to_string(&file).unwrap());
            *code = patch(code, block.text);
        }
        solution
    }
}

/// Applies a diff, which must fit in just one place.
fn patch(code: &str, diff: &str) -> String {
    let side = |other: char| -> String {
        let lines = diff.lines().filter(|line| !line.starts_with(other));
        lines
            .map(|line| format!("\n{}", &line[1..]))
            .collect::<String>()
            + "\n"
    };
    let (before, after) = (side('+'), side('-'));
    assert_eq!(code.matches(&before).count(), 1, "{diff}");
    code.replace(&before, &after)
}

fn book() -> PathBuf {
    workspace().join("docs/tour")
}

/// Every solution. Those that share the last chapter's changes are together, to save compiling.
fn solutions() -> Vec<Solution> {
    let chapter = Page::read(&book().join(LAST_CHAPTER));
    let operator = Solution::default().then(&chapter, book().join("programs/defaults.wren"));
    let (mut first, mut last) = (Vec::new(), vec![operator.clone()]);
    for page in Page::all_under(&book().join("exercises")) {
        let test = page.path.with_extension("wren");
        match page.links().any(|link| link.ends_with(LAST_CHAPTER)) {
            true => last.push(operator.then(&page, test)),
            false => first.push(Solution::default().then(&page, test)),
        }
    }
    [first, last].concat()
}

/// The tests of all the exercises that the interpreter at `wren` passes.
fn passed_by(wren: &Path) -> BTreeSet<PathBuf> {
    let passes = |test: &PathBuf| {
        let mut conform = Command::new(wren);
        let output = conform
            .args(["conform", "--timeout", "300"])
            .arg(test)
            .output()
            .unwrap();
        assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?}");
        output.status.success()
    };
    let tests: BTreeSet<_> = solutions().into_iter().flat_map(|it| it.tests).collect();
    tests.into_iter().filter(passes).collect()
}

#[test]
fn every_exercise_has_a_command_or_an_answer() {
    let mut checked = 0;
    for page in Page::all_under(&book()) {
        let Some((_, exercises)) = page.text.split_once("## Exercises\n") else {
            continue;
        };
        let numbered = exercises.replace(|it: char| it.is_ascii_digit(), "N");
        for exercise in numbered.split("\nN. ").skip(1) {
            let can_be_checked = exercise.contains("`wren ") || exercise.contains("<details>");
            assert!(can_be_checked, "{:?}: {exercise}", page.path);
            checked += 1;
        }
    }
    assert!(checked > 30);
}

#[test]
fn every_solution_fits_the_code_and_has_a_test_that_fails_without_it() {
    assert_eq!(passed_by(Path::new(env!("CARGO_BIN_EXE_wren"))), [].into());
}

#[test]
#[ignore = "builds an interpreter for each solution; .ci/run includes it"]
fn every_solution_passes_its_own_test() {
    let copy = tempfile::tempdir().unwrap();
    copy_tree(&workspace(), copy.path());
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("exercises");
    let wren = target.join(format!("debug/wren{}", env::consts::EXE_SUFFIX));
    let solutions = solutions();
    let changed: BTreeSet<_> = solutions.iter().flat_map(|it| it.files.keys()).collect();
    for solution in &solutions {
        // A file is written only if it differs, so that cargo rebuilds no more than it must.
        for &file in &changed {
            let original = fs::read_to_string(workspace().join(file)).unwrap();
            let (path, wanted) = (copy.path().join(file), solution.files.get(file));
            if fs::read_to_string(&path).unwrap() != *wanted.unwrap_or(&original) {
                fs::write(path, wanted.unwrap_or(&original)).unwrap();
            }
        }
        let built = Command::new(env!("CARGO"))
            .args(["build", "--quiet", "--package", "wren-cli"])
            .current_dir(&copy)
            .env("CARGO_TARGET_DIR", &target)
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .status();
        assert!(built.unwrap().success(), "{:?}", solution.tests);
        assert_eq!(passed_by(&wren), solution.tests);
    }
}

/// Copies the sources below `from`, without what is hidden or built.
fn copy_tree(from: &Path, to: &Path) {
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if name.starts_with('.') || name == "target" || name == "node_modules" {
            continue;
        }
        if entry.path().is_dir() {
            fs::create_dir(to.join(&name)).unwrap();
            copy_tree(&entry.path(), &to.join(name));
        } else {
            fs::write(to.join(name), fs::read(entry.path()).unwrap()).unwrap();
        }
    }
}
