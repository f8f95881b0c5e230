//! Each module of a run in, as it is compiled; the caveats that come from its imports out.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use wren_diagnostics::{Source, Span};
use wren_parser::ast::{self, Node, StmtKind};

use super::{Caveat, CaveatKind, Program};

/// The modules that every host has.
const STANDARD_MODULES: [&str; 2] = ["meta", "random"];

pub(super) struct Imports {
    /// What module names are relative to.
    folder: PathBuf,
    /// The folder, as part of a module's name, to which the sandbox confines imports.
    sandbox: PathBuf,
    /// The modules from which some import takes variables.
    asked_for_variables: HashSet<PathBuf>,
}

impl Imports {
    pub fn new(program: &Program) -> Imports {
        Imports {
            folder: program.folder.clone(),
            sandbox: resolve(program.source.name(), "."),
            asked_for_variables: HashSet::new(),
        }
    }

    pub fn caveats(&mut self, source: &Source, tree: &ast::Program) -> Vec<Caveat> {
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
            let is_relative = path.starts_with("./") || path.starts_with("../");
            if !is_relative || !self.is_in_sandbox(&module) {
                found.push(Caveat::new(CaveatKind::Host, source, import.path_span));
            }
            if !import.variables.is_empty() {
                self.asked_for_variables.insert(module);
            }
        }
        found
    }

    /// Both by its name and, if there is such a file, after following links.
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
