//! The whole suite passes on our interpreter, however it is run.

use wren_evaluator::{Builder, Stress, Vm};
use wren_host::Capture;

use super::{check_each, oracle};
use crate::judge::{Level, judge};
use crate::style::Style;

#[test]
fn the_suite_passes() {
    check_suite(Vm::builder, &[]);
}

#[test]
fn the_suite_passes_without_fast_paths() {
    check_suite(|| Vm::builder().fast_paths(false), &[]);
}

/// A resume path that is wrong is invisible until a program parks at that very node.
#[test]
fn the_suite_passes_when_parking_at_every_node() {
    check_suite(|| Vm::builder().stress(Stress::ParkEverywhere), &[]);
}

#[test]
fn the_suite_passes_when_collecting_very_often() {
    // A collection at every step is quadratic in what stays alive.
    let huge = ["limits.call-depth", "divergences.stack-overflow"];
    check_suite(|| Vm::builder().stress(Stress::CollectOften), &huge);
}

fn check_suite(vm: fn() -> Builder, rules_left_out: &[&str]) {
    check_each(|test, program| {
        if test
            .annotations
            .rule
            .as_deref()
            .is_some_and(|it| rules_left_out.contains(&it))
        {
            return None;
        }
        let output = Capture::default();
        let mut seen = oracle().run(program, vm(), output.clone());
        seen.stdout = output.take();
        let failure = judge(&test.annotations.expected, &seen.run(), Level::Full)?;
        Some(format!(
            "{}\n{}",
            failure.summary,
            Style::Plain.evidence(&failure)
        ))
    });
}
