//! The report for CI services: a JUnit suite for each implementation, and a class for each chapter.
//!
//! A mismatch or an unexpected pass is a `<failure>`, a crash or a timeout is an `<error>`, and a
//! known failure is `<skipped>`. Some readers need a `time`; it is always 0, so that the same
//! results give the same bytes.

use super::{Column, Report, Status, Tally, Test, escaped, summary, text};
use crate::judge::FailureKind;
use crate::style::Style;

pub(super) fn render(report: &Report) -> String {
    let suites: String = report.columns.iter().map(|it| suite(report, it)).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites time=\"0\">\n{suites}</testsuites>\n"
    )
}

fn suite(report: &Report, column: &Column) -> String {
    let results = report.results(column);
    let tally = Tally::of(&results);
    let cases = results
        .iter()
        .map(|&(test, status)| case(report, column, test, status));
    let version = &report.suite.version;
    let properties =
        format!("    <properties><property name=\"suite\" value=\"{version}\"/></properties>\n");
    format!(
        "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" time=\"0\">\n\
         {properties}{}  </testsuite>\n",
        escaped(column.implementation.name()),
        tally.total,
        tally.mismatch + tally.unexpected_pass,
        tally.crash + tally.timeout,
        tally.known + tally.skipped,
        cases.collect::<String>(),
    )
}

fn case(report: &Report, column: &Column, test: &Test, status: Status) -> String {
    let (chapter, name) = (escaped(test.chapter()), escaped(&test.name));
    let start = format!("    <testcase classname=\"{chapter}\" name=\"{name}\" time=\"0\"");
    let problem = |element: &str| {
        let (kind, message) = (status.name(), escaped(summary(status)));
        let details = escaped(&text::details(report, column, test, status, Style::Plain));
        format!("<{element} type=\"{kind}\" message=\"{message}\">\n{details}      </{element}>")
    };
    let child = match status {
        Status::Pass => return start + "/>\n",
        Status::Known(_, reason) => format!("<skipped message=\"known: {}\"/>", escaped(reason)),
        Status::Skipped(reason) => format!("<skipped message=\"{}\"/>", escaped(reason)),
        Status::Fail(failure) if failure.kind != FailureKind::Mismatch => problem("error"),
        Status::Fail(_) | Status::UnexpectedPass(_) => problem("failure"),
    };
    format!("{start}>\n      {child}\n    </testcase>\n")
}
