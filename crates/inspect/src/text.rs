//! Makes a program's code and strings short and safe enough to show in a view.

use wren_diagnostics::{Source, printable};

/// The most bytes of code or of a string that a view quotes.
pub(crate) const EXCERPT_BYTES: usize = 60;

/// How many levels a view indents before it starts again from the left.
const MAX_INDENT: usize = 32;

/// `code` on one line: up to its first newline, and no longer than [`EXCERPT_BYTES`].
pub(crate) fn excerpt(code: &[u8]) -> String {
    let start = prefix(code, EXCERPT_BYTES);
    let line = start.split(|&byte| byte == b'\n').next().unwrap_or(start);
    match line.len() == code.len() {
        true => printable(code),
        false => printable(line.trim_ascii_end()) + " …",
    }
}

/// A string as a Wren literal, cut short after `limit` bytes.
pub(crate) fn quoted(string: &[u8], limit: usize) -> String {
    let start = prefix(string, limit);
    let mut escaped = Vec::new();
    for &byte in start {
        match byte {
            b'"' | b'\\' | b'%' => escaped.extend([b'\\', byte]),
            b'\n' => escaped.extend(b"\\n"),
            b'\r' => escaped.extend(b"\\r"),
            b'\t' => escaped.extend(b"\\t"),
            _ => escaped.push(byte),
        }
    }
    let rest = if start.len() < string.len() {
        "…"
    } else {
        ""
    };
    format!("\"{}\"{rest}", printable(escaped))
}

/// Code or output as it was laid out, with spaces for its tabs and without carriage returns at its end.
pub(crate) fn verbatim(line: &[u8]) -> String {
    let line = line.strip_suffix(b"\r").unwrap_or(line);
    let pieces: Vec<_> = line.split(|&byte| byte == b'\t').map(printable).collect();
    pieces.join("    ")
}

/// At most `limit` bytes, without half a character at the end.
pub(crate) fn prefix(bytes: &[u8], limit: usize) -> &[u8] {
    let can_cut = |&end: &usize| !bytes.get(end).copied().is_some_and(is_continuation);
    let end = (limit.saturating_sub(3)..=limit).rev().find(can_cut);
    bytes.get(..end.unwrap_or(limit)).unwrap_or(bytes)
}

/// At most `limit` bytes from the end, without half a character at the start.
pub(crate) fn suffix(bytes: &[u8], limit: usize) -> &[u8] {
    let end = &bytes[bytes.len().saturating_sub(limit)..];
    &end[end.iter().take_while(|&&it| is_continuation(it)).count()..]
}

/// Splits a `depth` into a note such as `[+64] ` and the levels that are left to draw. Drawing them
/// all would make the text grow with the square of the depth.
pub(crate) fn fold_indent(depth: usize) -> (String, usize) {
    match depth.saturating_sub(1) / MAX_INDENT * MAX_INDENT {
        0 => (String::new(), depth),
        folded => (format!("[+{folded}] "), depth - folded),
    }
}

/// Finds lines and columns as an editor counts them, quickly even on a huge line.
pub(crate) struct Positions<'a> {
    source: &'a Source,
    /// The offsets of the bytes that do not start a character.
    continuations: Vec<usize>,
}

impl Positions<'_> {
    pub fn new(source: &Source) -> Positions<'_> {
        let bytes = source.bytes();
        let continuations = (0..bytes.len()).filter(|&at| is_continuation(bytes[at]));
        Positions {
            source,
            continuations: continuations.collect(),
        }
    }

    /// `line:column`
    pub fn of(&self, offset: usize) -> String {
        let line = self.source.line_of(offset);
        let start = self.source.line_span(line).unwrap_or_default().start();
        let characters = |end| end - self.continuations.partition_point(|&at| at < end);
        format!("{line}:{}", characters(offset) - characters(start) + 1)
    }
}

fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}
