//! Runs one program on another implementation, and describes how that differs from the oracle.

use std::fs;
use std::path::Path;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use wren_diagnostics::Source;
use wren_parser::ast::{Node, StmtKind};

use crate::annotations::Annotations;
use crate::behaviour::{Behaviour, Ending, Run};
use crate::diff::compare;
use crate::error::{Error, Result};
use crate::excuse::{Case, Verdict};
use crate::implementation::Implementation;
use crate::judge::{Failure, FailureKind, Level};
use crate::oracle::{Observation, Oracle, Outcome, Program};
use crate::text::{lines, without_colors};

/// One program on which the two disagree.
#[derive(Clone, Debug)]
pub(super) struct Difference {
    pub program: Program,
    /// What the oracle did.
    pub seen: Observation,
    /// What the other implementation did.
    pub run: Run,
    pub failure: Failure,
    /// How long the other implementation took.
    pub time: Duration,
}

/// The first thing that goes wrong. Shrinking a program must not change its symptom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symptom {
    WrongOutput,
    /// It gives up with this exit code, where the oracle goes on.
    Stops(i32),
    /// The output is right, but not the error or the exit code.
    WrongEnding,
    Crash,
    /// It had to be stopped.
    Runaway,
}

/// The implementation being tested. It is a command, or a mock in our own tests.
pub(super) trait Peer: Sync {
    /// Runs `program`, for no longer than `limit` if that is less than its usual timeout.
    fn run(&self, program: &Program, limit: Duration) -> Result<Run>;
}

/// Runs programs on a peer, and judges them at a given level.
pub(super) struct Harness<'a> {
    pub peer: &'a dyn Peer,
    pub level: Level,
    start_up: OnceLock<Duration>,
}

impl<'a> Harness<'a> {
    pub fn new(peer: &'a dyn Peer, level: Level) -> Harness<'a> {
        let start_up = OnceLock::new();
        Harness {
            peer,
            level,
            start_up,
        }
    }

    /// Runs the peer on a program that the oracle has `seen`.
    pub fn compare(
        &self,
        program: Program,
        seen: Observation,
        limit: Duration,
    ) -> Result<Option<Difference>> {
        let started = Instant::now();
        let run = self.peer.run(&program, limit)?;
        let time = started.elapsed();
        let failure = compare(&seen, &run, self.level);
        Ok(failure.map(|failure| Difference {
            program,
            seen,
            run,
            failure,
            time,
        }))
    }

    /// How long the peer may take over a program that took the oracle `oracle_time`, before it has
    /// probably hung. Waiting for the whole timeout each time would make a hang too slow to shrink.
    pub fn hang_timeout(&self, oracle_time: Duration) -> Duration {
        const LEAST: Duration = Duration::from_millis(150);
        let start_up = self.start_up.get_or_init(|| {
            let (empty, started) = (Source::new("empty.wren", ""), Instant::now());
            match self.peer.run(&Program::from_source(empty), Duration::MAX) {
                Ok(run) if matches!(run.ending, Ending::Exited(_)) => started.elapsed(),
                _ => Duration::ZERO,
            }
        });
        LEAST + *start_up * 4 + oracle_time * 20
    }
}

impl Difference {
    pub fn symptom(&self) -> Symptom {
        let (expected, actual) = (&self.seen.stdout, &self.run.stdout);
        let oracle_goes_on = expected.len() > actual.len() || self.seen.outcome == Outcome::Success;
        match self.run.ending {
            Ending::TimedOut(_) | Ending::TooMuchOutput(_) | Ending::TooMuchMemory(_) => {
                Symptom::Runaway
            }
            _ if self.failure.kind == FailureKind::Crash => Symptom::Crash,
            Ending::Exited(code @ 1..) if oracle_goes_on && expected.starts_with(actual) => {
                Symptom::Stops(code)
            }
            _ if expected == actual => Symptom::WrongEnding,
            _ => Symptom::WrongOutput,
        }
    }

    /// Whether its caveats can account for it. This may run the oracle many times.
    pub fn is_explained(&self, oracle: &Oracle, level: Level) -> bool {
        let case = Case {
            oracle,
            program: &self.program,
            seen: &self.seen,
            run: &self.run,
            level,
        };
        matches!(case.verdict(), Verdict::Excused(_))
    }

    /// What the peer printed and reported.
    pub fn actual(&self) -> Behaviour {
        Behaviour::read(&self.run.stdout, &without_colors(&self.run.stderr), 0)
    }

    /// Whether the two report the same runtime error, wherever they say that it is, or neither does.
    pub fn has_same_error_message(&self) -> bool {
        let message = |behaviour: Behaviour| behaviour.runtime_error.map(|it| it.message);
        message(self.seen.behaviour()) == message(self.actual())
    }

    /// Compares the two on a changed form of the program, which may take about as long again.
    pub fn retry(
        &self,
        changed: Program,
        harness: &Harness,
        oracle: &Oracle,
    ) -> Result<Option<Difference>> {
        let seen = oracle.observe(&changed);
        harness.compare(changed, seen, self.time_limit())
    }

    /// How long to wait for the peer to show this again. It has had long enough if it hangs.
    pub fn time_limit(&self) -> Duration {
        match self.symptom() {
            Symptom::Runaway => self.time,
            _ => Duration::MAX,
        }
    }

    /// A guess at the line of top-level code where things start to go wrong.
    pub fn line(&self, oracle: &Oracle) -> Option<usize> {
        let actual = self.actual();
        if let Some(line) = actual.first_compile_error {
            return Some(line);
        }
        let pairs = lines(&self.seen.stdout).zip(&actual.output);
        let agreed = pairs.take_while(|(ours, theirs)| ours == theirs).count();
        let printed = oracle.printing_lines(&self.program).get(agreed).copied();
        printed.or_else(|| Some(self.seen.error()?.line()))
    }
}

impl Peer for Implementation {
    /// The program is saved under its own name in a folder of its own or, if it imports files,
    /// under a new name beside them.
    fn run(&self, program: &Program, limit: Duration) -> Result<Run> {
        let path = wren_host::path_of(&program.source);
        let run_at = |copy: &Path| {
            fs::write(copy, program.text()).map_err(Error::writing(copy))?;
            let hurried = self.clone().with_timeout(self.timeout().min(limit));
            hurried.run(copy, &Annotations::read(program.text()).stdin)
        };
        if imports_files(&program.source) {
            let folder = path.parent().unwrap_or(Path::new(""));
            let mut copy = tempfile::Builder::new();
            let copy = copy
                .prefix("shrinking_")
                .suffix(".wren")
                .tempfile_in(folder);
            run_at(copy.map_err(Error::writing(folder))?.path())
        } else {
            let folder = tempfile::tempdir().map_err(Error::writing(&std::env::temp_dir()))?;
            run_at(
                &folder
                    .path()
                    .join(path.file_name().unwrap_or("main.wren".as_ref())),
            )
        }
    }
}

fn imports_files(source: &Source) -> bool {
    let tree = wren_parser::parse(source).tree;
    Node::Program(&tree).descendants().any(|node| match node {
        Node::Stmt(statement) if let StmtKind::Import(import) = &statement.kind => {
            !matches!(&import.path[..], b"meta" | b"random")
        }
        _ => false,
    })
}
