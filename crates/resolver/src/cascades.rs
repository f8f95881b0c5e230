//! Drops the scope errors that a syntax error has caused, so that one mistake gives one error.
//!
//! A broken program is resolved too, to find its other mistakes. But its tree has holes, and a
//! declaration that fell into one would make every use of its variable look undefined.

use std::mem;

use foldhash::{HashMap, HashSet};
use wren_diagnostics::{Code, Diagnostic, Span};
use wren_lexer::TokenKind;

use crate::resolver::Resolver;

impl Resolver<'_> {
    pub fn drop_errors_caused_by(&mut self, syntax_errors: &[Diagnostic]) {
        if syntax_errors.is_empty() || self.errors.is_empty() {
            return;
        }
        let mut errors = mem::take(&mut self.errors);
        let line = |span: Span| self.source.line_of(span.start());
        let broken_lines: HashSet<_> = syntax_errors.iter().map(|error| line(error.span)).collect();
        let is_broken = |span| broken_lines.contains(&line(span));
        let is_cut_short = syntax_errors.iter().any(|error| {
            matches!(
                error.code,
                Code::UnterminatedString | Code::UnterminatedComment
            )
        });
        let mentions = self.count_mentions();

        let is_cascade = |error: &Diagnostic| match error.code {
            _ if is_broken(error.span) => true,
            // A mention that was not resolved as a use may have been meant as the declaration.
            Code::UndefinedVariable => {
                let name = self.source.slice(error.span);
                let uses = self.module.early_uses(&String::from_utf8_lossy(name));
                is_cut_short || mentions.get(name).is_some_and(|&count| count > uses)
            }
            Code::DuplicateMethod | Code::UsedBeforeDefinition => {
                error.related.iter().any(|first| is_broken(first.span))
            }
            _ => false,
        };
        errors.retain(|error| !is_cascade(error));

        // A declaration without a name was probably meant for the next undefined variable.
        let mut gaps = self.missing_names.iter().peekable();
        errors.retain(|error| {
            error.code != Code::UndefinedVariable
                || gaps.next_if(|&&gap| gap < error.span).is_none()
        });
        self.errors = errors;
    }

    /// How often each name is written, other than as a method after a dot.
    fn count_mentions(&self) -> HashMap<&[u8], usize> {
        let mut mentions = HashMap::default();
        let mut previous = TokenKind::Newline;
        for token in self.tokens() {
            if token.kind == TokenKind::Name && previous != TokenKind::Dot {
                *mentions.entry(self.source.slice(token.span)).or_default() += 1;
            }
            previous = token.kind;
        }
        mentions
    }
}
