//! Builds a `wren` command line that a reader can paste into a shell to repeat a finding.

use std::fmt;
use std::path::Path;

use crate::shell;

/// The arguments so far.
pub(crate) struct Invocation(Vec<Vec<u8>>);

impl Invocation {
    pub fn new(subcommand: &str) -> Invocation {
        Invocation(subcommand.split(' ').map(Vec::from).collect())
    }

    pub fn option(self, name: &str, value: &str) -> Invocation {
        match value.starts_with('-') {
            true => self.word(format!("{name}={value}")),
            false => self.word(name).word(value),
        }
    }

    pub fn path(self, path: &Path) -> Invocation {
        let bytes = path.as_os_str().as_encoded_bytes();
        let not_an_option = if bytes.starts_with(b"-") { "./" } else { "" };
        self.word([not_an_option.as_bytes(), bytes].concat())
    }

    fn word(mut self, word: impl Into<Vec<u8>>) -> Invocation {
        self.0.push(word.into());
        self
    }
}

impl fmt::Display for Invocation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&shell::wren_command(&self.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_never_taken_for_an_option() {
        let command = Invocation::new("diff")
            .option("--impl", "-x y")
            .path(Path::new("-e"));
        let words = shell::split(&command.to_string()).unwrap();
        assert_eq!(words, ["wren", "diff", "--impl=-x y", "./-e"]);
    }
}
