//! Builds a `wren` command line that a reader can paste into a shell to repeat a finding.

use std::fmt;
use std::path::Path;

use wren_diagnostics::printable;

pub(crate) struct Invocation(String);

impl Invocation {
    pub fn new(subcommand: &str) -> Invocation {
        Invocation(format!("wren {subcommand}"))
    }

    pub fn option(self, name: &str, value: &str) -> Invocation {
        let separator = if value.starts_with('-') { '=' } else { ' ' };
        Invocation(format!("{self} {name}{separator}{}", shell_quoted(value)))
    }

    pub fn path(self, path: &Path) -> Invocation {
        let bytes = path.as_os_str().as_encoded_bytes();
        let not_an_option = if bytes.starts_with(b"-") { "./" } else { "" };
        Invocation(format!("{self} {not_an_option}{}", shell_quoted(bytes)))
    }
}

impl fmt::Display for Invocation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// `word` as a POSIX shell must be given it, in characters that are safe to show.
pub(crate) fn shell_quoted(word: impl AsRef<[u8]>) -> String {
    let word = word.as_ref();
    let text = printable(word);
    let is_plain = |character: char| character.is_alphanumeric() || "_-./=:,+@".contains(character);
    if text.as_bytes() != word {
        format!("$'{}'", word.escape_ascii())
    } else if text.is_empty() || !text.chars().all(is_plain) {
        format!("'{}'", text.replace('\'', r"'\''"))
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_word_splits_back_into_itself() {
        for word in ["a.wren", "", "a b", "it's", "$(x);`y`", "{}", "~", "\"\\"] {
            assert_eq!(shlex::split(&shell_quoted(word)), Some(vec![word.into()]));
        }
    }

    #[test]
    fn what_cannot_be_shown_is_escaped() {
        assert_eq!(shell_quoted(b"a'\n\xff"), r"$'a\'\n\xff'");
    }

    #[test]
    fn a_value_is_never_taken_for_an_option() {
        let command = Invocation::new("diff")
            .option("--impl", "-x y")
            .path(Path::new("-e"));
        assert_eq!(command.to_string(), "wren diff --impl='-x y' ./-e");
    }
}
