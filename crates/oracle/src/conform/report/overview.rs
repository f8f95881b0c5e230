//! The first screen of the text report: a line for each of the leading causes.

use wren_diagnostics::{Ink, printable};

use super::{Column, Tally};
use crate::conform::causes::{Cause, Section};
use crate::style::Style;
use crate::text::{counted, cut_to};

/// The most characters of a cause's title that are shown.
const MAX_TITLE: usize = 64;

pub(super) fn render(column: &Column, tally: Tally, sections: &[Section], style: Style) -> String {
    let (name, run) = (printable(column.implementation.name()), tally.run());
    let failed = tally.failed() - tally.unexpected_pass;
    let mut text = format!(
        "{name} fails {failed} of {run} tests. The likely causes, each with its simplest test:\n"
    );
    let leading = sections.iter().flat_map(|it| &it.leading);
    let width = leading
        .map(|it| title(it).chars().count())
        .max()
        .unwrap_or(0);
    let mut numbers = 1..;
    for section in sections {
        text += &format!("\n{}\n", style.paint(Ink::Bold, section.urgency.heading()));
        for (cause, number) in section.leading.iter().zip(&mut numbers) {
            let tests = style.paint(Ink::Red, &format!("{:>4}", cause.tests.len()));
            let plural = if cause.tests.len() == 1 { ' ' } else { 's' };
            let simplest = style.paint(Ink::Faint, &printable(&cause.tests[0].0.ending));
            let title = title(cause);
            text += &format!("{number:>3}. {tests} test{plural}  {title:width$}  {simplest}\n");
        }
        if !section.others.is_empty() {
            let tests = section.others.iter().map(|it| it.tests.len()).sum();
            let causes = counted(section.others.len(), "smaller cause");
            text += &format!("     and {} with {causes}\n", counted(tests, "test"));
        }
    }
    text + "\n"
}

fn title(cause: &Cause) -> String {
    cut_to(cause.title(), MAX_TITLE)
}
