//! Works out the names of modules from file paths and import strings, without touching the disk.
//!
//! A name that starts with `./`, `../` or `/` is a file's path without its `.wren`. Any other,
//! such as `io` or `shapes/circle`, is a package's. One file has one name, so that it runs once.

use std::path::{Component, MAIN_SEPARATOR, Path};

/// The name of the module in the file at `path`.
pub(crate) fn of_script(path: &str) -> String {
    let path = path.replace(MAIN_SEPARATOR, "/");
    let stem = path.strip_suffix(".wren").unwrap_or(&path);
    let (drive, stem) = split_drive(stem);
    let start = if is_path(stem) { "" } else { "./" };
    format!("{drive}{}", normalize(&format!("{start}{stem}")))
}

/// The name of the module that `import path` means in a module that lies in `folder`.
/// A leading `/` is relative too.
pub(crate) fn join(folder: &str, path: &str) -> String {
    let (drive, folder) = split_drive(folder);
    format!("{drive}{}", normalize(&format!("{folder}/{path}")))
}

/// All of `name` before its last `/`. A package's main module, `shapes`, lies in `shapes`.
pub(crate) fn folder(name: &str) -> &str {
    match name.rsplit_once('/') {
        Some((folder, _)) if folder == split_drive(name).0 => &name[..=folder.len()],
        Some((folder, _)) => folder,
        None => name,
    }
}

/// Whether `name` is a file's rather than a package's.
pub(crate) fn is_path(name: &str) -> bool {
    let starts = |prefix| name.starts_with(prefix);
    starts("./") || starts("../") || starts("/") || !split_drive(name).0.is_empty()
}

/// Takes off the `C:` or `//server/share` with which a path may start on Windows.
fn split_drive(name: &str) -> (&str, &str) {
    match Path::new(name).components().next() {
        Some(Component::Prefix(drive)) => name.split_at(drive.as_os_str().len()),
        _ => ("", name),
    }
}

/// `name` without needless `.`, `..` and `/`, and still of the same kind.
fn normalize(name: &str) -> String {
    let is_absolute = name.starts_with('/');
    let mut parts = Vec::new();
    for part in name.split('/') {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|&last| last != "..") => drop(parts.pop()),
            ".." if is_absolute => {}
            _ => parts.push(part),
        }
    }
    let prefix = match parts.first() {
        _ if is_absolute => "/",
        Some(&"..") => "",
        _ if name.starts_with("./") => "./",
        _ => "",
    };
    format!("{prefix}{}", parts.join("/"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_script_is_named_by_its_path() {
        for (path, name) in [
            ("a.wren", "./a"),
            ("dir/a.spec.wren", "./dir/a.spec"),
            (".//dir/./a.wren", "./dir/a"),
            ("../a.wren", "../a"),
            ("/home/a.wren", "/home/a"),
            ("script", "./script"),
        ] {
            assert_eq!(of_script(path), name);
        }
    }

    #[test]
    fn an_import_is_relative_to_its_importer() {
        for (importer, path, name) in [
            ("./a", "./b", "./b"),
            ("./dir/a", "../b", "./b"),
            ("./a", "../../b", "../../b"),
            ("./dir/a", "/b", "./dir/b"),
            ("/a", "../b", "/b"),
            ("shapes/circle", "./square", "shapes/square"),
            ("shapes", "./square", "shapes/square"),
        ] {
            assert_eq!(join(folder(importer), path), name);
        }
    }

    #[cfg(windows)]
    #[test]
    fn a_drive_or_a_share_is_kept_whole() {
        for (script, its_folder, import_from_above) in [
            (
                r"\\server\share\a.wren",
                "//server/share/",
                "//server/share/b",
            ),
            (
                "//server/share/x/a.wren",
                "//server/share/x",
                "//server/share/b",
            ),
            (r"\\?\C:\x\a.wren", "//?/C:/x", "//?/C:/b"),
            (r"C:\a.wren", "C:/", "C:/b"),
            ("C:a.wren", "C:.", "C:../b"),
            (r"\a.wren", "/", "/b"),
            (r".\x\a.wren", "./x", "./b"),
        ] {
            let name = of_script(script);
            assert_eq!(folder(&name), its_folder);
            assert_eq!(join(its_folder, "../b"), import_from_above);
        }
    }
}
