//! Packs `spec-tests/` and `docs/spec/` into one blob, which `src/bundle.rs` includes and reads.
//!
//! A table of `include_bytes!` would hold two pointers for each of thousands of files, and the
//! loader would relocate them all every time that `wren` starts. One blob costs nothing until used.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let variable = |name| env::var_os(name).map(PathBuf::from).unwrap_or_default();
    let root = variable("CARGO_MANIFEST_DIR").join("../..");
    let mut blob = Vec::new();
    for folder in ["spec-tests", "docs/spec"] {
        println!("cargo::rerun-if-changed=../../{folder}");
        pack(&root, folder, &mut blob)?;
    }
    fs::write(variable("OUT_DIR").join("bundle"), blob)
}

/// Appends each file at or below `name`: its name, then its contents, each after its length.
fn pack(root: &Path, name: &str, blob: &mut Vec<u8>) -> io::Result<()> {
    let path = root.join(name);
    if path.is_file() {
        for field in [name.as_bytes(), &fs::read(path)?] {
            blob.extend((field.len() as u32).to_le_bytes());
            blob.extend(field);
        }
    } else if path.is_dir() {
        let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.file_name()));
        let mut entries = entries.collect::<io::Result<Vec<_>>>()?;
        entries.sort();
        for entry in entries {
            pack(root, &format!("{name}/{}", entry.display()), blob)?;
        }
    }
    Ok(())
}
