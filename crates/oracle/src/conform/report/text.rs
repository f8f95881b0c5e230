//! The report for people: each failure in full, and then a line for each implementation.

use wren_diagnostics::{Ink, printable};

use super::{Column, Report, Status, Tally, Test, progress, rule_of, summary};
use crate::style::Style;
use crate::text::listing;

pub(super) fn render(report: &Report, style: Style) -> String {
    if let Some(goal) = report.suite.goal {
        return progress::render(report, goal, style);
    }
    let mut text = String::new();
    let mut totals = String::new();
    for column in &report.columns {
        let results = report.results(column);
        for &(test, status) in results.iter().filter(|(_, it)| it.is_disagreement()) {
            text += &headline(report, column, test, status, style);
            // The reader has no file to open for a built-in test, so its program is shown here.
            if report.suite.is_built_in() && results.len() == 1 {
                text += &style.section("program", listing(test.source.bytes()));
            }
            text += &details(report, column, test, status, style);
            text += "\n";
        }
        totals += &total(column, Tally::of(&results), style);
    }
    text + &totals
}

pub(super) fn headline(
    report: &Report,
    column: &Column,
    test: &Test,
    status: Status,
    style: Style,
) -> String {
    let label = style.paint(Ink::Red, &status.name().to_uppercase());
    let name = style.paint(Ink::Bold, &printable(&test.name));
    let implementation = match report.columns.len() {
        1 => String::new(),
        _ => format!(" on {}", printable(column.implementation.name())),
    };
    format!("{label} {name}{implementation}: {}\n", summary(status))
}

/// The diff, the rule, and the command that repeats the test.
pub(super) fn details(
    report: &Report,
    column: &Column,
    test: &Test,
    status: Status,
    style: Style,
) -> String {
    let mut text = String::new();
    if let Some(failure) = status.failure() {
        text += &style.evidence(failure);
    }
    if let Some(id) = &test.annotations.rule {
        let words = rule_of(test).map_or("(not in the specification)", |rule| &rule.text);
        text += &style.section(&format!("rule {}", printable(id)), words.lines());
    }
    text + &style.section("repeat", [report.repeat_command(column, test)])
}

fn total(column: &Column, tally: Tally, style: Style) -> String {
    let ink = if tally.failed() == 0 {
        Ink::Green
    } else {
        Ink::Red
    };
    let name = printable(column.implementation.name());
    format!("{name}: {}\n", style.paint(ink, &tally.sentence()))
}
