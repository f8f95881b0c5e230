//! Finds the source for an import, in a file, a package or a built-in module.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{fs, io};

use wren_diagnostics::{Code, Diagnostic, Source};
use wren_evaluator::ModuleLoader;

use crate::source_file::decode;
use crate::world::{Access, World};
use crate::{module_name, modules, path_text};

const PACKAGES: &str = "wren_modules";

pub(crate) struct Loader {
    /// What the names of modules are relative to; empty for the current folder.
    base: PathBuf,
    script_folder: PathBuf,
    /// Files in memory, which take the place of the disk.
    files: Option<HashMap<PathBuf, Vec<u8>>>,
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
        let help = match self.file_of(name) {
            Some(file) => match self.read(&file) {
                Ok(bytes) => {
                    let path = path_text::from_path(file.strip_prefix(".").unwrap_or(&file));
                    return Some(Source::from_file(name, path, decode(bytes)));
                }
                Err(error) => advice(name, &file, &error),
            },
            None => format!("There is no {PACKAGES} folder to find it in."),
        };
        let name = name.to_owned();
        let built_in = modules::source(&name);
        self.world
            .failed_import
            .replace(Some(FailedImport { name, help }));
        built_in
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
            files,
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

fn advice(name: &str, file: &Path, error: &io::Error) -> String {
    if name.ends_with(".wren") {
        return "Leave `.wren` out of an import.".to_owned();
    }
    let reason = modules::describe(error);
    format!("Could not read {}: {reason}.", file.display())
}

/// Why the most recent import from disk failed. It is kept in case that error ends the run.
pub(crate) struct FailedImport {
    name: String,
    help: String,
}

impl FailedImport {
    /// Adds help to `diagnostic`, if it is about this import.
    pub(crate) fn explain(&self, diagnostic: &mut Diagnostic) {
        let FailedImport { name, help } = self;
        if diagnostic.code != Code::ImportFailed
            || diagnostic.message != format!("Could not load module '{name}'.")
        {
            return;
        }
        diagnostic.help = Some(if module_name::is_path(name) {
            help.clone()
        } else {
            format!("{help}\nTo import a file beside this one, write \"./{name}\".")
        });
    }
}
