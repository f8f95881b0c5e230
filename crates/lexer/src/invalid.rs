//! Reports characters that cannot start a token, such as a semicolon or a curly quote.
//!
//! A run of them is one error, which says what the character is and what was probably meant.

use wren_diagnostics::Code;

use crate::{Lexer, TokenKind};

/// How far to look for the quote that closes a string in the wrong kind of quotes.
const LONGEST_MISQUOTED_STRING: usize = 200;

impl Lexer<'_> {
    /// Reports the character that `logos` could not match, along with whatever belongs to it.
    ///
    /// Spec: lexical.invalid-character
    pub(crate) fn invalid_character(&mut self) {
        let start = self.span().start();
        let text = self.source.bytes().get(start..).unwrap_or_default();
        let Some(&byte) = text.first() else { return };
        let stray = Stray::of(first_character(text));
        let end = start + stray.length(text);
        self.scanner.bump(end.saturating_sub(self.offset()));

        let mut message = match byte {
            b' '..=b'~' => format!("Invalid character '{}'.", char::from(byte)),
            _ => format!("Invalid byte {byte:#x}."),
        };
        if let Some(name) = stray.name() {
            message += &format!(" This is {name}.");
        }
        let error = self.error(Code::InvalidCharacter, message, self.span());
        let mut error = error.with_label("not allowed outside a string or a comment");
        error.help = stray.help().map(String::from);
        self.report(error);
        // What looks like a space is taken as one, so that the rest of its line is still checked.
        if !matches!(stray, Stray::NoBreakSpace | Stray::Invisible) {
            self.push(TokenKind::Error, None);
        }
    }
}

/// The kinds of character that find their way into programs by mistake.
#[derive(Clone, Copy, PartialEq)]
enum Stray {
    Semicolon,
    Backslash,
    /// `'` or `` ` ``
    StraightQuote,
    CurlyQuote,
    NoBreakSpace,
    Invisible,
    Dash,
    Letter,
    Other,
}

impl Stray {
    fn of(character: Option<char>) -> Stray {
        match character {
            Some(';') => Stray::Semicolon,
            Some('\\') => Stray::Backslash,
            Some('\'' | '`') => Stray::StraightQuote,
            Some('\u{2018}'..='\u{201f}') => Stray::CurlyQuote,
            Some('\u{a0}' | '\u{2007}' | '\u{202f}') => Stray::NoBreakSpace,
            Some('\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}') => Stray::Invisible,
            Some('\u{2010}'..='\u{2015}' | '\u{2212}') => Stray::Dash,
            Some(other) if other.is_whitespace() => Stray::Invisible,
            Some(other) if other.is_alphabetic() => Stray::Letter,
            _ => Stray::Other,
        }
    }

    /// How much of `text` is this one mistake: a whole quotation, or a run of like characters.
    fn length(self, text: &[u8]) -> usize {
        let mut length = character_length(text);
        if matches!(self, Stray::StraightQuote | Stray::CurlyQuote) {
            return self.quotation_length(text).unwrap_or(length);
        }
        while let Some(rest @ [byte, ..]) = text.get(length..) {
            let may_be_a_token = byte.is_ascii() && *byte != text[0];
            if may_be_a_token || Stray::of(first_character(rest)) != self {
                break;
            }
            length += character_length(rest);
        }
        length
    }

    /// The length of `'text'` or `“text”`, if it closes on its line.
    fn quotation_length(self, text: &[u8]) -> Option<usize> {
        let closes = |rest: &[u8]| match self {
            Stray::CurlyQuote => rest[0] == b'"' || Stray::of(first_character(rest)) == self,
            _ => rest[0] == text[0],
        };
        let closer = (1..text.len().min(LONGEST_MISQUOTED_STRING))
            .take_while(|&index| text[index] != b'\n')
            .find(|&index| closes(&text[index..]))?;
        Some(closer + character_length(&text[closer..]))
    }

    /// What to call a character that is hard to tell from another.
    fn name(self) -> Option<&'static str> {
        match self {
            Stray::CurlyQuote => Some("a curly quote"),
            Stray::NoBreakSpace => Some("a no-break space"),
            Stray::Invisible => Some("an invisible character"),
            Stray::Dash => Some("a typographic dash"),
            _ => None,
        }
    }

    fn help(self) -> Option<&'static str> {
        Some(match self {
            Stray::Semicolon => "Wren has no semicolons: a newline ends a statement.",
            Stray::Backslash => "To continue a line, end it with an operator or a comma.",
            Stray::StraightQuote => "Strings are written in double quotes: `\"text\"`.",
            Stray::CurlyQuote => "Replace curly quotes with straight ones: `\"text\"`.",
            Stray::NoBreakSpace => "Replace the no-break space with an ordinary space.",
            Stray::Invisible => "Delete it, or replace it with an ordinary space.",
            Stray::Dash => "Write a minus sign as `-`.",
            Stray::Letter => "A name may hold only ASCII letters, digits and `_`.",
            Stray::Other => return None,
        })
    }
}

/// The character that `text` starts with, if it starts with valid UTF-8.
pub(crate) fn first_character(text: &[u8]) -> Option<char> {
    let longest = &text[..text.len().min(4)];
    longest.utf8_chunks().next()?.valid().chars().next()
}

fn character_length(text: &[u8]) -> usize {
    first_character(text).map_or(1, char::len_utf8)
}
