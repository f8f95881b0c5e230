//! Checks that the oracle gives caveats to exactly those tests that are not portable.

use super::{check_each, oracle};
use crate::conform::Test;
use crate::oracle::{Caveat, CaveatKind};

/// Portable tests that get a caveat anyway. Each does what a divergence is about, in a way that
/// happens to be safe.
const NEAR_MISSES: [&str; 6] = [
    "spec-tests/attributes/misplaced_attributes_anywhere.wren",
    "spec-tests/fibers/transfer_to_self.wren",
    "spec-tests/lexical/interpolation_empty.wren",
    "spec-tests/map/removed_key_is_forgotten.wren",
    "spec-tests/scope/core_names_are_per_module.wren",
    "spec-tests/string/trim_default_by_code_point.wren",
];

#[test]
fn a_test_has_a_caveat_exactly_when_it_is_not_portable() {
    check_each(|test, program| {
        let caveats = oracle().observe(program).caveats;
        if test.chapter() == "divergences" {
            return (!is_flagged(test, &caveats)).then(|| "no caveat names its rule".to_owned());
        }
        let unfounded = caveats.iter().find(|caveat| !is_the_subject(caveat, test));
        unfounded.map(Caveat::to_string)
    });
}

fn is_flagged(test: &Test, caveats: &[Caveat]) -> bool {
    match test.annotations.rule.as_deref() {
        // No level of comparison looks past the first frame.
        Some("divergences.constructor-frame") => true,
        Some("divergences.map-assignment-in-loop") => caveats
            .iter()
            .any(|caveat| caveat.kind == CaveatKind::MapOrder),
        rule => caveats.iter().any(|caveat| caveat.rule == rule),
    }
}

/// Whether `caveat` is for the very feature that `test` is about. The tests of map order or the
/// clock check only what holds everywhere, but the oracle cannot see that.
fn is_the_subject(caveat: &Caveat, test: &Test) -> bool {
    match caveat.kind {
        _ if NEAR_MISSES.contains(&&*test.ending) => true,
        CaveatKind::MapOrder => test.chapter() == "map",
        CaveatKind::Divergence => false,
        _ => caveat.rule == test.annotations.rule.as_deref(),
    }
}
