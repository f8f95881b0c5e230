//! A list of the tests that an implementation is known to fail.
//!
//! Each line holds the end of a test's path, and then the reason. Blank lines and lines that start
//! with `#` are comments. The text is kept as it was written, so an update changes only entries.

use std::io::ErrorKind;
use std::path::Path;

use crate::error::{Error, Result};
use crate::{bundle, files};

/// The tests that an implementation is allowed to fail, each with its reason.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct KnownFailures {
    /// Each with its line ending.
    lines: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Entry<'a> {
    pub ending: &'a str,
    pub reason: &'a str,
}

impl KnownFailures {
    /// Reads the list in a file.
    pub fn read(path: &Path) -> Result<KnownFailures> {
        let text = std::fs::read_to_string(path).map_err(Error::reading(path))?;
        Ok(KnownFailures::parse(&text))
    }

    /// Reads the list in a file that is to be updated, and so need not exist yet.
    pub fn read_or_new(path: &Path) -> Result<KnownFailures> {
        match KnownFailures::read(path) {
            Err(Error::Read(_, cause)) if cause.kind() == ErrorKind::NotFound => {
                Ok(KnownFailures::default())
            }
            result => result,
        }
    }

    /// The tests of the built-in suite that the C VM fails.
    pub fn of_c_vm() -> KnownFailures {
        let file = bundle::files(bundle::SUITE).find(|&(name, _)| name == "c-vm-known.txt");
        let contents = file.map_or(&[][..], |(_, contents)| contents);
        KnownFailures::parse(&String::from_utf8_lossy(contents))
    }

    /// Writes the list to a file.
    pub fn write(&self, path: &Path) -> Result<()> {
        files::replace(path, self.lines.concat().as_bytes())
    }

    pub(crate) fn parse(text: &str) -> KnownFailures {
        let lines = text.split_inclusive('\n').map(str::to_owned).collect();
        KnownFailures { lines }
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.lines.iter().filter_map(|line| Entry::on(line))
    }

    /// The entry for the test at `whole_path`: the one that says most of that path.
    pub(crate) fn find(&self, whole_path: &str) -> Option<Entry<'_>> {
        let covering = self.entries().filter(|entry| entry.covers(whole_path));
        covering.max_by_key(|entry| entry.ending.len())
    }

    pub(crate) fn remove(&mut self, ending: &str) {
        let is_other = |line: &String| Entry::on(line).is_none_or(|entry| entry.ending != ending);
        self.lines.retain(is_other);
    }

    /// Adds an entry at the end, with the line ending that the file uses.
    pub(crate) fn add(&mut self, ending: &str, reason: &str) {
        let is_crlf = self
            .lines
            .first()
            .is_some_and(|line| line.ends_with("\r\n"));
        let newline = if is_crlf { "\r\n" } else { "\n" };
        if let Some(last) = self.lines.last_mut().filter(|last| !last.ends_with('\n')) {
            last.push_str(newline);
        }
        let not_a_comment = if ending.starts_with('#') { "./" } else { "" };
        self.lines
            .push(format!("{not_a_comment}{ending:<50}  {reason}{newline}"));
    }
}

impl Entry<'_> {
    /// The path runs to the first `.wren` that ends a word, so it may hold spaces.
    fn on(line: &str) -> Option<Entry<'_>> {
        let line = line.trim_start_matches('\u{feff}').trim();
        if line.is_empty() || line.starts_with('#') {
            return None;
        }
        let spaces = line.match_indices(char::is_whitespace).map(|(at, _)| at);
        let mut word_ends = spaces.chain([line.len()]);
        let first_end = word_ends.clone().next()?;
        let end = word_ends.find(|&end| line[..end].ends_with(".wren"));
        let (ending, reason) = line.split_at(end.unwrap_or(first_end));
        Some(Entry {
            ending: ending.trim_start_matches("./").trim_start_matches('/'),
            reason: reason.trim(),
        })
    }

    /// An ending is made of whole names: `add.wren` does not cover `list/bad_add.wren`.
    pub fn covers(&self, whole_path: &str) -> bool {
        let folder = whole_path.strip_suffix(self.ending);
        folder.is_some_and(|folder| folder.is_empty() || folder.ends_with('/'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIST: &str =
        "# Ours.\r\n\r\nlist/add.wren   see b.wren\r\nmy tests/a b.wren\tslow\r\nlast.wren";

    #[test]
    fn an_entry_is_an_ending_of_whole_names_and_a_reason() {
        let known = KnownFailures::parse(LIST);
        let reason = |path| known.find(path).map(|entry| entry.reason);
        assert_eq!(reason("home/list/add.wren"), Some("see b.wren"));
        assert_eq!(reason("my tests/a b.wren"), Some("slow"));
        assert_eq!(reason("x/last.wren"), Some(""));
        assert_eq!(reason("home/sublist/add.wren"), None);
        assert_eq!(known.entries().count(), 3);
    }

    #[test]
    fn an_edit_leaves_the_other_lines_as_they_were() {
        let mut known = KnownFailures::parse(LIST);
        known.remove("list/add.wren");
        known.add("#1/new.wren", "crash");
        let kept = "# Ours.\r\n\r\nmy tests/a b.wren\tslow\r\nlast.wren\r\n./#1/new.wren ";
        let text = known.lines.concat();
        assert!(
            text.starts_with(kept) && text.ends_with("  crash\r\n"),
            "{text:?}"
        );
        assert_eq!(known.find("x/#1/new.wren").unwrap().reason, "crash");
    }
}
