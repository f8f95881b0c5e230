//! Finds out what depends on the clock, the seeds, a map's order or unportable arithmetic, by running
//! a program again with all of them changed.
//!
//! Whatever stays the same in every run must be the same in another implementation. But a coin can
//! come up heads twice, so one more run proves little. Another correct implementation is in effect
//! one more run of ours: if hundreds of ours in a row have shown nothing new, it is very unlikely to.
//! So the runs go on until they excuse the difference, or have been uneventful for that long.

use super::constants::Constants;
use super::sample::{Lens, Sample};
use super::{Case, Verdict};
use crate::behaviour::Ending;
use crate::oracle::{Caveat, CaveatKind, Conditions, Observation, Outcome, Reach};

/// How many runs in a row must show nothing new, for a quick program and for the slowest.
const LONGEST_STREAK: u64 = 400;
const SHORTEST_STREAK: u64 = 16;
/// The clock is not left to chance, and this many runs try each of its speeds.
const SHORTEST_FOR_CLOCK: u64 = 8;
/// Between those, a streak is as long as it takes to do this many steps.
const STEPS_PER_STREAK: u64 = 50_000_000;
/// After as many runs as this many streaks, we stop waiting for one.
const PATIENCE: u64 = 4;

pub(super) fn verdict(case: &Case, lens: Lens) -> Verdict {
    let (first, theirs) = (lens.ours(case.seen), lens.theirs(case.run));
    let mut known = Knowledge::new(case.seen, &first);
    let (mut runs, mut streak) = (0, Streak::new(&known.caveats));
    loop {
        let is_settled = streak.is_long_enough();
        let is_hopeless = streak.has_taken_too_long();
        if is_hopeless && !is_settled {
            known.output.forget_the_middle();
        }
        match known.objection(&theirs, case.run.ending) {
            None => return Verdict::Excused(known.caveats),
            Some(objection) if is_settled || is_hopeless => {
                let finding = format!("In the experiments, {objection}.");
                return Verdict::Unexcused(Some(finding));
            }
            Some(_) => runs += 1,
        }
        let seen = case
            .oracle
            .observe_under(case.program, Conditions::Experiment(runs));
        let was_eventful = known.admit(&seen, lens);
        streak.count(&seen, was_eventful);
    }
}

/// What the runs so far have in common.
struct Knowledge<'a> {
    output: Constants<'a>,
    /// `None` once a run has met a caveat after which anything may happen.
    ending: Option<Constants<'a>>,
    /// Whether a run has used up its budget where the first did not.
    may_run_away: bool,
    /// The caveats that are behind whatever has varied.
    caveats: Vec<Caveat>,
}

impl<'a> Knowledge<'a> {
    fn new(seen: &Observation, first: &'a Sample) -> Knowledge<'a> {
        let mut output = Constants::of(&first.output);
        if first.ending.is_none() {
            output.forget_the_end();
        }
        let matters = |it: &&Caveat| matches!(it.reach(), Reach::Values | Reach::Anything);
        Knowledge {
            output,
            ending: first.ending.as_deref().map(Constants::of),
            may_run_away: false,
            caveats: seen.caveats.iter().filter(matters).cloned().collect(),
        }
    }

    /// Learns from one more run, and says whether there was anything to learn.
    fn admit(&mut self, seen: &Observation, lens: Lens) -> bool {
        // A program that waits for a slow clock would have ended as usual, given the time.
        if seen.outcome == Outcome::BudgetExhausted && self.ending.is_some() {
            return !std::mem::replace(&mut self.may_run_away, true);
        }
        let (before, sample) = (self.len(), lens.ours(seen));
        self.output.admit(&sample.output);
        match (&mut self.ending, &sample.ending) {
            (Some(constants), Some(ending)) => constants.admit(ending),
            (Some(_), None) => {
                self.ending = None;
                self.output.forget_the_end();
                let cause = seen.caveats.iter().find(|it| it.reach() == Reach::Anything);
                self.caveats.extend(cause.cloned());
            }
            (None, _) => {}
        }
        self.len() < before
    }

    fn len(&self) -> usize {
        self.output.len() + self.ending.as_ref().map_or(0, Constants::len)
    }

    /// Something that is true of all our runs and not of `theirs`, whose process ended as `how`.
    fn objection(&self, theirs: &Sample, how: Ending) -> Option<String> {
        let Some(ending) = &theirs.ending else {
            let was_stopped = !matches!(how, Ending::Exited(_) | Ending::Signalled(_));
            let objection = if self.ending.is_some() && !(was_stopped && self.may_run_away) {
                "the program never ended like that"
            } else if !self.output.may_start_with(&theirs.output) {
                "the output never began like that"
            } else {
                return None;
            };
            return Some(objection.to_owned());
        };
        self.output.objection(&theirs.output).or_else(|| {
            let objection = self.ending.as_ref()?.objection(ending);
            objection.map(|_| "the program never ended like that".to_owned())
        })
    }
}

/// Counts runs and their cost: all of them, and the latest that taught nothing.
struct Streak {
    shortest: u64,
    all: Effort,
    uneventful: Effort,
}

#[derive(Default)]
struct Effort {
    runs: u64,
    steps: u64,
}

impl Streak {
    fn new(caveats: &[Caveat]) -> Streak {
        Streak {
            shortest: match caveats.iter().all(|it| it.kind == CaveatKind::Clock) {
                true => SHORTEST_FOR_CLOCK,
                false => SHORTEST_STREAK,
            },
            all: Effort::default(),
            uneventful: Effort::default(),
        }
    }

    fn count(&mut self, seen: &Observation, was_eventful: bool) {
        for effort in [&mut self.all, &mut self.uneventful] {
            effort.runs += 1;
            effort.steps += seen.steps + seen.stdout.len() as u64;
        }
        if was_eventful {
            self.uneventful = Effort::default();
        }
    }

    fn is_long_enough(&self) -> bool {
        self.is_worth(&self.uneventful, 1)
    }

    fn has_taken_too_long(&self) -> bool {
        self.is_worth(&self.all, PATIENCE)
    }

    fn is_worth(&self, effort: &Effort, streaks: u64) -> bool {
        let (runs, steps) = (effort.runs / streaks, effort.steps / streaks);
        runs >= LONGEST_STREAK || (runs >= self.shortest && steps >= STEPS_PER_STREAK)
    }
}
