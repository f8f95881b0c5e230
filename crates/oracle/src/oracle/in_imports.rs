//! Finds the caveats that come from `import` statements, in each module as it is compiled.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use wren_diagnostics::{Diagnostic, Source, Span};
use wren_parser::ast::{self, Node, StmtKind};

use super::{Caveat, CaveatKind, Program};

/// The modules that every host has.
const STANDARD_MODULES: [&str; 2] = ["meta", "random"];

pub(super) struct Imports {
    main_module: String,
    /// What module names are relative to.
    folder: PathBuf,
    /// The folder, as part of a module's name, to which the sandbox confines imports.
    sandbox: PathBuf,
    /// The modules from which some import takes variables.
    asked_for_variables: HashSet<PathBuf>,
    /// The names of the modules that have compiled, and of those that have not.
    compiled: HashSet<String>,
    broken: HashSet<String>,
}

impl Imports {
    pub fn new(program: &Program) -> Imports {
        Imports {
            main_module: program.source.name().to_owned(),
            folder: program.folder.clone(),
            sandbox: resolve(program.source.name(), "."),
            asked_for_variables: HashSet::new(),
            compiled: HashSet::new(),
            broken: HashSet::new(),
        }
    }

    /// Whether the host found `source` by a bare name. Its import has a caveat already.
    pub fn belongs_to_host(&self, source: &Source) -> bool {
        source.name() != self.main_module && !is_relative(source.name())
    }

    pub fn caveats(
        &mut self,
        source: &Source,
        tree: &ast::Program,
        errors: &[Diagnostic],
    ) -> Vec<Caveat> {
        let name = source.name().to_owned();
        if let Some(error) = errors.first() {
            let is_second_import = !self.compiled.contains(&name) && !self.broken.insert(name);
            let caveat = Caveat::divergence("divergences.failed-compile", source, error.span);
            return Vec::from_iter(is_second_import.then_some(caveat));
        }
        self.compiled.insert(name);

        let mut found = Vec::new();
        if self
            .asked_for_variables
            .contains(&normalized(Path::new(source.name())))
        {
            let rule = "divergences.import-after-return";
            found.extend(early_return(tree).map(|span| Caveat::divergence(rule, source, span)));
        }
        for node in Node::Program(tree).descendants() {
            let Node::Stmt(ast::Stmt {
                kind: StmtKind::Import(import),
                ..
            }) = node
            else {
                continue;
            };
            let path = String::from_utf8_lossy(&import.path);
            if STANDARD_MODULES.contains(&&*path) {
                continue;
            }
            let module = resolve(source.name(), &path);
            if !is_relative(&path) || !self.is_in_sandbox(&module) {
                found.push(Caveat::new(CaveatKind::Host, source, import.path_span));
            }
            if !import.variables.is_empty() {
                self.asked_for_variables.insert(module);
            }
        }
        found
    }

    /// Whether `module` is inside the sandbox, both by its name and after following any links.
    fn is_in_sandbox(&self, module: &Path) -> bool {
        let inside = module.strip_prefix(&self.sandbox);
        if !inside.is_ok_and(|rest| !rest.starts_with("..")) {
            return false;
        }
        let real = |path: &Path| self.folder.join(".").join(path).canonicalize();
        match (
            real(&module.with_added_extension("wren")),
            real(&self.sandbox),
        ) {
            (Ok(file), Ok(sandbox)) => file.starts_with(sandbox),
            _ => true,
        }
    }
}

fn is_relative(path: &str) -> bool {
    path.starts_with("./") || path.starts_with("../")
}

/// What `path` names when the module `importer` imports it.
fn resolve(importer: &str, path: &str) -> PathBuf {
    normalized(&Path::new(importer).join("..").join(path))
}

fn normalized(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if result.file_name().is_some() => drop(result.pop()),
            other => result.push(other),
        }
    }
    result
}

/// A `return` that is in no function or method.
fn early_return(tree: &ast::Program) -> Option<Span> {
    let mut waiting = Node::Program(tree).children();
    while let Some(node) = waiting.pop() {
        match node {
            Node::Stmt(ast::Stmt {
                kind: StmtKind::Return(_),
                span,
            }) => return Some(*span),
            Node::Stmt(_) => waiting.extend(node.children()),
            _ => {}
        }
    }
    None
}
