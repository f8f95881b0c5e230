//! Runs generated programs on the peer, and keeps count of which differ and what those contain.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use super::construct::{Construct, suspects};
use super::difference::{Harness, Symptom};
use super::generate::{Generated, Series};
use crate::error::Result;
use crate::parallel::Workers;

/// Each hang costs as much as hundreds of programs, so the survey ends after this many.
const MAX_RUNAWAYS: usize = 10;
/// Programs are run in batches, and only so many samples are kept, to put a bound on memory.
const BATCH: usize = 5000;
const MAX_SAMPLES: usize = 5000;

/// What came of running the programs.
#[derive(Default)]
pub(super) struct Survey {
    pub tally: Tally,
    /// The programs that differed.
    pub samples: Vec<Sample>,
    /// For each construct, how many of the programs that agreed use it.
    agreeing_uses: BTreeMap<Construct, u64>,
}

/// How many programs were run, and how many of them differed.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub run: u64,
    pub differed: u64,
}

/// One generated program and how it fared. Its text can be generated again from its number.
pub(super) struct Sample {
    pub number: u64,
    pub size: usize,
    pub constructs: BTreeSet<Construct>,
    /// `None` if there was no difference.
    pub symptom: Option<Symptom>,
}

pub(super) fn survey(
    series: &Series,
    count: u64,
    harness: &Harness,
    workers: Workers,
) -> Result<Survey> {
    let mut survey = Survey::default();
    let runaways = AtomicUsize::new(0);
    let job = |&number: &u64| {
        let is_hurried = match runaways.load(Ordering::Relaxed) {
            MAX_RUNAWAYS.. => return Ok(None),
            so_far => so_far > 0,
        };
        let sample = try_program(series, number, harness, is_hurried)?;
        runaways.fetch_add(usize::from(sample.is_runaway()), Ordering::Relaxed);
        Ok(Some(sample))
    };
    while survey.tally.run < count && runaways.load(Ordering::Relaxed) < MAX_RUNAWAYS {
        let numbers = survey.tally.run + 1..=count;
        let numbers: Vec<_> = numbers.take(BATCH).collect();
        let label = format!("{} of {count} done before", survey.tally.run);
        let label = if survey.tally.run == 0 {
            "fuzzing"
        } else {
            &label
        };
        for sample in workers.map(label, &numbers, job)?.into_iter().flatten() {
            survey.record(sample);
        }
    }
    Ok(survey)
}

fn try_program(
    series: &Series,
    number: u64,
    harness: &Harness,
    is_hurried: bool,
) -> Result<Sample> {
    let Generated {
        program,
        seen,
        time,
    } = series.program(number)?;
    let limit = match is_hurried {
        true => harness.hang_timeout(time),
        false => Duration::MAX,
    };
    let oracle = series.oracle(series.profile(number));
    Ok(Sample {
        number,
        size: program.text().len(),
        constructs: suspects(&program.source, &seen),
        symptom: (harness.compare(program, seen, limit)?)
            .filter(|it| !it.is_explained(&oracle, harness.level))
            .map(|it| it.symptom()),
    })
}

impl Survey {
    /// How much more often `samples` use `construct` than the programs that agreed do, in standard
    /// deviations.
    pub fn evidence(&self, construct: &Construct, samples: &[&Sample]) -> f64 {
        let agreeing_uses = self.agreeing_uses.get(construct).copied().unwrap_or(0);
        // Adding 1 and 2 (Laplace smoothing) keeps the share strictly between 0 and 1.
        let share = (agreeing_uses + 1) as f64 / (self.tally.run - self.tally.differed + 2) as f64;
        let uses = samples
            .iter()
            .filter(|sample| sample.constructs.contains(construct));
        let expected = share * samples.len().max(1) as f64;
        (uses.count() as f64 - expected) / (expected * (1.0 - share)).sqrt()
    }

    fn record(&mut self, sample: Sample) {
        self.tally.run += 1;
        if sample.symptom.is_none() {
            for construct in sample.constructs {
                *self.agreeing_uses.entry(construct).or_default() += 1;
            }
        } else {
            self.tally.differed += 1;
            self.samples
                .extend((self.samples.len() < MAX_SAMPLES).then_some(sample));
        }
    }
}

impl Sample {
    pub fn is_runaway(&self) -> bool {
        self.symptom == Some(Symptom::Runaway)
    }
}
