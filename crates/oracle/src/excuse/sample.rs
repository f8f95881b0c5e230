//! Reduces a run, ours or another implementation's, to the two texts that an excuse is judged by.

use memchr::memmem;

use crate::behaviour::Run;
use crate::diff::adjust_for_diff;
use crate::judge::{Level, behaviour_of, describe_end};
use crate::oracle::{Observation, Reach};
use crate::text::lines;

/// What is known of one run.
#[derive(PartialEq)]
pub(super) struct Sample {
    pub output: Vec<Vec<u8>>,
    /// How it ended, as a report would put it. `None` if the run is known only up to some point,
    /// and `output` is then its whole lines up to there.
    pub ending: Option<Vec<Vec<u8>>>,
}

/// Which details of a run are looked at.
#[derive(Clone, Copy)]
pub(super) struct Lens {
    level: Level,
    blurs_error_lines: bool,
    blurs_module_names: bool,
}

impl Lens {
    /// Blurs the details that the caveats of `seen` put in doubt.
    pub fn new(seen: &Observation, level: Level) -> Lens {
        let has = |reach| seen.caveats.iter().any(|it| it.reach() == reach);
        Lens {
            level,
            blurs_error_lines: has(Reach::ErrorLines),
            blurs_module_names: has(Reach::ModuleNames),
        }
    }

    pub fn shows_no_difference(self, seen: &Observation, run: &Run) -> bool {
        self.theirs(&seen.run()) == self.theirs(run)
    }

    /// Our run, as far as the first caveat after which anything may happen.
    pub fn ours(self, seen: &Observation) -> Sample {
        match seen.caveats.iter().find(|it| it.reach() == Reach::Anything) {
            Some(caveat) => self.unfinished(seen.printed_before(caveat)),
            None => self.theirs(&seen.run()),
        }
    }

    pub fn theirs(self, run: &Run) -> Sample {
        let Some(mut behaviour) = behaviour_of(run, 0) else {
            return self.unfinished(&run.stdout);
        };
        adjust_for_diff(&mut behaviour, &run.stdout);
        if self.blurs_error_lines {
            behaviour.compile_errors = behaviour.compile_errors.iter().map(|_| 0).collect();
            if let Some(error) = &mut behaviour.runtime_error {
                error.line = Some(0);
            }
        }
        let ending = describe_end(&behaviour, &behaviour, self.level);
        Sample {
            output: behaviour.output.iter().map(|it| self.line(it)).collect(),
            ending: Some(ending.iter().map(|it| self.line(it)).collect()),
        }
    }

    fn unfinished(self, output: &[u8]) -> Sample {
        let end = memchr::memrchr(b'\n', output).map_or(0, |newline| newline + 1);
        Sample {
            output: lines(&output[..end]).map(|it| self.line(it)).collect(),
            ending: None,
        }
    }

    /// Every message that names a module ends in `module 'NAME'.`
    fn line(self, line: &[u8]) -> Vec<u8> {
        let name = memmem::find(line, b"module '").filter(|_| self.blurs_module_names);
        line[..name.unwrap_or(line.len())].to_vec()
    }
}
