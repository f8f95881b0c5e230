//! A list of the tests that an implementation is known to fail.
//!
//! Each line holds the end of a test's path, and then the reason. Blank lines and lines that start
//! with `#` are comments. The text is kept as it was written, so an update changes only entries.
//!
//! A path that would be misread is written as a JSON string. If the reason starts with `flaky:`,
//! the test may either pass or fail, which suits one that runs into undefined behaviour.

mod encoding;
mod entry;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::io::ErrorKind;
use std::path::Path;

use super::{Suite, Test};
use crate::error::{Error, Result};
use crate::files;
use crate::text::excerpt;
use encoding::Encoding;
use entry::{Entry, comparable};

/// The tests that an implementation is allowed to fail, each with its reason.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct KnownFailures {
    encoding: Encoding,
    /// The byte-order mark, if the file has one.
    mark: Vec<u8>,
    newline: Option<&'static str>,
    lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq)]
struct Line {
    /// As it was written, with its line ending.
    bytes: Vec<u8>,
    entry: Option<Entry>,
}

impl KnownFailures {
    /// Reads the list in a file.
    pub fn read(path: &Path) -> Result<KnownFailures> {
        let file = std::fs::read(path).map_err(Error::reading(path))?;
        Ok(KnownFailures::parse(file))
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
        KnownFailures::parse(
            wren_bundle::SUITE
                .file("c-vm-known.txt")
                .unwrap_or_default(),
        )
    }

    /// Writes the list to a file.
    pub fn write(&self, path: &Path) -> Result<()> {
        files::replace(path, &self.bytes())
    }

    /// A warning for each entry that names no test, with the number of its line.
    ///
    /// `suite` should not have been narrowed. Even so it may be only a part of what the list is
    /// for, so an entry for a file that lies near its tests is let pass.
    pub fn warnings(&self, suite: &Suite) -> Vec<(usize, String)> {
        let paths = suite.tests.iter().map(Test::whole_path);
        let paths: Vec<_> = paths.map(|path| comparable(&path)).collect();
        let on_disk = suite.tests.iter().filter(|_| !suite.is_built_in());
        let on_disk: Vec<_> = on_disk
            .flat_map(|it| std::path::absolute(&it.path))
            .collect();
        let folders: HashSet<_> = on_disk
            .iter()
            .flat_map(|it| it.ancestors().skip(1))
            .collect();
        let is_near = |ending: &String| folders.iter().any(|it| it.join(ending).is_file());

        let warning = |(number, line): (usize, &Line)| {
            let entry = line.entry.as_ref()?;
            if paths.iter().any(|path| entry.covers(path)) || entry.readings().any(is_near) {
                return None;
            }
            let advice = match self.encoding == Encoding::Legacy && !entry.ending.is_ascii() {
                true => " The list is in a legacy code page; try saving it as UTF-8.",
                false => "",
            };
            let ending = excerpt(&entry.ending);
            Some((number, format!("\"{ending}\" names no test.{advice}")))
        };
        (1..).zip(&self.lines).filter_map(warning).collect()
    }

    pub(crate) fn parse(file: impl AsRef<[u8]>) -> KnownFailures {
        let file = file.as_ref();
        let encoding = Encoding::of(file);
        let body = file
            .strip_prefix(&*encoding.encode("\u{feff}"))
            .unwrap_or(file);
        let text = encoding.decode(body);
        let newline = ["\r\n", "\n", "\r"]
            .into_iter()
            .find(|it| text.contains(it));
        let line_end = if newline == Some("\r") { '\r' } else { '\n' };
        let lines = encoding.split_after(body, line_end).into_iter();
        KnownFailures {
            encoding,
            mark: file[..file.len() - body.len()].to_vec(),
            newline,
            lines: lines
                .map(|line| Line::new(line.to_vec(), encoding))
                .collect(),
        }
    }

    fn bytes(&self) -> Vec<u8> {
        let lines = self.lines.iter().flat_map(|line| &line.bytes);
        self.mark.iter().chain(lines).copied().collect()
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.lines.iter().filter_map(|line| line.entry.as_ref())
    }

    /// The entry for the test at `whole_path`: the one that says most of that path.
    pub(crate) fn find(&self, whole_path: &str) -> Option<&Entry> {
        let whole_path = comparable(whole_path);
        let covering = self.entries().filter(|entry| entry.covers(&whole_path));
        covering.max_by_key(|entry| entry.ending.len())
    }

    pub(crate) fn remove(&mut self, ending: &str) {
        let is_other = |line: &Line| line.entry.as_ref().is_none_or(|it| it.ending != ending);
        self.lines.retain(is_other);
    }

    /// Adds an entry at the end, in the encoding and with the line ending that the file uses.
    pub(crate) fn add(&mut self, ending: &str, reason: &str) {
        let (encoding, newline) = (self.encoding, self.newline.unwrap_or("\n"));
        let line_end = encoding.encode(&newline[newline.len() - 1..]);
        if let Some(last) = self
            .lines
            .last_mut()
            .filter(|it| !it.bytes.ends_with(&line_end))
        {
            // A file that was cut off inside a character must not put the new lines out of step.
            last.bytes
                .resize(last.bytes.len().next_multiple_of(line_end.len()), 0);
            last.bytes.extend(encoding.encode(newline));
        }
        let line_for = |path: &str| {
            let text = format!("{path:<50}  {reason}{newline}");
            Line::new(encoding.encode(&text), encoding)
        };
        let mut line = line_for(ending);
        let reads_back = line
            .entry
            .as_ref()
            .is_some_and(|it| it.ending == comparable(ending));
        if !reads_back || ending.contains(char::is_control) {
            line = line_for(&serde_json::Value::from(ending).to_string());
        }
        self.lines.push(line);
    }
}

impl Line {
    fn new(bytes: Vec<u8>, encoding: Encoding) -> Line {
        let mut entry = Entry::on(&encoding.decode(&bytes));
        // The name of the test's own file may be in the same code page, and so not be UTF-8.
        if let (Some(entry), Encoding::Legacy) = (&mut entry, encoding) {
            entry.also_read_as(&String::from_utf8_lossy(&bytes));
        }
        Line { bytes, entry }
    }
}
