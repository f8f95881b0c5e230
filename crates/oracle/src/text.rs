//! Small helpers for text that came from a user's file or a child process, and so may hold anything.

use wren_diagnostics::printable;

const ESCAPE: u8 = 0x1b;

/// The lines of `bytes`, without their `\n` or `\r\n`. A final newline does not start a line.
pub(crate) fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    let whole_lines = bytes.split_inclusive(|&byte| byte == b'\n');
    whole_lines.map(|line| match line {
        [text @ .., b'\r', b'\n'] | [text @ .., b'\n'] | text => text,
    })
}

/// What follows the first `marker` in `line`.
pub(crate) fn after<'a>(line: &'a [u8], marker: &str) -> Option<&'a [u8]> {
    let start = memchr::memmem::find(line, marker.as_bytes())?;
    Some(&line[start + marker.len()..])
}

/// The number that `bytes` starts with, and what follows it.
pub(crate) fn leading_number(bytes: &[u8]) -> Option<(usize, &[u8])> {
    let length = bytes.iter().take_while(|b| b.is_ascii_digit()).count();
    let (digits, rest) = bytes.split_at(length);
    Some((str::from_utf8(digits).ok()?.parse().ok()?, rest))
}

/// [`printable`], cut off at a length that suits a report.
pub(crate) fn excerpt(bytes: impl AsRef<[u8]>) -> String {
    const MAX_CHARACTERS: usize = 200;
    let bytes = bytes.as_ref();
    let shown = printable(&bytes[..bytes.len().min(4 * (MAX_CHARACTERS + 1))]);
    cut_to(shown, MAX_CHARACTERS)
}

/// `text`, with `…` in place of all but its first `length` characters.
pub(crate) fn cut_to(mut text: String, length: usize) -> String {
    if let Some((end, _)) = text.char_indices().nth(length) {
        text.replace_range(end.., "…");
    }
    text
}

/// `bytes` without the escape sequences that set a terminal's colours, such as `ESC[1;31m`.
pub(crate) fn without_colors(bytes: &[u8]) -> Vec<u8> {
    let mut pieces = bytes.split(|&byte| byte == ESCAPE);
    let mut plain = pieces.next().unwrap_or_default().to_vec();
    for piece in pieces {
        let is_parameter = |byte: &&u8| matches!(byte, b'0'..=b'9' | b';' | b':');
        let end = 1 + piece.iter().skip(1).take_while(is_parameter).count();
        // GCC and grep follow each colour with `ESC[K`.
        match (piece.first(), piece.get(end)) {
            (Some(b'['), Some(b'm' | b'K')) => plain.extend(&piece[end + 1..]),
            _ => plain.extend([ESCAPE].iter().chain(piece)),
        }
    }
    plain
}

/// The start of a program, with line numbers.
pub(crate) fn listing(source: &[u8]) -> Vec<String> {
    const MAX_LINES: usize = 60;
    let show = |line: &[u8]| {
        let between_tabs: Vec<_> = line.split(|&byte| byte == b'\t').collect();
        excerpt(between_tabs.join(&b"  "[..]))
    };
    let numbered = (1..).zip(lines(source));
    let mut shown = numbered.map(|(number, line)| format!("{number:>2} | {}", show(line)));
    let mut listing: Vec<_> = shown.by_ref().take(MAX_LINES).collect();
    listing.extend(shown.next().map(|_| " ⋮".to_owned()));
    listing
}

/// "1 test", "2 tests".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_lose_only_their_endings() {
        let found: Vec<_> = lines(b"a\r\n\nb\rc\nd\r").collect();
        assert_eq!(found, [&b"a"[..], b"", b"b\rc", b"d\r"]);
        assert_eq!(lines(b"").count(), 0);
    }

    #[test]
    fn only_colours_are_stripped() {
        let coloured = b"\x1b[1;31m\x1b[Ka\x1b[m\x1b[38:5:1mb\x1b[2J\x1b\xff\x1b[";
        assert_eq!(without_colors(coloured), b"ab\x1b[2J\x1b\xff\x1b[");
    }

    #[test]
    fn an_excerpt_is_cut_between_characters() {
        assert_eq!(excerpt("é".repeat(5000)), "é".repeat(200) + "…");
        assert_eq!(excerpt("é".repeat(200)), "é".repeat(200));
    }
}
