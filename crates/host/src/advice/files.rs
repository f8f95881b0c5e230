//! Help for a file operation that failed. The message is the system's, and does not say which file.

use std::path::{Path, PathBuf};
use std::{env, fs};

use wren_diagnostics::{Diagnostic, nearest};

use crate::loader::Loader;
use crate::world::World;

/// How many of a folder's files are compared with a missing one.
const MOST_SEARCHED: usize = 1000;

/// Why the system last refused a file operation. It is kept in case that error ends the run.
pub(crate) enum Refusal {
    /// It had this message for this path.
    Path(String, PathBuf),
    /// It had this message for a file that is not open for reading.
    NotReadable(String),
    /// It had this message for a file that is not open for writing.
    NotWritable(String),
}

pub(super) fn explain(diagnostic: &mut Diagnostic, loader: &Loader, world: &World) {
    let message = &diagnostic.message;
    let help = match &*world.refusal.borrow() {
        _ if message == "File is not open." => {
            "This file has been closed, by `close()` or at the end of the block that it was given \
             to. Use it before that, or open it again."
                .to_owned()
        }
        _ if message.ends_with("does not implement 'call(_)'.") => {
"A file has no mode: `File.open(path)` reads and `File.create(path)` writes. After the path \
             comes only a block, which is given the file.".to_owned()
}
Some(Refusal::NotWritable(said)) if said == message => {
            "This file is open for reading only. To add to its end, use \
             `File.openWithFlags(path, FileFlags.writeOnly)`, and import `FileFlags` too. \
             `File.create(path)` empties the file first."
                .to_owned()
        }
        Some(Refusal::NotReadable(said)) if said == message => {
            "This file is open for writing only. Close it, and read it with `File.read(path)`."
                .to_owned()
        }
        Some(Refusal::Path(said, path)) if said == message => {
            diagnostic.label = Some(format!("the path is \"{}\"", path.display()));
            let is_creating = diagnostic.source.slice(diagnostic.span).starts_with(b"create");
match about_path(message, path, is_creating, loader) {
                Some(help) => help,
                None => return,
            }
        }
        _ => return,
    };
    diagnostic.help = Some(help);
}

fn about_path(message: &str, path: &Path, is_creating: bool, loader: &Loader) -> Option<String> {
    Some(match message {
        "no such file or directory" if is_for_a_shell(path) => {
            "Only a shell expands `~`, `$NAME` and `*`. Write the whole path; the home folder is \
             `Platform.homePath`, from the module \"os\"."
                .into()
        }
        "no such file or directory" => missing(path, is_creating, loader),
        "file already exists" => {
            "Test with `Directory.exists(path)` or `File.exists(path)` first.".into()
        }
        "illegal operation on a directory" => {
            "This is a folder. Use the methods of `Directory`.".into()
        }
        "not a directory" => {
            "This path goes through a file. For a file, use the methods of `File`.".into()
        }
        "directory not empty" => {
            "Delete what is in it first: `Directory.list(path)` names it all.".into()
        }
        _ => return None,
    })
}

fn is_for_a_shell(path: &Path) -> bool {
    let text = path.to_string_lossy();
    text.starts_with(['~', '$']) || text.contains('*')
}

fn missing(path: &Path, is_creating: bool, loader: &Loader) -> String {
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    let files = fs::read_dir(folder.unwrap_or(Path::new(".")))
        .into_iter()
        .flatten();
    let files = files
        .take(MOST_SEARCHED)
        .filter_map(|it| it.ok()?.file_name().into_string().ok());
    let files: Vec<_> = files.collect();
    let name = path
        .file_name()
        .and_then(|it| it.to_str())
        .unwrap_or_default();
    let near = nearest(name, files.iter().map(String::as_str)).filter(|near| is_slip(name, near));
    let beside_script = loader.script_folder().join(path);

    let fix = match (near, folder) {
        _ if path.is_relative() && beside_script.exists() => {
            format!(
                "The one beside the script is \"{}\".",
                beside_script.display()
            )
        }
        (Some(near), _) => format!("Did you mean \"{}\"?", path.with_file_name(near).display()),
        (_, Some(folder)) if !folder.exists() => {
            let fix = match is_creating {
                true => "Make it first, with `Directory.create`.",
                false => "Check its name.",
            };
            format!("There is no folder \"{}\". {fix}", folder.display())
        }
        _ => "Check the name, or test with `File.exists(path)` first.".to_owned(),
    };
    match env::current_dir() {
        Ok(here) if path.is_relative() => format!(
            "A relative path starts from the current folder, {}.\n{fix}",
            here.display()
        ),
        _ => fix,
    }
}

/// A long extension that two names share makes them look nearer than they are.
fn is_slip(name: &str, near: &str) -> bool {
    let stem = |name| {
        Path::new::<str>(name)
            .file_stem()
            .and_then(|it| it.to_str())
            .unwrap_or_default()
    };
    stem(name) == stem(near) || nearest(stem(name), [stem(near)]).is_some()
}
