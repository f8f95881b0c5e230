//! Reads a program's file as a [`Source`], converting it to UTF-8 if it has a byte-order mark.

use std::path::{Path, PathBuf};
use std::{fs, io};

use wren_diagnostics::Source;

use crate::{module_name, path_text};

/// Reads a program's main file. The module of `dir/script.wren` is named `./dir/script`.
pub fn read_script(path: impl AsRef<Path>) -> io::Result<Source> {
    let path = path.as_ref();
    let text = decode(fs::read(path)?);
    let shown = path_text::from_path(path);
    Ok(Source::from_file(
        module_name::of_script(&shown),
        shown,
        text,
    ))
}

/// The file that `source` was read from. Unlike [`Source::path`], this need not be UTF-8.
pub fn path_of(source: &Source) -> PathBuf {
    path_text::to_path(source.path())
}

/// A program that is in no file, shown in errors as `label`. It imports from the current folder.
pub fn script_from_bytes(label: &str, bytes: impl Into<Vec<u8>>) -> Source {
    Source::from_file(format!("./{label}"), label, decode(bytes.into()))
}

/// A file's bytes as the lexer wants them.
pub(crate) fn decode(bytes: Vec<u8>) -> Vec<u8> {
    let mut text = follow_mark(bytes);
    // Wren takes a CR for a space. So if lines end in CR alone, a comment would hide all the rest.
    if !text.contains(&b'\n') {
        for byte in text.iter_mut().filter(|byte| **byte == b'\r') {
            *byte = b'\n';
        }
    }
    text
}

/// Acts on a byte-order mark. A file without one keeps every byte, since Wren's strings and
/// comments may hold any and a code page cannot be guessed.
fn follow_mark(bytes: Vec<u8>) -> Vec<u8> {
    match bytes.as_slice() {
        [0xef, 0xbb, 0xbf, text @ ..] => text.to_vec(),
        [0xff, 0xfe, 0, 0, text @ ..] => from_utf32(text, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, text @ ..] => from_utf32(text, u32::from_be_bytes),
        [0xff, 0xfe, text @ ..] => from_utf16(text, u16::from_le_bytes),
        [0xfe, 0xff, text @ ..] => from_utf16(text, u16::from_be_bytes),
        _ => bytes,
    }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let (units, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(units.iter().copied().map(unit));
    to_utf8(characters.map(Result::ok), rest)
}

fn from_utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Vec<u8> {
    let (units, rest) = bytes.as_chunks();
    to_utf8(units.iter().copied().map(unit).map(char::from_u32), rest)
}

/// U+FFFD stands for each broken character, and for a `rest` too short to be one.
fn to_utf8(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> Vec<u8> {
    characters
        .chain(rest.first().map(|_| None))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect::<String>()
        .into_bytes()
}

#[cfg(test)]
mod tests {
    use super::decode;

    const TEXT: &str = "#!/bin/wren\nSystem.print(\"é日🐦\")";

    #[test]
    fn every_marked_encoding_gives_the_same_text() {
        let marked = format!("\u{feff}{TEXT}");
        let utf16 = || marked.encode_utf16();
        let utf32 = || marked.chars().map(u32::from);
        for bytes in [
            marked.clone().into_bytes(),
            utf16().flat_map(u16::to_le_bytes).collect(),
            utf16().flat_map(u16::to_be_bytes).collect(),
            utf32().flat_map(u32::to_le_bytes).collect(),
            utf32().flat_map(u32::to_be_bytes).collect(),
        ] {
            assert_eq!(decode(bytes), TEXT.as_bytes());
        }
    }

    #[test]
    fn a_cr_ends_a_line_only_in_a_file_with_no_lf() {
        assert_eq!(decode(b"// a\rb\r".to_vec()), b"// a\nb\n");
        assert_eq!(decode(b"// a\rb\r\n".to_vec()), b"// a\rb\r\n");
    }

    #[test]
    fn legacy_bytes_are_kept() {
        assert_eq!(decode(b"// caf\xe9".to_vec()), b"// caf\xe9");
    }

    #[test]
    fn broken_utf16_is_marked_and_not_dropped() {
        let decoded = decode(b"\xff\xfe\x00\xd8a\0b".to_vec());
        assert_eq!(decoded, "\u{fffd}a\u{fffd}".as_bytes());
    }
}
