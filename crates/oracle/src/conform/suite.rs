//! Loads annotated tests from files or from the built-in suite, and selects which of them to run.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};
use std::str::FromStr;
use std::sync::OnceLock;

use tempfile::TempDir;
use wren_diagnostics::Source;

use super::Stage;
use super::version::Version;
use crate::annotations::{Annotations, Role};
use crate::bundle;
use crate::error::{Error, Result};
use crate::feature::Feature;
use crate::files;

/// Annotated programs to be run.
#[derive(Debug)]
pub struct Suite {
    pub(crate) tests: Vec<Test>,
    /// The tests that were found, but are not to be run.
    pub(crate) left_out: Vec<Test>,
    pub(crate) version: Version,
    /// The last stage that is kept, if the user is working through them.
    pub(crate) goal: Option<Stage>,
    /// Where the built-in suite is unpacked, for as long as this value lives.
    unpacked: Option<TempDir>,
}

/// One annotated program.
#[derive(Debug)]
pub(crate) struct Test {
    /// What reports call it: its path as the user gave it, or its path in the built-in suite.
    pub name: String,
    /// The end of its path, which is the same wherever its suite is checked out.
    pub ending: String,
    pub path: PathBuf,
    pub source: Source,
    pub annotations: Annotations,
    stage: OnceLock<Stage>,
    features: OnceLock<BTreeSet<Feature>>,
}

/// One of several equal parts of a suite, written `2/4`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Suite {
    /// The project's own suite, which the binary carries.
    pub fn built_in() -> Result<Suite> {
        let temporary = tempfile::tempdir().map_err(Error::writing(&std::env::temp_dir()))?;
        let root = temporary.path().join("spec-tests");
        bundle::unpack(wren_bundle::SUITE, &root)?;
        let mut tests = Vec::new();
        for path in files::programs_at(&root)? {
            let name = with_slashes(path.strip_prefix(&root).unwrap_or(&path));
            tests.push(Test::read(name.clone(), name, path)?);
        }
        Suite::of(tests, Some(temporary))
    }

    /// The files among `paths`, and the `.wren` files below the folders among them.
    pub fn from_paths(paths: &[PathBuf]) -> Result<Suite> {
        let mut tests = Vec::new();
        for given in paths {
            for path in files::programs_at(given)? {
                let below = path.strip_prefix(given).unwrap_or(&path);
                let ending = last_parts(&path, below.components().count().max(1) + 1);
                tests.push(Test::read(with_slashes(&path), ending, path)?);
            }
        }
        files::drop_repeats(&mut tests, |test| &test.path);
        Suite::of(tests, None)
    }

    fn of(tests: Vec<Test>, unpacked: Option<TempDir>) -> Result<Suite> {
        let suite = Suite {
            left_out: Vec::new(),
            version: Version::of(&tests, unpacked.is_some()),
            tests,
            goal: None,
            unpacked,
        };
        let is_test = |test: &Test| test.annotations.role != Role::Helper;
        suite.keep(is_test, "There are no tests at those paths.")
    }

    /// Keeps the tests whose path or rule contains any of `patterns`; all, if there are none.
    pub fn filter(self, patterns: &[String]) -> Result<Suite> {
        let wanted = |test: &Test| patterns.is_empty() || test.mentions_any(patterns);
        self.keep(wanted, "No test matches the filter.")
    }

    /// Drops the tests whose path or rule contains any of `patterns`.
    pub fn exclude(self, patterns: &[String]) -> Result<Suite> {
        self.keep(
            |test| !test.mentions_any(patterns),
            "Every test is excluded.",
        )
    }

    /// Keeps the tests that use any of `features`; all, if there are none.
    pub fn using(self, features: &[Feature]) -> Result<Suite> {
        let wanted = |test: &Test| features.is_empty() || test.uses_any(features);
        self.keep(wanted, "No test uses those features.")
    }

    /// Drops the tests that use any of `features`.
    pub fn without(self, features: &[Feature]) -> Result<Suite> {
        let wanted = |test: &Test| !test.uses_any(features);
        self.keep(wanted, "Every test uses one of those features.")
    }

    /// Keeps the tests that need nothing from a later stage. Reports then show progress by stage.
    pub fn up_to(mut self, goal: Stage) -> Result<Suite> {
        self.goal = Some(goal);
        self.keep(
            |test| test.stage() <= goal,
            "Every test belongs to a later stage.",
        )
    }

    /// Keeps one shard. Tests are dealt out in turn, so that each shard gets some of every chapter.
    pub fn shard(mut self, shard: Shard) -> Suite {
        let mut turns = (1..=shard.count).cycle();
        self.leave_out(|_| turns.next() != Some(shard.index));
        self
    }

    fn leave_out(&mut self, mut is_unwanted: impl FnMut(&Test) -> bool) {
        let unwanted = self.tests.extract_if(.., |test| is_unwanted(test));
        self.left_out.extend(unwanted);
    }

    fn keep(mut self, wanted: impl Fn(&Test) -> bool, if_none: &str) -> Result<Suite> {
        self.leave_out(|test| !wanted(test));
        match self.tests.is_empty() {
            true => Err(Error::Usage(if_none.to_owned())),
            false => Ok(self),
        }
    }

    pub(crate) fn is_built_in(&self) -> bool {
        self.unpacked.is_some()
    }
}

