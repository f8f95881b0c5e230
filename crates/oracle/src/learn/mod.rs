//! The tutor: takes a student's interpreter through the course, and finds what to build next.
//!
//! The course has a [`Plan`] for each [`Stage`]. A plan is a few lessons, and a lesson is one
//! feature with its tests. Stages are run in order, up to the first that is not finished.

mod course;
mod report;
#[cfg(test)]
mod tests;

use std::path::Path;

pub use course::export_course;

use crate::behaviour::Ending;
use crate::conform::Stage;
use crate::error::{Error, Result};
use crate::implementation::Implementation;
use crate::judge::{Failure, Level, judge};
use crate::parallel::Workers;
use crate::text::{excerpt, lines};
use course::{Lesson, Plan, Program};

/// Runs the course's tests on `implementation`, as far as `goal` or the first unfinished stage.
pub fn learn(
    implementation: Implementation,
    goal: Stage,
    level: Level,
    workers: Workers,
) -> Result<Progress> {
    let folder = tempfile::tempdir().map_err(Error::writing(&std::env::temp_dir()))?;
    export_course(folder.path())?;
    let mut progress = Progress {
        implementation,
        goal,
        level,
        attempts: Vec::new(),
    };
    for plan in progress.plans() {
        let attempt = progress.attempt(plan, folder.path(), workers)?;
        progress.attempts.push(attempt);
        if progress.next_task().is_some() {
            break;
        }
    }
    Ok(progress)
}

/// How far an implementation has come in the course.
#[derive(Debug)]
pub struct Progress {
    implementation: Implementation,
    goal: Stage,
    level: Level,
    /// One for each stage that was run. All but the last are finished.
    attempts: Vec<Vec<Marks>>,
}

/// How an implementation did on one lesson.
#[derive(Debug)]
struct Marks {
    lesson: &'static Lesson,
    /// One for each of the lesson's tests.
    verdicts: Vec<Verdict>,
}

#[derive(Debug)]
enum Verdict {
    Pass,
    /// It failed as the test expects, but with another exit code. That passes, though it may well
    /// be the student's interpreter that crashed.
    Doubtful,
    Fail(Failure),
}

/// The test to work on now.
struct Task<'a> {
    plan: &'static Plan,
    lesson: &'static Lesson,
    test: &'static Program,
    failure: &'a Failure,
}

impl Progress {
    /// Whether every stage up to the goal is finished.
    pub fn is_complete(&self) -> bool {
        self.next_task().is_none()
    }

    /// The plans of the stages up to the goal.
    fn plans(&self) -> &'static [Plan] {
        &course::plans()[..self.goal.number()]
    }

    /// Runs the tests of one stage, which have been written into `folder`.
    fn attempt(&self, plan: &'static Plan, folder: &Path, workers: Workers) -> Result<Vec<Marks>> {
        let tests: Vec<_> = plan.tests().collect();
        let verdicts = workers.map(plan.title, &tests, |test| self.check(test, folder))?;
        let mut verdicts = verdicts.into_iter();
        let marks = |lesson: &'static Lesson| Marks {
            lesson,
            verdicts: verdicts.by_ref().take(lesson.tests.len()).collect(),
        };
        Ok(plan.lessons.iter().map(marks).collect())
    }

    fn check(&self, test: &Program, folder: &Path) -> Result<Verdict> {
        let run = self.implementation.run(&folder.join(&test.path), b"")?;
        let expected = &test.annotations.expected;
        Ok(match judge(expected, &run, self.level) {
            None if run.ending == Ending::Exited(expected.exit_code) => Verdict::Pass,
            None => Verdict::Doubtful,
            Some(mut failure) => {
                if !failure.stderr.is_empty() {
                    failure.stderr = both_ends(&run.stderr);
                }
                Verdict::Fail(failure)
            }
        })
    }

    /// The tests that count as passed, but perhaps should not.
    fn doubtful(&self) -> Vec<&'static str> {
        let passed = self.attempts.iter().flatten().flat_map(Marks::passed);
        let doubtful = passed.filter(|(_, verdict)| matches!(verdict, Verdict::Doubtful));
        doubtful.map(|(test, _)| &*test.path).collect()
    }

    /// The first test that fails. A lesson's tests are in order of difficulty, with those that
    /// expect an error last.
    fn next_task(&self) -> Option<Task<'_>> {
        let (plan, attempt) = self.plans().iter().zip(&self.attempts).next_back()?;
        attempt.iter().find_map(|marks| {
            let (test, failure) = marks.failed().next()?;
            Some(Task {
                plan,
                lesson: marks.lesson,
                test,
                failure,
            })
        })
    }
}

impl Marks {
    fn results(&self) -> impl Iterator<Item = (&'static Program, &Verdict)> {
        self.lesson.tests.iter().zip(&self.verdicts)
    }

    fn failed(&self) -> impl Iterator<Item = (&'static Program, &Failure)> {
        self.results().filter_map(|(test, verdict)| match verdict {
            Verdict::Fail(failure) => Some((test, failure)),
            _ => None,
        })
    }

    /// The tests that count as passed. An interpreter that lacks a feature rejects every use of it,
    /// right or wrong. So a test that expects an error counts only once the lesson's others pass.
    fn passed(&self) -> impl Iterator<Item = (&'static Program, &Verdict)> {
        let feature_works = self.failed().all(|(test, _)| test.expects_error());
        self.results().filter(move |(test, verdict)| {
            !matches!(verdict, Verdict::Fail(_)) && (feature_works || !test.expects_error())
        })
    }

    fn score(&self) -> usize {
        self.passed().count()
    }
}

/// The first and last lines of standard error. When a student's interpreter crashes, some
/// languages give the cause before the stack trace, and others after it.
fn both_ends(stderr: &[u8]) -> Vec<String> {
    const AT_EACH_END: usize = 4;
    let mut kept: Vec<_> = lines(stderr).filter(|line| !line.is_empty()).collect();
    if kept.len() > 2 * AT_EACH_END + 1 {
        kept.splice(AT_EACH_END..kept.len() - AT_EACH_END, ["…".as_bytes()]);
    }
    kept.into_iter().map(excerpt).collect()
}
