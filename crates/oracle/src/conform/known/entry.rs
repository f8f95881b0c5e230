//! One line of a list of known failures: the end of a test's path, and then the reason.

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// In the form that [`comparable`] gives.
    pub ending: String,
    /// What else the path may mean, where its line can be read in more than one way.
    other_readings: Vec<String>,
    pub reason: String,
}

impl Entry {
    /// The entry on `line`, unless that is blank or a comment.
    pub(super) fn on(line: &str) -> Option<Entry> {
        let line = line.trim_start_matches('\u{feff}').trim();
        if line.is_empty() || line.starts_with('#') {
            return None;
        }
        let (path, length) = json_path(line)
            .or_else(|| quoted_path(line))
            .or_else(|| bare_path(line))?;
        // In `"tests\new.wren"`, someone on Windows did not mean a newline.
        let literal = quoted_path(line).filter(|(_, end)| *end == length);
        Some(Entry {
            ending: comparable(&path),
            other_readings: literal.iter().map(|(path, _)| comparable(path)).collect(),
            reason: line[length..].trim().to_owned(),
        })
    }

    /// Lets this entry also cover what it would if its line were `other`.
    pub(super) fn also_read_as(&mut self, other: &str) {
        self.other_readings
            .extend(Entry::on(other).map(|it| it.ending));
    }

    /// Whether this entry names the test at `whole_path`, which has been made [`comparable`].
    ///
    /// An ending is made of whole names: `add.wren` does not cover `list/bad_add.wren`.
    pub fn covers(&self, whole_path: &str) -> bool {
        let mut folders = self.readings().filter_map(|it| whole_path.strip_suffix(it));
        folders.any(|folder| folder.is_empty() || folder.ends_with('/'))
    }

    pub(super) fn readings(&self) -> impl Iterator<Item = &String> {
        [&self.ending].into_iter().chain(&self.other_readings)
    }

    /// Whether its test may pass as well as fail.
    pub fn is_flaky(&self) -> bool {
        self.reason.starts_with("flaky:")
    }
}

/// A path without what differs from one system to another. Windows writes `\` and a drive, and
/// macOS may write `é` as an `e` followed by an accent.
pub(super) fn comparable(path: &str) -> String {
    let path: String = path.replace('\\', "/").nfc().collect();
    let has_drive = matches!(path.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b':', b'/', ..]);
    let path = if has_drive { &path[2..] } else { &path };
    path.trim_start_matches("./").trim_start_matches('/').into()
}

/// The JSON string that starts `line`, and how long it is there.
fn json_path(line: &str) -> Option<(String, usize)> {
    let mut strings = serde_json::Deserializer::from_str(line).into_iter();
    Some((strings.next()?.ok()?, strings.byte_offset()))
}

/// What stands between quotes, with no escapes, as Windows copies a path.
fn quoted_path(line: &str) -> Option<(String, usize)> {
    let (path, _) = line.strip_prefix('"')?.split_once('"')?;
    Some((path.to_owned(), path.len() + 2))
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
