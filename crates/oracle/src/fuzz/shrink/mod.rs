//! Shrinks a program on which two implementations differ, until it is as small as it can be while
//! they still differ in the same way.
//!
//! Each pass looks at the syntax tree and proposes edits. An edit is kept if it makes the program
//! simpler and the difference survives. The oracle is asked first, as it is far quicker than
//! starting a process, and it turns most edits down: they break the program or add a caveat.

mod edit;
mod expressions;
mod names;
mod statements;
mod text;
mod values;

use std::collections::HashSet;
use std::time::{Duration, Instant};

use wren_diagnostics::Source;
use wren_lexer::{TokenKind, lex};

use super::difference::{Difference, Harness, Symptom};
use super::print::tidy;
use crate::bless::check_expressible;
use crate::child::check_interrupt;
use crate::error::Result;
use crate::oracle::{Observation, Oracle, Outcome, Program};
use edit::{Edit, Subject};

/// A pass proposes edits, starting with those that remove the most.
type Pass = fn(&Subject) -> Vec<Edit>;

const PASSES: [Pass; 10] = [
    text::remove_lines,
    statements::remove,
    statements::hoist,
    statements::print_part,
    expressions::replace_by_value,
    expressions::replace_by_part,
    names::inline,
    statements::trim,
    statements::mark,
    expressions::simplify_literal,
];

/// Limits on shrinking. When one is reached, the smallest program so far is the result.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    pub time: Duration,
    /// How many rejected edits may make the peer hang, which costs a timeout each.
    pub hangs: usize,
}

/// Shrinks `difference` until no edit helps, or the `effort` is spent.
pub(super) fn shrink(
    difference: Difference,
    harness: &Harness,
    oracle: &Oracle,
    effort: Effort,
) -> Result<Difference> {
    let mut shrinker = Shrinker {
        harness,
        oracle: just_enough(oracle, &difference.program),
        deadline: Instant::now().checked_add(effort.time),
        hangs_left: effort.hangs,
        is_tidy: false,
        tried: HashSet::new(),
        earlier: Vec::new(),
        best: difference,
    };
    shrinker.tidy_up()?;
    let line = shrinker.best.line(&shrinker.oracle);
    shrinker.try_first_of(|subject| statements::isolate(subject, line))?;
    while shrinker.round()? {}
    shrinker.pass(names::rename)?;
    shrinker.confirmed()
}

struct Shrinker<'a> {
    harness: &'a Harness<'a>,
    oracle: Oracle,
    deadline: Option<Instant>,
    hangs_left: usize,
    /// False while the difference needs the program's own layout, comments or parentheses.
    is_tidy: bool,
    tried: HashSet<Vec<u8>>,
    /// If the symptom is a hang, the earlier best programs. We fall back on them if the latest
    /// turns out to be merely slow.
    earlier: Vec<Difference>,
    best: Difference,
}

