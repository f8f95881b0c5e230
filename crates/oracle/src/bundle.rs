//! The suite and the specification that the binary carries, as `build.rs` packed them.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use crate::error::{Error, Result};

static BLOB: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/bundle"));

pub(crate) const SUITE: &str = "spec-tests/";
pub(crate) const SPECIFICATION: &str = "docs/spec/";

/// The files below `folder`, in order, each with its name from there on.
pub(crate) fn files(folder: &str) -> impl Iterator<Item = (&'static str, &'static [u8])> {
    let mut rest = BLOB;
    let mut field = move || {
        let (length, tail) = rest.split_first_chunk()?;
        let (field, tail) = tail.split_at_checked(u32::from_le_bytes(*length) as usize)?;
        rest = tail;
        Some(field)
    };
    let all = std::iter::from_fn(move || Some((str::from_utf8(field()?).ok()?, field()?)));
    all.filter_map(move |(name, contents)| Some((name.strip_prefix(folder)?, contents)))
}

/// Writes the built-in suite into `folder`, and the specification into its `spec/`.
///
/// A file that is already there with other contents is an error, and then nothing is written.
pub fn export_suite(folder: &Path) -> Result<()> {
    let parts = [(SUITE, folder), (SPECIFICATION, &folder.join("spec"))];
    for (part, target) in parts {
        for (name, contents) in files(part) {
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

/// Writes the files below `part` into the folder `target`.
pub(crate) fn unpack(part: &str, target: &Path) -> Result<()> {
    for (name, contents) in files(part) {
        let path = target.join(name);
        let folder = path.parent().unwrap_or(target);
        fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        fs::write(&path, contents).map_err(Error::writing(&path))?;
    }
    Ok(())
}
