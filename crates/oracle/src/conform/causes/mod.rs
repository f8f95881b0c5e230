//! Sorts an implementation's failures into likely causes, so that a report can say what to fix first.
//!
//! One fault often fails a hundred tests. Each failure offers some clues: what the implementation
//! said, the rule of the test, and any feature whose tests nearly all fail. The clue that covers the
//! most failures becomes a cause, and that is repeated with the failures that are left.

mod sign;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use wren_diagnostics::printable;

pub(super) use sign::Sign;

use super::{Column, Status, Test};
use crate::feature::Feature;
use sign::{Clue, Strength, Trouble, Urgency};

/// How many causes of each urgency a report opens with. All three lists then fit on one screen.
const LEADING: usize = 5;

/// The causes of one urgency, with the most tests first.
pub(super) struct Section<'a> {
    pub urgency: Urgency,
    pub leading: Vec<Cause<'a>>,
    pub others: Vec<Cause<'a>>,
}

/// Tests that probably fail for one reason.
pub(super) struct Cause<'a> {
    pub trouble: Trouble,
    /// What they have in common, in words.
    pub clue: String,
    /// The simplest comes first.
    pub tests: Vec<(&'a Test, Status<'a>)>,
}

impl Column {
    /// The causes of the new failures among this column's `results`, the most urgent first.
    pub(super) fn causes<'a>(&self, results: &[(&'a Test, Status<'a>)]) -> Vec<Section<'a>> {
        let mut by_urgency = BTreeMap::<_, Vec<_>>::new();
        for cause in causes(results, &self.signs) {
            let urgency = cause.trouble.urgency();
            by_urgency.entry(urgency).or_default().push(cause);
        }
        let section = |(urgency, mut leading): (_, Vec<_>)| Section {
            urgency,
            others: leading.split_off(LEADING.min(leading.len())),
            leading,
        };
        by_urgency.into_iter().map(section).collect()
    }
}

fn causes<'a>(results: &[(&'a Test, Status<'a>)], signs: &[Option<Sign>]) -> Vec<Cause<'a>> {
    let is_failure = |&index: &usize| matches!(results[index].1, Status::Fail(_));
    let failures: Vec<_> = (0..results.len()).filter(is_failure).collect();
    if failures.is_empty() {
        return Vec::new();
    }
    let broken = broken_features(results);
    let mut covered = BTreeMap::<_, BTreeSet<usize>>::new();
    for index in failures {
        let Some(sign) = &signs[index] else { continue };
        // What an implementation says of its own failure tells more than a test's rule does.
        let has_message = sign.clues.iter().any(|it| it.strength == Strength::Message);
        let clues = clues_in(results[index].0, &broken).into_iter();
        let clues = clues.filter(|it| !(has_message && it.strength == Strength::Rule));
        for clue in sign.clues.iter().cloned().chain(clues) {
            let tests = covered.entry((sign.trouble, clue)).or_default();
            tests.insert(index);
        }
    }
    let mut causes = Vec::new();
    while let Some(((trouble, clue), indexes)) = take_best(&mut covered) {
        let mut tests: Vec<_> = indexes.into_iter().map(|index| results[index]).collect();
        tests.sort_by_cached_key(|(test, _)| test.difficulty());
        let clue = clue.words;
        causes.push(Cause {
            trouble,
            clue,
            tests,
        });
    }
    causes.sort_by_cached_key(|it| (Reverse(it.tests.len()), it.tests[0].0.difficulty()));
    causes
}

impl Cause<'_> {
    /// One line, such as "stops: Num does not implement 'cbrt'."
    pub fn title(&self) -> String {
        format!("{}: {}", self.trouble.words(), printable(&self.clue))
    }
}

/// Removes the most telling clue from `covered`, and its tests from under all the others.
fn take_best(
    covered: &mut BTreeMap<(Trouble, Clue), BTreeSet<usize>>,
) -> Option<((Trouble, Clue), BTreeSet<usize>)> {
    // A clue tells something only by being shared, so its first test counts for nothing.
    let worth = |clue: &Clue, tests: usize| ((tests - 1) * clue.strength as usize, clue.strength);
    let (best, _) =
        (covered.iter()).min_by_key(|((_, clue), tests)| Reverse(worth(clue, tests.len())))?;
    let (best, taken) = covered.remove_entry(&best.clone())?;
    covered.retain(|_, tests| {
        tests.retain(|index| !taken.contains(index));
        !tests.is_empty()
    });
    Some((best, taken))
}

/// What a test itself may have in common with other failures. There is always something.
fn clues_in(test: &Test, broken: &BTreeSet<&Feature>) -> Vec<Clue> {
    let features = test.features().iter().filter(|it| broken.contains(it));
    let features = features.map(|it| Clue::new(Strength::Feature, format!("tests that use {it}")));
    let place = match &test.annotations.rule {
        Some(rule) => Clue::new(Strength::Rule, format!("tests of the rule {rule}")),
        None => Clue::new(Strength::Pattern, format!("tests in {}", test.chapter())),
    };
    features.chain([place]).collect()
}

/// The features whose tests nearly all fail, and far more often than other tests do.
fn broken_features<'a>(results: &[(&'a Test, Status)]) -> BTreeSet<&'a Feature> {
    #[derive(Clone, Copy, Default)]
    struct Count {
        run: f64,
        failed: f64,
    }
    let (mut all, mut by_feature) = (Count::default(), BTreeMap::<_, Count>::new());
    for (test, status) in results {
        let failed = match status {
            Status::Skipped(_) | Status::Known(..) => continue,
            status => f64::from(status.failure().is_some()),
        };
        let add = |count: &mut Count| {
            (count.run, count.failed) = (count.run + 1.0, count.failed + failed)
        };
        add(&mut all);
        for feature in test.features().iter().filter(|it| !it.is_an_ending()) {
            add(by_feature.entry(feature).or_default());
        }
    }
    by_feature.retain(|_, with| {
        let rate = with.failed / with.run;
        let rate_without = (all.failed - with.failed) / (all.run - with.run);
        with.failed >= 3.0 && rate >= 0.8 && rate >= rate_without + 0.4
    });
    by_feature.into_keys().collect()
}
