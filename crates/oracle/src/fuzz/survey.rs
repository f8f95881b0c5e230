//! Runs generated programs on the peer, and keeps count of which differ and what those contain.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use super::Campaign;
use super::construct::{Construct, constructs};
use super::difference::{Bench, Symptom};
use super::generate::generate;
use crate::error::Result;
use crate::parallel::Workers;

/// Each hang costs as much as hundreds of programs, so the survey ends after this many.
const MAX_RUNAWAYS: usize = 10;
/// Programs are run in batches, and only so many leads kept, so that any count fits in memory.
const BATCH: usize = 5000;
const MAX_LEADS: usize = 5000;

/// What came of running the programs.
#[derive(Default)]
pub(super) struct Survey {
    pub tally: Tally,
    /// The programs that differed.
    pub leads: Vec<Lead>,
    /// For each construct, how many of the programs that agreed use it.
    alibis: BTreeMap<Construct, u64>,
}

/// How many programs were run, and how many of them differed.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub run: u64,
    pub differed: u64,
}

/// A program that may be worth shrinking. Its number is enough to make it again.
pub(super) struct Lead {
    pub number: u64,
    pub size: usize,
    pub constructs: BTreeSet<Construct>,
    /// `None` if there was no difference.
    pub symptom: Option<Symptom>,
}

pub(super) fn survey(campaign: &Campaign, bench: &Bench, workers: Workers) -> Result<Survey> {
    let mut survey = Survey::default();
    let runaways = AtomicUsize::new(0);
    let job = |&number: &u64| {
        let limit = match runaways.load(Ordering::Relaxed) {
            0 => Duration::MAX,
            MAX_RUNAWAYS.. => return Ok(None),
            _ => bench.patience(),
        };
        let lead = try_program(campaign.seed, number, bench, limit)?;
        runaways.fetch_add(usize::from(lead.is_runaway()), Ordering::Relaxed);
        Ok(Some(lead))
    };
    while survey.tally.run < campaign.count && runaways.load(Ordering::Relaxed) < MAX_RUNAWAYS {
        let numbers = survey.tally.run + 1..=campaign.count;
        let numbers: Vec<_> = numbers.take(BATCH).collect();
        let label = format!("{} of {} done before", survey.tally.run, campaign.count);
        let label = if survey.tally.run == 0 {
            "fuzzing"
        } else {
            &label
        };
        for lead in workers.map(label, &numbers, job)?.into_iter().flatten() {
            survey.record(lead);
        }
    }
    Ok(survey)
}

fn try_program(seed: u64, number: u64, bench: &Bench, limit: Duration) -> Result<Lead> {
    let (program, seen) = generate(seed, number);
    Ok(Lead {
        number,
        size: program.text().len(),
        constructs: constructs(&program.source),
        symptom: bench.compare(program, seen, limit)?.map(|it| it.symptom()),
    })
}

impl Survey {
    /// How much more often `leads` use `construct` than the programs that agreed do, in standard
    /// deviations.
    pub fn evidence(&self, construct: &Construct, leads: &[&Lead]) -> f64 {
        let alibis = self.alibis.get(construct).copied().unwrap_or(0);
        // The 1 and the 2 keep the share away from none and all.
        let share = (alibis + 1) as f64 / (self.tally.run - self.tally.differed + 2) as f64;
        let uses = leads
            .iter()
            .filter(|lead| lead.constructs.contains(construct));
        let expected = share * leads.len().max(1) as f64;
        (uses.count() as f64 - expected) / (expected * (1.0 - share)).sqrt()
    }

    fn record(&mut self, lead: Lead) {
        self.tally.run += 1;
        if lead.symptom.is_none() {
            for construct in lead.constructs {
                *self.alibis.entry(construct).or_default() += 1;
            }
        } else {
            self.tally.differed += 1;
            self.leads
                .extend((self.leads.len() < MAX_LEADS).then_some(lead));
        }
    }
}

impl Lead {
    pub fn is_runaway(&self) -> bool {
        self.symptom == Some(Symptom::Runaway)
    }
}
