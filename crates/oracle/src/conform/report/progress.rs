//! The text report for someone who is building a Wren stage by stage: how far each implementation
//! has come, and the one test to work on next.

use wren_diagnostics::{Ink, printable};

use super::{Column, Report, Status, Tally, Test, text};
use crate::conform::Stage;
use crate::style::Style;
use crate::text::{counted, listing};

pub(super) fn render(report: &Report, goal: Stage, style: Style) -> String {
    let sections = report
        .columns
        .iter()
        .map(|it| section(report, it, goal, style));
    sections.collect::<Vec<_>>().join("\n")
}

fn section(report: &Report, column: &Column, goal: Stage, style: Style) -> String {
    let results = report.results(column);
    let name = style.paint(Ink::Bold, &printable(column.implementation.name()));
    let rows: String = tallies(&results, goal).map(|it| row(it, style)).collect();
    let advice = match simplest_failure(&results) {
        Some((test, status)) => format!(
            "Next, in stage {}:\n{}{}{}",
            test.stage().number(),
            text::headline(report, column, test, status, style),
            style.section("program", listing(test.source.bytes())),
            text::details(report, column, test, status, style),
        ),
        None => congratulation(Tally::of(&results), goal),
    };
    format!("{name}\n{rows}\n{advice}")
}

/// The tally of each stage up to `goal`.
pub(super) fn tallies(
    results: &[(&Test, Status)],
    goal: Stage,
) -> impl Iterator<Item = (Stage, Tally)> {
    Stage::ALL[..goal.number()].iter().map(move |&(stage, _)| {
        let in_stage = results.iter().filter(|(test, _)| test.stage() == stage);
        (stage, Tally::of(in_stage))
    })
}

/// The failing test to work on next.
pub(super) fn simplest_failure<'a>(
    results: &[(&'a Test, Status<'a>)],
) -> Option<(&'a Test, Status<'a>)> {
    let failing = results
        .iter()
        .filter(|(_, status)| status.is_disagreement());
    failing.copied().min_by_key(|(test, _)| test.difficulty())
}

fn row((stage, tally): (Stage, Tally), style: Style) -> String {
    let (passed, run) = (tally.passed(), tally.run());
    let bar = style.bar(passed, run);
    let number = stage.number();
    format!("  {number:>2} {stage:<27}{bar} {passed:>4} / {run}\n")
}

fn congratulation(tally: Tally, goal: Stage) -> String {
    let (number, passed) = (goal.number(), counted(tally.pass, "test"));
    let next = match goal.next() {
        Some(next) => format!("Stage {} adds {next}.", next.number()),
        None => "That was the last.".to_owned(),
    };
    format!("Stage {number} is done: {passed} passed. {next}\n")
}
