//! Syntax highlighting, for everything that shows Wren code in colour.

use wren_diagnostics::{Ink, Source, Span};
use wren_lexer::{Token, TokenKind};

/// Cuts all of `source` at the edges of its tokens, and says how to show each piece.
///
/// The pieces are in order, and some are empty.
pub fn highlight(source: &Source) -> Vec<(Span, Highlight)> {
    let mut pieces = Vec::new();
    let mut end = 0;
    for token in wren_lexer::lex(source).tokens {
        pieces.push((Span::new(end, token.span.start()), Highlight::Comment));
        pieces.push((token.span, Highlight::of(&token, source)));
        end = token.span.end();
    }
    pieces
}

/// The kinds of text that have a colour of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Highlight {
    /// A reserved word.
    Keyword,
    /// A number.
    Number,
    /// A string, or the text of an interpolated one.
    String,
    /// A name that starts with a capital letter, which is usually a class's.
    Class,
    /// A field or a static field.
    Field,
    /// Whatever is between two tokens: comments and spaces.
    Comment,
    /// Text that is not a valid token.
    Invalid,
    /// Any other name, an operator or punctuation.
    Plain,
}

impl Highlight {
    pub(crate) fn of(token: &Token, source: &Source) -> Highlight {
        match (token.kind, source.slice(token.span)) {
            (TokenKind::Number, _) => Highlight::Number,
            (TokenKind::Name, [b'A'..=b'Z', ..]) => Highlight::Class,
            (TokenKind::Field | TokenKind::StaticField, _) => Highlight::Field,
            (TokenKind::Error, _) => Highlight::Invalid,
            (kind, _) if kind.is_keyword() => Highlight::Keyword,
            _ if token.literal.is_some() => Highlight::String,
            _ => Highlight::Plain,
        }
    }

    /// Its colour on a terminal.
    pub fn ink(self) -> Option<Ink> {
        self.style().0
    }

    /// Its class in a page's style sheet.
    pub fn css_class(self) -> &'static str {
        self.style().1
    }

    fn style(self) -> (Option<Ink>, &'static str) {
        match self {
            Highlight::Keyword => (Some(Ink::Magenta), "keyword"),
            Highlight::Number => (Some(Ink::Blue), "number"),
            Highlight::String => (Some(Ink::Green), "string"),
            Highlight::Class => (Some(Ink::Cyan), "class-name"),
            Highlight::Field => (Some(Ink::Yellow), "field"),
            Highlight::Comment => (Some(Ink::Faint), "comment"),
            Highlight::Invalid => (Some(Ink::Red), "invalid"),
            Highlight::Plain => (None, ""),
        }
    }
}
