//! Shrinks a program that a user supplies, and makes a small test of what an implementation gets
//! wrong in it.

use std::path::Path;
use std::time::{Duration, Instant};

use wren_diagnostics::printable;

use super::blame::blame;
use super::difference::{Difference, Harness};
use super::finding::Finding;
use super::shrink::Effort;
use crate::annotations::Annotations;
use crate::conform::Format;
use crate::diff::compare;
use crate::error::Result;
use crate::implementation::Implementation;
use crate::judge::Level;
use crate::oracle::{Caveat, Oracle, Program};

/// Shrinks the program at `path` for at most about `time`. The file itself is only read.
pub fn shrink(
    path: &Path,
    implementation: &Implementation,
    oracle: &Oracle,
    level: Level,
    time: Duration,
) -> Result<Shrunk> {
    let mut shrunk = Shrunk {
        implementation: implementation.clone(),
        level,
        finding: None,
        caveats: Vec::new(),
    };
    let program = Program::read(path)?;
    let seen = oracle.observe(&program);
    let started = Instant::now();
    let run = implementation.run(path, &Annotations::read(program.text()).stdin)?;
    let Some(failure) = compare(&seen, &run, level) else {
        return Ok(shrunk);
    };
    let difference = Difference {
        program,
        seen,
        run,
        failure,
        time: started.elapsed(),
    };
    let harness = Harness::new(implementation, level);
    let effort = Effort {
        time,
        hangs: usize::MAX,
    };
    let small = super::shrink::shrink(difference, &harness, oracle, effort)?;
    shrunk.caveats = small.seen.caveats.clone();
    if !small.is_explained(oracle, level) {
        let blamed = blame(&small, &harness, oracle)?;
        shrunk.finding = Some(Finding::new(
            small,
            blamed.map(|it| it.rule),
            "a larger program",
            &harness,
            oracle,
        )?);
    }
    Ok(shrunk)
}

/// What came of [`shrink`].
#[derive(Debug)]
pub struct Shrunk {
    implementation: Implementation,
    level: Level,
    finding: Option<Finding>,
    caveats: Vec<Caveat>,
}

impl Shrunk {
    /// `None` if the implementation agrees with the oracle, or a caveat explains why it does not.
    pub fn finding(&self) -> Option<&Finding> {
        self.finding.as_ref()
    }

    /// A report as text; in colour if `format` asks for that. `saved` is where the finding is.
    pub fn render(&self, saved: Option<&Path>, format: Format) -> String {
        let style = super::style_of(format);
        let name = printable(self.implementation.name());
        let verdict = match &self.finding {
            Some(finding) => finding.describe(saved, &self.implementation, self.level, style),
            None if self.caveats.is_empty() => {
                format!("{name}: the same, so there is nothing to shrink\n")
            }
            None => format!("{name}: different, but a caveat explains it\n"),
        };
        verdict + &style.section("caveats", self.caveats.iter().map(Caveat::to_string))
    }
}
