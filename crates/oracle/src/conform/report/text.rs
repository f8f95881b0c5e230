//! The report for people. It opens with the likely causes, goes through them, and ends with a line
//! of totals for each implementation.

use wren_diagnostics::{Ink, printable};

use super::{Column, Report, Status, Tally, Test, overview, progress, rule_of, summary};
use crate::conform::causes::{Cause, Section};
use crate::style::Style;
use crate::text::{counted, listing};

/// Up to this many failures are all shown in full. Of more, only each leading cause's simplest is.
const FEW_FAILURES: usize = 10;

pub(super) fn render(report: &Report, style: Style) -> String {
    let version = style.paint(Ink::Faint, &format!("Suite: {}", report.suite.version)) + "\n";
    if let Some(goal) = report.suite.goal {
        return version + &progress::render(report, goal, style);
    }
    let (mut overviews, mut failures, mut totals) = (String::new(), String::new(), String::new());
    for column in &report.columns {
        let results = report.results(column);
        let (sections, tally) = (column.causes(&results), Tally::of(&results));
        let writer = Writer {
            report,
            column,
            style,
            is_brief: !report.is_verbose && tally.failed() > FEW_FAILURES,
            has_overview: tally.failed() - tally.unexpected_pass > 1,
        };
        if writer.has_overview {
            overviews += &overview::render(column, tally, &sections, style);
        }
        failures += &writer.failures(&sections);
        for &(test, status) in &results {
            if matches!(status, Status::UnexpectedPass(_)) {
                failures += &writer.test(test, status, !writer.is_brief, false);
            }
        }
        totals += &total(column, tally, style);
    }
    overviews + &failures + &version + &totals
}

/// Writes the failures of one implementation.
struct Writer<'a> {
    report: &'a Report,
    column: &'a Column,
    style: Style,
    is_brief: bool,
    has_overview: bool,
}

impl Writer<'_> {
    /// The leading causes come first, with the numbers that the overview gave them.
    fn failures(&self, sections: &[Section]) -> String {
        let leading = (1..).zip(sections.iter().flat_map(|it| &it.leading));
        let leading = leading.map(|(number, cause)| self.cause(cause, Some(number)));
        let others = sections.iter().flat_map(|it| &it.others);
        let others = others.map(|cause| self.cause(cause, None));
        leading.chain(others).collect()
    }

    fn cause(&self, cause: &Cause, number: Option<usize>) -> String {
        let mut text = String::new();
        if self.has_overview {
            let number = number.map(|it| format!("{it}. ")).unwrap_or_default();
            let (title, tests) = (cause.title(), counted(cause.tests.len(), "test"));
            let heading = format!("── {number}{title} ({tests})");
            text += &(self.style.paint(Ink::Bold, &heading) + "\n");
        }
        for (index, &(test, status)) in cause.tests.iter().enumerate() {
            let is_example = index == 0 && number.is_some();
            text += &self.test(test, status, is_example || !self.is_brief, is_example);
        }
        text.trim_end().to_owned() + "\n\n"
    }

    fn test(&self, test: &Test, status: Status, in_full: bool, with_program: bool) -> String {
        let mut text = headline(self.report, self.column, test, status, self.style);
        if with_program {
            text += &self.style.section("program", listing(test.source.bytes()));
        }
        if in_full {
            text += &(details(self.report, self.column, test, status, self.style) + "\n");
        }
        text
    }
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
