//! Colours the line that is being typed.

use std::borrow::Cow;

use rustyline::highlight::{CmdKind, Highlighter};
use wren_diagnostics::Source;
use wren_lexer::{TokenKind, lex};

use super::Helper;

const RED: &str = "\x1b[31m";
const GREEN: &str = "\x1b[32m";
const YELLOW: &str = "\x1b[33m";
const BLUE: &str = "\x1b[34m";
const MAGENTA: &str = "\x1b[35m";
const CYAN: &str = "\x1b[36m";
const FAINT: &str = "\x1b[2m";
const RESET: &str = "\x1b[0m";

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
    let in_line =
        |offset: usize| line.floor_char_boundary(offset.saturating_sub(earlier_lines.len()));
    let mut colored = String::new();
    let mut done = 0;
    for token in lex(&source).tokens {
        let start = in_line(token.span.start()).max(done);
        let end = in_line(token.span.end()).max(start);
        // Between tokens there are only spaces and comments.
        paint(&mut colored, &line[done..start], Some(FAINT));
        paint(
            &mut colored,
            &line[start..end],
            color(token.kind, source.slice(token.span)),
        );
        done = end;
    }
    colored
}

fn color(kind: TokenKind, text: &[u8]) -> Option<&'static str> {
    use TokenKind::*;
    match (kind, text) {
        (Number | True | False | Null, _) => Some(YELLOW),
        (String | InterpolationStart | InterpolationMiddle | InterpolationEnd, _) => Some(GREEN),
        (Name, [b'A'..=b'Z', ..]) => Some(CYAN),
        (Field | StaticField, _) => Some(BLUE),
        // A string or a comment that is still being typed is no mistake yet.
        (Error, [b'"' | b')', ..]) => Some(GREEN),
        (Error, [b'/', ..]) => Some(FAINT),
        (Error, _) => Some(RED),
        _ => kind.is_keyword().then_some(MAGENTA),
    }
}

fn paint(colored: &mut String, text: &str, color: Option<&str>) {
    match color.filter(|_| !text.trim().is_empty()) {
        Some(color) => colored.extend([color, text, RESET]),
        None => colored.push_str(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_token_gets_its_colour() {
        assert_eq!(
            highlight("", "var a = \"é\" // b"),
            format!("{MAGENTA}var{RESET} a = {GREEN}\"é\"{RESET}{FAINT} // b{RESET}")
        );
    }

    #[test]
    fn a_string_goes_on_from_an_earlier_line() {
        assert_eq!(
            highlight("\"one\n", "var\" + 1"),
            format!("{GREEN}var\"{RESET} + {YELLOW}1{RESET}")
        );
    }

    #[test]
    fn broken_text_is_all_kept() {
        for line in ["“é” @", "\"a %(", "/* 日", "\"\\é"] {
            let colors = [RED, GREEN, FAINT, RESET].iter();
            let plain = colors.fold(highlight("", line), |text, color| text.replace(color, ""));
            assert_eq!(plain, line);
        }
    }
}
