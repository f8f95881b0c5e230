//! The programs that differed in; one small program for each fault out.
//!
//! One fault may break hundreds of programs, and shrinking them all would take minutes. So each
//! finding is blamed on a construct, and the programs without any blamed construct go first: they
//! must show something else. The others are sampled until that stops paying.

use std::collections::BTreeSet;
use std::time::Duration;

use super::Campaign;
use super::construct::{Construct, constructs};
use super::difference::{Bench, Difference};
use super::finding::Finding;
use super::generate::{generate, oracle};
use super::shrink::{Effort, shrink};
use super::survey::{Lead, Survey};
use crate::error::Result;
use crate::parallel::Workers;

/// How many programs are shrunk at once. It is fixed, so that findings do not depend on the cores.
const ROUND: usize = 2;
/// How many hangs shrinking puts up with, for a lead that is surely new and for one that may not be.
const HANGS_IF_NEW: usize = 8;
const HANGS_IF_OLD: usize = 1;
/// The evidence, in standard deviations, that tells a second fault from a known one.
const CONVINCING: f64 = 4.0;

/// What a finding is blamed on; `None` if its program uses nothing of note.
type Fault = Option<Construct>;

/// Hands each new finding to `keep` as soon as it is made.
pub(super) fn triage(
    survey: &Survey,
    campaign: &Campaign,
    bench: &Bench,
    workers: Workers,
    mut keep: impl FnMut(Finding) -> Result<()>,
) -> Result<()> {
    let mut leads: Vec<_> = survey.leads.iter().collect();
    let mut faults = Vec::new();
    let mut repeats_in_a_row = 0;
    loop {
        let round = next_round(&mut leads, &faults);
        let is_old = |lead: &Lead| is_accounted_for(&lead.constructs, &faults);
        // The more faults an implementation has shown, the likelier it is that one hides another.
        let repeats_allowed = match round.first() {
            None => return Ok(()),
            Some(lead) if is_old(lead) => 2 * faults.len() - 1,
            Some(_) => 2 * faults.len() + 4,
        };
        if repeats_in_a_row >= repeats_allowed {
            return Ok(());
        }
        let shrunk = workers.map("shrinking", &round, |lead| {
            let hangs = if is_old(lead) {
                HANGS_IF_OLD
            } else {
                HANGS_IF_NEW
            };
            follow(lead, campaign, bench, hangs)
        })?;
        let mut shrunk: Vec<_> = shrunk.into_iter().flatten().collect();
        shrunk.sort_by_key(|(_, difference)| difference.program.text().len());
        for (number, difference) in shrunk {
            let Some(fault) = new_fault(&constructs(&difference.program.source), &faults, survey)
            else {
                repeats_in_a_row += 1;
                continue;
            };
            let origin = format!("program {number} of wren fuzz --seed {}", campaign.seed);
            keep(Finding::new(
                difference,
                fault.as_ref(),
                &origin,
                bench,
                &oracle(),
            )?)?;
            faults.push(fault);
            repeats_in_a_row = 0;
            if faults.len() >= campaign.max_findings {
                return Ok(());
            }
        }
    }
}

/// What to blame for a shrunk program that uses these constructs, unless it repeats a known fault.
fn new_fault(used: &BTreeSet<Construct>, known: &[Fault], survey: &Survey) -> Option<Fault> {
    let all: Vec<_> = survey.leads.iter().collect();
    let mut unexplained = all.clone();
    unexplained.retain(|lead| !is_accounted_for(&lead.constructs, known));
    let leads = if unexplained.is_empty() {
        &all
    } else {
        &unexplained
    };
    let weighed = used.iter().map(|it| (survey.evidence(it, leads), it));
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

/// Takes the most promising leads. A hang is slow to shrink, so it is followed only if nothing
/// known can account for it, and no quicker lead may show the same.
fn next_round<'a>(leads: &mut Vec<&'a Lead>, known: &[Fault]) -> Vec<&'a Lead> {
    let is_old = |lead: &Lead| is_accounted_for(&lead.constructs, known);
    leads.retain(|lead| !(lead.is_runaway() && is_old(lead)));
    leads.sort_by_key(|lead| (is_old(lead), lead.is_runaway(), lead.size));
    let quick = leads.iter().take(ROUND).take_while(|it| !it.is_runaway());
    let count = quick.count().max(1).min(leads.len());
    leads.drain(..count).collect()
}

/// `None` if the program does not differ when it is run again.
fn follow(
    lead: &Lead,
    campaign: &Campaign,
    bench: &Bench,
    hangs: usize,
) -> Result<Option<(u64, Difference)>> {
    let (program, seen) = generate(campaign.seed, lead.number);
    let limit = if lead.is_runaway() {
        bench.patience() * 5
    } else {
        Duration::MAX
    };
    let Some(difference) = bench.compare(program, seen, limit)? else {
        return Ok(None);
    };
    let time = campaign.shrink_time;
    let shrunk = shrink(difference, bench, &oracle(), Effort { time, hangs })?;
    Ok(Some((lead.number, shrunk)))
}
