//! Finds the expression at which two runs of a program part.
//!
//! We cannot look inside another implementation, so the program is made to tell. Each expression `e`
//! becomes `Probe__.enter("7").leave("7", e)`, which prints when it starts and what it comes to. The
//! first line on which the two outputs differ then points at an expression whose operands were
//! right and whose result is not.

use super::sites::{Site, instrumented, sites};
use crate::error::Result;
use crate::fuzz::construct::Construct;
use crate::fuzz::difference::{Difference, Harness, Symptom};
use crate::oracle::{Oracle, Outcome};
use crate::text::{after, leading_number, lines};

const PROBE: &str = include_str!("probe.wren");
/// Tries the probe itself, which is of no use on an implementation that gets it wrong.
const SELF_TEST: &str = "Probe__.enter(\"0\").leave(\"0\", [1, \"a\", null, true, 1..2])";
/// An expression that was right this often is not simply wrong: a JIT or a collector has woken.
const MANY_ROUNDS: usize = 20;

/// Where two runs first differ.
#[derive(Debug, PartialEq)]
pub(super) enum Parting {
    /// In this construct, which ends at this byte.
    At(Construct, usize),
    /// In how the same number is written.
    InPrintingANumber,
    /// In code that had been right many times.
    AfterManyRounds,
    /// Between expressions, or in one such as a variable that only shows an earlier fault.
    Elsewhere,
    /// The probe does not work, or it hides the difference.
    Unknown,
}

/// A line that the probe prints, with the index of its site.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Enter(usize),
    Leave(usize),
}

pub(super) fn parting(
    difference: &Difference,
    harness: &Harness,
    oracle: &Oracle,
) -> Result<Parting> {
    let program = &difference.program;
    let mut roomy = oracle.clone();
    roomy.max_steps = oracle.max_steps.saturating_mul(10);
    let run = |text: &[u8]| {
        let probed = program.with_text([PROBE.as_bytes(), text].concat());
        difference.retry(probed, harness, &roomy)
    };
    let sites = sites(&program.source);
    let Some(found) = run(&instrumented(program.text(), &sites))? else {
        return Ok(Parting::Unknown);
    };
    // A process that does not exit loses the output that it had buffered.
    let is_whole = !matches!(found.symptom(), Symptom::Crash | Symptom::Runaway);
    let is_sound = found.seen.caveats.is_empty() && found.seen.outcome != Outcome::CompileError;
    if !is_whole || !is_sound || run(SELF_TEST.as_bytes())?.is_some() {
        return Ok(Parting::Unknown);
    }
    Ok(locate(&found, &sites))
}

fn locate(found: &Difference, sites: &[Site]) -> Parting {
    let ours: Vec<_> = lines(&found.seen.stdout).collect();
    let theirs: Vec<_> = lines(&found.run.stdout).collect();
    let agreed = ours.iter().zip(&theirs).take_while(|(a, b)| a == b).count();
    if let (Some(ours), Some(theirs)) = (ours.get(agreed), theirs.get(agreed))
        && is_same_number(ours, theirs)
    {
        return Parting::InPrintingANumber;
    }
    if ours == theirs && found.has_same_error_message() {
        return Parting::Elsewhere;
    }
    let before: Vec<_> = marks(&ours[..agreed]).collect();
    let next = [&ours, &theirs].map(|lines| marks(&lines[agreed..]).next());
    // What such a call comes to may be the work of any statement inside it.
    let runs_statements = |index: usize| {
        let construct = sites.get(index).and_then(|site| site.construct.as_ref());
        construct.is_some_and(|it| matches!(it.name(), "call" | "try"))
    };
    let index = match (call_in_progress(&before, sites), next) {
        (Some(index), _) => index,
        (None, [Some(Mark::Leave(ours)), Some(Mark::Leave(theirs))])
            if ours == theirs && !runs_statements(ours) =>
        {
            ours
        }
        _ => return Parting::Elsewhere,
    };
    let rounds = before.iter().filter(|&&it| it == Mark::Leave(index));
    match sites.get(index) {
        _ if rounds.count() >= MANY_ROUNDS => Parting::AfterManyRounds,
        Some(Site {
            construct: Some(construct),
            range,
            ..
        }) => Parting::At(construct.clone(), range.end),
        _ => Parting::Elsewhere,
    }
}

/// The innermost site that is unfinished, if no code has run since it or one of its operands did.
fn call_in_progress(marks: &[Mark], sites: &[Site]) -> Option<usize> {
    let mut open = Vec::new();
    for &mark in marks {
        match mark {
            Mark::Enter(index) => open.push(index),
            // An error or a switch of fibers leaves sites unfinished.
            Mark::Leave(index) => {
                open.truncate(open.iter().rposition(|&it| it == index).unwrap_or(0));
            }
        }
    }
    let (&innermost, &(Mark::Enter(last) | Mark::Leave(last))) = (open.last()?, marks.last()?);
    (last == innermost || sites.get(last)?.operand_of == Some(innermost)).then_some(innermost)
}

fn marks<'a>(lines: &'a [&[u8]]) -> impl Iterator<Item = Mark> + 'a {
    lines.iter().filter_map(|line| {
        let index = |words| Some(leading_number(after(line, words)?)?.0);
        (index("probe enters ").map(Mark::Enter)).or(index("probe leaves ").map(Mark::Leave))
    })
}

/// Whether two lines spell one number, as far as Wren's 14 digits can tell.
fn is_same_number(ours: &[u8], theirs: &[u8]) -> bool {
    let digits = |line| {
        let number: f64 = str::from_utf8(line).ok()?.parse().ok()?;
        Some(format!("{number:.13e}"))
    };
    digits(ours).is_some() && digits(ours) == digits(theirs)
}
