//! Runs a suite of annotated programs on one or more implementations, and makes a [`Report`].

mod causes;
mod known;
mod report;
mod stage;
mod suite;
mod version;

use std::collections::HashSet;
use std::sync::Mutex;

pub use known::KnownFailures;
pub use report::Format;
pub use stage::Stage;
pub use suite::{Shard, Suite};

pub(crate) use suite::Test;

use crate::annotations::Role;
use crate::error::Result;
use crate::implementation::Implementation;
use crate::judge::{Failure, Level, judge};
use crate::parallel::Workers;
use crate::text::after;
use causes::Sign;

/// Runs every test of `suite` on each implementation, which comes with its known failures.
pub fn conform(
    suite: Suite,
    implementations: Vec<(Implementation, KnownFailures)>,
    level: Level,
    workers: Workers,
) -> Result<Report> {
    let mut columns = Vec::new();
    for (implementation, known) in implementations {
        let check = |test: &Test| check(test, &implementation, level);
        let verdicts = workers.map(implementation.name(), &suite.tests, check)?;
        let (failures, signs) = verdicts.into_iter().map(Option::unzip).unzip();
        columns.push(Column {
            implementation,
            known,
            failures,
            signs,
        });
    }
    Ok(Report {
        suite,
        level,
        columns,
        is_verbose: false,
    })
}

fn check(
    test: &Test,
    implementation: &Implementation,
    level: Level,
) -> Result<Option<(Failure, Sign)>> {
    if test.annotations.role != Role::Test {
        return Ok(None);
    }
    // Tests that can write files take turns: several of wren-cli's use the same `file.temp`.
    static FILES: Mutex<()> = Mutex::new(());
    let may_use_files = after(test.source.bytes(), "import \"io\"").is_some();
    let _turn = may_use_files.then(|| FILES.lock());
    let run = implementation.run(&test.path, &test.annotations.stdin)?;
    Ok(
        judge(&test.annotations.expected, &run, level).map(|failure| {
            let sign = Sign::of(test, &run, &failure, level);
            (failure, sign)
        }),
    )
}

/// How each implementation did on each test.
#[derive(Debug)]
pub struct Report {
    suite: Suite,
    level: Level,
    columns: Vec<Column>,
    is_verbose: bool,
}

/// The results of one implementation.
#[derive(Debug)]
struct Column {
    implementation: Implementation,
    known: KnownFailures,
    /// One for each test of the suite.
    failures: Vec<Option<Failure>>,
    /// One for each test too. They say what the failures have in common.
    signs: Vec<Option<Sign>>,
}

/// The result of one test, compared with the list of known failures.
#[derive(Clone, Copy, Debug)]
enum Status<'a> {
    Pass,
    Fail(&'a Failure),
    /// It fails, and the list says so, for this reason.
    Known(&'a Failure, &'a str),
    /// It passes, but the list says that it fails, for this reason.
    UnexpectedPass(&'a str),
    Skipped(&'a str),
}

impl Report {
    /// Sets whether the text report shows every failure in full, however many there are.
    pub fn verbose(mut self, is_verbose: bool) -> Report {
        self.is_verbose = is_verbose;
        self
    }

    /// Whether every test did what its annotations and the known failures say.
    pub fn all_agree(&self) -> bool {
        let results = self.columns.iter().flat_map(|column| self.results(column));
        !results
            .into_iter()
            .any(|(_, status)| status.is_disagreement())
    }

    /// Brings each implementation's known failures up to date, and returns them in order.
    ///
    /// New failures are added, and entries that pass are removed unless they are flaky. The others
    /// keep their reasons, and so do entries for tests that were not run.
    pub fn update_known_failures(&mut self) -> Vec<KnownFailures> {
        let updated: Vec<_> = self.columns.iter().map(|it| self.updated(it)).collect();
        for (column, known) in self.columns.iter_mut().zip(&updated) {
            column.known = known.clone();
        }
        updated
    }

    fn updated(&self, column: &Column) -> KnownFailures {
        let mut known = column.known.clone();
        for (test, status) in self.results(column) {
            match (status, column.known.find(&test.whole_path())) {
                (Status::UnexpectedPass(_), Some(entry)) => known.remove(&entry.ending),
                (Status::Fail(failure), _) => known.add(&test.ending, &failure.headline()),
                _ => {}
            }
        }
        known
    }

    /// Each test, with its status in `column`.
    fn results<'a>(&'a self, column: &'a Column) -> Vec<(&'a Test, Status<'a>)> {
        let tests = || self.suite.tests.iter().zip(&column.failures);
        let entry_of = |test: &Test| column.known.find(&test.whole_path());
        // One entry may cover several tests, and is needed for as long as any of them fails or
        // has not been run.
        let failing = tests().filter(|(_, failure)| failure.is_some());
        let unsettled = failing.map(|(test, _)| test).chain(&self.suite.left_out);
        let needed = unsettled.filter_map(|test| Some(&entry_of(test)?.ending));
        let needed: HashSet<_> = needed.collect();

        let status =
            |test: &'a Test, failure| match (&test.annotations.role, failure, entry_of(test)) {
                (Role::Skipped(reason), ..) => Status::Skipped(reason),
                (_, Some(failure), Some(entry)) => Status::Known(failure, &entry.reason),
                (_, Some(failure), None) => Status::Fail(failure),
                (_, None, Some(entry)) if !entry.is_flaky() && !needed.contains(&entry.ending) => {
                    Status::UnexpectedPass(&entry.reason)
                }
                (_, None, _) => Status::Pass,
            };
        tests()
            .map(|(test, failure)| (test, status(test, failure.as_ref())))
            .collect()
    }
}

impl<'a> Status<'a> {
    /// What every report calls this status.
    fn name(self) -> &'static str {
        match self {
            Status::Pass => "pass",
            Status::Fail(failure) => failure.kind.name(),
            Status::Known(..) => "known",
            Status::UnexpectedPass(_) => "unexpected-pass",
            Status::Skipped(_) => "skipped",
        }
    }

    fn is_disagreement(self) -> bool {
        matches!(self, Status::Fail(_) | Status::UnexpectedPass(_))
    }

    fn failure(self) -> Option<&'a Failure> {
        match self {
            Status::Fail(failure) | Status::Known(failure, _) => Some(failure),
            _ => None,
        }
    }

    /// Why the test is listed as a known failure, or skipped.
    fn reason(self) -> Option<&'a str> {
        match self {
            Status::Known(_, reason) | Status::UnexpectedPass(reason) | Status::Skipped(reason) => {
                Some(reason)
            }
            _ => None,
        }
    }
}
