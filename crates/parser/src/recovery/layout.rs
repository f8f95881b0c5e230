//! Recovery from a brace too few or too many.
//!
//! Braces alone cannot say which block lacks its `}`: each would take the next one's, and
//! everything after the mistake would be misread. Indentation can. It is consulted only when the
//! file's braces do not balance, so it never changes the meaning of a valid program.

use wren_diagnostics::Code;
use wren_lexer::TokenKind;

use crate::parser::{Opener, Parser};
use crate::recovery::Mode;

/// What the lines between two braces hold.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lines {
    Statements,
    Methods,
}

/// No program is indented further, and stopping here keeps a long blank run cheap.
const MAX_INDENTATION: usize = 256;

impl Parser<'_> {
    /// Takes the `{` of a class or a method, which should be next.
    pub fn open_brace(&mut self, message: &str) -> Option<Opener> {
        if self.mode != Mode::Stuck
            && let Some(opener) = self.forgotten_brace(Code::ExpectedToken, message)
        {
            return Some(opener);
        }
        let found = self.expect(TokenKind::LeftBrace, message);
        found.then(|| Opener(self.position - 1))
    }

    /// If no `{` comes next, and the file has a `}` to spare, reports that and lets the last token
    /// stand in for the brace.
    pub fn forgotten_brace(&mut self, code: Code, message: &str) -> Option<Opener> {
        let is_forgotten = self.brackets.unclosed_braces < 0
            && self.kind_at(self.after_newlines(self.position)) != TokenKind::LeftBrace;
        if !is_forgotten {
            return None;
        }
        self.brackets.unclosed_braces += 1;
        let error = self.unexpected(code, message);
        self.report(error.with_help("A `{` is missing here."));
        Some(Opener(self.position - 1))
    }

    /// Whether the block at `opener` ends before the line that is next. `first_line` is the index
    /// of the first token inside the block.
    pub fn lines_end(&mut self, opener: Opener, first_line: usize) -> bool {
        let at_brace = self.at(TokenKind::RightBrace);
        if self.at(TokenKind::EndOfFile) {
            return true;
        }
        if self.brackets.unclosed_braces == 0 || !self.at_line_start() {
            return at_brace;
        }
        let outer = self.indentation(opener.0);
        let here = self.indentation(self.position);
        let is_indented = self.indentation(first_line) > outer;
        if self.brackets.unclosed_braces > 0 {
            return at_brace || (is_indented && here <= outer);
        }
        let is_stray = at_brace && here > outer;
        self.brackets.unclosed_braces += isize::from(is_stray);
        at_brace && !is_stray
    }

    /// Takes the `}` that should be next when [`Self::lines_end`] is true.
    pub fn close_lines(&mut self, opener: Opener, lines: Lines) {
        let is_borrowed = self.brackets.unclosed_braces > 0
            && self.indentation(self.position) < self.indentation(opener.0)
            && self.indentation(self.after_newlines(opener.0 + 1)) > self.indentation(opener.0);
        if is_borrowed || !self.eat(TokenKind::RightBrace) {
            self.unclosed_lines(opener, lines);
        }
    }

    fn unclosed_lines(&mut self, opener: Opener, lines: Lines) {
        // The C VM ignores indentation, so it notices only at a non-method or the end of the file.
        let message = match lines {
            Lines::Statements => "Expect '}' at end of block.",
            Lines::Methods => "Expect method definition.",
        };
        let noticed = match lines == Lines::Methods && !self.at(TokenKind::RightBrace) {
            true => self.position,
            false => self.tokens.len() - 1,
        };
        let error = self
            .error_at(self.next_span(), Code::UnclosedBracket, message)
            .at_token(self.tokens[noticed].span)
            .with_label("a `}` is missing before here")
            .with_related(self.tokens[opener.0].span, "this is never closed");
        self.report(error);
        self.brackets.unclosed_braces -= 1;
        // The next line is not part of the statement that holds this block.
        self.mode = Mode::Stuck;
    }

    /// How many blanks begin the line of the token at `index`.
    pub fn indentation(&self, index: usize) -> usize {
        let line = self.source.line_of(self.tokens[index].span.start());
        let line = self.source.line_span(line).unwrap_or_default();
        let start = self.source.slice(line).iter().take(MAX_INDENTATION);
        start
            .take_while(|byte| matches!(byte, b' ' | b'\t'))
            .count()
    }
}
