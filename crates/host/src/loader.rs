//! Finds the source for an import, in a file, a package or a built-in module.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{fs, io};

use wren_diagnostics::Source;
use wren_evaluator::ModuleLoader;

use crate::source_file::decode;
use crate::world::{Access, World};
use crate::{module_name, modules, path_text};

const PACKAGES: &str = "wren_modules";

/// Help for an error looks at no more than this many files of a folder, and at none that is longer.
const MOST_LISTED: usize = 1000;
const LONGEST_PEEKED: u64 = 1 << 20;

#[derive(Clone)]
pub(crate) struct Loader {
    /// What the names of modules are relative to; empty for the current folder.
    base: PathBuf,
    script_folder: PathBuf,
    /// Files in memory, which take the place of the disk.
    files: Option<Rc<HashMap<PathBuf, Vec<u8>>>>,
    /// The nearest `wren_modules`, looked for on the first import that needs it.
    packages: OnceCell<Option<PathBuf>>,
    world: Rc<World>,
}

impl ModuleLoader for Loader {
    /// Spec: modules.relative-path
    fn resolve(&mut self, importer: &str, path: &str) -> Option<String> {
        if !module_name::is_path(path) {
            return Some(path.to_owned());
        }
        let name = module_name::join(module_name::folder(importer), path);
        // In a package's main module, Wren's own CLI starts from the current folder instead.
        let has_file = |name| {
            self.file_of(name)
                .is_some_and(|file| self.read(&file).is_ok())
        };
        if !importer.contains('/') && !has_file(&name) {
            return Some(module_name::join(".", path));
        }
        Some(name)
    }

    /// A package comes before a built-in module of the same name.
    fn load(&mut self, name: &str) -> Option<Source> {
        let from_file = self.file_of(name).and_then(|file| {
            let bytes = self.read(&file).ok()?;
            let path = path_text::from_path(file.strip_prefix(".").unwrap_or(&file));
            Some(Source::from_file(name, path, decode(bytes)))
        });
        from_file.or_else(|| modules::source(name))
    }
}

impl Loader {
    pub(crate) fn new(
        script: &Source,
        base: PathBuf,
        files: Option<HashMap<PathBuf, Vec<u8>>>,
        world: Rc<World>,
    ) -> Loader {
        let folder = match script.name() {
            name if module_name::is_path(name) => module_name::folder(name),
            _ => ".",
        };
        Loader {
            script_folder: base.join(path_text::to_path(folder)),
            base,
            files: files.map(Rc::new),
            packages: OnceCell::new(),
            world,
        }
    }

    /// Where the module `name` would be. The package `shapes` is short for `shapes/shapes`.
    fn file_of(&self, name: &str) -> Option<PathBuf> {
        let file = path_text::to_path(&format!("{name}.wren"));
        if module_name::is_path(name) {
            return Some(self.base.join(file).components().collect());
        }
        let packages = self
            .packages
            .get_or_init(|| self.find_packages())
            .as_ref()?;
        let folder = if name.contains('/') { "" } else { name };
        Some(packages.join(folder).join(file))
    }

    fn find_packages(&self) -> Option<PathBuf> {
        if self.files.is_some() {
            return None;
        }
        let beside_script = self.script_folder.join(PACKAGES);
        if beside_script.is_dir() {
            return Some(beside_script);
        }
        if self.world.access == Access::Sandbox {
            return None;
        }
        let start = self.script_folder.canonicalize().ok()?;
        let mut candidates = start.ancestors().map(|folder| folder.join(PACKAGES));
        candidates.find(|candidate| candidate.is_dir())
    }

    fn read(&self, file: &Path) -> io::Result<Vec<u8>> {
        if let Some(files) = &self.files {
            let file = file.strip_prefix(&self.base).unwrap_or(file);
            let bytes = files.get(file.strip_prefix(".").unwrap_or(file));
            return bytes.cloned().ok_or(io::ErrorKind::NotFound.into());
        }
        if self.world.access == Access::Full {
            return fs::read(file);
        }
        // Every refusal gives the same error, so that it reveals nothing about files outside.
        let folder = self.script_folder.canonicalize()?;
        match file.canonicalize() {
            Ok(real) if real.starts_with(folder) && real.is_file() => fs::read(real),
            _ => Err(io::Error::other(
                "the sandbox has no such file inside the script's folder",
            )),
        }
    }
}

/// What help for an error may ask about modules, without loading any.
impl Loader {
    pub(crate) fn script_folder(&self) -> &Path {
        &self.script_folder
    }

    /// Why the module `name` could not be loaded.
    pub(crate) fn why_not(&self, name: &str) -> String {
        let Some(file) = self.file_of(name) else {
            return format!("There is no {PACKAGES} folder to find it in.");
        };
        let reason = self
            .read(&file)
            .err()
            .map(|error| modules::describe(&error));
        let reason = reason.as_deref().unwrap_or("it has changed");
        format!("Could not read {}: {reason}.", file.display())
    }

    /// The text of the module `name`, if it is in an ordinary file.
    pub(crate) fn peek(&self, name: &str) -> Option<Vec<u8>> {
        let file = self.file_of(name)?;
        let is_ordinary = |it: fs::Metadata| it.is_file() && it.len() <= LONGEST_PEEKED;
        let is_safe = self.files.is_some() || file.metadata().is_ok_and(is_ordinary);
        is_safe.then(|| self.read(&file).ok().map(decode))?
    }

    /// The `.wren` files in `folder`, by name and without the extension. The sandbox lists none.
    pub(crate) fn modules_in(&self, folder: &str) -> Vec<String> {
        if self.files.is_some() || self.world.access == Access::Sandbox {
            return Vec::new();
        }
        let entries = fs::read_dir(self.base.join(path_text::to_path(folder)));
        let entries = entries.into_iter().flatten().take(MOST_LISTED).flatten();
        let names = entries
            .filter(|it| it.path().is_file())
            .filter_map(|entry| {
                Some(
                    entry
                        .file_name()
                        .to_str()?
                        .strip_suffix(".wren")?
                        .to_owned(),
                )
            });
        let mut names: Vec<_> = names.collect();
        names.sort();
        names
    }
}
