//! Escapes arbitrary bytes so that they are safe to show on a terminal.

/// `bytes` as one line of text, with a Wren escape in place of each control character, invisible
/// character and byte that is not UTF-8.
///
/// ```
/// assert_eq!(wren_diagnostics::printable(b"caf\xe9\x1b[2J"), r"caf\xe9\x1b[2J");
/// ```
pub fn printable(bytes: impl AsRef<[u8]>) -> String {
    let mut text = String::new();
    for chunk in bytes.as_ref().utf8_chunks() {
        for character in chunk.valid().chars() {
            match u32::from(character) {
                _ if is_visible(character) => text.push(character),
                code @ ..0x80 => text += &format!("\\x{code:02x}"),
                code => text += &format!("\\u{code:04x}"),
            }
        }
        for byte in chunk.invalid() {
            text += &format!("\\x{byte:02x}");
        }
    }
    text
}

/// False for characters that command a terminal, take up no room, or reorder their neighbours.
fn is_visible(character: char) -> bool {
    !character.is_control()
        && !matches!(
            character,
            '\u{ad}'
                | '\u{61c}'
                | '\u{200b}'..='\u{200f}'
                | '\u{2028}'..='\u{202e}'
                | '\u{2060}'..='\u{2069}'
                | '\u{feff}'
        )
}
