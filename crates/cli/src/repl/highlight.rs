//! Colours the line that is being typed.

use std::borrow::Cow;

use rustyline::highlight::{CmdKind, Highlighter};
use wren_diagnostics::Source;
use wren_inspect::Highlight;

use super::Helper;

impl Highlighter for Helper {
    fn highlight<'line>(&self, line: &'line str, _cursor: usize) -> Cow<'line, str> {
        highlight(&self.earlier_lines, line).into()
    }

    /// Any edit can change a colour, as when `i` becomes `if`.
    fn highlight_char(&self, _line: &str, _cursor: usize, command: CmdKind) -> bool {
        command != CmdKind::MoveCursor
    }
}

fn highlight(earlier_lines: &str, line: &str) -> String {
    let source = Source::new("", format!("{earlier_lines}{line}"));
    let mut colored = String::new();
    let mut done = 0;
    for (span, highlight) in wren_inspect::highlight(&source) {
        let end = span.end().saturating_sub(earlier_lines.len());
        let text = &line[done..line.floor_char_boundary(end).max(done)];
        let highlight = match (highlight, source.slice(span)) {
            // A string or a comment that is still being typed is no mistake yet.
            (Highlight::Invalid, [b'"' | b')', ..]) => Highlight::String,
            (Highlight::Invalid, [b'/', ..]) => Highlight::Comment,
            _ => highlight,
        };
        match highlight.ink().filter(|_| !text.trim().is_empty()) {
            Some(ink) => colored += &ink.paint(text),
            None => colored += text,
        }
        done += text.len();
    }
    colored
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_token_gets_its_colour() {
        assert_eq!(
            highlight("", "var a = \"é\" // b"),
            "\x1b[35mvar\x1b[0m a = \x1b[32m\"é\"\x1b[0m\x1b[2m // b\x1b[0m"
        );
    }

    #[test]
    fn a_string_goes_on_from_an_earlier_line() {
        assert_eq!(
            highlight("\"one\n", "var\" + 1"),
            "\x1b[32mvar\"\x1b[0m + \x1b[34m1\x1b[0m"
        );
    }

    #[test]
    fn broken_text_is_all_kept() {
        for line in ["“é” @", "\"a %(", "/* 日", "\"\\é"] {
            let colors = ["\x1b[31m", "\x1b[32m", "\x1b[2m", "\x1b[0m"].iter();
            let plain = colors.fold(highlight("", line), |text, color| text.replace(color, ""));
            assert_eq!(plain, line);
        }
    }
}
