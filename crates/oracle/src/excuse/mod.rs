//! Decides whether the caveats of a run excuse a difference from it.
//!
//! A caveat excuses only what it could have caused, which is its [`Reach`]. Some can change one
//! detail, such as the line of an error. Some can change anything from their moment on. The reach of
//! the clock, the seeds and a map's order is found by experiment: see `experiments.rs`.

mod constants;
mod experiments;
mod sample;
#[cfg(test)]
mod tests;

use crate::behaviour::Run;
use crate::judge::{Level, behaviour_of};
use crate::oracle::{Caveat, Observation, Oracle, Program, Reach};
use sample::Lens;

/// A program on which another implementation's `run` differs from what the oracle has `seen`.
#[derive(Clone, Copy)]
pub(crate) struct Case<'a> {
    pub oracle: &'a Oracle,
    pub program: &'a Program,
    pub seen: &'a Observation,
    pub run: &'a Run,
    pub level: Level,
}

/// Whether a difference is excused.
#[derive(Debug)]
pub(crate) enum Verdict {
    /// These caveats could have caused it.
    Excused(Vec<Caveat>),
    /// No caveat could have. If experiments showed that, this says what they found.
    Unexcused(Option<String>),
}

impl Case<'_> {
    /// This may run the program again, many times.
    pub fn verdict(&self) -> Verdict {
        let (caveats, lens) = (&self.seen.caveats, Lens::new(self.seen, self.level));
        let is_enough = |caveat: &&Caveat| match caveat.reach() {
            Reach::Anything => self.agrees_until(caveat),
            Reach::Rejection if caveat.source == self.program.source => self.is_rejected(),
            // Another module, or code given to `Meta`, is rejected while the program runs.
            Reach::Rejection => self.agrees_until(caveat),
            Reach::ErrorLines | Reach::ModuleNames => lens.shows_no_difference(self.seen, self.run),
            Reach::Values | Reach::FurtherErrors => false,
        };
        let enough: Vec<_> = caveats.iter().filter(is_enough).cloned().collect();
        if !enough.is_empty() {
            return Verdict::Excused(enough);
        }
        match caveats.iter().find(|it| it.reach() == Reach::Values) {
            Some(first) if self.agrees_until(first) => experiments::verdict(self, lens),
            _ => Verdict::Unexcused(None),
        }
    }

    /// Whether both printed the same before the oracle's run met `caveat`.
    fn agrees_until(&self, caveat: &Caveat) -> bool {
        let ours = without_returns(self.seen.printed_before(caveat));
        let theirs = without_returns(&self.run.stdout);
        // A process that crashes or is stopped loses what it had buffered.
        let was_cut_short = behaviour_of(self.run, 0).is_none();
        theirs.starts_with(&ours) || (was_cut_short && ours.starts_with(&theirs))
    }

    /// Whether the other implementation refused to compile the program.
    fn is_rejected(&self) -> bool {
        behaviour_of(self.run, 0).is_some_and(|theirs| {
            let says_so = self.level == Level::Output || !theirs.compile_errors.is_empty();
            theirs.exit_code != 0 && theirs.output.is_empty() && says_so
        })
    }
}

/// `\r\n` counts as `\n` wherever outputs are compared.
fn without_returns(output: &[u8]) -> Vec<u8> {
    output.iter().copied().filter(|&it| it != b'\r').collect()
}
