//! Generates random programs that compile, terminate, print a lot and have no caveats.
//!
//! The `.grammar` files say what programs look like, and avoid caveats where they can. Each draft
//! is then run on the oracle, and is replaced by another if it turns out to be unsuitable.

mod dice;
mod expand;
mod grammar;
mod layout;
mod scope;

use wren_diagnostics::Source;

use super::print::tidy;
use crate::bless::check_expressible;
use crate::oracle::{Observation, Oracle, Program};
use dice::Dice;

/// A test that prints more than this is too long to read.
const MAX_OUTPUT: usize = 6000;
/// The percentage of programs with newlines and comments in unusual places.
const LOOSE_LAYOUT: u64 = 10;

/// Program `number` of the series that `seed` stands for, and what it does.
pub(super) fn generate(seed: u64, number: u64) -> (Program, Observation) {
    let mut dice = Dice::for_program(seed, number);
    loop {
        let program = draft(&mut dice);
        let seen = oracle().observe(&program);
        if is_usable(&program, &seen) {
            return (program, seen);
        }
    }
}

/// An oracle with budgets that suit generated programs, which need far less.
pub(super) fn oracle() -> Oracle {
    Oracle {
        max_steps: 20_000,
        max_memory: Some(4 << 20),
        ..Oracle::default()
    }
}

fn draft(dice: &mut Dice) -> Program {
    let source = |text| Source::from_file("./fuzz", "fuzz.wren", text);
    let rough = source(expand::program(dice).into_bytes());
    let neat = tidy(&rough).map_or(rough, source);
    Program::from_source(match dice.chance(LOOSE_LAYOUT) {
        true => source(layout::loosen(&neat, dice)),
        false => neat,
    })
}

fn is_usable(program: &Program, seen: &Observation) -> bool {
    seen.caveats.is_empty()
        && (1..=MAX_OUTPUT).contains(&seen.stdout.len())
        && check_expressible(program, seen).is_ok()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use wren_evaluator::{Stress, Vm};
    use wren_host::Capture;

    use super::grammar::{Piece, RULES};
    use super::*;
    use crate::fuzz::construct::{Construct, constructs};
    use crate::oracle::Outcome;

    #[test]
    fn a_seed_stands_for_the_same_program_everywhere() {
        let (program, _) = generate(1, 1);
        insta::assert_snapshot!(String::from_utf8_lossy(program.text()));
        assert_ne!(generate(1, 2).0.text(), program.text());
        assert_ne!(generate(2, 1).0.text(), program.text());
    }

    #[test]
    fn every_draft_compiles_and_few_are_replaced() {
        let (mut replaced, mut aborted) = (0, 0);
        for number in 0..300 {
            let program = draft(&mut Dice::for_program(0, number));
            let seen = oracle().observe(&program);
            let text = String::from_utf8_lossy(program.text());
            assert_ne!(
                seen.outcome,
                Outcome::CompileError,
                "{text}{:?}",
                seen.error()
            );
            replaced += usize::from(!is_usable(&program, &seen));
            aborted += usize::from(seen.outcome == Outcome::RuntimeError);
        }
        assert!(replaced < 30, "{replaced} were replaced");
        assert!((15..75).contains(&aborted), "{aborted} ended in an error");
    }

    #[test]
    fn programs_have_no_caveats_and_do_the_same_under_stress() {
        for number in 0..60 {
            let (program, seen) = generate(0, number);
            assert!(seen.caveats.is_empty());
            for stress in [Stress::ParkEverywhere, Stress::CollectOften] {
                let (vm, output) = (Vm::builder().stress(stress), Capture::default());
                let (outcome, _) = Oracle::default().run(&program, vm, output.clone());
                assert_eq!((outcome, &output.take()), (seen.outcome, &seen.stdout));
            }
        }
    }

    #[test]
    fn a_few_hundred_programs_use_every_construct() {
        let drafts = (0..300).map(|number| draft(&mut Dice::for_program(0, number)));
        let used: BTreeSet<_> = drafts.flat_map(|it| constructs(&it.source)).collect();
        let names: Vec<_> = used.iter().map(Construct::name).collect();
        insta::assert_snapshot!(names.join("\n"));
    }

    #[test]
    fn every_rule_is_used_and_can_end_anywhere() {
        fn hole(piece: &Piece) -> &Piece {
            match piece {
                Piece::Remember(_, hole) => hole,
                _ => piece,
            }
        }
        let mut used = BTreeSet::from(["program"]);
        for (name, rule) in RULES.iter() {
            let mut always_ends = false;
            for template in &rule.templates {
                let holes = || template.pieces.iter().map(hole);
                always_ends |=
                    template.is_simple && !holes().any(|it| matches!(it, Piece::Variable(_)));
                used.extend(holes().filter_map(|it| match it {
                    Piece::Rule(name) => Some(name),
                    _ => None,
                }));
            }
            let follows_a_class = ["subclass", "use_object"].contains(name);
            assert!(always_ends || follows_a_class, "{name}");
        }
        assert_eq!(used, RULES.keys().copied().collect());
    }
}
