//! Writes a path as text, and reads it back.
//!
//! A module's name is text, and the loader finds files from it. But a folder's name need not be
//! UTF-8. So each byte that is not is written as U+FFFD and two hex digits: `caf�E9/main.wren`.

use std::path::{Path, PathBuf};

use crate::platform;

const MARK: &str = "\u{fffd}";

pub(crate) fn from_path(path: &Path) -> String {
    let escaped = |bytes: &[u8]| -> String {
        let escapes = bytes.iter().map(|byte| format!("{MARK}{byte:02X}"));
        escapes.collect()
    };
    let mut text = String::new();
    for chunk in path.as_os_str().as_encoded_bytes().utf8_chunks() {
        // A U+FFFD that is really in the name must not be taken for the start of an escape.
        text += &chunk.valid().replace(MARK, &escaped(MARK.as_bytes()));
        text += &escaped(chunk.invalid());
    }
    text
}

pub(crate) fn to_path(text: &str) -> PathBuf {
    let mut pieces = text.split(MARK);
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        // Only bytes from 0x80 up are ever escaped, so no escape can hide a `/` or a `.`.
        match piece.get(..2).map(|digits| u8::from_str_radix(digits, 16)) {
            Some(Ok(byte @ 0x80..)) => {
                bytes.push(byte);
                bytes.extend(piece[2..].bytes());
            }
            _ => bytes.extend(MARK.bytes().chain(piece.bytes())),
        }
    }
    platform::path_from_bytes(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_path_reads_back() {
        let paths: [&[u8]; 3] = [b"caf\xe9/\xe6\x97ab", "é/\u{fffd}E9".as_bytes(), b""];
        for path in paths.map(|bytes| platform::path_from_bytes(bytes.into())) {
            assert_eq!(to_path(&from_path(&path)), path);
        }
    }

    #[test]
    fn what_is_no_escape_stands_for_itself() {
        for text in ["a\u{fffd}", "\u{fffd}é", "a\u{fffd}2Fb"] {
            assert_eq!(to_path(text), Path::new(text));
        }
    }
}
