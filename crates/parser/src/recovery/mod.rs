//! What the parser does about a mistake: report it once, and find a place to go on from.
//!
//! No rule fails. A rule that meets a token that it cannot use reports it, and the parser becomes
//! [stuck](Mode::Stuck): it sees no more tokens, so every rule under way returns what it has. The
//! first one that is waiting for a closing bracket, or for the end of a line, skips ahead to it.
//! To follow how a valid program is parsed, skip this file and its folder.

mod brackets;
mod habits;
mod layout;
mod slips;

use wren_diagnostics::{Code, Diagnostic, Span};
use wren_lexer::{MAX_ERRORS, TokenKind};

pub(crate) use brackets::Brackets;
pub(crate) use habits::explain_habits;
pub(crate) use layout::Lines;

use crate::parser::{Opener, Parser};

/// Whether the current statement has had an error. `Stuck` is often called *panic mode*.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    /// It has had none.
    Normal,
    /// It has had one. Parsing goes on, but a further error would probably be caused by the first.
    AfterError,
    /// It has an error at the next token, and there is no telling what that token means.
    Stuck,
}

#[derive(Default)]
pub(crate) struct Mistakes {
    errors: Vec<Diagnostic>,
    /// The stretches of source that recovery has skipped, in order.
    skipped: Vec<Span>,
    /// Whether it has skipped the whole rest of the file.
    is_abandoned: bool,
}

impl Mistakes {
    /// All errors in order. A stray character in skipped text is part of the mistake that caused
    /// the skip, like the semicolons of `for (i = 0; i < 3; i++)`.
    pub fn merge_with(mut self, mut errors: Vec<Diagnostic>) -> Vec<Diagnostic> {
        errors
            .retain(|error| error.code != Code::InvalidCharacter || !self.was_skipped(error.span));
        errors.append(&mut self.errors);
        errors.sort_by_key(|error| error.span.start());
        errors
    }

    fn was_skipped(&self, span: Span) -> bool {
        let index = self
            .skipped
            .partition_point(|skipped| skipped.end() <= span.start());
        let stretch = self.skipped.get(index);
        stretch.is_some_and(|stretch| stretch.start() <= span.start())
    }
}

