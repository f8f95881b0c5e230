//! Guesses where the quote was lost, when a file ends inside a string.
//!
//! Strings may span lines, so a forgotten quote turns all later strings inside out, and shows only
//! at the end of the file. The first string that ran past its line is the likely cause. The tokens
//! from there on are nonsense, so they give way to one error token.

use wren_diagnostics::{Code, Diagnostic, Source, Span};

use crate::string::RAW_QUOTES;
use crate::{Lexed, Token, TokenKind, end_of};

/// Moves the blame for an unterminated string, if there is one and a better place for it.
pub(crate) fn blame(source: &Source, Lexed { tokens, errors }: &mut Lexed) {
    // The error for a raw string is at the last byte, and not after it.
    let is_unterminated =
        |error: &Diagnostic| (error.code, error.span) == (Code::UnterminatedString, end_of(source));
    if !errors.last().is_some_and(is_unterminated) {
        return;
    }
    let spans_lines = |token: &Token| {
        let text = source.slice(token.span);
        token.literal.is_some() && !text.starts_with(RAW_QUOTES) && text.contains(&b'\n')
    };
    let Some(index) = tokens.iter().position(spans_lines) else {
        return;
    };
    let rest = tokens[index].span.to(end_of(source));
    tokens.truncate(index);
    tokens.push(Token {
        kind: TokenKind::Error,
        span: rest,
        literal: None,
    });

    let unterminated = errors.pop();
    errors.retain(|error| error.span.start() < rest.start());
    errors.extend(unterminated.map(|mut error| {
        error.related.clear();
        let quote = Span::new(rest.start(), rest.start() + 1);
        error.with_related(quote, "this string does not end on its line")
    }));
}
