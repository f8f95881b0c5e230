//! Splits a command line into words, and joins words into one, by the rules of this system.
//!
//! Both sets of rules are compiled everywhere, so that both are tested everywhere.

mod posix;
mod windows;

/// The words of `line`, or `None` if a quote is not closed.
pub(crate) fn split(line: &str) -> Option<Vec<String>> {
    match cfg!(windows) {
        true => windows::split(line),
        false => shlex::split(line),
    }
}

/// A line that can be pasted into a shell, to run `wren` with just these arguments.
pub(crate) fn wren_command(arguments: &[Vec<u8>]) -> String {
    let arguments = match cfg!(windows) {
        true => windows::join(arguments),
        false => posix::join(arguments),
    };
    format!("wren {arguments}")
}

/// Whether a shell takes `word` as it stands, with no quotes.
pub(crate) fn is_plain(word: &[u8]) -> bool {
    match cfg!(windows) {
        true => windows::is_plain(word),
        false => posix::is_plain(word),
    }
}

/// Whether `word` is text that has only letters, digits and `punctuation`.
fn is_made_of(word: &[u8], punctuation: &str) -> bool {
    let is_allowed = |it: char| it.is_alphanumeric() || punctuation.contains(it);
    str::from_utf8(word).is_ok_and(|text| !text.is_empty() && text.chars().all(is_allowed))
}
