//! A list of the tests that an implementation is known to fail.
//!
//! Each line holds the end of a test's path, and then the reason. Blank lines and lines that start
//! with `#` are comments. The text is kept as it was written, so an update changes only entries.
//!
//! A path that would be misread is written as a JSON string. If the reason starts with `flaky:`,
//! the test may either pass or fail, which suits one that runs into undefined behaviour.

use std::io::ErrorKind;
use std::path::Path;

use crate::error::{Error, Result};
use crate::files;

/// The tests that an implementation is allowed to fail, each with its reason.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct KnownFailures {
    lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq)]
struct Line {
    /// As it was written, with its line ending.
    text: String,
    entry: Option<Entry>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub ending: String,
    pub reason: String,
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
        let contents = wren_bundle::SUITE
            .file("c-vm-known.txt")
            .unwrap_or_default();
        KnownFailures::parse(&String::from_utf8_lossy(contents))
    }

    /// Writes the list to a file.
    pub fn write(&self, path: &Path) -> Result<()> {
        files::replace(path, self.text().as_bytes())
    }

    pub(crate) fn parse(text: &str) -> KnownFailures {
        let lines = text.split_inclusive('\n').map(Line::new).collect();
        KnownFailures { lines }
    }

    fn text(&self) -> String {
        self.lines.iter().map(|line| &*line.text).collect()
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.lines.iter().filter_map(|line| line.entry.as_ref())
    }

    /// The entry for the test at `whole_path`. If several match, the longest wins.
    pub(crate) fn find(&self, whole_path: &str) -> Option<&Entry> {
        let covering = self.entries().filter(|entry| entry.covers(whole_path));
        covering.max_by_key(|entry| entry.ending.len())
    }

    pub(crate) fn remove(&mut self, ending: &str) {
        let is_other = |line: &Line| line.entry.as_ref().is_none_or(|it| it.ending != ending);
        self.lines.retain(is_other);
    }

    /// Adds an entry at the end, with the line ending that the file uses.
    pub(crate) fn add(&mut self, ending: &str, reason: &str) {
        let first = self.lines.first();
        let is_crlf = first.is_some_and(|line| line.text.ends_with("\r\n"));
        let newline = if is_crlf { "\r\n" } else { "\n" };
        if let Some(last) = self.lines.last_mut().filter(|it| !it.text.ends_with('\n')) {
            last.text.push_str(newline);
        }
        let line_for = |path: &str| Line::new(&format!("{path:<50}  {reason}{newline}"));
        let mut line = line_for(ending);
        let reads_back = line.entry.as_ref().is_some_and(|it| it.ending == ending);
        if !reads_back || ending.contains(char::is_control) {
            line = line_for(&serde_json::Value::from(ending).to_string());
        }
        self.lines.push(line);
    }
}

impl Line {
    fn new(text: &str) -> Line {
        Line {
            text: text.to_owned(),
            entry: Entry::on(text),
        }
    }
}

impl Entry {
    fn on(line: &str) -> Option<Entry> {
        let line = line.trim_start_matches('\u{feff}').trim();
        if line.is_empty() || line.starts_with('#') {
            return None;
        }
        let (path, length) = quoted_path(line).or_else(|| bare_path(line))?;
        Some(Entry {
            ending: path.trim_start_matches("./").trim_start_matches('/').into(),
            reason: line[length..].trim().to_owned(),
        })
    }

    /// Whether `whole_path` ends with this entry's path. Only whole file and folder names match, so
    /// `add.wren` does not cover `list/bad_add.wren`.
    pub fn covers(&self, whole_path: &str) -> bool {
        let folder = whole_path.strip_suffix(&self.ending);
        folder.is_some_and(|folder| folder.is_empty() || folder.ends_with('/'))
    }

    /// Whether its test may pass as well as fail.
    pub fn is_flaky(&self) -> bool {
        self.reason.starts_with("flaky:")
    }
}

/// The JSON string that starts `line`, and how long it is there.
fn quoted_path(line: &str) -> Option<(String, usize)> {
    let mut strings = serde_json::Deserializer::from_str(line).into_iter();
    Some((strings.next()?.ok()?, strings.byte_offset()))
}

/// Without quotes, a path runs to the first `.wren` that ends a word, so it may hold spaces.
fn bare_path(line: &str) -> Option<(String, usize)> {
    let spaces = line.match_indices(char::is_whitespace).map(|(at, _)| at);
    let mut word_ends = spaces.chain([line.len()]);
    let first_end = word_ends.clone().next()?;
    let end = word_ends.find(|&end| line[..end].ends_with(".wren"));
    let end = end.unwrap_or(first_end);
    Some((line[..end].to_owned(), end))
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIST: &str =
        "# Ours.\r\n\r\nlist/add.wren   see b.wren\r\nmy tests/a b.wren\tslow\r\nlast.wren";

    #[test]
    fn an_entry_is_an_ending_of_whole_names_and_a_reason() {
        let known = KnownFailures::parse(LIST);
        let reason = |path| known.find(path).map(|entry| &*entry.reason);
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
        let kept = "# Ours.\r\n\r\nmy tests/a b.wren\tslow\r\nlast.wren\r\n\"#1/new.wren\" ";
        let text = known.text();
        assert!(
            text.starts_with(kept) && text.ends_with("  crash\r\n"),
            "{text:?}"
        );
        assert_eq!(known.find("x/#1/new.wren").unwrap().reason, "crash");
    }

    #[test]
    fn an_entry_reads_back_whatever_its_path_holds() {
        let paths = [
            "two\nlines.wren",
            "a.wren b.wren",
            " padded.wren",
            "\"quoted\".wren",
            "no extension",
            "1 true.wren",
        ];
        for path in paths {
            let mut known = KnownFailures::default();
            known.add(path, "see c.wren");
            let known = KnownFailures::parse(&known.text());
            let read: Vec<_> = known
                .entries()
                .map(|it| (&*it.ending, &*it.reason))
                .collect();
            assert_eq!(read, [(path, "see c.wren")]);
        }
    }
}
