//! Lets a Windows console show output that is not UTF-8.
//!
//! A Wren string may hold any bytes. A Unix terminal shows U+FFFD for those that make no sense,
//! but Rust refuses to write them to a Windows console, and that would end the program.

use std::io::{self, IsTerminal, Write};

/// Makes standard output or standard error accept any bytes.
///
/// A Windows console gets U+FFFD for what is not UTF-8. Everything else gets each byte as it is.
pub fn accepting_any_bytes(stream: impl Write + IsTerminal + 'static) -> Box<dyn Write> {
    if cfg!(windows) && stream.is_terminal() {
        Box::new(OnlyUtf8::new(stream))
    } else {
        Box::new(stream)
    }
}

struct OnlyUtf8<W> {
    console: W,
    /// The start of a character, as a program may write one a byte at a time.
    unfinished: Vec<u8>,
}

impl<W> OnlyUtf8<W> {
    fn new(console: W) -> OnlyUtf8<W> {
        let unfinished = Vec::new();
        OnlyUtf8 {
            console,
            unfinished,
        }
    }
}

impl<W: Write> Write for OnlyUtf8<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let all = [&self.unfinished, bytes].concat();
        let (finished, unfinished) = all.split_at(all.len() - unfinished_length(&all));
        self.unfinished = unfinished.to_vec();
        self.console
            .write_all(String::from_utf8_lossy(finished).as_bytes())?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.console.flush()
    }
}

/// How many bytes at the end could still become a character.
fn unfinished_length(bytes: &[u8]) -> usize {
    let tail = bytes
        .utf8_chunks()
        .last()
        .map_or(&[][..], |it| it.invalid());
    match str::from_utf8(tail) {
        Err(error) if error.error_len().is_none() => tail.len(),
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_console_gets_the_same_text_however_the_bytes_are_split() {
        let bytes = b"caf\xe9 \xf0\x9f\x90\xa6 \xe6\x97 \xff";
        for size in 1..=bytes.len() {
            let mut writer = OnlyUtf8::new(Vec::new());
            for piece in bytes.chunks(size) {
                writer.write_all(piece).unwrap();
                writer.flush().unwrap();
            }
            assert_eq!(
                writer.console,
                "caf\u{fffd} 🐦 \u{fffd} \u{fffd}".as_bytes()
            );
        }
    }
}
