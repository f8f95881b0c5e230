//! A program for the oracle, named just as another implementation would be given it.

use std::path::{Path, PathBuf};

use wren_diagnostics::Source;
use wren_host::{read_script, script_from_bytes};

use crate::error::{Error, Result};
use crate::implementation::Placement;

/// A program's text, and the folder from which it is run.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) source: Source,
    /// What the names of its modules are relative to.
    pub(crate) folder: PathBuf,
}

impl Program {
    /// The program in a file. Module names can show in its output, so they do not depend on the
    /// current folder: they are those that `conform` and `diff` give other implementations.
    pub fn read(path: &Path) -> Result<Program> {
        let saved = read_script(path).map_err(Error::reading(path))?;
        let Placement { folder, file } = Placement::of(path)?;
        // Errors show the paths of imported files, which read best in the user's own terms.
        let as_given = path.ancestors().nth(file.components().count());
        let folder = as_given
            .filter(|_| path.ends_with(&file))
            .map_or(folder, Path::to_owned);
        let named = script_from_bytes(&file.with_extension("").to_string_lossy(), "");
        let source = Source::from_file(named.name(), saved.path(), saved.bytes());
        Ok(Program { source, folder })
    }

    /// A program that is in no file. It imports from the current folder.
    pub fn from_source(source: Source) -> Program {
        let folder = PathBuf::new();
        Program { source, folder }
    }

    pub(crate) fn text(&self) -> &[u8] {
        self.source.bytes()
    }

    /// A program with the same name and folder as this one, and different text.
    pub(crate) fn with_text(&self, text: Vec<u8>) -> Program {
        Program {
            source: Source::from_file(self.source.name(), self.source.path(), text),
            folder: self.folder.clone(),
        }
    }
}
