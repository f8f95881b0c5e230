//! The sources that a run passes through, each with what the front end knows about it.

use std::collections::HashMap;
use std::rc::Rc;

use wren_diagnostics::{Source, Span, printable};
use wren_evaluator::observe::Run;
use wren_resolver::BindingKind;

use super::syntax::Tree;

#[derive(Default)]
pub(super) struct Modules {
    /// The key is the address of the source's name. The name itself will not do, since code given
    /// to `Meta` has the name of its module.
    seen: HashMap<*const u8, Rc<Module>>,
}

pub(super) struct Module {
    /// The program that was started is number 0.
    pub number: usize,
    pub source: Source,
    pub tree: Tree,
    /// What the name that starts at each offset means.
    bindings: HashMap<usize, BindingKind>,
}

/// Whether `source` came with the interpreter.
pub(super) fn is_library(source: &Source, run: &Run) -> bool {
    run.is_library(source) || wren_host::is_built_in(source)
}

/// `module shapes`, for `./lib/shapes`.
pub(super) fn module_title(name: &str) -> String {
    format!(
        "module {}",
        printable(name.rsplit('/').next().unwrap_or(name))
    )
}

impl Modules {
    pub fn get(&mut self, source: &Source) -> Rc<Module> {
        let number = self.seen.len();
        let module = self.seen.entry(source.name().as_ptr());
        (module.or_insert_with(|| Rc::new(Module::new(number, source)))).clone()
    }
}

impl Module {
    fn new(number: usize, source: &Source) -> Module {
        let names = wren_resolver::bindings(source).names.into_iter();
        Module {
            number,
            source: source.clone(),
            tree: Tree::new(source),
            bindings: names.map(|it| (it.span.start(), it.kind)).collect(),
        }
    }

    /// What the name at the start of `span` means.
    pub fn binding(&self, span: Span) -> Option<BindingKind> {
        self.bindings.get(&span.start()).copied()
    }

    /// What a reader would call the function at `span`, which a stack trace calls `name`.
    pub fn title(&self, name: &str, span: Span) -> Rc<str> {
        let node = self.tree.around(span);
        if name == "(script)" {
            return module_title(self.source.name()).into();
        }
        if node.kind == "Method" {
            let class = node.parent().map_or(String::new(), |it| it.text.clone());
            return format!("{class}.{}", name.trim_start_matches("init ")).into();
        }
        let call = node.parent().filter(|call| call.text == "new(_)");
        match call
            .and_then(|it| it.parent())
            .filter(|it| it.kind == "Var")
        {
            Some(variable) => variable.text.as_str().into(),
            None => format!("block at line {}", self.source.line_of(span.start())).into(),
        }
    }
}
