//! Checks that the specification, its suite and our interpreter agree with one another.

mod caveats;
mod interpreter;
mod rules;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::conform::{Suite, Test};
use crate::oracle::{Oracle, Program};
use crate::parallel::Workers;

fn workspace() -> PathBuf {
    let crate_folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    crate_folder.ancestors().nth(2).unwrap().to_owned()
}

fn tests() -> &'static [Test] {
    static SUITE: LazyLock<Suite> =
        LazyLock::new(|| Suite::from_paths(&[workspace().join("spec-tests")]).unwrap());
    &SUITE.tests
}

/// Memory runs out as it does under `wren run`, and runaway recursion is found sooner.
fn oracle() -> Oracle {
    Oracle {
        max_memory: None,
        max_depth: Some(250_000),
        ..Oracle::default()
    }
}

/// Runs `check` on every test, and fails with all that it complains of.
#[track_caller]
fn check_each(check: impl Fn(&Test, &Program) -> Option<String> + Sync) {
    let job = |test: &Test| {
        let complaint = check(test, &Program::read(&test.path)?);
        Ok(complaint.map(|complaint| format!("{}: {complaint}", test.ending)))
    };
    let complaints = Workers::default().map("", tests(), job).unwrap();
    assert_none(complaints.into_iter().flatten());
}

#[track_caller]
fn assert_none(complaints: impl IntoIterator<Item = String>) {
    let complaints: Vec<_> = complaints.into_iter().collect();
    assert!(complaints.is_empty(), "\n{}\n", complaints.join("\n"));
}
