//! Splits a source into lines, and asks the lexer where the code on each line ends.
//!
//! A comment can be added only to a line that ends outside strings and block comments, and only a
//! real comment may be removed.

use wren_diagnostics::Source;
use wren_lexer::{TokenKind, lex};

use crate::text::after;

/// One line, split into parts that can be joined to give exactly the original text.
#[derive(Clone)]
pub(super) struct Line {
    pub code: Vec<u8>,
    /// From `//` on; empty if there is no such comment.
    pub comment: Vec<u8>,
    /// Empty only on the last line.
    pub newline: &'static str,
    /// Whether an annotation can be added at its end. It cannot if the line ends inside a string or
    /// a block comment, or if the annotation would become part of a `// stdin:` line.
    pub takes_comment: bool,
}

/// Splits `source` into lines. There is always a last one without a newline, which may be empty.
pub(super) fn lines_of(source: &Source) -> Vec<Line> {
    let spans = (1..).map_while(|number| source.line_span(number));
    let mut lines: Vec<_> = spans.map(|span| Line::new(source, span.range())).collect();
    let lexed = lex(source);
    let ends_cleanly = lexed
        .errors
        .iter()
        .all(|it| it.span.end() < source.bytes().len());
    let mut gap_start = 0;
    for token in lexed.tokens {
        let end = token.span.start();
        if token.kind == TokenKind::Newline || (token.kind == TokenKind::EndOfFile && ends_cleanly)
        {
            let line = &mut lines[source.line_of(end) - 1];
            let gap = source.bytes().get(gap_start..end).unwrap_or_default();
            let gap = gap
                .strip_suffix(b"\r")
                .filter(|_| line.newline == "\r\n")
                .unwrap_or(gap);
            let comment_start = line.code.len().saturating_sub(line_comment_in(gap).len());
            line.comment = line.code.split_off(comment_start);
            line.takes_comment = after(&line.comment, "// stdin: ").is_none();
        }
        gap_start = token.span.end();
    }
    lines
}

/// The `//` comment that ends `gap`, which is the space between two tokens.
fn line_comment_in(mut gap: &[u8]) -> &[u8] {
    let mut depth = 0_usize;
    loop {
        (gap, depth) = match gap {
            [] => return gap,
            [b'/', b'/', ..] if depth == 0 => return gap,
            [b'/', b'*', rest @ ..] => (rest, depth + 1),
            [b'*', b'/', rest @ ..] => (rest, depth.saturating_sub(1)),
            [_, rest @ ..] => (rest, depth),
        };
    }
}

impl Line {
    fn new(source: &Source, range: std::ops::Range<usize>) -> Line {
        let is_last = range.end == source.bytes().len();
        let (code, newline) = match &source.bytes()[range] {
            text if is_last => (text, ""),
            [text @ .., b'\r'] => (text, "\r\n"),
            text => (text, "\n"),
        };
        Line {
            code: code.to_vec(),
            comment: Vec::new(),
            newline,
            takes_comment: false,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.code.is_empty() && self.comment.is_empty()
    }

    pub fn add_comment(&mut self, comment: &[u8]) {
        let last = self.comment.last().or(self.code.last());
        if last.is_some_and(|byte| !byte.is_ascii_whitespace()) {
            self.comment.push(b' ');
        }
        self.comment.extend(comment);
    }

    pub fn bytes(&self) -> Vec<u8> {
        [&self.code, &self.comment, self.newline.as_bytes()].concat()
    }
}
