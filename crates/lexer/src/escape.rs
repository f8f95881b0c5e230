//! Decodes the backslash escapes in a string literal, such as `\n` and `\u00e9`.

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
            b'u' => text.extend(encode_utf8(self.hex_escape(4, "Unicode"), &mut [0; 4])),
            b'U' => text.extend(encode_utf8(self.hex_escape(8, "Unicode"), &mut [0; 4])),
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

/// The UTF-8 bytes of `code_point`, written at the start of `buffer`.
///
/// Unlike Rust, Wren encodes surrogates too. A number beyond Unicode gives no bytes.
pub fn encode_utf8(code_point: u32, buffer: &mut [u8; 4]) -> &[u8] {
    let (length, marker) = match code_point {
        0..0x80 => (1, 0),
        0x80..0x800 => (2, 0b1100_0000),
        0x800..0x1_0000 => (3, 0b1110_0000),
        0x1_0000..0x11_0000 => (4, 0b1111_0000),
        _ => return &[],
    };
    let mut bits = code_point;
    for byte in buffer[1..length].iter_mut().rev() {
        *byte = 0b1000_0000 | (bits & 0x3f) as u8;
        bits >>= 6;
    }
    buffer[0] = marker | bits as u8;
    &buffer[..length]
}
