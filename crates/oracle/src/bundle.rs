//! Writes out the suite and the specification that the binary carries.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use wren_bundle::{Folder, SPECIFICATION, SUITE};

use crate::error::{Error, Result};

/// Writes the built-in suite into `folder`, and the specification into its `spec/`.
///
/// A file that is already there with other contents is an error, and then nothing is written.
pub fn export_suite(folder: &Path) -> Result<()> {
    let parts = [(SUITE, folder), (SPECIFICATION, &folder.join("spec"))];
    for (part, target) in parts {
        for (name, contents) in part.files() {
            let path = target.join(name);
            if fs::read(&path).is_ok_and(|present| present != contents) {
                let problem = "it exists with other contents; export to an empty folder";
                let cause = io::Error::new(ErrorKind::AlreadyExists, problem);
                return Err(Error::Write(path, cause));
            }
        }
    }
    parts
        .into_iter()
        .try_for_each(|(part, target)| unpack(part, target))
}

/// Writes the files of `part` into the folder `target`.
pub(crate) fn unpack(part: Folder, target: &Path) -> Result<()> {
    for (name, contents) in part.files() {
        let path = target.join(name);
        let folder = path.parent().unwrap_or(target);
        fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        fs::write(&path, contents).map_err(Error::writing(&path))?;
    }
    Ok(())
}
