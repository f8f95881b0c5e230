//! The backslash escapes in a string, to the bytes that they stand for.

use wren_diagnostics::{Code, Span};

use crate::Lexer;
use crate::invalid::first_character;

impl Lexer<'_> {
    /// Reads what follows a backslash, and adds its bytes to `text`.
    ///
    /// Spec: lexical.escape, lexical.byte-escape, lexical.unicode-escape, divergences.huge-escape
    pub(crate) fn escape(&mut self, text: &mut Vec<u8>) {
        let Some(&letter) = self.rest().first() else {
            return;
        };
        match letter {
            b'x' => text.push(self.hex_escape(2, "byte") as u8),
            b'u' => encode_utf8(self.hex_escape(4, "Unicode"), text),
            b'U' => encode_utf8(self.hex_escape(8, "Unicode"), text),
            _ => match simple_escape(letter) {
                Some(byte) => {
                    self.scanner.bump(1);
                    text.push(byte);
                }
                None => self.invalid_escape(),
            },
        }
    }

    /// `x41`, `u00e9` or `U0001f426`: a letter, then exactly `length` digits.
    fn hex_escape(&mut self, length: usize, description: &str) -> u32 {
        let backslash = self.offset() - 1;
        self.scanner.bump(1);
        let mut value = 0;
        for _ in 0..length {
            let next = self.rest().first();
            let Some(digit) = next.and_then(|&byte| char::from(byte).to_digit(16)) else {
                let fault = match next {
                    None | Some(b'"') => "Incomplete",
                    Some(_) => "Invalid",
                };
                let message = format!("{fault} {description} escape sequence.");
                let span = self.up_to_unexpected_byte(backslash);
                let error = self.error(Code::InvalidEscape, message, span);
                self.report(error.with_label(format!("needs {length} hexadecimal digits")));
                break;
            };
            self.scanner.bump(1);
            value = value * 16 + digit;
        }
        value
    }

    fn invalid_escape(&mut self) {
        let backslash = self.offset() - 1;
        let character = first_character(self.rest());
        if character != Some('\n') {
            self.scanner.bump(character.map_or(1, char::len_utf8));
        }
        let span = match character {
            Some('\n') => self.up_to_unexpected_byte(backslash),
            _ => Span::new(backslash, self.offset()),
        };
        let shown = match character.unwrap_or(char::REPLACEMENT_CHARACTER) {
            control if control.is_control() => control.escape_default().to_string(),
            visible => visible.to_string(),
        };
        let help = match character {
            Some('\'') => "A single quote needs no backslash.",
            _ => r#"Write `\\` for a backslash, or use a raw string: `"""C:\path"""`."#,
        };
        let message = format!("Invalid escape character '{shown}'.");
        let error = self.error(Code::InvalidEscape, message, span);
        self.report(error.with_label("not an escape").with_help(help));
    }
}

fn simple_escape(letter: u8) -> Option<u8> {
    Some(match letter {
        b'"' | b'\\' | b'%' => letter,
        b'0' => 0x00,
        b'a' => 0x07,
        b'b' => 0x08,
        b'e' => 0x1b,
        b'f' => 0x0c,
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        b'v' => 0x0b,
        _ => return None,
    })
}

/// Unlike Rust, Wren encodes surrogates too. A number beyond Unicode adds nothing.
fn encode_utf8(code_point: u32, text: &mut Vec<u8>) {
    let continuation = |shift: u32| 0x80 | (code_point >> shift & 0x3f) as u8;
    match char::from_u32(code_point) {
        Some(character) => text.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        None if code_point <= 0xffff => text.extend([0xed, continuation(6), continuation(0)]),
        None => {}
    }
}