impl Test {
    fn read(name: String, ending: String, path: PathBuf) -> Result<Test> {
        let source = wren_host::read_script(&path).map_err(Error::reading(&path))?;
        Ok(Test {
            name,
            ending,
            annotations: Annotations::read(source.bytes()),
            stage: OnceLock::new(),
            features: OnceLock::new(),
            source,
            path,
        })
    }

    pub fn stage(&self) -> Stage {
        *self.stage.get_or_init(|| Stage::of(&self.source))
    }

    /// What it uses itself. The modules that it imports are not looked at.
    pub fn features(&self) -> &BTreeSet<Feature> {
        let exit_code = self.annotations.expected.exit_code;
        (self.features).get_or_init(|| Feature::all_in(&self.source, exit_code))
    }

    fn uses_any(&self, features: &[Feature]) -> bool {
        features.iter().any(|it| self.features().contains(it))
    }

    /// Orders tests from the simplest: by stage, then with programs that should succeed before
    /// those that should fail, and then by how much code they have.
    pub fn difficulty(&self) -> (Stage, bool, usize) {
        let tokens = wren_lexer::lex(&self.source).tokens;
        let size = tokens.iter().map(|token| token.span.range().len()).sum();
        (self.stage(), self.annotations.expected.exit_code != 0, size)
    }

    /// The chapter of its rule, or else its folder.
    pub fn chapter(&self) -> &str {
        let rule = self.annotations.rule.as_deref();
        let by_rule = rule.and_then(|rule| rule.split_once('.'));
        let by_folder = self.ending.rsplit_once('/');
        by_rule.or(by_folder).map_or(".", |(chapter, _)| chapter)
    }

    /// Its whole path, against which the endings in a known-failure file are matched.
    pub fn whole_path(&self) -> String {
        last_parts(&self.path, usize::MAX)
    }

    fn mentions_any(&self, patterns: &[String]) -> bool {
        let rule = self.annotations.rule.as_deref().unwrap_or_default();
        patterns
            .iter()
            .any(|pattern| self.name.contains(pattern) || rule.contains(pattern))
    }
}

fn with_slashes(path: &Path) -> String {
    path.to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
}

/// The last `count` names in the absolute form of `path`.
fn last_parts(path: &Path, count: usize) -> String {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let mut parts = Vec::new();
    for component in absolute.components() {
        match component {
            Component::Normal(name) => parts.push(name.to_string_lossy()),
            Component::ParentDir => drop(parts.pop()),
            _ => {}
        }
    }
    parts[parts.len().saturating_sub(count)..].join("/")
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Shard, String> {
        let numbers = text.split_once('/');
        match numbers.map(|(index, count)| (index.parse(), count.parse())) {
            Some((Ok(index @ 1..), Ok(count))) if index <= count => Ok(Shard { index, count }),
            _ => Err("a shard is I/N, with I from 1 to N, such as 2/4".to_owned()),
        }
    }
}
