//! Packs each folder that `src/lib.rs` carries into one blob.
//!
//! A table of `include_bytes!` would hold two pointers for each of thousands of files, and the
//! loader would relocate them all every time that `wren` starts. A blob costs nothing until used.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const FOLDERS: &[&str] = &["spec-tests", "docs/spec"];

fn main() -> io::Result<()> {
    let out_dir = env::var_os("OUT_DIR").map_or_else(PathBuf::new, PathBuf::from);
    for folder in FOLDERS {
        println!("cargo::rerun-if-changed={folder}");
        let mut blob = Vec::new();
        // Cargo runs this script in the manifest's folder, which is the top of the repository.
        pack(Path::new(folder), "", &mut blob)?;
        let target = out_dir.join(folder);
        fs::create_dir_all(&target)?;
        fs::write(target.join("blob"), blob)?;
    }
    Ok(())
}

/// Appends each file below `folder`: its name, then its contents, each after its length.
fn pack(folder: &Path, prefix: &str, blob: &mut Vec<u8>) -> io::Result<()> {
    let mut entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            pack(&entry.path(), &format!("{name}/"), blob)?;
        } else if entry.path().is_file() {
            for field in [name.as_bytes(), &fs::read(entry.path())?] {
                blob.extend((field.len() as u32).to_le_bytes());
                blob.extend(field);
            }
        }
    }
    Ok(())
}
