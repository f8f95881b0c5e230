//! Chooses which of the differing programs to shrink, aiming for one small test for each fault.
//!
//! One fault may break hundreds of programs, and shrinking them all would take minutes. So each
//! finding is put down to a construct: the one that is to blame or, failing that, the one that most
//! sets the differing programs apart. Programs that use none of those are shrunk first, as they
//! must show a new fault. The others are tried until several in a row have shown nothing new.

use std::collections::BTreeSet;
use std::time::Duration;

use super::blame::{Blame, blame};
use super::construct::{Construct, suspects};
use super::difference::{Difference, Harness};
use super::finding::Finding;
use super::generate::{Generated, Series};
use super::shrink::{Effort, shrink};
use super::survey::{Sample, Survey};
use crate::error::Result;
use crate::parallel::Workers;

/// How many programs are shrunk at once. It is fixed, so that findings do not depend on the cores.
const ROUND: usize = 2;
/// How many hangs the shrinker may wait for, when the fault is surely new and when it may not be.
const HANGS_IF_NEW: usize = 8;
const HANGS_IF_OLD: usize = 1;
/// The evidence, in standard deviations, that is needed to tell a new fault from a known one.
const CONVINCING: f64 = 4.0;

/// What a finding is put down to; `None` if its program uses nothing of note.
type Fault = Option<Construct>;

/// A program that has been shrunk, and what is to blame in it.
struct Small {
    number: u64,
    difference: Difference,
    blamed: Option<Blame>,
}

/// Hands each new finding to `keep` as soon as it is made.
pub(super) fn triage(
    survey: &Survey,
    series: &Series,
    harness: &Harness,
    workers: Workers,
    mut keep: impl FnMut(Finding) -> Result<()>,
) -> Result<()> {
    let campaign = series.campaign;
    let mut samples: Vec<_> = survey.samples.iter().collect();
    let mut faults = Vec::new();
    let mut repeats_in_a_row = 0;
    loop {
        let round = next_round(&mut samples, &faults);
        let is_old = |sample: &Sample| is_accounted_for(&sample.constructs, &faults);
        // The more faults an implementation has shown, the likelier it is that one hides another.
        let repeats_allowed = match round.first() {
            None => return Ok(()),
            Some(sample) if is_old(sample) => 2 * faults.len() - 1,
            Some(_) => 2 * faults.len() + 4,
        };
        if repeats_in_a_row >= repeats_allowed {
            return Ok(());
        }
        let shrunk = workers.map("shrinking", &round, |sample| {
            let hangs = if is_old(sample) {
                HANGS_IF_OLD
            } else {
                HANGS_IF_NEW
            };
            shrink_sample(sample, series, harness, hangs)
        })?;
        let mut shrunk: Vec<_> = shrunk.into_iter().flatten().collect();
        shrunk.sort_by_key(|it| it.difference.program.text().len());
        for Small {
            number,
            difference,
            blamed,
        } in shrunk
        {
            let used = suspects(&difference.program.source, &difference.seen);
            let fault = match &blamed {
                Some(blame) => {
                    Some(Some(blame.construct.clone())).filter(|it| !faults.contains(it))
                }
                None => new_fault(&used, &faults, survey),
            };
            let Some(fault) = fault else {
                repeats_in_a_row += 1;
                continue;
            };
            let (rule, origin) = (blamed.as_ref().map(|it| it.rule), series.origin(number));
            let oracle = series.oracle(series.profile(number));
            keep(Finding::new(difference, rule, &origin, harness, &oracle)?)?;
            faults.push(fault);
            repeats_in_a_row = 0;
            if faults.len() >= campaign.max_findings {
                return Ok(());
            }
        }
    }
}

/// The likeliest of the constructs that a shrunk program uses, unless it repeats a known fault.
fn new_fault(used: &BTreeSet<Construct>, known: &[Fault], survey: &Survey) -> Option<Fault> {
    let all: Vec<_> = survey.samples.iter().collect();
    let mut unexplained = all.clone();
    unexplained.retain(|sample| !is_accounted_for(&sample.constructs, known));
    let samples = if unexplained.is_empty() {
        &all
    } else {
        &unexplained
    };
    let weighed = used.iter().map(|it| (survey.evidence(it, samples), it));
    let Some((evidence, likeliest)) = weighed.max_by(|a, b| a.0.total_cmp(&b.0)) else {
        return (!known.contains(&None)).then_some(None);
    };
    let uses_known = known.iter().flatten().any(|it| used.contains(it));
    let stands_apart = !unexplained.is_empty() && evidence > CONVINCING;
    (!uses_known || stands_apart).then(|| Some(likeliest.clone()))
}

fn is_accounted_for(used: &BTreeSet<Construct>, known: &[Fault]) -> bool {
    known
        .iter()
        .flatten()
        .any(|construct| used.contains(construct))
}

/// Takes the most promising samples. A hang is slow to shrink, so it is taken only if no known
/// fault can account for it, and only after the other samples that may show a new fault.
fn next_round<'a>(samples: &mut Vec<&'a Sample>, known: &[Fault]) -> Vec<&'a Sample> {
    let is_old = |sample: &Sample| is_accounted_for(&sample.constructs, known);
    samples.retain(|sample| !(sample.is_runaway() && is_old(sample)));
    samples.sort_by_key(|sample| (is_old(sample), sample.is_runaway(), sample.size));
    let quick = samples.iter().take(ROUND).take_while(|it| !it.is_runaway());
    let count = quick.count().max(1).min(samples.len());
    samples.drain(..count).collect()
}

/// Shrinks the program of `sample`. Returns `None` if it does not differ when it is run again.
fn shrink_sample(
    sample: &Sample,
    series: &Series,
    harness: &Harness,
    hangs: usize,
) -> Result<Option<Small>> {
    let Generated {
        program,
        seen,
        time,
    } = series.program(sample.number)?;
    let limit = if sample.is_runaway() {
        harness.hang_timeout(time) * 5
    } else {
        Duration::MAX
    };
    let Some(difference) = harness.compare(program, seen, limit)? else {
        return Ok(None);
    };
    let time = series.campaign.shrink_time;
    let oracle = series.oracle(series.profile(sample.number));
    let difference = shrink(difference, harness, &oracle, Effort { time, hangs })?;
    Ok(Some(Small {
        number: sample.number,
        blamed: blame(&difference, harness, &oracle)?,
        difference,
    }))
}
