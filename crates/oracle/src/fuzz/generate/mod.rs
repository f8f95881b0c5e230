//! Generates the fuzzer's programs, each from a seed and a number.
//!
//! The `.grammar` files say what programs look like, and avoid caveats where they can. Each draft
//! is then run on the oracle, and is replaced by another if it turns out to be unsuitable.

mod dice;
mod expand;
mod grammar;
mod layout;
mod mutate;
mod profile;
mod scope;
#[cfg(test)]
mod tests;

use std::time::{Duration, Instant};

use wren_diagnostics::Source;

use super::Campaign;
use super::annotated::is_portable;
use super::print::tidy;
use crate::bless::check_expressible;
use crate::error::{Error, Result};
use crate::feature::Feature;
use crate::invocation::Invocation;
use crate::oracle::{Caveat, CaveatKind, Observation, Oracle, Outcome, Program};
use dice::Dice;
pub use profile::Profile;

/// A test of size 1 that prints more than this is too long to read.
const MAX_OUTPUT: usize = 6000;
/// The percentage of general programs with newlines and comments in unusual places.
const LOOSE_LAYOUT: u64 = 10;
/// The percentage of mutants that are made from the suite's tests, and not from the grammar.
const MUTANTS_OF_TESTS: u64 = 60;
/// How many drafts a profile gets to show that it can do without the features that are left out,
/// and how many it then gets for each program.
const TRIAL_DRAFTS: usize = 30;
const MAX_DRAFTS: usize = 2000;

/// The endless series of programs that a campaign's options stand for.
pub(super) struct Series<'a> {
    pub campaign: &'a Campaign,
    /// Those of the campaign's profiles that can do without its unwanted features. They take turns.
    pub profiles: Vec<Profile>,
}

/// One program of a series.
pub(super) struct Generated {
    pub program: Program,
    /// What it does.
    pub seen: Observation,
    /// How long the oracle took to run it.
    pub time: Duration,
}

impl<'a> Series<'a> {
    pub fn new(campaign: &'a Campaign) -> Result<Series<'a>> {
        if !(1..=Campaign::MAX_SIZE).contains(&campaign.size) {
            let problem = format!("A size is from 1 to {}.", Campaign::MAX_SIZE);
            return Err(Error::Usage(problem));
        }
        let profiles = Vec::new();
        let mut series = Series { campaign, profiles };
        for &profile in &campaign.profiles {
            if campaign.without.is_empty() || series.search(profile, 0, TRIAL_DRAFTS).is_some() {
                series.profiles.push(profile);
            }
        }
        match series.profiles.is_empty() {
            true => Err(too_much_left_out()),
            false => Ok(series),
        }
    }

    /// Program `number`, counted from 1. It is the same whichever other profiles take turns.
    pub fn program(&self, number: u64) -> Result<Generated> {
        let found = self.search(self.profile(number), number, MAX_DRAFTS);
        found.ok_or_else(too_much_left_out)
    }

    pub fn profile(&self, number: u64) -> Profile {
        self.profiles[((number - 1) % self.profiles.len() as u64) as usize]
    }

    /// Words that tell a reader how to make program `number` again.
    pub fn origin(&self, number: u64) -> String {
        let Campaign { seed, size, .. } = *self.campaign;
        let mut command = Invocation::new("fuzz").option("--seed", &seed.to_string());
        if self.profile(number) != Profile::General {
            command = command.option("--profile", self.profile(number).name());
        }
        if size != 1 {
            command = command.option("--size", &size.to_string());
        }
        for feature in &self.campaign.without {
            command = command.option("--without", feature.name());
        }
        format!("program {number} of {command}")
    }

    /// An oracle whose budgets suit the programs of `profile`.
    pub fn oracle(&self, profile: Profile) -> Oracle {
        Oracle {
            max_steps: profile.max_steps() * self.campaign.size as u64,
            max_memory: Some(profile.max_memory() * self.campaign.size),
            ..Oracle::default()
        }
    }

    /// The first of so many drafts that is fit for use.
    fn search(&self, profile: Profile, number: u64, drafts: usize) -> Option<Generated> {
        let mut dice = Dice::for_program(self.campaign.seed, number);
        (0..drafts).find_map(|_| {
            let program = Program::from_source(self.draft(profile, &mut dice)?);
            let started = Instant::now();
            let seen = self.oracle(profile).observe(&program);
            let time = started.elapsed();
            let is_usable = self.is_usable(profile, &program, &seen);
            is_usable.then_some(Generated {
                program,
                seen,
                time,
            })
        })
    }

    /// `None` if some part of it could not do without the unwanted features.
    fn draft(&self, profile: Profile, dice: &mut Dice) -> Option<Source> {
        let source = |text| Source::from_file("./fuzz", "fuzz.wren", text);
        let Campaign { size, without, .. } = self.campaign;
        let neat = if profile == Profile::Mutants && dice.chance(MUTANTS_OF_TESTS) {
            source(mutate::test_from_suite(dice))
        } else {
            let rough = source(expand::program(profile.start(), *size, without, dice)?.into());
            tidy(&rough).map_or(rough, source)
        };
        Some(match profile {
            Profile::General if dice.chance(LOOSE_LAYOUT) => source(layout::loosen(&neat, dice)),
            Profile::Layout => source(layout::mangle(&neat, dice)),
            Profile::Mutants => source(mutate::mutate(&neat, dice)),
            _ => neat,
        })
    }

    fn is_usable(&self, profile: Profile, program: &Program, seen: &Observation) -> bool {
        let tests_something = match profile {
            Profile::Mutants => true,
            _ => !seen.stdout.is_empty() && seen.outcome != Outcome::CompileError,
        };
        let is_kept = profile == Profile::General && seen.caveats.iter().all(is_tolerated);
        tests_something
            && (is_kept || is_portable(seen))
            && seen.stdout.len() <= MAX_OUTPUT * self.campaign.size
            && check_expressible(program, seen).is_ok()
            && !Feature::any_in(&self.campaign.without, &program.source, seen.exit_code())
    }
}

/// Whether a general program is kept in spite of `caveat`, which may then explain a difference.
/// Replacing the rare ones that have these would change the programs that a seed stands for.
fn is_tolerated(caveat: &Caveat) -> bool {
    caveat.kind == CaveatKind::Unspecified
        || matches!(
            caveat.rule,
            Some("divergences.done-caller" | "divergences.argument-is")
        )
}

fn too_much_left_out() -> Error {
    Error::Usage("No program of that profile can be made without those features.".to_owned())
}
