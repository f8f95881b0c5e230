//! How findings are laid out for a terminal: colour, and the block that shows one failure.

use wren_diagnostics::Ink;

use crate::judge::Failure;
use crate::line_diff::DiffLine;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    Plain,
    Color,
}

impl Style {
    pub fn paint(self, ink: Ink, text: &str) -> String {
        match self {
            Style::Plain => text.to_owned(),
            Style::Color => ink.paint(text),
        }
    }

    /// A failure's diff, and the standard error that goes with it.
    pub fn evidence(self, failure: &Failure) -> String {
        let diff = failure.diff.iter().map(|line| match line {
            DiffLine::Missing(_) => self.paint(Ink::Red, &line.unified()),
            DiffLine::Unexpected(_) => self.paint(Ink::Green, &line.unified()),
            _ => line.unified(),
        });
        self.section("diff (- expected, + actual)", diff) + &self.section("stderr", &failure.stderr)
    }

    /// A progress bar for `passed` tests out of `total`.
    pub fn bar(self, passed: usize, total: usize) -> String {
        const WIDTH: usize = 20;
        let filled = (passed * WIDTH).checked_div(total).unwrap_or(0);
        self.paint(Ink::Green, &"█".repeat(filled))
            + &self.paint(Ink::Faint, &"░".repeat(WIDTH - filled))
    }

    /// A title with lines indented under it; nothing if there are no lines.
    pub fn section(self, title: &str, lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let indent = |line: &str| format!("    {line}").trim_end().to_owned() + "\n";
        let body: String = lines
            .into_iter()
            .map(|line| indent(line.as_ref()))
            .collect();
        match body.is_empty() {
            true => body,
            false => format!("  {}\n{body}", self.paint(Ink::Faint, &format!("{title}:"))),
        }
    }
}
