//! Turns a shrunk program into an annotated test, and saves it without overwriting any file.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use wren_diagnostics::{Ink, printable};

use super::annotated::{skipped, tests_of};
use super::difference::{Difference, Harness};
use crate::annotations::Annotations;
use crate::error::{Error, Result};
use crate::implementation::Implementation;
use crate::judge::{Failure, FailureKind, Level, judge};
use crate::oracle::Oracle;
use crate::style::Style;
use crate::text::listing;

/// A small program on which an implementation goes wrong.
#[derive(Debug)]
pub struct Finding {
    text: Vec<u8>,
    /// Whether annotations can show the difference. If not, `wren diff` does.
    is_test: bool,
    /// The rule that it breaks, unless there is doubt.
    rule: Option<&'static str>,
    failure: Failure,
}

impl Finding {
    /// Annotates the program, and checks that the peer still fails it. Even adding a comment can
    /// hide a fault in a lexer.
    pub(super) fn new(
        difference: Difference,
        rule: Option<&'static str>,
        origin: &str,
        harness: &Harness,
        oracle: &Oracle,
    ) -> Result<Finding> {
        let program = &difference.program;
        let rule_line = rule.map(|rule| format!("// rule: {rule}\n"));
        let heading = format!(
            "{}// Shrunk from {origin}.\n",
            rule_line.unwrap_or_default()
        );
        let limit = difference.time_limit();
        for text in tests_of(program, &difference.seen, &heading, oracle) {
            let run = harness.peer.run(&program.with_text(text.clone()), limit)?;
            if let Some(failure) = judge(&Annotations::read(&text).expected, &run, harness.level) {
                return Ok(Finding {
                    text,
                    is_test: true,
                    rule,
                    failure,
                });
            }
        }
        Ok(Finding {
            text: skipped(program),
            is_test: false,
            rule,
            failure: difference.failure,
        })
    }

    /// The program, with annotations that say what it should do or, if they cannot, to skip it.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// Saves it in `folder`, named after its rule, and returns its path.
    pub fn save_in(&self, folder: &Path) -> Result<PathBuf> {
        let stem = self
            .rule
            .unwrap_or(self.failure.kind.name())
            .replace('.', "_");
        save_new(folder, &stem.replace('-', "_"), &self.text)
    }

    /// Saves it as the file `path`, which must not exist.
    pub fn save_as(&self, path: &Path) -> Result<()> {
        create(path, &self.text).map_err(Error::writing(path))
    }

    /// What went wrong, and how to see it again if the program is saved at `path`.
    pub(super) fn describe(
        &self,
        path: Option<&Path>,
        peer: &Implementation,
        level: Level,
        style: Style,
    ) -> String {
        let kind = style.paint(Ink::Red, &self.failure.kind.name().to_uppercase());
        let name = path.map(|path| format!(" {}", printable(path.as_os_str().as_encoded_bytes())));
        let command = peer.invocation(if self.is_test { "conform" } else { "diff" }, level);
        let summary = match self.failure.kind {
            FailureKind::Timeout => "it does not end",
            _ => &self.failure.summary,
        };
        let note = "annotations cannot express this difference, so `wren conform` skips it";
        format!(
            "{kind}{}: {summary}\n{}{}{}{}{}",
            style.paint(Ink::Bold, &name.unwrap_or_default()),
            style.section("program", path.iter().flat_map(|_| listing(&self.text))),
            style.evidence(&self.failure),
            style.section("likely rule", self.rule),
            style.section("note", (!self.is_test).then_some(note)),
            style.section("repeat", path.map(|path| command.path(path).to_string())),
        )
    }
}

/// Saves `text` as `stem.wren` or, if that holds something else, as `stem_2.wren`, and so on.
pub(super) fn save_new(folder: &Path, stem: &str, text: &[u8]) -> Result<PathBuf> {
    fs::create_dir_all(folder).map_err(Error::writing(folder))?;
    let (mut path, mut number) = (folder.join(format!("{stem}.wren")), 1_u64);
    while let Err(cause) = create(&path, text) {
        if cause.kind() != io::ErrorKind::AlreadyExists {
            return Err(Error::Write(path, cause));
        }
        if path.is_file() && fs::read(&path).is_ok_and(|saved| saved == text) {
            break;
        }
        number += 1;
        path = folder.join(format!("{stem}_{number}.wren"));
    }
    Ok(path)
}

fn create(path: &Path, text: &[u8]) -> io::Result<()> {
    File::create_new(path)?.write_all(text)
}
