//! Writes out the suite and the specification that the binary carries.

use std::path::{Path, PathBuf};

use wren_bundle::{Folder, SPECIFICATION, SUITE};

use crate::error::Result;
use crate::files;

/// Writes the built-in suite into `folder`, and the specification into its `spec/`.
///
/// A file that is already there with other contents is an error, and then nothing is written.
pub fn export_suite(folder: &Path) -> Result<()> {
    let mut all = placed(SUITE, folder);
    all.extend(placed(SPECIFICATION, &folder.join("spec")));
    files::write_all_new(&all)
}

/// Writes the files of `part` into the folder `target`.
pub(crate) fn unpack(part: Folder, target: &Path) -> Result<()> {
    files::write_all_new(&placed(part, target))
}

fn placed(part: Folder, target: &Path) -> Vec<(PathBuf, &'static [u8])> {
    let place = |(name, contents)| (target.join(name), contents);
    part.files().map(place).collect()
}
