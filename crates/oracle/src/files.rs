//! Finding the user's programs, and changing the user's files without risk to them.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

/// The file at `path`, or the `.wren` files below that folder, in order of name.
pub(crate) fn programs_at(path: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    if fs::metadata(path).map_err(Error::reading(path))?.is_dir() {
        walk(path, &mut found)?;
        found.sort();
    } else {
        found.push(path.to_owned());
    }
    Ok(found)
}

/// Adds the programs below `folder` to `found`. Links to folders are not followed, as they could
/// form a cycle.
fn walk(folder: &Path, found: &mut Vec<PathBuf>) -> Result<()> {
    for entry in fs::read_dir(folder).map_err(Error::reading(folder))? {
        let entry = entry.map_err(Error::reading(folder))?;
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            walk(&path, found)?;
        } else if path.extension().is_some_and(|it| it == "wren") && path.is_file() {
            found.push(path);
        }
    }
    Ok(())
}

/// Removes each item whose file is the same as an earlier item's.
pub(crate) fn drop_repeats<T>(items: &mut Vec<T>, path_of: impl Fn(&T) -> &Path) {
    let mut seen = HashSet::new();
    items.retain(|item| {
        path_of(item)
            .canonicalize()
            .map_or(true, |path| seen.insert(path))
    });
}

/// Gives the file at `path` new contents, all at once or not at all. A link stays a link, and the
/// file keeps its permissions.
pub(crate) fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    let replace = || {
        // A new file can be written directly. So must a device or a pipe, which a rename would
        // replace.
        let Some(target) = path.canonicalize().ok().filter(|it| it.is_file()) else {
            return fs::write(path, contents);
        };
        let permissions = fs::metadata(&target)?.permissions();
        if permissions.readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let mut draft = tempfile::NamedTempFile::new_in(target.parent().unwrap_or(&target))?;
        draft.write_all(contents)?;
        draft.as_file().set_permissions(permissions)?;
        draft.persist(&target)?;
        Ok(())
    };
    replace().map_err(Error::writing(path))
}

/// Writes each of `files`, and makes the folders that they need. If any of them is already there
/// with other contents, that is an error, and nothing is written.
pub(crate) fn write_all_new(files: &[(PathBuf, &[u8])]) -> Result<()> {
    for (path, contents) in files {
        if fs::read(path).is_ok_and(|present| present != *contents) {
            let problem = "it exists with other contents; export to an empty folder";
            let cause = io::Error::new(io::ErrorKind::AlreadyExists, problem);
            return Err(Error::Write(path.clone(), cause));
        }
    }
    for (path, contents) in files {
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        }
        fs::write(path, contents).map_err(Error::writing(path))?;
    }
    Ok(())
}