impl Parser<'_> {
    /// Reports `error`, unless it follows from an earlier one. Parsing goes on.
    ///
    /// Spec: divergences.no-cascades, errors.compile-line
    pub fn report(&mut self, error: Diagnostic) {
        if self.mode != Mode::Normal {
            return;
        }
        self.mode = Mode::AfterError;
        let has_enough = self.mistakes.errors.len() == MAX_ERRORS;
        if has_enough || self.mistakes.is_abandoned || self.lexer_has_reported() {
            return;
        }
        match self.mistakes.errors.last_mut() {
            Some(last) if last.span == error.span => {
                if last.related.is_empty() {
                    last.related = error.related;
                }
            }
            _ => self.mistakes.errors.push(error),
        }
    }

    /// Whether the next token is an error, or one has swallowed the rest of the file.
    fn lexer_has_reported(&self) -> bool {
        let previous = self.kind_at(self.position.wrapping_sub(1));
        let next = self.kind_at(self.position);
        next == TokenKind::Error || (previous, next) == (TokenKind::Error, TokenKind::EndOfFile)
    }

    /// Reports that the token just taken breaks a rule, which `label` states. Parsing goes on.
    pub fn reject_previous(&mut self, code: Code, message: &str, label: &str) {
        let error = self.error_at(self.previous_span(), code, message);
        self.report(error.with_label(label));
    }

    /// Reports that the next token does not fit, and gets stuck on it.
    pub fn fail(&mut self, code: Code, message: &str) {
        self.report(self.unexpected(code, message));
        self.mode = Mode::Stuck;
    }

    /// Reports `error` and passes over the rest of the file.
    pub fn abandon(&mut self, error: Diagnostic) {
        self.report(error);
        self.skip_to(self.tokens.len() - 1);
        self.mode = Mode::Stuck;
    }

    /// An error for the next token, with a guess at what was meant.
    pub fn unexpected(&self, code: Code, message: &str) -> Diagnostic {
        let label = match (self.kind_at(self.position), code) {
            (TokenKind::Newline, _) => "the line ends here",
            (TokenKind::EndOfFile, _) => "the file ends here",
            (_, Code::ExpectedExpression) => "an expression cannot start with this",
            (_, Code::ExpectedMethod) => "a method cannot start with this",
            (_, Code::ExpectedName) => "not a name",
            (_, Code::ExpectedNewline) => "the line should end before this",
            _ => "not expected here",
        };
        let mut error = self.error_at(self.next_span(), code, message);
        error.help = self.guess_intent(code);
        error.with_label(label)
    }

    /// Reports that a `kind` is not next. If it only slipped onto a later line, takes it from
    /// there and returns true.
    pub fn missing_token(&mut self, kind: TokenKind, message: &str) -> bool {
        let code = match kind {
            TokenKind::Name => Code::ExpectedName,
            _ => Code::ExpectedToken,
        };
        let later = self.after_newlines(self.position);
        if !self.at(TokenKind::Newline) || self.kind_at(later) != kind {
            self.fail(code, message);
            return false;
        }
        let help = "A newline is not allowed here. Join the two lines.";
        self.report(self.unexpected(code, message).with_help(help));
        self.position = later + 1;
        true
    }

    /// Reports that the closer of `opener` is not next, and goes on after it if there is one.
    pub fn missing_closer(&mut self, opener: Opener, message: &str) {
        let error = self.unexpected(Code::UnclosedBracket, message);
        let mut error = error.with_related(self.tokens[opener.0].span, "opened here");
        let closer = self.closer_of(opener.0);
        if let (None, Some(closer)) = (&error.help, closer) {
            error.help = self.guess_before_closer(closer).map(String::from);
        }
        self.report(error);
        self.mode = Mode::Stuck;
        if let Some(closer) = closer {
            self.skip_to(closer + 1);
            self.mode = Mode::AfterError;
        }
    }

    /// The index of the token still to come that closes the one at `opener`. If the file lacks a
    /// `}` somewhere, a closer that is indented less than its opener's line is taken to be an outer
    /// block's.
    fn closer_of(&self, opener: usize) -> Option<usize> {
        let closer = self.brackets.closer_of(opener, &self.tokens)?;
        let is_borrowed = self.brackets.unclosed_braces > 0
            && self.indentation(closer) < self.indentation(opener);
        (closer >= self.position && !is_borrowed).then_some(closer)
    }

    /// Gives the statement or method that is next a fresh start. Returns its first token's index.
    pub fn begin_line(&mut self) -> usize {
        self.mode = Mode::Normal;
        self.position
    }

    /// Takes the newlines that end a statement or a method, which began at the index `start`.
    /// If it is broken, the rest of it is skipped first.
    ///
    /// Spec: syntax.newline-ends-statement, errors.several
    pub fn end_line(&mut self, start: usize, message: &str) {
        if self.mode != Mode::Stuck && self.source.slice(self.next_span()).starts_with(b";") {
            self.advance();
        } else if !self.at(TokenKind::Newline) {
            self.fail(Code::ExpectedNewline, message);
            self.skip_to(self.end_of_broken_line(start));
        }
        self.mode = Mode::Normal;
        self.skip_newlines();
    }

    /// The index of the first token after the broken statement that began at `start`.
    fn end_of_broken_line(&self, start: usize) -> usize {
        use TokenKind::*;
        let mut index = self.position;
        let may_begin_statement = matches!(
            self.kind_at(index),
            Name | Field
                | Var
                | Class
                | Import
                | If
                | For
                | While
                | Return
                | Static
                | Construct
                | Foreign
        );
        if index > start && self.at_line_start() && may_begin_statement {
            return index;
        }
        loop {
            index = match self.kind_at(index) {
                EndOfFile => return index,
                RightBrace if index > start => return index,
                Newline => match self.after_newlines(index) {
                    next if matches!(self.kind_at(next), Dot | Else) => next,
                    next => return next,
                },
                _ => self.closer_of(index).unwrap_or(index) + 1,
            };
        }
    }

    /// Passes over the tokens before `index`.
    fn skip_to(&mut self, index: usize) {
        let after_culprit = self.next_span().end();
        self.position = index;
        // Whatever is still open at the end of the file may have been closed in what was skipped.
        self.mistakes.is_abandoned |= self.kind_at(index) == TokenKind::EndOfFile;
        let end = self.next_span().start();
        if after_culprit < end {
            self.mistakes.skipped.push(Span::new(after_culprit, end));
        }
    }
}