impl Shrinker<'_> {
    /// Runs every pass once, and returns whether any made progress.
    fn round(&mut self) -> Result<bool> {
        let before = self.best.program.source.clone();
        for pass in PASSES {
            self.pass(pass)?;
        }
        self.tidy_up()?;
        Ok(self.best.program.text() != before.bytes())
    }

    /// Applies one pass. After each edit that is kept, the pass proposes a new list, and the search
    /// goes on from the same position in it.
    fn pass(&mut self, pass: Pass) -> Result<()> {
        let mut rejected = 0;
        let remaining =
            |subject: &Subject, rejected| pass(subject).into_iter().skip(rejected).collect();
        while let Some(index) = self.try_first_of(|subject| remaining(subject, rejected))? {
            rejected += index;
        }
        Ok(())
    }

    /// Keeps the first of the proposed edits that works, and returns its index.
    fn try_first_of(&mut self, propose: impl Fn(&Subject) -> Vec<Edit>) -> Result<Option<usize>> {
        if self.is_spent() {
            return Ok(None);
        }
        let program = self.best.program.clone();
        let edits = propose(&Subject::new(&program, &self.oracle, self.is_tidy));
        let to_beat = complexity(&program.source);
        for (index, edit) in edits.iter().enumerate() {
            check_interrupt()?;
            if self.is_spent() {
                break;
            }
            let mut candidate = program.with_text(edit.apply(program.text()));
            if self.is_tidy {
                let Some(text) = tidy(&candidate.source) else {
                    continue;
                };
                candidate = program.with_text(text);
            }
            if complexity(&candidate.source) < to_beat && self.try_candidate(candidate)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn tidy_up(&mut self) -> Result<()> {
        let program = &self.best.program;
        if let Some(text) = tidy(&program.source).filter(|_| !self.is_tidy) {
            self.is_tidy = text == program.text() || self.try_candidate(program.with_text(text))?;
        }
        Ok(())
    }

    /// Makes `candidate` the best if it differs in the same way.
    fn try_candidate(&mut self, candidate: Program) -> Result<bool> {
        if !self.tried.insert(candidate.text().to_vec()) {
            return Ok(false);
        }
        let started = Instant::now();
        let seen = self.oracle.observe(&candidate);
        if !self.is_sound(&candidate, &seen) {
            return Ok(false);
        }
        let symptom = self.best.symptom();
        let limit = match symptom {
            Symptom::Runaway => self.harness.hang_timeout(started.elapsed()),
            _ => self.harness.hang_timeout(Duration::ZERO) + self.best.time * 3,
        };
        let Some(found) = self.harness.compare(candidate, seen, limit)? else {
            return Ok(false);
        };
        if found.symptom() != symptom || found.is_explained(&self.oracle, self.harness.level) {
            let hung = found.symptom() == Symptom::Runaway;
            self.hangs_left = self.hangs_left.saturating_sub(hung.into());
            return Ok(false);
        }
        let previous = std::mem::replace(&mut self.best, found);
        self.earlier
            .extend((symptom == Symptom::Runaway).then_some(previous));
        Ok(true)
    }

    /// Whether `candidate` is free of new errors, new caveats and behaviour that a test cannot
    /// express.
    fn is_sound(&self, candidate: &Program, seen: &Observation) -> bool {
        let best = &self.best;
        let same_error = |error: &wren_diagnostics::Diagnostic| {
            best.seen
                .error()
                .is_some_and(|it| it.message == error.message)
        };
        seen.error().is_none_or(same_error)
            && seen.caveats.len() <= best.seen.caveats.len()
            && (check_expressible(candidate, seen).is_ok()
                || check_expressible(&best.program, &best.seen).is_err())
    }

    /// Returns the best program. Hangs were judged with a short timeout, so they are first
    /// confirmed with a longer one.
    fn confirmed(mut self) -> Result<Difference> {
        while let Some(previous) = self.earlier.pop() {
            let Difference {
                program,
                seen,
                time,
                ..
            } = self.best;
            let limit = time.max(self.harness.hang_timeout(Duration::ZERO)) * 5;
            match self.harness.compare(program, seen, limit)? {
                Some(confirmed) => return Ok(confirmed),
                None => self.best = previous,
            }
        }
        Ok(self.best)
    }

    fn is_spent(&self) -> bool {
        self.hangs_left == 0 || self.deadline.is_some_and(|it| Instant::now() >= it)
    }
}

/// The measure that an edit must lower to be kept. A name counts for more than a literal, so that
/// replacing a variable by its value is progress.
fn complexity(source: &Source) -> (usize, usize, &[u8]) {
    let weight = |token: &wren_lexer::Token| match token.kind {
        TokenKind::LeftParen | TokenKind::RightParen => 0,
        TokenKind::Name | TokenKind::Field | TokenKind::StaticField | TokenKind::Newline => 3,
        _ => 1,
    };
    let tokens = lex(source).tokens.iter().map(weight).sum();
    (tokens, source.bytes().len(), source.bytes())
}

/// A copy of `oracle` with little more than the steps that `program` needs, since edits often make
/// a loop endless.
fn just_enough(oracle: &Oracle, program: &Program) -> Oracle {
    let mut frugal = oracle.clone();
    frugal.max_steps = oracle.max_steps.min(10_000);
    while frugal.max_steps < oracle.max_steps
        && frugal.observe(program).outcome == Outcome::BudgetExhausted
    {
        frugal.max_steps = oracle.max_steps.min(frugal.max_steps.saturating_mul(4));
    }
    frugal
}
