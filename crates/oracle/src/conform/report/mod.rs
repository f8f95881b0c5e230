//! Renders a [`Report`] as text, JSON, JUnit XML or a web page. This file has what the four share.
//!
//! A report holds no time, no temporary path and nothing that depends on the order in which the
//! tests finished, so the same results always give the same bytes.

mod html;
mod json;
mod junit;
mod overview;
mod progress;
mod text;

use std::path::Path;
use std::str::FromStr;

use serde::Serialize;
use wren_diagnostics::printable;

use super::{Column, Report, Status, Test};
use crate::judge::FailureKind;
use crate::spec::{self, Rule};
use crate::style::Style;

/// The forms that a report can take.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For people.
    #[default]
    Text,
    /// For people at a terminal.
    TextInColor,
    /// For programs.
    Json,
    /// JUnit's XML, for CI services.
    Junit,
    /// One page that sets the implementations side by side.
    Html,
}

impl Report {
    /// The report in `format`.
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Text => text::render(self, Style::Plain),
            Format::TextInColor => text::render(self, Style::Color),
            Format::Json => json::render(self),
            Format::Junit => junit::render(self),
            Format::Html => html::render(self),
        }
    }

    /// The command that runs just `test` on the implementation of `column`.
    fn repeat_command(&self, column: &Column, test: &Test) -> String {
        let command = column.implementation.invocation("conform", self.level);
        match self.suite.is_built_in() {
            true => command.option("--filter", &test.name).to_string(),
            false => command.path(&test.path).to_string(),
        }
    }
}

/// How many tests have each status.
#[derive(Clone, Copy, Default, Serialize)]
struct Tally {
    total: usize,
    pass: usize,
    mismatch: usize,
    crash: usize,
    timeout: usize,
    known: usize,
    unexpected_pass: usize,
    skipped: usize,
}

impl Tally {
    fn of<'a>(results: impl IntoIterator<Item = &'a (&'a Test, Status<'a>)>) -> Tally {
        let mut tally = Tally::default();
        for (_, status) in results {
            tally.total += 1;
            *match status {
                Status::Pass => &mut tally.pass,
                Status::Fail(failure) => match failure.kind {
                    FailureKind::Mismatch => &mut tally.mismatch,
                    FailureKind::Crash => &mut tally.crash,
                    FailureKind::Timeout => &mut tally.timeout,
                },
                Status::Known(..) => &mut tally.known,
                Status::UnexpectedPass(_) => &mut tally.unexpected_pass,
                Status::Skipped(_) => &mut tally.skipped,
            } += 1;
        }
        tally
    }

    fn passed(self) -> usize {
        self.pass + self.unexpected_pass
    }

    fn run(self) -> usize {
        self.total - self.skipped
    }

    fn failed(self) -> usize {
        self.mismatch + self.crash + self.timeout + self.unexpected_pass
    }

    /// "820 passed, 3 failed (2 mismatched, 1 crashed), 4 known to fail"
    fn sentence(self) -> String {
        let listed = |counts: &[(usize, &str)]| {
            let present = counts.iter().filter(|(count, _)| *count > 0);
            present
                .map(|(count, what)| format!("{count} {what}"))
                .collect::<Vec<_>>()
        };
        let kinds = listed(&[
            (self.mismatch, "mismatched"),
            (self.crash, "crashed"),
            (self.timeout, "timed out"),
            (self.unexpected_pass, "no longer failing"),
        ]);
        let mut sentence = format!("{} passed, {} failed", self.pass, self.failed());
        if !kinds.is_empty() {
            sentence += &format!(" ({})", kinds.join(", "));
        }
        for other in listed(&[(self.known, "known to fail"), (self.skipped, "skipped")]) {
            sentence += &format!(", {other}");
        }
        sentence
    }
}

/// Explains a status in one line.
fn summary(status: Status<'_>) -> &str {
    match status {
        Status::Fail(failure) | Status::Known(failure, _) => &failure.summary,
        Status::UnexpectedPass(_) => {
            "it passes, but is listed as a known failure; remove the entry or use --update-known"
        }
        Status::Skipped(reason) => reason,
        Status::Pass => "",
    }
}

fn rule_of(test: &Test) -> Option<&'static Rule> {
    spec::rule(test.annotations.rule.as_deref()?)
}

/// `text` as the content or a quoted attribute of an HTML or XML element.
fn escaped(text: &str) -> String {
    let lines: Vec<_> = text.split('\n').map(printable).collect();
    let text = lines.join("\n").replace('&', "&amp;");
    let text = text.replace('<', "&lt;").replace('>', "&gt;");
    // XML has no way at all to write these two.
    let text = text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('"', "&quot;")
}

impl Format {
    /// The format that a file's extension stands for: `.txt`, `.json`, `.xml` or `.html`.
    pub fn of_file(path: &Path) -> Option<Format> {
        match &*path.extension()?.to_str()?.to_lowercase() {
            "txt" => Some(Format::Text),
            "json" => Some(Format::Json),
            "xml" => Some(Format::Junit),
            "html" | "htm" => Some(Format::Html),
            _ => None,
        }
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Format, String> {
        match name {
            "text" => Ok(Format::Text),
            "json" => Ok(Format::Json),
            "junit" => Ok(Format::Junit),
            "html" => Ok(Format::Html),
            _ => Err("the formats are text, json, junit and html".to_owned()),
        }
    }
}
