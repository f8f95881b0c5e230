//! Reads string literals, whether plain, interpolated or raw.
//!
//! An interpolated string holds code, so it becomes several tokens. `"a %(x + 1) b"` is
//! `"a %(`, then `x`, `+` and `1` as anywhere else, then `) b"`. To know which `)` goes back into
//! the string, the lexer counts the parentheses inside each interpolation.

use wren_diagnostics::{Code, Span};

use crate::{Lexer, Literal, TokenKind, end_of};

const MAX_INTERPOLATION_DEPTH: usize = 8;
pub(crate) const RAW_QUOTES: &[u8] = b"\"\"\"";

impl Lexer<'_> {
    /// Reads the rest of a string, after its opening quote.
    pub(crate) fn string(&mut self) {
        if self.rest().starts_with(b"\"\"") {
            self.raw_string();
        } else {
            self.text(TokenKind::String, TokenKind::InterpolationStart);
        }
    }

    pub(crate) fn left_paren(&mut self) {
        if let Some(open) = self.interpolations.last_mut() {
            *open += 1;
        }
        self.push(TokenKind::LeftParen, None);
    }

    pub(crate) fn right_paren(&mut self) {
        match self.interpolations.last_mut() {
            Some(0) => {
                self.interpolations.pop();
                return self.text(TokenKind::InterpolationEnd, TokenKind::InterpolationMiddle);
            }
            Some(open) => *open -= 1,
            None => {}
        }
        self.push(TokenKind::RightParen, None);
    }

    /// Reads text up to a closing quote or the start of an interpolation. The token has the kind
    /// `at_quote` or `at_interpolation` accordingly.
    ///
    /// Spec: lexical.string, divergences.zero-byte-in-source
    fn text(&mut self, at_quote: TokenKind, at_interpolation: TokenKind) {
        let opener = self.span();
        let mut text = Vec::new();
        let kind = loop {
            match self.next_byte() {
                None => return self.unterminated_string(opener),
                Some(b'"') => break at_quote,
                Some(b'%') if self.rest().starts_with(b"(") => {
                    self.begin_interpolation();
                    break at_interpolation;
                }
                Some(b'%') => self.bare_percent(),
                Some(b'\\') => self.escape(&mut text),
                Some(b'\r') => {}
                Some(byte) => text.push(byte),
            }
        };
        self.push(kind, Some(Literal::Text(text)));
    }

    /// Spec: lexical.interpolation, limits.interpolation
    fn begin_interpolation(&mut self) {
        self.scanner.bump(1);
        if self.interpolations.len() == MAX_INTERPOLATION_DEPTH {
            let message =
                format!("Interpolation may only nest {MAX_INTERPOLATION_DEPTH} levels deep.");
            let span = Span::new(self.offset() - 2, self.offset());
            let error = self
                .error(Code::InterpolationTooDeep, message, span)
                .with_label("one level too many")
                .with_help("Build the inner string first, in a variable.");
            self.report(error);
        }
        self.interpolations.push(0);
    }

    fn bare_percent(&mut self) {
        let span = self.up_to_unexpected_byte(self.offset() - 1);
        let error = self
            .error(Code::BarePercent, "Expect '(' after '%'.", span)
            .with_label("`%` begins an interpolation")
            .with_help("Write `\\%` for a percent sign, or `%(value)` to insert a value.");
        self.report(error);
    }

    /// The span from `start` to here, where the next byte is not what it should be. If that byte
    /// is a newline, Wren reports the line after it.
    pub(crate) fn up_to_unexpected_byte(&self, start: usize) -> Span {
        match self.rest() {
            [b'\n', ..] => Span::new(self.offset() + 1, self.offset() + 1),
            _ => Span::new(start, self.offset()),
        }
    }

    fn unterminated_string(&mut self, opener: Span) {
        let message = "Unterminated string.";
        let error = self
            .error(Code::UnterminatedString, message, end_of(self.source))
            .with_label("the file ends inside a string")
            .with_related(opener, "the string starts here")
            .with_help("Close the string with `\"`.");
        self.report(error);
        self.push(TokenKind::Error, None);
    }

    /// `"""no \escapes or %(interpolation) here"""`
    ///
    /// Spec: lexical.raw-string
    fn raw_string(&mut self) {
        self.scanner.bump(2);
        let rest = self.rest();
        let mut windows = rest.windows(RAW_QUOTES.len());
        let Some(length) = windows.position(|window| window == RAW_QUOTES) else {
            return self.unterminated_raw_string();
        };
        self.scanner.bump(length + RAW_QUOTES.len());
        let mut text = rest[..length].to_vec();
        text.retain(|&byte| byte != b'\r');
        let text = without_blank_ends(&text).to_vec();
        self.push(TokenKind::String, Some(Literal::Text(text)));
    }

    fn unterminated_raw_string(&mut self) {
        let opener = self.span();
        self.scanner.bump(self.rest().len());
        let last_byte = Span::new(self.offset() - 1, self.offset());
        let message = "Unterminated raw string.";
        let error = self
            .error(Code::UnterminatedString, message, last_byte)
            .with_label("the file ends inside a raw string")
            .with_related(opener, "the string starts here")
            .with_help("Close the string with `\"\"\"`.");
        self.report(error);
        self.push(TokenKind::Error, None);
    }
}

/// Drops a raw string's first and last lines if they hold nothing but spaces and tabs.
///
/// Spec: lexical.raw-string-trim
fn without_blank_ends(text: &[u8]) -> &[u8] {
    let is_visible = |byte: &u8| !matches!(byte, b' ' | b'\t');
    let is_newline = |&index: &usize| text[index] == b'\n';
    let first = text.iter().position(is_visible).filter(is_newline);
    let last = text.iter().rposition(is_visible).filter(is_newline);
    let start = first.map_or(0, |newline| newline + 1);
    let end = last.unwrap_or(text.len());
    text.get(start..end).unwrap_or_default()
}
